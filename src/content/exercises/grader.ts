import { RE2JS } from 're2js';
import { withoutCourtesies } from '../../language/answers/courtesies.ts';
import { WILDCARD } from '../../language/answers/expand.ts';
import { type Expected, type Match, matchAnswer } from '../../language/answers/match.ts';
import { gradeRecall, type Recall, type RecallRules } from '../../language/answers/recall.ts';
import { applyEdits } from '../../language/corrections/edits.ts';
import { GAP } from '../../language/corrections/gap.ts';
import { isName } from '../../language/corrections/names.ts';
import { findWords } from '../../language/find-words/find-words.ts';
import type { Fault } from '../../language/scripted/faults.ts';
import { caseless, folded, inCaseOf, unitsIn } from '../../language/words.ts';
import type { Gloss } from '../fields.ts';
import type { Form } from './questions.ts';

export interface KnownMistake {
  wrong: string;
  right: string;
  why: Gloss;
}

function mendOne(text: string, { wrong, right }: KnownMistake, language: string): string {
  const plain = (words: string): string => folded(words, language);
  // She may have dropped an accent as well, unless the accent is the mistake.
  const spellings = (word: string): string[] => [
    caseless(word, language),
    ...(plain(wrong) === plain(right) ? [] : [plain(word)]),
  ];
  const wanted = unitsIn(wrong).map((unit) => spellings(unit.text));
  const units = unitsIn(text);
  for (const [at, first] of units.entries()) {
    const run = units.slice(at, at + wanted.length);
    const last = run[wanted.length - 1];
    if (!last || run.some((unit, index) => !wanted[index]?.includes(caseless(unit.text, language)))) continue;
    if (/[,.;:!?]/.test(text.slice(first.start, last.end)) && !/[,.;:!?]/.test(wrong)) continue;
    const mended = /^\p{Lu}/u.test(first.text) ? inCaseOf(first.text, right) : right;
    return text.slice(0, first.start) + mended + text.slice(last.end);
  }
  return text;
}

/** Mends the mistakes that a course foresees, and gives the reason for each. */
export function mendKnownMistakes(
  text: string,
  mistakes: readonly KnownMistake[],
  language: string,
): { mended: string; reasons: Gloss[] } {
  let mended = text;
  const reasons: Gloss[] = [];
  for (const mistake of mistakes) {
    const next = mendOne(mended, mistake, language);
    if (next !== mended) reasons.push(mistake.why);
    mended = next;
  }
  return { mended, reasons };
}

export type FormOf<Name extends Form['form']> = Extract<Form, { form: Name }>;

/** Her own text with its mistakes put right. */
export interface Mending {
  mended: string;
  /** As the course or a model gives them. */
  reasons: Gloss[];
  /** Those that code has named. */
  faults?: Fault[];
  /** What of `mended` is known to be right. */
  checked: string[];
}

export type Grade =
  | Recall
  /** She said what was asked, with a mistake of which code is certain. */
  | ({ verdict: 'corrected' } & Mending)
  /** It does what was asked, as far as code can see; whether it is good language, code cannot tell. */
  | { verdict: 'unchecked' };

export const SCORES: Record<Grade['verdict'], number | null> = {
  right: 100,
  close: 80,
  corrected: 50,
  unchecked: null,
  wrong: 0,
};

export const rightIf = (right: boolean): Grade => ({ verdict: right ? 'right' : 'wrong' });

export function gradePicks(picked: string[], { right, needed }: Pick<FormOf<'pick'>, 'right' | 'needed'>): Grade {
  return rightIf(new Set(picked).size === needed && picked.every((option) => right.includes(option)));
}

/** The options that a typed text names, one or several; null if it names something else. */
export function optionsNamed(typed: string, options: string[], language: string): number[] | null {
  const named = (text: string): number => {
    const slips = options.map((answer) => matchAnswer(text, { answer, accept: [] }, language)?.slip);
    const near = slips.flatMap((slip, index) => (slip === 'accent' || slip === 'typo' ? [index] : []));
    const asWritten = options.indexOf(text.trim());
    if (asWritten >= 0) return asWritten;
    return slips.includes('none') ? slips.indexOf('none') : near.length === 1 ? (near[0] ?? -1) : -1;
  };
  const readings = [[typed], typed.split(/\s*[,;+&]\s*/), typed.trim().split(/\s+/)];
  return readings.map((parts) => parts.map(named)).find((indexes) => !indexes.includes(-1)) ?? null;
}

/** RE2 runs in linear time, so no pattern and no answer can stall the bot. */
function fitsPattern(typed: string, pattern: string): boolean {
  const compiled = RE2JS.compile(pattern.normalize('NFC'), RE2JS.CASE_INSENSITIVE);
  const text = typed.normalize('NFC').trim();
  return [text, text.replace(/^[¿¡]+|[.!?]+$/g, '')].some((form) => compiled.matches(form));
}

export type TypedQuestion = Omit<FormOf<'type'>, 'form'> & Pick<RecallRules, 'note' | 'prompt'>;

export function gradeTyped(typed: string, question: TypedQuestion, language: string): Recall {
  const { pattern, sentence, answer, accept, exactForm, note, prompt } = question;
  if (pattern && fitsPattern(typed, pattern)) return { verdict: 'right' };
  const rules = { language, form: exactForm, note, prompt };
  const recall = gradeRecall(typed, question, { ...rules, before: sentence?.split(GAP)[0] });
  if (recall.verdict !== 'wrong' || !sentence) return recall;

  const fill = (frame: string, words: string): string => frame.replace(GAP, () => words);
  const frame = sentence.replace(/[()[\]|*]/g, ' ');
  return gradeRecall(
    typed,
    { answer: fill(sentence, answer), accept: accept.map((way) => fill(frame, `(${way})`)) },
    { language, form: exactForm },
  );
}

export function gradeOrder(typed: string, question: FormOf<'order'>, language: string): Grade {
  return gradeRecall(typed, question, { language, form: true });
}

/** Whether the course answers for every word of it. Where a template leaves words free, only names count. */
export function isListed(text: string, { answer, accept }: Expected, language: string): boolean {
  const names = unitsIn(text).filter((word) => isName(word, text, language));
  const blanked = applyEdits(
    text,
    names.map((name) => ({ ...name, to: 'N' })),
  ).replace(/\bN(?: N\b)+/g, 'N');
  const strict = { answer, accept: accept.map((template) => template.replaceAll(WILDCARD, 'N')) };
  return [text, blanked].some((each) => matchAnswer(each, strict, language)?.slip === 'none');
}

/** A whole sentence of her own, in a dialog or in answer to an open question. */
export function gradeSentence(
  typed: string,
  question: FormOf<'say' | 'open'>,
  language: string,
  mistakes: readonly KnownMistake[],
): Grade {
  const asTyped = matchAnswer(typed, question, language);
  if (asTyped?.slip === 'none' && !asTyped.free) return rightIf(true);

  const { mended, reasons } = mendKnownMistakes(typed, mistakes, language);
  const match =
    (reasons.length > 0 ? matchAnswer(mended, question, language) : asTyped) ?? matchInside(mended, question, language);
  if (!match && (question.form === 'say' || !namesEnough(mended, question.keywords, language))) return rightIf(false);
  if (reasons.length > 0 || match?.slip === 'article') {
    const text = match?.mended ?? mended;
    const phrases = mistakes.filter(({ why }) => reasons.includes(why)).map(({ right }) => right);
    const checked = [...(isListed(text, question, language) ? [text] : []), ...phrases];
    return { verdict: 'corrected', mended: text, reasons, checked };
  }
  return match && match.slip !== 'none' ? { verdict: 'close', mended: match.mended } : { verdict: 'unchecked' };
}

/** An answer that is known once the greetings and thanks around it are left aside. */
function matchInside(typed: string, question: FormOf<'say' | 'open'>, language: string): Match | null {
  for (const core of withoutCourtesies(typed, language, question.form === 'say' ? question.partners : [])) {
    const match = matchAnswer(core, question, language);
    if (match) return { ...match, mended: typed.replace(core, () => match.mended), free: true };
  }
  return null;
}

function namesEnough(typed: string, keywords: string[], language: string): boolean {
  const entries = keywords.map((text) => ({ text, forms: [] }));
  return /\p{L}/u.test(typed) && findWords(typed, entries, language).length >= keywords.length / 2;
}
