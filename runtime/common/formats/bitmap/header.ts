// The information header and colour table that come before a bitmap's pixels.

import { BCA_HUFFMAN1D, BCA_RLE24, BCA_RLE4, BCA_RLE8, BCA_UNCOMP } from '../../abi/constants';
import { Reader } from '../../base/bytes';
import { FormatError } from '../../base/format-error';
import type { Compression, HeaderVersion } from './image';

export interface Header {
  version: HeaderVersion;
  width: number;
  height: number;
  /** Only Windows stores rows from the top. */
  topDown: boolean;
  bitCount: number;
  compression: Compression;
  palette: number[];
  /** Where red, green and blue lie in a pixel of 16 or 32 bits. */
  channelMasks: number[];
}

const OS2_1_SIZE = 12;
const OS2_2_SHORTEST = 16;
export const OS2_2_SIZE = 64;
/** The first is also a shortened 2.x header, with the same fields. */
const WINDOWS_SIZES = [40, 108, 124];
const WINDOWS_BITFIELDS = 3;
const BIT_COUNTS = [1, 4, 8, 16, 24, 32];

function compressionOf(code: number, bitCount: number): Compression {
  if (code === BCA_UNCOMP) return 'none';
  if (code === BCA_RLE4 && bitCount === 4) return 'rle4';
  if (code === BCA_RLE8 && bitCount === 8) return 'rle8';
  if (code === BCA_RLE24 && bitCount === 24) return 'rle24';
  if (code === WINDOWS_BITFIELDS && (bitCount === 16 || bitCount === 32)) return 'bitfields';
  if (code === BCA_HUFFMAN1D && bitCount === 1) {
    throw new FormatError('Huffman 1D compression is not supported; save the bitmap uncompressed');
  }
  throw new FormatError(`compression ${code} with ${bitCount} bits a pixel is not supported`);
}

export function readColor(reader: Reader): number {
  return reader.word() | (reader.byte() << 16);
}

/** Some writers leave out unused colours and do not say so: the table ends where pixels begin. */
function readPalette(reader: Reader, count: number, entrySize: number, pixelsAt: number): number[] {
  const room = pixelsAt > reader.offset ? (pixelsAt - reader.offset) / entrySize : count;
  const length = Math.min(count, Math.floor(room));
  return Array.from({ length }, () => readColor(reader.at(reader.skip(entrySize))));
}

/** Leaves `reader` after the colour table. `pixelsAt` is 0 where the file does not say. */
export function readHeader(reader: Reader, pixelsAt: number): Header {
  const start = reader.offset;
  const size = reader.long();
  const isOld = size === OS2_1_SIZE;
  const isWindows = WINDOWS_SIZES.includes(size);
  if (!isOld && !isWindows && (size < OS2_2_SHORTEST || size > OS2_2_SIZE)) {
    reader.fail(`no bitmap header is ${size} bytes long (offset ${start})`);
  }

  // A 2.x header may stop after any field; the rest count as zero.
  const padded = new Uint8Array(Math.max(size, OS2_2_SIZE));
  padded.set(reader.bytes(size - 4));
  const fields = new Reader(padded, 'bitmap header');
  const width = isOld ? fields.word() : fields.long();
  const height = isOld ? fields.word() : fields.long() | 0;
  const planes = fields.word();
  const bitCount = fields.word();
  if (planes !== 1) throw new FormatError(`bitmaps of ${planes} planes are not supported`);
  if (!BIT_COUNTS.includes(bitCount)) {
    throw new FormatError(`bitmaps of ${bitCount} bits a pixel are not supported`);
  }
  const compression = compressionOf(fields.long(), bitCount);
  fields.skip(12); // The size of the pixels, which is often wrong, and the resolution.
  const colorsUsed = fields.long();
  fields.skip(4);

  let channelMasks = bitCount === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff];
  if (compression === 'bitfields') {
    const source = size === WINDOWS_SIZES[0] ? reader : fields;
    channelMasks = channelMasks.map(() => source.long());
  }
  const colors = bitCount > 8 ? 0 : Math.min(colorsUsed || Infinity, 2 ** bitCount);
  return {
    version: isOld ? 'os2-1.x' : isWindows ? 'windows' : 'os2-2.x',
    width,
    height: Math.abs(height),
    topDown: height < 0,
    bitCount,
    compression,
    palette: readPalette(reader, colors, isOld ? 3 : 4, pixelsAt),
    channelMasks,
  };
}
