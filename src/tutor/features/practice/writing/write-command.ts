import { wordsIn } from '../../../../language/words.ts';
import { run } from '../../../core/action.ts';
import type { Command } from '../../../core/command.ts';
import type { Turn } from '../../../core/turn.ts';
import type { Prompt } from '../../../memory/repeats.ts';
import { newRound } from '../round.ts';
import { askedBefore, bundledPrompts, modelPrompts } from './prompts.ts';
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
