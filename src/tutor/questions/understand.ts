import { isTypedList } from '../../content/decks/lists/word-pairs.ts';
import { linkIn } from '../../content/readers/canonical-url.ts';
import { isFiller, isPuzzled, means, opensWithGreeting, type SmallTalk, smallTalkIn } from '../core/small-talk.ts';
import type { Turn } from '../core/turn.ts';

/** What a question says about the texts that it may get. */
export interface Expectation {
  /** Whether code can see that it is right or nearly so. It is then an answer, even if it is "hello" or a number. */
  fits(text: string): boolean | Promise<boolean>;
  /** The choice that the text names. */
  choiceNamed?(text: string): string | false;
  /** Set while no answer is wanted, as when it is on her screen: the choice that any text but small talk stands for. */
  choiceFor?: false | ((text: string) => string);
  /** Replaces the test for "ok" or an emoji. */
  answersNothing?(text: string): boolean;
  /** The answer may be in her own language, so that nothing is taken for small talk. */
  noSmallTalk?: boolean;
  /** The answer may have several lines, so that it is never taken for a list of words. */
  isFreeText?: boolean;
  /** Set if she has not asked for the question: whether the text starts a conversation instead. */
  startsChat?: false | ((text: string) => boolean);
}

export type Understood =
  | { is: 'answer' | 'dont-know' | 'question' | 'nothing' | 'chat' | 'material' }
  | { is: 'choice'; name: string }
  | { is: 'small-talk'; meaning: SmallTalk };

/** What she means by a text while a question is open. `can` says what the question has a response to. */
export async function understand(
  turn: Turn,
  text: string,
  expected: Expectation,
  can: { explain: boolean; giveUp: boolean },
): Promise<Understood> {
  const { choiceFor, startsChat } = expected;
  const name = expected.choiceNamed?.(text);
  if (name) return { is: 'choice', name };
  if (!choiceFor) {
    if (await expected.fits(text)) return { is: 'answer' };
    if (can.explain && isPuzzled(turn, text)) return { is: 'question' };
    if (can.giveUp && means(turn, text, 'dont-know')) return { is: 'dont-know' };
  }
  const meaning = !expected.noSmallTalk && smallTalkIn(turn, text, { asked: !startsChat });
  if (meaning) return { is: 'small-talk', meaning };
  // A model wrote a transcript, and may have misheard a link into it.
  if (!turn.spoken && (linkIn(text) || (!expected.isFreeText && isTypedList(text)))) return { is: 'material' };
  if (choiceFor) return { is: 'choice', name: choiceFor(text) };
  if (expected.answersNothing?.(text) ?? isFiller(turn, text)) return { is: 'nothing' };
  if (!startsChat) return { is: 'answer' };
  if (startsChat(text)) return { is: 'chat' };
  return opensWithGreeting(turn, text) ? { is: 'small-talk', meaning: 'hello' } : { is: 'answer' };
}
