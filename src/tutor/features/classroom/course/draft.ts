import { z } from 'zod';
import {
  glossLanguageOf,
  MAX_LIST_TOPICS,
  MAX_LIST_WORDS,
  otherSide,
  topicsOf,
  withTopics,
  wordListSchema,
} from '../../../../content/course/from-list/word-list.ts';
import { COURSE_FORMAT, courseSchema, slugOf, type Topic } from '../../../../content/course/schema.ts';
import { LEVELS, type Level } from '../../../../language/levels.ts';
import { bold, type Line } from '../../../../messages/reply.ts';
import { type Option, offerOptions, option, plainOptions } from '../../../core/prompt.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { languageOptions } from '../../articles/form.ts';
import { labelOf } from '../../articles/views.ts';
import { ownCourse, saveOwnCourse } from '../../course/library/library.ts';

const SHOWN_TOPICS = 8;
const SHOWN_LEFT_OUT = 5;

export const MOVES = { swap: ':swap', add: ':add', replace: ':replace', back: ':back' };

/** A list on its way to being a course. */
export const draftSchema = z.object({
  list: wordListSchema,
  /** Null until she has said which it teaches. */
  language: z.string().nullable(),
  wordSide: z.literal([0, 1]),
});
export type ListDraft = z.infer<typeof draftSchema>;

export const swapped = (draft: ListDraft): ListDraft => ({ ...draft, wordSide: otherSide(draft.wordSide) });

export const sayTooLong = (turn: Turn): void =>
  turn.reply.say(turn.t('class-list-too-long', { words: MAX_LIST_WORDS, topics: MAX_LIST_TOPICS }));

const back = (turn: Turn): Option => option(turn, 'button-articles-back', MOVES.back);

export function askLanguage(turn: Turn, { list }: ListDraft): void {
  const likely = list.columns.map(({ named, likely }) => named ?? likely[0] ?? null);
  turn.reply.say(turn.t('class-list-language'));
  offerOptions(turn, languageOptions(turn, likely), back(turn));
}

function topicLine({ title, words: [word], words }: Topic, at: number): Line {
  const example =
    word && typeof word.gloss === 'string' ? [': ', bold(labelOf(word.text)), ` – ${labelOf(word.gloss)}`] : [];
  return compose(`${at + 1}. ${title} (${words.length})`, ...example);
}

/** Shows what she would get. With `canAdd`, her class has a course of hers that the words could join. */
export function showDraft(turn: Turn, { list, wordSide }: ListDraft, language: string, canAdd: boolean): void {
  const topics = topicsOf(list, wordSide);
  const words = topics.reduce((sum, topic) => sum + topic.words.length, 0);
  const { leftOut } = list;
  const lines = leftOut.slice(0, SHOWN_LEFT_OUT).join(' · ') + (leftOut.length > SHOWN_LEFT_OUT ? ' …' : '');
  turn.reply.say(
    turn.t('class-list-read', { title: bold(list.title), words, topics: topics.length }),
    ...topics.slice(0, SHOWN_TOPICS).map(topicLine),
    topics.length > SHOWN_TOPICS && turn.t('course-more', { count: topics.length - SHOWN_TOPICS }),
  );
  turn.reply.say(
    leftOut.length > 0 && turn.t('class-list-left-out', { lines }),
    list.guessedEncoding && turn.t('deck-guessed-encoding'),
  );
  turn.reply.say(
    turn.t('class-list-sides', { language: turn.languageName(language) }),
    turn.t(canAdd ? 'class-list-add-or-replace' : 'class-list-level'),
  );
  const uses = canAdd
    ? [option(turn, 'button-class-list-add', MOVES.add), option(turn, 'button-class-list-replace', MOVES.replace)]
    : plainOptions(LEVELS);
  offerOptions(turn, uses, option(turn, 'button-deck-swap', MOVES.swap), back(turn));
}

/** Two lists may have one title, and another class may follow the first. */
async function unusedName({ db, learner }: Turn, title: string): Promise<{ id: string; title: string }> {
  const own = await db.ownCourse.findMany({ where: { learnerId: learner.id }, select: { courseId: true } });
  for (let nth = 1; ; nth++) {
    const id = `list-${nth}-${slugOf(title)}`;
    if (!own.some(({ courseId }) => courseId === id)) return { id, title: nth === 1 ? title : `${title} (${nth})` };
  }
}

/** Stores the list as a new course of hers, and returns its key. */
export async function saveDraft(turn: Turn, { list, language, wordSide }: ListDraft, level: Level): Promise<string> {
  const course = courseSchema.parse({
    format: COURSE_FORMAT,
    ...(await unusedName(turn, list.title)),
    language,
    glossLanguage: glossLanguageOf(list, wordSide, turn.learner.native),
    level,
    topics: topicsOf(list, wordSide),
  });
  return saveOwnCourse(turn, { course, media: new Map() });
}

/** Puts the list's words in a course of hers, and returns its key. Null when they do not fit, and she has been told so. */
export async function addDraft(turn: Turn, { list, wordSide }: ListDraft, courseId: string): Promise<string | null> {
  const known = await ownCourse(turn, courseId);
  if (!known) return null;
  const topics = withTopics(known.course.topics, topicsOf(list, wordSide));
  if (topics.length <= MAX_LIST_TOPICS) return saveOwnCourse(turn, { ...known, course: { ...known.course, topics } });
  sayTooLong(turn);
  return null;
}
