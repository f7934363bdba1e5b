import { GAP } from '../../language/corrections/gap.ts';
import type { Exercise } from '../exercises/schema.ts';
import type { Activity } from './schema.ts';

function inExercise(exercise: Exercise): string[] {
  switch (exercise.type) {
    case 'flashcard':
      return [exercise.back];
    case 'choice':
      return [exercise.question, ...exercise.options];
    case 'true-false':
      return [exercise.statement];
    case 'blank':
      return [exercise.sentence.replace(GAP, () => exercise.answer)];
    case 'matching':
      return exercise.pairs.map(({ right }) => right);
    case 'order':
      return [exercise.sentence];
    case 'short-answer':
      return [exercise.question, exercise.answer];
    case 'table':
      return exercise.rows.map(({ label, answer }) => `${label} ${answer}`);
    case 'roulette':
      return exercise.prompts.flatMap(({ question, example }) => [question, example]);
    case 'dialog':
      return exercise.lines.map(({ text }) => text);
    case 'listening':
      return [exercise.text, ...exercise.questions.flatMap(inExercise)];
    case 'video':
      return exercise.questions.flatMap(inExercise);
    case 'describe':
      return [exercise.example, ...exercise.keywords];
  }
}

function inActivity(activity: Activity): string[] {
  if (activity.kind === 'phrase') return [activity.text];
  if (activity.kind === 'scenario') return activity.script.map(({ text }) => text);
  const asked = activity.exercises.flatMap(inExercise);
  if (activity.kind === 'grammar') return [...activity.examples.map(({ text }) => text), ...asked];
  if (activity.kind === 'dialog') return [...activity.lines.map(({ text }) => text), ...asked];
  return [activity.text, ...asked];
}

/** All that a learner reads or writes in the language of the course when she does an activity. */
export function languageIn(activity: Activity): string {
  return inActivity(activity).join('.\n');
}
