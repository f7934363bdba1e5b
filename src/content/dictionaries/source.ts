import type { DictionaryRow } from '../../language/dictionary/entry.ts';

/** A dictionary in somebody else's format, opened for reading. */
export interface DictionarySource {
  title: string;
  author: string | null;
  /** What it states of its languages, as codes or names. */
  languages: { language?: string | undefined; native?: string | undefined };
  /** It may be read more than once. `onProgress` gets a share from 0 to 1. */
  rows(onProgress?: (share: number) => unknown): AsyncIterable<DictionaryRow>;
}

/** A file of a folder or an archive. */
export interface SourceFile {
  path: string;
  unpackedBytes: number;
  read(): Promise<Uint8Array>;
}
