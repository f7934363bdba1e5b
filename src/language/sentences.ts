import type { Range } from './corrections/edits.ts';
import { setOf } from './inflection/grammar.ts';
import { grammarOf } from './inflection/grammars.ts';
import { analyseJapanese, type JapaneseWord } from './japanese.ts';
import { caseless, isUnspaced, unitsIn, type WordAt, withoutReadingAids, wordsIn } from './words.ts';

/** Only a Japanese one has a `lemma` and `isContent`. */
export interface Token extends WordAt, Partial<Pick<JapaneseWord, 'lemma' | 'isContent'>> {
  /** In lower case, and without reading aids or what a contraction adds: "acqua" for "L'acqua". */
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
const MAX_SENTENCE_CHARACTERS = 1200;
/** Vowel marks and the like, which do not count towards a length. */
const UNCOUNTED = /[\u0301\u0591-\u05c7\u0640\u064b-\u0652\u0670\p{Cf}]/gu;
/** However many of those a text has, no more than this many times a length is taken. */
const MAX_MARKED_RATIO = 3;

/** Soft hyphens, direction marks and other characters that only steer the layout. */
const LAYOUT_CHARACTERS = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
/** Joiners shape emoji and the letters of some scripts, and elsewhere only get in the way. */
const IDLE_JOINERS = /(?<=^|[\s\p{P}\p{N}\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]|\u0301)[\u200c\u200d]+/gu;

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

/** The opening of a text, up to a length that reading aids do not count towards. */
function openingOf(text: string, length: number): string {
  if (text.length <= length) return text;
  let end = length;
  for (const { index } of text.slice(0, length * MAX_MARKED_RATIO).matchAll(UNCOUNTED)) {
    if (index > end) break;
    end += 1;
  }
  return text.slice(0, end).replace(/[\ud800-\udbff]$/, '');
}

function piecesOf(sentence: string): string[] {
  const pieces: string[] = [];
  for (let rest = sentence; rest; ) {
    const opening = openingOf(rest, MAX_SENTENCE_CHARACTERS);
    const piece = opening === rest ? rest : opening.slice(0, opening.lastIndexOf(' ') + 1) || opening;
    pieces.push(piece.trim());
    rest = rest.slice(piece.length);
  }
  return pieces;
}

function splitLine(line: string, language: string): string[] {
  const sentences: string[] = [];
  let isOpen = false;
  for (const part of line.replaceAll('\n', ' ').trim().split(SENTENCE_END)) {
    sentences.push(isOpen ? `${sentences.pop()} ${part}` : part);
    isOpen = endsInAbbreviation(withoutReadingAids(part.slice(-30), language), language);
  }
  return sentences.flatMap(piecesOf);
}

export function tokenKey(word: string, language: string): string {
  const lower = /^[A-Za-z]+$/.test(word) && language === 'en' ? word.toLowerCase() : caseless(word, language);
  if (!lower.includes("'")) return lower;
  const parts = grammarOf(language).split(lower, undefined);
  return parts.find((part) => !part.endsWith("'")) ?? lower;
}

/** The `key` of a token. */
export const plainKey = (word: string, language: string): string =>
  tokenKey(/^[A-Za-z]+$/.test(word) ? word : withoutReadingAids(word, language), language);

export function sampleOf(text: string): string {
  const opening = openingOf(text, SAMPLE_CHARACTERS);
  return opening.length < text.length ? opening.replace(/\S{1,40}$/, '') : text;
}

function splitSentence(sentence: string, language: string): WordAt[] {
  if (!isUnspaced(sentence)) return unitsIn(sentence);
  return language === 'ja' ? analyseJapanese(sentence) : wordsIn(sentence, language);
}

/** The sentences of a text's sample, in a language named without region or script. */
export function sentencesOf(text: string, language: string): Sentence[] {
  return sampleOf(text)
    .replace(LAYOUT_CHARACTERS, '')
    .replace(IDLE_JOINERS, '')
    .normalize('NFC')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ \n/g, '\n')
    .split(LINE_END)
    .flatMap((line) => splitLine(line, language))
    .map((sentence) => {
      const tokens = splitSentence(sentence, language)
        .map((word) => ({ ...word, key: plainKey(word.text, language) }))
        .filter(({ key }) => key !== '');
      return { text: sentence, tokens };
    })
    .filter(({ tokens }) => tokens.length > 0);
}

export const isWord = ({ key }: Token): boolean => /^[\p{L}\p{M}']+$/u.test(key);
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
