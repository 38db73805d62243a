import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { appImageAdvice, checkSandbox } from '../../../host/electron-binary/sandbox';
import { folderWith } from '../../support/command';

const UBUNTU = {
  platform: 'linux',
  isRoot: false,
  isSetuidRoot: () => false,
  allowsNamespaces: () => false,
  complaintsOf: () =>
    '[1:FATAL:setuid_sandbox_host.cc(163)] The SUID sandbox helper binary was found, but is not configured correctly.',
};

describe.skipIf(process.platform === 'win32')('the sandbox', () => {
  const electron = () =>
    join(realpathSync(folderWith({ "it's here/electron": '' })), "it's here/electron");

  it('is explained with a command that the shell takes', () => {
    const path = electron();
    const helper = `'${path.replace("it's here/electron", "it'\\''s here/chrome-sandbox")}'`;
    expect(() => checkSandbox(path, UBUNTU)).toThrow(
      `sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`,
    );
  });

  it.each([
    ['on macOS', { platform: 'darwin' }],
    ['for root', { isRoot: true }],
    ['after that command', { isSetuidRoot: () => true }],
    ['with user namespaces', { allowsNamespaces: () => true }],
    ['where a profile allows them to Electron alone', { complaintsOf: () => '' }],
  ])('needs nothing %s', (_name, difference) => {
    expect(() => checkSandbox(electron(), { ...UBUNTU, ...difference })).not.toThrow();
  });

  it('is not given up by an AppImage', () => {
    const env = { APPIMAGE: '/opt/pmdesk.AppImage' };
    expect(appImageAdvice(env, true, false)).toContain("'/opt/pmdesk.AppImage' --appimage-extract");
    const others = [
      appImageAdvice(env, false, false),
      appImageAdvice(env, true, true),
      appImageAdvice({}, true, false),
    ];
    expect(others).toEqual([undefined, undefined, undefined]);
  });
});
