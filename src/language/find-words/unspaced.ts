import type { Grammar } from '../inflection/grammar.ts';
import { analyseJapanese } from '../japanese.ts';
import type { WordAt } from '../words.ts';
import { ELLIPSIS, type Matcher, type Occurrence, type Reading } from './entry.ts';
import { lemmasOf } from './lemmas.ts';

interface Segmented {
  text: string;
  /** For each character, the word around it. */
  segments: { start: number; end: number }[];
  /** Only Japanese inflects, so the other languages have none. */
  words: (WordAt & { lemmas: string[] })[];
}

interface Form {
  text: string;
  isExact: boolean;
  /** Which edges must be a word's. A listed Japanese form may have more endings, and the segmenter takes 太贵了 for one word. */
  edges: 'both' | 'start' | 'none';
}

const EDGE_PUNCTUATION = /^[^\p{L}\p{N}]+|[^\p{L}\p{M}\p{N}]+$/gu;

function trimmed(text: string): string {
  return text.replace(EDGE_PUNCTUATION, '');
}

/** The sequences of forms that match an entry. A sequence has several forms only if the entry has an ellipsis inside. */
function shapesOf({ text, role }: Reading, grammar: Grammar): Form[][] {
  const pieces = trimmed(text).split(ELLIPSIS).map(trimmed);
  const exact = pieces.map(
    (piece): Form => ({ text: piece, isExact: true, edges: pieces.length > 1 ? 'none' : 'both' }),
  );
  const [word] = pieces;
  if (!word || pieces.length > 1) return [exact];
  const inflected = new Set([
    ...grammar.formsOf(word, role),
    ...(role === 'unknown' ? grammar.formsOf(word, 'verb') : []),
  ]);
  inflected.delete(word);
  return [exact, ...[...inflected].map((form): Form[] => [{ text: form, isExact: false, edges: 'start' }])];
}

const positionsFrom = (start: number, end: number): number[] =>
  Array.from({ length: end - start }, (_, at) => start + at);

/** Finds a Japanese entry with its last word inflected. Textbooks list verbs in their polite form: 飲みます for 飲む. */
function inflectedFinder(entry: string): (segmented: Segmented) => Occurrence[] {
  const last = analyseJapanese(entry).at(-1);
  const isCited = last && (last.text === last.lemma || last.text.endsWith('ます'));
  // Alone and in kana, a verb may be taken for several words.
  const shapes = [
    { opening: '', lemma: entry },
    ...(isCited ? [{ opening: entry.slice(0, last.start), lemma: last.lemma }] : []),
  ];
  return ({ text, words, segments }) =>
    words.flatMap(({ start, end, lemmas }) => {
      const shape = shapes.find(({ opening, lemma }) => lemmas.includes(lemma) && text.endsWith(opening, start));
      const from = start - (shape?.opening.length ?? 0);
      if (!shape || segments[from]?.start !== from) return [];
      return { positions: positionsFrom(from, end), isExact: text.slice(from, end) === entry };
    });
}

/** Joins each start to the next piece that follows it in the same sentence. */
function continued(starts: Occurrence[], pieces: Occurrence[], text: string): Occurrence[] {
  return starts.flatMap((start) => {
    const end = start.positions.at(-1) ?? 0;
    const piece = pieces.find(({ positions: [at = 0] }) => at > end);
    const isJoined = piece && !/[。.!?\n]/.test(text.slice(end, piece.positions[0]));
    return isJoined ? [{ ...start, positions: [...start.positions, ...piece.positions] }] : [];
  });
}

/** For languages without spaces. Forms are sought as strings, and count where they do not cut a word in two. */
export function unspacedMatcher(language: string, grammar: Grammar): Matcher<Segmented> {
  const segmenter = new Intl.Segmenter(language, { granularity: 'word' });

  function standsAlone({ text, segments }: Segmented, form: Form, start: number): boolean {
    if (form.edges === 'none') return true;
    const end = start + form.text.length;
    const [first, last] = [segments[start], segments[end - 1]];
    if (!first || !last) return false;
    const isClear = (rest: string, side: 'before' | 'after', around: typeof first): boolean =>
      rest === '' || (grammar.isSeparable?.(rest, side, text.slice(around.start, around.end)) ?? false);
    return (
      isClear(text.slice(first.start, start), 'before', first) &&
      (form.edges === 'start' || isClear(text.slice(end, last.end), 'after', last))
    );
  }

  function occurrencesOf(form: Form, segmented: Segmented): Occurrence[] {
    const found: Occurrence[] = [];
    for (let at = segmented.text.indexOf(form.text); at >= 0; at = segmented.text.indexOf(form.text, at + 1)) {
      if (!standsAlone(segmented, form, at)) continue;
      found.push({ positions: positionsFrom(at, at + form.text.length), isExact: form.isExact });
    }
    return found;
  }

  return {
    read(text, dictionary) {
      const segments: Segmented['segments'] = [];
      // Node 20 copies the whole string for each segment, so the segmenter is fed a clause at a time.
      for (const { 0: clause, index: offset } of text.matchAll(/[^。，、,!?\s]{1,500}|./gsu)) {
        for (const { index, segment } of segmenter.segment(clause)) {
          const around = { start: offset + index, end: offset + index + segment.length };
          for (let at = around.start; at < around.end; at++) segments[at] = around;
        }
      }
      const words = (language === 'ja' ? analyseJapanese(text) : []).map((word) => ({
        ...word,
        lemmas: [word.lemma, ...lemmasOf(word.lemma, dictionary).asVerb],
      }));
      for (const word of words) segments.fill(word, word.start, word.end);
      return { text, segments, words };
    },
    compile(readings, listedForms) {
      const listed = listedForms.map((text): Form[] => [
        { text: trimmed(text), isExact: false, edges: language === 'ja' ? 'start' : 'both' },
      ]);
      const shapes = [...readings.flatMap((reading) => shapesOf(reading, grammar)), ...listed].filter((shape) =>
        shape.every(({ text }) => text !== ''),
      );
      const inflected = language === 'ja' ? readings.map(({ text }) => inflectedFinder(trimmed(text))) : [];
      return (segmented) => [
        ...inflected.flatMap((find) => find(segmented)),
        ...shapes.flatMap(([first, ...later]) =>
          later.reduce(
            (starts, form) => continued(starts, occurrencesOf(form, segmented), segmented.text),
            first ? occurrencesOf(first, segmented) : [],
          ),
        ),
      ];
    },
  };
}
