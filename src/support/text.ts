/**
 * Without NUL and halves of surrogate pairs. Any message or file may hold them, and PostgreSQL, chat platforms and model
 * providers refuse them. The options say what stands in for each.
 */
export function storable(text: string, { nul = '', surrogate = '\ufffd' } = {}): string {
  return text.replaceAll('\0', nul).replace(/\p{Surrogate}/gu, surrogate);
}

/** Like `slice(0, maxLength)`, but never leaves half of a surrogate pair. For limits on a string's `length`. */
export function startOf(text: string, maxLength: number): string {
  return text.slice(0, maxLength).replace(/\p{Surrogate}$/u, '');
}

/** At most this many characters, counting the ellipsis that marks a cut. An emoji counts as one. */
export function clip(text: string, maxCharacters: number, { ellipsis = true } = {}): string {
  // No character is longer than two code units, so this is enough to tell whether the text is too long.
  const characters = [...text.slice(0, 2 * maxCharacters + 1)];
  if (characters.length <= maxCharacters) return text;
  const kept = characters.slice(0, ellipsis ? maxCharacters - 1 : maxCharacters).join('');
  return ellipsis ? `${kept.trimEnd()}…` : kept;
}

/** Clipped, and on one line. */
export const clipLine = (text: string, maxCharacters: number): string =>
  clip(text.replace(/\s+/g, ' ').trim(), maxCharacters);

/** The start of a text, cut at the end of a sentence if that keeps more than half of `maxLength`. */
export function excerptOf(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  const start = startOf(text, maxLength);
  const end = Math.max(...['. ', '\n', '。'].map((stop) => start.lastIndexOf(stop)));
  return end > maxLength / 2 ? start.slice(0, end + 1).trim() : start;
}

/** An excerpt to show. Where it cannot end with a sentence, it ends with a whole word and an ellipsis. */
export function previewOf(text: string, maxLength: number): string {
  const start = excerptOf(text, maxLength);
  if (start === text || /[.!?。]$/.test(start)) return start;
  return `${start.replace(/(?<=\S)\s+\S{0,20}$/, '')}…`;
}

/** Undefined for text that is not JSON. */
export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
