import type { Question } from '../exercises/questions.ts';

/** All the wording of an export, in the language of instruction. */
export interface ExportLabels {
  /** For a lesson without a title. */
  lesson: string;
  words: string;
  exercises: string;
  answerKey: string;
  sources: string;
  /** Marks a text that a model made easier. */
  adapted: string;
  true: string;
  false: string;
  /** Stands before an answer that is one of many right ones. */
  example: string;
  /** The SCORM page's button, and the word before its result. */
  check: string;
  score: string;
  instructions: Record<Question['ask'], string>;
}
