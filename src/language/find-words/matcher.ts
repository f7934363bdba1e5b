import type { Reading } from './entry.ts';

export interface Occurrence {
  /** The words or characters that it covers, in rising order. */
  positions: number[];
  /** Spelt as in the entry, and not inflected. */
  isExact: boolean;
}

/** A text is read once and searched for many entries; an entry is compiled once and sought in many texts. */
export interface Matcher<Text> {
  read(folded: string): Text;
  compile(readings: Reading[], listedForms: string[]): (text: Text) => Occurrence[];
}
