import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Dictionary } from '../../src/language/dictionary/dictionary.ts';
import { openDictionaryFile, writeDictionaryFile } from '../../src/language/dictionary/file.ts';
import { CREDIT } from './dictionaries.ts';

/** A dictionary into English with no store behind it, which lasts until the end of the test. */
export async function dictionaryOfRows(language, rows) {
  const folder = await mkdtemp(join(tmpdir(), 'tertulia-dictionary-'));
  const path = join(folder, 'file');
  await writeDictionaryFile(path, { language, native: 'en' }, rows.flat());
  const file = openDictionaryFile({ path, credit: CREDIT });
  onTestFinished(() => {
    file.close();
    return rm(folder, { recursive: true });
  });
  return new Dictionary(language, [file]);
}
