import { withEndings } from '../../inflection/grammar.ts';
import { IRREGULAR_ROOTS, LISTED_VERBS } from '../../inflection/spanish-verb-tables.ts';
import { conjugate, isInfinitive } from '../../inflection/spanish-verbs.ts';
import { EITHER_GENDER, FEMININE, MASCULINE, spanishGender } from '../../lexicon/spanish-gender.ts';
import { withoutAccents } from '../../words.ts';
import type { Dictionary } from '../dictionaries.ts';
import { NUMBER } from './words.ts';

export interface Noun {
  singular: string;
  isPlural: boolean;
  /** Unknown where the noun may take either. */
  gender: 'masculine' | 'feminine' | undefined;
}

/** The affix flags by which the bundled dictionary gives a word a plural, and a feminine. */
const HAS_PLURAL = 'S';
const HAS_FEMININE = 'G';

const STEM_CHANGES: [RegExp, string][] = [
  [/ie(?=[^aeiou]+$)/, 'e'],
  [/ue(?=[^aeiou]+u?$)|u(?=[^aeiou]+$)/, 'o'],
  [/i(?=[^aeiou]+u?$)/, 'e'],
  [/zc$|qu$/, 'c'],
  [/gu$|j$/, 'g'],
  [/g$/, 'gu'],
  [/c$/, 'z'],
  [/y$/, ''],
];
const IRREGULAR_VERBS = [...LISTED_VERBS.keys(), ...Object.keys(IRREGULAR_ROOTS)];

/** What the dictionary's own entries tell of a word's grammar. All words are in lower case. */
export class SpanishLexicon {
  readonly #flags = new Map<string, string>();
  readonly #forms = new Map<string, string[]>();
  readonly knows: Dictionary['knows'];

  /** Takes the text of the bundled `.dic` file. */
  constructor(entries: string, dictionary: Dictionary) {
    this.knows = dictionary.knows;
    for (const line of entries.split('\n')) {
      const [word = '', flags = ''] = line.trim().split('/');
      this.#flags.set(word, (this.#flags.get(word) ?? '') + flags);
    }
  }

  #has(word: string, flag: string): boolean {
    return this.#flags.get(word)?.includes(flag) ?? false;
  }

  isInfinitive(word: string): boolean {
    return isInfinitive(word) && (LISTED_VERBS.has(word) || /[REIX]/.test(this.#flags.get(word) ?? ''));
  }

  formsOf(verb: string): string[] {
    const forms = this.#forms.get(verb) ?? conjugate(verb);
    this.#forms.set(verb, forms);
    return forms;
  }

  /** The verbs of which this is a form. */
  verbsOf(word: string): string[] {
    const stems = [...word].map((_, at) => withoutAccents(word.slice(0, at + 1)));
    const unchanged = stems.flatMap((stem) => [
      stem,
      word.slice(0, stem.length),
      ...STEM_CHANGES.map(([change, was]) => stem.replace(change, was)),
    ]);
    const guesses = new Set([
      ...IRREGULAR_VERBS,
      ...unchanged.flatMap((stem) => [`${stem}ar`, `${stem}er`, `${stem}ir`]),
    ]);
    return [...guesses].filter((verb) => this.isInfinitive(verb) && this.formsOf(verb).includes(word));
  }

  /** The present tense, in the order yo, tú, él, nosotros, ellos. */
  presentOf(verb: string): (string | undefined)[] {
    if (verb === 'ser') return ['soy', 'eres', 'es', 'somos', 'son'];
    const forms = this.formsOf(verb);
    if (LISTED_VERBS.has(verb))
      return verb === 'haber' ? ['he', 'has', 'ha', 'hemos', 'han'] : [0, 1, 2, 3, 5].map((at) => forms[at]);
    const [vowel, other] = verb.endsWith('ar') ? ['a', 'e'] : ['e', 'a'];
    const shortest = forms.toSorted((a, b) => a.length - b.length);
    const third = shortest.find((form) => form.endsWith(vowel) && forms.includes(`${form}n`));
    const first = shortest.find(
      (form) =>
        form.endsWith('o') &&
        (vowel === 'a' ? form.slice(0, -1) === third?.slice(0, -1) : forms.includes(`${form.slice(0, -1)}${other}n`)),
    );
    return [
      verb === 'saber' ? 'sé' : first,
      third && `${third}s`,
      third,
      `${verb.slice(0, -1)}mos`,
      third && `${third}n`,
    ];
  }

  /** What a present tense should be that was made without its verb's change of stem: "acuesto" for "acosto". */
  irregularPresentFor(word: string): string | undefined {
    const [, stem, ending = ''] = /^(.{3,}?)(o|[ae][sn]?)$/.exec(word) ?? [];
    if (!stem || this.knows(word)) return undefined;
    const infinitives = withEndings(stem, ending === 'o' ? 'ar er ir' : ending.startsWith('a') ? 'ar' : 'er ir');
    const verb = infinitives.find((each) => this.isInfinitive(each));
    const person = ending === 'o' ? 0 : ending.endsWith('s') ? 1 : ending.endsWith('n') ? 4 : 2;
    const form = verb && this.presentOf(verb)[person];
    return form && withoutAccents(form) !== word && this.knows(form) ? form : undefined;
  }

  /** Whether the dictionary has it as a noun or an adjective. */
  isNominal(word: string): boolean {
    const masculines = [word.replace(/as?$|os$/, 'o'), word.replace(/(?:as?|es)$/, '')];
    return !!this.noun(word) || masculines.some((form) => this.#has(form, HAS_FEMININE));
  }

  noun(word: string): Noun | undefined {
    // It is "más" without its accent, and no plural.
    if (word === 'mas') return undefined;
    const stem = word.replace(/es$/, '');
    const accented = stem.replace(/[aeio](?=[ns]$)/, (vowel) => `${vowel}\u0301`.normalize());
    const singulars =
      word.endsWith('s') && !MASCULINE.has(word) ? [word.slice(0, -1), stem, accented, stem.replace(/c$/, 'z')] : [];
    const isEntry = (form: string): boolean => this.#has(form, HAS_PLURAL) || MASCULINE.has(form) || FEMININE.has(form);
    const known = [word, ...singulars].filter(
      (form) => isEntry(form) || this.#isDerived(form) || this.#isFeminineForm(form),
    );
    const singular = known.find((form) => MASCULINE.has(form) || FEMININE.has(form)) ?? known[0];
    if (!singular || EITHER_GENDER.has(singular) || NUMBER.test(word) || !this.knows(word)) return undefined;
    return { singular, isPlural: singular !== word, gender: this.#genderOf(singular) };
  }

  #isDerived(word: string): boolean {
    return /(?:[cs]ión|dad|miento)$/.test(word) && this.knows(word);
  }

  #isFeminineForm(word: string): boolean {
    return (
      word.endsWith('a') && [`${word.slice(0, -1)}o`, word.slice(0, -1)].some((form) => this.#has(form, HAS_FEMININE))
    );
  }

  #genderOf(noun: string): Noun['gender'] {
    return spanishGender(noun) ?? (this.#isFeminineForm(noun) ? 'feminine' : undefined);
  }
}
