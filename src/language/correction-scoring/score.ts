import type { Correction, Corrector } from '../checker/corrector.ts';
import { changedRuns } from '../corrections/edits.ts';
import { caselessWords, unitsIn } from '../words.ts';
import { gleu } from './gleu.ts';

interface EditCounts {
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

/** A learner's sentence, and what people made of it. */
export interface Sample {
  source: string;
  corrections: string[];
  /** Null where the editors disagree on whether it needs correcting. */
  isFaulty: boolean | null;
}

/** What a corrector made of a sample's source, and of its first correction. */
export interface Trial {
  sample: Sample;
  ofSource: Correction;
  /** Null where the first editor left the sentence as it was. */
  ofCorrection: Correction | null;
  durationMs: number;
}

interface Share {
  count: number;
  of: number;
  /** Null when there is nothing to count. */
  rate: number | null;
}

export interface Score {
  sentences: number;
  faultyCaught: Share;
  rightChanged: Share;
  /** The first editor's version of every sentence. Editors overlook mistakes, so this is rarely zero. */
  correctedChanged: Share;
  editPrecision: Share;
  editRecall: Share;
  gleu: number;
  /** What doing nothing scores. */
  gleuUnchanged: number;
  latencyMs: { median: number; p95: number };
  checks: number;
  /** Checks that the model did not answer, and that the offline checker did in its place. */
  modelFailures: number;
}

export async function runTrial(corrector: Corrector, sample: Sample, language: string): Promise<Trial> {
  const startedAt = performance.now();
  const ofSource = await corrector.correct(sample.source, language);
  const durationMs = performance.now() - startedAt;
  const [first = sample.source] = sample.corrections;
  const ofCorrection = first === sample.source ? null : await corrector.correct(first, language);
  return { sample, ofSource, ofCorrection, durationMs };
}

const share = (count: number, of: number): Share => ({ count, of, rate: of > 0 ? count / of : null });

const flagged = (corrections: Correction[]): Share =>
  share(corrections.filter(({ edits }) => edits.length > 0).length, corrections.length);

/** Words and punctuation marks, with their case. */
function tokensOf(text: string): string[] {
  const marks = [...text.matchAll(/(?<!\p{L})['’]|[^\p{L}\p{M}\p{N}\s'’]/gu)].map(({ 0: mark, index }) => ({
    text: mark,
    start: index,
  }));
  return [...unitsIn(text), ...marks].sort((a, b) => a.start - b.start).map((token) => token.text);
}

export function score(trials: readonly Trial[], language: string): Score {
  const labelled = (isFaulty: boolean): Correction[] =>
    trials.filter(({ sample }) => sample.isFaulty === isFaulty).map(({ ofSource }) => ofSource);
  const counts = trials.map(({ sample, ofSource }) =>
    countEdits(sample.source, ofSource.corrected, sample.corrections, language),
  );
  const sum = (key: 'matched' | 'proposed' | 'wanted'): number => counts.reduce((all, count) => all + count[key], 0);
  const rows = trials.map(({ sample, ofSource }) => ({
    source: tokensOf(sample.source),
    output: tokensOf(ofSource.corrected),
    references: sample.corrections.map(tokensOf),
  }));
  const durations = trials.map(({ durationMs }) => durationMs).sort((a, b) => a - b);
  const percentile = (part: number): number => durations[Math.ceil(part * durations.length) - 1] ?? 0;
  const checks = trials.flatMap(({ ofSource, ofCorrection }) => (ofCorrection ? [ofSource, ofCorrection] : [ofSource]));
  return {
    sentences: trials.length,
    faultyCaught: flagged(labelled(true)),
    rightChanged: flagged(labelled(false)),
    correctedChanged: flagged(trials.map(({ ofSource, ofCorrection }) => ofCorrection ?? ofSource)),
    editPrecision: share(sum('matched'), sum('proposed')),
    editRecall: share(sum('matched'), sum('wanted')),
    gleu: gleu(rows),
    gleuUnchanged: gleu(rows.map((row) => ({ ...row, output: row.source }))),
    latencyMs: { median: percentile(0.5), p95: percentile(0.95) },
    checks: checks.length,
    modelFailures: checks.filter(({ by }) => by === 'fallback').length,
  };
}

/** "56.0% (144 of 257)". */
export function describeShare({ count, of, rate }: Share): string {
  return rate === null ? 'none to count' : `${(100 * rate).toFixed(1)}% (${count} of ${of})`;
}
