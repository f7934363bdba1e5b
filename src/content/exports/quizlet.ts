import type { Lesson } from '../lessons/lesson.ts';
import { ExportError } from './export-error.ts';
import { type ExportLabels, type Item, worksheetOf } from './worksheet.ts';

type Card = [term: string, definition: string];

function cardOf({ question, before, prompt, options, right, answer }: Item): Card[] {
  if (question.form === 'open') return [];
  const chosen = right.map((at) => options[at]).join(' / ');
  if (question.ask === 'matching') return [[chosen, prompt]];
  if (question.ask === 'flashcard') return [[answer, prompt]];
  const asked = [...before, prompt, question.form === 'pick' ? `[${options.join(' / ')}]` : ''].join(' ');
  return [[asked, question.form === 'say' ? question.answer : chosen || answer]];
}

/** What Quizlet's Import takes by default: a tab between term and definition, and a card a line. */
export function toQuizlet(lesson: Lesson, labels: ExportLabels): string {
  const { words, sections } = worksheetOf(lesson, labels);
  const cards = [
    ...words.map(({ text, gloss, example }): Card => [text, gloss || example]),
    ...sections.flatMap(({ items }) => items.flatMap(cardOf)),
  ];
  const lines = cards
    .map((card) => card.map((side) => side.replace(/[\s\p{Cc}]+/gu, ' ').trim()))
    .filter((card) => card.every(Boolean))
    .map((card) => `${card.join('\t')}\n`);
  if (lines.length === 0) throw new ExportError('empty', 'The lesson has no words or questions to make cards of.');
  return [...new Set(lines)].join('');
}
