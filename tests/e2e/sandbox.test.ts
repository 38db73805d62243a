// The command as a user who is not root, on a system that allows user namespaces and on one that does not.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DIST } from '../../host/paths';
import { folderWith } from '../support/command';

/** In a namespace of the test's own, as another user, who may make that many more. */
function asUser(namespaces, ...command) {
  const script = `echo ${namespaces + 1} > /proc/sys/user/max_user_namespaces && exec unshare --map-user=1000 --map-group=1000 "$@"`;
  const options = { cwd: folderWith(), encoding: 'utf8', timeout: 50_000, killSignal: 'SIGKILL' };
  return spawnSync('unshare', ['-Ur', 'sh', '-c', script, 'sh', ...command], options);
}

const runClock = (namespaces) =>
  asUser(
    namespaces,
    process.execPath,
    join(DIST, 'pmdesk.js'),
    'run',
    'clock',
    '--for',
    '1',
    '--home',
    'home',
  );

const canTry = process.platform === 'linux' && spawnSync('unshare', ['-Ur', 'true']).status === 0;

describe.runIf(canTry)("Chromium's sandbox", () => {
  it('works where the system allows it', () => {
    expect(runClock(100)).toMatchObject({ status: 0 });
  });

  it('is explained in our words where it does not', () => {
    const { status, stderr } = runClock(0);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^pmdesk: This system [^]*\n {2}sudo chown root:root '.*chrome-sandbox'/,
    );
    expect(stderr).not.toContain('FATAL');
  });
});
