import { baseLanguage } from '../codes.ts';
import { caselessWords, isUnspaced, type WordAt, wordsIn } from '../words.ts';
import { compareTexts, type Range } from './edits.ts';
import { isName, startsSentence } from './names.ts';

/** A run of her words, and the words that the correction has there. With no words, a range marks a place. */
export interface Change {
  from: Range;
  to: Range;
  removed: WordAt[];
  added: WordAt[];
}

/** Further apart than this, a word that goes and the same word that comes are two changes and not a move. */
const LONGEST_MOVE_WORDS = 4;

const within = (words: WordAt[], { start, end }: Range): WordAt[] =>
  words.filter((word) => word.start >= start && word.end <= end);

/** The changes from one text to the other, where moving some words is one change. */
export function changesBetween(original: string, corrected: string, language: string): Change[] {
  const [before, after] = [wordsIn(original, language), wordsIn(corrected, language)];
  const changeOf = (from: Range, to: Range): Change => ({
    from,
    to,
    removed: within(before, from),
    added: within(after, to),
  });
  const changes: Change[] = [];
  for (const { from, to } of compareTexts(original, corrected, language).edits) {
    const last = changes.at(-1);
    const joined = last && changeOf({ start: last.from.start, end: from.end }, { start: last.to.start, end: to.end });
    const passed = last ? within(before, { start: last.from.end, end: from.start }).length : 0;
    if (joined && passed <= LONGEST_MOVE_WORDS && isMove(joined, language))
      changes.splice(-1, 1, trimmedToWords(joined));
    else changes.push(changeOf(from, to));
  }
  return changes;
}

export function isMove({ removed, added }: Change, language: string): boolean {
  const sorted = (words: WordAt[]): string => caselessWords(words, language).sort().join(' ');
  return removed.length > 1 && sorted(removed) === sorted(added);
}

/** With ranges that hold the change's words and nothing around them. */
export function trimmedToWords(change: Change): Change {
  const around = (words: WordAt[], { start }: Range): Range => ({
    start: words[0]?.start ?? start,
    end: words.at(-1)?.end ?? start,
  });
  return { ...change, from: around(change.removed, change.from), to: around(change.added, change.to) };
}

/** What to cut from her text and what to put there, so that the spaces and her own capitals come out right. */
export function spliceOf(
  change: Change,
  original: string,
  corrected: string,
  language: string,
): Range & { to: string } {
  const { from, to, removed, added } = change;
  const [first] = added;
  if (!first) {
    const spaceAfter = /^\s+(?=\S)/.exec(original.slice(from.end))?.[0].length ?? 0;
    const spaceBefore = /\s*$/.exec(original.slice(0, from.start))?.[0].length ?? 0;
    const standsAlone = spaceBefore > 0 || !/[\p{L}\p{N},;]$/u.test(original.slice(0, from.start));
    if (spaceAfter > 0 && standsAlone) return { start: from.start, end: from.end + spaceAfter, to: '' };
    return { start: from.start - spaceBefore, end: from.end, to: '' };
  }

  const hers = original.slice(from.start);
  const opens = startsSentence(corrected, to.start) && !isName(first, corrected, language);
  const words = corrected.slice(to.start, to.end);
  const cased = opens && /^\p{Ll}/u.test(hers) && !/^I\b/.test(words) ? uncapitalised(words, language) : words;
  if (removed.length > 0) return { ...from, to: cased };

  const space = isUnspaced(words) && isUnspaced(original) ? '' : ' ';
  const previousEnd = wordsIn(original, language).findLast(({ end }) => end <= from.start)?.end;
  const endsClause = !/^\s*[\p{L}\p{N}]/u.test(corrected.slice(to.end)) || !/^[\p{L}\p{N}]/u.test(hers);
  if (endsClause && previousEnd !== undefined) return { start: previousEnd, end: previousEnd, to: space + words };
  return { ...from, to: cased + space };
}

function uncapitalised(words: string, language: string): string {
  return words.replace(/^\p{Lu}(?!\p{Lu})/u, (letter) => letter.toLocaleLowerCase(baseLanguage(language)));
}
