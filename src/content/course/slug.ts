const MAX_SLUG_LENGTH = 40;

/** A title as part of an id or a file's name: "En el café" is "en-el-café". Empty when it has no letter or digit. */
export function slugOf(title: string): string {
  const words =
    title
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  // The cut may fall after a dash, or in the middle of a surrogate pair.
  return words
    .join('-')
    .slice(0, MAX_SLUG_LENGTH)
    .replace(/[-\p{Cs}]+$/u, '');
}
