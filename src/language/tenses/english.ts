import { IRREGULAR_VERBS } from '../inflection/english-tables.ts';
import { setOf } from '../inflection/grammar.ts';
import { grammarOf } from '../inflection/grammars.ts';
import { englishRoot } from '../lexicon/dictionary-form.ts';
import { englishClasses } from '../lexicon/word-lists.ts';
import { isCapitalised, type Sentence } from '../sentences.ts';
import type { Tense, VerbUse } from './verb-use.ts';

interface Word {
  text: string;
  token: number;
  isName: boolean;
}

const SUBJECTS = setOf('i he she we they');
const SUBJECTS_OR_OBJECTS = setOf('you it who');
const BETWEEN = setOf(
  'not never ever just already also still always often now all both even only long since i you he she it we they',
);
const MODALS = setOf('can could may might must should to');
const PRESENT_BE = setOf('am is are');
const PAST_BE = setOf('was were');

const has = (word: string, tag: string): boolean => englishClasses(word).includes(tag);
const isRegularPast = (word: string): boolean => word.endsWith('ed') && englishRoot(word) !== word;
const isParticiple = (word: string): boolean => has(word, 'VBN') || isRegularPast(word);
const opensObject = (word: string): boolean => /^(?:DT|PRP|CD)/.test(englishClasses(word)[0] ?? '');
const isBetween = (word: string): boolean => BETWEEN.has(word) || (word.endsWith('ly') && !has(word, 'VB'));

function isProgressive(word: string): boolean {
  return word.endsWith('ing') && englishRoot(word) !== word && englishClasses(word)[0] !== 'JJ';
}

/** The tense that an auxiliary makes with the word that follows, if it makes one. */
function compoundTense(auxiliary: string, verb: string, rest: string[]): Tense | undefined {
  if (auxiliary === 'will' || auxiliary === 'shall') return has(verb, 'VB') ? 'future' : undefined;
  if (auxiliary === 'would') return has(verb, 'VB') ? 'conditional' : undefined;
  if (auxiliary === 'have' || auxiliary === 'has')
    return isParticiple(verb) && verb !== 'got' ? 'present-perfect' : undefined;
  if (auxiliary === 'had') return isParticiple(verb) ? 'past-perfect' : undefined;
  if (/^(?:do|does|did)$/.test(auxiliary))
    return has(verb, 'VB') ? (auxiliary === 'did' ? 'past' : 'present') : undefined;
  if (PAST_BE.has(auxiliary)) return isProgressive(verb) ? 'past-continuous' : undefined;
  if (!PRESENT_BE.has(auxiliary) || !isProgressive(verb)) return undefined;
  const isPlan = verb === 'going' && rest[0] === 'to' && englishClasses(rest[1] ?? '')[0]?.startsWith('VB');
  return isPlan ? 'future' : 'present-continuous';
}

function simpleTense({ text, isName }: Word, before: Word | undefined, after: string): Tense | undefined {
  if (PRESENT_BE.has(text) || text === 'has' || text === 'does') return 'present';
  if (PAST_BE.has(text) || text === 'had' || text === 'did') return 'past';
  if (!before || isName || MODALS.has(before.text)) return undefined;
  const [likeliest = ''] = englishClasses(text);
  const afterPronoun = SUBJECTS.has(before.text) || SUBJECTS_OR_OBJECTS.has(before.text);
  const afterNoun = before.isName || /^NN/.test(englishClasses(before.text)[0] ?? '');
  const isPast = has(text, 'VBD') || isRegularPast(text);
  if (afterPronoun) {
    if (isPast && !(has(text, 'VB') && !/^(?:he|she|it)$/.test(before.text) && likeliest !== 'VBD')) return 'past';
    return has(text, 'VBZ') || has(text, 'VBP') || has(text, 'VB') ? 'present' : undefined;
  }
  if (!afterNoun) return undefined;
  // After a noun a participle looks the same ("a house built in 1900"), but it takes no object.
  if (isPast && (likeliest === 'VBD' || opensObject(after))) return 'past';
  return likeliest === 'VBZ' || (/^VBP?$/.test(likeliest) && before.text.endsWith('s')) ? 'present' : undefined;
}

function isPlainlySimple({ text }: Word, before: Word | undefined, tense: Tense): boolean {
  const root = englishRoot(text);
  if (/^(?:be|do|have)$/.test(root) || !before) return false;
  if (tense === 'past' && root === text) return false;
  const isOnlyPast = IRREGULAR_VERBS.has(root) && englishClasses(text).join() === 'VBD';
  return SUBJECTS.has(before.text) || isOnlyPast || (before.isName && /^VB[DZ]$/.test(englishClasses(text)[0] ?? ''));
}

export function englishVerbUses({ tokens }: Sentence): VerbUse[] {
  const words = tokens.flatMap((token, at) =>
    grammarOf('en')
      .split(token.text.toLowerCase().replace('’', "'"), tokens[at + 1]?.key)
      .map((text): Word => ({ text, token: at, isName: at > 0 && token.key !== 'i' && isCapitalised(token) })),
  );
  const uses: VerbUse[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (!word || word.isName) continue;
    let next = at + 1;
    while (isBetween(words[next]?.text ?? '')) next++;
    const verb = words[next];
    const before = words[at - 1];
    const rest = words.slice(next + 1, next + 3).map(({ text }) => text);
    if (MODALS.has(word.text) && verb && has(verb.text, 'VB')) {
      at = next;
      continue;
    }
    // Before a participle with an object, "he's" is "he has".
    const isHas =
      word.text === 'is' &&
      before?.token === word.token &&
      isParticiple(verb?.text ?? '') &&
      opensObject(rest[0] ?? '');
    const compound = verb && !verb.isName ? compoundTense(isHas ? 'has' : word.text, verb.text, rest) : undefined;
    if (verb && compound) {
      const infinitive = has(verb.text, 'VB') && !/perfect/.test(compound) ? verb.text : englishRoot(verb.text);
      const isWhole = next === at + 1 && before?.token !== word.token && !/^(?:do|does|did|shall)$/.test(word.text);
      const isPlain = isWhole && !/^(?:be|have)$/.test(infinitive) && verb.text !== 'going';
      uses.push({ tense: compound, infinitive, first: word.token, last: verb.token, isPlain });
      at = next;
      continue;
    }
    const subject =
      before && isBetween(before.text) && !SUBJECTS.has(before.text) && !SUBJECTS_OR_OBJECTS.has(before.text)
        ? words[at - 2]
        : before;
    const tense = simpleTense(word, subject, words[at + 1]?.text ?? '');
    if (!tense) continue;
    const infinitive = tense === 'present' && has(word.text, 'VB') ? word.text : englishRoot(word.text);
    uses.push({
      tense,
      infinitive,
      first: word.token,
      last: word.token,
      isPlain: isPlainlySimple(word, before, tense),
    });
  }
  return uses;
}
