import type { TakePart } from '../../support/sandbox/protocol.ts';
import { startOf } from '../../support/text.ts';
import { FileError, TooLargeError } from '../files/file-error.ts';
import { megabytes } from '../files/limits.ts';
import { isZip, openZip } from '../files/unzip.ts';
import { openArchive } from './anki/archive.ts';
import {
  countMedia,
  DeckError,
  type DeckFault,
  type DeckFile,
  type DeckOptions,
  MAX_CARD_REVIEWS,
  type WordSides,
} from './deck.ts';
import { readTextList } from './lists/read-text.ts';
import { readXlsx } from './lists/read-xlsx.ts';
import { isDeckName, isPackageName } from './recognise.ts';
import { findWordSides, type StudyCard, studyCards } from './study.ts';

export interface Upload {
  name: string;
  bytes: Uint8Array;
}

/** Null when the file is something else, such as prose. */
export type DeckReading<Deck> = Deck | { fault: DeckFault } | null;

export interface StudyDeck extends Omit<DeckFile, 'cards' | 'title'> {
  title: string;
  cards: StudyCard[];
  wordSides: WordSides;
  /** False when neither side seems to be in the language that she learns. */
  fits: boolean;
}

export interface DeckPreview
  extends Pick<StudyDeck, 'title' | 'table' | 'fits' | 'wordSides' | 'skipped' | 'guessedEncoding' | 'lone'> {
  counts: { cards: number; words: number; turnable: number; reviews: number; media: number };
  examples: StudyCard[];
}

const EXAMPLES = 3;
const PART_CHARACTERS = 2 ** 17;
/** The masks of all pictures leave the sandbox together. */
const MAX_MASK_CHARACTERS = 20 * 2 ** 20;
const MAX_TITLE_CHARACTERS = 80;
/** The container of .xls, and of any workbook with a password. */
const OLD_OFFICE_MAGIC = 'd0cf11e0';

async function readByContent({ name, bytes }: Upload, options: DeckOptions): Promise<DeckFile | null> {
  if (isZip(bytes)) {
    const entries = await openZip(bytes);
    const archive = await openArchive(entries);
    if (archive) return (await import('./anki/read-package.ts')).readPackage(archive);
    const workbook = await readXlsx(entries, options);
    if (workbook || !isDeckName(name)) return workbook;
    throw new DeckError({ code: /\.(ods|numbers)$/i.test(name) ? 'other-spreadsheet' : 'damaged' });
  }
  if (Buffer.from(bytes.subarray(0, 4)).toString('hex') === OLD_OFFICE_MAGIC && isDeckName(name))
    throw new DeckError({ code: 'other-spreadsheet' });
  if (isPackageName(name)) throw new DeckError({ code: 'damaged' });
  return readTextList(bytes, isDeckName(name), options);
}

/** The cards of a package or a list, as the file has them. */
export async function readDeck(upload: Upload, options: DeckOptions): Promise<DeckReading<DeckFile>> {
  try {
    return await readByContent(upload, options);
  } catch (error) {
    if (error instanceof DeckError) return { fault: error.fault };
    if (error instanceof TooLargeError)
      return { fault: { code: 'unpacks-too-large', size: megabytes(error.limitBytes) } };
    if (error instanceof FileError && /holds more than/.test(error.message)) return { fault: { code: 'too-complex' } };
    // SQLite, zstd and JSON each have their own way to say that bytes make no sense.
    return isDeckName(upload.name) || isZip(upload.bytes) ? { fault: { code: 'damaged' } } : null;
  }
}

function isTooComplex({ cards, media }: DeckFile): boolean {
  const maskCharacters = [...media.values()].reduce((sum, file) => sum + ('masks' in file ? file.masks.length : 0), 0);
  return maskCharacters > MAX_MASK_CHARACTERS || cards.some(({ reviews = [] }) => reviews.length > MAX_CARD_REVIEWS);
}

/** Makes cards of the lone words whose meanings she has accepted. */
function withMeanings(deck: StudyDeck, { meanings }: DeckOptions): StudyDeck {
  if (!meanings) return deck;
  const taken = meanings.filter(({ text }) => deck.lone?.some((lone) => lone.text === text));
  const rows = new Set(
    deck.lone?.flatMap(({ text, where }) => (taken.some((each) => each.text === text) ? where : [])),
  );
  const cards = taken.map(
    ({ word, meaning }): StudyCard => ({
      kind: 'word',
      front: { text: meaning, media: [] },
      back: { text: word, media: [] },
    }),
  );
  return { ...deck, cards: [...deck.cards, ...cards], skipped: deck.skipped.filter(({ where }) => !rows.has(where)) };
}

/** The cards as the tutor will ask them. */
export async function readStudyDeck(upload: Upload, options: DeckOptions): Promise<DeckReading<StudyDeck>> {
  // The language detector takes most memory while it loads, which had better not come on top of a large deck.
  if (!options.wordSides) await import('eld/extrasmall');
  const deck = await readDeck(upload, options);
  if (!deck || 'fault' in deck) return deck;
  if (isTooComplex(deck)) return { fault: { code: 'too-complex' } };
  const title = startOf(deck.title || upload.name.replace(/\.\w+$/, ''), MAX_TITLE_CHARACTERS);
  const { wordSides, fits } = options.wordSides
    ? { wordSides: options.wordSides, fits: true }
    : await findWordSides(deck, options);
  return withMeanings(
    { ...deck, title, wordSides, fits, cards: studyCards(deck, wordSides, options.swapped) },
    options,
  );
}

export type DeckPart = { cards: StudyCard[] } | { name: string; bytes: Uint8Array };

/** As `readStudyDeck`, but the cards and the files of its media are handed over in parts, and not returned. */
export async function readDeckInParts(
  upload: Upload,
  options: DeckOptions,
  take: TakePart<DeckPart>,
): Promise<DeckReading<StudyDeck>> {
  const deck = await readStudyDeck(upload, options);
  if (!deck || 'fault' in deck) return deck;
  for (const [name, bytes] of deck.media) {
    if ('masks' in bytes) continue;
    await take({ name, bytes });
    deck.media.delete(name);
  }
  let [cards, characters] = [[] as StudyCard[], 0];
  for (const card of deck.cards.splice(0)) {
    cards.push(card);
    characters += JSON.stringify(card).length;
    if (characters < PART_CHARACTERS) continue;
    await take({ cards });
    [cards, characters] = [[], 0];
  }
  await take({ cards });
  return deck;
}

export async function previewDeck(upload: Upload, options: DeckOptions): Promise<DeckReading<DeckPreview>> {
  const deck = await readStudyDeck(upload, options);
  if (!deck || 'fault' in deck) return deck;
  const { title, table, fits, wordSides, skipped, guessedEncoding, lone, cards } = deck;
  const counts = {
    cards: cards.length,
    words: cards.filter(({ kind, own }) => kind === 'word' && !own).length,
    turnable: cards.filter(({ kind, own }) => kind !== 'gap' && !own).length,
    reviews: cards.reduce((sum, { reviews }) => sum + (reviews?.length ?? 0), 0),
    media: countMedia(deck),
  };
  return { title, table, fits, wordSides, skipped, guessedEncoding, lone, counts, examples: cards.slice(0, EXAMPLES) };
}
