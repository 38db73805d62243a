import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import {
  ERROR_FILE_NOT_FOUND,
  PMERR_INVALID_PARAMETERS,
  SAF_INSTALLEDCMDLINE,
} from '../abi/constants';
import type { PROGDETAILS } from '../abi/structs';
import type { HAPP, HWND, Nullable, PID } from '../abi/types';
import { driveLetters, hostPathOf, isRooted } from '../dos/drives';
import { asHostPath, type HostPath, hostPathIn, type Os2Path } from '../paths';
import { check, refuse } from '../pm-error';
import { call } from '../program/link';
import { program } from '../program/program';
import { optionalWindow } from './window';

/** Splits a command line at blanks, except between double quotes. */
function splitArguments(line: string): string[] {
  return (line.match(/(?:"[^"]*"?|[^\s"])+/g) ?? []).map((word) => word.replaceAll('"', ''));
}

/**
 * Starts `pDetails.pszExecutable`: a bundled program's name, or a path, which may be relative to
 * the calling program. When it ends, `hwndNotify` gets WM_APPTERMINATENOTIFY with its result.
 */
export function WinStartApp(
  hwndNotify: HWND | null,
  pDetails: PROGDETAILS,
  pszParams: Nullable<string>,
  _reserved: Nullable<never>,
  fbOptions: number,
): HAPP {
  const { pszExecutable, pszParameters } = pDetails;
  const line = (fbOptions & SAF_INSTALLEDCMDLINE ? pszParameters : pszParams) || '';
  check(typeof pszExecutable === 'string' && typeof line === 'string', PMERR_INVALID_PARAMETERS);
  return startApplication(
    pszExecutable,
    line,
    optionalWindow(hwndNotify),
    pDetails.pszStartupDir || undefined,
  );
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
  if (!existsSync(path)) refuse(ERROR_FILE_NOT_FOUND);
  return start(path);
}

/** Ends a program that WinStartApp started, without asking it. */
export const WinTerminateApp = (happ: HAPP): boolean => call('stopProcess', happ, false);
