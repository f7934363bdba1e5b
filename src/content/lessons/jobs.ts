import { sandboxed } from '../sandbox.ts';

export const easierTextInSandbox = sandboxed('easier', async () => (await import('./easier.ts')).easierText);

export const makeExercisesInSandbox = sandboxed(
  'exercises',
  async () => (await import('./make-exercises.ts')).makeExercises,
);

export const tagInSandbox = sandboxed('tags', async () => (await import('../../language/tags/tag-text.ts')).tagText);

export const keywordsInSandbox = sandboxed(
  'keywords',
  async () => (await import('../../language/tags/dictionary-keywords.ts')).keywordsFromFiles,
);

export const searchableInSandbox = sandboxed(
  'searchable',
  async () => (await import('../../language/words.ts')).searchable,
);
