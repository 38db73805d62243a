// What is known of a file.

import { basename } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import { sizeof, type StructClass } from '../../common/abi/struct';
import { placeOf } from '../../common/abi/struct-view';
import { FILESTATUS3, FILESTATUS4 } from '../../common/abi/structs';
import type { APIRET, HFILE, Ref } from '../../common/abi/types';
import type { HostPath } from '../../common/base/paths';
import { clamp } from '../../common/raster/rect';
import { giving } from '../core/convert';
import { program } from '../core/program';
import { hostPathOf, locate, pathText, statusOf } from '../files/drives';
import { withDiskFile } from '../files/file-handles';
import type { FileStatus } from '../files/host-files';
import { structAt, textBufferAt } from './buffers';

/** The size of a list of no extended attributes. */
export const NO_ATTRIBUTES = 4;

const packDate = (at: Date) =>
  (clamp(at.getFullYear() - 1980, 0, 127) << 9) | ((at.getMonth() + 1) << 5) | at.getDate();
const packTime = (at: Date) =>
  (at.getHours() << 11) | (at.getMinutes() << 5) | (at.getSeconds() >> 1);
const unpackMoment = (date: number, time: number) =>
  new Date(
    1980 + (date >> 9),
    ((date >> 5) & 15) - 1,
    date & 31,
    time >> 11,
    (time >> 5) & 63,
    2 * (time & 31),
  );

/** As on Unix, a name that begins with a dot is a hidden file's. */
export function statusFrom(status: FileStatus, name = ''): FILESTATUS3 {
  const { created, accessed, written } = status;
  const cbFile = status.kind === 'folder' ? 0 : Math.min(status.size, 0x7fffffff);
  const attrFile =
    (status.kind === 'folder' ? os2.FILE_DIRECTORY : os2.FILE_ARCHIVED) |
    (status.isReadOnly ? os2.FILE_READONLY : 0) |
    (/^\.[^.]/.test(name) ? os2.FILE_HIDDEN : 0);
  return {
    fdateCreation: packDate(created),
    ftimeCreation: packTime(created),
    fdateLastAccess: packDate(accessed),
    ftimeLastAccess: packTime(accessed),
    fdateLastWrite: packDate(written),
    ftimeLastWrite: packTime(written),
    cbFile,
    cbFileAlloc: Math.ceil(cbFile / 512) * 512,
    attrFile,
  };
}

function giveStatus(status: FILESTATUS3, level: number, target: unknown, size: number): APIRET {
  if (level === os2.FIL_QUERYEASFROMLIST) refuse(os2.ERROR_EAS_NOT_SUPPORTED);
  if (level !== os2.FIL_STANDARD && level !== os2.FIL_QUERYEASIZE) refuse(os2.ERROR_INVALID_LEVEL);
  const type: StructClass<FILESTATUS3> = level === os2.FIL_STANDARD ? FILESTATUS3 : FILESTATUS4;
  // A port's struct has room, whatever size comes with it.
  if (placeOf(target) && size < sizeof(type)) refuse(os2.ERROR_BUFFER_OVERFLOW);
  Object.assign(
    structAt(target, type),
    status,
    type === FILESTATUS3 ? {} : { cbList: NO_ATTRIBUTES },
  );
  return os2.NO_ERROR;
}

/**
 * Fills a FILESTATUS3 or FILESTATUS4 for an open file.
 * @partial There are no extended attributes, and no levels for large files.
 */
export function DosQueryFileInfo(
  hf: HFILE,
  ulInfoLevel: number,
  pInfo: FILESTATUS3,
  cbInfoBuf: number,
): APIRET {
  const status = withDiskFile(hf, ({ descriptor }) => statusOf(descriptor));
  return giveStatus(statusFrom(status), ulInfoLevel, pInfo, cbInfoBuf);
}

/**
 * Fills a FILESTATUS3 or FILESTATUS4, or with FIL_QUERYFULLNAME a text buffer.
 * @partial There are no extended attributes, and no levels for large files.
 */
export function DosQueryPathInfo(
  pszPathName: string,
  ulInfoLevel: number,
  pInfoBuf: FILESTATUS3 | Ref<string>,
  cbInfoBuf: number,
): APIRET {
  if (ulInfoLevel === os2.FIL_QUERYFULLNAME) {
    const name = pathText(locate(pszPathName, true));
    if (name.length >= cbInfoBuf) refuse(os2.ERROR_BUFFER_OVERFLOW);
    return giving(textBufferAt(pInfoBuf), name);
  }
  const path = hostPathOf(pszPathName);
  return giveStatus(statusFrom(statusOf(path), basename(path)), ulInfoLevel, pInfoBuf, cbInfoBuf);
}

/** A date of 0 leaves that time as it is. */
function setStatus(file: HostPath | number, level: number, buffer: unknown): APIRET {
  if (level === os2.FIL_QUERYEASIZE) refuse(os2.ERROR_EAS_NOT_SUPPORTED);
  if (level !== os2.FIL_STANDARD) refuse(os2.ERROR_INVALID_LEVEL);
  const { fdateLastAccess, ftimeLastAccess, fdateLastWrite, ftimeLastWrite, attrFile } = structAt(
    buffer,
    FILESTATUS3,
  );
  const old = statusOf(file);
  const times = {
    accessed: fdateLastAccess ? unpackMoment(fdateLastAccess, ftimeLastAccess) : old.accessed,
    written: fdateLastWrite ? unpackMoment(fdateLastWrite, ftimeLastWrite) : old.written,
  };
  const isReadOnly = (attrFile & os2.FILE_READONLY) !== 0;
  program.files.change(file, { times });
  if (old.kind === 'file' && isReadOnly !== old.isReadOnly)
    program.files.change(file, { isReadOnly });
  return os2.NO_ERROR;
}

/**
 * Sets an open file's times and attributes from a FILESTATUS3.
 * @partial It sets the times of access and writing, and FILE_READONLY. There are no extended attributes.
 */
export function DosSetFileInfo(
  hf: HFILE,
  ulInfoLevel: number,
  pInfoBuf: FILESTATUS3,
  _cbInfoBuf: number,
): APIRET {
  return withDiskFile(hf, ({ descriptor }) => setStatus(descriptor, ulInfoLevel, pInfoBuf));
}

/**
 * Sets the times and attributes of a file or folder from a FILESTATUS3.
 * @partial It sets the times of access and writing, and a file's FILE_READONLY. There are no extended attributes, and DSPI_WRTTHRU is ignored.
 */
export function DosSetPathInfo(
  pszPathName: string,
  ulInfoLevel: number,
  pInfoBuf: FILESTATUS3,
  _cbInfoBuf: number,
  _flOptions: number,
): APIRET {
  return setStatus(hostPathOf(pszPathName), ulInfoLevel, pInfoBuf);
}

/**
 * Lists a file's extended attributes.
 * @partial The drives keep none, so the count is always 0, and the file is not looked for.
 */
export function DosEnumAttribute(
  _ulRefType: number,
  _pvFile: unknown,
  _ulEntry: number,
  _pvBuf: unknown,
  _cbBuf: number,
  pulCount: Ref<number>,
  _ulInfoLevel: number,
): APIRET {
  return giving(pulCount, 0);
}
