// Reads and writes .BMP files: a file header, a BITMAPINFO2 with its colours, and rows of pixels.

// prettier-ignore
import {
  BCA_UNCOMP, BITMAPINFO2, BITMAPINFOHEADER2, CBM_INIT, GpiCreateBitmap, GpiQueryBitmapBits,
  type HBITMAP, type HPS, MAKELONG, RGB2, SIZEL,
} from 'pmdesk/os2';
import { FileError, readFile, writeFile } from '../file-kit/files';

const FILE_HEADER = 14;
const OLD_HEADER = 12;
const NEW_HEADER = 64;

/** Where the file header of the first bitmap is, or -1 if the bytes are no bitmap. */
function startOf(bytes: Buffer): number {
  const start = bytes.toString('latin1', 0, 2) === 'BA' ? FILE_HEADER : 0;
  const isBitmap = bytes.toString('latin1', start, start + 2) === 'BM';
  return isBitmap && bytes.length >= start + FILE_HEADER + 20 ? start : -1;
}

/** By what it holds, whatever its name. */
export function isBitmapFile(name: string): boolean {
  try {
    return startOf(readFile(name, NEW_HEADER)) >= 0;
  } catch {
    return false;
  }
}

/** OS/2 1.x has a shorter header, with shorter sizes and colours. */
function infoIn(header: Buffer): BITMAPINFO2 {
  const size = header.readUInt32LE(0);
  const isOld = size === OLD_HEADER;
  const [cx, cy, cBitCount] = isOld
    ? [4, 6, 10].map((at) => header.readUInt16LE(at))
    : [header.readInt32LE(4), header.readInt32LE(8), header.readUInt16LE(14)];
  const argbColor = Array.from({ length: cBitCount > 8 ? 0 : 1 << cBitCount }, (_, index) => {
    const at = size + index * (isOld ? 3 : 4);
    return new RGB2({ bBlue: header[at], bGreen: header[at + 1], bRed: header[at + 2] });
  });
  const ulCompression = size >= 20 ? header.readUInt32LE(16) : BCA_UNCOMP;
  return new BITMAPINFO2({ cx, cy, cPlanes: 1, cBitCount, ulCompression, argbColor });
}

/** Makes a bitmap in true colour. Of an array of versions, it takes the first. */
export function loadBitmap(hps: HPS, name: string): HBITMAP {
  const bytes = readFile(name);
  const start = startOf(bytes);
  if (start < 0) throw new FileError('It is no bitmap.');
  const info = infoIn(bytes.subarray(start + FILE_HEADER));
  const header = new BITMAPINFOHEADER2({ cx: info.cx, cy: info.cy, cPlanes: 1, cBitCount: 24 });
  const hbm = GpiCreateBitmap(
    hps,
    header,
    CBM_INIT,
    bytes.subarray(bytes.readUInt32LE(start + 10)),
    info,
  );
  if (!hbm) throw new FileError('The bitmap is damaged, or too large.');
  return hbm;
}

/** Saves the bitmap that is selected into the space. */
export function saveBitmap(hps: HPS, { cx, cy }: SIZEL, name: string): void {
  const rowsAt = FILE_HEADER + NEW_HEADER;
  const bytes = Buffer.alloc(rowsAt + Math.ceil((3 * cx) / 4) * 4 * cy);
  bytes.write('BM');
  [rowsAt, 0, rowsAt, NEW_HEADER, cx, cy, MAKELONG(1, 24)].forEach((value, index) =>
    bytes.writeUInt32LE(value, 2 + 4 * index),
  );
  GpiQueryBitmapBits(
    hps,
    0,
    cy,
    bytes.subarray(rowsAt),
    new BITMAPINFO2({ cPlanes: 1, cBitCount: 24 }),
  );
  writeFile(name, bytes);
}
