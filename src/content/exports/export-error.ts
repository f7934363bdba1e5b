export type ExportProblem =
  /** Much of the lesson is in a script that the PDF cannot show. DOCX can. */
  | 'script'
  /** There is no word with a gloss and no question to make a card of. */
  | 'empty';

/** The lesson cannot be had in this format. */
export class ExportError extends Error {
  override readonly name = 'ExportError';
  readonly problem: ExportProblem;

  constructor(problem: ExportProblem, message: string) {
    super(message);
    this.problem = problem;
  }
}
