import { setOf } from '../../language/inflection/grammar.ts';
import type { Level } from '../../language/levels.ts';
import { isCapitalised, isWord, type Sentence } from '../../language/sentences.ts';
import { verbUses } from '../../language/tenses/tenses.ts';
import { isUnspaced } from '../../language/words.ts';

const MIN_WORDS = 5;
const MAX_WORDS: Record<Level, number> = { A1: 16, A2: 20, B1: 25, B2: 30, C1: 34, C2: 38 };
const MAX_TILES: Record<Level, number> = { A1: 8, A2: 9, B1: 10, B2: 11, C1: 12, C2: 12 };

/** Words that can stand in more than one place, or that join parts which can swap. */
const MOVABLE = setOf(`and or also too now then today yesterday tomorrow here there still just even only often sometimes
  usually again soon already however first later ever y e o u también ahora hoy ayer mañana aquí allí ya siempre nunca
  todavía aún luego sólo solo et ou aussi hier maintenant und oder auch heute jetzt dann noch nur schon anche oggi ora
  ieri também hoje agora ontem и или тоже также`);
/** Two phrases that open with these can often swap. */
const PHRASE_OPENERS =
  setOf(`in on at for with from by after before during en con por para desde sin durante dans sur avec
  pour mit für auf im am bei nach per em com на в с`);

/** The sentence without the quotation mark that another sentence closes or opens. */
export function withoutStrayQuote(text: string): string {
  const marks = text.match(/["“”„«»]/g) ?? [];
  return marks.length === 1 ? text.replace(/^["“„«»] ?| ?["”“»«]$/, '') : text;
}

/** A whole sentence of a length that suits the level, without links, brackets or markup. */
export function isUsable(sentence: Sentence, language: string, level: Level): boolean {
  const { text, tokens } = sentence;
  if (tokens.length < MIN_WORDS || tokens.length > MAX_WORDS[level]) return false;
  if (!/^["“„«¿¡「]?[\p{Lu}\p{Lo}].*(?<!\.)[.!?。！？؟।]["”“»」]?$/u.test(text)) return false;
  if (/[_|*#@©<>[\](){}/\\•…]|www\./.test(text) || (text.match(/["“”„«»]/g)?.length ?? 0) % 2 === 1) return false;
  const odd = tokens.slice(1).filter((token) => !isWord(token) || (language !== 'de' && isCapitalised(token)));
  return odd.length * 3 <= tokens.length && (language !== 'en' || verbUses(sentence, language).length > 0);
}

/** Short, and as far as can be seen with only one natural order. */
export function hasOneOrder({ text, tokens }: Sentence, level: Level): boolean {
  const keys = tokens.map(({ key }) => key);
  if (keys.length > MAX_TILES[level] || /[,;:"“”„«»–—、，]| - /.test(text)) return false;
  if (!isUnspaced(text) && !tokens.every(isWord)) return false;
  if (keys.slice(1).some((key) => MOVABLE.has(key) || /...(?:ly|mente)$/.test(key))) return false;
  return keys.filter((key) => PHRASE_OPENERS.has(key)).length <= 1;
}
