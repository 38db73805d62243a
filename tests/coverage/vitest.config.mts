import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/{conformance,mmpm}/**/*.test.ts', 'tests/exe/native-calls.test.ts'],
    runner: 'tests/coverage/runner.ts',
    isolate: false,
    silent: true,
    testTimeout: 120_000,
  },
});
