import type { Checker } from '../checker/check.ts';
import { baseLanguage } from '../codes.ts';
import { applyEdits, compareTexts, type Range, textIn } from '../corrections/edits.ts';
import { commonWords, englishClasses } from '../lexicon/word-lists.ts';
import { caseless, type WordAt, wordsIn } from '../words.ts';
import { type CorrectedText, type Fault, faultsIn, withWords } from './faults.ts';

/** The most words beside a mistake that a rule is taken to need. */
const MAX_NEIGHBOURS = 4;
/** Each costs up to sixteen checks. */
const MAX_FAULTS = 2;

/** The runs of words around a fault, the shortest first. None crosses a punctuation mark. */
function runsAround({ range, from, to, isMove }: Fault, text: string, language: string): Range[] {
  const words = wordsIn(text, language);
  const before = words.filter(({ end }) => end <= range.start).reverse();
  const after = words.filter(({ start }) => start >= range.end);
  const least = to === '' ? 2 : from === '' && !isMove ? 1 : 0;
  const runs: Range[] = [];
  for (let count = least; count <= MAX_NEIGHBOURS; count++) {
    for (let left = 0; left <= count; left++) {
      const start = left === 0 ? range.start : before[left - 1]?.start;
      const end = left === count ? range.end : after[count - left - 1]?.end;
      if (start === undefined || end === undefined || /[.,;:!?()"“”\n]/.test(text.slice(start, end))) continue;
      // The mark that opens a question is part of what makes "donde" wrong.
      runs.push({ start: count > 0 && text[start - 1] === '¿' ? start - 1 : start, end });
    }
  }
  return runs;
}

const isEnglishArticle = (words: string, language: string): boolean =>
  baseLanguage(language) === 'en' && /^(?:an?|the)$/i.test(words);

/** The words of a run on either side of its fault, in the order of the text. */
function neighbours(run: Range, { range }: Fault, text: string, language: string): [WordAt[], WordAt[]] {
  const words = wordsIn(text, language).filter(({ start, end }) => start >= run.start && end <= run.end);
  return [words.filter(({ end }) => end <= range.start), words.filter(({ start }) => start >= range.end)];
}

/**
 * The run without the words that a rule only needed as a sign of a word's class, and whose own form it has not checked:
 * "oppose" shows that "professor" is a subject. English rules need such signs, since its words do not show their class.
 */
function withoutSigns(run: Range, fault: Fault, text: string, language: string): Range {
  if (baseLanguage(language) !== 'en') return run;
  const { range, to } = fault;
  const [before, after] = neighbours(run, fault, text, language);
  const classOf = (word: WordAt): string => englishClasses(word.text.toLowerCase())[0] ?? '';
  if (isEnglishArticle(to, language))
    return { start: range.start, end: after.find((word) => classOf(word).startsWith('NN'))?.end ?? run.end };
  const hasSubject = before.some((word) => word.text.toLowerCase() !== 'there');
  const isVerb = englishClasses(to).some((each) => each.startsWith('VB'));
  if (hasSubject && isVerb && fault.from !== '') return { start: run.start, end: range.end };
  // A conjunction or a preposition at the end belongs to what follows.
  const last = after.findLast((word) => !['CC', 'IN'].includes(classOf(word)));
  return to === '' ? { start: run.start, end: last?.end ?? range.end } : run;
}

/** A rule for an accent or for "an" takes any word beside it, and a rare one may be a slip for another: "vendó", "vendió". */
function hasDoubtfulNeighbour(run: Range, fault: Fault, text: string, language: string): boolean {
  if (fault.tag !== 'accent' && !isEnglishArticle(fault.to, language)) return false;
  const common = commonWords(baseLanguage(language));
  const isRare = ({ text: word }: WordAt): boolean => /^\p{Ll}/u.test(word) && !common.has(caseless(word, language));
  return common.size > 0 && neighbours(run, fault, text, language).flat().some(isRare);
}

/** A word that she typed twice leaves nothing to learn from a phrase. */
function isDoubled({ range, from, to }: Fault, text: string, language: string): boolean {
  const words = wordsIn(text, language);
  const beside = [words.findLast(({ end }) => end <= range.start), words.find(({ start }) => start >= range.end)];
  return to === '' && beside.some((word) => word && caseless(word.text, language) === caseless(from, language));
}

/**
 * What the offline checker can answer for: around each mistake, the fewest words from which it arrives at the same
 * correction and finds nothing else, less those that it has not checked. Of the rest of her sentence it knows nothing.
 */
export async function checkedPhrases(checker: Checker, correction: CorrectedText): Promise<string[]> {
  const { corrected, language } = correction;
  const phrases: string[] = [];
  for (const fault of faultsIn(correction).slice(0, MAX_FAULTS)) {
    if (isDoubled(fault, corrected, language)) continue;
    for (const run of runsAround(fault, corrected, language)) {
      const [wrong, right] = [withWords(corrected, run, fault.range, fault.from), textIn(corrected, run).trim()];
      const { edits } = await checker.check(wrong, language);
      if (edits.some(({ tag }) => tag === 'spelling')) continue;
      if (compareTexts(applyEdits(wrong, edits), right, language).edits.length > 0) continue;
      const shown = withoutSigns(run, fault, corrected, language);
      if (hasDoubtfulNeighbour(shown, fault, corrected, language)) break;
      const phrase = textIn(corrected, shown).trim();
      // A correction may be only half of what is needed: "an information".
      if ((await checker.check(phrase, language)).edits.length === 0) phrases.push(phrase);
      break;
    }
  }
  return phrases;
}
