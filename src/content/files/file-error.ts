import { codeOf } from '../../support/errors.ts';
import { keepAcrossSandbox } from '../../support/sandbox/protocol.ts';
import { MAX_FILE_BYTES, megabytes } from './limits.ts';

/** A file that cannot be read. The problem and its remedy are worded for whoever made the file. */
export class FileError extends Error {
  override readonly name = 'FileError';

  constructor(
    problem: string,
    readonly remedy: string,
  ) {
    super(problem);
  }
}

keepAcrossSandbox(FileError);

/** The sandbox stopped the reading at its limit on time or memory. */
export class TooComplexError extends FileError {}

export class TooLargeError extends FileError {
  constructor(
    problem: string,
    remedy: string,
    readonly limitBytes: number,
  ) {
    super(problem, remedy);
  }
}

export function refuseLargeFile(bytes: number, limitBytes = MAX_FILE_BYTES): void {
  if (bytes <= limitBytes) return;
  throw new FileError(
    `The file is too large: ${megabytes(bytes)}, and the limit is ${megabytes(limitBytes)}.`,
    'Make it smaller, or split it.',
  );
}

/** Rewords what the file system threw, without the path that its message quotes. */
export function throwDiskError(error: unknown): never {
  const code = codeOf(error);
  if (code === undefined) throw error;
  if (code === 'ENOENT' || code === 'ENOTDIR')
    throw new FileError('There is no such file or folder.', 'Check its name.');
  if (code === 'EACCES' || code === 'EPERM')
    throw new FileError('Reading it is not allowed.', 'Check its permissions.');
  throw new FileError(`It cannot be read (${code}).`, 'Check that it opens in another program.');
}
