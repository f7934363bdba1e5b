const graphemes = new Intl.Segmenter(undefined, { granularity: 'grapheme' });

/** Cuts after a space where there is one, else between characters as a reader sees them. Nothing is left out. */
export function chop(text: string, maxLength: number): string[] {
  const parts: string[] = [];
  let rest = text;
  while (rest.length > maxLength) {
    const afterSpace = rest.lastIndexOf(' ', maxLength - 1) + 1;
    const graphemeStart = graphemes.segment(rest.slice(0, maxLength + 2)).containing(maxLength)?.index;
    const codePointStart = (rest.codePointAt(maxLength - 1) ?? 0) > 0xffff ? maxLength - 1 : maxLength;
    const cut = afterSpace || graphemeStart || codePointStart;
    parts.push(rest.slice(0, cut));
    rest = rest.slice(cut);
  }
  return [...parts, rest];
}

/** Fills parts in order. A group stays in one part unless it is too large for any. */
export function pack<T>(groups: T[][], sizeOf: (item: T) => number, maxSize: number): T[][] {
  const total = (items: T[]): number => items.reduce((sum, item) => sum + sizeOf(item), 0);
  const parts: T[][] = [];
  let free = -1;
  for (const items of groups.flatMap((group) => (total(group) > maxSize ? group.map((item) => [item]) : [group]))) {
    const size = total(items);
    if (size > free) {
      parts.push([]);
      free = maxSize;
    }
    parts.at(-1)?.push(...items);
    free -= size;
  }
  return parts;
}
