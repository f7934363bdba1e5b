import type { Tense } from '../../content/tags/schema.ts';

/** A verb with its auxiliaries, as one sentence has it. */
export interface VerbUse {
  tense: Tense;
  infinitive: string;
  /** Its first and last token. */
  first: number;
  last: number;
  /** The words can be read in no other way, and are an active verb group with nothing in between. */
  isPlain: boolean;
}
