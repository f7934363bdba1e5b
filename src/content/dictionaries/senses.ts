import type { Sense } from '../../language/dictionary/entry.ts';

const LEADING_LABELS = /^\(((?:[^()]|\([^()]*\)){1,400})\)\s*(?=\S)/;
const GRAMMAR_NOTE = /\s*\[(?:auxiliary|with|\+)[^[\]]*\]/g;

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** "(vulgar, Mexico) to screw" has two labels. Nothing is left of a text that is only a note on grammar. */
export function senseOf(text: string, labels: string[] = []): Sense[] {
  const line = oneLine(text)
    .replace(GRAMMAR_NOTE, '')
    .replace(/^\d{1,2}[.)] /, '')
    .trim();
  const [opening = '', leading] = LEADING_LABELS.exec(line) ?? [];
  const rest = line.slice(opening.length).replace(/, \(/g, ' (');
  return /[\p{L}\p{N}]/u.test(rest) ? [{ text: rest, labels: [...labels, ...(leading?.split(/,\s*/) ?? [])] }] : [];
}
