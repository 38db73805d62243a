import { extname } from 'node:path';
import { ERROR_FILE_NOT_FOUND } from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { HWND, PID } from '../../common/abi/types';
import { asHostPath, type HostPath, hostPathIn, type Os2Path } from '../../common/base/paths';
import { call } from '../core/link';
import { program } from '../core/program';
import { driveLetters, hostPathOf, isRooted } from '../files/drives';

/** Splits a command line at blanks, except between double quotes. */
function splitArguments(line: string): string[] {
  return (line.match(/(?:"[^"]*"?|[^\s"])+/g) ?? []).map((word) => word.replaceAll('"', ''));
}

/** An executable can start only executables, from its own drives. */
export function startApplication(name: Os2Path, line: string, notify: HWND, folder?: Os2Path): PID {
  const start = (path: HostPath) =>
    call(
      'startProgram',
      path,
      splitArguments(line),
      notify,
      folder ? hostPathOf(folder) : undefined,
    );
  // The host finds a port's bundled program, or its relative path, by itself.
  if (program.isTrusted && !isRooted(name)) return start(asHostPath(String(name)));
  const hostPath = program.isTrusted && hostPathIn(name, driveLetters());
  if (hostPath) return start(hostPath);
  const path = hostPathOf(program.isTrusted || extname(name) ? name : `${name}.exe`);
  if (!program.files.exists(path)) refuse(ERROR_FILE_NOT_FOUND);
  return start(path);
}
