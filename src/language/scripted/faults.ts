import { z } from 'zod';
import { ERROR_TAGS, type ErrorTag } from '../corrections/error-tags.ts';

/** The faults that can be named, each with the tag under which it is counted. Each but a slip is worded as `fault-<name>`. */
export const FAULT_TAGS = {
  past: 'tense',
  tense: 'tense',
  person: 'verb-form',
  infinitive: 'verb-form',
  irregular: 'verb-form',
  'verb-form': 'verb-form',
  ser: 'word-choice',
  estar: 'word-choice',
  hay: 'word-choice',
  tener: 'interference',
  gustar: 'interference',
  agreement: 'agreement',
  plural: 'agreement',
  singular: 'agreement',
  comparison: 'other',
  order: 'word-order',
  'question-order': 'word-order',
  'question-do': 'missing-word',
  missing: 'missing-word',
  extra: 'extra-word',
  preposition: 'preposition',
  contraction: 'article',
  word: 'word-choice',
  spelling: 'spelling',
  accent: 'accent',
} as const satisfies Record<string, ErrorTag>;

export type FaultName = keyof typeof FAULT_TAGS;

export const faultSchema = z.object({
  /** Null for a finding of the checker, of which only the tag is known. */
  name: z.enum(Object.keys(FAULT_TAGS) as FaultName[]).nullable(),
  tag: z.enum(ERROR_TAGS),
  /** The words that go and those that come. Either may be empty. */
  wrong: z.string(),
  right: z.string(),
});
export type Fault = z.infer<typeof faultSchema>;

/** `count` words, from the one at `at` on, become `to`. With a count of 0, `to` is put before that word. */
export interface Mend {
  name: FaultName;
  to: string;
  at: number;
  count: number;
}

/** A mend as a rule gives it: `at` counts from the rule's own word, and one word goes unless `count` says otherwise. */
export type Fix = Pick<Mend, 'name' | 'to'> & Partial<Mend>;

export const placed = (fix: Fix, index: number): Mend => ({ ...fix, at: index + (fix.at ?? 0), count: fix.count ?? 1 });
