const LEAD = /^(?:el\/la|el|la|los|las|the|to)\s+/i;

/** The entry without its article or infinitive marker. */
export function headword(text: string, _language: string): string {
  return text.trim().replace(LEAD, '');
}

/** Which of the entries a text uses, in order of first appearance. */
export function findWords<W extends { text: string; forms: string[] }>(
  text: string,
  words: readonly W[],
  language: string,
): W[] {
  const spaced = (part: string): string =>
    ` ${part
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join(' ')} `;
  const haystack = spaced(text);
  return words
    .map((word) => {
      const places = [headword(word.text, language), ...word.forms].map((form) => haystack.indexOf(spaced(form)));
      return { word, at: Math.min(...places.filter((at) => at >= 0)) };
    })
    .filter(({ at }) => Number.isFinite(at))
    .sort((a, b) => a.at - b.at)
    .map(({ word }) => word);
}
