// Searching a folder for files.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { StructClass } from '../../common/abi/struct';
import { placeOf } from '../../common/abi/struct-view';
import { FILEFINDBUF3, FILEFINDBUF4 } from '../../common/abi/structs';
import type { APIRET, Ref } from '../../common/abi/types';
import { giving, putStructs } from '../core/convert';
import { perProgram } from '../core/program';
import { entriesAt, fitsPattern, hostPathAt, locate, statusOf } from '../files/drives';
import { structAt } from './buffers';
import { NO_ATTRIBUTES, statusFrom } from './file-info';

const searches = perProgram(() => new Map<number, { left: FILEFINDBUF3[]; level: number }>());
const MAX_SEARCHES = 1024;
const OPTIONAL = os2.FILE_HIDDEN | os2.FILE_SYSTEM | os2.FILE_DIRECTORY;

function noMoreFiles(count: Ref<number>): APIRET {
  count.value = 0;
  return os2.ERROR_NO_MORE_FILES;
}

/**
 * Starts a search. The buffer is a FILEFINDBUF3 or FILEFINDBUF4, or an array that gets up to `pcFileNames` of them.
 * @partial It knows the levels FIL_STANDARD and FIL_QUERYEASIZE only.
 */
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
  if (!searches().has(handle) && searches().size >= MAX_SEARCHES)
    refuse(os2.ERROR_NO_MORE_SEARCH_HANDLES);
  if (!left.length) return noMoreFiles(pcFileNames);
  phdir.value = handle;
  searches().set(handle, { left, level: ulInfoLevel });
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

/** Gives the next files of a search, in the form that DosFindFirst was asked for. */
export function DosFindNext(
  hDir: number,
  pfindbuf: FILEFINDBUF3 | FILEFINDBUF3[],
  cbfindbuf: number,
  pcFilenames: Ref<number>,
): APIRET {
  const { left, level } = searches().get(hDir) ?? refuse(os2.ERROR_INVALID_HANDLE);
  const isMemory = placeOf(pfindbuf) !== undefined;
  const room = isMemory || Array.isArray(pfindbuf) ? Math.max(pcFilenames.value, 1) : 1;
  const wanted = left.slice(0, room);
  if (!wanted.length) return noMoreFiles(pcFilenames);
  let count = wanted.length;
  if (isMemory) count = packEntries(wanted, level, pfindbuf, cbfindbuf);
  else if (level === os2.FIL_STANDARD) putStructs(pfindbuf, FILEFINDBUF3, wanted);
  else
    putStructs(
      pfindbuf,
      FILEFINDBUF4,
      wanted.map((each) => new FILEFINDBUF4({ ...each, cbList: NO_ATTRIBUTES })),
    );
  left.splice(0, count);
  return giving(pcFilenames, count);
}

/** Ends a search, and frees its handle. */
export const DosFindClose = (hDir: number): APIRET =>
  searches().delete(hDir) ? os2.NO_ERROR : os2.ERROR_INVALID_HANDLE;
