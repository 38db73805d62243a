import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { chooseElectron, hasDisplay, sandboxFlags } from '../../../host/electron-binary';
import { FALLBACK, getFallback } from '../../../host/electron-binary/fallback';
import { getOfficial } from '../../../host/electron-binary/official';
import {
  installCommand,
  missingLibraries,
  missingPackages,
} from '../../../host/electron-binary/system-packages';

let folder;
beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), 'pmdesk-setup-'))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

function write(name, content) {
  const path = join(folder, name);
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, content);
  return path;
}

const SUCCEEDS = `fs.mkdirSync(__dirname + '/dist'); fs.writeFileSync(__dirname + '/dist/electron', '');
                  fs.writeFileSync(__dirname + '/path.txt', 'electron');`;
const FAILS = `throw new TypeError('no network');`;

/** A search in an `electron` package whose installer is `source`. */
function searchWith(source, overrides = {}) {
  const counted = `const fs = require('fs'); fs.appendFileSync('../tries', 'x'); ${source}`;
  const packageFolder = dirname(write('electron/install.js', counted));
  write('electron/package.json', '{ "version": "45.0.0" }');
  const cache = join(folder, 'cache');
  return { env: {}, platform: 'linux-x64', packageFolder, cache, report() {}, ...overrides };
}
const tries = () => fs.readFileSync(join(folder, 'tries')).length;

describe('choosing Electron', () => {
  it('takes PMDESK_ELECTRON first, and refuses one that does not exist', async () => {
    const own = write('own', '');
    const choose = (PMDESK_ELECTRON) =>
      chooseElectron(searchWith(SUCCEEDS, { env: { PMDESK_ELECTRON } }));
    expect(await choose(own)).toBe(own);
    await expect(choose(`${own}-not`)).rejects.toThrow('does not exist');
  });

  it('downloads the official binary once', async () => {
    const search = searchWith(SUCCEEDS);
    const binary = join(search.cache, 'electron-45.0.0-linux-x64', 'dist', 'electron');
    expect([await chooseElectron(search), await chooseElectron(search)]).toEqual([binary, binary]);
    expect(tries()).toBe(1);
  });

  it('takes a binary that is in the package already', async () => {
    const search = searchWith(FAILS);
    const binary = write('electron/dist/electron', '');
    write('electron/path.txt', 'electron');
    expect(await chooseElectron(search)).toBe(binary);
  });

  it('remembers a failed download for a day', async () => {
    const search = searchWith(FAILS);
    const fails = () => expect(getOfficial(search)).rejects.toThrow('(TypeError: no network)');
    await fails();
    await fails();
    expect(tries()).toBe(1);
    const yesterday = new Date(Date.now() - 25 * 60 * 60 * 1000);
    fs.utimesSync(join(search.cache, 'electron-download-failed'), yesterday, yesterday);
    await fails();
    expect(tries()).toBe(2);
  });

  it.each([
    [{ env: { PMDESK_NO_FALLBACK: '1' } }, 'PMDESK_NO_FALLBACK forbids'],
    [{ platform: 'linux-arm64' }, 'no fallback for linux-arm64'],
  ])('tries every time and explains, given %j', async (overrides, message) => {
    const search = searchWith(FAILS, overrides);
    await expect(chooseElectron(search)).rejects.toThrow(message);
    await expect(chooseElectron(search)).rejects.toThrow(message);
    expect(tries()).toBe(2);
  });
});

describe.runIf(process.platform === 'linux')('the fallback', () => {
  /** A package on disk, laid out as the real one is. */
  function makeCarrier() {
    write(`app/${FALLBACK.executable}`, 'the executable');
    write('app/resources/app/theirs.js', '');
    write('package/package.json', '{ "name": "carrier", "version": "1.0.0" }');
    write(FALLBACK.archive, '');
    execFileSync('tar', ['-czf', FALLBACK.archive, '-C', 'app', '.'], { cwd: folder });
    execFileSync('tar', ['-czf', 'carrier.tgz', 'package'], { cwd: folder });
    const spec = join(folder, 'carrier.tgz');
    const hash = createHash('sha512').update(fs.readFileSync(spec)).digest('base64');
    return { ...FALLBACK, spec, integrity: `sha512-${hash}` };
  }

  it('is installed once by two at a time, without the application it came with', async () => {
    const [carrier, cache] = [makeCarrier(), join(folder, 'cache')];
    fs.utimesSync(dirname(write('cache/unpacking-killed/part', '')), 0, 0);
    const [first, second] = await Promise.all([1, 2].map(() => getFallback(carrier, cache)));
    expect(second).toBe(first);
    expect(fs.readFileSync(first, 'utf8')).toBe('the executable');
    expect(fs.readdirSync(join(first, '../resources/app'))).toEqual(['loader.js', 'package.json']);
    expect(fs.readdirSync(cache)).toHaveLength(1);
  });

  it('refuses a package with another hash, and keeps nothing of it', async () => {
    const cache = join(folder, 'cache');
    const carrier = { ...makeCarrier(), integrity: FALLBACK.integrity };
    await expect(getFallback(carrier, cache)).rejects.toThrow('its hash is');
    expect(fs.readdirSync(cache)).toEqual([]);
  });
});

describe('the system', () => {
  it('lacks packages by its own names', () => {
    expect(missingPackages(['libnss3', 'libgbm1'])).toEqual(['libgtk-3-0', 'libasound2']);
    expect(installCommand(missingPackages(['libgtk-3-0t64', 'libgbm1'], ['xvfb']), false)).toBe(
      'sudo apt-get update && sudo apt-get install -y --no-install-recommends libnss3 libasound2t64 xvfb',
    );
  });

  it('lacks the libraries that ldd does not find', () => {
    const listing = '\tlibnss3.so => not found\n\tlibc.so.6 => /lib/libc.so.6 (0x1)\n';
    expect(missingLibraries(listing + listing)).toEqual(['libnss3.so']);
  });

  it('has a display on Linux only if one is named', () => {
    const settings = [{}, { DISPLAY: '' }, { DISPLAY: ':0' }, { WAYLAND_DISPLAY: 'wayland-0' }];
    expect(settings.map((env) => hasDisplay(env, 'linux'))).toEqual([false, false, true, true]);
    expect(hasDisplay({}, 'darwin')).toBe(true);
  });

  it('gives up the sandbox only as root', () => {
    expect([sandboxFlags(true), sandboxFlags(false)]).toEqual([['--no-sandbox'], []]);
  });
});
