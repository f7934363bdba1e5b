import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { packagePath } from '../src/support/package-root.ts';
import { importFaults } from './import-rules.ts';

const files = readdirSync(packagePath('src'), { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.ts'),
);
const faults = files.flatMap((name) =>
  importFaults(name.replaceAll(sep, '/'), readFileSync(packagePath('src', name), 'utf8')),
);

console.log(faults.length > 0 ? faults.join('\n') : `${files.length} files keep the import rules.`);
process.exitCode = faults.length > 0 ? 1 : 0;
