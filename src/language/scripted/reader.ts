import { baseLanguage, perLanguage } from '../codes.ts';
import { isName, startsSentence } from '../corrections/names.ts';
import { headword } from '../find-words/find-words.ts';
import { caseless, folded, unitsIn, type WordAt, withoutAccents } from '../words.ts';
import { usageOf } from './languages.ts';
import type { Kind, Usage, Word } from './usage.ts';
import { WORD_SETS } from './word-sets.ts';

/** A word that a course teaches. */
export interface TaughtWord {
  text: string;
  /** Other words for it. */
  synonyms: readonly string[];
  /** What it means, in any of the learners' languages. */
  glosses: readonly string[];
  /** The same for words that are taught together and are of one class, such as a topic's nouns. */
  set: string | undefined;
}

interface Sense {
  meaning: string;
  set: string | undefined;
}

type Senses = Map<string, Sense[]>;

function addSense(senses: Senses, word: string, sense: Sense, usage: Usage): void {
  // A verb is known by its infinitive alone, since "cocina" is no pastime.
  const roots = usage.rootsOf(word);
  const keys =
    sense.set === 'number'
      ? [word, withoutAccents(word)]
      : roots[0] === word && roots.length > 2 && /r$/.test(word)
        ? [word]
        : [word, ...roots.slice(-1)];
  for (const key of new Set(keys)) senses.set(key, [...(senses.get(key) ?? []), sense]);
}

const everydaySenses = perLanguage((language): Senses => {
  const senses: Senses = new Map();
  for (const [set, words] of Object.entries(WORD_SETS[language] ?? {})) {
    for (const group of words.split(/\s+/).map((each) => each.split('/'))) {
      const sense = { meaning: `=${group[0]}`, set: set === 'alike' ? undefined : set };
      for (const word of group) addSense(senses, word, sense, usageOf(language));
    }
  }
  return senses;
});

const CLAUSE_BREAK = /[,.;:!?¿¡…—–()\n，。！？、]|\s-\s/;

/** Takes a text apart into words, with what the language and the course know of each. */
export class LineReader {
  readonly language: string;
  readonly usage: Usage;
  readonly #taught: Senses = new Map();
  readonly #glosses = new Map<string, readonly string[]>();
  readonly #names: ReadonlySet<string>;

  constructor(language: string, taught: readonly TaughtWord[] = [], names: readonly string[] = []) {
    this.language = baseLanguage(language);
    this.usage = usageOf(this.language);
    this.#names = new Set(names.flatMap((name) => unitsIn(name).map(({ text }) => caseless(text, language))));
    for (const { text, synonyms, glosses, set } of taught) {
      const [word = '', ...others] = [text, ...synonyms].map((each) => caseless(headword(each, language), language));
      const isEveryday = everydaySenses(this.language)
        .get(word)
        ?.some((sense) => sense.set);
      const sense = { meaning: `=${word}`, set: isEveryday ? undefined : set };
      if (word.includes(' ')) continue;
      this.#glosses.set(sense.meaning, glosses);
      for (const each of [word, ...others]) if (!each.includes(' ')) addSense(this.#taught, each, sense, this.usage);
    }
  }

  glossesOf({ meanings }: Word): string[] {
    return meanings.flatMap((meaning) => this.#glosses.get(meaning) ?? []);
  }

  isKnown({ key, meanings }: Word): boolean {
    return (
      this.usage.isWord(key) || this.#taught.has(key) || (meanings.length > 0 && !['en', 'es'].includes(this.language))
    );
  }

  #isName(unit: WordAt, key: string, text: string): boolean {
    if (this.#names.has(key)) return true;
    if (isName(unit, text, this.language)) return /^\p{Lu}/u.test(unit.text) || !this.usage.kindOf(key);
    return false;
  }

  #word(key: string, unit: WordAt, text: string): Omit<Word, 'clause' | 'isAsked'> {
    const roots = this.usage.rootsOf(key);
    const senses = [key, ...roots].flatMap((root) => [
      ...(everydaySenses(this.language).get(root) ?? []),
      ...(this.#taught.get(root) ?? []),
    ]);
    const isNumber = /^\d/.test(key) || senses.some(({ set }) => set === 'number');
    const sets = isNumber ? ['number'] : senses.flatMap(({ set }) => set ?? []);
    const isTimeOfDay = key === 'am' && /\d ?$/.test(text.slice(0, unit.start));
    const listed = isTimeOfDay ? 'filler' : this.usage.kindOf(key);
    const isCalendar = sets.includes('day') || sets.includes('month');
    const named =
      !isCalendar && !(listed && this.#names.has(key)) && listed !== 'filler' && this.#isName(unit, key, text);
    const kind: Kind = named ? 'name' : (listed ?? (isNumber ? 'number' : 'content'));
    const isWhole = caseless(unit.text, this.language) === key;
    const keepsCase = isWhole && (named || isCalendar || !startsSentence(text, unit.start));
    return {
      text: this.language === 'en' && key === 'i' ? 'I' : keepsCase ? unit.text : key,
      key,
      plain: withoutAccents(key),
      kind,
      roots,
      meanings: named ? [] : [...new Set(senses.map(({ meaning }) => meaning))],
      sets: named ? ['name'] : sets,
      start: unit.start,
      end: unit.end,
    };
  }

  read(text: string): Word[] {
    const units = unitsIn(text);
    const keys = units.map((unit) => caseless(unit.text, this.language));
    const words: Word[] = [];
    let clause = 0;
    for (const [at, unit] of units.entries()) {
      const gap = text.slice(units[at - 1]?.end ?? unit.start, unit.start);
      const isInNumber = /^\d+[:.]\d/.test(text.slice(units[at - 1]?.start));
      if (CLAUSE_BREAK.test(gap) && !isInNumber) clause++;
      const isAsked = /^[^.!¿]*[?？]/.test(text.slice(unit.end));
      for (const key of this.usage.split(keys[at] ?? '', keys[at + 1]))
        words.push({ ...this.#word(key, unit, text), clause, isAsked });
    }
    return this.#withPhrases(words);
  }

  #withPhrases(words: Word[]): Word[] {
    for (const phrase of this.usage.phrases) {
      const parts = phrase.split(' ');
      for (const [at, { plain }] of words.entries()) {
        if (plain !== parts[0] || !parts.every((part, step) => words[at + step]?.plain === part)) continue;

        for (const word of words.slice(at, at + parts.length)) word.kind = 'filler';
      }
    }
    return words;
  }

  /** Parts a text at spaces, but keeps each fixed phrase whole. */
  pieces(text: string): string[] {
    const pieces = text.split(' ');
    for (let at = 0; at < pieces.length; at++) {
      const rest = this.#plain(pieces[at] ?? '');
      const phrase = this.usage.phrases.find(
        (each) =>
          each.startsWith(`${rest} `) &&
          each.split(' ').every((part, step) => this.#plain(pieces[at + step] ?? '') === part),
      );
      const count = phrase?.split(' ').length ?? 1;
      if (count > 1) pieces.splice(at, count, pieces.slice(at, at + count).join(' '));
    }
    return pieces;
  }

  readonly #plains = new Map<string, string>();

  #plain(piece: string): string {
    const plain = this.#plains.get(piece) ?? folded(piece, this.language);
    this.#plains.set(piece, plain);
    return plain;
  }
}
