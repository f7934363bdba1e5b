import { createHash } from 'node:crypto';
import { withContractions } from '../../../language/answers/contractions.ts';
import { expandAnswers } from '../../../language/answers/expand.ts';
import { startOf } from '../../../support/text.ts';
import type { Lesson } from '../../lessons/lesson.ts';
import { escaped, XML_DECLARATION, zipOf } from '../markup.ts';
import { type ExportLabels, glossIn, type Item, letterOf, type Section, worksheetOf } from '../worksheet.ts';
import { PLAYER } from './player.ts';

const STYLE = `body { font: 17px/1.5 system-ui, sans-serif; max-width: 44em; margin: auto; padding: 1em; color: #222; background: #fff }
.note { color: #555; font-size: 0.9em; overflow-wrap: anywhere }
.item { margin: 0.8em 0; padding: 0.1em 0.8em; border-inline-start: 4px solid #ddd }
.item p { margin: 0.3em 0 }
label { display: block }
input, select, textarea, button { font: inherit }
[type=text], textarea { width: 100%; box-sizing: border-box }
button { padding: 0.4em 1.5em; margin-inline-end: 1em }
.right { border-color: #197a3a }
.wrong { border-color: #b3261e }
.right .prompt::after { content: " ✔"; color: #197a3a }
.wrong .prompt::after { content: " ✘"; color: #b3261e }
.answer, .if-right, .if-wrong, .checked .right .answer { display: none }
.checked .answer, .right .if-right, .wrong .if-wrong { display: block }
.answer, output { font-weight: bold }`;

function tag(name: string, text: string, attributes = ''): string {
  return text ? `<${name} dir="auto"${attributes}>${escaped(text)}</${name}>` : '';
}

/** What the page's script grades by. A free answer has nothing, and is left out of the score. */
function keyOf({ question, right }: Item, language: string): object | undefined {
  if (question.form === 'open') return undefined;
  if (question.form === 'yes-no' || question.form === 'pick') {
    return { right: right.map(letterOf), needed: question.form === 'pick' ? question.needed : 1 };
  }
  const answers = [question.answer.replaceAll('*', ''), ...question.accept.flatMap(expandAnswers)];
  return { accepted: /^en\b/.test(language) ? answers.flatMap(withContractions) : answers };
}

function fieldsOf({ number, question, options }: Item): string {
  const named = `name="q${number}" aria-labelledby="p${number}"`;
  if (question.form === 'open') return `<textarea ${named} dir="auto" rows="3"></textarea>`;
  if (options.length === 0) return `<input type="text" ${named} dir="auto" autocapitalize="off" spellcheck="false">`;
  if (question.ask === 'matching') {
    const choices = options.map((option, at) => tag('option', option, ` value="${letterOf(at)}"`));
    return `<select ${named}><option value=""></option>${choices.join('')}</select>`;
  }
  const type = question.form === 'pick' && question.needed > 1 ? 'checkbox' : 'radio';
  return options
    .map(
      (option, at) =>
        `<label dir="auto"><input type="${type}" name="q${number}" value="${letterOf(at)}"> ${escaped(option)}</label>`,
    )
    .join('');
}

function itemHtml(item: Item, lesson: Lesson): string {
  const { number, question, before, after, prompt, answer } = item;
  const key = keyOf(item, lesson.language);
  return [
    ...before.map((line) => tag('p', line)),
    `<div class="item" id="q${number}"${key ? ` data-key="${escaped(JSON.stringify(key))}"` : ''}>`,
    tag('p', `${number}. ${prompt}`, ` class="prompt" id="p${number}"`),
    fieldsOf(item),
    tag('p', answer.replace(question.form === 'pick' ? /(?<=^| [+/] )[a-h]\) /g : /^/, ''), ' class="answer"'),
    tag('p', glossIn(question.feedback?.right, lesson), ' class="if-right"'),
    tag('p', glossIn(question.feedback?.wrong, lesson), ' class="if-wrong"'),
    '</div>',
    ...after.map((line) => tag('p', line)),
  ].join('');
}

function pageOf(lesson: Lesson, labels: ExportLabels): string {
  const { title, subtitle, texts, words, sections, sources } = worksheetOf(lesson, labels);
  const sectionHtml = ({ instruction, items }: Section): string =>
    tag('h3', instruction) + items.map((item) => itemHtml(item, lesson)).join('\n');
  const glossary = words.map(({ text, gloss }) => tag('li', gloss ? `${text}: ${gloss}` : text)).join('');
  return `<!doctype html>
<html lang="${escaped(lesson.language)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>${STYLE}</style>
${tag('h1', title)}${tag('p', subtitle, ' class="note"')}
${texts.map(({ heading, paragraphs }) => tag('h2', heading) + paragraphs.map((text) => tag('p', text)).join('\n')).join('\n')}
${tag('p', sources.length > 0 ? `${labels.sources}: ${sources.join('; ')}` : '', ' class="note"')}
${glossary && `<details>${tag('summary', labels.words)}<ul>${glossary}</ul></details>`}
<form autocomplete="off">
<button hidden disabled></button><!-- The first button is the one that Enter presses: this keeps it from handing in. -->
${tag('h2', sections.length > 0 ? labels.exercises : '')}
${sections.map(sectionHtml).join('\n')}
<p>${tag('button', labels.check)}<output data-label="${escaped(labels.score)}"></output></p>
</form>
<script src="player.js" charset="utf-8"></script>
</html>
`;
}

/** The most that the manifest's schema allows. */
const MAX_TITLE_CHARACTERS = 200;

function manifestOf(identifier: string, title: string): string {
  return `${XML_DECLARATION}<manifest identifier="${identifier}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="organization">
    <organization identifier="organization">
      <title>${title}</title>
      <item identifier="item" identifierref="lesson"><title>${title}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="lesson" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
      <file href="player.js"/>
    </resource>
  </resources>
</manifest>
`;
}

export function toScorm(lesson: Lesson, labels: ExportLabels): Uint8Array {
  const page = pageOf(lesson, labels);
  const identifier = `tertulia-${createHash('sha256').update(page).digest('hex').slice(0, 16)}`;
  const title = escaped(startOf(lesson.title ?? labels.lesson, MAX_TITLE_CHARACTERS));
  return zipOf({ 'imsmanifest.xml': manifestOf(identifier, title), 'index.html': page, 'player.js': PLAYER });
}
