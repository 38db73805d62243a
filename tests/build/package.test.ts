import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { configuration } from '../../build/package/config.mjs';
import { writeIcons } from '../../build/package/icons';
import { folderWith } from '../support/command';

it("has a release configuration that fits electron-builder's schema and names no Electron of ours", async () => {
  const { validateConfiguration } = createRequire(import.meta.url)(
    'app-builder-lib/out/util/config/config',
  );
  const config = configuration({ app: 'app', resources: 'resources', icons: 'icons' }, '45.0.0');
  const validate = (each) => validateConfiguration(each, { isEnabled: false });
  await validate(config);
  await expect(validate({ ...config, mac: { icons: '' } })).rejects.toThrow(/mac/);
  expect(config.appImage.executableArgs).toEqual([]);
  expect(config).not.toHaveProperty('electronDist');
  expect(config.electronFuses.enableNodeCliInspectArguments).toBe(false);
});

it('writes icon files whose directories lead to pictures of the stated sizes', () => {
  const folder = folderWith();
  writeIcons(folder);
  const widthOf = (bytes) => PNG.sync.read(bytes).width;

  const ico = readFileSync(join(folder, 'icon.ico'));
  const entries = Array.from({ length: ico.readUInt16LE(4) }, (_, index) =>
    ico.subarray(6 + 16 * index),
  );
  const pictureOf = (entry) =>
    ico.subarray(entry.readUInt32LE(12)).subarray(0, entry.readUInt32LE(8));
  expect(entries.map((entry) => widthOf(pictureOf(entry)))).toEqual(
    entries.map((entry) => entry[0] || 256),
  );

  const icns = readFileSync(join(folder, 'icon.icns'));
  const widths = {};
  for (let at = 8; at < icns.length; at += icns.readUInt32BE(at + 4))
    widths[icns.toString('latin1', at, at + 4)] = widthOf(
      icns.subarray(at + 8, at + icns.readUInt32BE(at + 4)),
    );
  expect([icns.toString('latin1', 0, 4), icns.readUInt32BE(4)]).toEqual(['icns', icns.length]);
  expect(widths).toMatchObject({ ic07: 128, ic09: 512, ic10: 1024 });
});
