// Electron's own installer, against a mirror on this machine.

import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { findElectronPackage, getOfficial } from '../../../host/electron-binary/official';
import { Writer } from '../../../runtime/common/base/bytes';
import { folderWith } from '../../support/command';

/** One file, stored as it is. */
function zipOf(name, text) {
  const common = new Writer()
    .words(20, 0, 0, 0, 0x21)
    .long(crc32(text))
    .long(text.length)
    .long(text.length)
    .words(name.length, 0)
    .finish();
  const local = new Writer()
    .long(0x04034b50)
    .bytes(common)
    .bytes(Buffer.from(name + text))
    .finish();
  const central = new Writer()
    .long(0x02014b50)
    .words(20)
    .bytes(common)
    .words(0, 0, 0)
    .long(0)
    .long(0)
    .bytes(Buffer.from(name))
    .finish();
  const end = new Writer()
    .long(0x06054b50)
    .words(0, 0, 1, 1)
    .long(central.length)
    .long(local.length)
    .words(0)
    .finish();
  return Buffer.concat([local, central, end]);
}

it("unpacks into the user's cache, and writes nothing into the package", async () => {
  // A package that has no binary yet, with the real one's files and dependencies.
  const real = findElectronPackage();
  const copied = ['install.js', 'package.json'].map((name) => [
    name,
    readFileSync(join(real, name)),
  ]);
  const packageFolder = folderWith(Object.fromEntries(copied));
  symlinkSync(join(real, '..'), join(packageFolder, 'node_modules'), 'junction');
  const { version } = JSON.parse(readFileSync(join(real, 'package.json'), 'utf8'));

  const zip = zipOf('electron', 'the executable');
  const sums = `${createHash('sha256').update(zip).digest('hex')} *electron-v${version}-linux-x64.zip\n`;
  const mirror = createServer(({ url }, response) =>
    response.end(url.endsWith('.zip') ? zip : sums),
  );
  await once(mirror.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void mirror.close());

  const cache = folderWith();
  const env = {
    ...process.env,
    ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
    ELECTRON_INSTALL_PLATFORM: 'linux',
    ELECTRON_INSTALL_ARCH: 'x64',
    npm_config_arch: 'x64',
    electron_config_cache: folderWith(),
    electron_use_remote_checksums: '1',
  };
  const binary = await getOfficial({
    env,
    platform: 'linux-x64',
    packageFolder,
    cache,
    report() {},
  });
  expect(binary).toBe(join(cache, `electron-${version}-linux-x64`, 'dist', 'electron'));
  expect(readFileSync(binary, 'utf8')).toBe('the executable');
  expect(readdirSync(packageFolder)).toEqual(['install.js', 'node_modules', 'package.json']);
});
