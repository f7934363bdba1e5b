import { IRREGULAR_PLURALS, IRREGULAR_VERBS } from '../../inflection/english-tables.ts';
import { setOf } from '../../inflection/grammar.ts';
import type { Dictionary } from '../dictionaries.ts';
import { ADJECTIVE_VERBS, ALWAYS_COUNTED, CLOSED_WORDS, PLAIN_VERBS, SAME_IN_PLURAL, UNCOUNTABLE } from './words.ts';

const PLURALS = new Map([...IRREGULAR_PLURALS, ['man', ['men']], ['woman', ['women']]] as [string, string[]][]);
const PLURAL_LOOKALIKES = setOf(
  'news means series species lens thanks summons crossroads headquarters savings sales arts wales',
);

function withS(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  return /(?:s|x|z|[cs]h|^go|^do)$/.test(word) ? `${word}es` : `${word}s`;
}

function withoutS(word: string): string[] {
  if (!/[^s']s$/.test(word)) return [];
  return [word.slice(0, -1), word.slice(0, -2), `${word.slice(0, -3)}y`].filter((base) => withS(base) === word);
}

/**
 * Parts of speech, inferred from a spelling dictionary: it has "x's" only for a noun, and "xing" only for
 * a verb. All words are in lower case.
 */
export class EnglishLexicon {
  readonly #dictionary: Dictionary;

  constructor(dictionary: Dictionary) {
    this.#dictionary = dictionary;
  }

  #isOpen(word: string): boolean {
    return /^[a-z]{2,}$/.test(word) && !CLOSED_WORDS.has(word) && this.#dictionary.knows(word);
  }

  #inflected(verb: string, ending: 'ing' | 'ed'): string | undefined {
    const doubled = /^[^aeiou]*[aeiou][^aeiouwxy]$/.test(verb);
    const stems = doubled ? [verb + verb.at(-1)] : [verb.replace(/(?<!e)e$/, ''), verb + verb.at(-1)];
    const past = ending === 'ed' ? [verb.replace(/(?<=[^aeiou])y$/, 'i').replace(/e$/, '')] : [];
    return [...(doubled ? [] : past), ...stems]
      .map((stem) => stem + ending)
      .find((form) => this.#dictionary.knows(form));
  }

  gerund(verb: string): string | undefined {
    return verb === 'be' ? 'being' : this.#inflected(verb, 'ing');
  }

  participle(verb: string): string | undefined {
    const forms = IRREGULAR_VERBS.get(verb);
    if (!forms) return this.#inflected(verb, 'ed');
    return /^(?:come|become|run)$/.test(verb) ? verb : (forms.at(-1) ?? verb);
  }

  past(verb: string): string | undefined {
    if (verb === "don't") return "didn't";
    const forms = IRREGULAR_VERBS.get(verb);
    return forms ? forms.find((form) => form !== this.thirdPerson(verb)) : this.#inflected(verb, 'ed');
  }

  thirdPerson(verb: string): string {
    return { have: 'has', are: 'is', were: 'was', "don't": "doesn't" }[verb] ?? withS(verb);
  }

  /** A verb's plain form, whatever else the word may be. */
  isVerb(word: string): boolean {
    return (
      this.#isOpen(word) &&
      !!this.gerund(word) &&
      !!this.participle(word) &&
      this.#dictionary.knows(withS(word)) &&
      word !== 'people'
    );
  }

  /** A verb's plain form, and hardly ever anything else. */
  isOnlyVerb(word: string): boolean {
    if (PLAIN_VERBS.has(word)) return true;
    if (!this.isVerb(word) || this.isNoun(word) || ADJECTIVE_VERBS.has(word)) return false;
    return !this.isAdjective(word) && !this.pastOf(word) && IRREGULAR_VERBS.get(word)?.length !== 0;
  }

  isAdjective(word: string): boolean {
    const derived = [`${word}ly`, `${word}ness`, `${word.replace(/e$/, '')}est`];
    const isNoun = ALWAYS_COUNTED.has(word) || /^(?:year|month|week|day|hour|part|man|woman|mother|father)$/.test(word);
    return !isNoun && this.#isOpen(word) && derived.some((form) => this.#dictionary.knows(form));
  }

  /** The verb of which this is the form in -s. */
  presentOf(word: string): string | undefined {
    return { has: 'have', does: 'do', goes: 'go' }[word] ?? withoutS(word).find((base) => this.isVerb(base));
  }

  /** The verb of which this is the form in -ing. */
  gerundOf(word: string): string | undefined {
    if (!word.endsWith('ing') || this.isVerb(word)) return undefined;
    const stem = word.slice(0, -3);
    return [`${stem}e`, stem, stem.slice(0, -1)].find((base) => this.isVerb(base) && this.gerund(base) === word);
  }

  /** The verb of which this is a past form or the participle. */
  pastOf(word: string): string | undefined {
    const irregular = [...IRREGULAR_VERBS].find(
      ([verb, forms]) => verb !== 'be' && forms.includes(word) && word !== 'has' && !word.endsWith('oes'),
    );
    if (irregular) return irregular[0];
    if (!/[^e]ed$/.test(word)) return undefined;
    const bases = [word.slice(0, -1), word.slice(0, -2), word.slice(0, -3), `${word.slice(0, -3)}y`];
    return bases.find((base) => this.isVerb(base) && this.participle(base) === word);
  }

  /** A singular noun, whatever else the word may be. */
  isNoun(word: string): boolean {
    return this.#isOpen(word) && this.#dictionary.knows(`${word}'s`) && !this.singularOf(word);
  }

  isCountable(word: string): boolean {
    if (ALWAYS_COUNTED.has(word)) return true;
    if (UNCOUNTABLE.has(word) || SAME_IN_PLURAL.has(word) || /(?:ing|[er]st|s)$/.test(word.replace(/ss$|^thing$/, '')))
      return false;
    return this.isNoun(word) && !this.isAdjective(word) && this.#dictionary.knows(this.plural(word));
  }

  plural(noun: string): string {
    return PLURALS.get(noun)?.[0] ?? (/^(?:li|wi|kni)fe$/.test(noun) ? noun.replace(/fe$/, 'ves') : withS(noun));
  }

  /** The noun of which this is the plural. */
  singularOf(word: string): string | undefined {
    if (!this.#isOpen(word) || PLURAL_LOOKALIKES.has(word) || /(?:ics|us|is)$/.test(word)) return undefined;
    const irregular = [...PLURALS].find(([, plurals]) => plurals.includes(word));
    return irregular?.[0] ?? withoutS(word).find((base) => this.#isOpen(base) && this.#dictionary.knows(`${base}'s`));
  }
}
