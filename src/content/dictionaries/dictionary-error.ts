import { keepAcrossSandbox } from '../../support/sandbox/protocol.ts';
import { FileError } from '../files/file-error.ts';

export type DictionaryFault = 'damaged' | 'too-large' | 'empty' | 'not-a-dictionary' | 'wrong-language' | 'no-language';

/** A file that cannot be added as a dictionary. */
export class DictionaryError extends FileError {
  constructor(
    readonly reason: DictionaryFault,
    problem: string,
    remedy: string,
  ) {
    super(problem, remedy);
  }
}

keepAcrossSandbox(DictionaryError);

export const damaged = (what: string): DictionaryError =>
  new DictionaryError('damaged', `The dictionary is damaged or cut short: ${what}.`, 'Download it again.');
