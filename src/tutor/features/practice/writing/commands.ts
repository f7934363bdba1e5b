import { LEVELS, type Level } from '../../../../language/levels.ts';
import { wordsIn } from '../../../../language/words.ts';
import { bold } from '../../../../messages/reply.ts';
import { run } from '../../../core/action.ts';
import type { Command } from '../../../core/command.ts';
import { inRows } from '../../../core/draft.ts';
import { nextChoice, type Turn } from '../../../core/turn.ts';
import { plainText } from '../../../core/wording/compose.ts';
import type { Prompt } from '../../../memory/repeats.ts';
import { newRound } from '../round.ts';
import { askedBefore, BUNDLED_TOPICS, bundledPrompts, bundledTopicOf, modelPrompts } from './prompts.ts';
import { startWriting } from './writing.ts';

/** What follows the command is a topic, unless it is as long as this or ends like a sentence. */
const LEAST_TEXT_WORDS = 9;
const LEAST_SENTENCE_WORDS = 3;

function isText(args: string, language: string): boolean {
  const words = wordsIn(args, language).length;
  return /\p{L}/u.test(args) && words >= (/[.!。！]$/.test(args) ? LEAST_SENTENCE_WORDS : LEAST_TEXT_WORDS);
}

async function ideas(turn: Turn): Promise<Prompt[]> {
  const { level } = turn;
  const earlier = await askedBefore(turn, 'write');
  const made = await modelPrompts(turn, 'write', { topic: null, level }, earlier);
  if (made?.length) return made;
  const fresh = bundledPrompts(turn, ['write'], level, earlier);
  // A writing prompt may be offered again, unlike a question.
  return fresh.length > 0 ? fresh : bundledPrompts(turn, ['write'], level, []);
}

export const writeCommand: Command = {
  name: 'write',
  section: 'practice',
  async run(turn, args) {
    const round = newRound(1, run('write'));
    if (isText(args, turn.study.language)) return startWriting(turn, round, [], args);
    const prompts = /\p{L}/u.test(args) ? [{ text: args, translation: null, gist: null }] : await ideas(turn);
    const queue = prompts.map((prompt) => ({ ...prompt, kind: 'write' as const }));
    return startWriting(turn, round, queue);
  },
};

const ROUND_QUESTIONS = 5;
const MAX_TOPIC_CHARACTERS = 100;
const LEVEL = /(?<![\p{L}\p{N}])[abc][12](?![\p{L}\p{N}])/iu;

/** "travel B1", "b1 travel", or either alone. */
function orderIn(args: string, usual: Level): { topic: string | null; level: Level } {
  const named = LEVEL.exec(args)?.[0].toUpperCase();
  const topic = args
    .replace(LEVEL, ' ')
    .replace(/[\s,]+/g, ' ')
    .trim();
  return { topic: /\p{L}/u.test(topic) ? topic : null, level: LEVELS.find((level) => level === named) ?? usual };
}

/** Says why there are no questions, and offers the bundled topics that still have some. */
function offerTopics(turn: Turn, reason: string, level: Level, earlier: Prompt[]): void {
  const topics = BUNDLED_TOPICS.filter((topic) => bundledPrompts(turn, [topic], level, earlier).length > 0);
  turn.reply.say(turn.t(topics.length > 0 || !turn.guided ? reason : 'practice-questions-used-up'));
  const choices = topics.map((topic) => {
    const label = plainText(turn.t(`prompt-topic-${topic}`));
    return { label, action: run('questions', `${label} ${level}`) };
  });
  turn.reply.offer(...inRows(choices), [turn.choice('button-write', run('write')), nextChoice(turn)]);
}

export const questionsCommand: Command = {
  name: 'questions',
  section: 'practice',
  async run(turn, args) {
    if (args.length > MAX_TOPIC_CHARACTERS)
      return turn.reply.say(turn.t('practice-topic-too-long', { limit: MAX_TOPIC_CHARACTERS }));
    const { topic, level } = orderIn(args, turn.level);
    const earlier = await askedBefore(turn, 'question');
    const made = await modelPrompts(turn, 'question', { topic, level }, earlier);
    const bundled = topic === null ? BUNDLED_TOPICS : [bundledTopicOf(turn, topic) ?? []].flat();
    const prompts = made?.length ? made : bundledPrompts(turn, bundled, level, earlier);
    if (prompts.length === 0) {
      const reason = made || bundled.length > 0 ? 'practice-no-new-questions' : 'practice-topic-unknown';
      return offerTopics(turn, reason, level, earlier);
    }
    const queue = prompts
      .slice(0, ROUND_QUESTIONS)
      .map((prompt) => ({ ...prompt, kind: 'question' as const, topic, level }));
    const language = turn.languageName(turn.study.language);
    turn.reply.say(
      topic === null
        ? turn.t('practice-interview', { level, language })
        : turn.t('practice-interview-on', { topic: bold(topic), level, language }),
    );
    return startWriting(turn, newRound(queue.length, run('questions', args)), queue);
  },
};
