import { GAP } from '../../../../language/corrections/gap.ts';
import type { Exercise, ExerciseOf } from '../../../exercises/schema.ts';
import type { SpokenLine } from '../../../fields.ts';
import type { ReadContext } from '../coerce/coerce.ts';
import type { Loose } from '../findings.ts';
import { quote } from '../wording.ts';
import { checkAnswers, checkReferences, checkUnique, type Mention, mentionsIn, mentionsOf } from './checks.ts';

export function checkExercise(exercise: Loose<Exercise>, hasPicture: boolean, context: ReadContext): void {
  const { findings, origins } = context;
  if ('accept' in exercise || 'pattern' in exercise) checkAnswers(exercise, context);
  if ('questions' in exercise) for (const question of exercise.questions ?? []) checkExercise(question, false, context);
  if (exercise.type === 'choice') checkChoice(exercise, context);
  if (exercise.type === 'matching') checkMatching(exercise, context);
  if (exercise.type === 'dialog') checkDialog(exercise, context);
  if (exercise.type === 'table') for (const row of exercise.rows ?? []) checkAnswers(row, context);
  if (exercise.type === 'roulette') for (const prompt of exercise.prompts ?? []) checkAnswers(prompt, context);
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

export function checkDialog(dialog: { lines?: Loose<SpokenLine>[]; learner?: string }, context: ReadContext): void {
  const { lines = [], learner } = dialog;
  for (const line of lines) checkAnswers(line, context);
  if (lines.length < 2) return;
  const [first, ...others] = new Set(lines.map(({ speaker }) => speaker));
  if (first !== undefined && others.length === 0) {
    context.findings.fault(
      context.origins.of(dialog, 'lines'),
      `Only ${quote(first)} speaks in this dialog.`,
      'Give some lines to a second speaker, or make it a text.',
    );
  }
  checkReferences(
    [[learner, context.origins.of(dialog, 'learner')]],
    mentionsOf(lines, 'speaker', context),
    'a speaker in this dialog',
    context,
  );
}

function checkChoice(choice: Loose<ExerciseOf<'choice'>>, context: ReadContext): void {
  const { answer = {} } = choice;
  const options = mentionsIn(choice.options, context);
  const answers: Mention[] =
    typeof answer === 'string'
      ? [[answer, context.origins.of(choice, 'answer')]]
      : Object.values<string[]>(answer).flatMap((list) => mentionsIn(list, context));
  checkUnique(options, 'option', 'Make the options differ.', context);
  checkUnique(answers, 'answer', 'Name each option once.', context);
  if (options.length > 0) checkReferences(answers, options, 'one of the options', context);
}

function checkMatching({ pairs = [] }: Loose<ExerciseOf<'matching'>>, context: ReadContext): void {
  const remedy = 'Make them differ, so that each has one partner.';
  checkUnique(mentionsOf(pairs, 'right', context), 'right side', remedy, context);
  const byLanguage = new Map<string, Mention[]>();
  for (const pair of pairs) {
    for (const [language, text] of Object.entries(
      typeof pair.left === 'string' ? { '': pair.left } : (pair.left ?? {}),
    )) {
      const sides = byLanguage.get(language) ?? [];
      sides.push([text, context.origins.of(pair, 'left')]);
      byLanguage.set(language, sides);
    }
  }
  for (const sides of byLanguage.values()) checkUnique(sides, 'left side', remedy, context);
}
