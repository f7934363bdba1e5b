import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// No test measures time, so the limits only have to end one that hangs.
const patience = { testTimeout: 400_000, hookTimeout: 400_000, expect: { poll: { timeout: 60_000 } } };

// Files share their worker, since compiling and warming up PostgreSQL's WebAssembly costs more than most of them do.
const shared = {
  isolate: false,
  experimental: { fsModuleCache: true },
  restoreMocks: true,
  unstubEnvs: true,
  ...patience,
};

export default defineConfig({
  test: {
    // Vitest would leave a core idle, and that is half of a small machine.
    maxWorkers: Math.min(availableParallelism(), 8),
    projects: [
      { test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/servers/**'], ...shared } },
      {
        test: {
          name: 'servers',
          include: ['test/servers/**/*.test.ts'],
          globalSetup: 'test/support/servers/setup.ts',
          ...shared,
        },
      },
    ],
  },
});
