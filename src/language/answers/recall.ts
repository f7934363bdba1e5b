import { baseLanguage } from '../codes.ts';
import { headword } from '../find-words/find-words.ts';
import { unitsIn } from '../words.ts';
import { expandAnswers } from './expand.ts';
import { type Expected, type Match, type Misspelt, matchAnswer, visible } from './match.ts';
import { readNotation } from './notation.ts';
import { pinyinSlip, usesPinyin } from './pinyin.ts';
import { readingSlip, readingsOf, writtenForms } from './readings.ts';

export type Recall =
  /** `alternative`: right, though not the answer as it is written, which she should therefore see. */
  | { verdict: 'right'; alternative?: true }
  /** Right but for an accent or a typo. */
  | { verdict: 'close'; mended: string; misspelt?: Misspelt[] }
  | { verdict: 'wrong' };

export interface RecallRules {
  language: string;
  /** The form is what is being asked, as in a gap or a conjugation: a wrong ending is then no typo. */
  form: boolean;
  /** What a card says besides its answer, which may be the answer's reading. */
  note?: string | null | undefined;
  /** The question. A reading that it shows is no answer to it. */
  prompt?: string | undefined;
  /** The words that lead up to a gap. */
  before?: string | undefined;
}

const WRONG: Recall = { verdict: 'wrong' };
const MAX_LISTED_ANSWERS = 6;
/** In the middle of a sentence, only the capital tells the polite "you" from "she" and "they". */
const POLITE_GERMAN = /(?<=[\p{L},] )(?:Sie|Ihnen|Ihr(?:e[mnrs]?)?)(?!\p{L})/gu;

function bestOf(recalls: Recall[]): Recall {
  const close = recalls.filter((recall) => recall.verdict === 'close');
  const withoutTypo = close.find(({ misspelt = [] }) => misspelt.every(({ slip }) => slip === 'accent'));
  return recalls.find(({ verdict }) => verdict === 'right') ?? withoutTypo ?? close[0] ?? WRONG;
}

function recallOf(match: Match | null, { form }: RecallRules): Recall {
  if (!match || match.slip === 'article' || (form && match.slip === 'ending')) return WRONG;
  return match.slip === 'none'
    ? { verdict: 'right' }
    : { verdict: 'close', mended: match.mended, misspelt: match.misspelt };
}

function gradeWay(typed: string, way: string, rules: RecallRules): Recall {
  const slip = usesPinyin(rules.language) ? pinyinSlip(typed, way) : undefined;
  if (slip === undefined) return recallOf(matchAnswer(typed, { answer: way, accept: [] }, rules.language), rules);
  return recallOf(slip && { slip, mended: way, free: false }, rules);
}

/** Hebrew without vowel marks is written with a letter for some of them: "שולחן" for "שֻׁלְחָן". */
function fullSpellings(answer: string): string[] {
  if (!/[\u05b4\u05b9\u05bb]/.test(answer)) return [];
  const withVav = answer.replace(/(?<!ו)[\u05b9\u05bb](?![\u05bc\u05c1\u05c2]*[או])/g, 'ו');
  return [withVav, withVav.replace(/\u05b4(?=\p{M}*[^י\p{M}]\p{M}*\u05bc)/gu, 'י')];
}

function gradeReading(typed: string, answer: string, { language, note, prompt = '' }: RecallRules): Recall {
  const isShown = (reading: string): boolean => prompt.split(/[()[\]（）\n]/).some((part) => part.trim() === reading);
  // Where the sound of a kana is the question, typing it back shows nothing.
  if (prompt.trim().toLowerCase() === typed.toLowerCase() && [...answer].length <= 2 && !/\p{sc=Han}/u.test(answer))
    return WRONG;
  const readings = readingsOf(answer, note ?? '', language).filter((reading) => !isShown(reading));
  const slips = readings.map((reading) => readingSlip(typed, reading, language));
  if (slips.includes('none')) return { verdict: 'right', alternative: true };
  const near = readings[slips.indexOf('accent')];
  return near ? { verdict: 'close', mended: near } : WRONG;
}

/** One answer to an entry of a word list, of which she need type only one way. */
function gradeEntry(typed: string, ways: string[], rules: RecallRules): Recall {
  const { language } = rules;
  // An English "to" or "the" says nothing about the word; elsewhere the article is its gender.
  const isEnglish = baseLanguage(language) === 'en';
  const withoutArticle = (way: string): Recall => {
    const bare = headword(way, language);
    const recall = gradeWay(isEnglish && bare === way ? headword(typed, language) : typed, bare, rules);
    return recall.verdict === 'wrong' || isEnglish ? recall : { ...recall, verdict: 'close', mended: way };
  };
  const whole = bestOf(ways.map((way) => gradeWay(typed, way, rules)));
  return whole.verdict === 'right' ? whole : bestOf([whole, ...ways.map(withoutArticle)]);
}

/** She may list several of an entry's ways and forms, in any order and in a notation of her own. */
function isListOf(typed: string, ways: string[], forms: string[], rules: RecallRules): boolean {
  if (!/[,;/(、，；]/.test(typed) || ways.length + forms.length < 2) return false;
  const isAmong = (part: string, answers: string[]): boolean =>
    answers.some((answer) => gradeWay(part, answer, rules).verdict === 'right');
  return [typed.split(/[,;/、，；]/), readNotation(typed, rules.language).ways].some(
    (parts) =>
      parts.length <= MAX_LISTED_ANSWERS &&
      parts.some((part) => isAmong(part, ways)) &&
      parts.every((part) => isAmong(part, [...ways, ...forms, ...forms.map((form) => headword(form, rules.language))])),
  );
}

/** Her text with the polite pronouns of a German answer in capitals, where she has none. */
function withPoliteCapitals(typed: string, answer: string, { language, before = '' }: RecallRules): string {
  if (baseLanguage(language) !== 'de') return typed;
  const polite = [...(before + answer).matchAll(POLITE_GERMAN)].map(({ index }) => index - before.length);
  const [hers, right] = [unitsIn(typed), unitsIn(answer)];
  return right.reduce((mended, { text, start }, at) => {
    const word = hers[at];
    const isLower = polite.includes(start) && word?.text === text.toLowerCase();
    return isLower ? mended.slice(0, word.start) + text + mended.slice(word.end) : mended;
  }, typed);
}

/** Grades a typed answer. A missing accent, a typo or a noun without its article is close. */
export function gradeRecall(text: string, { answer: written, accept }: Expected, rules: RecallRules): Recall {
  const { language, form } = rules;
  const [typed, answer] = [visible(text).trim(), visible(written)];
  // A template cannot tell a tone from an accent, so pinyin is compared with each answer by itself.
  const isPinyin = usesPinyin(language) && pinyinSlip(typed, answer) !== undefined;
  const asWritten = isPinyin
    ? bestOf([answer, ...accept.flatMap(expandAnswers)].map((way) => gradeWay(typed, way, rules)))
    : recallOf(matchAnswer(typed, { answer, accept }, language), rules);
  if (asWritten.verdict === 'right') {
    const mended = withPoliteCapitals(typed, answer, rules);
    return mended === typed ? asWritten : { verdict: 'close', mended };
  }

  const { ways, forms } = form ? { ways: [], forms: [] } : readNotation(answer, language, rules.prompt);
  if (isListOf(typed, ways, forms, rules)) return { verdict: 'right' };
  const spellings = [answer, ...ways].flatMap(fullSpellings).map((way) => gradeWay(typed, way, rules));
  const asEntry = form ? WRONG : gradeEntry(typed, [...ways, ...writtenForms(answer, language)], rules);
  return bestOf([asEntry, asWritten, ...spellings, gradeReading(typed, answer, rules)]);
}
