import { type Choice, run } from '../core/action.ts';
import type { Command } from '../core/command.ts';
import type { Turn } from '../core/turn.ts';
import { attachSpeech } from '../exercise/media.ts';

/** A button that has the text, in the language that she is learning, read aloud. */
export function listenChoice(turn: Turn, text: string): Choice {
  return turn.choice('button-listen', run('listen', text));
}

/** Attaches the text as a voice message, or says that there is no voice for it. */
export async function sayAloud(turn: Turn, text: string): Promise<void> {
  if (!(await attachSpeech(turn, text)))
    turn.reply.say(turn.t('listen-no-voice', { language: turn.languageName(turn.study.language) }));
}

/** Answers with the recording alone, and leaves her where she is. */
export const listenCommand: Command = {
  name: 'listen',
  shelf: 'hidden',
  lasting: true,
  async run(turn, text) {
    if (!/[\p{L}\p{N}]/u.test(text)) turn.reply.say(turn.t('listen-usage'));
    else await sayAloud(turn, text);
  },
};
