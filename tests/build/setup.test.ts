import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { packagesAreCurrent } from '../../build/setup/npm-packages.mjs';
import { passesSignalsOn, run } from '../../build/setup/steps.mjs';
import { folderWith } from '../support/command';

const tool = (version) => ({ 'node_modules/tool': { version } });

it.each([
  ['as locked, but for an optional one', tool('2.0.0'), true],
  ['of another version', tool('1.0.0'), false],
  ['missing', {}, false],
  ['half installed', undefined, false],
])('knows whether packages %s are current', (_, installed, current) => {
  const root = mkdtempSync(join(tmpdir(), 'pmdesk-packages-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const lock = (name, packages) => writeFileSync(join(root, name), JSON.stringify({ packages }));
  mkdirSync(join(root, 'node_modules/tool'), { recursive: true });
  lock('package-lock.json', { '': {}, ...tool('2.0.0'), 'node_modules/mac': { optional: true } });
  if (installed) lock('node_modules/.package-lock.json', installed);
  expect(packagesAreCurrent(root)).toBe(current);
});

it("passes a command's exit status on", async () => {
  expect(await run(process.execPath, ['-e', 'process.exit(3)'])).toBe(3);
});

it('leaves Ctrl+C to the console on Windows, where a signal kills', () => {
  expect(['win32', 'darwin', 'linux'].map(passesSignalsOn)).toEqual([false, true, true]);
});

it.skipIf(!existsSync('.git'))('is checked out with the same bytes where git prefers CRLF', () => {
  const checkOut = (autocrlf) => {
    const folder = folderWith();
    const git = (...args) => execFileSync('git', args, { encoding: 'utf8', maxBuffer: 1 << 26 });
    git('-c', `core.autocrlf=${autocrlf}`, 'checkout-index', '--all', `--prefix=${folder}/`);
    const names = git('ls-files', '-z').split('\0').filter(Boolean);
    return names.map((name) => `${name} ${statSync(join(folder, name)).size}`);
  };
  expect(checkOut(true)).toEqual(checkOut(false));
});
