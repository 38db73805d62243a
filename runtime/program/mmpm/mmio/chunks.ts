// Moving among the chunks of a RIFF file.

import * as os2 from '../../../common/abi/constants';
import type { HMMIO, MMCKINFO } from '../../../common/abi/structs';
import type { Nullable } from '../../../common/abi/types';
import { words } from '../../../common/formats/media/riff';
import { demand } from '../core/errors';
import { SEEK_CUR, SEEK_SET } from './names';
import { onFile, requireWritable } from './open-file';

const FINDING = os2.MMIO_FINDCHUNK | os2.MMIO_FINDLIST | os2.MMIO_FINDRIFF;

const endOf = ({ ulDataOffset, ckSize }: Pick<MMCKINFO, 'ulDataOffset' | 'ckSize'>) =>
  ulDataOffset + ckSize + (ckSize & 1);

/** Goes into the next chunk, or the next with the `ckid` or `fccType` that the flags say. */
export function mmioDescend(
  hmmio: HMMIO,
  pckinfo: MMCKINFO,
  pckinfoParent: Nullable<MMCKINFO>,
  usFlags: number,
): number {
  return onFile(hmmio, (file) => {
    file.goRaw?.();
    const { stream } = file;
    const kind = usFlags & FINDING;
    const id =
      kind === os2.MMIO_FINDRIFF
        ? os2.FOURCC_RIFF
        : kind === os2.MMIO_FINDLIST
          ? os2.FOURCC_LIST
          : pckinfo.ckid;
    const end = pckinfoParent ? endOf(pckinfoParent) : Infinity;
    for (let at = stream.seek(0, SEEK_CUR); ;) {
      const header = new Uint32Array(3);
      demand(at + 8 <= Math.min(end, 0x7fffffff), os2.MMIOERR_CHUNKNOTFOUND);
      stream.seek(at, SEEK_SET);
      demand(stream.read(new Uint8Array(header.buffer)) >= 8, os2.MMIOERR_CHUNKNOTFOUND);
      const [ckid, ckSize, type] = header;
      const isList = ckid === os2.FOURCC_RIFF || ckid === os2.FOURCC_LIST;
      const found = { ckid, ckSize, fccType: isList ? type : 0, ulDataOffset: at + 8, ulFlags: 0 };
      if (!kind || (ckid === id && (kind === os2.MMIO_FINDCHUNK || type === pckinfo.fccType))) {
        Object.assign(pckinfo, found);
        return void stream.seek(at + (isList ? 12 : 8), SEEK_SET);
      }
      at = endOf(found);
    }
  });
}

/** Goes past a chunk. One from mmioCreateChunk ends here, and gets its size. */
export function mmioAscend(hmmio: HMMIO, pckinfo: MMCKINFO, _usFlags: number): number {
  return onFile(hmmio, (file) => {
    const { stream } = file;
    if (pckinfo.ulFlags & os2.MMIO_DIRTY) {
      requireWritable(file);
      const size = stream.seek(0, SEEK_CUR) - pckinfo.ulDataOffset;
      demand(size >= 0, os2.MMIOERR_INVALID_PARAMETER);
      stream.write(new Uint8Array(size & 1));
      stream.seek(pckinfo.ulDataOffset - 4, SEEK_SET);
      stream.write(words(size));
      Object.assign(pckinfo, { ckSize: size, ulFlags: 0 });
    }
    stream.seek(endOf(pckinfo), SEEK_SET);
  });
}

/** Starts a chunk with `ckid`, or a RIFF or LIST chunk with `fccType`. */
export function mmioCreateChunk(hmmio: HMMIO, pckinfo: MMCKINFO, usFlags: number): number {
  return onFile(hmmio, (file) => {
    requireWritable(file);
    file.goRaw?.();
    const list =
      usFlags & os2.MMIO_CREATERIFF
        ? os2.FOURCC_RIFF
        : usFlags & os2.MMIO_CREATELIST && os2.FOURCC_LIST;
    const { ckid, ckSize, fccType } = pckinfo;
    const ulDataOffset = file.stream.seek(0, SEEK_CUR) + 8;
    file.stream.write(list ? words(list, ckSize, fccType) : words(ckid, ckSize));
    Object.assign(pckinfo, { ckid: list || ckid, ulDataOffset, ulFlags: os2.MMIO_DIRTY });
  });
}
