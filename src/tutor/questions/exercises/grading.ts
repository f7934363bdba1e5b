import { gradeLine, type LineGrade } from '../../../content/exercises/grade-line.ts';
import {
  type Grade,
  gradeOrder,
  gradePicks,
  gradeSentence,
  gradeTyped,
  optionsNamed,
  rightIf,
} from '../../../content/exercises/grader.ts';
import type { Question } from '../../../content/exercises/questions.ts';
import { matchAnswer } from '../../../language/answers/match.ts';
import type { Finding } from '../../../language/checker/check.ts';
import { judgeCorrection } from '../../../language/corrections/judge.ts';
import { HIDDEN_LETTER, TILE_BREAK } from '../../../language/mistake-cards/clues.ts';
import { isOnlyQuoted } from '../../../language/mistake-cards/quoting.ts';
import type { Card } from '../../../store/generated/client.ts';
import { checkerKnows } from '../../core/dictionaries.ts';
import { means } from '../../core/small-talk.ts';
import type { Turn } from '../../core/turn.ts';
import { checkOffline } from '../corrections.ts';
import { gradeCardAnswer } from '../grading.ts';
import { weighAgainstOtherWords } from '../other-words.ts';
import { type AskedQuestion, cueOf, isLettered, letterOf } from './question-view.ts';
import { secondOpinion } from './second-opinion.ts';
import type { Materials } from './state.ts';

/** What a text or a tap amounts to. */
export type Reading =
  | { is: 'answer'; text: string; grade: LineGrade }
  /** Some of the options or tiles that are needed. */
  | { is: 'picks'; picked: number[] }
  | { is: 'no-answer' };

const answer = (text: string, grade: Grade): Reading => ({ is: 'answer', text, grade });

/** Adds to the options or tiles that she has tapped, and grades them once there are enough. */
export function readPicks({ question, run }: AskedQuestion, indexes: number[], language: string): Reading {
  if (question.form !== 'pick' && question.form !== 'order') return { is: 'no-answer' };
  const labels = question.form === 'pick' ? question.options : question.tiles;
  const picked = [...new Set([...run.picked, ...indexes])];
  const texts = picked.flatMap((index) => labels[index] ?? []);
  if (texts.length < (question.form === 'pick' ? question.needed : labels.length)) return { is: 'picks', picked };
  return question.form === 'pick'
    ? answer(texts.join(' + '), gradePicks(texts, question))
    : answer(texts.join(' '), gradeOrder(texts.join(' '), question, language));
}

/** "3 1 2" or "A, C": options or tiles by their place among those that are on offer. */
function placesNamed(text: string, labels: string[], picked: number[]): number[] | null {
  const offered = labels.flatMap((_, index) => (picked.includes(index) ? [] : [index]));
  const byLetter = (part: string): number | undefined =>
    isLettered(labels) ? offered.find((index) => letterOf(index) === part.toUpperCase()) : undefined;
  const places = text
    .trim()
    .split(/[\s,.+]+/)
    .filter(Boolean)
    .map((part) => (/^\d+$/.test(part) ? offered[Number(part) - 1] : byLetter(part)));
  return places.length > 0 && places.every((place) => place !== undefined) ? places : null;
}

function gradeByCode(turn: Turn, asking: AskedQuestion, text: string, { mistakes }: Materials): Reading {
  const { question, run } = asking;
  const { language } = turn.study;
  switch (question.form) {
    case 'pick': {
      const named = optionsNamed(text, question.options, language) ?? placesNamed(text, question.options, run.picked);
      const reading: Reading = named ? readPicks(asking, named, language) : { is: 'no-answer' };
      const isMisspelt = (option: string): boolean =>
        (matchAnswer(text, { answer: option, accept: [] }, language)?.slip ?? 'none') !== 'none';
      // She has named the right option, and should see how it is spelt.
      return reading.is === 'answer' && reading.grade.verdict === 'right' && isMisspelt(reading.text)
        ? answer(reading.text, { verdict: 'right', alternative: true })
        : reading;
    }
    case 'yes-no': {
      const said = means(turn, text, 'true') ? true : means(turn, text, 'false') ? false : null;
      return said === null ? { is: 'no-answer' } : answer(text, rightIf(said === question.answer));
    }
    case 'order': {
      const places = placesNamed(text, question.tiles, run.picked);
      return places ? readPicks(asking, places, language) : answer(text, gradeOrder(text, question, language));
    }
    case 'type':
      return answer(
        text,
        gradeTyped(
          text,
          { ...question, prompt: question.prompt ?? cueOf(turn, question, run.sheet.glossLanguage) },
          language,
        ),
      );
    default:
      return answer(text, gradeSentence(text, question, language, mistakes));
  }
}

/** Her order or spelling card, if a drill has made this question of it. */
async function cardBehind({ db, learner, study: { language } }: Turn, question: Question): Promise<Card | null> {
  if (question.ask !== 'short-answer' || question.form !== 'type') return null;
  const { prompt: front = '', answer: back } = question;
  if (!front.includes(TILE_BREAK) && !front.includes(HIDDEN_LETTER)) return null;
  return db.card.findFirst({ where: { learnerId: learner.id, language, mistake: { not: null }, front, back } });
}

/** As `gradeByCode`, with a typed word weighed against the other words there are, as on a card. */
export async function readByCode(
  turn: Turn,
  asking: AskedQuestion,
  text: string,
  materials: Materials,
): Promise<Reading> {
  const { question, questions, run } = asking;
  const card = await cardBehind(turn, question);
  if (card) return answer(text, await gradeCardAnswer(turn, card, text));
  const reading = gradeByCode(turn, asking, text, materials);
  if (reading.is !== 'answer' || (question.form !== 'type' && question.form !== 'order')) return reading;
  const { grade } = reading;
  if (grade.verdict === 'corrected' || grade.verdict === 'unchecked') return reading;
  const meaningOf = (each: Question): string | undefined =>
    each.ask === 'flashcard' ? cueOf(turn, each, run.sheet.glossLanguage) : undefined;
  const others = questions.flatMap((each) =>
    each.form === 'type' ? [{ front: meaningOf(each) ?? '', back: each.answer, accept: [...each.accept] }] : [],
  );
  const asked = { answer: question.answer, prompt: meaningOf(question), others };
  return answer(reading.text, await weighAgainstOtherWords(turn, reading.text, grade, asked));
}

/** Whether code has not been able to accept it. */
export function isDoubtful({ question }: AskedQuestion, reading: Reading): boolean {
  if (reading.is !== 'answer') return reading.is === 'no-answer';
  return reading.grade.verdict === 'wrong' || (reading.grade.verdict === 'unchecked' && question.form !== 'say');
}

/** Her line in a dialog, compared with the nearest accepted one. A model, where there is one, finds more than the checker. */
async function readLine(
  turn: Turn,
  { question, run }: AskedQuestion,
  text: string,
  materials: Materials,
): Promise<Reading | null> {
  if (question.form !== 'say') return null;
  const check = (line: string): Finding[] => (turn.guided ? Object.values(checkOffline(turn, line)).flat() : []);
  const knows = (word: string): boolean => checkerKnows(turn, word, turn.study.language);
  const { language, glossLanguage } = run.sheet;
  const grade = await gradeLine(text, question, { ...materials, language, glossLanguage, check, knows });
  const corrected = 'mended' in grade ? grade.mended : (grade.mending?.mended ?? text);
  const { edits } = judgeCorrection({ original: text, corrected, language });
  // A question about the language may quote a mistake, and is no line of the scene.
  const isQuoted = edits.some((edit) => isOnlyQuoted(text, edit, language, turn.learner.native));
  return answer(text, isQuoted ? rightIf(false) : grade);
}

async function readAsTyped(
  turn: Turn,
  asking: AskedQuestion,
  text: string,
  reading: Reading,
  materials: Materials,
): Promise<Reading> {
  const { question, run, test } = asking;
  if (
    question.form === 'pick' ||
    question.form === 'yes-no' ||
    (reading.is === 'answer' && reading.grade.verdict === 'right')
  )
    return reading;
  const isForModel = isDoubtful(asking, reading) && !test && !/^[\d\s,]+$/.test(text);
  const opinion = isForModel ? secondOpinion(turn, question, run.sheet.glossLanguage, text) : null;
  return opinion ? answer(text, opinion) : ((await readLine(turn, asking, text, materials)) ?? reading);
}

/** A spoken answer that differs only in spelling or accents is right: those are the transcriber's. */
export async function readText(
  turn: Turn,
  asking: AskedQuestion,
  text: string,
  byCode: Reading,
  materials: Materials,
): Promise<Reading> {
  const reading = await readAsTyped(turn, asking, text, byCode, materials);
  if (!turn.spoken || reading.is !== 'answer' || !('mended' in reading.grade)) return reading;
  const { verdict } = judgeCorrection({
    original: text,
    corrected: reading.grade.mended,
    language: turn.study.language,
  });
  if (verdict !== 'none' && verdict !== 'minor') return reading;
  const mended =
    (await readLine(turn, asking, reading.grade.mended, materials)) ??
    gradeByCode(turn, asking, reading.grade.mended, materials);
  // Words that code leaves unchecked in a typed answer are no more certain in a spoken one.
  return answer(text, mended.is === 'answer' && mended.grade.verdict === 'unchecked' ? mended.grade : rightIf(true));
}
