/**
 * The kinds of mistake that corrections, exercises and reports share. They are stored, so a name is never changed.
 * Those that most hinder understanding come first: a beginner is shown them before the others.
 */
export const ERROR_TAGS = [
  'verb-form',
  'tense',
  /** A word or a pattern carried over from another language: a false friend, "soy 20 años". */
  'interference',
  'word-choice',
  'word-order',
  'agreement',
  'missing-word',
  'preposition',
  'article',
  'extra-word',
  'other',
  'spelling',
  'accent',
] as const;

export type ErrorTag = (typeof ERROR_TAGS)[number];

/** A spelling mistake, which is less serious than one of grammar or word choice. */
export const isSlip = (tag: ErrorTag): boolean => tag === 'spelling' || tag === 'accent';
