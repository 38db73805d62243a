// Drives, folders, and files by name.

import { basename } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import { type APIRET, type Nullable, type Ref, ref } from '../../common/abi/types';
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
  pathText,
  setCurrentDrive,
  setCurrentFolder,
  shieldsHome,
} from '../files/drives';

const A = 'A'.charCodeAt(0);
const letterOf = (number: number) => String.fromCharCode(A + number - 1);

/** The host's path of what is to be made, moved or removed, which is never a drive's root. */
function subjectOf(name: Os2Path): HostPath {
  if (!program.isTrusted && !locate(name).parts.length) refuse(os2.ERROR_ACCESS_DENIED);
  return hostPathOf(name);
}

export function DosDelete(pszFile: string): APIRET {
  program.files.remove(subjectOf(pszFile), 'file');
  return os2.NO_ERROR;
}

export const DosForceDelete = DosDelete;

export function DosCreateDir(pszDirName: string, _peaop2: unknown): APIRET {
  program.files.makeFolder(subjectOf(pszDirName));
  return os2.NO_ERROR;
}

export function DosDeleteDir(pszDir: string): APIRET {
  program.files.remove(subjectOf(pszDir), 'folder');
  return os2.NO_ERROR;
}

/** The new name must not exist yet. */
export function DosMove(pszOld: string, pszNew: string): APIRET {
  const [from, to] = [pszOld, pszNew].map(subjectOf);
  if (program.files.exists(to) || shieldsHome(from)) refuse(os2.ERROR_ACCESS_DENIED);
  program.files.rename(from, to);
  return os2.NO_ERROR;
}

/** @partial It copies files, not folders. */
export function DosCopy(pszOld: string, pszNew: string, option: number): APIRET {
  const { files } = program;
  const from = subjectOf(pszOld);
  const isInto = files.status(hostPathOf(pszNew))?.kind === 'folder';
  const to = hostPathOf(isInto ? `${pszNew}/${basename(from)}` : pszNew);
  if (files.exists(to) && (to === from || !(option & (os2.DCPY_EXISTING | os2.DCPY_APPEND))))
    refuse(os2.ERROR_ACCESS_DENIED);
  if (option & os2.DCPY_APPEND) files.writeFile(to, files.readFile(from, Infinity), 'append');
  else files.copy(from, to, 'replace');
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

export const DosSetDefaultDisk = (disknum: number): APIRET =>
  setCurrentDrive(letterOf(disknum)) ?? os2.NO_ERROR;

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

export function DosSetCurrentDir(pszDir: string): APIRET {
  const location = locate(pszDir);
  if (program.files.status(hostPathAt(location))?.kind !== 'folder')
    refuse(os2.ERROR_PATH_NOT_FOUND);
  return setCurrentFolder(location) ?? os2.NO_ERROR;
}

/** The environment is the same for all programs. Nothing of the host's is in it. */
export const ENVIRONMENT: Record<string, string | undefined> = {
  PATH: 'D:\\;C:\\',
  DPATH: 'D:\\',
  HELP: 'D:\\',
  TMP: 'C:\\',
  TEMP: 'C:\\',
  MMBASE: 'C:\\',
};

export const DosScanEnv = (pszName: string, ppszValue: Ref<string>): APIRET =>
  giving(
    ppszValue,
    (Object.hasOwn(ENVIRONMENT, pszName) && ENVIRONMENT[pszName]) ||
      refuse(os2.ERROR_ENVVAR_NOT_FOUND),
  );

export function DosSearchPath(
  flag: number,
  pszPathOrName: string,
  pszFilename: string,
  pBuf: Ref<string>,
  cbBuf: number,
): APIRET {
  const list = ref(pszPathOrName);
  if (flag & os2.SEARCH_ENVIRONMENT) DosScanEnv(pszPathOrName, list);
  const paths = [...(flag & os2.SEARCH_CUR_DIRECTORY ? ['.'] : []), ...list.value.split(';')].map(
    (folder) => `${folder}\\${pszFilename}`,
  );
  const found =
    paths.find((path) => attemptOnDrives(() => program.files.exists(hostPathOf(path)))) ??
    refuse(os2.ERROR_FILE_NOT_FOUND);
  return pathText(locate(found)).length < cbBuf
    ? giving(pBuf, pathText(locate(found)))
    : os2.ERROR_BUFFER_OVERFLOW;
}
