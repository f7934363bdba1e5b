import { z } from 'zod';
import { errorFields, type Log } from '../../support/log.ts';
import { baseLanguage } from '../codes.ts';
import type { ErrorTag } from '../corrections/error-tags.ts';
import { type Finding, verifiedFindings } from './check.ts';

const TIMEOUT_MS = 5_000;
/** A server that failed is not waited for again so soon. */
const PAUSE_MS = 60_000;

const languagesSchema = z.array(z.object({ longCode: z.string() }));
const matchSchema = z.object({
  message: z.string(),
  offset: z.int().nonnegative(),
  length: z.int().nonnegative(),
  replacements: z.array(z.object({ value: z.string() })),
  rule: z.object({ id: z.string(), issueType: z.string().optional(), category: z.object({ id: z.string() }) }),
});
const answerSchema = z.object({ matches: z.array(matchSchema) });

const MATTERS_OF_TASTE =
  /^(?:style|typographical|whitespace|register|locale-violation|CASING|PUNCTUATION|TYPOGRAPHY|REDUNDANCY|STYLE|COLLOQUIALISMS)$/;

/** Without a region, LanguageTool checks no spelling in these. */
const USUAL_VARIANTS: Record<string, string> = { en: 'en-US', de: 'de-DE', pt: 'pt-BR' };

function findingOf(match: z.infer<typeof matchSchema>, text: string, language: string): Finding[] {
  const { offset: start, rule, message: reason } = match;
  const [end, to] = [start + match.length, match.replacements[0]?.value];
  if (to === undefined || end > text.length) return [];
  if (MATTERS_OF_TASTE.test(rule.issueType ?? '') || MATTERS_OF_TASTE.test(rule.category.id)) return [];
  const isSpelling = rule.issueType === 'misspelling' && /MORFOLOGIK|HUNSPELL|SPELL/.test(rule.id);
  const tag: ErrorTag | null = isSpelling ? 'spelling' : /AGR|CONCORD/.test(rule.id) ? 'agreement' : null;
  return verifiedFindings({ start, end, to, tag, reason }, text, language);
}

/** Gives what a LanguageTool server finds, and nothing when it fails or lacks the language. */
export function createLanguageTool(
  url: string,
  log: Log,
  nowMs: () => number,
): (text: string, language: string) => Promise<Finding[]> {
  const root = url.replace(/(?:\/v2(?:\/check)?)?\/*$/, '');
  let codes: string[] | undefined;
  let pausedUntilMs = -Infinity;

  async function ask(path: string, form?: Record<string, string>): Promise<unknown> {
    const response = await fetch(`${root}/v2/${path}`, {
      signal: AbortSignal.timeout(TIMEOUT_MS),
      redirect: 'error',
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
    });
    if (response.ok) return response.json();
    await response.body?.cancel();
    throw Object.assign(new Error('LanguageTool refused the request.'), { code: `HTTP ${response.status}` });
  }

  async function codeFor(language: string): Promise<string | undefined> {
    codes ??= languagesSchema.parse(await ask('languages')).map(({ longCode }) => longCode);
    const base = baseLanguage(language);
    const wanted = [language === base ? undefined : language, USUAL_VARIANTS[base], base];
    return wanted.find((code) => code && codes?.includes(code)) ?? codes.find((code) => code.startsWith(`${base}-`));
  }

  return async (text, language) => {
    if (nowMs() < pausedUntilMs) return [];
    try {
      const code = await codeFor(language);
      if (!code) return [];
      const { matches } = answerSchema.parse(await ask('check', { text, language: code }));
      return matches.flatMap((match) => findingOf(match, text, language));
    } catch (error) {
      pausedUntilMs = nowMs() + PAUSE_MS;
      log.warn(
        errorFields(error),
        'LanguageTool gave no usable answer, and is left out for a minute. Check LANGUAGETOOL_URL.',
      );
      return [];
    }
  };
}
