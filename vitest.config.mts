import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { twinsWithProbes } from './tests/fibers/plugin.mjs';

export default defineConfig({
  test: {
    projects: [
      {
        // For tests of the bundled programs' own modules.
        resolve: {
          alias: {
            'pmdesk/os2': resolve('runtime/os2.ts'),
            'pmdesk/desktop': resolve('runtime/desktop.ts'),
          },
        },
        test: {
          name: 'unit',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/{e2e,systems,fibers}/**'],
          // Each test starts a desktop of its own, so files need no fresh copy of the modules.
          isolate: false,
          testTimeout: 90_000,
        },
      },
      {
        // The conformance tests again, as an executable's later threads run the API.
        plugins: [twinsWithProbes],
        test: {
          name: 'fibers',
          include: ['tests/{conformance,mmpm,fibers}/**/*.test.ts'],
          exclude: ['tests/conformance/gpi/**'],
          setupFiles: ['tests/fibers/setup.ts'],
          isolate: false,
          testTimeout: 90_000,
        },
      },
      {
        test: {
          name: 'e2e',
          include: ['tests/{e2e,systems}/**/*.test.ts'],
          fileParallelism: false,
          // These depend on a display, on downloads and on how busy the machine is.
          retry: 1,
          sequence: { groupOrder: 1 },
          testTimeout: 60_000,
          hookTimeout: 60_000,
          expect: { poll: { timeout: 15_000 } },
        },
      },
    ],
  },
});
