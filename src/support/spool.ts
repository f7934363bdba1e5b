import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** What an array and a spool have in common. */
export interface List<Item> extends Iterable<Item> {
  readonly length: number;
  at(index: number): Item | undefined;
}

const HELD_CHARACTERS = 2 ** 21;

/** The file loses its name at once, so that nothing is left of it even after a crash. */
function openNamelessFile(): number {
  const path = join(tmpdir(), `tertulia-${randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}

/** A list of JSON values that may be too large for memory. All but its first few megabytes lie in a temporary file. */
export class Spool<Item> implements List<Item> {
  readonly #held: string[] = [];
  #heldCharacters = 0;
  /** Where each item in the file ends. */
  readonly #ends: number[] = [];
  #file: number | undefined;

  get length(): number {
    return this.#held.length + this.#ends.length;
  }

  push(item: Item): void {
    const json = JSON.stringify(item);
    if (this.#heldCharacters < HELD_CHARACTERS) {
      this.#heldCharacters += json.length;
      this.#held.push(json);
      return;
    }
    this.#file ??= openNamelessFile();
    writeFileSync(this.#file, json);
    this.#ends.push((this.#ends.at(-1) ?? 0) + Buffer.byteLength(json));
  }

  at(index: number): Item | undefined {
    const json = this.#held[index] ?? this.#read(index - this.#held.length);
    return json === undefined ? undefined : JSON.parse(json);
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (let index = 0; index < this.length; index++) yield this.at(index) as Item;
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }

  #read(index: number): string | undefined {
    const [start = 0, end] = [this.#ends[index - 1], this.#ends[index]];
    if (end === undefined) return undefined;
    if (this.#file === undefined) throw new Error('The spool is closed.');
    const bytes = Buffer.allocUnsafe(end - start);
    return bytes.toString('utf8', 0, readSync(this.#file, bytes, 0, bytes.length, start));
  }
}

export async function withSpool<Item, Result>(work: (spool: Spool<Item>) => Promise<Result>): Promise<Result> {
  const spool = new Spool<Item>();
  try {
    return await work(spool);
  } finally {
    spool.close();
  }
}
