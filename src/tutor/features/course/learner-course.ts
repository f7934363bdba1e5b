import { type Item, keyOf } from '../../../content/course/items.ts';
import type { Course, Scenario, Topic } from '../../../content/course/schema.ts';
import type { Gloss } from '../../../content/fields.ts';
import { bold, type Line } from '../../../messages/reply.ts';
import { run } from '../../core/action.ts';
import type { CourseEntry } from '../../core/services.ts';
import type { Turn } from '../../core/turn.ts';
import { findCourse, fittingCourse } from './library/library.ts';
import { openKey, type Pace, Progress, playedKey, skippedKey } from './progress.ts';

export type ClassPace = Pace & { id: number };

/**
 * The pace that a teacher has set for her in a course. Of two classes that follow it, the one that she joined last counts.
 * A class whose place the bot has lost comes last, and has no hold, since nobody could lift it. What it has opened stays open.
 */
async function paceIn({ db, learner }: Turn, courseKey: string): Promise<ClassPace | undefined> {
  const [pace] = await db.$queryRaw<ClassPace[]>`
    SELECT c.id, CASE WHEN p."removedAt" IS NULL THEN c."heldAt" END AS "heldAt", COALESCE(c.opened, '{}') AS opened
    FROM "Enrolment" e JOIN "Class" c ON c.id = e."classId" JOIN "Place" p ON p.id = c."placeId"
    WHERE e."learnerId" = ${learner.id} AND c."courseKey" = ${courseKey}
    ORDER BY p."removedAt" IS NULL DESC, e."joinedAt" DESC LIMIT 1`;
  return pace;
}

/** The items that are new, with the topics that they opened. */
export interface Earnings {
  earned: Item[];
  opened: Topic[];
}

/** A learner in a course: the one way in which her marks are read and added to. */
export class LearnerCourse {
  readonly key: string;
  readonly course: Course;
  readonly file: CourseEntry['file'];
  readonly progress: Progress;
  readonly #turn: Turn;
  readonly #pace: ClassPace | undefined;

  private constructor(turn: Turn, { key, course, file }: CourseEntry, marks: string[], pace?: ClassPace) {
    this.#pace = pace;
    this.#turn = turn;
    this.key = key;
    this.course = course;
    this.file = file;
    this.progress = new Progress(course, marks, turn.services.model !== null, pace);
  }

  /** Null when the course is no longer there. */
  static async load(turn: Turn, key: string): Promise<LearnerCourse | null> {
    const entry = await findCourse(turn, key);
    if (!entry) return null;
    const rows = await turn.db.mark.findMany({
      where: { learnerId: turn.learner.id, courseKey: key },
      select: { key: true },
    });
    const learnerCourse = new LearnerCourse(
      turn,
      entry,
      rows.map((row) => row.key),
      await paceIn(turn, key),
    );
    await learnerCourse.#mark([]);
    return learnerCourse;
  }

  /** In the course that she follows. If she follows none, one that fits her is chosen. */
  static async current(turn: Turn, { orAny = false } = {}): Promise<LearnerCourse | null> {
    const { study } = turn;
    const followed = study.courseKey === null ? null : await LearnerCourse.load(turn, study.courseKey);
    if (followed) return followed;
    const fitting = fittingCourse(turn, { orAny });
    return fitting && LearnerCourse.load(turn, fitting.key);
  }

  /** The class that sets her pace in this course. */
  get classId(): number | undefined {
    return this.#pace?.id;
  }

  /** The topic that she is working on. */
  get topic(): Topic {
    const { topics } = this.course;
    const { courseKey, topicId } = this.#turn.study;
    const open = topics.filter((topic) => this.progress.isOpen(topic));
    const chosen = courseKey === this.key ? open.find(({ id }) => id === topicId) : undefined;
    const unfinished = chosen && this.progress.score(this.progress.requiredItems(chosen)).percent < 100;
    return unfinished ? chosen : this.progress.frontier;
  }

  focusOn(topic: Topic): void {
    Object.assign(this.#turn.study, { courseKey: this.key, topicId: topic.id });
  }

  topicWithId(id: string): Topic | undefined {
    return this.course.topics.find((topic) => topic.id === id);
  }

  numberOf(topic: Topic): number {
    return this.course.topics.indexOf(topic) + 1;
  }

  gloss(gloss: Gloss, about?: string): string {
    return this.#turn.gloss(gloss, this.course.glossLanguage, about);
  }

  /** Marks the items whose prerequisites she has. */
  earn(topic: Topic, items: Item[]): Promise<Earnings> {
    return this.#mark(items.filter((item) => !this.progress.has(item) && this.progress.canEarn(item, topic)));
  }

  notePlayed(scenario: Scenario): Promise<Earnings> {
    return this.#mark([], [playedKey(scenario)]);
  }

  /** She has shown that she knows these topics. It opens those after them, and earns no points. */
  async passOver(topics: Topic[]): Promise<Topic[]> {
    return (await this.#mark([], topics.map(skippedKey))).opened;
  }

  openedLine(topic: Topic): Line {
    return this.#turn.t('course-opened', { number: this.numberOf(topic), title: bold(topic.title) });
  }

  announce(opened: Topic[]): void {
    this.#turn.reply.say(...opened.map((topic) => this.openedLine(topic)));
  }

  async #mark(items: Item[], otherKeys: string[] = []): Promise<Earnings> {
    const { db, learner, now } = this.#turn;
    const keys: string[] = [];
    const add = (added: string[]): void => {
      keys.push(...added);
      for (const key of added) this.progress.marks.add(key);
    };
    add([...items.map(keyOf), ...otherKeys]);
    const credited = this.progress.newlyCredited();
    add(credited.map(keyOf));
    const opened = this.progress.newlyOpen();
    add(opened.map(openKey));
    const data = keys.map((key) => ({
      learnerId: learner.id,
      courseKey: this.key,
      key,
      markedAt: now,
    }));
    if (data.length > 0) await db.mark.createMany({ data, skipDuplicates: true });
    // The class feature builds on courses, and so cannot be called from here.
    if (this.#pace && opened.length > 0)
      this.#turn.follow(
        run('class-arrived', JSON.stringify({ id: this.#pace.id, topics: opened.map(({ id }) => ({ id })) })),
      );
    return { earned: [...items, ...credited], opened };
  }
}
