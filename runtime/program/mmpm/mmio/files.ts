// Opening, reading and writing through mmio.

import * as os2 from '../../../common/abi/constants';
import type { HMMIO, MMEXTENDINFO, MMIOINFO } from '../../../common/abi/structs';
import type { MPARAM, Nullable, Ref } from '../../../common/abi/types';
import { FormatError } from '../../../common/base/format-error';
import { codeOf, demand, refuse } from '../core/errors';
import { formatFor, formatOf } from './formats';
import { SEEK_END } from './names';
import { onFile, type OpenFile, openFiles, requireWritable, WRITING } from './open-file';
import { openThrough, partOf, procedureFor } from './procedures';
import { deleteSource, readSource } from './source';
import { ByteStream } from './stream';

const MAX_OPEN = 256;
/** No more files are opened while this much is in memory. */
const MAX_HELD_BYTES = 512 << 20;
/** What mmioOpen returns for MMIO_DELETE, which opens nothing. */
const DELETED = 1;
const STORAGE = [os2.FOURCC_DOS, os2.FOURCC_MEM, os2.FOURCC_BND];

function openBuiltIn(file: OpenFile, info?: MMIOINFO): void {
  const { name, flags } = file;
  const asked = info?.fccIOProc ?? 0;
  demand(!asked || formatFor(asked) || STORAGE.includes(asked), os2.MMIOERR_MEDIA_NOT_FOUND);
  const { stream, store } = readSource(name, info, flags);
  file.stream = stream;
  if (flags & WRITING && store) file.save = () => store(file.stream.contents());
  const isIdentified = !asked && !(flags & os2.MMIO_NOIDENTIFY);
  try {
    (isIdentified ? formatOf(stream.contents()) : formatFor(asked))?.open(file);
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    demand(isIdentified, os2.MMIOERR_INVALID_FILE);
  }
  if (flags & os2.MMIO_APPEND) file.stream.seek(0, SEEK_END);
}

/**
 * Opens a file, an element `file+element`, or with FOURCC_MEM a buffer. A WAV file reads as its
 * samples, unless MMIO_NOIDENTIFY or FOURCC_DOS is given. 0 on failure, with the code in
 * `ulErrorRet`.
 * @partial Elements are read-only, sharing modes are not enforced, data is not translated, and
 * neither a file handle in `aulInfo` nor MMIO_VERTBAR is understood.
 */
export function mmioOpen(
  pszFileName: Nullable<string>,
  pmmioinfo: Nullable<MMIOINFO>,
  ulOpenFlags: number,
): HMMIO {
  const [name, info] = [pszFileName || '', pmmioinfo || undefined];
  const flags =
    ulOpenFlags & os2.MMIO_CREATE && !(ulOpenFlags & WRITING)
      ? ulOpenFlags | os2.MMIO_READWRITE
      : ulOpenFlags;
  const file: OpenFile = { name, flags, stream: new ByteStream(new Uint8Array()), lastError: 0 };
  let hmmio = 0;
  const code = codeOf(() => {
    if (flags & os2.MMIO_DELETE) return deleteSource(name);
    demand(openFiles.entries().length < MAX_OPEN, os2.ERROR_TOO_MANY_OPEN_FILES);
    const held = openFiles
      .entries()
      .reduce((sum, [, { send, stream }]) => sum + (send ? 0 : stream.contents().length), 0);
    demand(held <= MAX_HELD_BYTES, os2.MMIOERR_OUTOFMEMORY);
    hmmio = openFiles.add(file);
    const procedure = info && procedureFor(info);
    if (procedure) openThrough(procedure, file, hmmio, info);
    else openBuiltIn(file, info);
  }, os2.MMIOERR_INVALID_PARAMETER);
  if (info) info.ulErrorRet = code;
  if (code && hmmio) openFiles.remove(hmmio);
  return code ? 0 : hmmio || DELETED;
}

/** What was written reaches the drive now, or with mmioFlush. */
export function mmioClose(hmmio: HMMIO, _usFlags: number): number {
  return onFile(hmmio, (file) => {
    openFiles.remove(hmmio);
    file.stream.close?.();
    file.save?.();
  });
}

export function mmioFlush(hmmio: HMMIO, _usFlags: number): number {
  return onFile(hmmio, (file) => file.save?.());
}

function bufferOf(buffer: Uint8Array, size: number): Uint8Array {
  demand(buffer instanceof Uint8Array, os2.MMIOERR_INVALID_PARAMETER);
  demand(size >= 0 && size <= buffer.length, os2.MMIOERR_INVALID_BUFFER_LENGTH);
  return partOf(buffer, size);
}

/** Returns how many bytes it has read, 0 at the end, or -1. */
export function mmioRead(hmmio: HMMIO, pchBuffer: Uint8Array, cBytes: number): number {
  const read = ({ flags, stream }: OpenFile) => {
    demand(!(flags & os2.MMIO_WRITE) || flags & os2.MMIO_READ, os2.MMIOERR_WRITE_ONLY_FILE);
    return stream.read(bufferOf(pchBuffer, cBytes));
  };
  return onFile(hmmio, read, -1);
}

/** Returns how many bytes it has written, or -1. */
export function mmioWrite(hmmio: HMMIO, pchBuffer: Uint8Array, cBytes: number): number {
  const write = (file: OpenFile) => {
    requireWritable(file);
    return file.stream.write(bufferOf(pchBuffer, cBytes));
  };
  return onFile(hmmio, write, -1);
}

/** Returns the new position, or -1. `lOrigin` is SEEK_SET, SEEK_CUR or SEEK_END. */
export function mmioSeek(hmmio: HMMIO, lOffset: number, lOrigin: number): number {
  return onFile(hmmio, ({ stream }) => stream.seek(lOffset, lOrigin), -1);
}

/** Why the last call on the file failed. */
export function mmioGetLastError(hmmio: HMMIO): number {
  return openFiles.find(hmmio)?.lastError ?? os2.MMIOERR_INVALID_HANDLE;
}

const headersOf = ({ headers }: OpenFile) => headers ?? refuse(os2.MMIOERR_UNSUPPORTED_FUNCTION);

export function mmioQueryHeaderLength(
  hmmio: HMMIO,
  plHeaderLength: Ref<number>,
  _ulReserved: number,
  _ulFlags: number,
): number {
  return onFile(hmmio, (file) => void (plHeaderLength.value = headersOf(file).length()));
}

/**
 * Fills an MMAUDIOHEADER; or for a movie an MMMOVIEHEADER, or the header of the track that mmioSet
 * has chosen.
 * @partial A movie's header has no list of tracks, and a video's no bitmap header.
 */
export function mmioGetHeader(
  hmmio: HMMIO,
  pHeader: object,
  lHeaderLength: number,
  plBytesRead: Nullable<Ref<number>>,
  _ulReserved: number,
  _ulFlags: number,
): number {
  return onFile(hmmio, (file) => {
    demand(typeof pHeader === 'object', os2.MMIOERR_INVALID_PARAMETER);
    const size = headersOf(file).get(pHeader, lHeaderLength);
    if (plBytesRead) plBytesRead.value = size;
  });
}

/** Sets the format of a WAV file from an MMAUDIOHEADER. */
export function mmioSetHeader(
  hmmio: HMMIO,
  pHeader: object,
  lHeaderLength: number,
  plBytesWritten: Nullable<Ref<number>>,
  _ulReserved: number,
  _ulFlags: number,
): number {
  return onFile(hmmio, (file) => {
    demand(typeof pHeader === 'object', os2.MMIOERR_INVALID_PARAMETER);
    requireWritable(file);
    const size =
      headersOf(file).set?.(pHeader, lHeaderLength) ?? refuse(os2.MMIOERR_UNSUPPORTED_FUNCTION);
    if (plBytesWritten) plBytesWritten.value = size;
  });
}

/**
 * Chooses a movie's track for mmioGetHeader; MMIO_RESETTRACKS is the movie itself.
 * @partial Only MMIO_SET_EXTENDEDINFO with MMIO_TRACK. mmioRead does not follow the track.
 */
export function mmioSet(hmmio: HMMIO, pUserExtendmminfo: MMEXTENDINFO, ulFlags: number): number {
  return onFile(hmmio, (file) => {
    const { setTrack } = headersOf(file);
    const isTrack =
      ulFlags === os2.MMIO_SET_EXTENDEDINFO && pUserExtendmminfo.ulFlags === os2.MMIO_TRACK;
    demand(setTrack && isTrack, os2.MMIOERR_UNSUPPORTED_FUNCTION);
    setTrack(pUserExtendmminfo.ulTrackID);
  });
}

/**
 * Sends a message to the file's I/O procedure, and returns its answer.
 * @partial The built-in procedures answer MMIOERR_UNSUPPORTED_MESSAGE.
 */
export function mmioSendMessage(
  hmmio: HMMIO,
  usMsg: number,
  lParam1: MPARAM,
  lParam2: MPARAM,
): number {
  return onFile(
    hmmio,
    ({ send }) => send?.(usMsg, lParam1, lParam2) ?? os2.MMIOERR_UNSUPPORTED_MESSAGE | 0,
    -1,
  );
}
