import type { Reader } from '../../base/bytes';
import { BLACK } from '../../raster/pixmap';
import { type Header, readColor } from './header';
import { type PixelBudget, rowSize } from './image';

/** What follows a zero count in run-length data. Any higher value counts literal pixels. */
const END_OF_ROW = 0;
const END_OF_BITMAP = 1;
const MOVE = 2;

/** Pixel `x` of the row that begins at byte `row`. */
function valueAt(data: Uint8Array, row: number, x: number, bitCount: number): number {
  const bit = x * bitCount;
  const at = row + (bit >> 3);
  if (bitCount <= 8) return (data[at] >> (8 - bitCount - (bit & 7))) & ((1 << bitCount) - 1);
  let value = 0;
  for (let byte = bitCount / 8 - 1; byte >= 0; byte--) value = (value << 8) | data[at + byte];
  return value;
}

function readRows(reader: Reader, { width, height, bitCount }: Header): Uint32Array {
  const stride = rowSize(width, bitCount);
  const start = reader.skip(stride * height);
  const values = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      values[y * width + x] = valueAt(reader.data, start + y * stride, x, bitCount);
    }
  }
  return values;
}

/** Pixels that the runs pass over stay 0, and what runs past the end of a row is dropped. */
function readRuns(reader: Reader, { width, height, bitCount }: Header): Uint32Array {
  const values = new Uint32Array(width * height);
  let x = 0;
  let y = 0;
  const put = (count: number, valueOf: (index: number) => number) => {
    for (let i = 0; i < count && x + i < width; i++) values[y * width + x + i] = valueOf(i);
    x += count;
  };

  const isFull = () => y >= height || (y === height - 1 && x >= width);
  while (!isFull()) {
    const count = reader.byte();
    if (count > 0) {
      const value = bitCount === 24 ? readColor(reader) : reader.byte();
      put(count, (index) => (bitCount === 4 ? (index % 2 ? value & 0xf : value >> 4) : value));
      continue;
    }
    const code = reader.byte();
    if (code === END_OF_BITMAP) break;
    if (code === END_OF_ROW) {
      x = 0;
      y++;
    } else if (code === MOVE) {
      x += reader.byte();
      y += reader.byte();
    } else {
      const start = reader.skip(Math.ceil((code * bitCount) / 16) * 2);
      put(code, (index) => valueAt(reader.data, start, index, bitCount));
    }
  }
  return values;
}

/** Each pixel as it is stored, from the bottom row up: an index, or a packed colour. */
export function readValues(reader: Reader, header: Header, budget: PixelBudget): Uint32Array {
  const { width, height, compression } = header;
  budget.spend(width, height);
  const values = (compression.startsWith('rle') ? readRuns : readRows)(reader, header);
  if (header.topDown) {
    values.reverse();
    for (let y = 0; y < height; y++) values.subarray(y * width, (y + 1) * width).reverse();
  }
  return values;
}

/** The bits of `value` under `mask`, scaled to a byte. */
function channel(value: number, mask: number): number {
  return mask && Math.round((((value & mask) >>> 0) / mask) * 0xff);
}

/** An index beyond the colour table shows as black. */
export function toColors(values: Uint32Array, header: Header): Uint32Array {
  if (header.bitCount <= 8) return values.map((index) => header.palette[index] ?? BLACK);
  if (header.bitCount === 24) return values;
  const [red, green, blue] = header.channelMasks;
  return values.map(
    (value) => (channel(value, red) << 16) | (channel(value, green) << 8) | channel(value, blue),
  );
}
