import { clearLine, createInterface, cursorTo, type Interface } from 'node:readline';
import wrapAnsi from 'wrap-ansi';
import { paint } from './render.ts';

const MAX_COLUMNS = 100;
const SPINNER = ['·  ', '·· ', '···'];
const SPINNER_FRAME_MS = 250;

export interface Streams {
  input: NodeJS.ReadableStream & { isTTY?: boolean };
  output: NodeJS.WritableStream & { isTTY?: boolean; columns?: number; hasColors?: () => boolean };
}

/** Lines in and text out. On a real terminal, a message that arrives while she types appears above her line. */
export class Screen {
  readonly interactive: boolean;
  readonly colour: boolean;
  readonly #streams: Streams;
  #reader: Interface | undefined;
  #prompting = false;

  constructor(streams: Streams) {
    this.#streams = streams;
    this.interactive = streams.input.isTTY === true && streams.output.isTTY === true;
    this.colour = streams.output.hasColors?.() ?? false;
  }

  /** Ends at the end of the input, at Ctrl-C or Ctrl-D, or on `close`. */
  async *lines(): AsyncGenerator<string> {
    const { input, output } = this.#streams;
    const reader = this.interactive
      ? createInterface({ input, output, prompt: paint('green', '› ', this.colour) })
      : createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY });
    this.#reader = reader;
    reader
      .on('SIGINT', () => reader.close())
      .on('close', () => {
        this.#reader = undefined;
      });
    this.#prompt();
    for await (const line of reader) {
      this.#prompting = false;
      yield line;
      this.#prompt();
    }
  }

  print(text: string): void {
    const { output } = this.#streams;
    if (!this.interactive) {
      output.write(`${text}\n\n`);
      return;
    }
    this.#clearLine();
    const wrapped = wrapAnsi(text, Math.min(output.columns || MAX_COLUMNS, MAX_COLUMNS) - 3, {
      trim: false,
      hard: true,
    });
    output.write(`\n${wrapped.replace(/^/gm, paint('dim', '│ ', this.colour))}\n\n`);
    if (this.#prompting) this.#reader?.prompt(true);
  }

  /** Shows that the tutor is thinking, until the returned function is called. */
  spin(): () => void {
    if (!this.interactive || this.#prompting) return () => {};
    let frame = 0;
    const timer = setInterval(() => {
      this.#clearLine();
      this.#streams.output.write(paint('dim', SPINNER[frame++ % SPINNER.length] ?? '', this.colour));
    }, SPINNER_FRAME_MS);
    return () => clearInterval(timer);
  }

  close(): void {
    this.#reader?.close();
  }

  #prompt(): void {
    this.#prompting = this.interactive;
    if (this.#prompting) this.#reader?.prompt(true);
  }

  #clearLine(): void {
    clearLine(this.#streams.output, 0);
    cursorTo(this.#streams.output, 0);
  }
}
