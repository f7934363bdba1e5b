import type { TextEdit } from '../../../language/corrections/edits.ts';
import { isSlip } from '../../../language/corrections/error-tags.ts';
import { GAP } from '../../../language/corrections/gap.ts';
import { hasForm, hasWord, useOf } from '../../../language/corrections/word-use.ts';
import type { Dictionary } from '../../../language/dictionary/dictionary.ts';
import { wordsIn } from '../../../language/words.ts';
import type { Card } from '../../../store/generated/client.ts';
import type { Turn } from '../../core/turn.ts';
import { due } from '../../memory/due.ts';
import { type GradeName, strengthOf } from '../../memory/fsrs.ts';
import { onePerNote } from '../../memory/siblings.ts';
import { gradeNameOf, type Judgement } from '../../questions/grading.ts';
import { entryOf, isOfSlip } from '../conversation/due-words.ts';

export const VERDICTS = ['right', 'wrong', 'avoided'] as const;
type Verdict = (typeof VERDICTS)[number] | null;

const CARDS_WEIGHED = 200;
const POINTS_A_TALK = 6;

/** A correction that was more than a slip of the pen. Any other card that is asked is about a word. */
export const isGrammar = (card: Card): boolean => card.mistake !== null && !isOfSlip(card);

/** Of the cards that have waited longest, those that she is least likely to remember. One never reviewed is weakest. */
export async function weakestDue(turn: Turn): Promise<Card[]> {
  const cards = await turn.db.card.findMany({
    where: due(turn),
    orderBy: [{ dueAt: 'asc' }, { id: 'asc' }],
    take: CARDS_WEIGHED,
  });
  const weighed = await Promise.all(
    cards
      .filter(({ word, mistake }) => word !== null || mistake !== null)
      .map(async (card) => ({ card, recall: (await strengthOf(card, turn.now))?.recall ?? 0 })),
  );
  const weakest = weighed.sort((a, b) => a.recall - b.recall).map(({ card }) => card);
  // The answer about a word would give away its other cards.
  const isFirst = ({ word }: Card, at: number): boolean =>
    !word || weakest.findIndex((card) => card.word === word) === at;
  return onePerNote(weakest.filter(isFirst)).slice(0, POINTS_A_TALK);
}

/** A small word such as "un" is everywhere, and gives a point of grammar away only beside its neighbour. */
export function givesAway(text: string, card: Card, language: string, dictionary: Dictionary): boolean {
  if (!isGrammar(card)) return hasWord(text, entryOf(card), language, dictionary);
  if (card.kind !== 'gap') return hasForm(text, card.back, language);
  const [before = [], after = []] = card.front.split(GAP).map((part) => wordsIn(part, language));
  const phrase = after[0] ? `${card.back} ${after[0].text}` : `${before.at(-1)?.text ?? ''} ${card.back}`;
  return hasForm(text, phrase, language);
}

export interface Said {
  text: string;
  /** What it comes to as an answer to the card's own question. */
  typed: Judgement;
}

interface Reply extends Said {
  /** What the model made of it, and the edits that its correction really has. */
  verdict: Verdict;
  edits: TextEdit[];
}

/** Null when she has neither shown that she knows it nor got it wrong. */
export function gradeReply(
  turn: Turn,
  card: Card,
  { text, typed, verdict, edits }: Reply,
  dictionary: Dictionary,
): GradeName | null {
  const { language } = turn.study;
  if (typed.verdict === 'right') return gradeNameOf(typed);
  if (isGrammar(card)) {
    if (verdict === 'wrong' || edits.some(({ tag }) => tag === card.tag)) return 'again';
    return verdict === 'right' ? 'good' : null;
  }
  if (typed.verdict === 'close') return 'hard';
  const entry = entryOf(card);
  if (!hasWord(text, entry, language, dictionary)) {
    const mended = edits.find(({ to }) => hasWord(to, entry, language, dictionary));
    if (mended) return isSlip(mended.tag) ? 'hard' : 'again';
    return verdict === 'wrong' ? 'again' : null;
  }
  const use = useOf(entry, text, edits, language, dictionary);
  if (use === 'misused' || (use !== 'slip' && verdict === 'wrong')) return 'again';
  return use === 'right' ? 'good' : 'hard';
}
