import { type Grade, gradeTyped } from '../../content/exercises/grader.ts';
import { type Expected, matchAnswer } from '../../language/answers/match.ts';
import { gradeRecall, type Recall } from '../../language/answers/recall.ts';
import type { ErrorTag } from '../../language/corrections/error-tags.ts';
import { isOtherOrder } from '../../language/mistake-cards/clues.ts';
import { wordsIn } from '../../language/words.ts';
import type { Card } from '../../store/generated/client.ts';
import type { Turn } from '../core/turn.ts';

const MAX_TYPED = { characters: 40, words: 5 };

/** `unchecked`: code cannot tell, so she sees the back and grades herself. */
type Judgement = Exclude<Grade, { verdict: 'corrected' }>;

/** The back of a deck's card may be a paragraph, a table of forms or only a picture. */
export function canBeTyped({ kind, back }: Card, language: string): boolean {
  if (kind !== 'deck') return true;
  if (back.length > MAX_TYPED.characters || back.includes('\n')) return false;
  const words = wordsIn(back, language).length;
  return /[\p{L}\p{N}]/u.test(back) && words <= MAX_TYPED.words;
}

function compare(card: Card, text: string, language: string): Judgement {
  const gap = card.kind === 'gap';
  const expected = {
    answer: card.back,
    accept: card.accept,
    exactForm: gap || card.mistake !== null,
    sentence: gap ? card.front : undefined,
  };
  const grade = gradeTyped(text, expected, language);
  if (grade.verdict !== 'close') return { verdict: grade.verdict === 'right' ? 'right' : 'wrong' };
  const slipTo = (answer: string): string | undefined => matchAnswer(text, { answer, accept: [] }, language)?.slip;
  // The very mistake that made the card is not a typo, however near it looks.
  const repeated = card.mistake && slipTo(card.mistake) === 'none' && slipTo(card.back) !== 'accent';
  return repeated ? { verdict: 'wrong' } : grade;
}

/** The back may be in either of her languages, and may list meanings or add notes of which she need give only one. */
function compareWithDeck({ study, learner }: Turn, card: Card, text: string): Judgement {
  const grades = [study.language, learner.native].map((language) => compare(card, text, language));
  const best = grades.find(({ verdict }) => verdict === 'right') ?? grades.find(({ verdict }) => verdict === 'close');
  return best ?? { verdict: /[,:[=、，【]| [-–—] /.test(card.back) ? 'unchecked' : 'wrong' };
}

/** A transcript's spelling is the model's, and so is its choice of "3" for "tres". */
function forgiveTranscript(grade: Judgement, text: string, language: string): Judgement {
  if (grade.verdict === 'wrong') return /\d/.test(text) ? { verdict: 'unchecked' } : grade;
  if (grade.verdict !== 'close') return grade;
  const slip = matchAnswer(text, { answer: grade.mended, accept: [] }, language)?.slip;
  return slip === 'accent' || slip === 'typo' ? { verdict: 'right' } : grade;
}

export function gradeAgainstCard(turn: Turn, card: Card, text: string): Judgement {
  const { language } = turn.study;
  if (!canBeTyped(card, language)) return { verdict: 'unchecked' };
  const grade = card.kind === 'deck' ? compareWithDeck(turn, card, text) : compare(card, text, language);
  if (grade.verdict === 'wrong' && card.kind === 'order' && isOtherOrder(text, card, language))
    return { verdict: 'unchecked' };
  return turn.spoken ? forgiveTranscript(grade, text, language) : grade;
}

/** A word that she has just been taught, with the kind of her slip. */
export function gradeWord(
  { study: { language }, spoken }: Turn,
  expected: Expected,
  text: string,
): { recall: Recall; tags: ErrorTag[] } {
  const recall = gradeRecall(text, expected, { language, form: false });
  const slip = matchAnswer(text, expected, language)?.slip;
  if (recall.verdict === 'right') return { recall, tags: [] };
  // A new word that she has not retained is no habit for `/mistakes` to work on.
  if (recall.verdict === 'wrong') return { recall, tags: slip === 'article' ? ['article'] : [] };
  if (!slip) return { recall, tags: ['article'] };
  return spoken
    ? { recall: { verdict: 'right' }, tags: [] }
    : { recall, tags: [slip === 'accent' ? 'accent' : 'spelling'] };
}

/** What FSRS is told of a typed answer. */
export const GRADE_NAMES = { right: 'good', close: 'hard', wrong: 'again' } as const;
