import { distance } from 'fastest-levenshtein';
import { baseLanguage, canonicalTag, mainLanguageOf, regionOfFlag } from '../codes.ts';
import { isNamed, type LanguageOverride, namedCodes, WELL_RESOURCED } from './language.ts';
import { countryNamed, foldName, isShortAnswer, languageName, namesWithin, WIDELY_TYPED } from './names.ts';

/** Folded name to language tag. */
type Index = Map<string, string>;

const VARIETIES = 'pt-BR pt-PT en-US en-GB en-AU es-MX es-ES es-419 fr-CA de-AT zh-Hans zh-Hant'.split(' ');
const OFTEN_LEARNT = 'fil yue gsw grc haw tlh tok ceb ckb arz ary'.split(' ');

/** Names in common use that Intl does not have. */
const OTHER_NAMES: Record<string, string> = {
  es: 'castellano, castilian, castillan, castigliano, castelhano',
  zh: 'mandarin, mandarin chinese, mandarim, mandarino, chino mandarin, putonghua, 普通话, 汉语, 漢語, 国语, 國語, 华语',
  yue: 'cantonese chinese, 广东话, 廣東話',
  fa: 'farsi, parsi, dari',
  fil: 'tagalog, tagalo, pilipino',
  nl: 'flemish, vlaams, holandes, hollandais',
  bn: 'bengali, bangla',
  ja: 'nihongo, にほんご',
  ko: 'hangul, 한국말',
  he: 'ivrit',
  el: 'modern greek, ellinika',
  ru: 'russkiy, russki',
  id: 'bahasa, bahasa indonesia',
  ms: 'bahasa melayu, malaysian',
  ca: 'valencian, valenciano, valencia',
  eu: 'euskera, vasco',
  ga: 'irish gaelic',
  gd: 'gaelic, scots gaelic',
  sl: 'slovene',
  nb: 'bokmal',
  nn: 'nynorsk',
  ar: 'modern standard arabic, fusha',
  my: 'myanmar',
  km: 'cambodian',
  'pt-BR': 'brazilian, brasileiro, portugues brasileiro',
};

/** Words that are also a language's code, or one slip away from its name. */
const SMALL_TALK = new Set(
  'hi no si so yo ha ho oh oi ai am an as be he me my or to ty na ah eh um ya ye wa may per cat fin ice finish'.split(
    ' ',
  ),
);

function indexOf(names: Iterable<readonly [name: string | undefined, tag: string]>): Index {
  const index: Index = new Map();
  for (const [name, tag] of names) {
    const key = foldName(name ?? '');
    if (key && !index.has(key)) index.set(key, tag);
  }
  return index;
}

const indexes = new Map<string, Index>();

function cached(key: string, names: () => (readonly [string | undefined, string])[]): Index {
  const index = indexes.get(key) ?? indexOf(names());
  indexes.set(key, index);
  return index;
}

function commonTags(): string[] {
  return [...new Set([...WELL_RESOURCED, ...namedCodes(2), ...OFTEN_LEARNT, ...VARIETIES])];
}

function namesIn(language: string): Index {
  return cached(language, () => commonTags().map((tag) => [languageName(tag, language), tag]));
}

function ownNames(): Index {
  return cached('own names', () => [
    ...Object.entries(OTHER_NAMES).flatMap(([tag, names]) => names.split(', ').map((name) => [name, tag] as const)),
    ...commonTags().map((tag) => [languageName(tag, tag), tag] as const),
  ]);
}

function rareNamesIn(language: string): Index {
  return cached(`rare ${language}`, () => namedCodes(3).map((tag) => [languageName(tag, language), tag]));
}

/** The likeliest first. Each is built only when those before it had no answer. */
function* everyIndex(hint: string): Generator<Index> {
  yield namesIn(hint);
  yield namesIn('en');
  yield ownNames();
  for (const language of WIDELY_TYPED) yield namesIn(language);
  yield rareNamesIn('en');
  yield rareNamesIn(hint);
}

function byName(name: string, hint: string): string | undefined {
  for (const index of everyIndex(hint)) if (index.has(name)) return index.get(name);
  return undefined;
}

function isWellResourced(tag: string): boolean {
  return WELL_RESOURCED.includes(baseLanguage(tag));
}

/** Hundreds of three-letter codes are words ("new", "sad", "lol"), so only the well-known ones count. */
function byCode(typed: string): string | undefined {
  const tag = canonicalTag(typed);
  if (!tag || !isNamed(tag)) return undefined;
  return /^[a-z]{2}([-_]|$)/i.test(typed) || isWellResourced(tag) || OFTEN_LEARNT.includes(tag) ? tag : undefined;
}

/** A short name of a small language ("Ewe", "Ido", "Fang") is more likely a plain word when it stands in a sentence. */
function inSentence(name: string, hint: string): string | undefined {
  const tag = byName(name, hint);
  if (!tag) return undefined;
  const isLatin = /^[a-z ]+$/.test(name);
  return name.length >= (isWellResourced(tag) ? (isLatin ? 4 : 2) : baseLanguage(tag).length === 2 ? 5 : 6)
    ? tag
    : undefined;
}

/** Edit distance, with two swapped letters as one edit. */
function slipsBetween(word: string, name: string): number {
  const edits = distance(word, name);
  return edits === 2 && [...word].sort().join('') === [...name].sort().join('') ? 1 : edits;
}

function byTypo(word: string, hint: string): string | undefined {
  if (word.length < 5 || SMALL_TALK.has(word)) return undefined;
  const near = [namesIn(hint), namesIn('en'), namesIn('es'), ownNames()]
    .flatMap((index) => [...index])
    .filter(([name, tag]) => name.length >= 6 && name[0] === word[0] && isWellResourced(tag))
    .map(([name, tag]) => ({ tag, slips: slipsBetween(word, name), allowed: name.length >= 9 ? 2 : 1 }))
    .filter(({ slips, allowed }) => slips <= allowed);
  const fewest = Math.min(...near.map(({ slips }) => slips));
  return onlyOne(near.filter(({ slips }) => slips === fewest).map(({ tag }) => tag));
}

/** Of two different languages ("English or French") neither is picked. */
function onlyOne(tags: string[]): string | undefined {
  return new Set(tags.map(baseLanguage)).size === 1 ? tags[0] : undefined;
}

/** Reads what a person typed as a language tag. The operator's own codes, names and flags come first. */
export function createFinder(
  rows: ReadonlyMap<string, LanguageOverride>,
): (typed: string, hintLanguage: string) => string | undefined {
  const rowNames = indexOf([...rows].map(([tag, row]) => [row.name, tag]));

  function byPlace(typed: string, folded: string, hint: string): string | undefined {
    const region = regionOfFlag(typed) ?? countryNamed(folded, hint);
    const main = region ? mainLanguageOf(region) : undefined;
    const flagged = [...rows].filter(([, row]) => row.flag && typed.includes(row.flag)).map(([tag]) => tag);
    return flagged.find((tag) => baseLanguage(tag) === main) ?? main ?? onlyOne(flagged);
  }

  return (typed, hint) => {
    if (!isShortAnswer(typed)) return undefined;
    const folded = foldName(typed);
    if (folded !== '' && folded.split(' ').every((word) => SMALL_TALK.has(word))) return undefined;
    const code = typed.normalize('NFKC').replace(/^[^\p{L}]+|[^\p{L}\p{N}]+$/gu, '');
    const tag = canonicalTag(code);
    if (tag && rows.has(tag)) return tag;
    const whole = rowNames.get(folded) ?? byCode(code) ?? byName(folded, hint);
    if (whole) return whole;
    const named = namesWithin(folded, (name) => rowNames.get(name) ?? inSentence(name, hint));
    if (named.length > 0) return onlyOne(named);
    return byPlace(typed, folded, hint) ?? onlyOne(folded.split(' ').flatMap((word) => byTypo(word, hint) ?? []));
  };
}
