import { PLATFORMS } from '../../adapters/registry.ts';
import { terminalPlace } from '../../adapters/terminal/place.ts';
import { type DeckOptions, describeDeckFault } from '../../content/decks/deck.ts';
import { previewDeckInSandbox } from '../../content/decks/jobs.ts';
import type { StudyCard } from '../../content/decks/study.ts';
import type { Db } from '../../store/engine.ts';
import { toJson } from '../../store/json.ts';
import { SetupError } from '../../support/errors.ts';
import { type Spool, withSpool } from '../../support/spool.ts';
import type { JobContext } from '../../tutor/core/context.ts';
import { Profile } from '../../tutor/core/profile.ts';
import { endDecks, importDeck } from '../../tutor/features/decks/importing.ts';
import { readAndStoreMedia } from '../../tutor/features/decks/media.ts';
import { isAddress } from '../console/arguments.ts';
import { ProgressBar } from '../console/progress-bar.ts';
import { inputErrorMessage } from '../library/importing.ts';
import { deckWarnings, loadDeckFile } from './deck-file.ts';

/** Whose cards an import makes. A terminal user who has never chatted is created; anyone else must have met the bot. */
async function ownerNamed(db: Db, user: string, now: Date): Promise<Profile> {
  const [, platform, userId] = /^([^:]+):(.+)$/.exec(user) ?? [];
  if (platform && userId && PLATFORMS.some(({ name }) => name === platform)) {
    const account = await db.account.findUnique({ where: { platform_userId: { platform, userId } } });
    const profile = account && (await Profile.load(db, account.learnerId));
    if (!profile) throw new SetupError(`No learner has the account ${user}. She must write to the bot first.`);
    return profile;
  }
  const place = terminalPlace(user);
  const chat = await db.chat.upsert({ where: { platform_address: place }, create: place, update: {} });
  const { locale } = Intl.DateTimeFormat().resolvedOptions();
  return Profile.ofSender(db, chat, { id: user, name: user, language: locale, timeZone: null }, now);
}

export interface DeckFlags {
  user?: string;
  language?: string | undefined;
  columns?: string;
  swap?: boolean;
  asIs?: boolean;
}

interface Imported {
  source: string;
  kind: 'deck';
  title: string;
  language: string;
  added: number;
  updated: number;
  known: number;
  skipped: number;
  reviews: number;
  warnings: string[];
}

export type DeckReport = Imported | { source: string; error: string };

/** A bar that is not on a terminal prints a line each time. */
const PROGRESS_STEPS = 10;

function columnsOption(typed: string): [number, number] {
  const [word = 0, meaning = 0] = /^[1-9]\d?,[1-9]\d?$/.test(typed) ? typed.split(',').map(Number) : [];
  if (word === meaning)
    throw new SetupError('--columns takes two different numbers, such as 1,3: the word and its meaning.');
  return [word - 1, meaning - 1];
}

async function importFile(
  jobContext: JobContext,
  source: string,
  flags: DeckFlags,
  cards: Spool<StudyCard>,
): Promise<DeckReport | null> {
  const { store, clock } = jobContext;
  const upload = await loadDeckFile(source);
  // Nobody is created, and no language asked for, until the file has proved to be a deck.
  const preview = upload && (await previewDeckInSandbox(upload, {}));
  if (!upload || !preview) return null;
  if ('fault' in preview) return { source, error: describeDeckFault(preview.fault) };
  const columns = flags.columns === undefined ? undefined : columnsOption(flags.columns);

  const { options, row } = await store.transaction(async (db) => {
    const now = clock();
    const profile = await ownerNamed(db, flags.user ?? 'me', now);
    const { id: learnerId, target, native } = profile.learner;
    const language = flags.language || target;
    if (!language) throw new SetupError('Say which language the deck teaches, such as --language es.');
    if (!target) await profile.switchTo(language);
    await profile.save();
    const options: DeckOptions = {
      language,
      native,
      columns,
      swapped: flags.swap,
      asWords: flags.asIs ? false : undefined,
    };
    const data = { learnerId, language, name: upload.name, options: toJson(options), createdAt: now, startedAt: now };
    return { options: { ...options, language }, row: await db.deck.create({ data }) };
  });
  const deck = await readAndStoreMedia(store, upload, options, cards);
  if (!deck || 'fault' in deck) {
    await endDecks(store.db, { id: row.id }, jobContext.clock());
    return { source, error: describeDeckFault(deck?.fault ?? { code: 'no-columns' }) };
  }

  const bar = new ProgressBar(process.stderr);
  const step = (done: number): number => Math.floor((done * PROGRESS_STEPS) / deck.cards.length);
  const outcome = await importDeck(jobContext, row.id, deck, async (_db, { before, done, total }) => {
    if (done < total && step(done) > step(before)) bar.show(done / total, `${done} of ${total} cards`);
  });
  bar.remove();
  if (!outcome) return { source, error: 'The learner was deleted during the import.' };
  const { added, updated, known, reviews } = outcome.tally;
  const counts = { added, updated, known, skipped: outcome.skipped.length, reviews };
  const misfit = deck.fits
    ? []
    : [`Neither side seems to be in the language ${options.language}. --language names another.`];
  const warnings = [
    ...deckWarnings({ ...deck, media: new Set([...deck.media.keys(), ...deck.stored.keys()]) }, outcome.skipped),
    ...misfit,
  ];
  return { source, kind: 'deck', title: deck.title, language: options.language, ...counts, warnings };
}

/** Makes a learner's cards of a file on the disk. Null if it is not a deck. */
export function importDeckFile(jobContext: JobContext, source: string, flags: DeckFlags): Promise<DeckReport | null> {
  if (isAddress(source)) return Promise.resolve(null);
  return withSpool((cards: Spool<StudyCard>) => importFile(jobContext, source, flags, cards)).catch((error) => ({
    source,
    error: error instanceof SetupError ? error.message : inputErrorMessage(error),
  }));
}

export function deckReportLines(report: Imported): string[] {
  const { source, title, language, added, updated, known, skipped, reviews, warnings } = report;
  return [
    `${source}: ${title} (${language}). New cards: ${added}, updated: ${updated}, already there: ${known}, skipped: ${skipped}, past reviews: ${reviews}`,
    ...warnings.map((warning) => `  Warning: ${warning}`),
  ];
}
