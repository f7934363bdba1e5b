import { mkdir, rename, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { compileDictionary } from '../../content/dictionaries/compile.ts';
import { MAX_DICTIONARY_BYTES } from '../../content/dictionaries/limits.ts';
import { webUrl } from '../../content/readers/canonical-url.ts';
import { type Guard, isPublicAddress, resolveHost } from '../../content/web/addresses.ts';
import { downloadToFile, nameIn } from '../../content/web/download.ts';
import {
  type Attempt,
  abandonAttempt,
  beginAttempt,
  deleteUnusedPieces,
  endImport,
  renewAttempt,
  type StoredDictionary,
  saveDictionary,
  savePieces,
} from '../../store/dictionaries.ts';
import type { Db } from '../../store/engine.ts';
import type { Store } from '../../store/store.ts';
import type { Clock } from '../../support/clock.ts';
import { errorFields, type Log } from '../../support/log.ts';
import { abortedByAny, pause } from '../../support/signals.ts';
import { renewKeywords } from '../item.ts';
import type { Dictionaries } from './dictionaries.ts';
import { asImportError, ImportError, type ImportFailure } from './failure.ts';
import { basePair, packUrl, pronunciationsUrl } from './packs.ts';

const RENEW_EVERY_MS = 2000;

export const CALLED_OFF = Symbol('called off');

/** Where each step starts and ends, in percent of the whole. */
const STEPS = { downloading: [0, 30], reading: [30, 90], storing: [90, 100] } as const;

export interface ImportSettings {
  /** Null if the operator has turned the public packs off. */
  packsUrl: string | null;
  allowPrivate: boolean;
}

interface ImportContext extends ImportSettings {
  store: Pick<Store, 'db' | 'transaction'>;
  dictionaries: Dictionaries;
  clock: Clock;
  log: Log;
}

export interface ImportProgress {
  step: keyof typeof STEPS;
  percent: number;
}

interface Hooks {
  /** Leaves the import to a later attempt, unless its reason is `CALLED_OFF`. */
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: ImportProgress) => void | Promise<void>) | undefined;
  /** These two run in the transaction that ends the import. */
  onAdded?(db: Db, dictionary: StoredDictionary): Promise<unknown>;
  onFailed?(db: Db, failure: ImportFailure): Promise<unknown>;
}

/** Throws once the attempt is to stop, which is also how the sandbox is stopped. */
type Report = (step: ImportProgress['step'], share: number) => void;

/** The operator may name a private address, but a public one may not redirect to one. */
async function guardFor(url: URL, allowPrivate: boolean): Promise<Guard> {
  const anywhere: Guard = () => true;
  const isPrivate = (await resolveHost(url, anywhere)).some(({ address }) => !isPublicAddress(address));
  return allowPrivate || isPrivate ? anywhere : isPublicAddress;
}

/** Makes the dictionary's file and stores its pieces. Nothing reads them until its row is saved. */
async function build(
  { store, dictionaries, allowPrivate, clock }: ImportContext,
  { attemptId: id, language, native }: Attempt,
  source: string,
  { report, signal }: { report: Report; signal: AbortSignal },
): Promise<Omit<StoredDictionary, 'source'>> {
  const folder = dictionaries.workFolderOf(id);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  try {
    const url = webUrl(source);
    const [downloaded, target] = [join(folder, 'download'), join(folder, 'dictionary')];
    if (url) {
      report('downloading', 0);
      await downloadToFile(source, downloaded, {
        admits: await guardFor(url, allowPrivate),
        limitBytes: MAX_DICTIONARY_BYTES,
        signal,
        onProgress: (bytes, totalBytes) => report('downloading', totalBytes ? bytes / totalBytes : 0),
      });
    }
    report('reading', 0);
    const languages = { language: language ?? undefined, native: native ?? undefined };
    const { title, credit, headwords, forms, pronunciations, ...pair } = await compileDictionary(
      { source: url ? downloaded : source, target, fileName: url ? nameIn(url) : basename(source), ...languages },
      (share) => report('reading', share),
    );
    const stored = await savePieces(store.db, id, target, (share) => report('storing', share));
    await rename(target, dictionaries.pathOf(id));
    return { id, ...basePair(pair), title, credit, headwords, forms, pronunciations, ...stored, addedAt: clock() };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Renews the attempt's lease and passes on its progress while the work runs, and stops the work if the lease is lost. */
async function attending<T>(
  { store }: ImportContext,
  attempt: Attempt,
  { signal: stopping, onProgress }: Hooks,
  work: (control: { report: Report; signal: AbortSignal }) => Promise<T>,
): Promise<T | null> {
  const isLocal = attempt.source !== null && !webUrl(attempt.source);
  const over = new AbortController();
  const signal = stopping ? abortedByAny(over.signal, stopping) : over.signal;
  let [latest, told] = [{ step: '', percent: 0 }, Promise.resolve()];
  const report: Report = (step, share) => {
    signal.throwIfAborted();
    const [start, to] = STEPS[step];
    const from = step === 'reading' && isLocal ? 0 : start;
    const percent = Math.max(latest.percent, Math.floor(from + Math.min(share, 1) * (to - from)));
    if (step === latest.step && percent === latest.percent) return;
    latest = { step, percent };
    // Progress that cannot be told is no reason to stop.
    told = told.then(() => onProgress?.({ step, percent })).catch(() => {});
  };
  async function keepRenewing(): Promise<void> {
    while (!signal.aborted) {
      if (!(await renewAttempt(store.db, attempt, latest.percent).catch(() => true))) over.abort();
      await pause(RENEW_EVERY_MS, signal);
    }
  }
  const renewing = keepRenewing();
  try {
    return await work({ report, signal });
  } catch (error) {
    if (signal.aborted) return null;
    throw error;
  } finally {
    over.abort();
    await Promise.all([renewing, told]);
  }
}

/** `keptSource` is what the dictionary's row will say that it came from. */
async function addOne(
  context: ImportContext,
  attempt: Attempt,
  { source, keptSource }: { source: string | null; keptSource: string | null },
  hooks: Hooks,
): Promise<StoredDictionary | null> {
  const { store, dictionaries, log } = context;
  try {
    if (!source) throw new ImportError({ code: 'refused', detail: 'off' }, 'TERTULIA_DICTIONARY_PACKS_URL is off.');
    const built = await attending(context, attempt, hooks, (control) => build(context, attempt, source, control));
    return await store.transaction(async (db) => {
      if (!built && hooks.signal?.reason === CALLED_OFF) await endImport(db, attempt);
      if (!built || !(await endImport(db, attempt))) return null;
      const dictionary = { ...built, source: keptSource };
      await saveDictionary(db, dictionary);
      if (dictionary.headwords > 0) await renewKeywords(db, dictionary.language);
      await hooks.onAdded?.(db, dictionary);
      return dictionary;
    });
  } catch (thrown) {
    const error = asImportError(thrown, { url: webUrl(source), isPack: attempt.source === null });
    if (!error) throw thrown;
    await store.transaction(async (db) => (await endImport(db, attempt)) && hooks.onFailed?.(db, error.failure));
    throw error;
  } finally {
    // What is left now goes at the next hourly tidying.
    await abandonAttempt(store.db, attempt)
      .then(() => deleteUnusedPieces(store.db))
      .then(() => dictionaries.tidy())
      .catch((error: unknown) => log.warn(errorFields(error), 'what an import left could not be deleted'));
  }
}

/** Many pairs have no pack of pronunciations, and a dictionary is of use without one. */
async function addPronunciations(
  context: ImportContext,
  { language, native }: StoredDictionary,
  signal: AbortSignal | undefined,
): Promise<StoredDictionary | null> {
  const source = context.packsUrl && pronunciationsUrl(context.packsUrl, { language, native });
  if (!source) return null;
  const attempt = await context.store.transaction(async (db) =>
    beginAttempt(db, (await db.dictionaryImport.create({ data: { source, language, native } })).id),
  );
  if (!attempt) return null;
  return addOne(context, attempt, { source, keptSource: null }, { signal }).catch((error: unknown) => {
    if (!(error instanceof ImportError)) throw error;
    const level = error.failure.code === 'missing' ? 'debug' : 'warn';
    context.log[level]({ reason: error.message }, 'the dictionary was added without its pronunciations');
    return null;
  });
}

/**
 * Adds a dictionary whole or not at all, and with a public pack its pronunciations too. Resolves to what was added, which
 * is nothing if the attempt was stopped. An `ImportError` ends the import; any other error leaves it to be tried again.
 */
export async function runImport(context: ImportContext, attempt: Attempt, hooks: Hooks): Promise<StoredDictionary[]> {
  const { packsUrl } = context;
  const { language, native } = attempt;
  const source = attempt.source ?? (packsUrl && language && native ? packUrl(packsUrl, { language, native }) : null);
  // A query may hold a token, which has no place in a list or a backup.
  const keptSource = webUrl(attempt.source)?.href.replace(/\?.*/, '?…') ?? attempt.source;
  const added = await addOne(context, attempt, { source, keptSource }, hooks);
  if (!added) return [];
  const extra = attempt.source === null && (await addPronunciations(context, added, hooks.signal));
  return extra ? [added, extra] : [added];
}
