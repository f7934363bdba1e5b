import type { Line } from '../../../messages/reply.ts';
import type { Turn } from '../../core/turn.ts';
import { recordAnswer } from '../../memory/answer-log.ts';
import { keepNotes } from '../../memory/notes.ts';
import { correct } from '../../questions/corrections.ts';
import { creditUse, dueCardsIn } from './due-words.ts';
import type { Talk } from './state.ts';
import type { TurnAnswer } from './tasks.ts';

export interface Assessment {
  lines: Line[];
  /** Her message as corrected, if that made a card. */
  saved: string | null;
}

/** All that her memory takes from a message: its correction, the due words in it, and the tutor's notes. */
export async function assess(turn: Turn, talk: Talk, message: string, answer: TurnAnswer): Promise<Assessment> {
  const { own_language, verdict, tag, explanation } = answer;
  const corrected = (verdict !== 'none' && answer.corrected) || message;
  // A mistake that the model does not spell out may be in any word.
  const isJudged = !own_language && (verdict === 'none' || corrected !== message);
  // Before the correction, whose own card is due at once.
  const cards = isJudged ? await dueCardsIn(turn, message, talk.due) : [];
  const correction =
    corrected === message
      ? null
      : await correct(turn, { original: message, corrected, tag, explanation, minor: verdict === 'minor' });
  const shown = correction?.text ?? message;
  const credit = await creditUse(turn, cards, { message, corrected, shown, onScreen: talk.onScreen });
  if (!correction?.lines.length && credit.used.length > 0) {
    const words = credit.used.map((text) => ({ text, wrong: false }));
    await recordAnswer(turn, {
      result: { kind: 'talk', prompt: talk.cue.text, answer: message, tags: [], score: null, words },
    });
  }
  await keepNotes(turn, answer, { original: message, corrected });
  return { lines: [...(correction?.lines ?? []), ...credit.lines], saved: correction?.saved ? shown : null };
}
