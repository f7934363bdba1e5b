import { DictionaryError, type DictionaryFault } from '../../content/dictionaries/dictionary-error.ts';
import { FileError, TooComplexError } from '../../content/files/file-error.ts';
import { megabytes } from '../../content/files/limits.ts';
import { SourceError } from '../../content/readers/failure.ts';

/** Why a dictionary was not added, as data that a chat can word in any language. */
export interface ImportFailure {
  code: 'unreachable' | 'refused' | 'missing' | 'damaged' | 'oversized' | 'empty' | 'language' | 'disk';
  /** A host, or the system's or the server's code. */
  detail: string;
}

/** Its message names the cause and the remedy, for an operator. */
export class ImportError extends Error {
  override readonly name = 'ImportError';

  constructor(
    readonly failure: ImportFailure,
    message: string,
  ) {
    super(message);
  }
}

const FAULTS: Record<DictionaryFault, ImportFailure['code']> = {
  damaged: 'damaged',
  'not-a-dictionary': 'damaged',
  'too-large': 'oversized',
  empty: 'empty',
  'wrong-language': 'language',
  'no-language': 'language',
};

/** Node's message opens with the code, and only the message is kept when an error leaves the sandbox. */
const DISK_FAULT = /^(ENOSPC|EDQUOT|EFBIG|EROFS|EACCES|EPERM):/;

function downloadError({ failure, message }: SourceError, host: string, isPack: boolean): ImportError {
  switch (failure.code) {
    case 'unreachable':
    case 'timeout': {
      const [detail, why] =
        'host' in failure ? [failure.host, failure.reason] : [host, `silent for ${failure.seconds} seconds`];
      const words = `${detail} cannot be reached, or broke off (${why}). Check the network, and try again.`;
      return new ImportError({ code: 'unreachable', detail }, words);
    }
    case 'too_large': {
      const words = `It is too large: the limit is ${megabytes(failure.limitBytes)}. Take a smaller one.`;
      return new ImportError({ code: 'oversized', detail: '' }, words);
    }
    case 'http_status': {
      if (failure.status !== 404)
        return new ImportError({ code: 'refused', detail: `HTTP ${failure.status}` }, message);
      const noPack = `${host} has no pack for these two languages. Add a Yomitan or StarDict file instead.`;
      return new ImportError({ code: 'missing', detail: host }, isPack ? noPack : message);
    }
    default:
      return new ImportError({ code: 'refused', detail: host }, message);
  }
}

/** Null for a fault of ours or of the store, after which the import is tried again. */
export function asImportError(
  error: unknown,
  { url, isPack }: { url: URL | null; isPack: boolean },
): ImportError | null {
  if (error instanceof ImportError) return error;
  if (error instanceof SourceError) return downloadError(error, url?.hostname ?? '', isPack);
  if (error instanceof FileError) {
    const other = error instanceof TooComplexError ? 'oversized' : 'damaged';
    const code = error instanceof DictionaryError ? FAULTS[error.reason] : other;
    return new ImportError({ code, detail: '' }, `${error.message} ${error.remedy}`);
  }
  const detail = error instanceof Error && DISK_FAULT.exec(error.message)?.[1];
  if (!detail) return null;
  const words = `It cannot be written to the data folder (${detail}). Check that folder's room and permissions.`;
  return new ImportError({ code: 'disk', detail }, words);
}
