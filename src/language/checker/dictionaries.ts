import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import iconv from 'iconv-lite';
import { baseLanguage, canonicalTag } from '../codes.ts';

/** The two files of a Hunspell dictionary. */
export interface DictionaryFiles {
  aff: string;
  dic: string;
}

export interface Dictionary {
  knows(word: string): boolean;
  suggest(word: string): string[];
}

const REMEMBERED_WORDS = 50_000;
const BUNDLED: Record<string, string[]> = { en: ['dictionary-en', 'dictionary-en-gb'], es: ['dictionary-es'] };

export function bundledDictionaries(language: string): DictionaryFiles[] {
  return (BUNDLED[baseLanguage(language)] ?? []).map((name) => {
    const folder = dirname(createRequire(import.meta.url).resolve(name));
    return { aff: join(folder, 'index.aff'), dic: join(folder, 'index.dic') };
  });
}

/** Every pair of the language, whatever its region: "pt.dic", "pt_BR.dic", "de_DE_frami.dic". */
export async function installedDictionaries(folder: string, language: string): Promise<DictionaryFiles[]> {
  const names = (await readdir(folder)).sort();
  return names.flatMap((dic) => {
    const [, stem, code] = /^(([a-z]{2,3})(?:[-_].*)?)\.dic$/i.exec(dic) ?? [];
    if (!code || canonicalTag(code) !== baseLanguage(language)) return [];
    const aff = names.find((name) => name.toLowerCase() === `${stem}.aff`.toLowerCase());
    return aff ? [{ aff: join(folder, aff), dic: join(folder, dic) }] : [];
  });
}

/** Hunspell expects words in the dictionary's own encoding, and this build of it passes only UTF-8. */
async function readInUtf8(files: DictionaryFiles): Promise<{ aff: Buffer; dic: Buffer }> {
  const [aff, dic] = await Promise.all([readFile(files.aff), readFile(files.dic)]);
  const declaration = /^(?:\xEF\xBB\xBF)?SET[ \t]+(?:microsoft-)?(\S+)/m;
  const encoding = declaration.exec(aff.toString('latin1'))?.[1] ?? 'ISO8859-1';
  if (/^utf-?8$/i.test(encoding)) return { aff, dic };
  const rules = iconv.decode(aff, encoding).replace(declaration, '');
  // A flag is one byte by default, and those beyond ASCII have just become two.
  const flags = /^FLAG\s/m.test(rules) ? '' : 'FLAG UTF-8\n';
  return { aff: Buffer.from(`SET UTF-8\n${flags}${rules}`), dic: Buffer.from(iconv.decode(dic, encoding)) };
}

/** A word is known if any of the dictionaries has it, so that no region's spelling is a mistake. */
export async function loadDictionary(pairs: readonly DictionaryFiles[]): Promise<Dictionary> {
  const { loadModule } = await import('hunspell-asm');
  const hunspell = await loadModule();
  const spellers = (await Promise.all(pairs.map(readInUtf8))).map(({ aff, dic }) =>
    hunspell.create(hunspell.mountBuffer(aff), hunspell.mountBuffer(dic)),
  );
  // Rules ask about the same few words again and again.
  const answers = new Map<string, boolean>();
  return {
    knows(word): boolean {
      if (answers.size > REMEMBERED_WORDS) answers.clear();
      const isKnown = answers.get(word) ?? spellers.some((speller) => speller.spell(word));
      answers.set(word, isKnown);
      return isKnown;
    },
    suggest: (word) => spellers[0]?.suggest(word) ?? [],
  };
}
