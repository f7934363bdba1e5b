import { GAP } from '../../../language/corrections/gap.ts';
import type { Sentence } from '../../../language/sentences.ts';
import type { Focus } from '../focus.ts';

/** A stretch of a sentence that can be asked for. */
export interface Gap {
  focus: Focus;
  sentence: Sentence;
  start: number;
  end: number;
  /** What is tested, so that no lesson asks it twice. */
  point: string;
  /** Options that do not fit. */
  wrong: string[];
  /** What makes one option right: "go, past simple". Without it, the sentence does. */
  hint?: string;
}

export const answerOf = ({ sentence, start, end }: Gap): string => sentence.text.slice(start, end);

/** The hint goes after the sentence, so that it is not part of the sentence once the gap is filled in. */
export function gapped({ sentence: { text }, start, end }: Gap, hint?: string): string {
  return `${text.slice(0, start)}${GAP}${text.slice(end)}${hint ? ` (${hint})` : ''}`;
}

/** Whether only a space parts a token from the next. */
export function runsOn({ text, tokens }: Sentence, at: number): boolean {
  return text.slice(tokens[at]?.end, tokens[at + 1]?.start) === ' ';
}
