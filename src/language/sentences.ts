import type { Range } from './corrections/edits.ts';
import { setOf } from './inflection/grammar.ts';
import { grammarOf } from './inflection/grammars.ts';
import { caseless, isUnspaced, unitsIn, type WordAt, wordsIn } from './words.ts';

export interface Token extends WordAt {
  /** In lower case, and without what a contraction adds: "acqua" for "L'acqua". */
  key: string;
}

export interface Sentence {
  text: string;
  /** Places count from the start of the sentence. */
  tokens: Token[];
}

/** What is read of a long text: some 10,000 words. */
const SAMPLE_CHARACTERS = 60_000;
/** Limits the length of a sentence in text that has no full stops. */
const PIECE = /.{1,1200}(?:\s|$)|.{1,1200}/gsu;

/** A line break before a lower-case letter is only wrapping, unless it follows a full stop. */
const LINE_END = /\n(?! ?\p{Ll})|(?<=[.!?] ?\n)/u;
const SENTENCE_END =
  /(?<=[.!?…؟।]["'”’»)]{0,2}) (?=[-–—"'“‘«„¿¡(]{0,2}[\p{Lu}\p{Lo}\p{N}])|(?<=[。！？][」』”]?)(?![」』”])/u;
const ABBREVIATIONS =
  setOf(`mr mrs ms dr prof st mt jr sr sra srta dra vs gen gov sen rep lt col sgt rev inc jan feb aug
  sept oct nov dec ee uu ud uds av pág núm mme mlle sig dott nr bzw ca str ул гг`);

function endsInAbbreviation(text: string, language: string): boolean {
  const word = /(?<![\p{L}\p{N}'’])([\p{L}\p{N}]{1,4})\.$/u.exec(text.slice(-6))?.[1] ?? '';
  const isOrdinal = language === 'de' && /^\d\d?$/.test(word);
  return isOrdinal || /^\p{Lu}$/u.test(word) || ABBREVIATIONS.has(word.toLowerCase());
}

function splitLine(line: string, language: string): string[] {
  const sentences: string[] = [];
  let isOpen = false;
  for (const part of line.replaceAll('\n', ' ').trim().split(SENTENCE_END)) {
    sentences.push(isOpen ? `${sentences.pop()} ${part}` : part);
    isOpen = endsInAbbreviation(part, language);
  }
  return sentences.flatMap((sentence) => sentence.match(PIECE) ?? []).map((sentence) => sentence.trim());
}

export function tokenKey(word: string, language: string): string {
  const lower = /^[A-Za-z]+$/.test(word) && language === 'en' ? word.toLowerCase() : caseless(word, language);
  if (!lower.includes("'")) return lower;
  const parts = grammarOf(language).split(lower, undefined);
  return parts.find((part) => !part.endsWith("'")) ?? lower;
}

export function sampleOf(text: string): string {
  return text.length > SAMPLE_CHARACTERS ? text.slice(0, SAMPLE_CHARACTERS).replace(/\S{1,40}$/, '') : text;
}

/** The sentences of a text's sample, in a language named without region or script. */
export function sentencesOf(text: string, language: string): Sentence[] {
  return sampleOf(text)
    .normalize('NFC')
    .replace(/[\u00ad\u200b\ufeff]/g, '')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ \n/g, '\n')
    .split(LINE_END)
    .flatMap((line) => splitLine(line, language))
    .map((sentence) => {
      const words = isUnspaced(sentence) ? wordsIn(sentence, language) : unitsIn(sentence);
      const tokens = words.map(({ text, start, end }) => ({ text, start, end, key: tokenKey(text, language) }));
      return { text: sentence, tokens };
    })
    .filter(({ tokens }) => tokens.length > 0);
}

export const isWord = ({ key }: Token): boolean => /^[\p{L}\p{M}'\u200c]+$/u.test(key);
export const isCapitalised = ({ text }: Token): boolean => /\p{Lu}/u.test(text);

/**
 * Tells names by their capitals: a word with one is a name unless the text also has it in lower case, or it only
 * opens sentences and is a common word. German gives every noun a capital, so there a word also counts as a noun by its article or its ending.
 */
export function nameFinder(
  sentences: Sentence[],
  language: string,
  isCommon: (key: string) => boolean,
): (token: Token) => boolean {
  const plain = new Set<string>();
  const inner = new Set<string>();
  for (const { text, tokens } of sentences) {
    for (const [at, token] of tokens.entries()) {
      if (!isCapitalised(token) || token.key === 'i') plain.add(token.key);
      else if (language === 'de' && isGermanNoun(token, tokens[at - 1], tokens[at + 1])) plain.add(token.key);
      else if (at > 0 && !/[:"“«‘] ?$/.test(text.slice(0, token.start).slice(-2))) inner.add(token.key);
    }
  }
  return ({ key }) => !plain.has(key) && (inner.has(key) || !isCommon(key));
}

function isGermanNoun({ text, key }: Token, previous: Token | undefined, next: Token | undefined): boolean {
  if (!/^\p{Lu}\p{Ll}+$/u.test(text)) return false;
  if (/...(?:ung|heit|keit|schaft|tion|tät)(?:en)?$/.test(key)) return true;
  const determiner = /^(?:d(?:er|ie|as|e[nms])|(?:k?ein|mein|sein|ihr|unser|dies|jed|viel)(?:e[nmrs]?)?|zu[mr]|beim)$/;
  return determiner.test(previous?.key ?? '') && !(next && isCapitalised(next));
}

/** Learners often leave capitals out, so unlike Unicode's rules this needs none. "Sr." and "J." end nothing. */
const BREAK = /(?<=[.!?…؟।]["'”’»)]?)(?<!(?<!\p{L})(?:\p{Lu}|Mrs?|Ms|Dra?|Sra?|St)\.)\s+|(?<=[。！？])\s*|\s*\n\s*/gu;

/** Where the sentences of a learner's text are. What lies between them is white space or has no letters. */
export function sentenceRanges(text: string): Range[] {
  const breaks = [...text.matchAll(BREAK)].map(({ 0: gap, index }) => ({ start: index, end: index + gap.length }));
  return [{ start: 0, end: 0 }, ...breaks]
    .map(({ end }, at) => ({ start: end, end: breaks[at]?.start ?? text.length }))
    .filter(({ start, end }) => /\p{L}/u.test(text.slice(start, end)));
}
