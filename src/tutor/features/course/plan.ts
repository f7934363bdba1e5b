import { discoveryOf, itemOf, masteryOf, wordsUsedBy } from '../../../content/course/items.ts';
import { type Activity, type Topic, type Word, wordId } from '../../../content/course/schema.ts';
import { type Progress, skippedKey } from './progress.ts';

const HANDFUL = 5;

export type Step = { topic: Topic } & (
  | { do: 'discover' | 'master'; words: Word[] }
  | { do: 'play'; activity: Activity }
);

/** Seven words are taught as four and three, rather than as five and two. */
function handfulOf(words: Word[]): Word[] {
  return words.slice(0, Math.ceil(words.length / Math.ceil(words.length / HANDFUL)));
}

/** Words that she has seen are tested before any more are shown. */
function teach(progress: Progress, topic: Topic, words: Word[], { toMastery }: { toMastery: boolean }): Step {
  const seen = words.filter((word) => progress.has(discoveryOf(word)));
  return toMastery && seen.length > 0
    ? { topic, do: 'master', words: handfulOf(seen) }
    : { topic, do: 'discover', words: handfulOf(words) };
}

/** The activity itself, or the words that it needs and she lacks. */
export function stepTowards(progress: Progress, topic: Topic, activity: Activity): Step {
  const missing = progress.missingFor(itemOf(activity), topic);
  if (missing.length === 0) return { topic, do: 'play', activity };
  const used = wordsUsedBy(activity, { topic, language: progress.course.language });
  const words = used.filter((word) => missing.some(({ id }) => id === wordId(word)));
  return teach(progress, topic, words, { toMastery: missing.some(({ kind }) => kind === 'mastery') });
}

function stepIn(progress: Progress, topic: Topic, wanted: (activity: Activity) => boolean): Step | null {
  const activity = topic.activities.find((each) => wanted(each) && !progress.has(itemOf(each)));
  if (activity) return stepTowards(progress, topic, activity);
  const leftOver = topic.words.filter((word) => !progress.has(masteryOf(word)));
  return leftOver.length > 0 ? teach(progress, topic, leftOver, { toMastery: true }) : null;
}

/**
 * What comes next: the rest of her present topic, then the other open ones that she has not skipped, and last the
 * scenarios for groups, which she can play alone. Null when nothing is left.
 */
export function nextStep(progress: Progress, present: Topic): Step | null {
  const { topics } = progress.course;
  const at = topics.indexOf(present);
  const others = [...topics.slice(at + 1), ...topics.slice(0, at)];
  const order = [
    present,
    ...others.filter((topic) => progress.isOpen(topic) && !progress.marks.has(skippedKey(topic))),
  ];
  const passes: [Topic[], (activity: Activity) => boolean][] = [
    [order, (activity) => progress.isRequired(activity)],
    [topics.filter((topic) => order.includes(topic)), (activity) => progress.isPlayable(activity)],
  ];
  for (const [candidates, wanted] of passes) {
    for (const topic of candidates) {
      const step = stepIn(progress, topic, wanted);
      if (step) return step;
    }
  }
  return null;
}
