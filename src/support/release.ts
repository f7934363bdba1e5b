import { readFileSync } from 'node:fs';
import { packagePath } from './package-root.ts';

/** The version of Tertulia that is running. */
export function release(): string {
  return JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version;
}
