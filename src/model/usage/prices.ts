/** US dollars for a million tokens. Speech has only `input`, for a million characters, and transcription for a minute. */
export interface Price {
  input: number;
  output: number;
}

export type Unit = 'token' | 'character' | 'minute';

export interface Amount {
  input: number;
  output: number;
}

const LISTED = new Map<string, Price>([
  ['gpt-6-luna', { input: 0.1, output: 0.5 }],
  ['gpt-6-sol', { input: 2, output: 10 }],
  ['gpt-5.6-luna', { input: 0.2, output: 1.2 }],
  ['gpt-5.6-terra', { input: 2, output: 12 }],
  ['gpt-5.6-sol', { input: 5, output: 30 }],
  ['tts-1', { input: 15, output: 0 }],
  ['tts-1-hd', { input: 30, output: 0 }],
  ['whisper-1', { input: 0.006, output: 0 }],
]);

const ASSUMED: Record<Unit, Price> = {
  token: { input: 1, output: 5 },
  character: { input: 30, output: 0 },
  minute: { input: 0.01, output: 0 },
};

export class Prices {
  readonly #given: ReadonlyMap<string, Price>;
  readonly #billed: boolean;

  /** `billed` is false for a server without an API key, whose unlisted models are taken to be free. */
  constructor(given: ReadonlyMap<string, Price>, billed: boolean) {
    this.#given = given;
    this.#billed = billed;
  }

  /** False when the cost of this model rests on an assumed price. */
  knows(model: string): boolean {
    return this.#priceOf(model) !== undefined;
  }

  costUsd(model: string, unit: Unit, { input, output }: Amount): number {
    const price = this.#priceOf(model) ?? ASSUMED[unit];
    return (input * price.input + output * price.output) / (unit === 'minute' ? 1 : 1e6);
  }

  #priceOf(model: string): Price | undefined {
    const family = model.replace(/^openai\/|-\d{4}-\d\d-\d\d$/g, '');
    return this.#given.get(model) ?? LISTED.get(family) ?? (this.#billed ? undefined : { input: 0, output: 0 });
  }
}
