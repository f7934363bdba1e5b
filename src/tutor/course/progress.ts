import { type Item, isValid, itemOf, itemsOf, keyOf, prerequisitesOf } from '../../content/course/items.ts';
import { sumPoints } from '../../content/course/points.ts';
import type { Activity, Course, Topic } from '../../content/course/schema.ts';

export const openKey = (topic: Topic): string => `open:${topic.id}`;
export const skippedKey = (topic: Topic): string => `skipped:${topic.id}`;

export interface Score {
  points: number;
  total: number;
  /** Rounded down, so that 100 means all of it. */
  percent: number;
}

/** What a learner's marks mean in a course. It reads nothing but the two. */
export class Progress {
  readonly course: Course;
  readonly marks: Set<string>;
  readonly #hasModel: boolean;

  constructor(course: Course, marks: Iterable<string>, hasModel: boolean) {
    this.course = course;
    this.marks = new Set(marks);
    this.#hasModel = hasModel;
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

  isOpen(topic: Topic): boolean {
    return this.marks.has(openKey(topic));
  }

  /** Topics that are due to open and not yet marked so: the first, and each that follows one that she has passed. */
  newlyOpen(): Topic[] {
    let earned = true;
    return this.course.topics.filter((topic) => {
      const opens = earned && !this.isOpen(topic);
      earned = (earned || this.isOpen(topic)) && this.isPassed(topic);
      return opens;
    });
  }

  missingFor(item: Item, topic: Topic): Item[] {
    return prerequisitesOf(item, { topic, language: this.course.language }).filter((needed) => !this.has(needed));
  }

  canEarn(item: Item, topic: Topic): boolean {
    return this.isOpen(topic) && isValid(item, topic) && this.missingFor(item, topic).length === 0;
  }
}
