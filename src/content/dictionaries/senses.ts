import type { Sense } from '../../language/dictionary/entry.ts';
import { isVulgar } from '../../language/dictionary/senses.ts';

const LEADING_LABELS = /^\(((?:[^()]|\([^()]*\)){1,400})\)\s*(?=\S)/;
const GRAMMAR_NOTE = /\s*\[(?:auxiliary|with|\+)[^[\]]*\]/g;
const BRACKETED = / ?[([]([^()[\]]{1,60})[)\]]/g;
/** A whole label, since brackets also hold explanations: "vulgarity (vulgar remark)". */
const VULGAR_LABEL =
  /^(?:(?:very|mildly|often) )?(?:vulg(?:ar)?|offensive|derog(?:atory)?|pej(?:orative)?)\.?(?: slang)?$/i;

/** Wiktionary often leaves the label off a sense whose translation speaks for itself. */
const VULGAR_ENGLISH = /\b(?:\w*fuck\w*|(?:bull)?shit(?:ty)?|cunt|asshole)\b/i;

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/**
 * "(vulgar, Mexico) to screw" has two labels. Further on, brackets are labels only if they mark the sense as vulgar.
 * Nothing is left of a text that is only a note on grammar.
 */
export function senseOf(text: string, labels: string[] = []): Sense[] {
  const line = oneLine(text)
    .replace(GRAMMAR_NOTE, '')
    .replace(/^\d{1,2}[.)] /, '')
    .trim();
  const [opening = '', leading] = LEADING_LABELS.exec(line) ?? [];
  const all = [...labels, ...(leading?.split(/,\s*/) ?? [])];
  const rest = line
    .slice(opening.length)
    .replace(BRACKETED, (group, inside: string) => {
      const parts = inside.split(/,\s*/);
      if (!parts.some((part) => VULGAR_LABEL.test(part))) return group;
      all.push(...parts);
      return '';
    })
    .replace(/, \(/g, ' (')
    .trim();
  if (VULGAR_ENGLISH.test(rest) && !isVulgar({ text: rest, labels: all })) all.push('vulgar');
  return /[\p{L}\p{N}]/u.test(rest) ? [{ text: rest, labels: all }] : [];
}
