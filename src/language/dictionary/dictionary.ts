import { baseLanguage } from '../codes.ts';
import { standardSpelling } from '../words.ts';
import type { Entry } from './entry.ts';
import type { DictionaryFile, OpenDictionaryFile } from './file.ts';
import { everydayFirst } from './senses.ts';

/** What a text tells of a word in it. */
export interface WordContext {
  /** The word before it in the same clause. */
  previous?: string | undefined;
  /** A capital there says nothing. */
  startsSentence?: boolean;
}

/** All dictionaries of a language, or of a pair, as one. It reads from disk, synchronously. */
export class Dictionary {
  readonly language: string;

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

  /** Whether this is a word or a form of one, with its accents as they are. Names do not count. */
  has(word: string): boolean {
    return this.lookUp(word).some(({ partOfSpeech }) => partOfSpeech !== 'name');
  }

  /** The entries that a word or phrase may be a form of, the likeliest first. */
  lookUp(word: string, _context: WordContext = {}): Entry[] {
    const same = (other: string): boolean =>
      standardSpelling(other, this.language) === standardSpelling(word, this.language);
    return this.openFiles.flatMap((file) =>
      file.rowsOf(word).flatMap((row): Entry[] => {
        const rows =
          row.kind === 'form' && same(row.form)
            ? file.rowsOf(row.lemma)
            : row.kind === 'headword' && same(row.lemma)
              ? [row]
              : [];
        const form = row.kind === 'form' ? { text: row.form, description: row.description } : null;
        return rows.flatMap((each) =>
          each.kind === 'headword' && 'lemma' in row && each.lemma === row.lemma
            ? { ...each, senses: everydayFirst(each.senses), ipa: null, form, credit: file.credit }
            : [],
        );
      }),
    );
  }

  /** The entries that translate a word of the learner's own language, the likeliest first. */
  lookUpMeaning(text: string, native: string): Entry[] {
    const lemmas = this.openFiles.flatMap((file) => file.lemmasMeaning(text, native));
    return lemmas.flatMap(([lemma]) => this.lookUp(lemma).filter(({ form }) => !form));
  }
}
