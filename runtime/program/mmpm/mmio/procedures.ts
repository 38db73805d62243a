// I/O procedures that a program installs for files of its own kinds.

import * as os2 from '../../../common/abi/constants';
import { placed, placeOf } from '../../../common/abi/struct-view';
import { type FOURCC, type HMMIO, MMIOINFO, type PMMIOPROC } from '../../../common/abi/structs';
import type { MPARAM, Nullable } from '../../../common/abi/types';
import { perProgram } from '../../core/program';
import { storage } from '../../core/storage';
import { demand, refuse } from '../core/errors';
import type { OpenFile } from './open-file';

const installed = perProgram(() => new Map<FOURCC, PMMIOPROC>());

export const procedureFor = (info: MMIOINFO): PMMIOPROC | undefined =>
  info.fccIOProc ? installed().get(info.fccIOProc) : (info.pIOProc ?? undefined);

/**
 * Installs, removes or finds the procedure to which mmioOpen hands files opened with `fccIOProc`.
 * @partial The built-in procedures cannot be found, and file names do not choose a procedure.
 */
export function mmioInstallIOProc(
  fccIOProc: FOURCC,
  pIOProc: Nullable<PMMIOPROC>,
  ulFlags: number,
): PMMIOPROC | null {
  const found = installed().get(fccIOProc) ?? null;
  if (ulFlags === os2.MMIO_REMOVEPROC) installed().delete(fccIOProc);
  if (ulFlags === os2.MMIO_REMOVEPROC || ulFlags === os2.MMIO_FINDPROC) return found;
  if (ulFlags !== os2.MMIO_INSTALLPROC || !pIOProc || !fccIOProc) return null;
  installed().set(fccIOProc, pIOProc);
  return pIOProc;
}

/** An executable's procedure can see only its own memory, so a part of a buffer keeps its place. */
export function partOf(buffer: Uint8Array, size: number): Uint8Array {
  const [part, place] = [buffer.subarray(0, size), placeOf(buffer)];
  return place ? placed(part, place.space, place.address) : part;
}

export function openThrough(
  procedure: PMMIOPROC,
  file: OpenFile,
  hmmio: HMMIO,
  given: MMIOINFO,
): void {
  const info = storage().allocate(MMIOINFO);
  const { fccIOProc, fccChildIOProc, ulTranslate, aulInfo } = given;
  Object.assign(info, {
    fccIOProc,
    fccChildIOProc,
    ulTranslate,
    aulInfo: [...aulInfo],
    ulFlags: file.flags,
    hmmio,
  });
  const send = (message: number, first: MPARAM = 0, second: MPARAM = 0) =>
    procedure(info, message, first, second) | 0;
  const ask = (error: number, message: number, first?: MPARAM, second?: MPARAM) => {
    const result = send(message, first, second);
    demand(result >= 0, info.ulErrorRet || error);
    return result;
  };

  const refusal = send(os2.MMIOM_OPEN, file.name);
  if (refusal) {
    const code = info.ulErrorRet || refusal >>> 0;
    storage().free(info);
    refuse(code);
  }
  file.send = send;
  file.stream = {
    read: (into) => ask(os2.MMIOERR_READ_FAILED, os2.MMIOM_READ, into, into.length),
    write: (bytes) => ask(os2.MMIOERR_WRITE_FAILED, os2.MMIOM_WRITE, bytes, bytes.length),
    seek: (offset, origin) => ask(os2.MMIOERR_SEEK_FAILED, os2.MMIOM_SEEK, offset, origin),
    contents: () => refuse(os2.MCIERR_INVALID_IO_PROC),
    close() {
      send(os2.MMIOM_CLOSE);
      storage().free(info);
    },
  };
  const unsupported = os2.MMIOERR_UNSUPPORTED_FUNCTION;
  file.headers = {
    length: () => ask(unsupported, os2.MMIOM_QUERYHEADERLENGTH),
    get: (header, length) => ask(unsupported, os2.MMIOM_GETHEADER, header, length),
    set: (header, length) => ask(unsupported, os2.MMIOM_SETHEADER, header, length),
  };
}
