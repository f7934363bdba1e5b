import type { Slip } from './slips.ts';

interface Pinyin {
  /** Without tones and spaces, and with "v" for "ü". */
  letters: string;
  /** Each tone but the neutral one, after the number of the run of vowels that bears it: "1:2" for "péng". */
  tones: string[];
  /** It has a tone mark or a tone number, if only the neutral one. */
  isToned: boolean;
}

const TONE_MARKS = '\u0304\u0301\u030c\u0300';
/** What may stand between two runs of vowels: the end of one syllable and the start of the next. */
const CONSONANTS = /^(?:ng|n)?r?(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])?$/;
const MAX_LETTERS = 120;

export const usesPinyin = (language: string): boolean => /^(?:zh|cmn)\b/.test(language);

function readPinyin(text: string): Pinyin | null {
  // A breve is often printed for the third tone's mark.
  const signs = text
    .toLowerCase()
    .normalize('NFD')
    .replaceAll('\u0306', '\u030c')
    .replace(/u[\u0308:]/g, 'v')
    // Before a fourth tone "bù" is said "bú", and books write either.
    .replace(/bu(?:\u0301|2)(?=.*[\u03004])/g, 'bu4');
  const pinyin: Pinyin = { letters: '', tones: [], isToned: false };
  if (signs.length > MAX_LETTERS) return null;
  for (const sign of signs.replace(/[\s\p{P}\p{S}\p{Cf}]/gu, '')) {
    const tone = /[0-5]/.test(sign) ? Number(sign) % 5 : TONE_MARKS.indexOf(sign) + 1 || null;
    if (tone === null) pinyin.letters += sign;
    else pinyin.isToned = true;
    if (tone) pinyin.tones.push(`${pinyin.letters.match(/[aeiouv]+/g)?.length}:${tone}`);
  }
  // After these letters "ü" is written "u".
  const letters = pinyin.letters.replace(/(?<=[jqxy])v/g, 'u');
  const isPinyin =
    /[aeiouv](?:ng|n)?r?$/.test(letters) && letters.split(/[aeiouv]+/).every((run) => CONSONANTS.test(run));
  return isPinyin ? { ...pinyin, letters } : null;
}

export const isTonedPinyin = (text: string): boolean => readPinyin(text)?.isToned === true;

/**
 * Tones may be marks or numbers. Leaving them all out is a slip, and so is "u" for "ü". Null means another tone or
 * another syllable, and undefined that the two are not to be compared as pinyin.
 */
export function pinyinSlip(typed: string, expected: string): Slip | null | undefined {
  const [hers, right] = [readPinyin(typed), readPinyin(expected)];
  if (!right || !(right.isToned || hers?.isToned)) return undefined;
  if (!hers || hers.letters.replaceAll('v', 'u') !== right.letters.replaceAll('v', 'u')) return null;
  if (hers.letters.includes('v') && !right.letters.includes('v')) return null;
  // An answer that is written without tones says nothing against hers.
  if (right.isToned && hers.tones.join() !== right.tones.join()) return hers.isToned ? null : 'accent';
  return hers.letters === right.letters ? 'none' : 'accent';
}
