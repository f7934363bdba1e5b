import { createHash, randomBytes } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { mkdir, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { baseLanguage } from '../../language/codes.ts';
import { Dictionary } from '../../language/dictionary/dictionary.ts';
import { openDictionaryFile } from '../../language/dictionary/file.ts';
import type { Detour } from '../../store/detours.ts';
import { loadPieces, type UsableDictionary, usableDictionaries } from '../../store/dictionaries.ts';
import type { Db } from '../../store/engine.ts';
import { HOUR_MS, MINUTE_MS } from '../../support/clock.ts';
import { errorFields, type Log } from '../../support/log.ts';

/** A copy that could not be made, as on a full disk, is not tried again by every turn. */
const RETRY_AFTER_MS = MINUTE_MS;
/** Longer than any work holds a `Dictionary`. */
const CLOSE_AFTER_MS = HOUR_MS / 2;

interface OpenCopy {
  file: ReturnType<typeof openDictionaryFile>;
  /** Of the file as it was checked. */
  stamp: string | undefined;
  usedAtMs: number;
}

/** Changes when the file is written to, replaced or deleted. */
function stampOf(path: string): string | undefined {
  const found = statSync(path, { throwIfNoEntry: false });
  return found && `${found.ino} ${found.size} ${found.mtimeMs}`;
}

async function checksumOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest('hex');
}

/** The store's dictionaries, read from copies that this host keeps in a folder. */
export class Dictionaries {
  readonly #copies = new Map<string, OpenCopy>();
  /** Copies that were made again while someone may still have been reading them. */
  readonly #replaced = new Set<OpenCopy>();
  readonly #preparing = new Map<string, Promise<void>>();
  readonly #failedAtMs = new Map<string, number>();
  readonly #lookUps = new Map<string, { copies: OpenCopy[]; dictionary: Dictionary }>();

  constructor(
    /** Outside any transaction. */
    private readonly db: Db,
    readonly folder: string,
    private readonly log: Log,
  ) {}

  /**
   * All dictionaries of a pair as one, which is empty if there is none. With `native` null they are those into any
   * language, which is good for lemmas only. Inside a transaction give its `detour`, since a first use copies the file.
   * It is the same object for as long as the dictionaries are the same.
   */
  async open(db: Db, language: string, native: string | null, detour?: Detour): Promise<Dictionary> {
    const [base, into] = [baseLanguage(language), native && baseLanguage(native)];
    const found = await usableDictionaries(db, base, into);
    // Pronunciations alone are no dictionary, and are of no use for lemmas.
    const rows = into && found[0]?.headwords ? found : found.filter(({ headwords }) => headwords > 0);
    const unready = rows.filter(({ id }) => !this.#isReady(id) && !this.#hasJustFailed(id));
    const prepare = (from: Db): Promise<unknown> => Promise.all(unready.map((row) => this.#prepareOnce(from, row)));
    if (unready.length > 0) {
      if (detour) detour(`dictionaries ${unready.map(({ id }) => id).join()}`, () => prepare(this.db));
      else await prepare(db);
    }

    const copies = rows.flatMap(({ id }) => this.#copies.get(id) ?? []);
    for (const copy of copies) copy.usedAtMs = Date.now();
    const key = `${base} ${into}`;
    const last = this.#lookUps.get(key);
    if (last?.copies.length === copies.length && last.copies.every((copy, at) => copy === copies[at]))
      return last.dictionary;
    const dictionary = new Dictionary(
      base,
      copies.map(({ file }) => file),
    );
    this.#lookUps.set(key, { copies, dictionary });
    return dictionary;
  }

  pathOf(id: string): string {
    return join(this.folder, `${id}.dictionary`);
  }

  /** For the files of an attempt to add one. */
  workFolderOf(id: string): string {
    return join(this.folder, `${id}.work`);
  }

  /** Closes and deletes the copies of dictionaries that are gone, and what a killed process has left in the folder. */
  async tidy(): Promise<void> {
    // Listed first, so that a file which appears meanwhile is not judged by older rows.
    const names = await readdir(this.folder).catch(() => []);
    const rows = await this.db.$queryRaw<{ id: string }[]>`
      SELECT id FROM "Dictionary" UNION SELECT "attemptId" FROM "DictionaryImport"`;
    const wanted = new Set(rows.map(({ id }) => id));
    for (const id of this.#copies.keys()) if (!wanted.has(id)) this.#retire(id);
    for (const copy of this.#replaced) {
      if (Date.now() - copy.usedAtMs < CLOSE_AFTER_MS) continue;
      copy.file.close();
      this.#replaced.delete(copy);
    }
    for (const name of names) {
      const [, id, ending] = /^([0-9a-f]{32})\.(dictionary|work|\w+\.partial)$/.exec(name) ?? [];
      if (!id) continue;
      const path = join(this.folder, name);
      const writtenMs = ending?.endsWith('.partial') && (await stat(path).catch(() => null))?.mtimeMs;
      const isAbandoned = writtenMs && Date.now() - writtenMs > HOUR_MS;
      if (!wanted.has(id) || isAbandoned) await rm(path, { recursive: true, force: true });
    }
  }

  #isReady(id: string): boolean {
    const copy = this.#copies.get(id);
    return copy !== undefined && copy.stamp === stampOf(this.pathOf(id));
  }

  #hasJustFailed(id: string): boolean {
    return Date.now() - (this.#failedAtMs.get(id) ?? 0) < RETRY_AFTER_MS;
  }

  #retire(id: string): void {
    const copy = this.#copies.get(id);
    if (copy) this.#replaced.add(copy);
    this.#copies.delete(id);
  }

  #prepareOnce(db: Db, row: UsableDictionary): Promise<void> {
    // A transaction must not wait for a copy that reads outside it: PGlite has one connection.
    if (db !== this.db) return this.#prepare(db, row);
    const work = this.#preparing.get(row.id) ?? this.#prepare(db, row).finally(() => this.#preparing.delete(row.id));
    this.#preparing.set(row.id, work);
    return work;
  }

  async #prepare(db: Db, row: UsableDictionary): Promise<void> {
    const path = this.pathOf(row.id);
    this.#retire(row.id);
    try {
      if ((await checksumOf(path).catch(() => null)) !== row.checksum) await this.#copy(db, row);
      const file = openDictionaryFile({ path, credit: row.credit });
      this.#retire(row.id);
      this.#copies.set(row.id, { file, stamp: stampOf(path), usedAtMs: Date.now() });
    } catch (error) {
      this.#failedAtMs.set(row.id, Date.now());
      this.log.warn(
        { path, ...errorFields(error) },
        'a dictionary could not be copied: make room on the disk, or add it again',
      );
    }
  }

  /** Written aside and then moved, since other processes may share the folder. */
  async #copy(db: Db, { id, checksum }: UsableDictionary): Promise<void> {
    const draft = join(this.folder, `${id}.${randomBytes(4).toString('hex')}.partial`);
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    try {
      await writeFile(draft, loadPieces(db, id));
      if ((await checksumOf(draft)) !== checksum) throw new Error('its pieces are damaged, or it has been removed');
      await rename(draft, this.pathOf(id));
    } finally {
      await rm(draft, { force: true });
    }
  }
}
