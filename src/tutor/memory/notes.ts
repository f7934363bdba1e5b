import { z } from 'zod';
import { compareTexts, textIn } from '../../language/corrections/edits.ts';
import { findWords } from '../../language/find-words/find-words.ts';
import { bareWords, caseless, folded, isUnspaced, wordsIn } from '../../language/words.ts';
import { clipToTokens } from '../../model/prompt.ts';
import type { Note } from '../../store/generated/client.ts';
import { DAY_MS, msBetween } from '../../support/clock.ts';
import { shuffled } from '../../support/random.ts';
import { storable } from '../../support/text.ts';
import { lemmaDictionaryOf } from '../core/dictionaries.ts';
import { hers, type Turn } from '../core/turn.ts';

/** For each language. Beyond this the oldest gives way. */
export const MAX_NOTES = { concept: 40, interest: 12 };
type NoteKind = keyof typeof MAX_NOTES;

const SUBJECT_TOKENS = 12;
const TEXT_TOKENS = 36;
const MAX_WORDS = 8;
/** Shorter words in a subject are its glue: "of", "vs". */
const MIN_SUBJECT_WORD_LETTERS = 3;

const noted = (description: string): z.ZodType<string | null> =>
  z.string().nullable().catch(null).describe(description);

/** The fields in which a task's answer may bring notes. Those that are missing or garbled are no reason to ask again. */
export const noteFields = {
  concept: noted('a language point that she just confused or grasped, in 1-3 words that she can read; mostly null'),
  note: noted('how, in under 12 words of her own language'),
  interest: noted('a real interest of hers that her message reveals, in 1-3 words of her own language'),
};
export type Noted = Record<keyof typeof noteFields, string | null>;

/** The latest first. */
export function notesOf(turn: Turn, kind?: NoteKind): Promise<Note[]> {
  return turn.db.note.findMany({ where: { ...hers(turn), kind }, orderBy: [{ notedAt: 'desc' }, { id: 'desc' }] });
}

/** Small models write "null" or "-" where they mean nothing. */
function tidied(text: string | null, maxTokens: number): string | null {
  const line = clipToTokens(
    storable(text ?? '')
      .replace(/\s+/g, ' ')
      .trim(),
    maxTokens,
  );
  return /\p{L}/u.test(line) && !/^(null|none|n\/a)\.?$/i.test(line) ? line : null;
}

async function write(turn: Turn, kind: NoteKind, note: Pick<Note, 'subject' | 'text' | 'words'>): Promise<void> {
  const { db, now: notedAt, study } = turn;
  const identity = { ...hers(turn), kind, key: bareWords(folded(note.subject, study.language)) };
  const notes = await notesOf(turn, kind);
  const earlier = notes.find(({ key }) => key === identity.key);
  const words = [...new Set([...note.words, ...(earlier?.words ?? [])])].slice(0, MAX_WORDS);
  const stale = earlier ? [earlier] : notes.slice(MAX_NOTES[kind] - 1);
  if (stale.length > 0) await db.note.deleteMany({ where: { id: { in: stale.map(({ id }) => id) } } });
  await db.note.createMany({ data: { ...identity, ...note, words, notedAt } });
}

/** Keeps what the model has noted about a message. The words that its correction changed will bring the note to mind. */
export async function keepNotes(
  turn: Turn,
  answer: Noted,
  { original, corrected }: { original: string; corrected: string },
): Promise<void> {
  const { language } = turn.study;
  const wordsOf = (text: string): string[] =>
    wordsIn(caseless(storable(text), language), language).map((word) => word.text);
  const named = (subject: string): string[] =>
    wordsOf(subject).filter((word) => word.length >= MIN_SUBJECT_WORD_LETTERS || isUnspaced(word));
  const [concept, text] = [tidied(answer.concept, SUBJECT_TOKENS), tidied(answer.note, TEXT_TOKENS)];
  const interest = tidied(answer.interest, SUBJECT_TOKENS);
  if (concept && text) {
    const changed = compareTexts(original, corrected, language).edits.flatMap(({ from, to }) =>
      wordsOf(`${textIn(original, from)} ${textIn(corrected, to)}`),
    );
    await write(turn, 'concept', { subject: concept, text, words: [...changed, ...named(concept)] });
  }
  if (interest) await write(turn, 'interest', { subject: interest, text: null, words: named(interest) });
}

const NOTES_IN_A_PROMPT = 2;
/** A new scene takes up a concept for this long after it was noted. */
const RECENT_DAYS = 30;

/** Notes as a prompt has them. */
export interface Recollection {
  notes: string[];
  interests: string[];
}

const daysOld = ({ now }: Turn, { notedAt }: Note): number => Math.max(0, Math.round(msBetween(notedAt, now) / DAY_MS));

function recollect(turn: Turn, notes: Note[]): Recollection {
  const few = (kind: string): Note[] => notes.filter((note) => note.kind === kind).slice(0, NOTES_IN_A_PROMPT);
  return {
    notes: few('concept').map((note) => `${daysOld(turn, note)}d ago, ${note.subject}: ${note.text}`),
    interests: few('interest').map(({ subject }) => subject),
  };
}

/** Those that the text brings to mind. In `smallTalk`, any interest of hers is something to talk about. */
export async function notesOn(
  turn: Turn,
  notes: Note[],
  text: string,
  { smallTalk = false } = {},
): Promise<Recollection> {
  const { language } = turn.study;
  const dictionary = notes.length > 0 ? await lemmaDictionaryOf(turn, language) : undefined;
  const entries = [...new Set(notes.flatMap(({ words }) => words))].map((word) => ({ text: word, forms: [] }));
  const found = new Set(findWords(text, entries, language, dictionary).map((entry) => entry.text));
  const touched = notes.filter(({ words }) => words.some((word) => found.has(word)));
  const others = smallTalk ? notes.filter((note) => note.kind === 'interest' && !touched.includes(note)) : [];
  return recollect(turn, [...touched, ...others]);
}

/** A different few each time, so that scenes do not all dwell on one hobby. */
export function notesForScene(turn: Turn, notes: Note[]): Recollection {
  const current = notes.filter((note) => note.kind === 'interest' || daysOld(turn, note) <= RECENT_DAYS);
  return recollect(turn, shuffled(current, turn.random));
}
