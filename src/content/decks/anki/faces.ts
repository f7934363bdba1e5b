import { createHash } from 'node:crypto';
import { GAP } from '../../../language/corrections/gap.ts';
import type { FileCard, Masked, Side } from '../deck.ts';
import { backOfHtml, isBlank, joinSides, sideOfHtml } from '../side.ts';
import { clozeAnswers, clozeNumbers, clozeQuestion } from './cloze.ts';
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

const [ASKED_COLOUR, OTHER_COLOUR] = ['#ff8e8e', '#ffeba2'];

/** "image-occlusion:rect:left=.1:top=.2:width=.3:height=.1", in shares of the picture's size. */
function svgOf(shape: string, colour: string): string {
  const value = (name: string): number => Number(new RegExp(`:${name}=(-?[\\d.]+)`).exec(shape)?.[1]) || 0;
  const [left, top, rx, ry] = [value('left'), value('top'), value('rx'), value('ry')];
  const points = /:points=([-\d., ]+)/.exec(shape)?.[1];
  if (points) return `<polygon points="${points}" fill="${colour}"/>`;
  if (rx > 0) return `<ellipse cx="${left + rx}" cy="${top + ry}" rx="${rx}" ry="${ry}" fill="${colour}"/>`;
  return `<rect x="${left}" y="${top}" width="${value('width')}" height="${value('height')}" fill="${colour}"/>`;
}

/**
 * Anki draws an image occlusion's masks with a script. Here the front names a picture that is still to be drawn,
 * and the back has the bare one. Null for any other kind of note.
 */
export function occludedFaces(values: string[], clozeNumber: number): (Faces & { masked: [string, Masked] }) | null {
  const [occlusions = '', image = '', header = '', extra = ''] = values;
  const picture = occlusions.includes('::image-occlusion:') && sideOfHtml(image).media[0];
  if (!picture) return null;
  const others = clozeNumbers(occlusions)
    .filter((number) => number !== clozeNumber)
    .flatMap((number) => clozeAnswers(occlusions, number))
    .filter((shape) => shape.includes(':oi=1'));
  const masks = [
    ...others.map((shape) => svgOf(shape, OTHER_COLOUR)),
    ...clozeAnswers(occlusions, clozeNumber).map((shape) => svgOf(shape, ASKED_COLOUR)),
  ].join('');
  const name = `masked-${createHash('sha1').update(picture).update(masks).digest('hex').slice(0, 12)}.png`;
  return {
    front: { text: sideOfHtml(header).text, media: [name] },
    back: joinSides([sideOfHtml(extra), { text: '', media: [picture] }]),
    masked: [name, { picture, masks }],
  };
}
