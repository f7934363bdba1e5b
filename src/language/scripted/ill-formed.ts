import { type Comparison, isEssential, meansSame, type Step } from './align.ts';
import { type FaultName, type Mend, placed } from './faults.ts';
import { FREE_WORDS } from './graph.ts';
import { around, isKind, type Word } from './usage.ts';

/** How many words before and after its place a pattern mostly looks. */
const REACH = { before: 1, after: 2 };
const MAX_STRETCH_STEPS = 7;

/** The steps of her words near this place, with the words missing among them. */
const stepsNear = (steps: Step[], words: Word[], at: number): Step[] =>
  steps.filter((step) =>
    step.type === 'missing'
      ? step.at >= at && step.at <= at + REACH.after
      : step.at >= at - REACH.before && step.at <= at + REACH.after && step.hers.clause === words[at]?.clause,
  );

/** A run of her words that the language forbids. */
export interface IllFormed {
  at: number;
  /** The likely mend. It is shown only if the line then does the task and has nothing else wrong. */
  guess: Mend | undefined;
}

/** What the script itself says, and a fixed phrase, is allowed. */
export function findIllFormed(words: Word[], steps: Step[], { reader: { usage } }: Comparison): IllFormed[] {
  return words.flatMap(({ kind, key }, at) => {
    const isInPhrase = kind === 'filler' && usage.kindOf(key) !== 'filler';
    if (isInPhrase || stepsNear(steps, words, at).every(({ type }) => type === 'same')) return [];
    const found = usage.forbidden.map((pattern) => pattern(around(words, at))).filter(Boolean);
    const fix = found.find((each) => typeof each === 'object');
    return found.length > 0 ? [{ at, guess: fix && placed(fix, at) }] : [];
  });
}

export const followsScriptAt = (words: Word[], steps: Step[], at: number): boolean =>
  stepsNear(steps, words, at).every((step) => !differs(step) || step.hers.kind === 'filler');

const differs = ({ type }: Step): boolean => ['form', 'swap', 'missing', 'extra'].includes(type);

function nameOf(hers: Word[], wanted: Word[]): FaultName {
  if (hers.length === 0) return 'missing';
  const [first] = hers.filter(isEssential);
  const isReordered =
    hers.length > 1 && first && wanted.findIndex((word) => meansSame(word, first)) !== hers.indexOf(first);
  return isReordered ? 'order' : 'word';
}

/**
 * Ways to give an ill-formed place the script's wording, shortest first. Each keeps all her nouns and verbs and adds
 * none, so that it mends how she has said a thing and not what she has said.
 */
export function rewordings(words: Word[], steps: Step[], place: number): Mend[] {
  const near = stepsNear(steps, words, place);
  const stretches = steps.flatMap((first, start) =>
    steps
      .slice(start, start + MAX_STRETCH_STEPS)
      .flatMap((last, length) => (differs(first) && differs(last) ? [steps.slice(start, start + length + 1)] : [])),
  );
  const isCovered = (some: Word[], others: Word[]): boolean =>
    some
      .filter((word) => isEssential(word) || isKind(word, 'light', 'auxiliary', 'filler'))
      .every((word) => others.some((other) => meansSame(word, other)));
  return stretches
    .filter((stretch) => stretch.some((step) => near.includes(step)))
    .sort((a, b) => a.length - b.length)
    .flatMap((stretch) => {
      const hers = stretch.flatMap((step) => (step.type === 'missing' ? [] : [step.hers]));
      const wanted = stretch.flatMap((step) =>
        step.type === 'extra' ? [] : [differs(step) ? step.expected : step.hers],
      );
      const isFaithful =
        wanted.length >= Math.max(1, hers.length - 1) &&
        isCovered(hers, wanted) &&
        isCovered(wanted, hers) &&
        !wanted.includes(FREE_WORDS) &&
        hers.every((word) => word.clause === words[place]?.clause);
      const to = wanted.map(({ text }) => text).join(' ');
      return isFaithful ? [{ name: nameOf(hers, wanted), at: stretch[0]?.at ?? place, count: hers.length, to }] : [];
    });
}
