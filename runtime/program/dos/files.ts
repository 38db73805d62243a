// Opening, reading and writing files. Buffers are Uint8Arrays.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import { placeOf } from '../../common/abi/struct-view';
import { type APIRET, type HFILE, type Ref, ref } from '../../common/abi/types';
import { giving } from '../core/convert';
import { call } from '../core/link';
import { program } from '../core/program';
import { hostPathOf, statusOf } from '../files/drives';
import {
  addFile,
  closeFile,
  deviceFile,
  DiskFile,
  diskFileOf,
  fileOf,
  MAX_FILES,
  type OpenFile,
} from '../files/file-handles';
import { PipeEnd } from './channels';

function openOnDisk(
  name: string,
  size: number,
  flags: number,
  mode: number,
): [file: OpenFile, action: number] {
  const path = hostPathOf(name);
  const found = program.files.status(path);
  const isReplacing = found && (flags & 0xf) === os2.OPEN_ACTION_REPLACE_IF_EXISTS;
  if (found?.kind === 'folder') refuse(os2.ERROR_ACCESS_DENIED);
  if (!(flags & (found ? 0xf : os2.OPEN_ACTION_CREATE_IF_NEW))) refuse(os2.ERROR_OPEN_FAILED);
  const access = mode & 7;
  if (access > os2.OPEN_ACCESS_READWRITE) refuse(os2.ERROR_INVALID_ACCESS);
  const writes = access !== os2.OPEN_ACCESS_READONLY;
  if (isReplacing && !writes) refuse(os2.ERROR_ACCESS_DENIED);
  if (isReplacing || !found) program.files.writeFile(path, new Uint8Array(), 'replace');
  const descriptor = program.files.open(path, access);
  if (size && (isReplacing || !found) && writes) program.files.change(descriptor, { size });
  return [
    new DiskFile(descriptor),
    !found ? os2.FILE_CREATED : isReplacing ? os2.FILE_TRUNCATED : os2.FILE_EXISTED,
  ];
}

/**
 * Opens or creates a file, a named pipe, `NUL` or `CON`.
 * @partial Sharing modes, attributes and extended attributes are ignored.
 */
export function DosOpen(
  pszFileName: string,
  pHf: Ref<HFILE>,
  pulAction: Ref<number>,
  cbFile: number,
  _ulAttribute: number,
  fsOpenFlags: number,
  fsOpenMode: number,
  _peaop2: unknown,
): APIRET {
  const special = /^[\\/]PIPE[\\/]/i.test(pszFileName)
    ? new PipeEnd(call('openPipe', pszFileName), 1, true)
    : /^(NUL|CON):?$/i.test(pszFileName) &&
      deviceFile(/^c/i.test(pszFileName) ? 'stdout' : undefined);
  const [file, action] = special
    ? [special, os2.FILE_EXISTED]
    : openOnDisk(pszFileName, cbFile, fsOpenFlags, fsOpenMode);
  pHf.value = addFile(file);
  return giving(pulAction, action);
}

export const DosClose = (hFile: HFILE): APIRET => closeFile(hFile) ?? os2.NO_ERROR;

function firstBytes(buffer: unknown, count: number, isWritten: boolean): Uint8Array {
  if (!count) return new Uint8Array();
  if (!(buffer instanceof Uint8Array)) refuse(os2.ERROR_INVALID_PARAMETER);
  const place = placeOf(buffer);
  const bytes = buffer.subarray(0, count);
  place?.space.check(place.address, bytes.length, isWritten);
  return place || bytes.length === count ? bytes : refuse(os2.ERROR_INVALID_PARAMETER);
}

export const DosRead = (
  hFile: HFILE,
  pBuffer: Uint8Array,
  cbRead: number,
  pcbActual: Ref<number>,
): APIRET => fileOf(hFile).read(firstBytes(pBuffer, cbRead, true), pcbActual);

export function DosWrite(
  hFile: HFILE,
  pBuffer: Uint8Array,
  cbWrite: number,
  pcbActual: Ref<number>,
): APIRET {
  const bytes = firstBytes(pBuffer, cbWrite, false);
  fileOf(hFile).write(bytes);
  return giving(pcbActual, bytes.length);
}

export function DosSetFilePtr(
  hFile: HFILE,
  ib: number,
  method: number,
  ibActual: Ref<number>,
): APIRET {
  const file = diskFileOf(hFile);
  const position =
    ib +
    ([0, file.position, statusOf(file.descriptor).size][method] ??
      refuse(os2.ERROR_INVALID_FUNCTION));
  if (position < 0) refuse(os2.ERROR_NEGATIVE_SEEK);
  return giving(ibActual, (file.position = position));
}

export const DosSetFileSize = (hFile: HFILE, cbSize: number): APIRET =>
  program.files.change(diskFileOf(hFile).descriptor, { size: cbSize }) ?? os2.NO_ERROR;

export function DosResetBuffer(hFile: HFILE): APIRET {
  const file = fileOf(hFile);
  if (file instanceof DiskFile) program.files.flush(file.descriptor);
  return os2.NO_ERROR;
}

/** With 0xFFFFFFFF in `pHfile`, the new handle is the lowest free one. */
export const DosDupHandle = (hFile: HFILE, pHfile: Ref<HFILE>): APIRET =>
  giving(
    pHfile,
    addFile(fileOf(hFile), pHfile.value >>> 0 === 0xffffffff ? undefined : pHfile.value),
  );

export function DosQueryHType(hFile: HFILE, pType: Ref<number>, pAttr: Ref<number>): APIRET {
  pType.value = fileOf(hFile).type;
  return giving(pAttr, 0);
}

/** A program may always have 256 handles, and no more. */
export const DosSetMaxFH = (cFH: number): APIRET =>
  cFH > MAX_FILES ? os2.ERROR_NOT_ENOUGH_MEMORY : os2.NO_ERROR;
export const DosSetRelMaxFH = (_pcbReqCount: Ref<number>, pcbCurMaxFH: Ref<number>): APIRET =>
  giving(pcbCurMaxFH, MAX_FILES);

export const DosPutMessage = (hfile: HFILE, cbMsg: number, pBuf: Uint8Array): APIRET =>
  DosWrite(hfile, pBuf, cbMsg, ref(0));
