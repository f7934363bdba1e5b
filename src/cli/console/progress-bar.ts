import { printable } from './text.ts';

const BAR_CELLS = 20;
// Go to the start of the line and clear it; turn wrapping off and on, since a line that wrapped cannot be redrawn.
const [CLEAR, NO_WRAP, WRAP] = ['\r\x1B[K', '\x1B[?7l', '\x1B[?7h'];

/** One line that is redrawn on a terminal, and a plain line for each step in a file or a pipe. */
export class ProgressBar {
  #drawn = '';

  constructor(private readonly stream: { isTTY?: boolean; write(text: string): unknown }) {}

  show(share: number, step: string): void {
    const bar = '#'.repeat(Math.round(share * BAR_CELLS)).padEnd(BAR_CELLS, '-');
    const line = `[${bar}] ${String(Math.round(share * 100)).padStart(3)}% ${printable(step)}`;
    if (this.stream.isTTY) this.#drawn = `${CLEAR}${NO_WRAP}${line}${WRAP}`;
    this.stream.write(this.#drawn || `${line}\n`);
  }

  /** Prints a line that stays, above the bar. */
  note(text: string): void {
    this.stream.write(`${this.#drawn && CLEAR}${printable(text)}\n${this.#drawn}`);
  }

  remove(): void {
    if (this.#drawn) this.stream.write(CLEAR);
    this.#drawn = '';
  }
}
