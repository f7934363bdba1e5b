import { z } from 'zod';
import type { ListReading } from '../../../../content/course/from-list/read-list.ts';
import {
  glossLanguageOf,
  MAX_LIST_TOPICS,
  MAX_LIST_WORDS,
  otherSide,
  sideIn,
  topicsOf,
  withMeanings,
  withTopics,
  wordListSchema,
} from '../../../../content/course/from-list/word-list.ts';
import { readWordListInSandbox } from '../../../../content/course/jobs.ts';
import { COURSE_FORMAT, courseSchema, slugOf, type Topic } from '../../../../content/course/schema.ts';
import type { Upload } from '../../../../content/decks/read-deck.ts';
import { FileError } from '../../../../content/files/file-error.ts';
import { MAX_FILE_BYTES, megabytes } from '../../../../content/files/limits.ts';
import { LEVELS, type Level } from '../../../../language/levels.ts';
import { FileTooLarge } from '../../../../messages/adapter.ts';
import type { RemoteFile } from '../../../../messages/incoming.ts';
import { bold, type Line } from '../../../../messages/reply.ts';
import { type Choice, move, run } from '../../../core/action.ts';
import { defineActivity, endActivity, pauseActivity } from '../../../core/activity.ts';
import { dictionaryFor } from '../../../core/dictionaries.ts';
import { inRows } from '../../../core/draft.ts';
import { type Option, offerOptions, option, plainOptions } from '../../../core/prompt.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose, plainText } from '../../../core/wording/compose.ts';
import { languageIn, languageOptions, levelIn } from '../../articles/form.ts';
import { lessonFromFile } from '../../articles/lesson/form.ts';
import { labelOf } from '../../articles/views.ts';
import { ownCourse, saveOwnCourse } from '../../course/library/library.ts';
import { isCourseFile, receiveCourse } from '../../course/library/upload.ts';
import { sayFault } from '../../decks/report.ts';
import { offerDictionary } from '../../dictionaries/offer.ts';
import { type Credited, suggestionLines, suggestMeanings } from '../../review/lone-words.ts';
import { coursesFor } from './available.ts';

const SHOWN_TOPICS = 8;
const SHOWN_LEFT_OUT = 5;

const MOVES = { swap: ':swap', add: ':add', replace: ':replace', back: ':back', meanings: ':meanings' };

/** A list on its way to being a course. */
const draftSchema = z.object({
  list: wordListSchema,
  /** Null until she has said which it teaches. */
  language: z.string().nullable(),
  wordSide: z.literal([0, 1]),
});
type ListDraft = z.infer<typeof draftSchema>;

const swapped = (draft: ListDraft): ListDraft => ({ ...draft, wordSide: otherSide(draft.wordSide) });

const sayTooLong = (turn: Turn): void =>
  turn.reply.say(turn.t('class-list-too-long', { words: MAX_LIST_WORDS, topics: MAX_LIST_TOPICS }));

const back = (turn: Turn): Option => option(turn, 'button-articles-back', MOVES.back);

function askLanguage(turn: Turn, { list }: ListDraft): void {
  const likely = list.columns.map(({ named, likely }) => named ?? likely[0] ?? null);
  turn.reply.say(turn.t('class-list-language'));
  offerOptions(turn, languageOptions(turn, likely), back(turn));
}

function topicLine({ title, words: [word], words }: Topic, at: number): Line {
  const example =
    word && typeof word.gloss === 'string' ? [': ', bold(labelOf(word.text)), ` – ${labelOf(word.gloss)}`] : [];
  return compose(`${at + 1}. ${title} (${words.length})`, ...example);
}

/** The dictionary's meanings for the words that have none, in the language of the others. */
async function meaningsFor(turn: Turn, { list, wordSide }: ListDraft, language: string): Promise<Credited[]> {
  if (list.lone.length === 0) return [];
  const dictionary = await dictionaryFor(turn, language, glossLanguageOf(list, wordSide, turn.learner.native));
  return suggestMeanings(
    dictionary,
    list.lone.map(({ text }) => text),
  );
}

/** Shows what she would get. With `canAdd`, her class has a course of hers that the words could join. */
async function showDraft(turn: Turn, draft: ListDraft, language: string, canAdd: boolean): Promise<void> {
  const { list, wordSide } = draft;
  const offered = await meaningsFor(turn, draft, language);
  const take = turn.choice('button-lone-words', move(MOVES.meanings), { count: offered.length });
  const taking = offered.length > 0 ? [{ label: take.label, value: MOVES.meanings }] : [];
  const topics = topicsOf(list, wordSide);
  const words = topics.reduce((sum, topic) => sum + topic.words.length, 0);
  if (words === 0) {
    turn.reply.say(...suggestionLines(turn, offered), offered.length === 0 && turn.t('class-list-no-meanings'));
    const native = glossLanguageOf(list, wordSide, turn.learner.native);
    if ((await dictionaryFor(turn, language, native)).isEmpty) await offerDictionary(turn, { language, native });
    return offerOptions(turn, taking, back(turn));
  }
  const leftOut = list.leftOut.filter((line) => !offered.some(({ text }) => text === line));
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
  turn.reply.say(...suggestionLines(turn, offered));
  turn.reply.say(
    turn.t('class-list-sides', { language: turn.languageName(language) }),
    turn.t(canAdd ? 'class-list-add-or-replace' : 'class-list-level'),
  );
  const uses = canAdd
    ? [option(turn, 'button-class-list-add', MOVES.add), option(turn, 'button-class-list-replace', MOVES.replace)]
    : plainOptions(LEVELS);
  const choices = (options: Option[]): Choice[] => options.map(({ label, value }) => ({ label, action: move(value) }));
  turn.reply.offer(
    choices(taking),
    ...inRows(choices(uses)),
    choices([option(turn, 'button-deck-swap', MOVES.swap), back(turn)]),
  );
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
async function saveDraft(turn: Turn, { list, language, wordSide }: ListDraft, level: Level): Promise<string> {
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
async function addDraft(turn: Turn, { list, wordSide }: ListDraft, courseId: string): Promise<string | null> {
  const known = await ownCourse(turn, courseId);
  if (!known) return null;
  const topics = withTopics(known.course.topics, topicsOf(list, wordSide));
  if (topics.length <= MAX_LIST_TOPICS) return saveOwnCourse(turn, { ...known, course: { ...known.course, topics } });
  sayTooLong(turn);
  return null;
}

const CANCEL = ':cancel';

const pickingSchema = z.object({
  /** What to run, with the course's key after its arguments. */
  afterwards: z.object({ command: z.string(), args: z.string() }),
  /** The course of hers that the class follows now. */
  present: z.object({ id: z.string(), language: z.string(), level: z.enum(LEVELS) }).optional(),
  draft: draftSchema.optional(),
});
type Picking = z.infer<typeof pickingSchema>;

const withKey = ({ afterwards: { command, args } }: Picking, key: string): ReturnType<typeof run> =>
  run(command, `${args} ${key}`);

async function show(turn: Turn, picking: Picking): Promise<void> {
  const { draft, present } = picking;
  if (draft?.language) return showDraft(turn, draft, draft.language, present?.language === draft.language);
  if (draft) return askLanguage(turn, draft);
  turn.reply.say(turn.t(present ? 'class-pick-more' : 'class-pick-course'));
  turn.reply.say(turn.t('class-pick-list'));
  turn.reply.offer(
    ...(await coursesFor(turn)).map(({ key, title }) => [{ label: labelOf(title), action: withKey(picking, key) }]),
    [turn.choice('button-articles-cancel', move(CANCEL))],
  );
}

function proceed(turn: Turn, picking: Picking): Promise<void> {
  coursePicker.enter(turn, picking);
  return show(turn, picking);
}

async function keyOf(turn: Turn, draft: ListDraft, { present }: Picking, given: string): Promise<string | null> {
  if (present && given === MOVES.add) return addDraft(turn, draft, present.id);
  const level = given === MOVES.replace ? present?.level : levelIn(given);
  if (level) return saveDraft(turn, draft, level);
  turn.reply.say(turn.t('articles-not-understood'));
  return null;
}

async function answer(turn: Turn, picking: Picking, given: string): Promise<void> {
  const { draft } = picking;
  if (!draft) {
    endActivity(turn);
    return turn.follow(run('class'));
  }
  if (given === MOVES.back)
    return proceed(turn, { ...picking, draft: draft.language ? { ...draft, language: null } : undefined });
  if (given === MOVES.swap) return proceed(turn, { ...picking, draft: swapped(draft) });
  if (draft.language && given === MOVES.meanings) {
    const list = withMeanings(draft.list, draft.wordSide, await meaningsFor(turn, draft, draft.language));
    return proceed(turn, { ...picking, draft: { ...draft, list } });
  }
  if (draft.language) {
    if (topicsOf(draft.list, draft.wordSide).length === 0) return show(turn, picking);
    const key = await keyOf(turn, draft, picking, given);
    return key ? turn.follow(withKey(picking, key)) : undefined;
  }
  const language = languageIn(turn, given);
  if (!language) return turn.reply.say(turn.t('articles-not-understood'));
  return proceed(turn, { ...picking, draft: { ...draft, language, wordSide: sideIn(draft.list, language) } });
}

/** The list's language is not known yet, so any dictionary may have the meanings that it lacks. */
const hasDictionary = async ({ db }: Turn): Promise<boolean> => (await db.dictionary.count()) > 0;

async function readList({ learner }: Turn, upload: Upload, takesLoneWords: boolean): Promise<ListReading> {
  try {
    return await readWordListInSandbox(
      upload,
      [learner.native, ...(learner.target ? [learner.target] : [])],
      takesLoneWords,
    );
  } catch (error) {
    if (error instanceof FileError) return { fault: { code: 'too-complex' } };
    throw error;
  }
}

async function takeList(turn: Turn, picking: Picking, list: NonNullable<ListReading>): Promise<void> {
  if (list === 'too-long') return sayTooLong(turn);
  if ('fault' in list) return sayFault(turn, list.fault);
  const language = picking.present?.language ?? null;
  return proceed(turn, { ...picking, draft: { list, language, wordSide: language ? sideIn(list, language) : 0 } });
}

/** While she is asked for a class's course, a list is that course and not cards of her own. */
export const coursePicker = defineActivity<Picking>({
  name: 'class-course',
  state: pickingSchema,
  resumable: false,
  takesLongText: true,
  show,
  move: answer,
  async hear(turn, picking, text) {
    if (picking.draft && !text.includes('\n')) return answer(turn, picking, text);
    const upload = { name: `${plainText(turn.t('class-list-title'))}.txt`, bytes: Buffer.from(text) };
    const takesLoneWords = await hasDictionary(turn);
    const list = turn.detour('typed word list', () => readList(turn, upload, takesLoneWords));
    return list ? takeList(turn, picking, list) : turn.reply.say(turn.t('articles-not-understood'));
  },
});

export function askForCourse(turn: Turn, picking: Omit<Picking, 'draft'>): Promise<void> {
  pauseActivity(turn);
  return proceed(turn, picking);
}

export function stopAskingForCourse(turn: Turn): void {
  if (coursePicker.current(turn)) endActivity(turn);
}

export async function receiveClassCourse(turn: Turn, file: RemoteFile): Promise<boolean> {
  const picking = coursePicker.current(turn);
  if (!picking) return false;
  if (isCourseFile(file)) {
    await receiveCourse(turn, file);
    // A file without faults has become her course, and has ended the question.
    const key = coursePicker.current(turn) ? null : turn.study.courseKey;
    if (key) turn.follow(withKey(picking, key));
    return true;
  }
  const takesLoneWords = await hasDictionary(turn);
  const list = turn.detour(`word list ${file.ref}`, () =>
    turn.adapter.download(file, MAX_FILE_BYTES).then(
      (bytes) => readList(turn, { name: file.name, bytes }, takesLoneWords),
      (error) => ({ unfetched: error instanceof FileTooLarge ? 'too-large' : 'not-fetched' }),
    ),
  );
  if (!list) {
    turn.reply.say(turn.t('class-list-none'));
    turn.reply.alsoOffer(turn.choice('button-class-list-lesson', lessonFromFile.with(file)));
  } else if (typeof list === 'object' && 'unfetched' in list)
    turn.reply.say(turn.t(`deck-${list.unfetched}`, { size: megabytes(MAX_FILE_BYTES) }));
  else await takeList(turn, picking, list);
  return true;
}
