import { setOf } from '../inflection/grammar.ts';
import { EITHER_GENDER, STRESSED_A, spanishGender } from '../lexicon/spanish-gender.ts';
import type { Entry, Gender } from './entry.ts';

/** A wrong article is worse than none, so these are only the endings that have next to no exception. */
const ENDINGS: Record<string, Partial<Record<Gender, RegExp>>> = {
  de: {
    feminine: /^.{2,}(?:(?<!spr|schw|d)ung|heit|keit|schaft|tät|[st]ion|erei|enz|erin|istin|entin|ologie|atur)$/,
    masculine: /^.{3,}ismus$/,
    neuter: /^.{3,}(?:lein|tum(?<!reichtum|irrtum)|arium|orium)$/,
  },
  fr: {
    feminine: /^.{2,}(?:(?<!bas|ca)tion|ssion|aison|(?<!com|tra)ité|(?<!sil)[ae]nce|tude|euse|trice|erie|logie|ture)$/,
    masculine: /^.{3,}(?:(?<!ju)ment|isme|oir|(?<!pes|sen|hau|len)teur|(?<!im)age|ier)$/,
  },
  it: {
    feminine: /^.{2,}(?:[sz]ione|tà|tudine|trice|[ae]nza|ezza|tura)$/,
    masculine: /^.{2,}(?:mento|ismo|tore|aggio|ario)$/,
  },
  pt: {
    feminine: /^.{2,}(?:(?<!cora|cal)ção|dade|(?<!person|selv)agem|ncia|eza|tura)$/,
    masculine: /^.{2,}(?:mento|ismo|dor|ário|eiro)$/,
  },
  nl: { common: /^.{2,}(?:heid|teit|tie)$/, neuter: /^.{2,}isme$/ },
};

/** Words that show the gender of the singular noun after them, whatever its case. */
const SHOWN_BY: Record<string, Partial<Record<Gender, RegExp>>> = {
  es: { masculine: /^(?:el|un|del|al|este|ese|los|unos)$/, feminine: /^(?:la|una|esta|esa|las|unas)$/ },
  fr: { masculine: /^(?:le|un|du|au|ce|cet)$/, feminine: /^(?:la|une|cette|sa|ma)$/ },
  it: {
    masculine: /^(?:il|lo|un|uno|i|gli|del|nel|al|dal|sul)$/,
    feminine: /^(?:la|una|un'|le|della|nella|alla|dalla)$/,
  },
  pt: { masculine: /^(?:o|os|um|do|dos|ao|pelo)$/, feminine: /^(?:as|uma|da|das|na|nas|à|pela)$/ },
  de: { masculine: /^(?:einen|den)$/, feminine: /^(?:die|eine|einer|zur)$/, neuter: /^(?:das|ins|ans|aufs|fürs|ums)$/ },
  nl: { neuter: /^het$/ },
};

const PLURAL_ARTICLE: Record<string, RegExp> = {
  es: /^(?:los|las|unos|unas)$/,
  it: /^(?:i|gli|le)$/,
  pt: /^(?:os|as|dos|das|nas)$/,
};
const PLURAL_LABEL = /^(?:pl|pl-only|plural|plural only|plurale tantum)$/i;

/** By its labels or, in a dictionary that gives no grammar, by a plural's article before the lemma as it stands. */
export function isPluralNoun(
  { lemma, form, gender, senses }: Entry,
  previous: string | undefined,
  language: string,
): boolean {
  if (senses.every(({ labels }) => labels.some((label) => PLURAL_LABEL.test(label)))) return true;
  // Italian has many nouns that never change: "le città".
  const looksPlural = (language === 'it' ? /[ei]$/ : /s$/).test(lemma);
  return !form && !gender && looksPlural && !!PLURAL_ARTICLE[language]?.test(previous ?? '');
}

const firstMatch = (patterns: Partial<Record<Gender, RegExp>> | undefined, text: string): Gender | null =>
  (Object.entries(patterns ?? {}).find(([, pattern]) => pattern.test(text))?.[0] as Gender | undefined) ?? null;

/** For a noun whose dictionary gives no gender. */
export function genderByEnding(noun: string, language: string): Gender | null {
  const word = noun.toLowerCase();
  if (/[ -]/.test(word)) return null;
  if (language === 'es') return EITHER_GENDER.has(word) ? null : (spanishGender(word) ?? null);
  return firstMatch(ENDINGS[language], word);
}

/** Spanish puts "el" before a feminine that starts with a stressed a: "el agua". */
function startsWithStressedA(noun: string): boolean {
  const [first = ''] = noun.split(' ');
  return STRESSED_A.has(first) || /^h?(?:á|a[iu]?[^aeiouáéíóú]+[iu]?[ae]$)/.test(first);
}

/** These mean one thing in each gender, so an article in a text does not hold for all of a dictionary's senses. */
const TWO_NOUNS: Record<string, ReadonlySet<string>> = {
  es: setOf('cura capital orden frente corte pendiente coma cometa cólera papa parte margen editorial final radio'),
  fr: setOf('tour livre poste mode mémoire manche voile somme vase page moule poêle physique critique pendule'),
  de: setOf('See Band Leiter Steuer Teil Tor Kiefer Gehalt Erbe Schild Heide Kunde Messer Mark'),
};

/** By the article before a noun in a text. */
export function genderShownBy(previous: string, { lemma, form }: Entry, language: string): Gender | null {
  if (TWO_NOUNS[language]?.has(lemma)) return null;
  // Other forms may be of another gender than their lemma, and German plurals all take one article.
  if (form && (language === 'de' || !/^e?[sx]$/.test(form.text.slice(lemma.length)))) return null;
  if (language === 'de' && /^(?:die|den)$/.test(previous) && /(?:e[lrn]|lein|^Ge.+e)$/.test(lemma)) return null;
  const gender = firstMatch(SHOWN_BY[language], previous);
  return language === 'es' && gender === 'masculine' && startsWithStressedA(lemma) ? null : gender;
}

const STARTS_WITH_VOWEL = /^[aeiouàâéèêîïôœ]/i;

function italianMasculine(noun: string): string {
  if (STARTS_WITH_VOWEL.test(noun)) return "l'";
  return /^(?:s[^aeiou]|z|x|y|gn|ps|pn)/i.test(noun) ? 'lo ' : 'il ';
}

/** Each ends as it joins the noun. Where the definite article would hide the gender, the indefinite one stands. */
const ARTICLES: Record<string, (noun: string) => Partial<Record<Gender, string>>> = {
  es: (noun) => ({ masculine: 'el ', feminine: startsWithStressedA(noun) ? 'el ' : 'la ', either: 'el/la ' }),
  fr: (noun) =>
    STARTS_WITH_VOWEL.test(noun) || /^[hy]/i.test(noun)
      ? { masculine: 'un ', feminine: 'une ', either: 'un/une ' }
      : { masculine: 'le ', feminine: 'la ', either: 'le/la ' },
  it: (noun) =>
    STARTS_WITH_VOWEL.test(noun)
      ? { masculine: "l'", feminine: "l'", either: "l'" }
      : { masculine: italianMasculine(noun), feminine: 'la ', either: `${italianMasculine(noun).trim()}/la ` },
  pt: () => ({ masculine: 'o ', feminine: 'a ', either: 'o/a ' }),
  de: () => ({ masculine: 'der ', feminine: 'die ', neuter: 'das ', either: 'der/die ' }),
  nl: () => ({ masculine: 'de ', feminine: 'de ', common: 'de ', either: 'de ', neuter: 'het ' }),
  sv: () => ({ common: 'en ', neuter: 'ett ' }),
  da: () => ({ common: 'en ', neuter: 'et ' }),
  el: () => ({ masculine: 'ο ', feminine: 'η ', neuter: 'το ', either: 'ο/η ' }),
};

const PLURAL_ARTICLES: typeof ARTICLES = {
  es: () => ({ masculine: 'los ', feminine: 'las ' }),
  fr: () => ({ masculine: 'les ', feminine: 'les ' }),
  it: (noun) => ({ masculine: italianMasculine(noun) === 'il ' ? 'i ' : 'gli ', feminine: 'le ' }),
  pt: () => ({ masculine: 'os ', feminine: 'as ' }),
};

/** The noun as it is where the language's articles are not known, or do not tell gender. */
export const withArticle = (noun: string, gender: Gender, language: string, isPlural = false): string =>
  ((isPlural ? PLURAL_ARTICLES : ARTICLES)[language]?.(noun)[gender] ?? '') + noun;
