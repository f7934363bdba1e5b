import { baseLanguage, perLanguage } from '../codes.ts';
import { IRREGULAR_PLURALS, IRREGULAR_VERBS } from '../inflection/english-tables.ts';
import { grammarOf } from '../inflection/grammars.ts';
import { conjugate, isInfinitive } from '../inflection/spanish-verbs.ts';
import { commonWords, englishClasses, ranksOf } from './word-lists.ts';

const ENGLISH_ROOTS = new Map(
  [...IRREGULAR_VERBS, ...IRREGULAR_PLURALS].flatMap(([root, forms]) => forms.map((form) => [form, root] as const)),
);
const ENGLISH_CUTS: [RegExp, string][] = [
  [/(?:ies|ied)$/, 'y'],
  [/(?:es|ed|ing)$/, 'e'],
  [/(?:e?s|ed|ing)$/, ''],
  [/(.)\1(?:ed|ing)$/, '$1'],
  [/ves$/, 'f'],
  [/ves$/, 'fe'],
];

/** The word of which this is a plural or a verb form, or else the word itself. */
export function englishRoot(word: string): string {
  const grammar = grammarOf('en');
  const irregular = ENGLISH_ROOTS.get(word);
  if (irregular || grammar.lookalikes.has(word) || !/(?:[^s]s|ed|ing)$/.test(word)) return irregular ?? word;
  const ranks = ranksOf('en');
  const roots = ENGLISH_CUTS.map(([ending, instead]) => word.replace(ending, instead))
    .filter((root) => root !== word && root.length > 1 && ranks.has(root))
    .filter((root) => grammar.formsOf(root, word.endsWith('s') ? 'noun' : 'verb').includes(word));
  return roots.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0))[0] ?? word;
}

const NOT_SPANISH_VERBS = new RegExp(
  `^(?:${`lugar hogar mujer ayer placer cualquier primer tercer alquiler taller militar familiar popular particular similar
    nuclear solar escolar collar dólar azar altar par mar bar sir mister super peter walter oscar roger tyler carter
    miller oliver parker porter baker cooper jennifer alexander christopher edgar omar javier chofer poster master polar
    celular muscular espectacular peculiar vulgar lunar radar titular ejemplar pilar auxiliar preliminar singular caviar
    billar bienestar amanecer atardecer`.replace(/\s+/g, '|')})$`,
);

/** From each form of the common Spanish verbs to its infinitive. The commoner verb keeps a form that two share. */
export const spanishVerbs = perLanguage((): ReadonlyMap<string, string> => {
  const verbs = new Map<string, string>();
  const infinitives = [...commonWords('es').keys()].filter(
    (word) => isInfinitive(word) && !NOT_SPANISH_VERBS.test(word),
  );
  for (const verb of infinitives) for (const form of conjugate(verb)) if (!verbs.has(form)) verbs.set(form, verb);
  return verbs;
});

const byOpening = perLanguage((language) => {
  const groups = new Map<string, string[]>();
  for (const word of commonWords(language).keys()) {
    const group = groups.get(word.slice(0, 3)) ?? [];
    group.push(word);
    groups.set(word.slice(0, 3), group);
  }
  return groups;
});

const INFINITIVES: Record<string, RegExp> = {
  fr: /(?:er|ir|re)$/,
  it: /[aei]re$/,
  pt: /[aei]r$/,
  de: /[elr]n$/,
  nl: /en$/,
  ru: /(?:ть|ти|чь)(?:ся)?$/,
};
/** How the dictionary form of a noun or adjective ends, where it is as long as its other forms. */
const CITATION_ENDINGS: Record<string, RegExp> = { es: /o$/, pt: /o$/, it: /[oa]$/, ru: /(?:[ыио]й|[аяоь])$/ };
/** For words that the list lacks: endings that can be undone by rule. */
const UNDOABLE: Record<string, [RegExp, string][]> = {
  es: [
    [/iones$/, 'ión'],
    [/([aeiou])ces$/, '$1z'],
    [/(dad|tud|or|al|[^aeiou]il)es$/, '$1'],
    [/([ao]|nte|ble|aje)s$/, '$1'],
  ],
  pt: [
    [/ões$/, 'ão'],
    [/([ao]|nte|dade)s$/, '$1'],
  ],
  it: [[/(ion|tor)i$/, '$1e']],
  fr: [[/(ion|ment|eur|e|é)s$/, '$1']],
  de: [[/(ung|heit|keit|schaft|tion|tät)en$|(isch|lich|bar)e[mnrs]?$/, '$1$2']],
};

function byRule(word: string, language: string): string | undefined {
  const rule = UNDOABLE[language]?.find(([ending]) => ending.test(word));
  return rule && word.replace(...rule);
}

function listedRoot(word: string, language: string, isNoun: boolean): string | undefined {
  const grammar = grammarOf(language);
  const relatives = (byOpening(language).get(word.slice(0, 3)) ?? []).filter(
    (other) => other !== word && Math.abs(other.length - word.length) <= 5 && other.startsWith(word.slice(0, -5)),
  );
  const citation = CITATION_ENDINGS[language];
  const isPlainer = (other: string): boolean =>
    other.length < word.length ||
    (other.length === word.length && citation?.test(other) === true && !citation.test(word));
  const nominal = relatives.find(
    (other) =>
      other.length > 3 && isPlainer(other) && grammar.formsOf(other, isNoun ? 'noun' : 'unknown').includes(word),
  );
  const infinitive = INFINITIVES[language];
  if (isNoun || !infinitive) return nominal;
  if (infinitive.test(word) && /r$|re$|ть/.test(word)) return word;
  return relatives.find((other) => infinitive.test(other) && grammar.formsOf(other, 'verb').includes(word)) ?? nominal;
}

function spanishRoot(word: string, isNoun: boolean): string | undefined {
  const verb = isNoun ? undefined : spanishVerbs('es').get(word);
  // A short form that is common in its own right is as often a noun or adjective: "cambio", "falta".
  const isPlainlyVerb = !/[aeo]s?$/.test(word) || /(?:[aei]mos|ndo|aba|ía|[ai]do|ste)s?$/.test(word);
  if (verb && isPlainlyVerb) return verb;
  const listed = listedRoot(word, 'es', isNoun);
  if (listed) return listed;
  // With no article and no ending of a noun or adjective, it may be from a verb that the list lacks: "depende".
  if (!isNoun && /[ae]n?$/.test(word) && !/(?:nte|ble|aje|[ií]a|ura|eza|ista)$/.test(word)) return undefined;
  if (!word.endsWith('s') && commonWords('es').has(word)) return verb ? undefined : word;
  if (verb || (!isNoun && !/(?:ión|iones|dad|dades|ento|entos|ismo|ico|ivo|ble|al|[aei]r)$/.test(word)))
    return undefined;
  return byRule(word, 'es') ?? word;
}

/** Undefined where it cannot be told. `isNoun`: somewhere an article or the like stands before it. */
export function dictionaryForm(word: string, language: string, isNoun: boolean): string | undefined {
  if (language === 'es') return spanishRoot(word, isNoun);
  if (language === 'en') {
    const [likeliest = ''] = englishClasses(word);
    const standsAlone = likeliest === 'NN' || likeliest === 'JJ' || (isNoun && word.endsWith('ing'));
    const root = standsAlone ? word : englishRoot(word);
    return root !== word || standsAlone || !/(?:[^su]s|ed|ing)$/.test(word) ? root : undefined;
  }
  const isListed = commonWords(language).has(word);
  const root = listedRoot(word, language, isNoun) ?? (isNoun || language === 'de' ? byRule(word, language) : undefined);
  // A short German word with an article that is not in the list is as often a brand.
  const isSureNoun = isNoun && (language !== 'de' || word.length > 7);
  return root ?? (isListed || isSureNoun || !INFINITIVES[language] ? word : undefined);
}

/** The word that this one inflects, where a table tells at once: Spanish verbs, English verbs and plurals. */
export function rootFromTables(word: string, language: string): string | undefined {
  const base = baseLanguage(language);
  return base === 'es' ? spanishVerbs(base).get(word) : base === 'en' ? englishRoot(word) : undefined;
}
