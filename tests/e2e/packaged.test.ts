// The application that electron-builder makes, in the one target that can be built anywhere.

import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sandboxFlags } from '../../host/electron-binary';
import { windowProgram } from '../support/c-programs';
import { program } from '../support/command';
import { openDesktop } from '../support/electron';
import { expectFirstDayToBeKept } from '../support/first-day';

describe.runIf(process.platform === 'linux')('the packaged application', () => {
  let output, folder, launch;

  beforeAll(async () => {
    output = mkdtempSync(join(tmpdir(), 'pmdesk-release-'));
    await promisify(execFile)(process.execPath, [
      'build/package.mjs',
      '--for-tests',
      '--no-build',
      '--output',
      output,
    ]);
    folder = join(
      output,
      process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
    );
    launch = { executablePath: join(folder, 'pmdesk'), args: sandboxFlags() };
  }, 300_000);
  afterAll(() => rmSync(output, { recursive: true, force: true, maxRetries: 5 }));

  it('has its fuses, its notices and its warning', async () => {
    const fromBuilder = createRequire(createRequire(import.meta.url).resolve('app-builder-lib'));
    const { getCurrentFuseWire, FuseV1Options } = fromBuilder('@electron/fuses');
    const wire = await getCurrentFuseWire(launch.executablePath);
    const fuses = ['RunAsNode', 'EnableNodeOptionsEnvironmentVariable', 'OnlyLoadAppFromAsar'];
    expect(fuses.map((name) => String.fromCharCode(wire[FuseV1Options[name]]))).toEqual([
      '0',
      '0',
      '1',
    ]);

    const notices = readFileSync(join(folder, 'resources/THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const name of [
      'arimo',
      'tinos',
      'cousine',
      'dejavu',
      'FreeType Project',
      'esbuild',
      'iconv-lite',
    ])
      expect(notices).toContain(name);
    expect(readFileSync(join(folder, 'FOR-TESTS-ONLY.txt'), 'utf8')).toContain('Do not give it');
    expect(existsSync(join(folder, 'resources/app'))).toBe(false);
  });

  it('starts programs from the launcher, and keeps an added one and the places over a restart', () =>
    expectFirstDayToBeKept(launch));

  it('builds a program from C', async () => {
    const files = { 'a.c': windowProgram('"From C"') };
    const desktop = await openDesktop(['a.c'], files, { launch });
    expect(await desktop.find({ class: 'WC_FRAME', program: 'a' })).toMatchObject({
      text: expect.stringContaining('From C'),
    });
  });

  it('compiles a port, draws its text, and plays its own media', async () => {
    const files = {
      'a.ts': program(`console.log(process.env.ESBUILD_BINARY_PATH); window('A port'); loop();`),
    };
    const desktop = await openDesktop(['a.ts', 'player'], files, { launch });
    expect(await desktop.app.evaluate(({ app }) => app.getAppPath())).toMatch(/app\.asar$/);
    await desktop.find('00:00 / 00:06');
    await desktop.click('~Play');
    await desktop.find('00:01 / 00:06');
    expect(desktop.output()).toBe('undefined\n');
    const title = await desktop.find({ class: 'WC_TITLEBAR', frame: 'A port' });
    const lettering = (await desktop.picture()).area({
      ...title,
      x: title.x + 6,
      y: title.y + 4,
      cx: 40,
      cy: 10,
    });
    expect(new Set(lettering).size).toBe(2);
  });
});
