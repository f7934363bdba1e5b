import {
  ADVERB_PARTICLES,
  ADVERBS,
  AFTER_PARTICLE,
  DETERMINERS,
  GRADABLE,
  INVARIABLE,
  IRREGULAR_COMPARISONS,
  IRREGULAR_PLURALS,
  IRREGULAR_VERBS,
  LOOKALIKES,
  OBJECT_PRONOUNS,
  PREPOSITION_PARTICLES,
} from './english-tables.ts';
import { defineGrammar, formTable, type Gap, list, paradigm, type Role, setOf } from './grammar.ts';

const CONTRACTIONS = formTable(`can't can not, cannot can not, won't will not, shan't shall not, let's let us`);
const CONTRACTED: Record<string, string> = {
  "n't": 'not',
  "'m": 'am',
  "'re": 'are',
  "'ve": 'have',
  "'ll": 'will',
  "'d": 'would',
};
const SELVES = list('myself yourself himself herself itself ourselves yourselves themselves');

function split(word: string, next = ''): string[] {
  const [, host, ending] = /^(.+?)(n't|'(?:m|re|ve|ll|d|s))$/.exec(word) ?? [];
  if (CONTRACTIONS.has(word) || !host || !ending || word === "one's") return CONTRACTIONS.get(word) ?? [word];
  if (ending !== "'s") return [host, CONTRACTED[ending] ?? ending];
  if (next === 'got' || next === 'been') return [host, 'has'];
  return [host, /^(?:it|he|she|that|there|here|what|who|where|when|how)$/.test(host) ? 'is' : ending];
}

/** The stems before an ending that starts with a vowel. "car" doubles, so "cared" is left to "care". */
function stemsOf(word: string): string[] {
  if (word.endsWith('e')) return [word.slice(0, -1)];
  if (/[^aeiou]y$/.test(word)) return [`${word.slice(0, -1)}i`];
  if (word.endsWith('ic')) return [`${word}k`];
  if (!/(?:^|[^aeiou]|qu)[aeiou][^aeiouwxy]$/.test(word)) return [word];
  const doubled = word + word.slice(-1);
  return /^(?:[^aeiouy]|qu)*[aeiou].$/.test(word) ? [doubled] : [word, doubled];
}

function withS(word: string): string[] {
  if (/[^aeiou]y$/.test(word)) return [`${word.slice(0, -1)}ies`];
  if (/(?:[sxz]|sh)$/.test(word)) return [`${word}es`];
  return /(?:ch|[^aeiou]o)$/.test(word) ? [`${word}es`, `${word}s`] : [`${word}s`];
}

function presentParticiples(word: string): string[] {
  if (word.endsWith('ie')) return [`${word.slice(0, -2)}ying`];
  return (/(?:y|[eoy]e)$/.test(word) ? [word] : stemsOf(word)).map((stem) => `${stem}ing`);
}

function verbForms(word: string): string[] {
  if (word === 'be') return IRREGULAR_VERBS.get(word) ?? [];
  const [, prefix = '', root = word] = /^(under|over|mis|with|for|out|re|un|up)(.{2,})$/.exec(word) ?? [];
  const regular = stemsOf(word).map((stem) => `${stem}ed`);
  const inherited = IRREGULAR_VERBS.get(root)?.map((form) => prefix + form) ?? [];
  return [...withS(word), ...presentParticiples(word), ...(IRREGULAR_VERBS.get(word) ?? [...regular, ...inherited])];
}

function plurals(word: string): string[] {
  const changed = paradigm(word, { ife: 'ives', lf: 'lves', eaf: 'eaves', sis: 'ses', man: 'men', child: 'children' });
  const short = /^(?:man|life|wife|leaf|loaf|thief|scarf)$/.test(word)
    ? [word.replace(/fe?$/, 'ves').replace('man', 'men')]
    : [];
  return [...withS(word), ...changed, ...short, ...(IRREGULAR_PLURALS.get(word) ?? [])];
}

function comparisons(word: string, role: Role): string[] {
  const isGradable = role === 'adjective' || GRADABLE.has(word);
  return (
    IRREGULAR_COMPARISONS.get(word) ?? (isGradable ? stemsOf(word).flatMap((stem) => [`${stem}er`, `${stem}est`]) : [])
  );
}

function formsOf(word: string, role: Role): string[] {
  if (word === 'oneself' || word === 'yourself') return SELVES;
  if (INVARIABLE.has(word)) return [];
  if (role === 'verb') return verbForms(word);
  return [...(role === 'adjective' ? [] : plurals(word)), ...(role === 'noun' ? [] : comparisons(word, role))];
}

function isObject([first = '', ...rest]: string[]): boolean {
  if (rest.length === 0) return !INVARIABLE.has(first) || OBJECT_PRONOUNS.has(first);
  return DETERMINERS.has(first) && rest.length <= 2 && rest.every((word) => !INVARIABLE.has(word));
}

function allowsGap({ after, before, words, next }: Gap): boolean {
  if (INVARIABLE.has(after)) return false;
  if (ADVERB_PARTICLES.has(before)) return isObject(words);
  if (PREPOSITION_PARTICLES.has(before)) return isObject(words) && (next === undefined || AFTER_PARTICLE.has(next));
  if (INVARIABLE.has(before)) return words.length === 1 && /^(?:\w{3,}ly|everywhere)$/.test(words[0] ?? '');
  // "was not very late", "took some nice photos"
  if (after === 'be') return words.every((word) => ADVERBS.has(word));
  if (!IRREGULAR_VERBS.has(after) && !DETERMINERS.has(words[0] ?? '')) return false;
  return (
    words.every((word) => ADVERBS.has(word) && !/^(?:i|he|she|we|they)$/.test(word)) ||
    (DETERMINERS.has(words[0] ?? '') && words.length <= 2)
  );
}

export const english = defineGrammar({
  articles: setOf('a an the'),
  verbMarkers: setOf('to'),
  fixedOpening: /^(?:a (?:lot|little|few|bit|while)|to (?:the|a|an|my|your|me|you))\b/,
  placeholders: setOf('sb sth smb smth someone somebody something'),
  lookalikes: LOOKALIKES,
  split,
  formsOf,
  /** "take a photo" is also "take photos", and "brush your teeth" anyone's teeth. */
  variantsOf: ([head = '', second = '', ...rest]) =>
    !INVARIABLE.has(head) && rest.length > 0 && /^(?:an?|the|your|one's)$/.test(second) ? [[head, ...rest]] : [],
  allowsGap,
  rulesOutVerb: (word, previous = '') =>
    /^(?:an?|the|my|your|our|their)$/.test(previous) || (word === 'left' && /^(?:turn|go)/.test(previous)),
  rulesOutNoun: (_word, previous) => previous === 'i',
});
