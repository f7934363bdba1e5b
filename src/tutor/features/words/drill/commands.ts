import type { Topic } from '../../../../content/course/schema.ts';
import { wordKey } from '../../../../language/same-word.ts';
import { searchKey } from '../../../../language/search.ts';
import { drillTask } from '../../../../language/tasks/words.ts';
import { bold } from '../../../../messages/reply.ts';
import { shuffled } from '../../../../support/random.ts';
import { type Choice, run } from '../../../core/action.ts';
import type { Command } from '../../../core/command.ts';
import { inRows } from '../../../core/draft.ts';
import { askFor, cancelChoice, dropPrompt } from '../../../core/prompt.ts';
import { isFiller, means } from '../../../core/small-talk.ts';
import { hers, nextChoice, type Turn } from '../../../core/turn.ts';
import { plainText } from '../../../core/wording/compose.ts';
import { cardKey } from '../../../memory/cards.ts';
import { LearnerCourse } from '../../course/learner-course.ts';
import { DRILL_COURSE } from '../buttons.ts';
import { pairOf, retryChoice, sayNoModel } from '../parts.ts';
import { startDrill } from './session.ts';

const DRILL_WORDS = 5;
const MAX_TOPIC_CHARACTERS = 100;
/** The model is told of her newest words only. Code weeds out the rest. */
const WORDS_TOLD = 150;
const TOPICS_OFFERED = 4;

/** Those that she has no card for, each once. */
async function newToHer<Entry extends { text: string }>(turn: Turn, entries: Entry[]): Promise<Entry[]> {
  const { language } = turn.study;
  const keyed = entries.map((entry) => ({
    entry,
    word: wordKey(entry.text, language),
    key: cardKey('word', entry.text, language),
  }));
  const cards = await turn.db.card.findMany({
    where: {
      ...hers(turn),
      OR: [{ word: { in: keyed.map(({ word }) => word) } }, { key: { in: keyed.map(({ key }) => key) } }],
    },
    select: { word: true, key: true },
  });
  const had = new Set(cards.flatMap(({ word, key }) => [word, key]));
  return keyed.filter(({ word, key }) => !had.has(key) && !had.has(word) && had.add(word)).map(({ entry }) => entry);
}

/** The open topics of her course, the latest first, each with only the words that are new to her. */
async function courseTopics(turn: Turn): Promise<{ learnerCourse: LearnerCourse; topic: Topic }[]> {
  const learnerCourse = await LearnerCourse.current(turn, { orAny: true });
  if (!learnerCourse) return [];
  const open = learnerCourse.course.topics.filter((topic) => learnerCourse.progress.isOpen(topic));
  const fresh = new Set(
    await newToHer(
      turn,
      open.flatMap(({ words }) => words),
    ),
  );
  return open
    .map((topic) => ({ learnerCourse, topic: { ...topic, words: topic.words.filter((word) => fresh.has(word)) } }))
    .filter(({ topic }) => topic.words.length > 0)
    .reverse();
}

const topicIdeas = (turn: Turn): string[] =>
  shuffled(plainText(turn.t('drill-ideas')).split(/\s*[,，、،]\s*/), turn.random);

async function offerTopics(
  turn: Turn,
  { withModel, retry = false }: { withModel: boolean; retry?: Choice | false },
): Promise<void> {
  const fromCourse = (await courseTopics(turn))
    .slice(0, withModel ? 1 : TOPICS_OFFERED)
    .map(({ topic }) => [{ label: `📘 ${topic.title}`, action: DRILL_COURSE.action(turn, { topicId: topic.id }) }]);
  if (!withModel) {
    turn.reply.say(turn.t(fromCourse.length > 0 ? 'drill-from-course' : 'drill-course-spent'));
    return turn.reply.offer([retry], ...fromCourse, [nextChoice(turn)]);
  }
  const ideas = topicIdeas(turn)
    .slice(0, TOPICS_OFFERED)
    .map((idea) => ({ label: idea, action: run('drill', idea) }));
  askFor(turn, turn.t('drill-which'), { command: 'drill' }, ...fromCourse, ...inRows(ideas), [cancelChoice(turn)]);
}

async function drillCourse(turn: Turn, isWanted: (topic: Topic) => boolean): Promise<boolean> {
  const found = (await courseTopics(turn)).find(({ topic }) => isWanted(topic));
  if (!found) return false;
  const { learnerCourse, topic } = found;
  const words = topic.words.slice(0, DRILL_WORDS).map(({ text, gloss, example = '', accept }) => ({
    word: text,
    meaning: learnerCourse.gloss(gloss, text),
    example,
    accept,
  }));
  startDrill(turn, topic.title, words, DRILL_COURSE.action(turn, { topicId: topic.id }));
  return true;
}

async function drillOn(turn: Turn, topic: string): Promise<void> {
  const recent = await turn.db.card.findMany({
    where: { ...hers(turn), word: { not: null } },
    orderBy: { id: 'desc' },
    take: WORDS_TOLD,
    select: { word: true },
  });
  const wanted = { topic, level: turn.level, she_has: recent.flatMap(({ word }) => word ?? []) };
  const outcome = turn.guided ? undefined : turn.ask(drillTask(pairOf(turn), wanted));
  if (!outcome?.ok) {
    if (await drillCourse(turn, ({ id, title }) => searchKey(`${id} ${title}`).includes(searchKey(topic)))) return;
    sayNoModel(turn, outcome?.failure);
    return offerTopics(turn, { withModel: false, retry: retryChoice(turn, run('drill', topic)) });
  }
  const fresh = await newToHer(
    turn,
    outcome.answer.words.map((entry) => ({ text: entry.word, entry })),
  );
  const words = fresh.slice(0, DRILL_WORDS).map(({ entry }) => ({ ...entry, accept: [] }));
  if (words.length > 0) return startDrill(turn, topic, words, run('drill', topic));
  turn.reply.say(turn.t('drill-nothing-new', { topic: bold(topic) }));
  return offerTopics(turn, { withModel: true });
}

const drillCommand: Command = {
  name: 'drill',
  section: 'words',
  run(turn, topic) {
    dropPrompt(turn);
    if (topic.length > MAX_TOPIC_CHARACTERS) turn.reply.say(turn.t('words-too-long', { limit: MAX_TOPIC_CHARACTERS }));
    else if (topic && (isFiller(turn, topic) || means(turn, topic, 'dont-know')))
      return drillOn(turn, topicIdeas(turn)[0] ?? topic);
    else if (topic) return drillOn(turn, topic);
    return offerTopics(turn, { withModel: !turn.guided });
  },
};

const drillCourseCommand = DRILL_COURSE.handledBy(async (turn, { topicId }) => {
  if (!(await drillCourse(turn, ({ id }) => id === topicId))) await offerTopics(turn, { withModel: !turn.guided });
});

export const drillCommands = [drillCommand, drillCourseCommand];
