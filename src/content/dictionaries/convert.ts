import { mkdtemp, rm } from 'node:fs/promises';
import { basename } from 'node:path';
import { type DictionaryCounts, writeDictionaryFile } from '../../language/dictionary/file.ts';
import { withSmallHeap } from '../../support/v8.ts';
import { DictionaryError } from './dictionary-error.ts';
import { type LanguagePair, pairOf } from './languages.ts';
import { openSource } from './open-source.ts';
import { oneLine } from './senses.ts';
import type { DictionarySource } from './source.ts';

export interface CompileRequest {
  /** A local file or folder. */
  source: string;
  /** The file to write. Temporary files go beside it. */
  target: string;
  language?: string | undefined;
  native?: string | undefined;
  /** What a download was called, which may name its languages. */
  fileName?: string | undefined;
}

export interface CompiledDictionary extends LanguagePair, DictionaryCounts {
  title: string;
  credit: string;
}

const MAX_TITLE_CHARACTERS = 100;
/** Sorting takes the rest of the time. */
const READING_SHARE = 0.7;

const short = (text: string): string => [...oneLine(text)].slice(0, MAX_TITLE_CHARACTERS).join('');

/** It stands under every entry, so it is short. */
function creditOf({ title, author }: DictionarySource): string {
  if (/wiktionary|wikdict|^[wk]ty-/i.test(title)) return 'Wiktionary, CC BY-SA';
  return short(author && author.length < 40 ? `${title}, ${author}` : title);
}

/** `onProgress` gets a share from 0 to 1, every few seconds at least. Nothing is left of a failed conversion. */
export async function convertDictionary(
  request: CompileRequest,
  onProgress: (share: number) => unknown,
): Promise<CompiledDictionary> {
  const scratch = await mkdtemp(`${request.target}.unpacked-`);
  try {
    return await withSmallHeap(async () => {
      const source = await openSource(request.source, scratch);
      const pair = await pairOf(source, request, request.fileName ?? basename(request.source));
      const rows = source.rows((share) => onProgress(share * READING_SHARE));
      const counts = await writeDictionaryFile(request.target, pair, rows, (share) =>
        onProgress(READING_SHARE + share * (1 - READING_SHARE)),
      );
      if (counts.headwords + counts.pronunciations === 0)
        throw new DictionaryError('empty', 'The dictionary has no words with meanings.', 'Take another one.');
      return { title: short(source.title), credit: creditOf(source), ...pair, ...counts };
    });
  } catch (error) {
    await rm(request.target, { force: true });
    throw error;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
