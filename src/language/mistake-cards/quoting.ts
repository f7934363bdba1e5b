import { baseLanguage } from '../codes.ts';
import type { Range } from '../corrections/edits.ts';
import { isName } from '../corrections/names.ts';
import { commonWords } from '../lexicon/word-lists.ts';
import { sentenceRanges } from '../sentences.ts';
import { caseless, folded, unitsIn } from '../words.ts';

/** How a learner asks about the language in that language itself, without accents. */
const ASKING = new RegExp(
  `(?<!\\p{L})(?:${[
    "(?:do|can|should|must) (?:i|you|we) (?:say|write|spell)|(?:correct|right|wrong|ok|okay) to (?:say|write)|why is it .+ not|what does .+ mean|what(?:'s| is) the difference",
    'se (?:dice|escribe)|(?:es|esta) (?:in)?correcto|esta (?:bien|mal) (?:decir|dicho|escrito)|puedo decir|que (?:significa|quiere decir)|cual es la diferencia|por ?que (?:es|no es) .+ y no',
    "dit-on|on (?:dit|ecrit)|que veut dire|est-ce correct|c'est correct",
    'sagt man|schreibt man|heisst es|was bedeutet',
    'si (?:dice|scrive)|cosa significa|se (?:diz|escreve)',
  ].join('|')})(?!\\p{L})`,
  'u',
);
const QUOTED = /["“«„][^"“”«»„]+["”»“]/gu;

/** A word is a sign of a language if it is among its commonest, and this many times rarer in the other. */
const SIGN = { rank: 1000, timesRarer: 10 };
const OWN_LANGUAGE = { words: 2, share: 0.3 };

function isInOwnLanguage(sentence: string, language: string, native: string): boolean {
  const [own, learnt] = [baseLanguage(native), baseLanguage(language)];
  if (own === learnt) return false;
  const words = unitsIn(sentence).filter((word) => !isName(word, sentence, language));
  const signs = words.filter(({ text }) => {
    const rankIn = (code: string): number => commonWords(code).get(caseless(text, code)) ?? Infinity;
    return rankIn(own) <= SIGN.rank && rankIn(own) * SIGN.timesRarer < rankIn(learnt);
  });
  return signs.length >= OWN_LANGUAGE.words && signs.length >= words.length * OWN_LANGUAGE.share;
}

/**
 * Whether the words at this place are talked about rather than used: they stand in a question about the language, or
 * in a sentence of her own language.
 */
export function isOnlyQuoted(text: string, { start, end }: Range, language: string, native: string): boolean {
  const around = sentenceRanges(text).findLast((sentence) => sentence.start <= start) ?? { start: 0, end: text.length };
  const sentence = text.slice(around.start, around.end);
  const isQuestion = /[?¿？؟]/.test(sentence);
  const isInQuotes = [...text.matchAll(QUOTED)].some(({ 0: run, index }) => index < start && end < index + run.length);
  const asking = ASKING.exec(folded(sentence, language));
  // Without a question mark, only an opening tells a question from "En mi país se dice que…".
  const asks = asking && (isQuestion || /^(?:why|what|how|is it|como|por ?que|que|cual)\b/.test(folded(sentence)));
  return (isQuestion && isInQuotes) || !!asks || isInOwnLanguage(sentence, language, native);
}
