import { toHiragana, toRomaji } from 'wanakana';
import { bareWords, folded } from '../words.ts';
import { MAX_ENTRY_CHARACTERS, readNotation } from './notation.ts';
import { isTonedPinyin, pinyinSlip, usesPinyin } from './pinyin.ts';
import type { Slip } from './slips.ts';

const HAN = String.raw`[\p{sc=Han}々〆ヶ]`;
const HAS_HAN = new RegExp(HAN, 'u');
const KANA = /^[\p{sc=Hiragana}\p{sc=Katakana}ー]+$/u;
const LATIN = /^[\p{sc=Latin}\p{M}\d\s\p{P}]+$/u;
const IN_BRACKETS = String.raw`[([（【《]([^()[\]（）【】《》]*)[)\]）】》]`;
const BRACKETED = new RegExp(String.raw`\s*${IN_BRACKETS}`, 'gu');
const FURIGANA = new RegExp(`${HAN}+${IN_BRACKETS}`, 'gu');
const WORD_THEN_REST = /^([^\p{sc=Latin}\s\-–:・]+)[\s\-–:・]+(?:(\p{sc=Hiragana}{2,})[\s\-–:・]*)?(\p{sc=Latin}.*)?$/u;
const PINYIN_THEN_WORD = new RegExp(String.raw`^(\p{sc=Latin}[\p{sc=Latin}\d' ]*)[\s\-–:]+(${HAN}+)$`, 'u');
/** After a word without kana these carry a phrase on: "水 ください". */
const PHRASE_GOES_ON = /^[がをへ]|(?:です|ます|する|ください)$/;
/** In brackets after a Japanese word, these tell how it is used. */
const USAGE = /^(?:する|な|の|に|と|を|が|だ)$/;
/** A reading comes before a note's examples. */
const NOTE_LINES = 4;

const lettersOf = (text: string): string => bareWords(text.normalize('NFKC')).replaceAll(' ', '');
const isKana = (text: string): boolean => KANA.test(lettersOf(text));
const hiraganaOf = (kana: string): string => toHiragana(lettersOf(kana), { convertLongVowelMark: false });

/** Whether the kana could spell the word: they have its own kana in their places, and some for each run of kanji. */
function spells(kana: string, word: string): boolean {
  const reading = hiraganaOf(kana);
  const [start = '', ...later] = lettersOf(word)
    .split(/[^\p{sc=Hiragana}\p{sc=Katakana}ー]+|ヶ/u)
    .map(hiraganaOf);
  const end = later.pop();
  if (end === undefined || !reading.startsWith(start)) return reading === start;
  let at = start.length;
  for (const between of later) {
    const found = reading.indexOf(between, at + 1);
    if (found < 0) return false;
    at = found + between.length;
  }
  return reading.endsWith(end) && reading.length - end.length > at;
}

const isRomaji = (text: string): boolean => LATIN.test(text) && isKana(kanaOfRomaji(text));

/** A word, then the readings that stand beside it without brackets: "朋友 péngyou", "食べる たべる". Empty for a phrase. */
function wordAndReadings(text: string): string[] {
  const [, pinyin, han] = PINYIN_THEN_WORD.exec(text) ?? [];
  if (pinyin && han) return isTonedPinyin(pinyin) ? [han, pinyin] : [];
  const [, word = '', kana, latin] = WORD_THEN_REST.exec(text) ?? [];
  const isPhrase = kana && (!spells(kana, word) || (HAS_HAN.test(word.slice(-1)) && PHRASE_GOES_ON.test(kana)));
  return HAS_HAN.test(word) && !isPhrase ? [word, kana ?? [], latin ?? []].flat() : [];
}

function readingsOfHan(entry: string, note: string, language: string): string[] {
  const word = entry.replace(BRACKETED, '');
  // One character may well be read as a particle is: "二(に)".
  const isUsage = (text: string): boolean => USAGE.test(text) && (text.length > 1 || word.length > 1);
  const isReading = (text: string): boolean =>
    usesPinyin(language) ? isTonedPinyin(text) : isKana(text) ? !isUsage(text) : LATIN.test(text);
  const bracketed = [...entry.matchAll(BRACKETED)].map(([, inside = '']) => inside);
  const pieces = (text: string): string[] => text.split(/\s*[;；/、,，:：]\s*/);
  const isWhole = (text: string): boolean => !isKana(text) || pieces(word).some((way) => spells(text, lettersOf(way)));
  const spelledOut = (text: string): string =>
    text.replace(FURIGANA, (all, kana) => (isUsage(kana) && !text.includes('[') ? all : kana)).replace(BRACKETED, '');
  const beside = [...wordAndReadings(word).slice(1), ...readNotation(word, language).ways.filter(isKana)];
  const inNote = note
    .split('\n', NOTE_LINES)
    .filter((line) => !/[。.!?！？]$/.test(line))
    .flatMap((line) => pieces(spelledOut(line) || line.replace(BRACKETED, '$1')))
    .filter((text) => isReading(text) && isWhole(text) && (usesPinyin(language) || isKana(text) || isRomaji(text)));
  // With several brackets, each reads only the characters before it.
  const isFurigana = (entry.match(FURIGANA)?.length ?? 0) > 1;
  const wholes = isFurigana
    ? []
    : bracketed
        .flatMap(pieces)
        .filter((text) => (isReading(text) || (usesPinyin(language) && LATIN.test(text))) && isWhole(text));
  const inline = wholes.length > 0 ? [] : [spelledOut(entry)].filter(isReading);
  return [...wholes, ...inline, ...beside.filter(isReading), ...inNote];
}

/** The ways to say a word that its entry or its note gives: "やま" for "山 (やま)" or "山[やま]". Kana are their own. */
export function readingsOf(entry: string, note: string, language: string): string[] {
  if (entry.length > MAX_ENTRY_CHARACTERS) return [];
  const word = entry.replace(BRACKETED, '');
  if (HAS_HAN.test(word)) return readingsOfHan(entry, note.slice(0, 2 * MAX_ENTRY_CHARACTERS), language);
  const bracketed = [...entry.matchAll(BRACKETED)].map(([, inside = '']) => inside);
  if (!/(?!\p{sc=Latin})\p{L}/u.test(word)) return [];
  // A label such as "m." or "pl" is shorter than any transliteration.
  const spelt = bracketed.filter(
    (text) => LATIN.test(text) && !text.includes('.') && text.length >= Math.max(3, word.length - 1),
  );
  return [...readNotation(word, language).ways.filter(isKana), ...spelt];
}

/** A word that is written with its characters in brackets, or its reading behind it, has those characters as a way. */
export function writtenForms(entry: string, language: string): string[] {
  if (entry.length > MAX_ENTRY_CHARACTERS) return [];
  const word = entry.replace(BRACKETED, '');
  const inBrackets = [...entry.matchAll(BRACKETED)]
    .map(([, inside = '']) => inside)
    .filter((text) => HAS_HAN.test(text));
  if (!HAS_HAN.test(word)) return inBrackets;
  // Traditional characters beside simplified ones are as many: "学习 (學習)". One alone may be a measure word.
  const inOtherScript = inBrackets.filter(({ length }) => usesPinyin(language) && length === word.length && length > 1);
  return [...wordAndReadings(word).slice(0, 1), ...inOtherScript];
}

function kanaOfRomaji(romaji: string): string {
  const spelt = romaji
    .toLowerCase()
    .normalize('NFD')
    .replace(/([aeiou])[\u0304\u0302]/g, '$1$1')
    .replace(/n[\s\-’]/g, "n'")
    .replace(/[^a-z']/g, '')
    .replaceAll('tch', 'cch')
    .replaceAll('dzu', 'zu')
    .replace(/m(?=[bpm])/g, 'n');
  return toHiragana(spelt);
}

/** One spelling for all that the systems of romaji write differently. */
const soundOf = (kana: string): string =>
  toRomaji(kana)
    .replace(/n'?n*/g, 'n')
    .replace(/[^a-z]/g, '')
    .replaceAll('wo', 'o')
    .replaceAll('ou', 'oo')
    .replaceAll('ei', 'ee');

function romajiSlip(typed: string, kana: string): Slip | null {
  const hers = soundOf(kanaOfRomaji(typed));
  // As particles, "は" and "へ" are said "wa" and "e".
  const isSaid = (typedSound: string, sound: string): boolean => {
    const pattern = sound.replace(/(?<=[aeioun])ha|^ha$/g, '[hw]a').replace(/(?<=[aeioun])he|^he$/g, 'h?e');
    return new RegExp(`^${pattern}$`).test(typedSound);
  };
  const right = soundOf(kana);
  if (isSaid(hers, right)) return 'none';
  // Signs and maps leave out the length of these two: "Tokyo".
  const shortened = (sound: string): string => sound.replace(/([ou])\1/g, '$1');
  return hers.length < right.length && isSaid(shortened(hers), shortened(right)) ? 'accent' : null;
}

/** Null if what she typed is not this reading. */
export function readingSlip(typed: string, reading: string, language: string): Slip | null {
  // The conversion to kana recurses once for each letter.
  if (typed.length > MAX_ENTRY_CHARACTERS) return null;
  if (isKana(typed) && isKana(reading)) return hiraganaOf(typed) === hiraganaOf(reading) ? 'none' : null;
  const pinyin = usesPinyin(language) ? pinyinSlip(typed, reading) : undefined;
  if (pinyin !== undefined) return pinyin;
  if (isKana(reading)) return isRomaji(typed) ? romajiSlip(typed, lettersOf(reading)) : null;
  if (/^ja\b/.test(language) && isRomaji(reading) && (isKana(typed) || isRomaji(typed)))
    return isKana(typed) ? romajiSlip(reading, lettersOf(typed)) : romajiSlip(typed, kanaOfRomaji(reading));
  return lettersOf(folded(typed)) === lettersOf(folded(reading)) ? 'none' : null;
}
