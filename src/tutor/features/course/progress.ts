import {
  type Item,
  isValid,
  itemOf,
  itemsOf,
  keyOf,
  prerequisitesOf,
  sumPoints,
} from '../../../content/course/items.ts';
import type { Activity, Course, Topic } from '../../../content/course/schema.ts';

export const openKey = (topic: Topic): string => `open:${topic.id}`;
export const skippedKey = (topic: Topic): string => `skipped:${topic.id}`;

/** She has played it with her class. Its points wait until she has what it needs. */
export const playedKey = ({ id }: Activity): string => `played:${id}`;

/** A teacher has opened it for her alone, which no hold of the class undoes. */
export const unlockedKey = (topic: Topic): string => `unlocked:${topic.id}`;

/** What a teacher has decided for a whole class, by the ids of topics. */
export interface Pace {
  heldAt: string | null;
  opened: string[];
}

const OWN_PACE: Pace = { heldAt: null, opened: [] };

export interface Score {
  points: number;
  total: number;
  /** Rounded down, so that 100 means all of it. */
  percent: number;
}

/** What a learner's marks mean in a course. It reads nothing but what it is given. */
export class Progress {
  readonly course: Course;
  readonly marks: Set<string>;
  readonly #hasModel: boolean;
  readonly #pace: Pace;

  constructor(course: Course, marks: Iterable<string>, hasModel: boolean, pace = OWN_PACE) {
    this.course = course;
    this.marks = new Set(marks);
    this.#hasModel = hasModel;
    this.#pace = pace;
  }

  has(item: Item): boolean {
    return this.marks.has(keyOf(item));
  }

  score(items: Item[]): Score {
    const [points, total] = [sumPoints(items.filter((item) => this.has(item))), sumPoints(items)];
    return { points, total, percent: total === 0 ? 100 : Math.floor((100 * points) / total) };
  }

  isPlayable(activity: Activity): boolean {
    return activity.kind !== 'scenario' || activity.script.length > 0 || this.#hasModel;
  }

  /** A scenario for a group never holds her up, nor does one that needs a model when there is none. */
  isRequired(activity: Activity): boolean {
    return this.isPlayable(activity) && (activity.kind !== 'scenario' || activity.participants <= 2);
  }

  requiredItems(topic: Topic): Item[] {
    return itemsOf({ ...topic, activities: topic.activities.filter((activity) => this.isRequired(activity)) });
  }

  /** Whether she has done enough of a topic for the next one to open. */
  isPassed(topic: Topic): boolean {
    if (this.marks.has(skippedKey(topic))) return true;
    const scenarios = topic.activities.filter((activity) => activity.kind === 'scenario' && this.isRequired(activity));
    const { percent } = this.score(this.requiredItems(topic));
    return percent >= this.course.unlockPercent && scenarios.every((scenario) => this.has(itemOf(scenario)));
  }

  /** The last topic that her class may enter. */
  get heldAt(): Topic | undefined {
    return this.course.topics.find(({ id }) => id === this.#pace.heldAt);
  }

  isHeldBack(topic: Topic): boolean {
    const { heldAt, course } = this;
    if (!heldAt || this.marks.has(unlockedKey(topic))) return false;
    return course.topics.indexOf(topic) > course.topics.indexOf(heldAt);
  }

  isOpen(topic: Topic): boolean {
    return this.marks.has(openKey(topic)) && !this.isHeldBack(topic);
  }

  /** The first open topic that she has not passed, or else the last. */
  get frontier(): Topic {
    const open = this.course.topics.filter((topic) => this.isOpen(topic));
    const topic = open.find((each) => !this.isPassed(each)) ?? open.at(-1);
    if (!topic) throw new Error('a course has at least one open topic');
    return topic;
  }

  /** Topics that are due to open and not yet marked so: the first, each that follows one that she has passed, and her class's. */
  newlyOpen(): Topic[] {
    let earned = true;
    return this.course.topics.filter((topic) => {
      const opens = (earned || this.#pace.opened.includes(topic.id)) && !this.isOpen(topic) && !this.isHeldBack(topic);
      earned = (earned || this.isOpen(topic)) && this.isPassed(topic);
      return opens;
    });
  }

  /** What she has played with her class, and can now have the points for. */
  newlyCredited(): Item[] {
    return this.course.topics.flatMap((topic) =>
      topic.activities
        .filter((activity) => this.marks.has(playedKey(activity)))
        .map(itemOf)
        .filter((item) => !this.has(item) && this.canEarn(item, topic)),
    );
  }

  missingFor(item: Item, topic: Topic): Item[] {
    return prerequisitesOf(item, { topic, language: this.course.language }).filter((needed) => !this.has(needed));
  }

  canEarn(item: Item, topic: Topic): boolean {
    return this.isOpen(topic) && isValid(item, topic) && this.missingFor(item, topic).length === 0;
  }
}
