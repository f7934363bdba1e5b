import { GAP } from '../../../../language/corrections/gap.ts';
import type { Exercise, ExerciseOf } from '../../../exercises/schema.ts';
import type { SpokenLine } from '../../../fields.ts';
import type { Review } from '../fit/fit.ts';
import type { Loose } from '../origins.ts';
import { quote } from '../wording.ts';
import { checkAnswers } from './answers.ts';
import { checkReferences, checkUnique, type Mention, mentionsIn, mentionsOf } from './checks.ts';

export function checkExercise(exercise: Loose<Exercise>, hasPicture: boolean, review: Review): void {
  const { findings, origins } = review;
  if ('accept' in exercise || 'pattern' in exercise) checkAnswers(exercise, review);
  if ('questions' in exercise) for (const question of exercise.questions ?? []) checkExercise(question, false, review);
  if (exercise.type === 'choice') checkChoice(exercise, review);
  if (exercise.type === 'matching') checkMatching(exercise, review);
  if (exercise.type === 'dialog') checkDialog(exercise, review);
  if (exercise.type === 'table') for (const row of exercise.rows ?? []) checkAnswers(row, review);
  if (exercise.type === 'roulette') for (const prompt of exercise.prompts ?? []) checkAnswers(prompt, review);
  if (exercise.type === 'blank' && exercise.sentence !== undefined) {
    const gaps = exercise.sentence.split(GAP).length - 1;
    const problem = `The sentence has ${gaps === 0 ? 'no gap' : `${gaps} gaps`}.`;
    if (gaps !== 1) findings.fault(origins.of(exercise, 'sentence'), problem, `Mark exactly one, with ${GAP}.`);
  }
  if (exercise.type === 'describe' && !hasPicture && !origins.wasWritten(exercise, 'file')) {
    findings.fault(
      origins.of(exercise),
      'There is no picture to describe.',
      'Give the exercise a "file", or put it in an image activity that has one.',
    );
  }
}

export function checkDialog(dialog: { lines?: Loose<SpokenLine>[]; learner?: string }, review: Review): void {
  const { lines = [], learner } = dialog;
  for (const line of lines) checkAnswers(line, review);
  if (lines.length < 2) return;
  const [first, ...others] = new Set(lines.map(({ speaker }) => speaker));
  if (first !== undefined && others.length === 0) {
    review.findings.fault(
      review.origins.of(dialog, 'lines'),
      `Only ${quote(first)} speaks in this dialog.`,
      'Give some lines to a second speaker, or make it a text.',
    );
  }
  checkReferences(
    [[learner, review.origins.of(dialog, 'learner')]],
    mentionsOf(lines, 'speaker', review),
    'a speaker in this dialog',
    review,
  );
}

function checkChoice(choice: Loose<ExerciseOf<'choice'>>, review: Review): void {
  const { answer = {} } = choice;
  const options = mentionsIn(choice.options, review);
  const answers: Mention[] =
    typeof answer === 'string'
      ? [[answer, review.origins.of(choice, 'answer')]]
      : Object.values<string[]>(answer).flatMap((list) => mentionsIn(list, review));
  checkUnique(options, 'option', 'Make the options differ.', review);
  checkUnique(answers, 'answer', 'Name each option once.', review);
  if (options.length > 0) checkReferences(answers, options, 'one of the options', review);
}

function checkMatching({ pairs = [] }: Loose<ExerciseOf<'matching'>>, review: Review): void {
  const remedy = 'Make them differ, so that each has one partner.';
  checkUnique(mentionsOf(pairs, 'right', review), 'right side', remedy, review);
  const byLanguage = new Map<string, Mention[]>();
  for (const pair of pairs) {
    for (const [language, text] of Object.entries(
      typeof pair.left === 'string' ? { '': pair.left } : (pair.left ?? {}),
    )) {
      const sides = byLanguage.get(language) ?? [];
      sides.push([text, review.origins.of(pair, 'left')]);
      byLanguage.set(language, sides);
    }
  }
  for (const sides of byLanguage.values()) checkUnique(sides, 'left side', remedy, review);
}
