import { appendFile, mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { importFaults } from '../scripts/check-imports.ts';

/** Checks a project of these files in `src`. Those that they import are made too, empty. */
async function faultsOf(files) {
  const root = await mkdtemp(join(tmpdir(), 'tertulia-imports-'));
  async function add(path, source) {
    await mkdir(dirname(path), { recursive: true });
    await appendFile(path, source);
  }
  for (const [file, source] of Object.entries(files)) {
    await add(join(root, 'src', file), source);
    for (const [, imported] of source.matchAll(/'(\.[^']+)'/g)) await add(join(root, 'src', file, '..', imported), '');
  }
  return importFaults(root).finally(() => rm(root, { recursive: true }));
}

test.each([
  ['tutor/core/a.ts', "import { Bot } from 'grammy';", 1],
  ['tutor/core/a.ts', "await import('../../adapters/matrix/adapter.ts');", 1],
  ['content/a/b.ts', "import type { Db } from '../../store/engine.ts';", 1],
  ['adapters/matrix/a.ts', "export * from '../telegram/html.ts';", 1],
  ['adapters/matrix/a.ts', "import '../numbered.ts'; import 'matrix-bot-sdk/lib/x.js';", 0],
  ['tutor/core/a.ts', "import '../../content/fields.ts'; import 'node:path';", 0],
  ['model/a.ts', "import type pg from 'pg';", 1],
  ['cli/a.ts', "import { setFlagsFromString } from 'node:v8';", 1],
  ['store/a.ts', "import '../../test/a.ts';", 1],
  ['adapters/numbered.ts', "import './matrix/a.ts';", 1],
  ['adapters/registry.ts', "import './matrix/platform.ts';", 0],
  ['adapters/matrix/platform.ts', "import './adapter.ts'; import 'matrix-bot-sdk';", 2],
  ['adapters/matrix/platform.ts', "import type { A } from './login.ts'; await import('./adapter.ts');", 0],
  ['language/a.ts', "import '../content/a.ts';", 1],
  ['content/a.ts', "import '../language/a.ts';", 0],
  ['tutor/memory/a.ts', "import '../questions/a.ts';", 1],
  ['tutor/questions/a.ts', "import '../memory/a.ts';", 0],
  ['tutor/features/course/a.ts', "import '../classroom/a.ts';", 1],
  ['tutor/features/classroom/a.ts', "import '../course/a.ts';", 0],
  ['tutor/entry/dispatch.ts', "import type { A } from '../features/course/a.ts';", 1],
  ['tutor/entry/actions.ts', "await import('../features/course/a.ts');", 1],
  ['tutor/entry/registry.ts', "import '../features/course/a.ts';", 0],
])('%s with %s breaks %i rules', async (file, source, count) => {
  expect(await faultsOf({ [file]: source })).toHaveLength(count);
});

test.each([
  ['games/a.ts', "import '../support/log.ts';"],
  ['cli/a.ts', "import '../games/a.ts';"],
  ['tutor/games/a.ts', "import '../core/a.ts';"],
  ['tutor/entry/registry.ts', "import '../features/games/a.ts';"],
])('a new folder fails until it is listed: %s with %s', async (file, source) => {
  expect(await faultsOf({ [file]: source })).toEqual([expect.stringContaining('must be listed')]);
});

test('nested folders that import types from each other are a circle, though no file is in one', async () => {
  const oneWay = { 'content/new/a/x/one.ts': "import type { Two } from '../../b/y/two.ts';" };
  const back = { 'content/new/b/z/three.ts': "import type { Four } from '../../a/w/four.ts';" };
  expect(await faultsOf(oneWay)).toEqual([]);
  expect(await faultsOf({ ...oneWay, ...back })).toEqual([
    [
      'Circle: src/content/new/a → src/content/new/b → src/content/new/a',
      '  src/content/new/a/x/one.ts → src/content/new/b/y/two.ts',
      '  src/content/new/b/z/three.ts → src/content/new/a/w/four.ts',
    ].join('\n'),
  ]);
});

test('a circle is found through a third folder, a dynamic import and a file beside the folders', async () => {
  const faults = await faultsOf({
    'cli/a/one.ts': "import '../b/two.ts';",
    'cli/b/three.ts': "await import('../c/four.ts');",
    'cli/c/five.ts': "import '../loose.ts';",
    'cli/loose.ts': "export type { Six } from './a/six.ts';",
  });
  expect(faults).toEqual([
    expect.stringContaining('Circle: src/cli/a → src/cli/b → src/cli/c → src/cli/loose.ts → src/cli/a\n'),
  ]);
});
