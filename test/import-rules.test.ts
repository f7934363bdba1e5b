import { expect, test } from 'vitest';
import { importFaults } from '../scripts/import-rules.ts';

test.each([
  ['tutor/a.ts', "import { Bot } from 'grammy';", 1],
  ['tutor/a.ts', "await import('../adapters/matrix/adapter.ts');", 1],
  ['content/a/b.ts', "import type { Db } from '../../store/engine.ts';", 1],
  ['adapters/matrix/a.ts', "export * from '../telegram/html.ts';", 1],
  ['adapters/matrix/a.ts', "import '../numbered.ts'; import 'matrix-bot-sdk/lib/x.js';", 0],
  ['tutor/a.ts', "import '../content/fields.ts'; import 'node:path';", 0],
])('%s with %s breaks %i rules', (file, source, count) => {
  expect(importFaults(file, source)).toHaveLength(count);
});
