// The ways of quitting, through the command, with nothing between the test and Electron.

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startXvfb } from '../../build/setup/xvfb.mjs';
import { FALLBACK } from '../../host/electron-binary/fallback';
import { DIST } from '../../host/paths';
import { folderWith, pmdesk, program } from '../support/command';
import { has } from '../support/tools';

/** Starts the command as a shell would, in a process group of its own. */
function start(args, { folder = folderWith(), env = process.env } = {}) {
  const command = [join(DIST, 'pmdesk.js'), 'run', ...args, '--home', 'home'];
  const child = spawn(process.execPath, command, { cwd: folder, env, detached: true });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return {
    child,
    folder,
    ended: once(child, 'exit').then(([status]) => status),
    output: () => output,
    pressCtrlC: () => process.kill(-child.pid, 'SIGINT'),
    /** Plays a script on the desktop, by a second command. */
    async play(...lines) {
      await expect.poll(() => existsSync(join(folder, 'home/desktop.lock'))).toBe(true);
      const guest = folderWith({ 'idle.js': 'exports.main = () => 0;', steps: lines.join('\n') });
      const flags = ['--script', 'steps', '--home', join(folder, 'home')];
      expect(await pmdesk(['run', 'idle.js', ...flags], guest)).toMatchObject({
        status: 0,
        stderr: '',
      });
    },
  };
}

describe.skipIf(process.platform === 'win32')('at the terminal', () => {
  it('Ctrl+C lets Editor ask, on a page that is still there', async () => {
    const run = start(['editor']);
    await run.play('wait "Editor - Untitled"', 'type "dear"');
    run.pressCtrlC();
    await run.play(
      'expect "Save the changes first?"',
      'screenshot asked.png',
      'click "Yes"',
      'type "a.txt"',
    );
    expect(run.output()).toContain('editor has a question');
    await run.play('press Enter');
    expect(await run.ended).toBe(0);
    expect(readFileSync(join(run.folder, 'home/drive_c/a.txt'), 'utf8')).toBe('dear');
  });

  it('Ctrl+C ends a program that spins, and a second one a program that asks', async () => {
    const folder = folderWith({
      'spin.ts': program(`window('Spin'); console.log('on'); for (;;);`),
    });
    const run = start(['editor', 'spin.ts'], { folder });
    await expect.poll(run.output).toContain('on');
    await run.play('sleep 0.6', 'click 400,300 in "Editor - Untitled"', 'type "dear"');
    run.pressCtrlC();
    await expect.poll(run.output).toContain('editor has a question');
    await sleep(600);
    run.pressCtrlC();
    expect(await run.ended).toBe(0);
  });

  it('a command that is killed leaves no Electron behind', async () => {
    const run = start(['clock']);
    await run.play('wait "Clock"');
    run.child.kill('SIGKILL');
    // Its output closes when the last process that holds it has gone.
    await once(run.child, 'close');
    expect(existsSync(join(run.folder, 'home/desktop.lock'))).toBe(false);
  });

  it('a reader that closes the pipe does not keep the run from ending', async () => {
    const run = start(['clock', '--trace', '--for', '2']);
    await expect.poll(run.output).toContain('Win');
    for (const stream of [run.child.stdout, run.child.stderr]) stream.destroy();
    expect(await run.ended).toBe(0);
  });
});

// The official Electron would need a real compositor for its first start.
const isFallback = process.env.PMDESK_ELECTRON?.includes(FALLBACK.electronVersion);

describe.runIf(isFallback)('in a Wayland session', () => {
  it('seamless mode starts again on X11', async () => {
    const source = `import { isSeamless } from 'pmdesk/desktop'; import { readFileSync } from 'node:fs';
      export const main = () => console.log(isSeamless(), readFileSync('/proc/self/cmdline', 'utf8').includes('--ozone-platform=x11'));`;
    const folder = folderWith({ 'a.ts': source });
    const run = start(['a.ts', '--seamless'], {
      folder,
      env: { ...process.env, XDG_SESSION_TYPE: 'wayland' },
    });
    expect([await run.ended, run.output()]).toEqual([0, 'true true\n']);
  });
});

describe.runIf(process.platform === 'linux' && has('openbox') && has('wmctrl') && has('xdotool'))(
  'under a window manager',
  () => {
    async function openScreen() {
      const { env, stop } = await startXvfb();
      const manager = spawn('openbox', [], { env, stdio: 'ignore' });
      onTestFinished(() => void (manager.kill(), stop()));
      const tool =
        (name) =>
        async (...args) =>
          (await promisify(execFile)(name, args, { env })).stdout;
      const [wmctrl, xdotool] = [tool('wmctrl'), tool('xdotool')];
      await expect.poll(() => wmctrl('-m').catch(() => '')).toContain('Openbox');
      return { env, wmctrl, xdotool };
    }

    it('Alt+F4 lets Editor ask and cancel', async () => {
      const { env, xdotool } = await openScreen();
      const run = start(['editor'], { env });
      await run.play('wait "Editor - Untitled"', 'type "dear"');
      await xdotool('key', 'alt+F4');
      await run.play('expect "Save the changes first?"', 'click "Cancel"', 'expect "dear"');
      await xdotool('key', 'alt+F4');
      await run.play('expect "Save the changes first?"', 'click "No"');
      expect(await run.ended).toBe(0);
    });

    it('the normal size outlasts quitting while maximized, twice', async () => {
      const { env, wmctrl } = await openScreen();
      const folder = folderWith();
      const change = async (...args) => {
        await wmctrl('-r', 'pmdesk', ...args);
        await sleep(1000);
      };
      for (const isFirst of [true, false]) {
        const run = start(['clock'], { env, folder });
        await run.play('wait "Clock"', 'sleep 0.5');
        if (isFirst) await change('-e', '0,50,60,900,700');
        if (isFirst) await change('-b', 'add,maximized_vert,maximized_horz');
        await wmctrl('-c', 'pmdesk');
        expect(await run.ended).toBe(0);
        expect(JSON.parse(readFileSync(join(folder, 'home/window.json'), 'utf8'))).toMatchObject({
          bounds: { width: 900, height: 700 },
          isMaximized: true,
        });
      }
    });
  },
);
