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
const startsWithStressedA = (noun: string): boolean =>
  STRESSED_A.has(noun) || /^h?(?:á|a[iu]?[^aeiouáéíóú]+[iu]?[ae]$)/.test(noun);

/** By the article before a noun in a text. */
export function genderShownBy(previous: string, { lemma, form }: Entry, language: string): Gender | null {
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

/** The noun as it is where the language's articles are not known, or do not tell gender. */
export const withArticle = (noun: string, gender: Gender, language: string): string =>
  (ARTICLES[language]?.(noun)[gender] ?? '') + noun;
