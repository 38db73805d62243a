// The npm package, installed outside the checkout as a user would.

import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../support/command';

const CHECKOUT = resolve('.');
const LIMIT = 600_000;

/** Without what `npm test` and Vitest set, and without the Electron that they found. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache|userconfig))|VITEST|PMDESK_ELECTRON|NODE_ENV)/.test(name),
  ),
);
const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd, env });
const npmOnce = (cwd, ...args) =>
  run(cwd, 'npm', ...args, '--prefer-offline', '--no-audit', '--no-fund');
/** A download may break off. */
const npm = (...args) => npmOnce(...args).catch(() => npmOnce(...args));

const SCRIPT = `menu "File" "Greet..."\nwait "OK"\ntype "Ada\\n"\nexpect "demo - Ada"\n`;

async function makeAndRunDemo(pmdesk, folder) {
  await run(folder, pmdesk, 'new', 'demo');
  writeFileSync(join(folder, 'script.txt'), SCRIPT);
  for (const display of [['--headless'], []]) {
    const flags = ['--script', 'script.txt', '--home', 'home', '--dump', 'dump.json', ...display];
    const { stderr } = await run(folder, pmdesk, 'run', 'demo/demo.ts', ...flags);
    // The fallback would hide a package that came without Electron.
    expect(stderr).not.toContain('"electron" is not installed');
    const { windows } = JSON.parse(readFileSync(join(folder, 'dump.json'), 'utf8'));
    expect(windows[0]).toMatchObject({ program: 'demo', text: 'demo - Ada' });
  }
}

describe.skipIf(process.platform === 'win32')('the npm package', () => {
  it('works from a tarball, and runs the test of docs/testing.md', { timeout: LIMIT }, async () => {
    const folder = folderWith({ 'package.json': '{ "type": "module" }' });
    await npm(CHECKOUT, 'pack', '--ignore-scripts', '--pack-destination', folder);
    await npm(folder, 'install', `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`);
    await makeAndRunDemo(join(folder, 'node_modules/.bin/pmdesk'), folder);
    for (const args of [
      ['new', 'inc', '--c'],
      ['cc', 'inc/inc.c', '-o', 'INC.EXE'],
    ])
      await run(folder, join(folder, 'node_modules/.bin/pmdesk'), ...args);
    expect(existsSync(join(folder, 'INC.EXE'))).toBe(true);
    expect(
      readFileSync(join(folder, 'node_modules/pmdesk/dist/THIRD-PARTY-NOTICES.txt'), 'utf8'),
    ).toContain('Open Font License');

    const [, example] = /```ts\r?\n([^]*?)```/.exec(readFileSync('docs/testing.md', 'utf8'));
    writeFileSync(join(folder, 'demo/demo.test.ts'), example);
    symlinkSync(resolve('node_modules/vitest'), join(folder, 'node_modules/vitest'));
    const { stdout } = await run(
      folder,
      process.execPath,
      'node_modules/vitest/vitest.mjs',
      'run',
      '--reporter=json',
      '--testTimeout=60000',
    );
    expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 1, success: true });
  });

  // This installs the last commit, not the working files.
  it.skipIf(!existsSync('.git'))('works from a git URL', { timeout: LIMIT }, async () => {
    const folder = folderWith({ 'package.json': '{}' });
    await npm(folder, 'install', '--allow-git=root', `git+${pathToFileURL(CHECKOUT)}`);
    await makeAndRunDemo(join(folder, 'node_modules/.bin/pmdesk'), folder);
  });
});
