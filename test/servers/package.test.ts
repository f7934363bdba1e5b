import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/support/package-root.ts';
import { runProduct } from '../support/product/process.ts';

const npm = (cwd, ...args) => promisify(execFile)('npm', args, { cwd, maxBuffer: 2 ** 26 });

async function tarball(folder) {
  const { stdout } = await npm(packagePath(), 'pack', '--ignore-scripts', '--pack-destination', folder);
  return [join(folder, stdout.trim().split('\n').at(-1)), '--ignore-scripts'];
}

test.each([
  ['its tarball, with install scripts off', tarball],
  ['a git URL', () => [`git+${pathToFileURL(packagePath()).href}`]],
])(
  'installed elsewhere from %s, it chats on a store of its own making',
  { timeout: 600_000 },
  async (_source, source) => {
    const folder = await mkdtemp(join(tmpdir(), 'tertulia-'));
    onTestFinished(() => rm(folder, { recursive: true, force: true }));
    const project = join(folder, 'project');
    await mkdir(project);
    await writeFile(join(project, 'package.json'), '{}');
    await npm(project, 'install', '--prefer-offline', '--no-audit', ...(await source(folder)));

    const installed = await readdir(join(project, 'node_modules', 'tertulia'));
    expect(
      installed
        .filter((name) => name !== 'node_modules')
        .sort()
        .join(' '),
    ).toBe('LICENSE README.md courses dist locales package.json prisma schemas');

    const command = join(project, 'node_modules', '.bin', 'tertulia');
    const chat = await runProduct(['chat'], { command, cwd: folder, input: '/start\nSpanish\nEnglish\nA1\nLima\n' });
    expect(chat).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('hola – hello') });
  },
);
