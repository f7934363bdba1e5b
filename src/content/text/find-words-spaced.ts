import type { Reading } from './find-words-entry.ts';
import type { Matcher, Occurrence } from './find-words-matcher.ts';
import { type Token, tokenize } from './find-words-tokens.ts';
import type { Grammar, Role } from './inflection/grammar.ts';

/** One word of an entry, with all that may stand for it. */
interface Slot {
  word: string;
  asVerb: ReadonlySet<string>;
  asOther: ReadonlySet<string>;
  /** The entry itself has a full stop or a placeholder before this word. */
  follows: 'word' | 'sentence' | 'anything';
}

export interface Phrase {
  slots: Slot[];
  role: Role | 'listed';
}

export type Word = Token & { keys: string[] };

const MAX_GAP_WORDS = 8;
const MAX_PLACEHOLDER_WORDS = 4;
const ELLIPSIS = /\.{3}|…|_{2,}|~/;

function slotFor(word: string, role: Phrase['role'], follows: Slot['follows'], grammar: Grammar): Slot {
  const forms = (as: Role): Set<string> => new Set([word, ...grammar.formsOf(word, as)]);
  return {
    word,
    follows,
    asVerb: role === 'verb' || role === 'unknown' ? forms('verb') : new Set(),
    asOther: role === 'listed' ? new Set([word]) : role === 'verb' ? new Set() : forms(role),
  };
}

type Part = Pick<Slot, 'word' | 'follows'>;

/** A placeholder at the start is a word like any other ("something else"); later it leaves room ("ask sb out"). */
function partsOf(text: string, grammar: Grammar): Part[] {
  const parts: Part[] = [];
  let isOpen = false;
  for (const piece of text.split(ELLIPSIS)) {
    for (const { text: word, pause } of tokenize(piece, grammar)) {
      const isPlaceholder = parts.length > 0 && grammar.placeholders.has(word);
      if (!isPlaceholder)
        parts.push({ word, follows: isOpen ? 'anything' : pause === 'sentence' ? 'sentence' : 'word' });
      isOpen = isPlaceholder;
    }
    isOpen = true;
  }
  return parts;
}

function phrasesOf(text: string, role: Phrase['role'], grammar: Grammar): Phrase[] {
  const parts = partsOf(text, grammar);
  const words = parts.map(({ word }) => word);
  const variants = role === 'verb' || role === 'unknown' ? grammar.variantsOf(words) : [];
  const unhyphenated = /^\p{L}+-\p{L}+$/u.test(text) ? [[words.join('')]] : [];
  const others = [...variants, ...unhyphenated].map((variant) =>
    variant.map((word): Part => ({ word, follows: 'word' })),
  );
  return [parts, ...others].map((shape) => ({
    role,
    slots: shape.map(({ word, follows }, at) => {
      // In "me llamo" the second word is a verb's form, and has no feminine.
      const isFixed =
        role === 'listed' ||
        (at > 0 && grammar.rulesOutNoun(word, shape[at - 1]?.word) && grammar.formsOf(word, 'verb').length === 0);
      const laterRole = role === 'noun' ? 'noun' : 'unknown';
      return slotFor(
        word,
        isFixed ? (role === 'listed' ? role : 'noun') : at === 0 ? role : laterRole,
        follows,
        grammar,
      );
    }),
  }));
}

function fits(slot: Slot, word: Word | undefined): boolean {
  return word?.keys.some((key) => slot.asOther.has(key) || slot.asVerb.has(key)) ?? false;
}

function opens({ slots: [head], role }: Phrase, words: Word[], at: number, grammar: Grammar): boolean {
  const word = words[at];
  if (!head || !word || !fits(head, word)) return false;
  const previous = word.pause === 'none' ? words[at - 1]?.text : undefined;
  if (word.keys.some((key) => head.asOther.has(key)))
    return role !== 'noun' || !grammar.rulesOutNoun(word.text, previous);
  return !grammar.rulesOutVerb(word.text, previous);
}

/** Where the next word of a phrase stands, after its previous one at `from`. */
function nextPosition(after: Slot, slot: Slot, words: Word[], from: number, grammar: Grammar): number | undefined {
  for (let at = from + 1; at <= from + 1 + MAX_GAP_WORDS; at++) {
    const word = words[at];
    if (!word || (word.pause === 'sentence' && slot.follows !== 'sentence')) return undefined;
    const gap = words.slice(from + 1, at);
    if (gap.length > 0 && [...gap, word].some(({ pause }) => pause !== 'none')) return undefined;
    if (!fits(slot, word)) continue;
    if (gap.length === 0 || (slot.follows === 'anything' && gap.length <= MAX_PLACEHOLDER_WORDS)) return at;
    const next = words[at + 1]?.pause === 'none' ? words[at + 1]?.text : undefined;
    if (grammar.allowsGap({ after: after.word, before: slot.word, words: gap.map(({ text }) => text), next }))
      return at;
  }
  return undefined;
}

function occurrenceAt({ slots }: Phrase, words: Word[], start: number, grammar: Grammar): Occurrence | undefined {
  const positions = [start];
  for (const [index, slot] of slots.slice(1).entries()) {
    const at = nextPosition(slots[index] ?? slot, slot, words, positions[index] ?? start, grammar);
    if (at === undefined) return undefined;
    positions.push(at);
  }
  return { positions, isExact: positions.every((at, index) => words[at]?.text === slots[index]?.word) };
}

/** For languages that put spaces between words. */
export function spacedMatcher(grammar: Grammar): Matcher<Word[]> {
  return {
    read: (folded) =>
      tokenize(folded, grammar).map((token) => ({ ...token, keys: [token.text, ...grammar.basesOf(token.text)] })),
    compile(readings: Reading[], listedForms: string[]) {
      const phrases = [
        ...readings.flatMap(({ text, role }) => phrasesOf(text, role, grammar)),
        ...listedForms.flatMap((form) => phrasesOf(form, 'listed', grammar)),
      ];
      return (words) => {
        const found: Occurrence[] = [];
        for (const phrase of phrases) {
          for (let at = 0; at < words.length; at++) {
            const occurrence = opens(phrase, words, at, grammar) && occurrenceAt(phrase, words, at, grammar);
            if (occurrence) found.push({ ...occurrence, isExact: occurrence.isExact && phrase.role !== 'listed' });
          }
        }
        return found;
      };
    },
  };
}
