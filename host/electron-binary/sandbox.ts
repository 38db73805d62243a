// Chromium's sandbox on Linux needs user namespaces, or else a helper that runs as root. Ubuntu
// allows neither by default, and Chromium then aborts before any of our code runs.

import { spawnSync } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isRoot } from './environment';
import { SetupError } from './setup-error';

const SETUID = 0o4000;
const PROBE_LIMIT = 20_000;

const CAUSE =
  "This system does not let Electron set up its sandbox, and pmdesk does not run without it. Ubuntu's default is so from 24.04 on.";

const quoted = (path: string) => `'${path.replaceAll("'", `'\\''`)}'`;

const commandFor = (helper: string) =>
  `sudo chown root:root ${quoted(helper)} && sudo chmod 4755 ${quoted(helper)}`;

/** What is known of the system, each only when it is asked for. */
export interface Probes {
  platform: NodeJS.Platform;
  isRoot: boolean;
  isSetuidRoot(helper: string): boolean;
  allowsNamespaces(): boolean;
  /** What Electron prints on standard error when it only starts and ends. */
  complaintsOf(executable: string): string;
}

const THIS_SYSTEM: Probes = {
  platform: process.platform,
  isRoot: isRoot(),
  isSetuidRoot(helper) {
    const stats = statSync(helper, { throwIfNoEntry: false });
    return stats?.uid === 0 && (stats.mode & SETUID) !== 0;
  },
  allowsNamespaces: () => spawnSync('unshare', ['-Ur', 'true']).status === 0,
  complaintsOf: (executable) =>
    spawnSync(executable, ['--version'], {
      encoding: 'utf8',
      timeout: PROBE_LIMIT,
      killSignal: 'SIGKILL',
      env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    }).stderr ?? '',
};

/** Throws a SetupError with the command that makes the sandbox work, if it does not. */
export function checkSandbox(executable: string, system = THIS_SYSTEM): void {
  if (system.platform !== 'linux' || system.isRoot) return;
  const helper = join(dirname(realpathSync(executable)), 'chrome-sandbox');
  if (system.isSetuidRoot(helper) || system.allowsNamespaces()) return;
  // An AppArmor profile may allow Electron what it forbids others, so Electron has the last word.
  if (!/FATAL.*(sandbox|zygote|credentials)/i.test(system.complaintsOf(executable))) return;
  throw new SetupError(`${CAUSE}\nRun this once, then try again:\n  ${commandFor(helper)}`);
}

/** What to tell the user of an AppImage that was started without the sandbox, or else nothing. */
export function appImageAdvice(
  { APPIMAGE }: NodeJS.ProcessEnv,
  isSandboxOff: boolean,
  root = isRoot(),
): string | undefined {
  if (!APPIMAGE || !isSandboxOff || root) return undefined;
  // Nothing inside a mounted AppImage can run as root.
  const command = `${quoted(APPIMAGE)} --appimage-extract && ${commandFor('squashfs-root/chrome-sandbox')}`;
  return `${CAUSE}\nRun this once, and from then on start squashfs-root/pmdesk:\n  ${command}`;
}
