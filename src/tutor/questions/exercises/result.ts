import { type Grade, SCORES } from '../../../content/exercises/grader.ts';
import type { Question } from '../../../content/exercises/questions.ts';
import type { ErrorTag } from '../../../language/corrections/error-tags.ts';
import { GAP } from '../../../language/corrections/gap.ts';
import { judgeCorrection } from '../../../language/corrections/judge.ts';
import { tagOfEdit } from '../../../language/mistake-cards/faults.ts';
import type { Turn } from '../../core/turn.ts';
import type { NewResult } from '../../memory/answer-log.ts';
import type { Assignment } from '../../memory/repeats.ts';
import { type LinkedWord, linkWords } from '../../memory/word-links.ts';
import type { Findings } from '../corrections.ts';
import { type AskedQuestion, cueOf } from './question-view.ts';

const filled = (sentence: string, words: string): string => sentence.replace(GAP, () => words);

function expectedOf(question: Question): string {
  if (question.form === 'pick') return question.right.slice(0, question.needed).join(' + ');
  return String(question.answer);
}

/** The right answer, in its sentence where it has one. */
function rightText(question: Question): string {
  const { prompt = '' } = question;
  if (question.form === 'yes-no') return prompt;
  return prompt.includes(GAP) && question.ask !== 'table' ? filled(prompt, expectedOf(question)) : expectedOf(question);
}

/** Only a question that stands without its text or dialog can be set again. A word has a card of its own. */
function assignmentOf(turn: Turn, { question, run }: AskedQuestion, cue: string | undefined): Assignment | null {
  const inHerLanguage = (text: string | undefined): Record<string, string> | undefined =>
    text ? { [turn.learner.native]: text } : undefined;
  const gloss = inHerLanguage(cue);
  if (question.form === 'order') {
    const { answer: sentence, accept } = question;
    return { kind: 'exercise', text: sentence, exercise: { type: 'order', sentence, gloss, accept: [...accept] } };
  }
  const { prompt: sentence, instruction: own } = question;
  if (question.form !== 'type' || !sentence?.includes(GAP)) return null;
  if (!['blank', 'table'].includes(run.sheet.exercises[question.exercise]?.type ?? '')) return null;
  const { answer, accept, pattern } = question;
  const instruction = inHerLanguage(own && turn.gloss(own, run.sheet.glossLanguage));
  const exercise = { type: 'blank' as const, instruction, sentence, gloss, answer, accept: [...accept], pattern };
  return { kind: 'exercise', text: sentence, exercise };
}

function tagsOf({ study: { language } }: Turn, question: Question, text: string, grade: Grade): ErrorTag[] {
  const isWrongForm = grade.verdict === 'wrong' && text !== '' && question.form === 'type' && question.exactForm;
  if (grade.verdict === 'wrong' && text !== '' && question.form === 'order') return ['word-order'];
  const corrected = 'mended' in grade ? grade.mended : isWrongForm ? question.answer : text;
  return judgeCorrection({ original: text, corrected, language }).edits.map((edit) => tagOfEdit(edit, language));
}

async function wordsOf(turn: Turn, question: Question, text: string, grade: Grade): Promise<LinkedWord[]> {
  const wrong = grade.verdict === 'wrong';
  const isWordAsked = question.ask === 'flashcard' && question.form === 'type' && !question.exactForm;
  if (isWordAsked || question.ask === 'matching') return [{ text: expectedOf(question), wrong }];
  const right = rightText(question);
  if (question.form === 'say' || question.form === 'open') {
    const said = text || right;
    return linkWords(turn, said, 'mended' in grade ? grade.mended : said);
  }
  // With the gap left empty, its words are what sets her sentence apart from the right one.
  const missed = wrong && question.prompt?.includes(GAP);
  const written = missed ? filled(question.ask === 'table' ? GAP : (question.prompt ?? ''), '') : right;
  return linkWords(turn, written, right);
}

/** What an answer to a question of a sheet comes to. `findings` are those of a correction that she was shown. */
export async function resultOf(
  turn: Turn,
  asking: AskedQuestion,
  text: string,
  grade: Grade,
  findings?: Findings,
): Promise<NewResult> {
  const { question, run } = asking;
  const { glossLanguage } = run.sheet;
  const cue = cueOf(turn, question, glossLanguage);
  const task = question.instruction && turn.gloss(question.instruction, glossLanguage);
  const rule = grade.verdict === 'wrong' && question.feedback?.wrong;
  return {
    kind: 'exercise',
    prompt: question.prompt ?? cue ?? task ?? null,
    answer: text,
    score: SCORES[grade.verdict],
    assignment: assignmentOf(turn, asking, cue),
    ...(findings ?? {
      corrected: 'mended' in grade ? grade.mended : grade.verdict === 'wrong' ? expectedOf(question) : null,
      rule: rule ? turn.gloss(rule, glossLanguage) : null,
      tags: tagsOf(turn, question, text, grade),
      words: await wordsOf(turn, question, text, grade),
    }),
  };
}
