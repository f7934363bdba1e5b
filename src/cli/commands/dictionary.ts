import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { megabytes } from '../../content/files/limits.ts';
import { webUrl } from '../../content/readers/canonical-url.ts';
import { baseLanguage } from '../../language/codes.ts';
import { ImportError } from '../../pipeline/dictionaries/failure.ts';
import { CALLED_OFF, type ImportProgress, runImport } from '../../pipeline/dictionaries/import.ts';
import { packMegabytes, packUrl } from '../../pipeline/dictionaries/packs.ts';
import {
  type Attempt,
  beginAttempt,
  deleteUnusedPieces,
  listDictionaries,
  type Pair,
  type StoredDictionary,
  unattendedImports,
} from '../../store/dictionaries.ts';
import type { Db } from '../../store/engine.ts';
import { SetupError } from '../../support/errors.ts';
import { isAddress, languageOption } from '../console/arguments.ts';
import { ProgressBar } from '../console/progress-bar.ts';
import { counted, printable } from '../console/text.ts';
import { missingDictionaries, pairName } from '../doctor/dictionaries.ts';
import { commandLog, type Settings } from '../settings/settings.ts';
import { dictionaryServices, withStore } from '../store.ts';

/** In a file or a pipe each step of the bar is a line. */
const PIPED_STEP_PERCENT = 10;

type Request = Pick<Attempt, 'source' | 'language' | 'native'>;

const print = (lines: string[]): void =>
  void process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));

const languagesIn = ({ language, native }: Partial<Pair>): Partial<Pair> => ({
  language: language === undefined ? undefined : baseLanguage(languageOption(language)),
  native: native === undefined ? undefined : baseLanguage(languageOption(native, '--native')),
});

function contentsOf({ headwords, forms, pronunciations, sizeBytes }: StoredDictionary): string {
  const amounts = Object.entries({ headword: headwords, form: forms, pronunciation: pronunciations });
  const parts = amounts.flatMap(([noun, amount]) => (amount > 0 ? counted(amount, noun) : []));
  return [...parts, megabytes(sizeBytes)].join(', ');
}

const describe = (dictionary: StoredDictionary): string =>
  `${pairName(dictionary)}  ${dictionary.title}  (${contentsOf(dictionary)})`;

function sourceNamed(typed: string): string {
  if (isAddress(typed)) {
    if (webUrl(typed)) return typed;
    throw new SetupError('That is not a web address. It must start with http:// or https:// and hold no password.');
  }
  if (existsSync(typed)) return resolve(typed);
  throw new SetupError(`There is no file or folder at ${printable(typed)}.`);
}

function announcePack(
  { TERTULIA_DICTIONARY_PACKS_URL: packsUrl }: Settings,
  { language, native }: Partial<Pair>,
): void {
  if (!language || !native)
    throw new SetupError('Name a file or an address, or give --language and --native to fetch the Wiktionary pack.');
  if (!packsUrl) throw new SetupError('TERTULIA_DICTIONARY_PACKS_URL is off. Name a file or an address, or unset it.');
  const { host } = new URL(packUrl(packsUrl, { language, native }));
  process.stderr.write(`Fetching the Wiktionary pack from ${host}, about ${packMegabytes({ language, native })} MB.\n`);
}

/** It takes the place of the same request, if an earlier command has left that unfinished. */
async function begin(db: Db, request: Request): Promise<Attempt> {
  const left = await db.dictionaryImport.findFirst({ where: { ...request, id: { in: await unattendedImports(db) } } });
  const resumed = left && (await beginAttempt(db, left.id));
  const attempt = resumed ?? (await beginAttempt(db, (await db.dictionaryImport.create({ data: request })).id));
  if (!attempt) throw new Error('a new import is already taken');
  return attempt;
}

function progressOn(bar: ProgressBar): (progress: ImportProgress) => void {
  const stride = process.stderr.isTTY ? 1 : PIPED_STEP_PERCENT;
  let shown = '';
  return ({ step, percent }) => {
    const stage = `${step} ${Math.floor(percent / stride)}`;
    if (stage !== shown) bar.show(percent / 100, step);
    shown = stage;
  };
}

export async function addDictionary(
  settings: Settings,
  typed: string | undefined,
  options: Partial<Pair>,
): Promise<void> {
  const { language, native } = languagesIn(options);
  if (typed === undefined) announcePack(settings, { language, native });
  const source = typed === undefined ? null : sourceNamed(typed);
  const log = commandLog(settings);
  await withStore(settings, log, async (store) => {
    const { dictionaries, dictionaryImports } = dictionaryServices(settings, store, log);
    const context = { store, log, clock: () => new Date(), dictionaries, ...dictionaryImports };
    const stopping = new AbortController();
    process.once('SIGINT', () => stopping.abort(CALLED_OFF));
    // SIGTERM comes from a machine that is restarting, and not from someone who has changed their mind.
    process.once('SIGTERM', () => stopping.abort('SIGTERM'));
    const attempt = await store.transaction((db) =>
      begin(db, { source, language: language ?? null, native: native ?? null }),
    );
    const bar = new ProgressBar(process.stderr);
    try {
      const added = await runImport(context, attempt, { signal: stopping.signal, onProgress: progressOn(bar) }).finally(
        () => bar.remove(),
      );
      if (added.length === 0) throw new SetupError('Stopped. Nothing was added.');
      print(added.flatMap((each) => [`Added ${describe(each)}`, `  Source: ${each.credit}`]));
    } catch (error) {
      if (stopping.signal.reason === 'SIGTERM')
        throw new SetupError('Stopped. Run this again, or Tertulia adds the dictionary when it next runs.');
      await store.db.dictionaryImport.deleteMany({ where: { id: attempt.id, attemptId: null } });
      throw error instanceof ImportError
        ? new SetupError(`The dictionary was not added. ${printable(error.message)}`)
        : error;
    }
  });
}

export function showDictionaries(settings: Settings, { json = false }): Promise<void> {
  return withStore(settings, commandLog(settings), async ({ db }) => {
    const usable = (await listDictionaries(db)).filter(({ hasPieces }) => hasPieces);
    if (json) return print(usable.map(({ id, checksum, hasPieces, ...fields }) => JSON.stringify(fields)));
    const underWay = await db.dictionaryImport.findMany({ orderBy: { id: 'asc' } });
    print([
      ...usable.flatMap((each) => [describe(each), `  Source: ${each.credit}`]),
      ...(usable.length === 0 ? ['No dictionaries.'] : []),
      ...underWay.map(
        ({ source, language, native, percent }) =>
          `Being added: ${source?.replace(/\?.*/, '') ?? `${language}-${native}`}, ${percent}%`,
      ),
      ...(await missingDictionaries(db, settings.TERTULIA_DICTIONARY_PACKS_URL)),
    ]);
  });
}

export function removeDictionaries(
  settings: Settings,
  name: string | undefined,
  options: Partial<Pair>,
): Promise<void> {
  const given = languagesIn(options);
  if (name === undefined && !(given.language && given.native))
    throw new SetupError('Name a dictionary as "tertulia dictionary list" does, or give --language and --native.');
  const isMeant = ({ language, native, title }: Pair & { title?: string }): boolean =>
    language === (given.language ?? language) &&
    native === (given.native ?? native) &&
    (name === undefined ||
      [title, pairName({ language, native })].some((each) => each?.toLowerCase() === name.toLowerCase()));
  const log = commandLog(settings);
  return withStore(settings, log, async (store) => {
    const { db } = store;
    const meant = (await listDictionaries(db)).filter(isMeant);
    const pairs = [...new Set(meant.map(pairName))];
    if (pairs.length > 1) throw new SetupError(`That title fits ${pairs.join(' and ')}. Add --language and --native.`);
    const underWay = (await db.dictionaryImport.findMany()).filter(
      ({ language, native }) => language && native && isMeant({ language, native }),
    );
    if (meant.length + underWay.length === 0)
      throw new SetupError('There is no such dictionary. "tertulia dictionary list" shows those that there are.');
    await db.dictionaryImport.deleteMany({ where: { id: { in: underWay.map(({ id }) => id) } } });
    await db.dictionary.deleteMany({ where: { id: { in: meant.map(({ id }) => id) } } });
    await deleteUnusedPieces(db);
    await dictionaryServices(settings, store, log).dictionaries.tidy();
    print([
      ...meant.map((each) => `Removed ${describe(each)}`),
      ...underWay.map(({ language, native }) => `Stopped adding ${language}-${native}.`),
    ]);
  });
}
