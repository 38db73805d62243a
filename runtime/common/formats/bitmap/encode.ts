// Writes OS/2 2.x bitmaps, colour icons and colour pointers, uncompressed.

import { BFT_BITMAPARRAY, BFT_BMAP, BFT_COLORICON, BFT_COLORPOINTER } from '../../abi/constants';
import { Writer } from '../../base/bytes';
import { FormatError } from '../../base/format-error';
import { BLACK, INVERTING, type Pixmap, TRANSPARENT, WHITE } from '../../raster/pixmap';
import { OS2_2_SIZE } from './header';
import { checkImageCount, type Image, PixelBudget, rowSize } from './image';

/** The hot spot of an icon or pointer is its middle unless one is given. */
export type ImageSource = Pixmap &
  Pick<Image, 'kind' | 'display'> &
  Partial<Pick<Image, 'hotSpot'>>;

const TYPES = { bitmap: BFT_BMAP, icon: BFT_COLORICON, pointer: BFT_COLORPOINTER };
const FILE_HEADER_SIZE = 14;
const ARRAY_HEADER_SIZE = 14;

/** One stored bitmap: its information header with the colour table, and its rows. */
interface Part {
  info: Uint8Array;
  rows: Uint8Array;
}

/** Uses the fewest bits that hold the colours. `palette` must have all of them, or over 256. */
function encodePart({ width, height, pixels }: Pixmap, palette: number[]): Part {
  const bitCount = [1, 4, 8].find((bits) => palette.length <= 2 ** bits) ?? 24;
  const indexes = new Map(palette.map((color, index) => [color, index]));
  const stride = rowSize(width, bitCount);
  const rows = new Uint8Array(stride * height);
  pixels.forEach((color, index) => {
    const bit = (index % width) * bitCount;
    const at = Math.floor(index / width) * stride + (bit >> 3);
    if (bitCount === 24) rows.set([color, color >> 8, color >> 16], at);
    else rows[at] |= (indexes.get(color) ?? 0) << (8 - bitCount - (bit & 7));
  });

  const info = new Writer().long(OS2_2_SIZE).long(width).long(height).words(1, bitCount);
  info.bytes(new Uint8Array(OS2_2_SIZE - info.length));
  const tableSize = bitCount === 24 ? 0 : 2 ** bitCount;
  for (let index = 0; index < tableSize; index++) info.long(palette[index] ?? BLACK);
  return { info: info.finish(), rows };
}

function partsOf({ kind, width, height, pixels }: ImageSource, budget: PixelBudget): Part[] {
  budget.spend(width, height);
  const showsScreen = (pixel: number) => pixel === TRANSPARENT || pixel === INVERTING;
  const colors = pixels.map((pixel) => pixel & WHITE);
  const palette = new Set<number>();
  for (const color of colors) if (palette.add(color).size > 256) break;
  const picture = encodePart(
    { width, height, pixels: colors },
    [...palette].sort((a, b) => a - b),
  );
  if (kind === 'bitmap') return [picture];

  budget.spend(width, 2 * height);
  const mask = new Uint32Array(2 * pixels.length);
  pixels.forEach((pixel, at) => {
    if (pixel === INVERTING) mask[at] = WHITE;
    if (showsScreen(pixel)) mask[pixels.length + at] = WHITE;
  });
  return [encodePart({ width, height: 2 * height, pixels: mask }, [BLACK, WHITE]), picture];
}

/** All the headers come first, and then all the rows. */
function encodeFile(images: readonly ImageSource[], asArray: boolean): Uint8Array {
  const budget = new PixelBudget();
  const entries = images.map((image) => {
    const parts = partsOf(image, budget);
    const size = parts.reduce((sum, { info }) => sum + FILE_HEADER_SIZE + info.length, 0);
    return { image, parts, size: size + (asArray ? ARRAY_HEADER_SIZE : 0) };
  });

  const file = new Writer();
  let rowsAt = entries.reduce((sum, { size }) => sum + size, 0);
  entries.forEach(({ image, parts, size }, index) => {
    const { kind, width, height, display } = image;
    if (asArray) {
      const next = index === entries.length - 1 ? 0 : file.length + size;
      file.words(BFT_BITMAPARRAY).long(ARRAY_HEADER_SIZE + FILE_HEADER_SIZE + OS2_2_SIZE);
      file.long(next).words(display?.width ?? 0, display?.height ?? 0);
    }
    const middle = kind === 'bitmap' ? { x: 0, y: 0 } : { x: width >> 1, y: height >> 1 };
    const { x, y } = image.hotSpot ?? middle;
    for (const { info, rows } of parts) {
      file.words(TYPES[kind]).long(FILE_HEADER_SIZE + OS2_2_SIZE);
      file.words(x, y).long(rowsAt).bytes(info);
      rowsAt += rows.length;
    }
  });
  for (const { rows } of entries.flatMap(({ parts }) => parts)) file.bytes(rows);
  return file.finish();
}

/** A `.bmp`, `.ico` or `.ptr` file. A bitmap has no mask: TRANSPARENT and INVERTING turn black. */
export function encodeImage(image: ImageSource): Uint8Array {
  return encodeFile([image], false);
}

/** A file with several versions of one picture, such as an icon at 32 and 16 pixels. */
export function encodeImageArray(images: readonly ImageSource[]): Uint8Array {
  if (images.length === 0) throw new FormatError('an array needs at least one image');
  checkImageCount(images.length);
  return encodeFile(images, true);
}
