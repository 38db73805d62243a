// OS/2's bitmap, icon and pointer files. A resource holds the same bytes.

import * as os2 from '../../abi/constants';
import { Reader } from '../../base/bytes';
import { FormatError } from '../../base/format-error';
import { BLACK, INVERTING, TRANSPARENT, WHITE } from '../../raster/pixmap';
import { readHeader } from './header';
import { checkImageCount, type Image, type ImageKind, PixelBudget } from './image';
import { readValues, toColors } from './pixels';
import { decodeWindowsIcon, isWindowsIcon } from './windows-icon';

const KINDS = new Map<number, ImageKind>([
  [os2.BFT_BMAP, 'bitmap'],
  [os2.BFT_ICON, 'icon'],
  [os2.BFT_COLORICON, 'icon'],
  [os2.BFT_POINTER, 'pointer'],
  [os2.BFT_COLORPOINTER, 'pointer'],
]);

/** A file header, and the bitmap that it leads to. Offsets count from the start of the file. */
function readPart(reader: Reader, budget: PixelBudget) {
  const start = reader.offset;
  const type = reader.word();
  const kind = KINDS.get(type) ?? reader.fail(`no bitmap, icon or pointer at offset ${start}`);
  reader.skip(4); // A size, on whose meaning writers disagree.
  const hotSpot = { x: reader.short(), y: reader.short() };
  const pixelsAt = reader.long();
  const header = readHeader(reader, pixelsAt);
  const values = readValues(reader.at(pixelsAt || reader.offset), header, budget);
  return { type, kind, hotSpot, header, values };
}

function readImage(reader: Reader, budget: PixelBudget): Image {
  const first = readPart(reader, budget);
  const { kind, hotSpot } = first;
  const hasColorPart = first.type === os2.BFT_COLORICON || first.type === os2.BFT_COLORPOINTER;
  const { header, values } = hasColorPart ? readPart(reader, budget) : first;
  const { width, bitCount, palette, compression } = header;
  const facts = { kind, hotSpot, width, bitCount, palette, compression, header: header.version };
  if (kind === 'bitmap')
    return { ...facts, height: header.height, pixels: toColors(values, header) };

  // The mask is twice as high as the picture: the XOR bits are below, the AND bits above.
  const height = first.header.height / 2;
  if (first.header.bitCount !== 1 || !Number.isInteger(height)) {
    reader.fail(`the ${kind}'s mask must have 1 bit a pixel and an even height`);
  }
  if (hasColorPart && (width !== first.header.width || header.height !== height)) {
    reader.fail(`a mask for ${first.header.width} x ${height} on ${width} x ${header.height}`);
  }
  const xor = first.values.subarray(0, width * height);
  const and = first.values.subarray(width * height);
  const colors = hasColorPart ? toColors(values, header) : xor.map((bit) => (bit ? WHITE : BLACK));
  const pixels = colors.map((color, at) => (and[at] ? (xor[at] ? INVERTING : TRANSPARENT) : color));
  return { ...facts, height, pixels };
}

function readArray(reader: Reader, budget: PixelBudget): Image[] {
  const images: Image[] = [];
  do {
    checkImageCount(images.length + 1);
    const start = reader.offset;
    if (reader.word() !== os2.BFT_BITMAPARRAY) reader.fail(`no array entry at offset ${start}`);
    reader.skip(4);
    const next = reader.long();
    if (next !== 0 && next <= start) reader.fail(`the entry at offset ${start} leads backwards`);
    const [width, height] = [reader.word(), reader.word()];
    const display = width && height ? { width, height } : undefined;
    images.push({ ...readImage(reader, budget), display });
    reader.offset = next;
  } while (reader.offset !== 0);
  return images;
}

function typeOf(bytes: Uint8Array): number {
  return bytes[0] | (bytes[1] << 8);
}

/** Whether the bytes begin as something that `decodeImages` reads. */
export function isImageFile(bytes: Uint8Array): boolean {
  return typeOf(bytes) === os2.BFT_BITMAPARRAY || KINDS.has(typeOf(bytes)) || isWindowsIcon(bytes);
}

/** The images of a bitmap, icon or pointer file, in its order. There is at least one. */
export function decodeImages(bytes: Uint8Array): Image[] {
  if (!isImageFile(bytes)) throw new FormatError('not a bitmap, icon or pointer');
  if (isWindowsIcon(bytes)) return decodeWindowsIcon(bytes);
  const reader = new Reader(bytes, 'image');
  const budget = new PixelBudget();
  if (typeOf(bytes) === os2.BFT_BITMAPARRAY) return readArray(reader, budget);
  return [readImage(reader, budget)];
}
