import { baseLanguage } from '../../language/codes.ts';
import { bareWords, folded, splitWords } from '../../language/words.ts';
import type { Line } from '../../messages/reply.ts';
import { run } from './action.ts';
import type { Turn } from './turn.ts';
import { formatMessage, plainText } from './wording/compose.ts';

type Meaning =
  | 'hello'
  | 'thanks'
  | 'bye'
  | 'stop'
  | 'help'
  | 'go-on'
  | 'dont-know'
  | 'knew'
  | 'translate'
  | 'true'
  | 'false'
  | 'off'
  | 'on'
  | 'beginner'
  | 'elementary'
  | 'intermediate'
  | 'upper'
  | 'advanced'
  | 'fluent';

const keyOf = (text: string): string => bareWords(folded(text)).replaceAll("'", '') || text.trim();

const isAmong = (text: string, ways: Line): boolean =>
  plainText(ways)
    .split(',')
    .some((way) => keyOf(way) === keyOf(text));

/** Whether the whole text is one of the short ways of saying this, in her own language or in a bundled one. */
export function means(turn: Turn, text: string, meaning: Meaning): boolean {
  const { locales } = turn.services;
  const id = `says-${meaning}`;
  const bundles = locales.languages.flatMap((language) => locales.bundleFor(language) ?? []);
  const lists = [turn.t(id), ...bundles.map((bundle) => formatMessage(bundle, id, {}))];
  return lists.some((ways) => isAmong(text, ways));
}

/** "ok", an emoji: it answers no question. */
export const isFiller = (turn: Turn, text: string): boolean =>
  means(turn, text, 'go-on') || !/[\p{L}\p{N}]/u.test(text);

/** "hello again", "buenos días, profe". */
export function opensWithGreeting(turn: Turn, text: string): boolean {
  const words = splitWords(text);
  return [1, 2].some((count) => means(turn, words.slice(0, count).join(' '), 'hello'));
}

/** The number of a choice that is not there, typed where the answer is in words. */
export const isStrayNumber = (turn: Turn, text: string, answer: string): boolean =>
  !turn.spoken && /^\d\d?$/.test(text) && !/\d/.test(answer);

const SMALL_TALK = ['hello', 'thanks', 'bye', 'stop'] as const;
export type SmallTalk = (typeof SMALL_TALK)[number];

/** While a question is `asked` only her own language counts, since "hola" from a learner of Spanish is a try at the answer. */
export function smallTalkIn(turn: Turn, text: string, { asked }: { asked: boolean }): SmallTalk | undefined {
  if (asked && baseLanguage(turn.wordingLanguage) === baseLanguage(turn.study.language)) return undefined;
  return SMALL_TALK.find((meaning) => (asked ? isAmong(text, turn.t(`says-${meaning}`)) : means(turn, text, meaning)));
}

/** Returns a greeting or thanks, or stops when told to. */
export function answerSmallTalk(turn: Turn, meaning: SmallTalk): void {
  if (meaning === 'stop' || (meaning === 'bye' && turn.learner.activity)) turn.follow(run('stop'));
  else turn.reply.say(turn.t(`small-talk-${meaning}`));
}

/** A bare "?" asks for help, where "I don't know" gives up. */
export const isPuzzled = (turn: Turn, text: string): boolean => isFiller(turn, text) && means(turn, text, 'dont-know');
