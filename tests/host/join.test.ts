import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { joinDesktop } from '../../host/join/guest';
import { admitGuests } from '../../host/join/server';
import { DIST } from '../../host/paths';
import { flatten, pmdesk, program } from '../support/command';
import { openLauncher } from '../support/headless';

async function openForGuests(files, name = 'home') {
  const desktop = await openLauncher(files);
  // The desktop's own way of printing is what is tested here.
  delete desktop.desktop.print;
  const home = join(desktop.folder, name);
  const dismiss = await admitGuests(desktop.desktop, home);
  onTestFinished(dismiss);
  const args = (...given) => ['run', ...given, '--home', home];
  return {
    ...desktop,
    home,
    dismiss,
    args,
    guest: (...given) => pmdesk(args(...given), desktop.folder),
  };
}

describe('a second command', () => {
  it('gets the output and the status of its programs, and of those that they start', async () => {
    const { guest, programs } = await openForGuests({
      'parent.ts': program(
        `console.log('parent é'); pm.WinStartApp(0, new pm.PROGDETAILS({ pszExecutable: 'child.ts' }), null, null, 0); return 3;`,
      ),
      'child.ts': program(`pm.DosSleep(100); console.error('child');`),
    });
    expect(await guest('parent.ts')).toEqual({
      status: 3,
      stdout: 'parent é\n',
      stderr: 'child\n',
    });
    expect(programs()).toEqual(['launcher running', 'parent exited', 'child exited']);
  });

  it('is told of a crash, which the next one is not blamed for', async () => {
    const { guest } = await openForGuests({
      'bad.ts': program(`throw new Error('no luck');`),
      'good.ts': program(''),
    });
    expect(await guest('bad.ts')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no luck'),
    });
    expect(await guest('good.ts')).toMatchObject({ status: 0 });
  });

  it('plays its script and writes its files where it was given, and ends only its own programs', async () => {
    const { guest, folder, programs } = await openForGuests(
      { 'steps.txt': 'click "Three states"\nscreenshot s.png' },
      'a long way/'.repeat(12),
    );
    expect(await guest('buttons', '--script', 'steps.txt', '--dump', 'd.json')).toMatchObject({
      status: 0,
    });
    const { windows } = JSON.parse(readFileSync(join(folder, 'd.json'), 'utf8'));
    expect(flatten(windows).map(({ text }) => text)).toContain('Launcher');
    expect(existsSync(join(folder, 's.png'))).toBe(true);
    expect(programs()).toEqual(['launcher running', 'buttons exited']);
  });

  it.each(['SIGINT', 'SIGKILL'])('takes its programs along at %s', async (signal) => {
    const { args, play, programs } = await openForGuests({});
    const child = spawn(process.execPath, [join(DIST, 'pmdesk.js'), ...args('clock')]);
    onTestFinished(() => void child.kill('SIGKILL'));
    await expect.poll(programs, { timeout: 20_000 }).toContain('clock running');
    await play('wait #1000');
    child.kill(signal);
    await once(child, 'exit');
    await expect.poll(programs, { timeout: 5000 }).toEqual(['launcher running', 'clock exited']);
  });

  it.skipIf(process.platform === 'win32')(
    'lets its programs ask at Ctrl+C, and cancel',
    async () => {
      const { args, play, programs } = await openForGuests({});
      const child = spawn(process.execPath, [join(DIST, 'pmdesk.js'), ...args('editor')]);
      onTestFinished(() => void child.kill('SIGKILL'));
      let stderr = '';
      child.stderr.on('data', (data) => (stderr += data));
      await expect.poll(programs, { timeout: 20_000 }).toContain('editor running');
      await play('wait "Editor - Untitled"', 'type "dear"');
      child.kill('SIGINT');
      await play('expect "Save the changes first?"', 'click "Cancel"', 'expect "dear"');
      await expect.poll(() => stderr).toContain('editor has cancelled the shutdown');
      // Nor does a command that is killed take the text along.
      child.kill('SIGKILL');
      await play('expect "Save the changes first?"', 'click "No"');
      await expect.poll(programs, { timeout: 5000 }).toEqual(['launcher running', 'editor exited']);
    },
  );

  it('does not join without the token, or once the desktop has gone', async () => {
    const { home, dismiss, programs } = await openForGuests({});
    const [path, options] = [
      join(home, 'desktop.lock'),
      { programs: ['clock'], home, trace: false },
    ];
    const invitation = readFileSync(path, 'utf8');
    if (process.platform !== 'win32') expect(statSync(path).mode & 0o777).toBe(0o600);
    writeFileSync(path, JSON.stringify({ ...JSON.parse(invitation), token: 'stale' }));
    expect(await joinDesktop(options)).toBeUndefined();
    await dismiss();
    writeFileSync(path, invitation);
    expect(await joinDesktop(options)).toBeUndefined();
    expect(programs()).toEqual(['launcher running']);
  });
});
