import type { Sense } from './entry.ts';

/** Labels as Wiktionary's English edition and the converters of the other editions word or shorten them. */
const VULGAR = /\b(?:vulg|offens|derog|pej|slur|obscen|sexual slang|gay slang|swear|taboo|malsonante|despectivo)/i;
const OUT_OF_USE = /\b(?:arch|archaic|obs|obsolete|dated|hist|historical|rare|uncommon|disused|anticuado|desusado)\b/i;
const OFF_STANDARD =
  /^(?:sl|lit)$|\b(?:slang|dialect|regional|non-?std|nonstandard|poetic|literary|euph|humor|childish)/i;

/** Wiktionary's note that an idiom's words may also be meant literally. */
const LITERAL_USE = /^Used other than (?:figuratively|with a figurative)/;
const MAX_MEANING_WORDS = 4;
const MAX_GLOSS_CHARACTERS = 40;

export const isVulgar = ({ labels }: Sense): boolean => labels.some((label) => VULGAR.test(label));

function oddness(sense: Sense): number {
  if (LITERAL_USE.test(sense.text)) return 3;
  if (sense.labels.length === 0) return 0;
  if (isVulgar(sense)) return 2;
  if (sense.labels.some((label) => OUT_OF_USE.test(label))) return 3;
  return Number(sense.labels.some((label) => OFF_STANDARD.test(label)));
}

export const isEveryday = (sense: Sense): boolean => oddness(sense) === 0;

/** Otherwise in the dictionary's order. */
export const everydayFirst = (senses: Sense[]): Sense[] => senses.toSorted((a, b) => oddness(a) - oddness(b));

export const REFLEXIVE_PRONOUN = /^(?:me|te|se|nos|os)$/i;

export const isReflexive = ({ labels }: Sense): boolean => labels.some((label) => /reflexive|pronominal/.test(label));

/** For a verb after such a pronoun, where a gloss shows it. It is not put first, since "se vende" is only a passive. */
export function reflexiveSecond(senses: Sense[]): Sense[] {
  const at = senses.findIndex((sense) => isEveryday(sense) && isReflexive(sense));
  return at < 2 ? senses : senses.toSpliced(at, 1).toSpliced(1, 0, ...senses.slice(at, at + 1));
}

export const isWarning = (label: string): boolean => !isEveryday({ text: '', labels: [label] });

/** It says how the word is built into a sentence, and nothing of where the sense is used. */
export const isGrammarLabel = (label: string): boolean => /transitive|countable|^(?:v[tir]|pl)$/.test(label);

/** With the labels that warn a learner off: "(vulgar) to screw". */
export function senseText(sense: Sense): string {
  const warnings = sense.labels.filter(isWarning);
  return warnings.length > 0 ? `(${warnings.join(', ')}) ${sense.text}` : sense.text;
}

function withoutBrackets(text: string): string {
  const inner = text.replace(/\s*(?:\([^()]*\)|\[[^[\]]*\])/g, '');
  return inner === text ? text : withoutBrackets(inner);
}

const partsOf = (text: string): string[] =>
  withoutBrackets(text)
    .split(/[,;，；、]/)
    .map((part) => part.trim().replace(/[.:。]$/, ''))
    .filter(Boolean);

/** The translations in a sense: "to take" and "catch" in "to take, catch (a ball)". A definition is none. */
export const meaningsIn = (text: string): string[] =>
  partsOf(text).filter((part) => part.split(' ').length <= MAX_MEANING_WORDS);

/** Whether it opens with a translation. What follows a comma in a definition is only more of the definition. */
export const isTranslation = (text: string): boolean => meaningsIn(partsOf(text)[0] ?? '').length > 0;

/** A sense cut to what fits beside a word or on a card: its first translation or two, without explanations. */
export function shortSense(sense: Sense): string {
  const [first, second] = partsOf(sense.text).filter((part) => !referenceIn(part));
  const both = second && meaningsIn(second).length > 0 && `${first}, ${second}`;
  return senseText({ ...sense, text: both && both.length <= MAX_GLOSS_CHARACTERS ? both : (first ?? sense.text) });
}

/** The word to which a sense only refers: "softball" in "Alternative form of softball". */
export const referenceIn = (text: string): string | undefined =>
  /^(?:synonym|(?:[\w-]+ ){1,2}(?:form|spelling|noun|equivalent)) of ([^(;,:]+?)\.?(?: \(.*\))?$/i.exec(text)?.[1];
