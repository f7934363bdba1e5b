import { dutch } from './dutch.ts';
import { english } from './english.ts';
import { french } from './french.ts';
import { german } from './german.ts';
import type { Grammar } from './grammar.ts';
import { italian } from './italian.ts';
import { korean } from './korean.ts';
import { portuguese } from './portuguese.ts';
import { russian } from './russian.ts';
import { arabic, hebrew } from './semitic.ts';
import { spanish } from './spanish.ts';
import { stemmedGrammar } from './stemmed.ts';
import { turkish } from './turkish.ts';
import { chinese, japanese, uninflected } from './unspaced.ts';

const grammars = new Map(
  Object.entries({
    es: spanish,
    en: english,
    it: italian,
    pt: portuguese,
    fr: french,
    de: german,
    nl: dutch,
    ru: russian,
    tr: turkish,
    ko: korean,
    ar: arabic,
    arz: arabic,
    ary: arabic,
    he: hebrew,
    ja: japanese,
    zh: chinese,
    yue: chinese,
    lzh: chinese,
    th: uninflected,
    lo: uninflected,
    km: uninflected,
    my: uninflected,
  }),
);

/** By a language's code without region or script. */
export function grammarOf(language: string): Grammar {
  const grammar = grammars.get(language) ?? stemmedGrammar(language);
  grammars.set(language, grammar);
  return grammar;
}
