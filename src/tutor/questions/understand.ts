import { isTypedList } from '../../content/decks/lists/word-pairs.ts';
import { linkIn } from '../../content/readers/canonical-url.ts';
import { isFiller, isPuzzled, means, opensWithGreeting, type SmallTalk, smallTalkIn } from '../core/small-talk.ts';
import type { Turn } from '../core/turn.ts';

/** What a question says about the texts that it may get. */
export interface Expectation<Response> {
  /** For "I don't know". Without it, that is an answer like any other. */
  giveUp?: Response | false;
  /** For a bare "?". Without it, that is "I don't know". */
  explain?: Response | false;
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

export type Understood<Response> =
  | { is: 'answer' | 'nothing' | 'chat' | 'material' }
  | { is: 'stuck'; respond: Response }
  | { is: 'choice'; name: string }
  | { is: 'small-talk'; meaning: SmallTalk };

/** What she means by a text while a question is open. */
export async function understand<Response>(
  turn: Turn,
  text: string,
  expected: Expectation<Response>,
): Promise<Understood<Response>> {
  const { choiceFor, startsChat, explain, giveUp } = expected;
  const name = expected.choiceNamed?.(text);
  if (name) return { is: 'choice', name };
  if (!choiceFor) {
    if (await expected.fits(text)) return { is: 'answer' };
    if (explain && isPuzzled(turn, text)) return { is: 'stuck', respond: explain };
    if (giveUp && means(turn, text, 'dont-know')) return { is: 'stuck', respond: giveUp };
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
