import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import envPaths from 'env-paths';
import { lock } from 'proper-lockfile';

const run = promisify(execFile);
const SYNAPSE = '1.163.2';
const NIO = '0.26.0';
const ANKI = '26.9.3';

/** A Python that has these packages. It is installed once, in the user's cache folder. */
async function install(name, packages) {
  const folder = join(envPaths('tertulia', { suffix: '' }).cache, name);
  const python = join(folder, 'bin', 'python');
  const finished = join(folder, 'installed');
  mkdirSync(folder, { recursive: true });
  const release = await lock(folder, { retries: { retries: 600, factor: 1 } });
  try {
    if (existsSync(finished) && existsSync(python)) return python;
    console.log(`Installing ${packages.join(' and ')} in ${folder}`);
    await run('python3', ['-m', 'venv', '--clear', folder]);
    await run(python, ['-m', 'pip', 'install', '--quiet', ...packages]);
    writeFileSync(finished, '');
    return python;
  } catch (cause) {
    throw new Error(
      `${packages[0]} could not be installed. It needs Python 3.10+ (\`apt-get install python3-venv\`).`,
      {
        cause,
      },
    );
  } finally {
    await release();
  }
}

export const installPython = () =>
  install(`synapse-${SYNAPSE}-nio-${NIO}`, [`matrix-synapse==${SYNAPSE}`, `matrix-nio[e2e]==${NIO}`]);

export const installAnki = () => install(`anki-${ANKI}`, [`anki==${ANKI}`]);
