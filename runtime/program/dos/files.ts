// Opening, reading and writing files. Buffers are Uint8Arrays.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import { placeOf } from '../../common/abi/struct-view';
import { type APIRET, type HFILE, type Ref, ref } from '../../common/abi/types';
import { MAX_FILE_HANDLES } from '../../common/state/limits';
import { giving } from '../core/convert';
import { call } from '../core/link';
import { program, thread } from '../core/program';
import { hostPathOf, statusOf } from '../files/drives';
import { ifDiskFile, withDiskFile } from '../files/file-handles';

/** The bits of DosOpen's flags for a file that exists, and those of its mode for the access. */
const IF_EXISTS = 0xf;
const ACCESS = 7;
/** For DosDupHandle any free handle, and for DosResetBuffer all that are open. */
const NO_HANDLE = 0xffffffff;

/** Creates the file if the flags say so, and returns what DosOpen is to report. */
function openOnDisk(name: string, flags: number, access: number): [HFILE, action: number] {
  const path = hostPathOf(name);
  const found = program.files.status(path);
  const replaces = found && (flags & IF_EXISTS) === os2.OPEN_ACTION_REPLACE_IF_EXISTS;
  const writes = access !== os2.OPEN_ACCESS_READONLY;
  if (found?.kind === 'folder') refuse(os2.ERROR_ACCESS_DENIED);
  if (!(flags & (found ? IF_EXISTS : os2.OPEN_ACTION_CREATE_IF_NEW))) refuse(os2.ERROR_OPEN_FAILED);
  if (writes ? found?.isReadOnly : replaces) refuse(os2.ERROR_ACCESS_DENIED);
  if (!found) program.files.writeFile(path, new Uint8Array(), 'append');
  const opened = call('openFile', path, (found ?? statusOf(path)).identity, access);
  if ('error' in opened) refuse(opened.error);
  if (!found) return [opened.handle, os2.FILE_CREATED];
  return [opened.handle, replaces ? os2.FILE_TRUNCATED : os2.FILE_EXISTED];
}

function open(name: string, flags: number, access: number): [HFILE, action: number] {
  if (/^[\\/]PIPE[\\/]/i.test(name)) return [call('openPipe', name, access), os2.FILE_EXISTED];
  if (/^NUL:?$/i.test(name)) return [call('openDevice', 'null', access), os2.FILE_EXISTED];
  if (/^CON:?$/i.test(name)) return [call('openDevice', 'stdout', access), os2.FILE_EXISTED];
  return openOnDisk(name, flags, access);
}

/** Gives a file that has been created or replaced its size and attributes, or else closes it. */
function startAfresh(handle: HFILE, replaces: boolean, size: number, attributes: number): void {
  try {
    withDiskFile(handle, ({ descriptor }) => {
      // A device of the host, which a port may name, has neither.
      if (statusOf(descriptor).kind !== 'file') return;
      if (replaces) program.files.change(descriptor, { size: 0 });
      if (size) program.files.change(descriptor, { size });
      if (attributes & os2.FILE_READONLY) program.files.change(descriptor, { isReadOnly: true });
    });
  } catch (error) {
    call('closeHandle', handle);
    throw error;
  }
}

/**
 * Opens or creates a file, a named pipe, `NUL` or `CON`.
 * @partial Sharing modes, the OPEN_FLAGS_ bits, extended attributes and all attributes but FILE_READONLY are ignored.
 */
export function DosOpen(
  pszFileName: string,
  pHf: Ref<HFILE>,
  pulAction: Ref<number>,
  cbFile: number,
  ulAttribute: number,
  fsOpenFlags: number,
  fsOpenMode: number,
  _peaop2: unknown,
): APIRET {
  const access = fsOpenMode & ACCESS;
  if (access > os2.OPEN_ACCESS_READWRITE) refuse(os2.ERROR_INVALID_ACCESS);
  const [handle, action] = open(pszFileName, fsOpenFlags, access);
  const size = access === os2.OPEN_ACCESS_READONLY ? 0 : cbFile;
  if (action !== os2.FILE_EXISTED)
    startAfresh(handle, action === os2.FILE_TRUNCATED, size, ulAttribute);
  pHf.value = handle;
  return giving(pulAction, action);
}

/** The file itself is closed with the last handle that stands for it. */
export function DosClose(hFile: HFILE): APIRET {
  call('closeHandle', hFile);
  return os2.NO_ERROR;
}

function firstBytes(buffer: unknown, count: number, isWritten: boolean): Uint8Array {
  if (!count) return new Uint8Array();
  if (!(buffer instanceof Uint8Array)) refuse(os2.ERROR_INVALID_PARAMETER);
  const place = placeOf(buffer);
  const bytes = buffer.subarray(0, count);
  place?.space.check(place.address, bytes.length, isWritten);
  return place || bytes.length === count ? bytes : refuse(os2.ERROR_INVALID_PARAMETER);
}

/** A device, such as the standard input, is always at its end. A pipe may make the thread wait. */
export function DosRead(
  hFile: HFILE,
  pBuffer: Uint8Array,
  cbRead: number,
  pcbActual: Ref<number>,
): APIRET {
  const buffer = firstBytes(pBuffer, cbRead, true);
  // It goes round again if another thread has just made the handle a disk file's.
  for (;;) {
    const count = ifDiskFile(hFile, (file) => file.read(buffer));
    if (count !== undefined) return giving(pcbActual, count);
    const taken = call('readHandle', hFile, buffer.length);
    if (!taken) continue;
    buffer.set(taken.bytes);
    pcbActual.value = taken.bytes.length;
    return taken.isCut ? os2.ERROR_MORE_DATA : os2.NO_ERROR;
  }
}

/** A full pipe makes the thread wait, or with NP_NOWAIT takes nothing. */
export function DosWrite(
  hFile: HFILE,
  pBuffer: Uint8Array,
  cbWrite: number,
  pcbActual: Ref<number>,
): APIRET {
  const bytes = firstBytes(pBuffer, cbWrite, false);
  // It goes round again if another thread has just made the handle a disk file's.
  for (;;) {
    const count =
      ifDiskFile(hFile, (file) => file.write(bytes)) ??
      call('writeHandle', hFile, new Uint8Array(bytes), thread.codepage);
    if (count !== null) return giving(pcbActual, count);
  }
}

/** Moves the position that a handle shares with its duplicates. */
export function DosSetFilePtr(
  hFile: HFILE,
  ib: number,
  method: number,
  ibActual: Ref<number>,
): APIRET {
  const position = withDiskFile(hFile, (file) => {
    if (method > os2.FILE_END) refuse(os2.ERROR_INVALID_FUNCTION);
    const origin = method === os2.FILE_END ? statusOf(file.descriptor).size : 0;
    return file.seek((from) => ib + (method === os2.FILE_CURRENT ? from : origin));
  });
  return giving(ibActual, position);
}

/** Cuts a file short, or lengthens it with zeros. The position stays. */
export function DosSetFileSize(hFile: HFILE, cbSize: number): APIRET {
  withDiskFile(hFile, ({ descriptor }) => program.files.change(descriptor, { size: cbSize }));
  return os2.NO_ERROR;
}

const flushIfOnDisk = (handle: HFILE) =>
  ifDiskFile(handle, ({ descriptor }) => program.files.flush(descriptor));

/** Writes a file out to the disk, or with 0xFFFFFFFF all files. For a pipe, waits until it is read. */
export function DosResetBuffer(hFile: HFILE): APIRET {
  if (hFile === NO_HANDLE) {
    for (let handle = 0; handle < MAX_FILE_HANDLES; handle++) flushIfOnDisk(handle);
  } else {
    flushIfOnDisk(hFile);
    call('drainHandle', hFile);
  }
  return os2.NO_ERROR;
}

/** Makes `pHfile` stand for the same file. With 0xFFFFFFFF in it, it gets the lowest free handle. */
export function DosDupHandle(hFile: HFILE, pHfile: Ref<HFILE>): APIRET {
  const target = pHfile.value >>> 0;
  return giving(pHfile, call('duplicateHandle', hFile, target === NO_HANDLE ? undefined : target));
}

/** A driver's attributes: bit 15 for a character device, 2 for the null device, 1 and 0 for the console. */
const DEVICE_ATTRIBUTES = { null: 0x8004, stdout: 0x8003, stderr: 0x8003 };

/** Gives a HANDTYPE_ value, and for a device its driver's attributes. */
export function DosQueryHType(hFile: HFILE, pType: Ref<number>, pAttr: Ref<number>): APIRET {
  const { type, device } = call('describeHandle', hFile);
  pType.value = type;
  return giving(pAttr, device ? DEVICE_ATTRIBUTES[device] : 0);
}

/** A program starts with 256 handles, never has fewer, and can have up to 1,024. */
export function DosSetMaxFH(cFH: number): APIRET {
  if (cFH > MAX_FILE_HANDLES) refuse(os2.ERROR_NOT_ENOUGH_MEMORY);
  call('resizeHandles', cFH, false);
  return os2.NO_ERROR;
}

/** Changes the number of handles as far as it can, from 256 to 1,024, and gives the new number. */
export const DosSetRelMaxFH = (pcbReqCount: Ref<number>, pcbCurMaxFH: Ref<number>): APIRET =>
  giving(pcbCurMaxFH, call('resizeHandles', pcbReqCount.value | 0, true));

/**
 * Writes a message to a file or device.
 * @partial It does not break long lines.
 */
export const DosPutMessage = (hfile: HFILE, cbMsg: number, pBuf: Uint8Array): APIRET =>
  DosWrite(hfile, pBuf, cbMsg, ref(0));
