import { baseLanguage } from '../codes.ts';
import { caseless, caselessWords, type WordAt, wordsIn } from '../words.ts';
import { type Change, isMove } from './align.ts';
import { isFunctionWord, lookRelated } from './classify.ts';

const anyWord = (words: string): RegExp => new RegExp(`(?<!\\p{L})(?:${words.replaceAll(' ', '|')})(?!\\p{L})`, 'u');

const NEGATIONS: Record<string, RegExp> = {
  en: anyWord("no not never nothing nobody none nor neither without cannot \\p{L}+n't (?:do|does|did|is|ca|wo|was)nt"),
  es: anyWord('no nunca jam[aá]s nada nadie ni ning[uú]n[oa]? tampoco sin'),
  fr: anyWord('ne pas jamais rien non sans'),
  it: anyWord('no non mai niente nessuno senza'),
  pt: anyWord('n[aã]o nunca nada ningu[eé]m nem sem'),
  de: anyWord('nicht nichts nie niemand nein kein\\p{L}* ohne'),
  nl: anyWord('niet geen nooit niets nee'),
  ru: anyWord('не нет ни никогда'),
  fi: anyWord('en et ei emme ette eivät'),
  ar: anyWord('لا لم لن ما ليس\\p{L}* لست\\p{L}*'),
  zh: /[不没沒别別]/,
  ja: /ない|なかっ|なく|ません/,
};

/** Beyond this share of words that have nothing like them in the other text, a sentence has been rewritten. */
const REWRITE_SHARE = 0.5;
/** In a short sentence, one mistake can be most of it: "soy frío", "tengo frío". */
const REWRITE_MIN_WORDS = 5;
/** A change that adds or removes this many words changes what she said. */
const NEW_CONTENT_WORDS = 4;

function flipsNegation(original: string, corrected: string, language: string): boolean {
  const negation = NEGATIONS[baseLanguage(language)];
  return negation?.test(caseless(original, language)) !== negation?.test(caseless(corrected, language));
}

function changesNumber({ removed, added }: Change): boolean {
  const digits = (words: WordAt[]): string => words.flatMap(({ text }) => text.match(/\d/g) ?? []).join('');
  return digits(removed) !== '' && digits(added) !== '' && digits(removed) !== digits(added);
}

/** Whether the changes go beyond mending: they say something else, or leave little of her sentence. */
export function isRewrite(changes: readonly Change[], original: string, corrected: string, language: string): boolean {
  const content = (words: WordAt[]): string[] =>
    caselessWords(words, language).filter((word) => !isFunctionWord(word, language));
  const mended = changes.filter((change) => !isMove(change, language));
  const removed = mended.flatMap((change) => content(change.removed));
  const added = mended.flatMap((change) => content(change.added));
  const unlike = (words: string[], others: string[]): number =>
    words.filter((word) => !others.some((other) => lookRelated(word, other, language))).length;
  const replaced = unlike(removed, added) + unlike(added, removed);
  const all = content(wordsIn(original, language)).length + content(wordsIn(corrected, language)).length;
  return (
    (replaced === all && replaced > 2) ||
    (replaced >= REWRITE_MIN_WORDS && replaced / all > REWRITE_SHARE) ||
    mended.some((change) => Math.abs(change.added.length - change.removed.length) >= NEW_CONTENT_WORDS) ||
    mended.some(changesNumber) ||
    flipsNegation(original, corrected, language)
  );
}
