// Drives, folders, and files by name.

import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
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
  onHost,
  pathText,
  setCurrentDrive,
  setCurrentFolder,
  shieldsHome,
} from '../files/drives';

const A = 'A'.charCodeAt(0);
const letterOf = (number: number) => String.fromCharCode(A + number - 1);

/** Does something with a host path. A drive's root is never the subject. */
function withPath(name: Os2Path, work: (path: HostPath) => unknown): APIRET {
  if (!program.isTrusted && !locate(name).parts.length) refuse(os2.ERROR_ACCESS_DENIED);
  const path = hostPathOf(name);
  onHost(() => work(path));
  return os2.NO_ERROR;
}

export const DosDelete = (pszFile: string): APIRET => withPath(pszFile, unlinkSync);
export const DosForceDelete = DosDelete;
export const DosCreateDir = (pszDirName: string, _peaop2: unknown): APIRET =>
  withPath(pszDirName, (path) => mkdirSync(path));
export const DosDeleteDir = (pszDir: string): APIRET => withPath(pszDir, (path) => rmdirSync(path));

/** The new name must not exist yet. */
export function DosMove(pszOld: string, pszNew: string): APIRET {
  return withPath(pszOld, (from) =>
    withPath(pszNew, (to) =>
      existsSync(to) || shieldsHome(from) ? refuse(os2.ERROR_ACCESS_DENIED) : renameSync(from, to),
    ),
  );
}

/** @partial It copies files, not folders. */
export function DosCopy(pszOld: string, pszNew: string, option: number): APIRET {
  return withPath(pszOld, (from) => {
    const isInto = statSync(hostPathOf(pszNew), { throwIfNoEntry: false })?.isDirectory();
    const to = hostPathOf(isInto ? `${pszNew}/${basename(from)}` : pszNew);
    if (existsSync(to) && (to === from || !(option & (os2.DCPY_EXISTING | os2.DCPY_APPEND))))
      refuse(os2.ERROR_ACCESS_DENIED);
    if (option & os2.DCPY_APPEND) writeFileSync(to, readFileSync(from), { flag: 'a' });
    else copyFileSync(from, to);
  });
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
  if (!onHost(() => statSync(hostPathAt(location), { throwIfNoEntry: false }))?.isDirectory())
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
    paths.find((path) => attemptOnDrives(() => existsSync(hostPathOf(path)))) ??
    refuse(os2.ERROR_FILE_NOT_FOUND);
  return pathText(locate(found)).length < cbBuf
    ? giving(pBuf, pathText(locate(found)))
    : os2.ERROR_BUFFER_OVERFLOW;
}
