const BULLET = /^\s*(?:[-*•]|\d{1,4}[.)])\s+/;

/** "el gato = the cat", or with a tab, an arrow or a spaced dash between the sides, perhaps after a bullet. */
export function sidesOfLine(line: string): [string, string] | null {
  const bare = line.replace(BULLET, '').trim();
  const separator = /=>|[=＝\t→]| -> /.exec(bare) ?? / [-–—] /.exec(bare);
  if (!separator) return null;
  const [word, meaning] = [bare.slice(0, separator.index), bare.slice(separator.index + separator[0].length)];
  return word && meaning ? [word.trim(), meaning.trim()] : null;
}

/** Whether a message is a list of words and meanings, rather than something said. */
export function isTypedList(text: string): boolean {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const pairs = lines.filter((line) => !/:\/\//.test(line) && (sidesOfLine(line)?.[0].length ?? Infinity) <= 80);
  return pairs.length >= 2 && pairs.length >= (lines.length - 1) * 0.75;
}

/** Typed lines may each have another separator, and commas of their own. This leaves a reader nothing to guess. */
export function asTabbed(text: string): string {
  const cellsOf = (line: string): string[] => (line.includes('\t') ? line.split('\t') : (sidesOfLine(line) ?? [line]));
  const quoted = (cell: string): string => (cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell);
  return text
    .split('\n')
    .map((line) => cellsOf(line).map(quoted).join('\t'))
    .join('\n');
}
