import { MMIO_TOUPPER } from '../../../common/abi/constants';
import type { FOURCC } from '../../../common/abi/structs';

/** Where mmioSeek counts from. */
export const [SEEK_SET, SEEK_CUR, SEEK_END] = [0, 1, 2];

/** Four characters, the first in the lowest byte. */
export function mmioFOURCC(ch0: string, ch1: string, ch2: string, ch3: string): FOURCC {
  return [ch0, ch1, ch2, ch3].reduceRight(
    (code, each) => code * 256 + (each.charCodeAt(0) & 0xff),
    0,
  );
}

/** The first four characters, filled up with blanks. */
export function mmioStringToFOURCC(pszString: string, usFlags = 0): FOURCC {
  const text = (usFlags & MMIO_TOUPPER ? pszString.toUpperCase() : pszString).padEnd(4);
  return mmioFOURCC(text[0], text[1], text[2], text[3]);
}
