// A Zig that the user has installed.

import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { SetupError } from '../../electron-binary/setup-error';
import type { Compiler } from './run';

const TIME_LIMIT = 30_000;

const releaseOf = (version: string) => version.split('.', 2).join('.');

/** A text in what `zig env` prints, which is ZON now and was JSON once. ZON escapes bytes. */
function fieldOf(output: string, name: string): string | undefined {
  const [, quoted] = new RegExp(`\\b${name}(?: =|":) "(.*)"`).exec(output) ?? [];
  const bytes = quoted?.replace(/\\(?:x(..)|(.))/g, (_all, hex?: string, plain = '') =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : String(plain),
  );
  return bytes && Buffer.from(bytes, 'latin1').toString();
}

/** `command` is a path, or a name to look for in PATH. Its release must be that of `version`. */
export async function findOwnZig(command: string, version: string): Promise<Compiler> {
  const refuse = (cause: string): never => {
    throw new SetupError(
      `PMDESK_ZIG names ${command}, which ${cause}. Name the executable of Zig ` +
        `${releaseOf(version)}, or unset the variable to have that fetched.`,
    );
  };
  const options = { encoding: 'latin1', timeout: TIME_LIMIT, windowsHide: true } as const;
  const { stdout } = await promisify(execFile)(command, ['env'], options).catch(
    ({ code }: NodeJS.ErrnoException) =>
      refuse(code === 'ENOENT' ? 'does not exist' : 'does not run as Zig'),
  );
  const [found, zig, lib] = ['version', 'zig_exe', 'lib_dir'].map((name) => fieldOf(stdout, name));
  if (!found || !zig || !lib) return refuse('does not run as Zig');
  if (releaseOf(found) !== releaseOf(version)) return refuse(`is Zig ${found}`);
  return { zig: resolve(zig), lib: resolve(lib) };
}
