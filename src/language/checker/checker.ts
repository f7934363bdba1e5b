import { errorFields, type Log } from '../../support/log.ts';
import { createSandbox } from '../../support/sandbox/sandbox.ts';
import { baseLanguage, canonicalTag, perLanguage } from '../codes.ts';
import { applyEdits, severityOf } from '../corrections/edits.ts';
import { type Check, type Checker, type Finding, MAX_CHECKED_CHARS, withoutOverlaps } from './check.ts';
import { bundledDictionaries, type DictionaryFiles, installedDictionaries } from './dictionaries.ts';
import type { findFaults, knowsWord } from './engines.ts';
import { createLanguageTool } from './language-tool.ts';

export interface CheckerSettings {
  /** A folder of Hunspell dictionaries, each an `.aff` and a `.dic` file named after its language. */
  dictionariesDir?: string | undefined;
  languageToolUrl?: string | undefined;
}

type Jobs = { findFaults: () => Promise<typeof findFaults>; knowsWord: () => Promise<typeof knowsWord> };

/** The bundle has `main.ts` as an entry of its own: see tsdown.config.ts. */
const ENTRY = new URL(import.meta.url.endsWith('.ts') ? 'main.ts' : 'checker.js', import.meta.url);
/** The time allows for loading on a slow machine; a check itself takes milliseconds. */
const LIMITS = { timeMs: 60_000, memoryBytes: 1536 * 2 ** 20, idleMs: 5 * 60_000 };

export function createChecker(
  { dictionariesDir, languageToolUrl }: CheckerSettings,
  log: Log,
  nowMs: () => number = () => performance.now(),
): Checker {
  const askLanguageTool = languageToolUrl ? createLanguageTool(languageToolUrl, log, nowMs) : undefined;
  // A process for each language, so that Spanish neither waits for Harper to load nor keeps it in memory.
  const sandboxOf = perLanguage(() => createSandbox<Jobs>(ENTRY, LIMITS));
  let hasWarnedOfFolder = false;

  function warnOfFolder(error: unknown): [] {
    if (!hasWarnedOfFolder) log.warn(errorFields(error), 'The folder in TERTULIA_DICTIONARIES_DIR cannot be read.');
    hasWarnedOfFolder = true;
    return [];
  }

  async function dictionariesOf(language: string): Promise<DictionaryFiles[]> {
    const installed = dictionariesDir ? await installedDictionaries(dictionariesDir, language).catch(warnOfFolder) : [];
    return [...bundledDictionaries(language), ...installed];
  }

  async function askEngine(text: string, language: string): Promise<Finding[]> {
    const dictionaries = await dictionariesOf(language);
    if (dictionaries.length === 0) return [];
    return sandboxOf(language)('findFaults', { text, language, dictionaries });
  }

  return {
    async check(text, code): Promise<Check> {
      const language = canonicalTag(code);
      if (!language || text.length > MAX_CHECKED_CHARS || !/\p{L}/u.test(text)) return checkOf(text, []);
      const findings = await Promise.all([
        askEngine(text, baseLanguage(language)).catch((error) => {
          log.error({ language, ...errorFields(error) }, 'The offline checker failed.');
          return [];
        }),
        askLanguageTool?.(text, language) ?? [],
      ]);
      return checkOf(text, withoutOverlaps(findings.flat()));
    },

    async knows(text, code): Promise<boolean> {
      const language = baseLanguage(code);
      const dictionaries = await dictionariesOf(language);
      if (dictionaries.length === 0) return false;
      return sandboxOf(language)('knowsWord', { text, language, dictionaries }).catch((error) => {
        log.error({ language, ...errorFields(error) }, 'The offline checker failed.');
        return false;
      });
    },
  };
}

function checkOf(text: string, edits: Finding[]): Check {
  return { corrected: applyEdits(text, edits), verdict: edits.length > 0 ? severityOf(edits) : 'unchecked', edits };
}
