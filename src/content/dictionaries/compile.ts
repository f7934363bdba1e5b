import { createOwnSandbox, sandboxed } from '../sandbox.ts';
import './dictionary-error.ts';

/** It takes long, so other people's imports do not wait behind it. */
const sandbox = createOwnSandbox();

/** Turns a Yomitan or StarDict dictionary into a dictionary file. Throws a `FileError`, mostly a `DictionaryError`. */
export const compileDictionary = sandboxed(
  'compile dictionary',
  async () => (await import('./convert.ts')).convertDictionary,
  () => sandbox,
);
