// The bitmaps in a metafile, each an image object with its rows from the bottom up.

import { Writer } from '../../base/bytes';
import { BLACK, type Pixmap, WHITE } from '../../raster/pixmap';
import { type PixelBudget, rowSize } from '../bitmap/image';
import { bigEndian, bigWord, ImagePart, readerOf } from './fields';

const MAX_ROWS_PART = 30000;

/** An image's name spells its id: a digit for each half of each byte, low byte first. */
export const nameOfImage = (id: number): number[] =>
  [0, 8, 16, 24].flatMap((shift) =>
    [id >> (shift + 4), id >> shift].map((half) => 0x30 + (half & 0xf)),
  );

export const idOfImage = (name: Uint8Array): number =>
  [0, 2, 4, 6].reduce(
    (id, at) => id + (((name[at] & 0xf) << 4) | (name[at + 1] & 0xf)) * 2 ** (4 * at),
    0,
  );

/** `data` is all the object's picture data, and `palette` its colour table. */
export function decodeImage(
  data: Uint8Array,
  palette: Map<number, number>,
  budget: PixelBudget,
): Pixmap {
  const [reader, rows] = [readerOf(data), new Writer()];
  let [width, height, depth] = [0, 0, 1];
  while (!reader.atEnd) {
    const first = reader.byte();
    const code = first === 0xfe ? (first << 8) | reader.byte() : first;
    const part = readerOf(reader.bytes(code > 0xff ? bigWord(reader) : reader.byte()));
    if (code === ImagePart.size) [height, width] = [bigWord(part.at(5)), bigWord(part.at(7))];
    if (code === ImagePart.depth) depth = part.byte();
    if (code === ImagePart.rows) rows.bytes(part.data);
  }
  const [bytes, stride] = [rows.finish(), rowSize(width, depth)];
  if (![1, 4, 8, 24].includes(depth)) reader.fail(`an image has ${depth} bits a pixel`);
  if (bytes.length < stride * height) reader.fail('an image lacks rows');
  budget.spend(width, height);

  const pixels = new Uint32Array(width * height).map((_, index) => {
    const bit = (index % width) * depth;
    const at = Math.floor(index / width) * stride + (bit >> 3);
    if (depth === 24) return (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    const value = (bytes[at] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
    return palette.get(value) ?? (value ? WHITE : BLACK);
  });
  return { width, height, pixels };
}

/** The bodies of an image's data fields, with 24 bits a pixel. */
export function encodeImage({ width, height, pixels }: Pixmap): ArrayLike<number>[] {
  const stride = rowSize(width, 24);
  const rows = new Uint8Array(stride * height);
  pixels.forEach((rgb, index) =>
    rows.set(bigEndian(rgb, 3), Math.floor(index / width) * stride + 3 * (index % width)),
  );
  const head = [
    [0x70, 0], // Begin segment
    [0x91, 1, 0xff], // Begin image content
    [ImagePart.size, 9, 2, 0, 0, 0, 0, ...bigEndian(height, 2), ...bigEndian(width, 2)],
    [0x95, 2, 3, 3], // Not compressed, bottom to top
    [ImagePart.depth, 1, 24],
    [0x9b, 8, 0, 1, 0, 0, 0, 8, 8, 8], // RGB
  ];
  const parts = Array.from({ length: Math.ceil(rows.length / MAX_ROWS_PART) }, (_, i) => {
    const part = rows.subarray(i * MAX_ROWS_PART, (i + 1) * MAX_ROWS_PART);
    return new Writer()
      .bytes([...bigEndian(ImagePart.rows, 2), ...bigEndian(part.length, 2)])
      .bytes(part)
      .finish();
  });
  return [head.flat(), ...parts, [0x93, 0, 0x71, 0]];
}
