import type { ErrorTag } from '../../language/corrections/error-tags.ts';
import { nextEstimate } from '../../language/levels.ts';
import { wordKey } from '../../language/same-word.ts';
import { wordsIn } from '../../language/words.ts';
import type { Card } from '../../store/generated/client.ts';
import { toJson, toJsonOrNull } from '../../store/json.ts';
import { storable } from '../../support/text.ts';
import type { TutorContext } from '../core/context.ts';
import type { Turn } from '../core/turn.ts';
import { saveWordCard } from './cards.ts';
import { type GradeName, gradeCard, type ReviewSource } from './fsrs.ts';
import { type Assignment, findRepeat, gradeRepeat, PASS_SCORE, startRepeat } from './repeats.ts';
import { type LinkedWord, wordsOnCards } from './word-links.ts';

/** These are stored, so a name is never changed. */
type ResultKind = 'write' | 'dictation' | 'question' | 'mistake' | 'drill' | 'talk' | 'recall' | 'exercise';

/** What is set at her level and is new to her. Cards, courses and old mistakes say little about her level. */
const TELLING_KINDS: ResultKind[] = ['write', 'dictation', 'question'];
const MAX_NEW_WORD_CARDS = 3;

export interface NewResult {
  kind: ResultKind;
  prompt: string | null;
  answer: string;
  corrected?: string | null;
  natural?: string | null;
  feedback?: string | null;
  rule?: string | null;
  tags: ErrorTag[];
  /** 0 to 100; null when nothing could judge it. */
  score: number | null;
  words: LinkedWord[];
  /** With one, it comes back after a low score. */
  assignment?: Assignment | null;
}

/** One answer to one question of an exercise, as a teacher sees it. */
export interface NewAttempt {
  courseKey: string | null;
  subject: string;
  /** With that one exercise in it. */
  sheet: object & { language: string };
  /** Which of the exercise's questions, from 0. */
  part: number;
  answer: string;
  score: number | null;
  /** It was typed and called wrong. */
  isDisputable?: boolean;
}

/** All that is stored of an answer. */
export interface AnswerRecord {
  review?: { card: Card; grade: GradeName; source: ReviewSource };
  result?: NewResult | null;
  attempt?: NewAttempt;
}

export interface Recorded {
  /** When the card that was reviewed is next due. Without one, now. */
  dueAt: Date;
  resultId?: number;
  attemptId?: bigint;
  /** The words that have got a card. */
  added: LinkedWord[];
}

async function addMissingCards(turn: Turn, words: LinkedWord[]): Promise<LinkedWord[]> {
  const keyOf = ({ text }: LinkedWord): string => wordKey(text, turn.study.language);
  const explained = words.filter(({ meaning }) => meaning?.trim());
  const known = new Set(await wordsOnCards(turn, explained.map(keyOf)));
  const added: LinkedWord[] = [];
  for (const word of explained.toSorted((a, b) => Number(b.wrong) - Number(a.wrong))) {
    if (added.length === MAX_NEW_WORD_CARDS || known.has(keyOf(word))) continue;
    known.add(keyOf(word));
    if ((await saveWordCard(turn, word.text, word.meaning ?? '')).isNew) added.push(word);
  }
  return added;
}

function followScore(turn: Turn, { kind, answer, assignment }: NewResult, score: number): void {
  const { study, level } = turn;
  if (!TELLING_KINDS.includes(kind) || (assignment?.kind === 'question' && assignment.level !== level)) return;
  study.levelEstimate = nextEstimate(study.levelEstimate, level, score, wordsIn(answer, study.language).length);
}

/** Lets a score move her level estimate the first time, and the exercise's due date if it has or needs one. */
async function applyScore(turn: Turn, result: NewResult, score: number): Promise<number | null> {
  const { assignment, corrected, answer } = result;
  const earlier = assignment ? await findRepeat(turn, assignment) : null;
  if (!earlier) followScore(turn, result, score);
  const card =
    earlier ?? (assignment && score < PASS_SCORE && (await startRepeat(turn, assignment, corrected ?? answer)));
  if (!card) return null;
  await gradeRepeat(turn, card, score);
  return card.id;
}

/** Stores what came of something that she wrote or said, and links it to its words. */
async function recordResult(turn: Turn, result: NewResult): Promise<Pick<Recorded, 'resultId' | 'added'>> {
  const { db, learner, now } = turn;
  const { language } = turn.study;
  const { kind, words } = result;
  const score = result.score === null ? null : Math.round(Math.min(100, Math.max(0, result.score)));
  const repeatId = score === null ? null : await applyScore(turn, result, score);
  const stored = (text: string | null | undefined): string | null => (text ? storable(text) : null);
  const { id } = await db.result.create({
    data: {
      learnerId: learner.id,
      language,
      kind,
      prompt: stored(result.prompt),
      answer: storable(result.answer),
      corrected: stored(result.corrected),
      natural: stored(result.natural),
      feedback: stored(result.feedback),
      rule: stored(result.rule),
      tags: [...new Set(result.tags)],
      score,
      assignment: toJsonOrNull(result.assignment ?? null),
      repeatId,
      createdAt: now,
    },
    select: { id: true },
  });
  // Of a word that is named twice the first stays, so the wrong ones go first.
  const data = words
    .toSorted((a, b) => Number(b.wrong) - Number(a.wrong))
    .map(({ text, wrong }) => ({ resultId: id, word: wordKey(text, language), wrong }))
    .filter(({ word }) => word !== '');
  if (data.length > 0) await db.resultWord.createMany({ data, skipDuplicates: true });
  return { resultId: id, added: await addMissingCards(turn, words) };
}

export async function recordAttempt(
  { db, now }: Pick<TutorContext, 'db' | 'now'>,
  learnerId: number,
  { courseKey, subject, sheet, part, answer, score }: NewAttempt,
): Promise<bigint> {
  const asked = { courseKey, subject, language: sheet.language, exercise: toJson(sheet), question: part };
  const data = { ...asked, learnerId, answer, score, answeredAt: now };
  return (await db.attempt.create({ data, select: { id: true } })).id;
}

export async function recordAnswer(turn: Turn, { review, result, attempt }: AnswerRecord): Promise<Recorded> {
  return {
    dueAt: review ? await gradeCard(turn, review.card, review.grade, review.source) : turn.now,
    ...(result ? await recordResult(turn, result) : { added: [] }),
    attemptId: attempt && (await recordAttempt(turn, turn.learner.id, attempt)),
  };
}
