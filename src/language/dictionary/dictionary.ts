import { baseLanguage } from '../codes.ts';
import { grammarOf } from '../inflection/grammars.ts';
import { analyseJapanese } from '../japanese.ts';
import { commonWords } from '../lexicon/word-lists.ts';
import { standardSpelling } from '../words.ts';
import type { Entry, Headword } from './entry.ts';
import {
  asCompound,
  asFeminine,
  byRules,
  conjugated,
  takingForm,
  withoutAuxiliaryUses,
  withoutElision,
  withoutLead,
} from './fallbacks.ts';
import { type DictionaryFile, keyOf, type OpenDictionaryFile, type StoredRow, usageOfRank } from './file.ts';
import { genderByEnding, genderShownBy, isPluralNoun } from './gender.ts';
import { fitAfter, usageOf } from './likelihood.ts';
import { everydayFirst, isEveryday, meaningsIn, REFLEXIVE_PRONOUN, referenceIn, reflexiveSecond } from './senses.ts';

/** What a text tells of a word in it. */
export interface WordContext {
  /** The word before it in the same clause. */
  previous?: string | undefined;
  /** What that word is there, if its own context has told. */
  previousEntry?: Entry | undefined;
  /** A capital there says nothing. */
  startsSentence?: boolean;
}

type Row = StoredRow & { credit: string };

const MAX_QUERY_CHARACTERS = 100;
/** Enough for an article, at about a megabyte. */
const REMEMBERED_WORDS = 2000;
/** How much less likely an entry is whose first letter is in the other case. */
const OTHER_CASE = 0.01;
/** And one with a capital of its own, where any word would have one. */
const CAPITAL_BY_CHANCE = 0.3;
/** A translation that scores less than this share of the best is left out. */
const LEAST_SHARE_OF_BEST = 0.15;
const MAX_ENTRIES_OF_A_MEANING = 8;

const isCapitalised = (word: string): boolean => /^\p{Lu}/u.test(word);

/** The look-behind tries a run of marks from its start only, since trying from each mark takes quadratic time. */
const withoutMarks = (text: string): string =>
  text
    .normalize('NFC')
    .replace(/[’‘ʼ´`]/g, "'")
    .replace(/^[\s\p{P}]+|(?<![^\P{P}'])[^\P{P}']+\s*$/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

/** One entry for each lemma, part of speech, gender and reading: the first, with the senses of all. */
function joined(entries: Entry[]): Entry[] {
  const byWord = new Map<string, Entry>();
  for (const entry of entries) {
    const key = [entry.lemma, entry.partOfSpeech, entry.gender, entry.reading].join('\0');
    const first = byWord.get(key);
    const more = first ? entry.senses.filter(({ text }) => !first.senses.some((sense) => sense.text === text)) : [];
    if (!first) byWord.set(key, entry);
    // Each entry credits one source, so a second dictionary's senses are left out.
    else if (first.credit === entry.credit) byWord.set(key, { ...first, senses: [...first.senses, ...more] });
  }
  return [...byWord.values()];
}

/** All dictionaries of a language, or of a pair, as one. It reads from disk, synchronously. */
export class Dictionary {
  readonly language: string;
  readonly #rows = new Map<string, Row[]>();

  constructor(
    language: string,
    private readonly openFiles: readonly OpenDictionaryFile[] = [],
  ) {
    this.language = baseLanguage(language);
  }

  get isEmpty(): boolean {
    return this.openFiles.length === 0;
  }

  get files(): DictionaryFile[] {
    return this.openFiles.map(({ path, credit }) => ({ path, credit }));
  }

  /** Whether it lists this word or form, with its accents as they are. Names do not count. */
  has(word: string): boolean {
    return this.#listed(word).some(({ partOfSpeech }) => partOfSpeech !== 'name');
  }

  /** The entries that a word or phrase may be a form of, the likeliest first. */
  lookUp(text: string, context: WordContext = {}): Entry[] {
    const word = withoutMarks(text);
    if (this.isEmpty || word === '' || word.length > MAX_QUERY_CHARACTERS) return [];
    const listed = this.#listed(withoutElision(word, this.language));
    const rest = withoutLead(word, this.language);
    const lead = rest && word.endsWith(rest) ? word.slice(0, -rest.length).trim() : undefined;
    if (rest && listed.length === 0) return this.lookUp(rest, lead ? { previous: lead } : context);
    if (rest && lead && this.#isNounWithArticle(lead, rest, listed))
      return [
        ...this.lookUp(rest, { previous: lead }).slice(0, 1),
        ...joined(listed).map((entry) => this.#completed(entry, context)),
      ];
    const isName = this.#isName(word, context.startsSentence);
    const verbs = isName || listed.length === 0 ? [] : conjugated(word, this.language, (each) => this.#headwords(each));
    const found = isName
      ? listed
      : listed.length > 0
        ? [...listed, ...this.#overlooked(word, listed)]
        : this.#unlisted(word);
    // The dictionary's own table gives way to the rules only on the evidence of a word before.
    const ranked = context.previous
      ? this.#likeliestFirst(joined([...found, ...verbs]), word, context)
      : joined([...this.#likeliestFirst(joined(found), word, context), ...verbs]);
    return ranked.map((entry) => this.#completed(entry, context));
  }

  /** The entries that translate a word of the learner's own language, the likeliest first, each with that sense first. */
  lookUpMeaning(text: string, native: string): Entry[] {
    const meaning = withoutMarks(text);
    if (meaning === '' || meaning.length > MAX_QUERY_CHARACTERS) return [];
    const lemmas = new Set(
      this.openFiles.flatMap((file) => file.lemmasMeaning(meaning, native).map(([lemma]) => lemma)),
    );
    const bare = (each: string): string => keyOf(withoutLead(each, baseLanguage(native)) ?? each);
    const scored = joined([...lemmas].flatMap((lemma) => this.#headwords(lemma))).flatMap((entry) => {
      const senses = entry.senses.filter(isEveryday);
      const places = senses.map((sense) => meaningsIn(sense.text).findIndex((each) => bare(each) === bare(meaning)));
      const at = places.findIndex((place) => place >= 0);
      const sense = senses[at];
      if (!sense) return [];
      const usage = usageOfRank(commonWords(this.language).get(entry.lemma.toLowerCase())) + 3;
      const isAsTyped = meaningsIn(sense.text).some((each) => keyOf(each) === keyOf(meaning));
      const doubt = (1 + at) ** 2 * (1 + (places[at] ?? 0)) * (isAsTyped ? 1 : 3) * (1 + sense.labels.length / 2);
      const first = { ...entry, senses: [sense, ...everydayFirst(entry.senses).filter((each) => each !== sense)] };
      return { entry: first, score: Math.sqrt(usage) / doubt / (entry.partOfSpeech === 'name' ? 3 : 1) };
    });
    const least = LEAST_SHARE_OF_BEST * Math.max(...scored.map(({ score }) => score));
    return scored
      .filter(({ score }) => score >= least)
      .sort((a, b) => b.score - a.score)
      .slice(0, MAX_ENTRIES_OF_A_MEANING)
      .map(({ entry }) => this.#completed(entry, {}));
  }

  /** The lemmas of several words that start with this one. */
  phrasesStartingWith(word: string): string[] {
    return this.openFiles.flatMap((file) => file.phrasesStartingWith(word));
  }

  /** "la leche" is milk far more often than it is the exclamation that a dictionary lists under both words. */
  #isNounWithArticle(lead: string, rest: string, listed: Entry[]): boolean {
    return (
      grammarOf(this.language).articles.has(lead.toLowerCase()) &&
      !listed.some(({ partOfSpeech }) => partOfSpeech === 'noun' || (partOfSpeech === 'name' && isCapitalised(rest))) &&
      this.lookUp(rest)[0]?.partOfSpeech === 'noun'
    );
  }

  /** Within a sentence a capital marks a name, except in German. */
  #isName(word: string, startsSentence: boolean | undefined): boolean {
    return startsSentence === false && isCapitalised(word) && this.language !== 'de';
  }

  #rowsOf(word: string): Row[] {
    const key = keyOf(word);
    let rows = this.#rows.get(key);
    if (!rows) {
      if (this.#rows.size >= REMEMBERED_WORDS) this.#rows.clear();
      rows = this.openFiles.flatMap((file) =>
        file.rowsOf(word).map((row) => Object.assign(row, { credit: file.credit })),
      );
      this.#rows.set(key, rows);
    }
    return rows;
  }

  #isSpelt(word: string): (other: string) => boolean {
    return (other) =>
      other === word || standardSpelling(other, this.language) === standardSpelling(word, this.language);
  }

  #entryOf({ lemma, partOfSpeech, gender, reading, senses, credit }: Headword & { credit: string }): Entry {
    return { lemma, partOfSpeech, gender, reading, senses, ipa: null, form: null, credit };
  }

  #headwords(lemma: string): Entry[] {
    const rows = this.#rowsOf(lemma).flatMap((row) => (row.kind === 'headword' ? row : []));
    const exact = rows.filter((row) => row.lemma === lemma);
    const isLemma = this.#isSpelt(lemma);
    return (exact.length > 0 ? exact : rows.filter((row) => isLemma(row.lemma))).map((row) => this.#entryOf(row));
  }

  /** `hops`: a form may be listed under another form, as "vividas" is under "vivido". */
  #listed(word: string, isWord = this.#isSpelt(word), hops = 1): Entry[] {
    const rows = this.#rowsOf(word);
    const own = rows.flatMap((row) => (row.kind === 'headword' && isWord(row.lemma) ? this.#entryOf(row) : []));
    const inflected = rows.flatMap((row) => {
      if (row.kind !== 'form' || !isWord(row.form)) return [];
      const all = this.#headwords(row.lemma);
      const entries = all.length === 0 && hops > 0 ? this.#listed(row.lemma, undefined, hops - 1) : all;
      const form = { text: row.form, description: row.description };
      return takingForm(entries, row.form, this.language).map((entry) => ({ ...entry, form }));
    });
    return [...own, ...withoutAuxiliaryUses(inflected, word, this.language)];
  }

  /** What a word may also be that is listed only as a form of rare words: "amiga" of "amigar", "Strasse" of "Strass". */
  #overlooked(word: string, listed: Entry[]): Entry[] {
    const ranks = commonWords(this.language);
    if (listed.some(({ form, lemma }) => !form || ranks.has(lemma.toLowerCase()))) return [];
    if (this.language === 'de') return word.includes('ss') ? this.#listed(word.replaceAll('ss', 'ß')) : [];
    const isOnlyVerb = listed.every(({ partOfSpeech }) => partOfSpeech === 'verb');
    return isOnlyVerb && ranks.has(word.toLowerCase())
      ? asFeminine(word, this.language, (each) => this.#listed(each))
      : [];
  }

  #unlisted(word: string): Entry[] {
    const find = (each: string): Entry[] => this.#listed(each);
    if (this.language === 'ja') {
      const [first, ...rest] = analyseJapanese(word);
      const isOneWord =
        first && rest.every(({ lemma, partOfSpeech }) => lemma === 'する' || partOfSpeech === 'particle');
      return isOneWord ? find(first.lemma).map((entry) => ({ ...entry, form: { text: word, description: null } })) : [];
    }
    const unaccented = this.#listed(word, () => true);
    const feminines = unaccented.some(({ form }) => !form) ? [] : asFeminine(word, this.language, find);
    const found = feminines.length > 0 ? feminines : [...unaccented, ...byRules(word, this.language, find)];
    return found.length > 0 ? found : asCompound(word, this.language, find);
  }

  #likeliestFirst(entries: Entry[], word: string, { previous, previousEntry, startsSentence }: WordContext): Entry[] {
    if (entries.length < 2) return entries;
    const before =
      previousEntry ?? (previous ? this.#likeliestFirst(this.#listed(previous), previous, {})[0] : undefined);
    const isWord = this.#isSpelt(word);
    const caseFit = ({ lemma, partOfSpeech }: Entry): number => {
      if (startsSentence && isCapitalised(lemma)) return isCapitalised(word) ? CAPITAL_BY_CHANCE : OTHER_CASE;
      if (isCapitalised(lemma) === isCapitalised(word))
        return partOfSpeech === 'name' && this.#isName(word, startsSentence) ? 1 / OTHER_CASE : 1;
      const capitalTells = startsSentence === false || (this.language === 'de' && !startsSentence);
      // Within a German sentence it is a noun, even after a word that may be a pronoun: "die das Schloss besuchen".
      if (capitalTells && this.language === 'de' && isCapitalised(word)) return OTHER_CASE ** 2;
      return isCapitalised(lemma) || capitalTells ? OTHER_CASE : 1;
    };
    const candidates = entries.map((entry) => {
      const usages = this.#rowsOf(entry.lemma).map((row) =>
        row.kind === 'usage' && row.lemma === entry.lemma && !isWord(row.form) ? row.usage : 0,
      );
      return { entry, otherForm: Math.max(0, ...usages) };
    });
    const scored = candidates.map((candidate) => ({
      entry: candidate.entry,
      score:
        usageOf(candidate, candidates, this.language) * caseFit(candidate.entry) * fitAfter(before, candidate.entry),
    }));
    return scored.sort((a, b) => b.score - a.score).map(({ entry }) => entry);
  }

  /** With its pronunciation, a noun's gender where that can be told, and the meaning of a word that a sense refers to. */
  #completed(entry: Entry, { previous }: WordContext): Entry {
    const { lemma, partOfSpeech } = entry;
    const spoken = this.#rowsOf(lemma).find((row) => row.kind === 'pronunciation' && row.word === lemma);
    const senses = entry.senses.flatMap((sense) => {
      const other = referenceIn(sense.text);
      const meant = other ? this.#headwords(other).find((each) => each.partOfSpeech === partOfSpeech) : undefined;
      const borrowed = meant?.senses.filter(({ text }) => !referenceIn(text)).slice(0, 2) ?? [];
      return borrowed.length > 0
        ? borrowed.map((each) => ({ ...each, labels: [...sense.labels, ...each.labels] }))
        : sense;
    });
    const shown = previous ? genderShownBy(previous.toLowerCase(), entry, this.language) : null;
    const isNoun = partOfSpeech === 'noun';
    const guessed = isNoun ? (genderByEnding(lemma, this.language) ?? shown) : null;
    return {
      ...entry,
      gender: entry.gender ?? guessed,
      ...(isNoun && isPluralNoun(entry, previous?.toLowerCase(), this.language) && { isPlural: true }),
      senses: REFLEXIVE_PRONOUN.test(previous ?? '') ? reflexiveSecond(everydayFirst(senses)) : everydayFirst(senses),
      ipa: spoken?.kind === 'pronunciation' ? spoken.ipa : null,
    };
  }
}
