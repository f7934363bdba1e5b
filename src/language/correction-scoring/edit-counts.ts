import { diffArrays } from 'diff';
import { caseless, unitsIn } from '../words.ts';

export interface EditCounts {
  matched: number;
  proposed: number;
  wanted: number;
}

/** Each edit as "place, words removed, words added". As many words for as many are one edit each. */
function editsOf(source: string, changed: string, language: string): Set<string> {
  const words = (text: string): string[] => unitsIn(text).map((unit) => caseless(unit.text, language));
  const edits = new Set<string>();
  let [at, removed] = [0, 0];
  let added: string[] = [];
  const close = (): void => {
    if (removed === added.length) for (const [step, word] of added.entries()) edits.add(`${at + step} 1 ${word}`);
    else edits.add(`${at} ${removed} ${added.join(' ')}`);
    [at, removed, added] = [at + removed, 0, []];
  };
  for (const part of diffArrays(words(source), words(changed))) {
    if (part.removed) removed += part.count;
    else if (part.added) added.push(...part.value);
    else {
      close();
      at += part.count;
    }
  }
  close();
  return edits;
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
  return (
    counts.sort((a, b) => b.matched - a.matched || a.wanted - b.wanted)[0] ?? {
      matched: 0,
      proposed: proposed.size,
      wanted: 0,
    }
  );
}
