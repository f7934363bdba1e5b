import type { Matcher, Occurrence } from './find-words-matcher.ts';
import type { Grammar } from './inflection/grammar.ts';

interface Segmented {
  text: string;
  /** For each character, the word around it. */
  segments: { start: number; end: number }[];
}

interface Form {
  text: string;
  isExact: boolean;
  /** The segmenter cuts Japanese verb endings at random, so it cannot tell where a conjugated form ends. */
  isConjugated: boolean;
}

const EDGE_PUNCTUATION = /^[^\p{L}\p{N}]+|[^\p{L}\p{M}\p{N}]+$/gu;

/** For languages without spaces. Forms are sought as strings, and count where they do not cut a word in two. */
export function unspacedMatcher(language: string, grammar: Grammar): Matcher<Segmented> {
  const segmenter = new Intl.Segmenter(language, { granularity: 'word' });

  function standsAlone({ text, segments }: Segmented, form: Form, start: number): boolean {
    const end = start + form.text.length;
    const [first, last] = [segments[start], segments[end - 1]];
    if (!first || !last) return false;
    const isClear = (rest: string, side: 'before' | 'after', around: typeof first): boolean =>
      rest === '' || (grammar.isSeparable?.(rest, side, text.slice(around.start, around.end)) ?? false);
    return (
      isClear(text.slice(first.start, start), 'before', first) &&
      (form.isConjugated || isClear(text.slice(end, last.end), 'after', last))
    );
  }

  function occurrencesOf(form: Form, segmented: Segmented): Occurrence[] {
    const found: Occurrence[] = [];
    for (let at = segmented.text.indexOf(form.text); at >= 0; at = segmented.text.indexOf(form.text, at + 1)) {
      if (!standsAlone(segmented, form, at)) continue;
      found.push({
        positions: Array.from({ length: form.text.length }, (_, offset) => at + offset),
        isExact: form.isExact,
      });
    }
    return found;
  }

  return {
    read(text) {
      const segments: Segmented['segments'] = [];
      // Iterating over segments takes time in proportion to the whole string for each, so it is fed a clause at a time.
      for (const { 0: clause, index: offset } of text.matchAll(/[^。，、,!?\s]{1,500}|./gsu)) {
        for (const { index, segment } of segmenter.segment(clause)) {
          const around = { start: offset + index, end: offset + index + segment.length };
          for (let at = around.start; at < around.end; at++) segments[at] = around;
        }
      }
      return { text, segments };
    },
    compile(readings, listedForms) {
      const forms = [
        ...readings.flatMap(({ text, role }): Form[] => {
          const word = text.replace(EDGE_PUNCTUATION, '');
          const inflected = [
            ...grammar.formsOf(word, role),
            ...(role === 'unknown' ? grammar.formsOf(word, 'verb') : []),
          ];
          return [
            { text: word, isExact: true, isConjugated: false },
            ...[...new Set(inflected)]
              .filter((form) => form !== word)
              .map((form) => ({ text: form, isExact: false, isConjugated: true })),
          ];
        }),
        ...listedForms.map((form) => ({
          text: form.replace(EDGE_PUNCTUATION, ''),
          isExact: false,
          isConjugated: language === 'ja',
        })),
      ].filter(({ text }) => text !== '');
      return (segmented) => forms.flatMap((form) => occurrencesOf(form, segmented));
    },
  };
}
