import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) || dirname(folder) === folder ? folder : findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** A file that ships with the package, whether this code runs from `src` or from the bundle. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}

/** The version of Tertulia that is running. */
export function release(): string {
  return JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version;
}
