// What a release offered and what it stored. Its folder is never changed.

import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DIST } from '../../host/paths';
import { folderWith, program } from '../support/command';
import { openLauncher } from '../support/headless';
import { surfaceOf } from './surface.mjs';

const soon = (read) => expect.poll(read, { timeout: 15_000 });

/** What a release had wrong. Here it had the layout of 16-bit OS/2. */
const CORRECTED = ['os2 RESULTCODES.codeResult at 2'];

describe('release 29578c9', () => {
  const stored = (name) => readFileSync(join('tests/promises/29578c9', name), 'utf8');

  function openItsHome(files = {}) {
    const folder = folderWith(files);
    cpSync('tests/promises/29578c9/home', join(folder, 'home'), { recursive: true });
    return openLauncher({}, folder);
  }

  it('has no export, value, field or flag that is gone', () => {
    const [released, present] = [
      stored('exports.txt').trim().split(/\r?\n/),
      new Set(surfaceOf(DIST)),
    ];
    expect(released.length).toBeGreaterThan(9000);
    expect(released.filter((line) => !present.has(line))).toEqual(CORRECTED);
  });

  it('wrote settings, programs and places that come back', async () => {
    const { desktop, play, frame, saved, output } = await openItsHome();
    expect({ version: 1, ...desktop.shell.settings }).toMatchObject(
      JSON.parse(stored('home/desktop.json')),
    );
    expect(frame('Launcher')).toMatchObject({ x: 132, y: 128, cx: 640, cy: 384 });
    await play(
      'click "My programs" in "Launcher"',
      'wait "Chess"',
      'type "clock\\n"',
      'wait #1000',
    );
    await soon(() => frame('Clock')).toMatchObject({ x: 670, y: 464, cx: 234, cy: 254 });
    desktop.shell.change({ scale: 2 });
    expect(saved()).toMatchObject({
      ...JSON.parse(stored('home/desktop.json')),
      version: expect.any(Number),
      scale: 2,
    });
    expect(output()).toBe('');
  });

  it('wrote profiles and window positions that programs read', async () => {
    const reader = program(`
      const [text, bytes, swp] = [pm.ref(''), new Uint8Array(4), new pm.SWP()];
      for (const [hini, key] of [[pm.HINI_USERPROFILE, 'Straße'], [pm.HINI_SYSTEMPROFILE, 'Shared']])
        if (pm.PrfQueryProfileString(hini, 'Keeper', key, '', text, 99)) console.log(text.value);
      pm.PrfQueryProfileData(pm.HINI_USERPROFILE, 'Keeper', 'Bytes', bytes, pm.ref(4));
      console.log(bytes.join());
      for (const key of ['Normal', 'Maximized']) {
        const frame = pm.WinQueryWindow(window(key), pm.QW_PARENT);
        pm.WinRestoreWindowPos('Keeper', key, frame);
        const isMaximized = Boolean(pm.WinQueryWindowULong(frame, pm.QWL_STYLE) & pm.WS_MAXIMIZED);
        pm.WinSetWindowPos(frame, 0, 0, 0, 0, 0, pm.SWP_RESTORE);
        pm.WinQueryWindowPos(frame, swp);
        pm.WinQueryPresParam(frame, pm.PP_FONTNAMESIZE, 0, null, 99, text, 0);
        console.log(isMaximized, swp.x, swp.y, swp.cx, swp.cy, text.value);
      }`);
    const { start, output } = await openItsHome({ 'reader.ts': reader });
    await start('reader.ts');
    await soon(() => output().trim().split('\n')).toEqual([
      'Grüße',
      'for all',
      '0,1,254,255',
      'false 120 140 333 222 12.Helv',
      'true 120 140 333 222 12.Helv',
    ]);
  });

  it('wrote files on drive C: that Editor and Paint open', async () => {
    const { start, play, frame } = await openItsHome();
    await start('editor', 'C:\\LETTERS\\NOTE.TXT');
    await play('expect "Grüße"', 'expect "aus Mainz"');
    await start('paint');
    await play('press Ctrl+O', 'double-click "mypic"');
    await soon(() => frame('Paint - C:\\mypic')).toBeDefined();
  });
});
