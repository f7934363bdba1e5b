import { z } from 'zod';
import { wordKey } from '../../../../language/same-word.ts';
import { bold, italic, type Line } from '../../../../messages/reply.ts';
import { wholeText } from '../../../../pipeline/item.ts';
import { exercisesOf, questionsOn } from '../../../../pipeline/teaching/adapted-material.ts';
import { type GlossedWord, glossaryOf, glossaryOfWords } from '../../../../pipeline/teaching/glossary.ts';
import { excerptOf } from '../../../../support/text.ts';
import type { Action, Choice } from '../../../core/action.ts';
import { type Activity, defineActivity, pauseActivity } from '../../../core/activity.ts';
import type { Button } from '../../../core/command.ts';
import { dictionaryOf } from '../../../core/dictionaries.ts';
import { inRows } from '../../../core/draft.ts';
import { mentionFailure } from '../../../core/guided.ts';
import { readOut } from '../../../core/media.ts';
import { means } from '../../../core/small-talk.ts';
import { nextChoice, type Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { clipSummary } from '../../conversation/context.ts';
import { stageFrom } from '../../conversation/invent.ts';
import { conversation, enterScene } from '../../conversation/scene.ts';
import { audienceOf, cueFrom, sceneTask } from '../../conversation/tasks.ts';
import { teachingInTurn } from '../contexts.ts';
import { factsLine, meaningsLine, titleLine } from '../views.ts';
import { type Bookmark, bookmarkOf, bookmarkSchema, type OpenArticle, onArticle } from './bookmark.ts';
import { hearBesidePage, lookUpOnPage } from './look-up.ts';
import { pagesOf, readingPractice } from './pages.ts';
import { contextOf, saveWord, vocabularyOf } from './vocabulary.ts';

const MAX_NEW_WORDS = 8;
const EXERCISES_OF_A_TYPE = 3;
const GIST_CHARACTERS = 600;
const MAX_GOALS = 3;

function laterSteps(turn: Turn, article: OpenArticle): (Choice | false)[] {
  const bookmark = bookmarkOf(article);
  const hasExercises = article.exercises.length > 0;
  return [
    hasExercises && turn.choice('button-exercises', practise.with(bookmark)),
    !turn.guided && turn.choice('button-discuss', discuss.with(bookmark)),
    !hasExercises && nextChoice(turn),
  ];
}

const placeSchema = bookmarkSchema.extend({ page: z.int(), pages: z.int(), hasExercises: z.boolean() });
type Place = z.infer<typeof placeSchema>;

/** The next page or what follows the last, and then the page that her look-ups have pushed off the screen. */
function wayBack(turn: Turn, { page, pages, hasExercises, ...bookmark }: Place): [Choice, Choice] {
  const afterwards = hasExercises ? turn.choice('button-exercises', practise.with(bookmark)) : nextChoice(turn);
  const again = turn.choice('button-page-again', readPage.with({ ...bookmark, page }));
  if (page + 1 >= pages) return [again, afterwards];
  return [
    turn.choice('button-read-on', readPage.with({ ...bookmark, page: page + 1 }), { page: page + 2, pages }),
    again,
  ];
}

const showAgain = (turn: Turn, { id, postId, level, page }: Place): void =>
  turn.follow(readPage.with({ id, postId, level, page }));

/** She has a page before her, so a word that she types is one that she wants to know. */
export const reading: Activity<Place> = defineActivity({
  name: 'reading',
  state: placeSchema,
  resumable: false,
  endless: () => true,
  wayBack,
  show: showAgain,
  move: showAgain,
  async hear(turn, place, text) {
    if (await lookUpOnPage(turn, place, text)) return;
    if (!means(turn, text, 'go-on')) return hearBesidePage(turn, text);
    const [first, second] = wayBack(turn, place);
    turn.follow((place.page + 1 < place.pages ? first : second).action);
  },
});

const readPage: Button<Bookmark & { page: number }> = onArticle(
  'article-page',
  bookmarkSchema.extend({ page: z.int() }),
  async (turn, article, { page }) => {
    const { db, learner, now, reply } = turn;
    const pages = pagesOf(await wholeText(db, article));
    const bookmark = bookmarkOf(article);
    pauseActivity(turn);
    const shown = Math.min(page, pages.length - 1);
    reading.enter(turn, { ...bookmark, page: shown, pages: pages.length, hasExercises: article.exercises.length > 0 });
    if (page === 0) {
      const data = { learnerId: learner.id, materialId: article.id, openedAt: now };
      await db.reading.createMany({ data, skipDuplicates: true });
      const percent = (await vocabularyOf(turn)).percentOf(article.text);
      reply.say(
        titleLine(article),
        factsLine(turn, article),
        turn.t('reading-known', { percent }),
        article.adaptedTo && turn.t('reading-adapted', { level: article.adaptedTo }),
      );
    }
    reply.say(pages[shown]);
    const knowsWords = page === 0 && (!turn.guided || !(await dictionaryOf(turn)).isEmpty);
    reply.say(knowsWords && turn.t('reading-type-a-word'));
    const next = { page: page + 2, pages: pages.length };
    const isLast = next.page > next.pages;
    reply.offer(
      [
        !isLast && turn.choice('button-read-on', readPage.with({ ...bookmark, page: page + 1 }), next),
        turn.choice('button-new-words', showWords.with(bookmark)),
      ],
      isLast ? laterSteps(turn, article) : [],
      [
        article.adaptedTo !== null &&
          turn.choice('button-original', readPage.with({ ...bookmark, level: null, page: 0 })),
      ],
    );
  },
);

function readOn(turn: Turn, { id }: OpenArticle): Choice | false {
  const place = reading.current(turn);
  return place?.id === id && place.page + 1 < place.pages && wayBack(turn, place)[0];
}

function wordLine(turn: Turn, word: GlossedWord): Line {
  if (word.gloss) return compose('• ', bold(word.word), ' – ', word.gloss);
  const { before, after } = contextOf(word, turn.study.language);
  return compose('• ', bold(word.word), ': ', italic(before + word.form + after));
}

/** Adds the words in `take` to her cards, and offers the rest. */
const showWords: Button<Bookmark & { take?: string[] }> = onArticle(
  'article-words',
  bookmarkSchema.extend({ take: z.array(z.string()).optional() }),
  async (turn, article, { take }) => {
    const { hasCardFor } = await vocabularyOf(turn);
    const [teaching, { native }] = [teachingInTurn(turn), turn.learner];
    const glossary = await glossaryOf(teaching, article, native);
    const fresh = glossary.slice(0, MAX_NEW_WORDS).filter((word) => !hasCardFor(word));
    // Since the button was sent, a dictionary may have given a word its article, or put another in its place.
    const keyOf = (word: string): string => wordKey(word, turn.study.language);
    const dropped = take?.filter((word) => !glossary.some((each) => keyOf(each.word) === keyOf(word))) ?? [];
    const former = dropped.length > 0 ? await glossaryOfWords(teaching, article, dropped, native) : [];
    const taken = [...glossary, ...former].filter(
      (each) => take?.some((word) => keyOf(word) === keyOf(each.word)) && !hasCardFor(each),
    );
    const left = fresh.filter((word) => !taken.includes(word));
    for (const word of taken) await saveWord(turn, word);

    if (taken.length > 0) turn.reply.say(turn.t('reading-words-added', { count: taken.length }));
    else if (left.length === 0) turn.reply.say(turn.t('reading-no-new-words'));
    else
      turn.reply.say(
        turn.t('reading-new-words'),
        ...left.map((word) => wordLine(turn, word)),
        meaningsLine(turn, left),
      );
    const words = left.map(({ word }) => word);
    const taking = (chosen: string[]): Action => showWords.with({ ...bookmarkOf(article), take: chosen });
    turn.reply.offer(
      [words.length > 1 && turn.choice('button-add-words', taking(words), { count: words.length })],
      ...inRows(words.map((word) => ({ label: `+ ${word}`, action: taking([word]) }))),
      [readOn(turn, article)],
      laterSteps(turn, article),
    );
  },
);

const practise: Button<Bookmark> = onArticle('article-exercises', bookmarkSchema, async (turn, article) => {
  const fewOfEach = (await exercisesOf(teachingInTurn(turn), article)).filter(
    ({ type }, at, all) => all.slice(0, at).filter((other) => other.type === type).length < EXERCISES_OF_A_TYPE,
  );
  const exercises = [...(await questionsOn(teachingInTurn(turn), article, turn.level)), ...fewOfEach];
  pauseActivity(turn);
  await readingPractice.start(
    turn,
    { intro: [], exercises, glossLanguage: turn.learner.native },
    { subject: `material:${article.id}`, discussion: discuss.with(bookmarkOf(article)) },
  );
});

const discuss: Button<Bookmark> = onArticle('article-discussion', bookmarkSchema, async (turn, article) => {
  const opening = excerptOf(article.text, GIST_CHARACTERS);
  const gist = `${article.title}\n${opening}`;
  const outcome = turn.ask(sceneTask(audienceOf(turn), `two people discuss an article that both have read: ${gist}`));
  if (!outcome.ok) {
    mentionFailure(turn, outcome.failure);
    const retry = turn.choice('button-retry', discuss.with(bookmarkOf(article)));
    return turn.reply.offer([retry, nextChoice(turn)]);
  }
  const character = `You have both read “${article.title}”. ${outcome.answer.character}`;
  const stage = { ...stageFrom(outcome.answer, MAX_GOALS), character };
  pauseActivity(turn);
  enterScene(turn, stage, cueFrom(outcome.answer));
  await readOut(turn, outcome.answer.reply);
  // The summary is what the model is told again with each message.
  const talk = conversation.current(turn);
  if (talk) conversation.update(turn, { ...talk, summary: clipSummary(`The article begins: ${opening}`) });
});

/** Opens some material at her level, as a post or else as the library has it. Offer it only to those who may read it. */
export const openMaterial = (id: number, postId?: number): Action => readPage.with({ id, postId, page: 0 });

export const STUDY_BUTTONS = [readPage, showWords, practise, discuss];
