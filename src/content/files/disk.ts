import { readFile, stat } from 'node:fs/promises';
import { FileError, refuseLargeFile, throwDiskError } from './file-error.ts';

/** Checks the file's type and size first: a pipe or a device would never end, and a huge file would fill the memory. */
export async function readDiskFile(path: string, limitBytes?: number): Promise<Uint8Array> {
  const stats = await stat(path).catch(throwDiskError);
  if (!stats.isFile()) throw new FileError('This is not an ordinary file.', 'Name a file that is saved on the disk.');
  refuseLargeFile(stats.size, limitBytes);
  return readFile(path).catch(throwDiskError);
}
