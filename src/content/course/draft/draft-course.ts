import { foldName } from '../../../language/catalogue/names.ts';
import type { Model, ModelFailure, Task } from '../../../model/model.ts';
import { tidy } from '../read/parse/tree.ts';
import { slugOf, wordId } from '../schema.ts';
import { lessonsFrom, phrasesFrom, scenariosFrom } from './activities.ts';
import { DraftFilter, type TopicDraft, type WordDraft } from './draft-filter.ts';
import { type Brief, lessonsTask, type Outline, outlineTask, type Plan, scenesTask, vocabularyTask } from './tasks.ts';

export type CourseHeading = Pick<Outline, 'title' | 'description'>;

export interface DraftListener {
  /** `share` of the work is done, and `step` begins. */
  onProgress(share: number, step: string): void;
  /** Something was repaired, replaced or left out. */
  onNote(note: string): void;
  /** Called as soon as a topic is ready, so that a later failure cannot lose it. */
  onTopic(topic: TopicDraft, heading: CourseHeading): Promise<void>;
}

export interface DraftResult {
  /** Why the model stopped answering, if it did. */
  failure: ModelFailure | null;
  /** Titles that were planned and never written. */
  unwritten: string[];
}

const TRIES_PER_TASK = 2;
/** Topics that may be thrown away, and outlines that may bring nothing new, before the draft gives up. */
const MAX_SETBACKS = 4;
const STEPS_PER_TOPIC = 3;
const REMEMBERED_WORDS = 400;

/** Drafts a course topic by topic. Every topic that it hands over passes the course reader. */
export function draftCourse(model: Model, brief: Brief, listener: DraftListener): Promise<DraftResult> {
  return new Drafter(model, brief, listener).run();
}

class Drafter {
  readonly #topics: TopicDraft[] = [];
  readonly #planned: Plan[] = [];
  readonly #waiting: Plan[] = [];
  #heading: CourseHeading | undefined;
  #failure: ModelFailure | null = null;

  constructor(
    private readonly model: Model,
    private readonly brief: Brief,
    private readonly listener: DraftListener,
  ) {}

  async run(): Promise<DraftResult> {
    let setbacks = 0;
    while (this.#topics.length < this.brief.topics && setbacks < MAX_SETBACKS && !this.#isModelDown) {
      const [plan] = this.#waiting;
      const advanced = await (plan ? this.#write(plan) : this.#plan());
      if (!advanced) setbacks += 1;
      else if (plan) setbacks = 0;
    }
    return { failure: this.#failure, unwritten: this.#waiting.map(({ title }) => title) };
  }

  get #isModelDown(): boolean {
    return this.#failure === 'timeout' || this.#failure === 'unavailable';
  }

  async #plan(): Promise<boolean> {
    const count = this.brief.topics - this.#topics.length;
    const outline = await this.#ask(outlineTask(this.brief, count, this.#planned), 0, 'Planning topics');
    this.#heading ??= outline;
    for (const plan of outline?.topics.filter(({ title }) => title) ?? []) {
      if (this.#waiting.length === count) break;
      const twin = this.#planned.find((other) => areAlike(plan, other));
      if (twin) this.listener.onNote(`Replacing "${plan.title}": it is too like "${twin.title}".`);
      else for (const list of [this.#planned, this.#waiting]) list.push(plan);
    }
    return this.#waiting.length > 0;
  }

  async #write(plan: Plan): Promise<boolean> {
    const topic = await this.#draftTopic(plan);
    if (topic || !this.#isModelDown) this.#waiting.shift();
    if (!topic || !this.#heading) return false;
    this.#topics.push(topic);
    await this.listener.onTopic(topic, this.#heading);
    return true;
  }

  async #draftTopic(plan: Plan): Promise<TopicDraft | undefined> {
    const { title, place, objective } = plan;
    const report = (note: string): undefined => void this.listener.onNote(`${title}: ${note}`);
    const filter = new DraftFilter(report);
    const known = this.#topics.flatMap((topic) => textsOf(topic.words));

    const vocabulary = await this.#ask(
      vocabularyTask(this.brief, plan, known.slice(-REMEMBERED_WORDS)),
      0,
      `${title}: words`,
    );
    if (this.#isModelDown) return undefined;
    const words = distinct(await filter.words(vocabulary?.words ?? []));
    const texts = textsOf(words);
    if (!vocabulary || words.length === 0) return report('Replacing it: the model gave no usable words.');
    const twin = this.#topics.find((other) => mostlyAmong(texts, textsOf(other.words)));
    if (twin) return report(`Replacing it: most of its words are those of "${twin.title}".`);

    const id = this.#freeId(title);
    const activities = await phrasesFrom(vocabulary, id, filter);
    const grammarTaught = this.#topics
      .flatMap((topic) => topic.activities ?? [])
      .flatMap((activity) => (activity.kind === 'grammar' ? activity.title : []));
    const lessons = await this.#ask(
      lessonsTask(this.brief, plan, texts, grammarTaught),
      1,
      `${title}: dialog, grammar and texts`,
    );
    if (lessons) activities.push(...(await lessonsFrom(lessons, id, filter)));
    else report('It has no dialog, grammar or texts: the model gave none.');
    const scenes = await this.#ask(scenesTask(this.brief, plan, texts), 2, `${title}: scenarios`);
    if (scenes) activities.push(...(await scenariosFrom(scenes, id, filter)));
    else report('It has no scenarios: the model gave none.');
    return { id, title, place, objective, words, activities };
  }

  async #ask<Answer>(task: Task<Answer>, stepInTopic: number, step: string): Promise<Answer | undefined> {
    if (this.#isModelDown) return undefined;
    this.listener.onProgress((this.#topics.length + stepInTopic / STEPS_PER_TOPIC) / this.brief.topics, step);
    for (let tries = 0; tries < TRIES_PER_TASK; tries++) {
      const outcome = await this.model.run(task);
      this.#failure = outcome.ok ? null : outcome.failure;
      if (outcome.ok) return task.schema.parse(JSON.parse(JSON.stringify(outcome.answer, tidyText)));
    }
    return undefined;
  }

  #freeId(title: string): string {
    const slug = slugOf(title) || 'topic';
    let id = slug;
    for (let suffix = 2; this.#topics.some((topic) => topic.id === id); suffix++) id = `${slug}.${suffix}`;
    return id;
  }
}

/** Texts are compared as the reader will see them. */
function tidyText(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? tidy(value) : value;
}

function textsOf(words: WordDraft[] = []): string[] {
  return words.map(({ text }) => text);
}

function distinct(words: WordDraft[]): WordDraft[] {
  return [...new Map(words.map((word) => [wordId({ text: word.text }), word])).values()];
}

const ALIKE_TITLES = 0.75;
const ALIKE_OBJECTIVES = 0.9;
const SHARED_WORDS = 0.6;
const FEWEST_TELLING_WORDS = 3;

/** Whether two planned topics would teach the same thing. */
function areAlike(a: Plan, b: Plan): boolean {
  return (
    likeness(a.title, b.title) >= ALIKE_TITLES ||
    likeness(a.objective, b.objective) >= ALIKE_OBJECTIVES ||
    mostlyAmong(a.keywords, b.keywords)
  );
}

function mostlyAmong(words: string[], others: string[]): boolean {
  const own = new Set(words.map(foldName).filter(Boolean));
  return own.size >= FEWEST_TELLING_WORDS && sharedCount(own, new Set(others.map(foldName))) / own.size >= SHARED_WORDS;
}

/** Dice's coefficient over letter triples, which needs no spaces and ignores the order of words. */
function likeness(a: string, b: string): number {
  const [left, right] = [triples(a), triples(b)];
  return (2 * sharedCount(left, right)) / Math.max(1, left.size + right.size);
}

function triples(text: string): Set<string> {
  const letters = [...` ${foldName(text)} `];
  return new Set(letters.slice(2).map((_, index) => letters.slice(index, index + 3).join('')));
}

function sharedCount(a: Set<string>, b: Set<string>): number {
  return [...a].filter((member) => b.has(member)).length;
}
