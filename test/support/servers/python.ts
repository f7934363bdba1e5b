import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import envPaths from 'env-paths';
import { lock } from 'proper-lockfile';

const run = promisify(execFile);
const SYNAPSE = '1.163.2';
const NIO = '0.26.0';

/** A Python that has Synapse and matrix-nio. It is installed once, in the user's cache folder. */
export async function installPython() {
  const folder = join(envPaths('tertulia', { suffix: '' }).cache, `synapse-${SYNAPSE}-nio-${NIO}`);
  const python = join(folder, 'bin', 'python');
  const finished = join(folder, 'installed');
  mkdirSync(folder, { recursive: true });
  const release = await lock(folder, { retries: { retries: 600, factor: 1 } });
  try {
    if (existsSync(finished) && existsSync(python)) return python;
    console.log(`Installing Synapse and matrix-nio in ${folder}`);
    await run('python3', ['-m', 'venv', '--clear', folder]);
    await run(python, ['-m', 'pip', 'install', '--quiet', `matrix-synapse==${SYNAPSE}`, `matrix-nio[e2e]==${NIO}`]);
    writeFileSync(finished, '');
    return python;
  } catch (cause) {
    throw new Error('Synapse could not be installed. It needs Python 3.10+ (`apt-get install python3-venv`).', {
      cause,
    });
  } finally {
    await release();
  }
}
