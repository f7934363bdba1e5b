import { GAP } from '../../language/corrections/gap.ts';
import { findWords } from '../../language/find-words/find-words.ts';
import type { Exercise } from '../exercises/schema.ts';
import { type Activity, type Course, type Topic, type Word, wordId } from './schema.ts';

function inExercise(exercise: Exercise): string[] {
  switch (exercise.type) {
    case 'flashcard':
      return [exercise.back];
    case 'choice':
      return [exercise.question, ...exercise.options];
    case 'true-false':
      return [exercise.statement];
    case 'blank':
      return [exercise.sentence.replace(GAP, () => exercise.answer)];
    case 'matching':
      return exercise.pairs.map(({ right }) => right);
    case 'order':
      return [exercise.sentence];
    case 'short-answer':
      return [exercise.question, exercise.answer];
    case 'table':
      return exercise.rows.map(({ label, answer }) => `${label} ${answer}`);
    case 'roulette':
      return exercise.prompts.flatMap(({ question, example }) => [question, example]);
    case 'dialog':
      return exercise.lines.map(({ text }) => text);
    case 'listening':
      return [exercise.text, ...exercise.questions.flatMap(inExercise)];
    case 'video':
      return exercise.questions.flatMap(inExercise);
    case 'describe':
      return [exercise.example, ...exercise.keywords];
  }
}

function inActivity(activity: Activity): string[] {
  if (activity.kind === 'phrase') return [activity.text];
  if (activity.kind === 'scenario') return activity.script.map(({ text }) => text);
  const asked = activity.exercises.flatMap(inExercise);
  if (activity.kind === 'grammar') return [...activity.examples.map(({ text }) => text), ...asked];
  if (activity.kind === 'dialog') return [...activity.lines.map(({ text }) => text), ...asked];
  return [activity.text, ...asked];
}

/** All that a learner reads or writes in the language of the course when she does an activity. */
function languageIn(activity: Activity): string {
  return inActivity(activity).join('.\n');
}

export const ITEM_KINDS = ['discovery', 'mastery', 'phrase', 'dialog', 'audio', 'text', 'image', 'grammar'] as const;
type ItemKind = (typeof ITEM_KINDS)[number];

/** One thing in a topic that earns points. The id is a word's or an activity's. */
export interface Item {
  kind: ItemKind;
  id: string;
}

/** The topic that an item belongs to, and the language that it teaches. */
export interface Setting {
  topic: Topic;
  language: string;
}

interface ItemRules {
  /** Whether the topic has such an item. */
  validate(id: string, topic: Topic): boolean;
  /** The key under which it is stored once done. It must never change. */
  serialise(id: string): string;
  points: number;
  prerequisites(id: string, setting: Setting): Item[];
}

export const discoveryOf = (word: Word): Item => ({ kind: 'discovery', id: wordId(word) });
export const masteryOf = (word: Word): Item => ({ kind: 'mastery', id: wordId(word) });
export const itemOf = ({ kind, id }: Activity): Item => ({ kind: kind === 'scenario' ? 'dialog' : kind, id });

const usedWords = new WeakMap<Activity, Word[]>();

/** The topic's words that an activity really uses, in the order in which it uses them. */
export function wordsUsedBy(activity: Activity, { topic, language }: Setting): Word[] {
  const words = usedWords.get(activity) ?? findWords(languageIn(activity), topic.words, language);
  usedWords.set(activity, words);
  return words;
}

const hasWord = (id: string, topic: Topic): boolean => topic.words.some((word) => wordId(word) === id);

function activityRules(kind: ItemKind, points: number, need: (word: Word) => Item): ItemRules {
  const find = (id: string, topic: Topic): Activity | undefined =>
    topic.activities.find((activity) => activity.id === id && itemOf(activity).kind === kind);
  return {
    validate: (id, topic) => find(id, topic) !== undefined,
    // Without the kind, so that a text that becomes an audio in a new version of the course stays done.
    serialise: (id) => `done:${id}`,
    points,
    prerequisites(id, setting) {
      const activity = find(id, setting.topic);
      return activity ? wordsUsedBy(activity, setting).map(need) : [];
    },
  };
}

const RULES: Record<ItemKind, ItemRules> = {
  discovery: { validate: hasWord, serialise: (id) => `discovered:${id}`, points: 1, prerequisites: () => [] },
  mastery: {
    validate: hasWord,
    serialise: (id) => `mastered:${id}`,
    points: 1,
    prerequisites: (id) => [{ kind: 'discovery', id }],
  },
  phrase: activityRules('phrase', 6, masteryOf),
  dialog: activityRules('dialog', 12, masteryOf),
  audio: activityRules('audio', 12, masteryOf),
  text: activityRules('text', 15, masteryOf),
  image: activityRules('image', 6, discoveryOf),
  grammar: activityRules('grammar', 6, discoveryOf),
};

export const isValid = ({ kind, id }: Item, topic: Topic): boolean => RULES[kind].validate(id, topic);
export const keyOf = ({ kind, id }: Item): string => RULES[kind].serialise(id);
const pointsOf = ({ kind }: Item): number => RULES[kind].points;
export const prerequisitesOf = ({ kind, id }: Item, setting: Setting): Item[] => RULES[kind].prerequisites(id, setting);

export function itemsOf(topic: Topic): Item[] {
  return [...topic.words.map(discoveryOf), ...topic.words.map(masteryOf), ...topic.activities.map(itemOf)];
}

export const sumPoints = (items: Item[]): number => items.reduce((sum, item) => sum + pointsOf(item), 0);
export const topicPoints = (topic: Topic): number => sumPoints(itemsOf(topic));
export const coursePoints = (course: Course): number => sumPoints(course.topics.flatMap(itemsOf));
