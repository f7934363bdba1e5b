import { createHash } from 'node:crypto';
import type { Masked } from '../deck.ts';
import { joinSides, sideOfHtml } from '../side.ts';
import { clozeAnswers, clozeNumbers } from './cloze.ts';
import type { Faces } from './faces.ts';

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
