// Windows .ico and .cur files, which share only a name with OS/2's.

import { Reader } from '../../base/bytes';
import { FormatError } from '../../base/format-error';
import { BLACK, INVERTING, TRANSPARENT } from '../../raster/pixmap';
import { type Header, readHeader } from './header';
import { checkImageCount, type Image, PixelBudget } from './image';
import { readValues, toColors } from './pixels';

const ICON = 1;
const CURSOR = 2;
const PNG_SIGNATURE = 0x474e5089;
const HALF_OPAQUE = 0x80;

export function isWindowsIcon([first, second, type, fourth]: Uint8Array): boolean {
  return first === 0 && second === 0 && (type === ICON || type === CURSOR) && fourth === 0;
}

/** The colours, then the AND mask. A pixel of 32 bits may carry its own opacity instead. */
function readPixels(reader: Reader, header: Header, budget: PixelBudget): Uint32Array {
  const values = readValues(reader, header, budget);
  const colors = toColors(values, header);
  if (values.some((value) => value >>> 24)) {
    return colors.map((color, at) => (values[at] >>> 24 < HALF_OPAQUE ? TRANSPARENT : color));
  }
  const and = readValues(reader, { ...header, bitCount: 1, compression: 'none' }, budget);
  return colors.map((color, at) => (and[at] ? (color === BLACK ? TRANSPARENT : INVERTING) : color));
}

/** Versions stored as PNG, as those of 256 pixels usually are, are left out. */
export function decodeWindowsIcon(bytes: Uint8Array): Image[] {
  const directory = new Reader(bytes, 'Windows icon', 2);
  const kind = directory.word() === CURSOR ? 'pointer' : 'icon';
  const count = directory.word();
  checkImageCount(count);
  if (count === 0) directory.fail('it holds no images');

  const budget = new PixelBudget();
  const images: Image[] = [];
  for (let index = 0; index < count; index++) {
    directory.skip(4);
    const [x, fromTop] = [directory.word(), directory.word()];
    directory.skip(4);
    const start = directory.long();
    if (directory.at(start).long() === PNG_SIGNATURE) continue;

    const reader = directory.at(start);
    const header = readHeader(reader, 0);
    const { width, bitCount, palette, compression } = header;
    const height = header.height >> 1;
    const pixels = readPixels(reader, { ...header, height }, budget);
    const hotSpot =
      kind === 'pointer' ? { x, y: height - 1 - fromTop } : { x: width >> 1, y: height >> 1 };
    const storage = { bitCount, palette, compression, header: header.version };
    images.push({ kind, hotSpot, width, height, pixels, ...storage });
  }
  if (images.length === 0) {
    throw new FormatError('a Windows icon that holds only PNG images is not supported');
  }
  return images;
}
