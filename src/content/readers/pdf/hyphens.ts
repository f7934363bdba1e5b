import { joinLines } from '../article.ts';

const BROKEN_WORD = /(?<!\p{L})(\p{L}+)[-\u2010\u00AD]$/u;

/**
 * Gives a function that joins the lines of a paragraph. A hyphen at a line's end goes, unless a capital follows or the
 * document writes that word with a hyphen elsewhere.
 */
export function unwrapper(document: string): (lines: string[]) => string {
  const compounds = new Set<string>();
  for (const word of document.toLowerCase().split(/[^\p{L}-]+/u)) {
    const parts = word.split('-');
    for (let index = 1; index < parts.length; index++) compounds.add(`${parts[index - 1]}-${parts[index]}`);
  }
  return (lines) => {
    const whole: string[] = [];
    for (const line of lines) {
      const previous = whole.at(-1) ?? '';
      const start = BROKEN_WORD.exec(previous.slice(-50))?.[1];
      const end = /^[\p{L}\d]+/u.exec(line)?.[0];
      if (start && end) {
        const keepsHyphen = !/^\p{Ll}/u.test(end) || compounds.has(`${start}-${end}`.toLowerCase());
        whole[whole.length - 1] = (keepsHyphen ? previous : previous.slice(0, -1)) + line;
      } else whole.push(line);
    }
    return joinLines(whole);
  };
}
