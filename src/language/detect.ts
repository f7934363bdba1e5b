import { baseLanguage, canonicalTag } from './codes.ts';
import { withoutReadingAids } from './words.ts';

export const rounded = (value: number): number => Math.round(value * 100) / 100;

const PROBES = 5;
const PROBE_CHARACTERS = 400;
/** With fewer letters than this, the confidence is lowered. */
const AMPLE_LETTERS = 100;

/** Languages that the detector takes for a neighbour, so that only a hint can tell. */
const TAKEN_FOR: Record<string, string[]> = {
  ms: ['id'],
  no: ['nb', 'nn'],
  hr: ['bs', 'sr'],
  nl: ['af'],
  es: ['gl', 'ast'],
  pt: ['gl'],
  ca: ['oc'],
  bg: ['mk'],
  sr: ['mk'],
  hi: ['ne'],
  zh: ['yue'],
  tl: ['fil'],
};
/** Of two that it cannot tell apart, the one with more writers. */
const LIKELIER: Record<string, string> = { ms: 'id' };

/** The detector reads only the start of what it is given, and a page often opens in another language. */
function probesOf(text: string): string[] {
  const count = Math.min(PROBES, Math.ceil(text.length / PROBE_CHARACTERS));
  const step = text.length / count;
  return Array.from({ length: count }, (_, at) => text.slice(at * step, at * step + PROBE_CHARACTERS));
}

/** A hint, such as a page's `lang`, is often a template's default: it settles only what the text leaves open. */
export async function detectLanguage(
  text: string,
  languageHint: string | undefined,
): Promise<{ value: string | null; confidence: number }> {
  const { eld } = await import('eld/extrasmall');
  const tag = canonicalTag(languageHint ?? '');
  const hint = tag && !/^(?:und|mul|zxx)\b/.test(tag) ? baseLanguage(tag) : null;
  // The language is not known yet, and those that need their ё have other letters to be told by.
  const probes = probesOf(withoutReadingAids(text, 'ru'));
  const totals = new Map<string, number>();
  for (const probe of probes) {
    for (const [language, score] of Object.entries(eld.detect(probe).getScores())) {
      totals.set(language, (totals.get(language) ?? 0) + score / probes.length);
    }
  }
  const [best, second] = [...totals].sort((a, b) => b[1] - a[1]);
  if (!best) return { value: hint, confidence: hint ? 0.3 : 0 };

  const [language, score] = best;
  const letters = probes.join('').match(/\p{L}/gu)?.length ?? 0;
  const lead = 1 - (second?.[1] ?? 0) / score;
  const confidence = rounded(Math.min(0.99, 0.4 + 5 * lead) * Math.min(1, Math.sqrt(letters / AMPLE_LETTERS)));
  if (hint === language) return { value: hint, confidence: Math.max(confidence, 0.9) };
  if (hint && (confidence < 0.6 || TAKEN_FOR[language]?.includes(hint))) return { value: hint, confidence: 0.5 };
  return { value: LIKELIER[language] ?? language, confidence };
}
