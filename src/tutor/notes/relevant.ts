import { findWords } from '../../language/find-words/find-words.ts';
import type { Note } from '../../store/generated/client.ts';
import { DAY_MS, msBetween } from '../../support/clock.ts';
import { shuffled } from '../../support/random.ts';
import type { Turn } from '../core/turn.ts';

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
export function notesOn(turn: Turn, notes: Note[], text: string, { smallTalk = false } = {}): Recollection {
  const entries = [...new Set(notes.flatMap(({ words }) => words))].map((word) => ({ text: word, forms: [] }));
  const found = new Set(findWords(text, entries, turn.study.language).map((entry) => entry.text));
  const touched = notes.filter(({ words }) => words.some((word) => found.has(word)));
  const others = smallTalk ? notes.filter((note) => note.kind === 'interest' && !touched.includes(note)) : [];
  return recollect(turn, [...touched, ...others]);
}

/** A different few each time, so that scenes do not all dwell on one hobby. */
export function notesForScene(turn: Turn, notes: Note[]): Recollection {
  const current = notes.filter((note) => note.kind === 'interest' || daysOld(turn, note) <= RECENT_DAYS);
  return recollect(turn, shuffled(current, turn.random));
}
