import { once } from 'node:events';
import { FileError } from '../../content/files/file-error.ts';
import type { Entry } from '../../language/dictionary/entry.ts';
import { citationForm } from '../../language/dictionary/gloss.ts';
import { senseText } from '../../language/dictionary/senses.ts';
import { SetupError } from '../../support/errors.ts';
import { languageOption } from '../console/arguments.ts';
import { inputLines } from '../console/input-lines.ts';
import { printable } from '../console/text.ts';
import { commandLog, type Settings } from '../settings/settings.ts';
import { dictionaryServices, withStore } from '../store.ts';

const SENSES_SHOWN = 3;

function asJson(word: string, entries: Entry[]): string {
  return JSON.stringify({
    word,
    entries: entries.map(({ lemma, partOfSpeech, gender, reading, ipa, senses }) => ({
      lemma,
      partOfSpeech,
      gender,
      reading: reading ?? ipa,
      senses: senses.map(senseText),
    })),
  });
}

function asText(word: string, entries: Entry[], language: string): string {
  if (entries.length === 0) return word && printable(`${word}: not in the dictionary`);
  const lines = entries.map((entry) => {
    const notes = [entry.partOfSpeech, entry.gender, entry.reading ?? entry.ipa, entry.form?.description].filter(
      Boolean,
    );
    const senses = entry.senses.slice(0, SENSES_SHOWN).map(senseText).join(' · ');
    return `  ${citationForm(entry, language)}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}: ${senses}`;
  });
  const credits = [...new Set(entries.map(({ credit }) => credit))];
  return [word, ...lines, `  Source: ${credits.join('; ')}`].map(printable).join('\n');
}

/** Looks up one word for each line of input, and answers each line at once. */
export async function lookUpWords(
  settings: Settings,
  options: { language: string; native: string; json?: boolean },
): Promise<void> {
  const [language, native] = [languageOption(options.language), languageOption(options.native, '--native')];
  const log = commandLog(settings);
  // The store is closed before any input is read, so that a bot can start meanwhile.
  const dictionary = await withStore(settings, log, (store) =>
    dictionaryServices(settings, store, log).dictionaries.open(store.db, language, native),
  );
  if (dictionary.isEmpty) {
    const command = `tertulia dictionary add --language ${language} --native ${native}`;
    process.stderr.write(`There is no dictionary for these languages, so no word is known. Run: ${command}\n`);
  }
  let lineNumber = 1;
  try {
    for await (const line of inputLines(process.stdin, language)) {
      const word = line.trim();
      const entries = dictionary.lookUp(word);
      const shown = options.json ? asJson(word, entries) : asText(word, entries, language);
      if (!process.stdout.write(`${shown}\n`)) await once(process.stdout, 'drain');
      lineNumber++;
    }
  } catch (error) {
    throw error instanceof FileError ? new SetupError(`Line ${lineNumber}: ${error.message} ${error.remedy}`) : error;
  }
}
