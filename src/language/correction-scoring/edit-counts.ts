import { changedRuns } from '../corrections/edits.ts';
import { caselessWords, unitsIn } from '../words.ts';

export interface EditCounts {
  matched: number;
  proposed: number;
  wanted: number;
}

/** Each edit as "place, words removed, words added". As many words for as many are one edit each. */
function editsOf(source: string, changed: string, language: string): Set<string> {
  const after = caselessWords(unitsIn(changed), language);
  const edits = changedRuns(caselessWords(unitsIn(source), language), after).flatMap(
    ({ read, removed, written, added }) => {
      const words = after.slice(written, written + added);
      return removed === added
        ? words.map((word, step) => `${read + step} 1 ${word}`)
        : `${read} ${removed} ${words.join(' ')}`;
    },
  );
  return new Set(edits);
}

/** Against the editor whose edits the output matches best, and of those the one who asked for least. */
export function countEdits(
  source: string,
  output: string,
  references: readonly string[],
  language: string,
): EditCounts {
  const proposed = editsOf(source, output, language);
  const counts = references.map((reference) => {
    const wanted = editsOf(source, reference, language);
    return {
      matched: [...proposed].filter((edit) => wanted.has(edit)).length,
      proposed: proposed.size,
      wanted: wanted.size,
    };
  });
  const [best] = counts.sort((a, b) => b.matched - a.matched || a.wanted - b.wanted);
  return best ?? { matched: 0, proposed: proposed.size, wanted: 0 };
}
