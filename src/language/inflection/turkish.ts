import { defineGrammar, setOf } from './grammar.ts';

const I = '[ıiuü]';
const PERSON = `(?:y?${I}[mz]|s${I}n(?:${I}z)?|l[ae]r|[dt]${I}r)?`;
const PAST = `y?[dt]${I}(?:m|n|k|n${I}z|l[ae]r)?`;
const POSSESSIVE = `(?:${I}?[mn](?:${I}z)?|s?${I})?`;
const CASE = `(?:[yn]?[ae]|[yn]?${I}|n?[dt][ae](?:n|ki)?|n?${I}n|y?l[ae])?`;
const TENSE = `(?:${I}?yor|y?[ae]c[ae][kğ]|m${I}ş|[aeıiuü]?r|z|m[ae]l${I})`;

const NOUN_SUFFIXES = new RegExp(`^(?:l[ae]r)?${POSSESSIVE}${CASE}(?:${PERSON}|${PAST})$`);
const VERB_SUFFIXES = new RegExp(
  `^(?:y?[ae]bil)?(?:m[ae]?)?(?:${TENSE}(?:${PERSON}|${PAST})|${PAST}|y?[ae]l${I}m|y?${I}n|y?${I}p|m[ae]y[aeıi])?$`,
);
const HARDENED: Record<string, string> = { b: 'p', c: 'ç', d: 't', ğ: 'k' };

/** Every way to read the word as a stem with suffixes. A stem's last consonant softens before a vowel: "kitabı". */
function basesOf(word: string): string[] {
  const bases: string[] = [];
  for (let cut = 2; cut <= word.length; cut++) {
    const [stem, rest] = [word.slice(0, cut), word.slice(cut)];
    const stems = [stem, stem.replace(/[bcdğ]$/, (soft) => HARDENED[soft] ?? soft)];
    // A stem that ends in a vowel takes no vowel next, and one that ends in a consonant no lone consonant.
    const fits = /[aeıioöuü]$/.test(stem) ? !/^[aeıiuü]/.test(rest) : !/^(?:[mnrz]$|[yn])/.test(rest);
    if (!fits) continue;
    if (NOUN_SUFFIXES.test(rest)) bases.push(...stems);
    // "-iyor" swallows the vowel before it: "istemek", "istiyor".
    if (/^[ıiuü]yor/.test(rest)) stems.push(`${stem}a`, `${stem}e`);
    if (VERB_SUFFIXES.test(rest)) bases.push(...stems.flatMap((verb) => [`${verb}mak`, `${verb}mek`]));
  }
  return bases;
}

export const turkish = defineGrammar({
  lookalikes: setOf('için ama eğer bile yani yeni gece göre hala diye yine adam yardım sorun kadın kendi neden'),
  split: (word) => [word.replace(/'.*/, '')],
  basesOf,
});
