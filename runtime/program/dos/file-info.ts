// What is known of files, and searching for them.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { StructClass } from '../../common/abi/struct';
import { placeOf, structView, textRef } from '../../common/abi/struct-view';
import { FILEFINDBUF3, FILEFINDBUF4, FILESTATUS3, FILESTATUS4 } from '../../common/abi/structs';
import type { APIRET, HFILE, MPARAM, Ref } from '../../common/abi/types';
import type { HostPath } from '../../common/base/paths';
import { clamp } from '../../common/raster/rect';
import { giving, pointee, putStructs } from '../core/convert';
import { perProgram, program } from '../core/program';
import {
  entriesAt,
  fitsPattern,
  hostPathAt,
  hostPathOf,
  locate,
  pathText,
  statusOf,
} from '../files/drives';
import { withDiskFile } from '../files/file-handles';
import type { FileStatus } from '../files/host-files';

/** The size of a list of no extended attributes. */
const NO_ATTRIBUTES = 4;

/** A port gives the struct itself. An executable gives memory, whose meaning the level decides. */
export function structAt<T extends object>(pointer: unknown, type: StructClass<T>, offset = 0): T {
  const place = placeOf(pointer);
  return place
    ? structView(type, place.space, place.address + offset)
    : pointee<T>(pointer as MPARAM);
}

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

function statusFrom(status: FileStatus, name = ''): FILESTATUS3 {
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

function giveStatus(status: FileStatus, level: number, target: unknown): APIRET {
  if (level === os2.FIL_STANDARD) Object.assign(structAt(target, FILESTATUS3), statusFrom(status));
  else if (level === os2.FIL_QUERYEASIZE)
    Object.assign(structAt(target, FILESTATUS4), statusFrom(status), { cbList: NO_ATTRIBUTES });
  else
    refuse(
      level === os2.FIL_QUERYEASFROMLIST ? os2.ERROR_EAS_NOT_SUPPORTED : os2.ERROR_INVALID_LEVEL,
    );
  return os2.NO_ERROR;
}

export const DosQueryFileInfo = (
  hf: HFILE,
  ulInfoLevel: number,
  pInfo: FILESTATUS3,
  _cbInfoBuf: number,
): APIRET =>
  withDiskFile(hf, ({ descriptor }) => giveStatus(statusOf(descriptor), ulInfoLevel, pInfo));

/** Fills a FILESTATUS3 or FILESTATUS4, or with FIL_QUERYFULLNAME a text buffer. */
export function DosQueryPathInfo(
  pszPathName: string,
  ulInfoLevel: number,
  pInfoBuf: FILESTATUS3 | Ref<string>,
  cbInfoBuf: number,
): APIRET {
  if (ulInfoLevel !== os2.FIL_QUERYFULLNAME)
    return giveStatus(statusOf(hostPathOf(pszPathName)), ulInfoLevel, pInfoBuf);
  const path = pathText(locate(pszPathName, true));
  if (path.length >= cbInfoBuf) refuse(os2.ERROR_BUFFER_OVERFLOW);
  return giving(textBufferAt(pInfoBuf), path);
}

export function textBufferAt(pointer: unknown): Ref<string> {
  const place = placeOf(pointer);
  return place ? textRef(place.space, place.address) : pointee(pointer as MPARAM);
}

function setStatus(file: HostPath | number, level: number, given: unknown): APIRET {
  if (level !== os2.FIL_STANDARD) refuse(os2.ERROR_EAS_NOT_SUPPORTED);
  const { fdateLastAccess, ftimeLastAccess, fdateLastWrite, ftimeLastWrite } = structAt(
    given,
    FILESTATUS3,
  );
  const { accessed, written } = statusOf(file);
  const times = {
    accessed: fdateLastAccess ? unpackMoment(fdateLastAccess, ftimeLastAccess) : accessed,
    written: fdateLastWrite ? unpackMoment(fdateLastWrite, ftimeLastWrite) : written,
  };
  program.files.change(file, { times });
  return os2.NO_ERROR;
}

/** @partial It sets the times of access and writing only. */
export function DosSetFileInfo(
  hf: HFILE,
  ulInfoLevel: number,
  pInfoBuf: FILESTATUS3,
  _cbInfoBuf: number,
): APIRET {
  return withDiskFile(hf, ({ descriptor }) => setStatus(descriptor, ulInfoLevel, pInfoBuf));
}

/** @partial It sets the times of access and writing only. */
export function DosSetPathInfo(
  pszPathName: string,
  ulInfoLevel: number,
  pInfoBuf: FILESTATUS3,
  _cbInfoBuf: number,
  _flOptions: number,
): APIRET {
  return setStatus(hostPathOf(pszPathName), ulInfoLevel, pInfoBuf);
}

/** The drives keep no extended attributes, so the count is always 0. */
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

const searches = perProgram(() => new Map<number, { left: FILEFINDBUF3[]; level: number }>());
const MAX_SEARCHES = 1024;
const OPTIONAL = os2.FILE_HIDDEN | os2.FILE_SYSTEM | os2.FILE_DIRECTORY;

/** Starts a search. The buffer is a FILEFINDBUF3, or an array that gets up to `pcFileNames` of them. */
export function DosFindFirst(
  pszFileSpec: string,
  phdir: Ref<number>,
  flAttribute: number,
  pfindbuf: FILEFINDBUF3 | FILEFINDBUF3[],
  cbBuf: number,
  pcFileNames: Ref<number>,
  ulInfoLevel: number,
): APIRET {
  if (ulInfoLevel !== os2.FIL_STANDARD && ulInfoLevel !== os2.FIL_QUERYEASIZE)
    refuse(os2.ERROR_INVALID_LEVEL);
  const { drive, parts } = locate(pszFileSpec, true);
  const folder = { drive, parts: parts.slice(0, -1) };
  const dots = folder.parts.length
    ? ['.', '..'].map((name) => ({ name, status: statusOf(hostPathAt(folder)) }))
    : [];
  const required = (flAttribute >> 8) & 0xff;
  const left = [...dots, ...entriesAt(folder)]
    .filter(({ name }) => fitsPattern(name, parts.at(-1) ?? ''))
    .map(
      ({ name, status }) =>
        new FILEFINDBUF3({ ...statusFrom(status, name), achName: name, cchName: name.length }),
    )
    .filter(
      ({ attrFile }) =>
        !(attrFile & OPTIONAL & ~flAttribute & ~required) && (attrFile & required) === required,
    );
  let handle = phdir.value >>> 0;
  if (handle === os2.HDIR_CREATE >>> 0) for (handle = 2; searches().has(handle);) handle++;
  if (searches().size >= MAX_SEARCHES) refuse(os2.ERROR_NO_MORE_SEARCH_HANDLES);
  if (!left.length) return giving(pcFileNames, 0) || os2.ERROR_NO_MORE_FILES;
  searches().set((phdir.value = handle), { left, level: ulInfoLevel });
  return DosFindNext(handle, pfindbuf, cbBuf, pcFileNames);
}

/** In an executable's buffer each entry is only as long as its name needs. */
function packEntries(
  entries: FILEFINDBUF3[],
  level: number,
  buffer: unknown,
  size: number,
): number {
  const type: StructClass<FILEFINDBUF3> = level === os2.FIL_STANDARD ? FILEFINDBUF3 : FILEFINDBUF4;
  const nameAt = type.layout.fields[type.layout.fields.length - 1].offset;
  let [offset, count] = [0, 0];
  let previous: FILEFINDBUF3 | undefined;
  for (const entry of entries) {
    const length = nameAt + entry.cchName + 1;
    if (offset + length > size) break;
    if (previous) previous.oNextEntryOffset = (nameAt + previous.cchName + 4) & ~3;
    previous = Object.assign(
      structAt(buffer, type, offset),
      entry,
      type === FILEFINDBUF3 ? {} : { cbList: NO_ATTRIBUTES },
    );
    [offset, count] = [offset + ((length + 3) & ~3), count + 1];
  }
  return count || refuse(os2.ERROR_BUFFER_OVERFLOW);
}

export function DosFindNext(
  hDir: number,
  pfindbuf: FILEFINDBUF3 | FILEFINDBUF3[],
  cbfindbuf: number,
  pcFilenames: Ref<number>,
): APIRET {
  const { left, level } = searches().get(hDir) ?? refuse(os2.ERROR_INVALID_HANDLE);
  const wanted = left.slice(
    0,
    placeOf(pfindbuf) || Array.isArray(pfindbuf) ? Math.max(pcFilenames.value, 1) : 1,
  );
  if (!wanted.length) return giving(pcFilenames, 0) || os2.ERROR_NO_MORE_FILES;
  if (!placeOf(pfindbuf)) putStructs(pfindbuf, FILEFINDBUF3, wanted);
  return giving(
    pcFilenames,
    left.splice(
      0,
      placeOf(pfindbuf) ? packEntries(wanted, level, pfindbuf, cbfindbuf) : wanted.length,
    ).length,
  );
}

export const DosFindClose = (hDir: number): APIRET =>
  searches().delete(hDir) ? os2.NO_ERROR : os2.ERROR_INVALID_HANDLE;
