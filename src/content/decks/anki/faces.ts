import { GAP } from '../../../language/corrections/gap.ts';
import type { FileCard, Side } from '../deck.ts';
import { backOfHtml, isBlank, joinSides, sideOfHtml } from '../side.ts';
import { clozeQuestion } from './cloze.ts';
import { renderTemplate } from './template.ts';

export interface Template {
  name: string;
  question: string;
  answer: string;
}

export type Faces = Pick<FileCard, 'front' | 'back' | 'hidden'>;

/** For a template that shows nothing without scripts or a voice: the note's first field, and its others. */
function facesOfFields(values: string[]): Faces {
  const sides = values.map((value) => sideOfHtml(clozeQuestion(value))).filter((side) => !isBlank(side));
  return { front: joinSides(sides.slice(0, 1)), back: joinSides(sides.slice(1)) };
}

const isWithin = (part: Side, whole: Side): boolean =>
  whole.text.includes(part.text) && part.media.every((name) => whole.media.includes(name));

/** What an answer says beyond its question. */
function newsIn(html: string, front: Side, template: Template, isCloze: boolean): Side {
  // FrontSide is filled in as nothing, so an answer that uses it has no question left to take out.
  if (!isCloze) return backOfHtml(html, template.answer.includes('FrontSide') ? { ...front, text: '' } : front);
  const { text, media } = backOfHtml(html.replace(/<hr\b[^<>]*>/gi, '<br>'), front);
  return {
    text: text
      .split('\n')
      .filter((line) => !line.includes(GAP))
      .join('\n'),
    media,
  };
}

/** The two sides of a note's card. `fields` has the special fields too, and `values` only the note's own. */
export function facesOf(template: Template, fields: Map<string, string>, values: string[], clozeNumber: number): Faces {
  const filling = { fields, clozeNumber, question: template.question };
  const question = renderTemplate(template.question, { ...filling, face: 'question' });
  const front = sideOfHtml(question.html);
  if (isBlank(front)) return facesOfFields(values);

  const hidden = question.hidden.map(sideOfHtml);
  const { html } = renderTemplate(template.answer, { ...filling, face: 'answer' });
  const shown = newsIn(html, front, template, hidden.length > 0);
  const heldBack = question.heldBack.map(sideOfHtml).filter((side) => !isWithin(side, shown));
  if (hidden.length > 0) {
    const texts = hidden.map(({ text }) => text);
    const answers = { text: [...new Set(texts)].join(', '), media: hidden.flatMap(({ media }) => media) };
    return { front, back: joinSides([answers, shown, ...heldBack]), hidden: texts };
  }
  const back = joinSides([shown, ...heldBack]);
  if (!isBlank(back)) return { front, back };
  const unasked = values.map((value) => sideOfHtml(clozeQuestion(value))).filter((side) => !isWithin(side, front));
  return { front, back: joinSides(unasked) };
}
