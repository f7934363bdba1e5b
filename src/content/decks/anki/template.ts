import { escapeHtml, sideOfHtml } from '../side.ts';
import { clozeAnswers, clozeQuestion } from './cloze.ts';

export interface Filling {
  /** The note's fields, and the special ones such as Tags and Deck. */
  fields: Map<string, string>;
  clozeNumber: number;
  face: 'question' | 'answer';
  /** The template of the card's question. */
  question: string;
}

export interface Rendered {
  html: string;
  /** What the cloze deletions hide. */
  hidden: string[];
  /** Hints and answers to type, which a chat can show only afterwards. */
  heldBack: string[];
}

const FURIGANA = / ?([^ >]+?)\[(?!sound:)(.+?)\]/g;
const READINGS = new Map([
  ['furigana', '$1($2)'],
  ['kanji', '$1'],
  ['kana', '$2'],
]);

/** Filters apply from the field's name outwards. One that only an add-on knows leaves the text as it is. */
function substitute(tag: string, { fields, clozeNumber, face, question }: Filling, rendered: Rendered): string {
  const [name = '', ...filters] = tag
    .split(':')
    .map((part) => part.trim())
    .reverse();
  let value = fields.get(name) ?? '';
  if (filters.some((filter) => /^tts\b/.test(filter))) return '';
  if (filters.includes('type') && filters.includes('cloze')) return '';
  for (const filter of filters) {
    const reading = READINGS.get(filter);
    if (reading) value = value.replaceAll('&nbsp;', ' ').replace(FURIGANA, reading);
    else if (filter === 'text') value = escapeHtml(sideOfHtml(value).text);
    else if (filter === 'cloze-only') value = clozeAnswers(value, clozeNumber).join(', ');
    else if (filter === 'cloze') {
      const answers = clozeAnswers(value, clozeNumber);
      rendered.hidden.push(...answers);
      if (answers.length === 0) return '';
      // The gap stays on the answer too, where it marks the line as one that only repeats the question.
      const isAsked = face === 'question' || question.includes(tag);
      value = clozeQuestion(value, isAsked ? clozeNumber : undefined) + (face === 'answer' ? '<br>' : '');
    }
  }
  if (face === 'answer' || !(filters.includes('hint') || filters.includes('type'))) return value;
  rendered.heldBack.push(value);
  return '';
}

function holds(name: string, { fields, clozeNumber }: Filling): boolean {
  return name === `c${clozeNumber}` || !/^(?:\s|&nbsp;|<\/?(?:br|div) ?\/?>)*$/i.test(fields.get(name) ?? '');
}

/** Fills in one of Anki's card templates. Old decks have templates that today's Anki refuses, so nothing here does. */
export function renderTemplate(template: string, filling: Filling): Rendered {
  const rendered: Rendered = { html: '', hidden: [], heldBack: [] };
  const conditions: boolean[] = [];
  const pieces = template.replace('{{=<% %>=}}', '').split(/(?:\{\{+|<%)([^{}]*?)(?:\}\}+|%>)/);
  for (const [at, piece] of pieces.entries()) {
    const sign = at % 2 === 1 ? piece.trim()[0] : undefined;
    if (sign === '#' || sign === '^') conditions.push(holds(piece.trim().slice(1).trim(), filling) === (sign === '#'));
    else if (sign === '/') conditions.pop();
    else if (!conditions.includes(false)) rendered.html += at % 2 === 1 ? substitute(piece, filling, rendered) : piece;
  }
  return rendered;
}
