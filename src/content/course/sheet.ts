import { wordsIn } from '../../language/words.ts';
import type { Passage } from '../exercises/questions.ts';
import type { Exercise } from '../exercises/schema.ts';
import type { Activity, ActivityOf } from './schema.ts';

/** An activity as it is played: something to take in, and then exercises. */
export interface Sheet {
  intro: Passage[];
  exercises: Exercise[];
}

const MIN_TILES = 3;
const MAX_TILES = 9;

function phraseExercise({ text, gloss, accept }: ActivityOf<'phrase'>, language: string): Exercise {
  const words = wordsIn(text, language).length;
  return words >= MIN_TILES && words <= MAX_TILES
    ? { type: 'order', sentence: text, gloss, accept }
    : { type: 'flashcard', front: gloss, back: text, accept };
}

export const titleOf = (activity: Activity): string => (activity.kind === 'phrase' ? activity.text : activity.title);

export function sheetOf(activity: Activity, language: string): Sheet {
  switch (activity.kind) {
    case 'phrase':
      return { intro: [], exercises: [phraseExercise(activity, language)] };
    case 'grammar': {
      const examples = activity.examples.map((example): Passage => ({ kind: 'example', ...example }));
      return { intro: [{ kind: 'note', text: activity.explanation }, ...examples], exercises: activity.exercises };
    }
    case 'dialog': {
      const { lines, learner, exercises } = activity;
      return { intro: [], exercises: [{ type: 'dialog', lines, learner }, ...exercises] };
    }
    case 'text':
      return { intro: [{ kind: 'text', text: activity.text, gloss: activity.gloss }], exercises: activity.exercises };
    case 'audio': {
      const { text, gloss, file, exercises } = activity;
      return { intro: [{ kind: 'speech', text, gloss, file }], exercises };
    }
    case 'image': {
      const { text, file, exercises } = activity;
      // The text would give away a description that she is about to be asked for.
      const described = file !== undefined && exercises.some(({ type }) => type === 'describe');
      return { intro: [{ kind: 'picture', file, text: described ? undefined : text }], exercises };
    }
    case 'scenario': {
      const lines = activity.script.map(({ goal: _goal, ...line }) => line);
      return {
        intro: [],
        exercises: lines.length > 0 ? [{ type: 'dialog', lines, learner: activity.roles[0]?.name }] : [],
      };
    }
  }
}
