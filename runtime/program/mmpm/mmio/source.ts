// Where an open file's bytes come from and go to: a drive, a compound file, or memory.

import * as os2 from '../../../common/abi/constants';
import { PmError } from '../../../common/abi/pm-error';
import type { FOURCC, MMIOINFO } from '../../../common/abi/structs';
import { MAX_MEDIA_BYTES } from '../../../common/formats/media/media';
import { program } from '../../core/program';
import { hostPathOf } from '../../files/drives';
import { demand, MmError, refuse } from '../core/errors';
import { readElement } from '../core/load';
import { WRITING } from './open-file';
import { ByteStream } from './stream';

const READ_ERRORS: Record<number, number | undefined> = {
  [os2.MCIERR_FILE_NOT_FOUND]: os2.ERROR_FILE_NOT_FOUND,
  [os2.MCIERR_FILE_ATTRIBUTE]: os2.MMIOERR_ACCESS_DENIED,
  [os2.MCIERR_OUT_OF_MEMORY]: os2.MMIOERR_OUTOFMEMORY,
};

export interface Source {
  storage: FOURCC;
  stream: ByteStream;
  store?(bytes: Uint8Array): void;
}

/** Like OS/2's, these functions hand on the file system's own codes. */
function onDrive<T>(name: string, work: (path: string) => T): T {
  demand(name && !name.includes('\0'), os2.MMIOERR_INVALID_FILENAME);
  try {
    return work(hostPathOf(name));
  } catch (error) {
    if (error instanceof PmError) refuse(error.result ?? os2.MMIOERR_INVALID_FILENAME);
    throw error;
  }
}

export const deleteSource = (name: string): void =>
  onDrive(name, (path) => program.files.remove(path, 'file'));

function inMemory({ pchBuffer, cchBuffer, aulInfo }: MMIOINFO, isNew: boolean): ByteStream {
  demand(
    cchBuffer >= 0 && cchBuffer <= (pchBuffer?.length ?? MAX_MEDIA_BYTES),
    os2.MMIOERR_INVALID_BUFFER_LENGTH,
  );
  const bytes = pchBuffer ?? new Uint8Array(cchBuffer);
  const mayGrow = !pchBuffer && aulInfo[0];
  return new ByteStream(
    bytes,
    isNew || !pchBuffer ? 0 : cchBuffer,
    mayGrow ? MAX_MEDIA_BYTES : cchBuffer,
  );
}

function read(name: string): Uint8Array {
  try {
    return readElement(name);
  } catch (error) {
    if (error instanceof MmError) refuse(READ_ERRORS[error.code] ?? os2.MMIOERR_CF_NON_BND_FILE);
    throw error;
  }
}

export function readSource(name: string, info: MMIOINFO | undefined, flags: number): Source {
  const isNew = (flags & os2.MMIO_CREATE) !== 0;
  if (info && [info.fccIOProc, info.fccChildIOProc].includes(os2.FOURCC_MEM))
    return { storage: os2.FOURCC_MEM, stream: inMemory(info, isNew) };
  if (!onDrive(name, program.files.exists) && name.includes('+')) {
    demand(!isNew && !(flags & WRITING), os2.MMIOERR_UNSUPPORTED_FUNCTION);
    return { storage: os2.FOURCC_BND, stream: new ByteStream(read(name)) };
  }
  const path = onDrive(name, (found) => found);
  const store = (bytes: Uint8Array) =>
    onDrive(name, () => program.files.writeFile(path, bytes, 'replace'));
  if (isNew) store(new Uint8Array());
  return { storage: os2.FOURCC_DOS, stream: new ByteStream(read(name)), store };
}
