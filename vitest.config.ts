import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    // Vitest would leave a core idle, and that is half of a small machine.
    maxWorkers: Math.min(availableParallelism(), 8),
    projects: [
      { test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/servers/**'], ...patience } },
      {
        test: {
          name: 'servers',
          include: ['test/servers/**/*.test.ts'],
          globalSetup: 'test/support/servers/setup.ts',
          ...patience,
        },
      },
    ],
  },
});
