import { isSlip } from '../corrections/error-tags.ts';
import { type Comparison, isEssential, meansSame, type Step } from './align.ts';
import type { Mend } from './faults.ts';
import { FAULT_TAGS } from './faults.ts';
import { FREE_WORDS } from './graph.ts';
import { type Difference, isKind, NO_WORD, type Ruling, type Word } from './usage.ts';

/** What the differences from the nearest accepted answer come to. */
export interface Rulings {
  mends: Mend[];
  isDoubtful: boolean;
}

const MAX_WORDS_PASSED = 4;

const agrees = ({ type }: Step): boolean => ['same', 'accent', 'typo', 'alike'].includes(type);
const isIdle = ({ type, hers, expected }: Step): boolean =>
  type === 'aside' ||
  (type === 'extra' && hers.kind === 'filler') ||
  (type === 'missing' && expected.kind === 'filler');

/** A missing word belongs to the clause of the word after it, unless that one is no part of the accepted answer. */
function clauseOf(steps: Step[], index: number): number {
  const step = steps[index];
  if (step?.type !== 'missing') return step?.hers.clause ?? -1;
  const isKept = (each: Step): boolean => each.type !== 'missing' && !isIdle(each);
  const [next, previous] = [steps.slice(index).find(isKept), steps.slice(0, index).findLast(isKept)];
  const leansBack = step.expected.kind === 'object' || next?.hers.kind === 'filler';
  return ((leansBack && previous?.hers.kind !== 'filler' ? previous : next) ?? next ?? previous)?.hers.clause ?? -1;
}

/** An alignment may note a missing word before a greeting or an added clause, though its place is after them. */
function withGapsInPlace(steps: Step[]): Step[] {
  return steps.map((step, index) => {
    const next = steps.slice(index).find((each) => each.type !== 'missing' && each.type !== 'aside');
    return step.type === 'missing' && next?.hers.clause === clauseOf(steps, index) ? { ...step, at: next.at } : step;
  });
}

function differenceAt(
  words: Word[],
  { type, hers, expected, at }: Step,
  clause: number,
  passed: Word[] = [],
): Difference {
  const earlier = words.slice(0, at).filter((word) => word.clause === clause);
  const later = words.slice(type === 'missing' ? at : at + 1).filter((word) => word.clause === clause);
  const [before = NO_WORD, after = NO_WORD] = [earlier.at(-1), later[0]];
  return {
    type: passed.length > 0 ? 'moved' : (type as Difference['type']),
    hers,
    expected,
    before,
    after,
    earlier,
    later,
    passed,
  };
}

/** Pairs each word that is extra in one place with the same word that is missing in another. */
function movesIn(steps: Step[]): [extra: Step, missing: Step][] {
  const moves: [Step, Step][] = [];
  for (const extra of steps.filter(({ type }) => type === 'extra')) {
    const missing = steps.find(
      (step) =>
        step.type === 'missing' &&
        !moves.some(([, taken]) => taken === step) &&
        (step.expected.plain === extra.hers.plain || (isEssential(extra.hers) && meansSame(step.expected, extra.hers))),
    );
    if (missing) moves.push([extra, missing]);
  }
  return moves;
}

/**
 * Rules on each difference that stands among words on which both lines agree. Where several words in a row differ she
 * has put it another way, and the script says nothing about whether that is right.
 */
export function ruleOnSteps(words: Word[], aligned: Step[], { reader: { usage }, graph }: Comparison): Rulings {
  const steps = withGapsInPlace(aligned);
  const rulings: Rulings = { mends: [], isDoubtful: false };
  const note = (ruling: Ruling, mend: Omit<Mend, 'name'>): void => {
    if (ruling === 'doubt') rulings.isDoubtful = true;
    else if (ruling !== 'fine') rulings.mends.push({ name: ruling, ...mend });
  };
  const clauses = new Map(steps.map((step, index) => [step, clauseOf(steps, index)]));
  const moves = movesIn(steps);
  const moved = new Set(moves.flat());
  const counted = steps.filter((step) => !isIdle(step));
  const neighbours = (step: Step): (Step | undefined)[] =>
    [-1, 1]
      .map((side) => counted[counted.indexOf(step) + side])
      .map((other) => (other && clauses.get(other) === clauses.get(step) ? other : undefined));

  for (const [extra, missing] of moves) {
    const [from, to] = missing.at <= extra.at ? [missing.at, extra.at + 1] : [extra.at, missing.at];
    const passed = words.slice(from, to).filter((word) => word !== extra.hers);
    const isAlone = moves.filter(([other]) => other.hers.clause === extra.hers.clause).length === 1;
    const isClean =
      steps.every(
        (step) => step.at < from || step.at >= to || step === extra || step.type === 'missing' || agrees(step),
      ) && [extra, missing].flatMap(neighbours).every((step) => !step || agrees(step) || moved.has(step));
    if (
      !isAlone ||
      !isClean ||
      passed.length === 0 ||
      passed.length > MAX_WORDS_PASSED ||
      passed.some(({ clause }) => clause !== extra.hers.clause)
    )
      continue;
    const inOrder = missing.at <= extra.at ? [extra.hers, ...passed] : [...passed, extra.hers];
    note(usage.rule(differenceAt(words, extra, extra.hers.clause, passed)), {
      at: from,
      count: to - from,
      to: inOrder.map(({ text }) => text).join(' '),
    });
  }

  for (const step of counted) {
    const { type, hers, expected, at } = step;
    if (type === 'accent' || type === 'typo')
      note(type === 'typo' ? 'spelling' : 'accent', { at, count: 1, to: expected.text });
    if (agrees(step) || moved.has(step)) continue;
    if ((type === 'extra' && isEssential(hers)) || (type === 'missing' && isEssential(expected))) continue;
    const [left, right] = neighbours(step);
    if (expected.kind === 'filler' && type === 'form') {
      // A fixed phrase has one form: "buenas tardes", "thank you".
      const isInPhrase = [`${left?.hers.plain} ${expected.plain}`, `${expected.plain} ${right?.hers.plain}`].some(
        (pair) => usage.phrases.includes(pair),
      );
      if (isInPhrase) note('word', { at, count: 1, to: expected.text });
      if (isInPhrase || hers.kind === 'filler') continue;
    }
    const next = steps[steps.indexOf(step) + 1];
    if (type === 'missing' && next?.type === 'missing' && next.expected.kind === 'filler' && !right) continue;
    if (!isAnchored(step, left, right)) {
      // Another noun or question word is a fault only where all else agrees. Elsewhere it makes another line.
      if (type === 'swap' && isEssential(expected) && expected.kind !== 'question') rulings.isDoubtful = true;
      if (isUnvouched(step, left, right)) rulings.isDoubtful = true;
      // What would be a fault among the script's words is not mended among her own, but neither is it let pass.
      if (
        stillBears(step, counted.slice(counted.indexOf(step) + 1), left) &&
        usage.rule(differenceAt(words, step, clauses.get(step) ?? -1)) !== 'fine'
      )
        rulings.isDoubtful = true;
      continue;
    }
    // A preposition is chosen for its verb and its noun, and hers may be others than the script's.
    const noun = right?.hers.kind === 'article' ? neighbours(right)[1] : undefined;
    const verb = counted.slice(0, counted.indexOf(step)).findLast((other) => other.hers.kind !== 'filler');
    const isOwnPhrase = (noun && !agrees(noun)) || (verb?.type === 'alike' && usage.isFinite(verb.hers));
    if (type === 'swap' && hers.kind === 'preposition' && isOwnPhrase) continue;
    // Among several words of her own, the script's small words may have no place.
    const own = steps.filter(
      (other) => other.type === 'extra' && other.hers.kind === 'content' && other.hers.clause === clauses.get(step),
    );
    if (type === 'missing' && own.length > 1) continue;
    const ruling = usage.rule(differenceAt(words, step, clauses.get(step) ?? -1));
    // "Tengo hijos." is no try at "¿Tienes hijos?", but another line.
    const isOtherMood = hers.isAsked
      ? !graph.model.some((word) => word.isAsked)
      : graph.model.at(-1)?.isAsked && !words.some((word) => word.isAsked || word.kind === 'question');
    note(ruling === 'person' && isOtherMood ? 'doubt' : ruling, {
      at,
      count: type === 'missing' ? 0 : 1,
      to: expected.text,
    });
  }
  rulings.mends.sort((a, b) => Number(isSlip(FAULT_TAGS[a.name])) - Number(isSlip(FAULT_TAGS[b.name])));
  return rulings;
}

/** A small word that differs beside another small word that differs: she has not put it another way, but stumbled. */
function isUnvouched({ type, hers, expected }: Step, ...neighbours: (Step | undefined)[]): boolean {
  const isSmall = (word: Word): boolean => isKind(word, 'preposition', 'article', 'determiner', 'object');
  if (type === 'form' || !isSmall(type === 'missing' ? expected : hers)) return false;
  return (
    neighbours.every((other) => other && (agrees(other) || !isEssential(other.hers))) &&
    neighbours.some((other) => other && other.type !== 'form' && other.type !== type && !agrees(other))
  );
}

/** Whether the script still has a say in this word: what follows it is the script's, but for a word that describes. */
function stillBears({ type, hers, expected }: Step, later: Step[], left: Step | undefined): boolean {
  const [next, second] = later;
  if (!next || type === 'extra' || (type === 'swap' && hers.kind !== 'preposition')) return false;
  if (type === 'form') return !isKind(hers, 'article', 'determiner') && left?.hers.kind !== 'content' && agrees(next);
  if (type === 'missing' && !isKind(expected, 'article', 'preposition')) return false;
  const isDescribed = expected.kind === 'article' && next.type === 'extra' && isKind(next.hers, 'content', 'name');
  return isDescribed
    ? second?.type === 'same' && second.hers.kind === 'content'
    : agrees(next) && left?.type !== 'missing' && left?.type !== 'swap';
}

/** Whether the words that decide this one's form are the script's own. Undefined is the end of the clause. */
function isAnchored({ type, hers, expected }: Step, left: Step | undefined, right: Step | undefined): boolean {
  const holds = (step: Step | undefined): boolean => !step || agrees(step);
  const isExact = (step: Step | undefined): boolean => holds(step) && step?.type !== 'alike';
  const startsAddition = right?.type === 'extra' && isKind(right.hers, 'preposition', 'conjunction');
  if (type === 'form' || type === 'swap') {
    // An article takes its form from her noun, and the script's noun may be of another gender.
    if (isKind(expected, 'article', 'determiner'))
      return isExact(right) || (right?.hers.kind === 'number' && holds(right));
    // Her own verb may take another preposition than the script's.
    if (type === 'swap' && hers.kind === 'preposition' && left?.hers.kind === 'content' && !isExact(left)) return false;
    if (type === 'swap') return holds(left) && (holds(right) || (startsAddition && hers.kind === 'content'));
    if (expected.kind === 'question') return isExact(right);
    const followsOwnNoun = left?.type === 'alike' && left.hers.kind === 'content';
    const hasOwnSubject = left?.type === 'extra' && left.hers.kind === 'subject';
    const leadsToOwnNoun = right?.type === 'form' && isKind(right.hers, 'article', 'determiner');
    return (
      (holds(left) || hasOwnSubject) &&
      !leadsToOwnNoun &&
      !followsOwnNoun &&
      (left !== undefined || right?.type !== 'swap')
    );
  }
  if (type === 'missing' && isKind(expected, 'article', 'determiner'))
    return holds(left) && right !== undefined && (isExact(right) || right.hers.kind === 'number');
  if (type === 'extra' && hers.kind === 'preposition' && right?.expected === FREE_WORDS) return false;
  return holds(left) && holds(right) && (left !== undefined || right !== undefined);
}
