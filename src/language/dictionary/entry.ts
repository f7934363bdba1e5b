export type PartOfSpeech =
  | 'noun'
  | 'verb'
  | 'adjective'
  | 'adverb'
  | 'pronoun'
  | 'determiner'
  | 'preposition'
  | 'conjunction'
  | 'numeral'
  | 'particle'
  | 'interjection'
  | 'phrase'
  | 'name'
  | 'affix'
  | 'character';

/** `common` is the joint gender of Dutch, Danish and Swedish. `either` is for "el/la estudiante". */
export type Gender = 'masculine' | 'feminine' | 'neuter' | 'common' | 'either';

export interface Sense {
  /** In the learner's own language, without its labels. */
  text: string;
  /** As the dictionary words them: "vulgar", "archaic", "Mexico", "computing". */
  labels: string[];
}

/** One word in one part of speech, as a dictionary has it. */
export interface Headword {
  lemma: string;
  partOfSpeech: PartOfSpeech | null;
  /** Null where the dictionary does not say, as most StarDict files do not. */
  gender: Gender | null;
  /** Kana, pinyin, or the word with its stress marked. */
  reading: string | null;
  senses: Sense[];
}

/** What a dictionary file is made from, in any order. */
export type DictionaryRow =
  | ({ kind: 'headword' } & Headword)
  | { kind: 'form'; form: string; lemma: string; description: string | null }
  | { kind: 'pronunciation'; word: string; ipa: string };

/** A headword that a look-up found. Its everyday senses come first. */
export interface Entry extends Headword {
  ipa: string | null;
  /** Null when the lemma itself was looked up. Many dictionaries do not describe their forms. */
  form: { text: string; description: string | null } | null;
  /** The lemma itself is a plural, as "gafas" is. */
  isPlural?: true;
  /** Whom to credit wherever the entry is shown. */
  credit: string;
}
