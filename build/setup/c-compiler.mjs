import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runScript } from './steps.mjs';

/**
 * Whether Vitest may run a test that builds C with these arguments.
 * @param {string[]} args
 */
export function mayBuildC(args) {
  const folders = args.flatMap((arg) => /tests[\\/]([^\\/]+)/.exec(arg)?.[1] ?? []);
  return !folders.length || folders.some((name) => ['c', 'e2e', 'systems'].includes(name));
}

/** Builds an empty program in each language, which fetches the compiler and builds the libraries. */
export async function prepareCompiler() {
  const cwd = mkdtempSync(join(tmpdir(), 'pmdesk-setup-'));
  try {
    for (const name of ['empty.c', 'empty.cpp']) {
      writeFileSync(join(cwd, name), 'int main(void) { return 0; }\n');
      /** @type {import('node:child_process').SpawnOptions} */
      const options = { cwd, stdio: ['ignore', 'ignore', 'inherit'] };
      if ((await runScript('dist/pmdesk.js', ['cc', name], options)) !== 0)
        throw new Error('The tests need the C compiler. `npm run test:quick` does not.');
      rmSync(join(cwd, name));
    }
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
