/** The page's script. It runs in the learner's browser, inside the LMS. */
export const PLAYER = String.raw`'use strict';
const form = document.querySelector('form');
const items = [...form.querySelectorAll('.item')];
const fieldsOf = (item) => [...item.querySelectorAll('input, select, textarea')];
const startedAt = Date.now();

function findApi(frame) {
  for (; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      if (frame.API) return frame.API;
    } catch (error) {
      // A frame from another site cannot be looked into; one above it may be the LMS's.
    }
  }
  return null;
}

let api = findApi(window) || findApi(window.top.opener);
if (api && String(api.LMSInitialize('')) !== 'true') api = null;
const get = (name) => (api ? String(api.LMSGetValue(name)) : '');
const set = (name, value) => api && api.LMSSetValue(name, String(value));

const wordsOf = (text) => text.normalize('NFKC').toLowerCase().replace(/['’´]/g, '').match(/[\p{L}\p{M}\p{N}]+|\*/gu) || [];

// In an accepted answer, "*" stands for a few free words.
function fits(typed, accepted) {
  const pattern = wordsOf(accepted).map((word) => (word === '*' ? '.{1,40}' : word)).join('');
  if (!pattern) return typed.trim() === accepted;
  return new RegExp('^' + pattern + '$', 'u').test(wordsOf(typed).join(''));
}

function responseOf(item) {
  return fieldsOf(item).filter((field) => (/radio|checkbox/.test(field.type) ? field.checked : field.value !== '')).map((field) => field.value);
}

function isRight(item) {
  const { right, needed, accepted } = JSON.parse(item.dataset.key);
  const response = responseOf(item);
  if (accepted) return accepted.some((answer) => fits(response.join(''), answer));
  return response.length === needed && response.every((value) => right.includes(value));
}

function save() {
  const state = JSON.stringify(items.map(responseOf));
  // SCORM 1.2 keeps 4,096 characters.
  set('cmi.suspend_data', state.length <= 4096 ? state : '');
}

function restore() {
  let state = [];
  try {
    state = JSON.parse(get('cmi.suspend_data') || '[]');
  } catch (error) {
    // An LMS that changed what it was given: start afresh.
  }
  items.forEach((item, at) => {
    const values = state[at] || [];
    for (const field of fieldsOf(item)) {
      if (/radio|checkbox/.test(field.type)) field.checked = values.includes(field.value);
      else field.value = values[0] || '';
    }
  });
}

function record(item, result) {
  const name = 'cmi.interactions.' + get('cmi.interactions._count');
  const isChoice = !JSON.parse(item.dataset.key).accepted;
  const response = responseOf(item).join(',').slice(0, 255);
  set(name + '.id', item.id);
  set(name + '.type', isChoice ? 'choice' : 'fill-in');
  if (response) set(name + '.student_response', response);
  set(name + '.result', result ? 'correct' : 'wrong');
}

form.addEventListener('change', save);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const graded = items.filter((item) => item.dataset.key);
  const results = graded.map(isRight);
  graded.forEach((item, at) => {
    item.classList.add(results[at] ? 'right' : 'wrong');
    record(item, results[at]);
  });
  form.classList.add('checked');
  for (const field of form.elements) field.disabled = true;
  if (graded.length > 0) {
    const right = results.filter(Boolean).length;
    const percent = Math.round((100 * right) / graded.length);
    const output = document.querySelector('output');
    output.textContent = output.dataset.label + ': ' + right + '/' + graded.length + ' (' + percent + '%)';
    set('cmi.core.score.min', 0);
    set('cmi.core.score.max', 100);
    set('cmi.core.score.raw', percent);
  }
  set('cmi.core.lesson_status', 'completed');
  set('cmi.suspend_data', '');
  if (api) api.LMSCommit('');
});

function finish() {
  if (!api) return;
  const isChecked = form.classList.contains('checked');
  if (!isChecked) save();
  set('cmi.core.session_time', new Date(Date.now() - startedAt).toISOString().slice(11, 19));
  set('cmi.core.exit', isChecked ? '' : 'suspend');
  api.LMSCommit('');
  api.LMSFinish('');
  api = null;
}

// Browsers refuse an LMS's last request in some of these events and not in others.
addEventListener('beforeunload', finish);
addEventListener('pagehide', finish);

if (get('cmi.core.lesson_status') === 'not attempted') set('cmi.core.lesson_status', 'incomplete');
restore();
`;
