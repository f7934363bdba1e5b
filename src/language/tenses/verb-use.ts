/** `past` is the English past simple and the Spanish preterite. */
export const TENSES = [
  'present',
  'present-continuous',
  'present-perfect',
  'past',
  'imperfect',
  'past-continuous',
  'past-perfect',
  'future',
  'conditional',
  'subjunctive',
] as const;

export type Tense = (typeof TENSES)[number];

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
