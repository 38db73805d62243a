// Drives, folders, and files by name.

import { basename, dirname, join } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { APIRET, Nullable, Ref } from '../../common/abi/types';
import type { HostPath, Os2Path } from '../../common/base/paths';
import { giving } from '../core/convert';
import { program } from '../core/program';
import {
  attemptOnDrives,
  currentLocation,
  driveLetters,
  hostPathAt,
  hostPathOf,
  locate,
  setCurrentDrive,
  setCurrentFolder,
  shieldsHome,
  statusOf,
} from '../files/drives';

const A = 'A'.charCodeAt(0);
const letterOf = (number: number) => String.fromCharCode(A + number - 1);

/** The host's path of what is to be made, moved or removed, which is never a drive's root. */
function subjectOf(name: Os2Path): HostPath {
  if (!program.isTrusted && !locate(name).parts.length) refuse(os2.ERROR_ACCESS_DENIED);
  return hostPathOf(name);
}

/** Deletes a file, unless it is read-only. */
export function DosDelete(pszFile: string): APIRET {
  const path = subjectOf(pszFile);
  if (program.files.status(path)?.isReadOnly) refuse(os2.ERROR_ACCESS_DENIED);
  program.files.remove(path, 'file');
  return os2.NO_ERROR;
}

/** Deletes a file for good, unless it is read-only. */
export const DosForceDelete = DosDelete;

/**
 * Makes a folder within one that exists.
 * @partial Extended attributes are ignored.
 */
export function DosCreateDir(pszDirName: string, _peaop2: unknown): APIRET {
  program.files.makeFolder(subjectOf(pszDirName));
  return os2.NO_ERROR;
}

/** Deletes an empty folder, unless it is the current one. */
export function DosDeleteDir(pszDir: string): APIRET {
  const path = subjectOf(pszDir);
  const current = attemptOnDrives(() => hostPathAt(currentLocation()));
  if (path === current) refuse(os2.ERROR_CURRENT_DIRECTORY);
  program.files.remove(path, 'folder');
  return os2.NO_ERROR;
}

/** Moves or renames a file or folder. The new name must be free, or be the old one in other letter case. */
export function DosMove(pszOld: string, pszNew: string): APIRET {
  const { files } = program;
  const [from, to] = [pszOld, pszNew].map(subjectOf);
  const [oldName, newName] = [basename(from), pszNew.replace(/^[^]*[\\/:]/, '')];
  const isRespelt =
    newName.toLowerCase() === oldName.toLowerCase() &&
    dirname(from) === dirname(to) &&
    files.status(to)?.identity === statusOf(from).identity;
  if ((files.exists(to) && !isRespelt) || shieldsHome(from)) refuse(os2.ERROR_ACCESS_DENIED);
  files.rename(from, isRespelt ? join(dirname(from), newName) : to);
  return os2.NO_ERROR;
}

/** Drives count from 1 for A:. The map has bit 0 for A:. */
export function DosQueryCurrentDisk(pdisknum: Ref<number>, plogical: Ref<number>): APIRET {
  pdisknum.value = currentLocation().drive.charCodeAt(0) - A + 1;
  return giving(
    plogical,
    driveLetters().reduce((map, letter) => map | (1 << (letter.charCodeAt(0) - A)), 0),
  );
}

/** Makes a drive the current one. Drives count from 1 for A:. */
export function DosSetDefaultDisk(disknum: number): APIRET {
  setCurrentDrive(letterOf(disknum));
  return os2.NO_ERROR;
}

/** The folder, without its drive and its first backslash. Drive 0 is the current one. */
export function DosQueryCurrentDir(
  disknum: number,
  pBuf: Nullable<Ref<string>>,
  pcbBuf: Ref<number>,
): APIRET {
  const path = currentLocation(disknum ? letterOf(disknum) : undefined).parts.join('\\');
  if (pBuf && pcbBuf.value > path.length) return giving(pBuf, path);
  pcbBuf.value = path.length + 1;
  return os2.ERROR_BUFFER_OVERFLOW;
}

/** Sets the current folder of the drive that the name is on. The current drive stays. */
export function DosSetCurrentDir(pszDir: string): APIRET {
  const location = locate(pszDir);
  if (program.files.status(hostPathAt(location))?.kind !== 'folder')
    refuse(os2.ERROR_PATH_NOT_FOUND);
  setCurrentFolder(location);
  return os2.NO_ERROR;
}
