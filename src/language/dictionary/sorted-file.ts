import { closeSync, createReadStream, fstatSync, openSync, readSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { deflateRawSync, inflateRawSync } from 'node:zlib';

/*
 * A read-only map on disk, from a key to its values. Neither may hold a tab or a line break.
 *
 * Each key is a line, followed by its values, all parted by tabs. The lines are sorted, and deflated in blocks. After the
 * blocks comes a deflated JSON index, and last that index's length in four bytes. Only the index is kept in memory.
 */

/** A look-up inflates one block, which at this size takes a twentieth of a millisecond. */
const BLOCK_CHARACTERS = 4000;
/** So much is sorted in memory at a time. */
const RUN_CHARACTERS = 4_000_000;
const KEYS_BETWEEN_REPORTS = 50_000;

interface Index {
  firstKeys: string[];
  /** Where each block starts, and where the last one ends. */
  offsets: number[];
}

export interface SortedFile {
  get(key: string): string[];
  close(): void;
}

/** Each key with its values in the order of the runs. */
async function* merged(runs: string[]): AsyncGenerator<[string, string]> {
  const heads: { key: string; values: string; run: number }[] = [];
  const readers = runs.map((path) =>
    createInterface({ input: createReadStream(path, { highWaterMark: 2 ** 14 }) })[Symbol.asyncIterator](),
  );
  async function advance(run: number): Promise<void> {
    const line: string | undefined = (await readers[run]?.next())?.value;
    if (line === undefined) return;
    const key = line.slice(0, line.indexOf('\t'));
    const at = heads.findIndex((head) => head.key > key || (head.key === key && head.run > run));
    heads.splice(at === -1 ? heads.length : at, 0, { key, values: line.slice(key.length), run });
  }
  for (const run of runs.keys()) await advance(run);
  for (let first = heads[0]; first; first = heads[0]) {
    let values = '';
    for (let head = heads[0]; head?.key === first.key; head = heads[0]) {
      values += head.values;
      heads.shift();
      await advance(head.run);
    }
    yield [first.key, values];
  }
}

/** Sorts through temporary files beside `path`, so that memory does not grow with the input. */
export class SortedFileWriter {
  readonly #runs: string[] = [];
  readonly #pending = new Map<string, string>();
  #pendingCharacters = 0;
  #keysInRuns = 0;

  constructor(private readonly path: string) {}

  add(key: string, value: string): void {
    this.#pending.set(key, `${this.#pending.get(key) ?? ''}\t${value}`);
    this.#pendingCharacters += key.length + value.length;
    if (this.#pendingCharacters >= RUN_CHARACTERS) this.#writeRun();
  }

  /** `tidy` gets all values of a key in the order of adding, and gives those to keep. */
  async finish(
    tidy: (key: string, values: string[]) => string[],
    onProgress: (share: number) => unknown,
  ): Promise<void> {
    this.#writeRun();
    const file = openSync(this.path, 'w');
    const index: Index = { firstKeys: [], offsets: [0] };
    let [block, done] = ['', 0];
    function writeBlock(): void {
      const bytes = deflateRawSync(`${block}\n`);
      writeFileSync(file, bytes);
      index.offsets.push((index.offsets.at(-1) ?? 0) + bytes.length);
      block = '';
    }
    try {
      for await (const [key, values] of merged(this.#runs)) {
        // A copy, since a slice would keep the whole text that it was cut from in memory.
        if (block === '') index.firstKeys.push(Buffer.from(key).toString());
        block += `\n${key}\t${tidy(key, values.slice(1).split('\t')).join('\t')}`;
        if (block.length >= BLOCK_CHARACTERS) writeBlock();
        if (++done % KEYS_BETWEEN_REPORTS === 0) await onProgress(done / this.#keysInRuns);
      }
      if (block !== '') writeBlock();
      const packedIndex = deflateRawSync(JSON.stringify(index));
      const length = Buffer.alloc(4);
      length.writeUInt32BE(packedIndex.length);
      writeFileSync(file, packedIndex);
      writeSync(file, length);
    } finally {
      closeSync(file);
    }
  }

  /** Deletes the temporary files. */
  cleanUp(): void {
    for (const run of this.#runs) rmSync(run, { force: true });
  }

  #writeRun(): void {
    const run = `${this.path}.run-${this.#runs.length}`;
    this.#runs.push(run);
    const lines = [...this.#pending.keys()].sort().map((key) => `${key}${this.#pending.get(key)}\n`);
    writeFileSync(run, lines.join(''));
    this.#keysInRuns += lines.length;
    this.#pending.clear();
    this.#pendingCharacters = 0;
  }
}

export function openSortedFile(path: string): SortedFile {
  let file: number | undefined = openSync(path, 'r');
  function read(start: number, end: number): Buffer {
    const bytes = Buffer.allocUnsafe(end - start);
    if (file === undefined || readSync(file, bytes, 0, bytes.length, start) < bytes.length)
      throw new Error(`${path} is closed or cut short`);
    return bytes;
  }
  function close(): void {
    if (file !== undefined) closeSync(file);
    file = undefined;
  }
  function readIndex(size: number): Index {
    try {
      const length = read(size - 4, size).readUInt32BE();
      if (length > size - 4) throw new Error(`${path} has no index`);
      return JSON.parse(inflateRawSync(read(size - 4 - length, size - 4)).toString());
    } catch (error) {
      close();
      throw error;
    }
  }
  const { firstKeys, offsets } = readIndex(fstatSync(file).size);

  function get(key: string): string[] {
    let [low, high] = [0, firstKeys.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((firstKeys[middle] ?? '') <= key) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return [];
    const block = inflateRawSync(read(offsets[low - 1] ?? 0, offsets[low] ?? 0));
    const opening = Buffer.from(`\n${key}\t`);
    const start = block.indexOf(opening);
    if (start === -1) return [];
    return block.toString('utf8', start + opening.length, block.indexOf('\n', start + 1)).split('\t');
  }
  return { get, close };
}
