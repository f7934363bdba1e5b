import { Lexer } from 'yaml';
import { MAX_COURSE_VALUES, tooDeep, tooLarge } from './tree.ts';

const HARMLESS_CHARACTERS = 50_000;
/** `name: value` on a line of its own is eight tokens. */
const MAX_TOKENS = 8 * MAX_COURSE_VALUES;
/** `{text: a, gloss: b},` has four separators for three values. */
const MAX_SEPARATORS = 1.5 * MAX_COURSE_VALUES;
const MAX_UNPAIRED_BRACKETS = 1000;

/** Refuses a text before it is parsed: the parser needs hundreds of bytes for each token, and the lexer keeps none. */
export function refuseHugeText(text: string): void {
  if (text.length < HARMLESS_CHARACTERS) return;
  let [tokens, separators, openBrackets] = [0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    tokens += 1;
    if (token === ',' || token === ':' || token === '-' || token === '---') separators += 1;
    if (token === '[' || token === '{') openBrackets += 1;
    if (token === ']' || token === '}') openBrackets -= 1;
    if (tokens > MAX_TOKENS || separators > MAX_SEPARATORS) throw tooLarge();
    if (Math.abs(openBrackets) > MAX_UNPAIRED_BRACKETS) throw tooDeep();
  }
}
