import type { Grammar, Role } from '../inflection/grammar.ts';
import { unitsIn } from '../words.ts';
import { ELLIPSIS } from './entry.ts';

export interface Token {
  text: string;
  /** What separates it from the word before. */
  pause: 'none' | 'clause' | 'sentence';
}

function pauseOf(separator: string): Token['pause'] {
  if (/[.!?;:¿¡\n؟।]/.test(separator)) return 'sentence';
  return /[,()–—،]| - /.test(separator) ? 'clause' : 'none';
}

/** The words of a folded text in a language written with spaces. */
export function tokenize(folded: string, grammar: Grammar): Token[] {
  const words = unitsIn(folded, { wholeRuns: true });
  return words.flatMap(({ text: word, start }, at) => {
    const before = words[at - 1];
    const pause = before ? pauseOf(folded.slice(before.end, start)) : 'sentence';
    const parts = grammar.split(word, words[at + 1]?.text);
    return parts.map((text, part) => ({ text, pause: part === 0 ? pause : 'none' }));
  });
}

/** A form that the course lists is taken as it is written. */
type PhraseRole = Role | 'listed';

interface Part {
  word: string;
  /** What the entry has before this word: another word, a full stop, or a placeholder. */
  follows: 'word' | 'sentence' | 'anything';
  /** The last word of one of the grammar's variants: "auf" in "stehen … auf". */
  isDetached?: boolean;
}

/** One word of an entry, with all that may stand for it. */
export interface Slot extends Part {
  asVerb: ReadonlySet<string>;
  asOther: ReadonlySet<string>;
  /** It is not inflected any further. */
  isListed?: boolean;
}

export interface Phrase {
  slots: Slot[];
  role: PhraseRole;
}

function slotFor(part: Part, role: PhraseRole, grammar: Grammar): Slot {
  if (role === 'listed') return { ...part, asVerb: new Set(), asOther: new Set([part.word]), isListed: true };
  const forms = (as: Role): Set<string> =>
    new Set([part.word, ...grammar.formsOf(part.word, as).filter((form) => !grammar.lookalikes.has(form))]);
  return {
    ...part,
    asVerb: role === 'verb' || role === 'unknown' ? forms('verb') : new Set(),
    asOther: role === 'verb' ? new Set() : forms(role),
  };
}

/** A placeholder at the start is a word like any other ("something else"); later it leaves room ("ask sb out"). */
function partsOf(text: string, grammar: Grammar): Part[] {
  const parts: Part[] = [];
  let isOpen = false;
  for (const piece of text.split(ELLIPSIS)) {
    for (const { text: word, pause } of tokenize(piece, grammar)) {
      const isPlaceholder = parts.length > 0 && grammar.placeholders.has(word);
      const follows = isOpen ? 'anything' : pause === 'sentence' ? 'sentence' : 'word';
      if (!isPlaceholder) parts.push({ word, follows });
      isOpen = isPlaceholder;
    }
    isOpen = true;
  }
  return parts;
}

/** An entry's role is that of its first word. */
function laterRole(word: string, previous: string, role: PhraseRole, grammar: Grammar): PhraseRole {
  if (role === 'listed' || role === 'noun') return role;
  // In "me llamo" the second word is already conjugated: read as an adjective, it would get a feminine.
  const isConjugated = grammar.rulesOutNoun(word, previous) && grammar.formsOf(word, 'verb').length === 0;
  return isConjugated ? 'noun' : 'unknown';
}

/** The shapes in which one reading of an entry may stand in a text. */
export function phrasesOf(text: string, role: PhraseRole, grammar: Grammar): Phrase[] {
  const parts = partsOf(text, grammar);
  const words = parts.map(({ word }) => word);
  const variants = (role === 'verb' || role === 'unknown' ? grammar.variantsOf(words) : []).map((variant) =>
    variant.map((word, at): Part => ({ word, follows: 'word', isDetached: at === variant.length - 1 })),
  );
  const unhyphenated: Part[][] = /^\p{L}+-\p{L}+$/u.test(text) ? [[{ word: words.join(''), follows: 'word' }]] : [];
  return [parts, ...variants, ...unhyphenated].map((shape) => ({
    role,
    slots: shape.map((part, at) => {
      const previous = shape[at - 1];
      return slotFor(part, previous ? laterRole(part.word, previous.word, role, grammar) : role, grammar);
    }),
  }));
}
