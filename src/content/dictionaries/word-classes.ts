import type { Gender, PartOfSpeech } from '../../language/dictionary/entry.ts';

/** The tags of Wiktionary's converters, WikDict, FreeDict and JMdict. */
const PARTS_OF_SPEECH: [PartOfSpeech, RegExp][] = [
  ['name', /^(?:name|prop-?n|proper ?noun|pn|n-pr)$/],
  ['noun', /^(?:n|noun|subst|n-(?:adv|t|suf|pref))$/],
  ['verb', /^(?:v|vb|verb|vt|vi|vr|v[1-5].{0,5}|vk|vz|vs-[is]|aux-v)$/],
  ['adjective', /^(?:adj|adjective|adj-\w+|adj_\w+|adnominal)$/],
  ['adverb', /^(?:adv|adverb|adv-to)$/],
  ['pronoun', /^(?:pron|pronoun)$/],
  ['determiner', /^(?:det|determiner|art|artic|article)$/],
  ['preposition', /^(?:prep|preposition|postp|postposition|circumpos)$/],
  ['conjunction', /^(?:conj|conjunction)$/],
  ['numeral', /^(?:num|numeral|number|ctr|counter|classifier)$/],
  ['particle', /^(?:particle|ptcl|prt)$/],
  ['interjection', /^(?:intj|int|interj|interjection)$/],
  ['phrase', /^(?:phrase|prep[_-]phrase|proverb|prov|exp|idiom|phraseologicalunit)$/],
  ['affix', /^(?:affix|prefix|suffix|infix|interfix|circumfix|pref|suf)$/],
  ['character', /^(?:char|character|letter|symbol|symb|punct)$/],
];

const GENDERS: [Gender, RegExp][] = [
  ['masculine', /^(?:m|masc|masculine|male)$/],
  ['feminine', /^(?:f|fem|feminine|female)$/],
  ['neuter', /^(?:nt|neut|neuter|neutral)$/],
  ['common', /^(?:c|common-gender|utrum)$/],
];

const plain = (tag: string): string => tag.trim().toLowerCase().replace(/\.$/, '');

/** By the first tag that names one. */
export function partOfSpeechIn(tags: string[]): PartOfSpeech | null {
  for (const tag of tags.map(plain)) {
    const found = PARTS_OF_SPEECH.find(([, pattern]) => pattern.test(tag));
    if (found) return found[0];
  }
  return null;
}

export function genderIn(tags: string[]): Gender | null {
  const found = tags.flatMap((tag) => GENDERS.find(([, pattern]) => pattern.test(plain(tag)))?.[0] ?? []);
  return found.includes('masculine') && found.includes('feminine') ? 'either' : (found[0] ?? null);
}

/** Whether the text is nothing but tags for these two, as in "noun, f". */
export function isWordClass(text: string): boolean {
  const tags = text.split(/[\s,;]+/).filter(Boolean);
  return (
    partOfSpeechIn([text]) !== null ||
    (tags.length > 0 && tags.every((tag) => partOfSpeechIn([tag]) || genderIn([tag])))
  );
}
