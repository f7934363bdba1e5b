import { gradeTyped } from '../../content/exercises/grader.ts';
import { matchAnswer } from '../../language/answers/match.ts';
import type { Recall } from '../../language/answers/recall.ts';
import { lookRelated, tagOf } from '../../language/corrections/classify.ts';
import type { ErrorTag } from '../../language/corrections/error-tags.ts';
import { areFormsOfOneVerb } from '../../language/lexemes.ts';
import { isOtherOrder, rightText } from '../../language/mistake-cards/clues.ts';
import { caseless, splitWords, wordsIn } from '../../language/words.ts';
import type { Card } from '../../store/generated/client.ts';
import type { Turn } from '../core/turn.ts';
import type { GradeName } from '../memory/fsrs.ts';
import { wasAcceptedInLesson } from './appeals.ts';
import { checkOffline } from './corrections.ts';
import { type Asked, type Weighed, weighAgainstOtherWords } from './other-words.ts';

const MAX_TYPED = { characters: 40, words: 5 };

/** `unchecked`: code cannot tell, so she sees the back and grades herself. */
export type Judgement = Weighed | { verdict: 'unchecked' };

/** The back of a deck's card may be a paragraph, a table of forms or only a picture. */
export function canBeTyped({ kind, back }: Card, language: string): boolean {
  if (kind !== 'deck') return true;
  if (back.length > MAX_TYPED.characters || back.includes('\n')) return false;
  const words = wordsIn(back, language).length;
  return /[\p{L}\p{N}]/u.test(back) && words <= MAX_TYPED.words;
}

/** Whether it is the very mistake that made the card. */
export function repeatsMistake({ mistake, back }: Card, text: string, language: string): boolean {
  const slipTo = (answer: string): string | undefined => matchAnswer(text, { answer, accept: [] }, language)?.slip;
  return !!mistake && slipTo(mistake) === 'none' && slipTo(back) !== 'accent';
}

function compare(card: Card, text: string, language: string): Recall {
  const gap = card.kind === 'gap';
  const expected = {
    answer: card.back,
    accept: card.accept,
    exactForm: gap || card.mistake !== null,
    sentence: gap ? card.front : undefined,
    prompt: card.front,
    note: card.note,
  };
  const grade = gradeTyped(text, expected, language);
  // That mistake is not a typo, however near it looks.
  return grade.verdict === 'close' && repeatsMistake(card, text, language) ? { verdict: 'wrong' } : grade;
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

/** By the card alone. */
function gradeAgainstCard(turn: Turn, card: Card, text: string): Judgement {
  const { language } = turn.study;
  if (!canBeTyped(card, language)) return { verdict: 'unchecked' };
  const grade = card.kind === 'deck' ? compareWithDeck(turn, card, text) : compare(card, text, language);
  if (grade.verdict === 'wrong' && card.kind === 'order' && isOtherOrder(text, card, language))
    return { verdict: 'unchecked' };
  return turn.spoken ? forgiveTranscript(grade, text, language) : grade;
}

/**
 * Where a card shows only a piece of her sentence, what ruled out other words is gone: "… ___ perro" takes "el" as well as
 * "un". Without a model to ask, a word of the answer's kind may be right, unless the checker faults the piece with it.
 */
function mayFillGapToo(turn: Turn, card: Card, text: string): boolean {
  const { language } = turn.study;
  const { kind, front, back, mistake, meaning } = card;
  if (!turn.guided || kind !== 'gap' || mistake === null || meaning || !/^… | …$/.test(front)) return false;
  const [typed, answer] = [caseless(text.trim(), language), caseless(back, language)];
  const classOf = (words: string): ErrorTag => tagOf([], splitWords(words), language);
  const isOfItsKind = ['article', 'preposition'].includes(classOf(answer))
    ? classOf(typed) === classOf(answer)
    : areFormsOfOneVerb(typed, answer, language) ||
      [answer, caseless(mistake, language)].some((form) => lookRelated(typed, form, language));
  if (!isOfItsKind) return false;
  const { sure, guesses } = checkOffline(turn, rightText({ front: front.replace(/^… | …$/g, ''), back: typed }));
  return sure.length + guesses.length === 0;
}

/** By the card, her other cards and the words of the language. */
export async function gradeCardAnswer(turn: Turn, card: Card, text: string): Promise<Judgement> {
  const { language } = turn.study;
  const own = gradeAgainstCard(turn, card, text);
  if (!canBeTyped(card, language) || (own.verdict !== 'right' && repeatsMistake(card, text, language))) return own;
  const prompt = ['word', 'deck', 'gap'].includes(card.kind) ? card.front : undefined;
  const recall = own.verdict === 'unchecked' ? ({ verdict: 'wrong' } as const) : own;
  const weighed = await weighAgainstOtherWords(turn, text, recall, { answer: card.back, prompt, card });
  if (weighed.verdict !== 'wrong') return weighed;
  if (own.verdict === 'unchecked' || mayFillGapToo(turn, card, text)) return { verdict: 'unchecked' };
  const isAccepted = card.kind === 'word' && (await wasAcceptedInLesson(turn, card.back, text));
  return isAccepted ? { verdict: 'right', alternative: true } : weighed;
}

export interface GradedWord {
  recall: Weighed;
  tags: ErrorTag[];
}

/** A word that she has just been taught, with the kind of her slip. */
export async function gradeWord(turn: Turn, asked: Asked & { accept: string[] }, text: string): Promise<GradedWord> {
  const { language } = turn.study;
  const own = gradeTyped(text, { ...asked, exactForm: false }, language);
  const recall = await weighAgainstOtherWords(turn, text, own, asked);
  if (recall.verdict === 'right') return { recall, tags: [] };
  const expected = recall.verdict === 'close' ? { answer: recall.mended, accept: [] } : asked;
  const slip = matchAnswer(text, expected, language)?.slip;
  // A new word that she has not retained is no habit for `/mistakes` to work on.
  if (recall.verdict === 'wrong') return { recall, tags: slip === 'article' ? ['article'] : [] };
  if (!slip) return { recall, tags: ['article'] };
  return turn.spoken
    ? { recall: { verdict: 'right' }, tags: [] }
    : { recall, tags: [slip === 'accent' ? 'accent' : 'spelling'] };
}

const GRADE_NAMES = { right: 'good', close: 'hard', wrong: 'again' } as const;

/** What FSRS is told of a typed answer. */
export const gradeNameOf = ({ verdict, isTwin }: Weighed): GradeName => (isTwin ? 'hard' : GRADE_NAMES[verdict]);
