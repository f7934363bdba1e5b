const LONGEST_NGRAM = 4;

/** Three versions of one sentence, as tokens. */
export interface GleuRow {
  source: string[];
  output: string[];
  references: string[][];
}

function ngramCounts(tokens: string[], size: number): Map<string, number> {
  const counts = new Map<string, number>();
  for (let at = 0; at + size <= tokens.length; at++) {
    const ngram = tokens.slice(at, at + size).join(' ');
    counts.set(ngram, (counts.get(ngram) ?? 0) + 1);
  }
  return counts;
}

/** The output's n-grams that the reference has, less those that it kept and the reference did away with. */
function credit(source: string[], output: string[], reference: string[], size: number): number {
  const [original, wanted] = [ngramCounts(source, size), ngramCounts(reference, size)];
  let sum = 0;
  for (const [ngram, count] of ngramCounts(output, size)) {
    const inReference = wanted.get(ngram);
    sum += inReference ? Math.min(count, inReference) : -Math.min(count, original.get(ngram) ?? 0);
  }
  return Math.max(0, sum);
}

const total = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0);

function againstEditor(rows: readonly GleuRow[], editor: number): number {
  const referenceOf = ({ references }: GleuRow): string[] => references[editor % references.length] ?? [];
  const precisions = Array.from({ length: LONGEST_NGRAM }, (_, shorter) => {
    const possible = total(rows.map(({ output }) => Math.max(0, output.length - shorter)));
    return total(rows.map((row) => credit(row.source, row.output, referenceOf(row), shorter + 1))) / (possible || 1);
  });
  if (precisions.includes(0)) return 0;
  const lengthRatio =
    total(rows.map((row) => referenceOf(row).length)) / total(rows.map(({ output }) => output.length));
  return Math.exp(Math.min(0, 1 - lengthRatio) + total(precisions.map(Math.log)) / LONGEST_NGRAM);
}

/** GLEU of a corpus, from 0 to 1. It is the mean over the editors, where the original draws references at random. */
export function gleu(rows: readonly GleuRow[]): number {
  const editors = rows.reduce((most, { references }) => Math.max(most, references.length), 1);
  return total(Array.from({ length: editors }, (_, editor) => againstEditor(rows, editor))) / editors;
}
