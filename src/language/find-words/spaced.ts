import type { Dictionary } from '../dictionary/dictionary.ts';
import type { Grammar } from '../inflection/grammar.ts';
import type { Matcher, Occurrence } from './entry.ts';
import { type Lemmas, lemmasOf } from './lemmas.ts';
import { type Phrase, phrasesOf, type Slot, type Token, tokenize } from './phrases.ts';

const MAX_GAP_WORDS = 8;
const MAX_PLACEHOLDER_WORDS = 4;

/** A word of a text, with its lemmas, and the keys under which the forms that rules make of an entry may have it. */
type Word = Token & { keys: string[]; lemmas: Lemmas; dictionary: Dictionary | undefined };

/** Whether the word stands for the slot as a verb, or as anything else. */
function fitsAs(kind: 'asVerb' | 'asOther', slot: Slot, { text, keys, lemmas, dictionary }: Word): boolean {
  if (slot[kind].size === 0) return false;
  // Dictionaries often leave out a form that is also a headword, such as "espera" from "esperar", so rules add to them.
  if (slot[kind].has(text) || (!slot.isListed && lemmas[kind].includes(slot.word))) return true;
  if (!keys.some((key) => slot[kind].has(key))) return false;
  // A shared stem is only a guess, and does not count between two words that the dictionary keeps apart.
  const mayBeRelated = lemmas.all.length === 0 || lemmas.all.some((lemma) => slot.word.startsWith(lemma));
  return mayBeRelated || !lemmasOf(slot.word, dictionary).all.includes(slot.word);
}

const fits = (slot: Slot, word: Word): boolean => fitsAs('asOther', slot, word) || fitsAs('asVerb', slot, word);

function opens({ slots: [head], role }: Phrase, words: Word[], at: number, grammar: Grammar): boolean {
  const word = words[at];
  if (!head || !word) return false;
  const previous = word.pause === 'none' ? words[at - 1]?.text : undefined;
  if (fitsAs('asOther', head, word)) return role !== 'noun' || !grammar.rulesOutNoun(word.text, previous);
  return fitsAs('asVerb', head, word) && !grammar.rulesOutVerb(word.text, previous);
}

/** Where the next word of a phrase stands, after its previous one at `from`. */
function nextPosition(after: Slot, slot: Slot, words: Word[], from: number, grammar: Grammar): number | undefined {
  for (let at = from + 1; at <= from + 1 + MAX_GAP_WORDS; at++) {
    const word = words[at];
    if (!word || (word.pause === 'sentence' && slot.follows !== 'sentence')) return undefined;
    const gap = words.slice(from + 1, at);
    if (gap.length > 0 && [...gap, word].some(({ pause }) => pause !== 'none')) return undefined;
    if (!fits(slot, word)) continue;
    const next = words[at + 1]?.pause === 'none' ? words[at + 1]?.text : undefined;
    if (slot.isDetached && !grammar.mayFollowDetached(next)) continue;
    if (gap.length === 0 || (slot.follows === 'anything' && gap.length <= MAX_PLACEHOLDER_WORDS)) return at;
    if (grammar.allowsGap({ after: after.word, before: slot.word, words: gap.map(({ text }) => text), next }))
      return at;
  }
  return undefined;
}

function occurrenceAt({ slots, role }: Phrase, words: Word[], start: number, grammar: Grammar): Occurrence | undefined {
  const positions = [start];
  for (const [index, slot] of slots.slice(1).entries()) {
    const at = nextPosition(slots[index] ?? slot, slot, words, positions[index] ?? start, grammar);
    if (at === undefined) return undefined;
    positions.push(at);
  }
  return {
    positions,
    isExact: role !== 'listed' && positions.every((at, index) => words[at]?.text === slots[index]?.word),
  };
}

interface ReadText {
  words: Word[];
  positionsByKey: Map<string, number[]>;
}

function read(folded: string, grammar: Grammar, dictionary: Dictionary | undefined): ReadText {
  const positionsByKey = new Map<string, number[]>();
  const words = tokenize(folded, grammar).map((token, at) => {
    const isLookalike = grammar.lookalikes.has(token.text);
    const keys = [token.text, ...(isLookalike ? [] : grammar.basesOf(token.text))];
    const lemmas = lemmasOf(token.text, isLookalike ? undefined : dictionary);
    for (const key of new Set([...keys, ...lemmas.all])) {
      const positions = positionsByKey.get(key) ?? [];
      positions.push(at);
      positionsByKey.set(key, positions);
    }
    return { ...token, keys, lemmas, dictionary };
  });
  return { words, positionsByKey };
}

function occurrencesOf(phrase: Phrase, { words, positionsByKey }: ReadText, grammar: Grammar): Occurrence[] {
  const [head] = phrase.slots;
  if (!head) return [];
  const starts = new Set<number>();
  for (const forms of [head.asOther, head.asVerb]) {
    for (const form of forms) for (const at of positionsByKey.get(form) ?? []) starts.add(at);
  }
  return [...starts].flatMap(
    (at) => (opens(phrase, words, at, grammar) && occurrenceAt(phrase, words, at, grammar)) || [],
  );
}

/** For languages that put spaces between words. */
export function spacedMatcher(grammar: Grammar): Matcher<ReadText> {
  return {
    read: (folded, dictionary) => read(folded, grammar, dictionary),
    compile(readings, listedForms) {
      const own = readings.flatMap(({ text, role }) => phrasesOf(text, role, grammar));
      // A listed form that the grammar also makes is skipped, since only the grammar can tell "she left" from "on the left".
      const isMadeByRule = (form: string): boolean =>
        !grammar.rulesOutVerb(form, undefined) &&
        own.some(({ slots }) => slots.length === 1 && slots[0]?.asVerb.has(form));
      const listed = listedForms
        .filter((form) => !isMadeByRule(form))
        .flatMap((form) => phrasesOf(form, 'listed', grammar));
      const phrases = [...own, ...listed];
      return (text) => phrases.flatMap((phrase) => occurrencesOf(phrase, text, grammar));
    },
  };
}
