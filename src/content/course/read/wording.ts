import { distance } from 'fastest-levenshtein';
import { startOf } from '../../../support/text.ts';

const QUOTED_LENGTH = 60;
const LISTED_NAMES = 15;
/** Keeps the work linear when a huge course has thousands of wrong names. */
const COMPARED_NAMES = 300;

/** Names that teachers reach for, and the ones that the format may have in their place. */
const SYNONYMS = new Map(
  Object.entries({
    translation: ['gloss'],
    meaning: ['gloss'],
    definition: ['gloss'],
    userlanguage: ['gloss', 'glossLanguage'],
    targetlanguage: ['language'],
    word: ['text'],
    phrase: ['text'],
    content: ['text', 'explanation'],
    transcript: ['text'],
    name: ['title'],
    version: ['format'],
    vocabulary: ['words'],
    type: ['kind'],
    kind: ['type'],
    choices: ['options'],
    correct: ['answer'],
    questions: ['exercises'],
    image: ['file'],
    audio: ['file'],
    reading: ['text'],
    roleplay: ['scenario'],
    multiplechoice: ['choice'],
    trueorfalse: ['true-false'],
    fillintheblank: ['blank'],
    gap: ['blank'],
    cloze: ['blank'],
    wordorder: ['order'],
  }),
);

/** One spelling for glossLanguage, gloss_language and "Gloss language". */
export function normaliseKey(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, '');
}

export function quote(text: string): string {
  const line = startOf(text, QUOTED_LENGTH).replace(/\p{Cc}+/gu, ' ');
  return `"${line}${text.length > QUOTED_LENGTH ? '…' : ''}"`;
}

export function listOf(names: readonly string[]): string {
  return names.slice(0, LISTED_NAMES).map(quote).join(', ') + (names.length > LISTED_NAMES ? ', …' : '');
}

export function closest(written: string, names: readonly string[]): string | undefined {
  const wanted = normaliseKey(written.slice(0, QUOTED_LENGTH));
  const compared = names.slice(0, COMPARED_NAMES);
  const synonym = SYNONYMS.get(wanted)?.find((name) => compared.includes(name));
  if (synonym && !compared.some((name) => normaliseKey(name) === wanted)) return synonym;
  const allowedEdits = wanted.length < 4 ? 1 : Math.max(2, Math.floor(wanted.length / 3));
  return compared
    .map((name) => ({ name, edits: distance(wanted, normaliseKey(name.slice(0, QUOTED_LENGTH))) }))
    .filter(({ edits }) => edits <= allowedEdits)
    .sort((a, b) => a.edits - b.edits)[0]?.name;
}

/** The remedy for a name that is none of `names`. */
export function suggest(written: string, names: readonly string[]): string {
  const meant = closest(written, names);
  if (meant !== undefined) return `Did you mean ${quote(meant)}?`;
  if (names.length === 1) return `Use ${listOf(names)}.`;
  return names.length > 0 ? `Use one of ${listOf(names)}.` : 'Add it, or remove this mention of it.';
}
