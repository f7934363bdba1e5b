import { readdir, realpath } from 'node:fs/promises';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import { codeOf } from '../../../support/errors.ts';
import { readDiskFile } from '../../files/disk.ts';
import { FileError, refuseLargeFile, throwDiskError } from '../../files/file-error.ts';
import { isSystemFile, type ZipEntry } from '../../files/unzip.ts';

const MAX_FOLDER_DEPTH = 16;

/** The files of a course, on the disk or in a zip. Paths have forward slashes, and '' is the top. */
export interface Folder {
  /** The names of the files and folders at `path`; none if it is no folder. */
  list(path: string): Promise<string[]>;
  read(path: string): Promise<Uint8Array>;
}

export function diskFolder(root: string): Folder {
  const listings = new Map<string, Promise<string[]>>();
  const resolveInside = async (path: string): Promise<string> => {
    const [top, target] = await Promise.all([realpath(root), realpath(join(root, path))]).catch(throwDiskError);
    const way = relative(top, target);
    if (way.split(sep)[0] !== '..' && !isAbsolute(way)) return target;
    throw new FileError('It is a link that leads outside the course folder.', 'Put a copy of it in the folder.');
  };
  const list = async (path: string): Promise<string[]> => {
    const names = await readdir(await resolveInside(path)).catch((error) =>
      codeOf(error) === 'ENOTDIR' ? [] : throwDiskError(error),
    );
    return names.filter((name) => !isSystemFile(name));
  };
  return {
    list(path) {
      const listing = listings.get(path) ?? list(path);
      listings.set(path, listing);
      return listing;
    },
    read: async (path) => readDiskFile(await resolveInside(path)),
  };
}

/** The part of a zip that lies under `root`. */
export function zipFolder(entries: ZipEntry[], root: string): Folder {
  const prefix = root === '.' ? '' : `${root}/`;
  const files = new Map(
    entries.filter(({ path }) => path.startsWith(prefix)).map((entry) => [entry.path.slice(prefix.length), entry]),
  );
  const listings = new Map<string, Set<string>>();
  for (const path of files.keys()) {
    let folder = '';
    for (const name of path.split('/', MAX_FOLDER_DEPTH)) {
      listings.set(folder, (listings.get(folder) ?? new Set<string>()).add(name));
      folder = posix.join(folder, name);
    }
  }
  return {
    list: async (path) => [...(listings.get(path) ?? [])],
    async read(path) {
      const entry = files.get(path);
      if (!entry) throw new FileError('This is a folder.', 'Name a file.');
      refuseLargeFile(entry.unpackedBytes);
      return entry.read();
    },
  };
}

/** Finds a path as Windows and macOS would, whatever its letter case and slashes. */
export async function locate(folder: Folder, written: string): Promise<string | undefined> {
  const path = posix.normalize(written.replaceAll('\\', '/'));
  if (/^(\/|\.\.(\/|$)|[a-z]+:)/i.test(path)) {
    throw new FileError(
      'It lies outside the course folder.',
      'Copy the file into the folder, and give its path from there, such as media/cafe.png.',
    );
  }
  const fold = (name: string): string => name.normalize('NFC').toLowerCase();
  let found = '';
  for (const part of path.split('/')) {
    const names = await folder.list(found);
    const name = names.includes(part) ? part : names.find((candidate) => fold(candidate) === fold(part));
    if (name === undefined) return undefined;
    found = posix.join(found, name);
  }
  return found;
}
