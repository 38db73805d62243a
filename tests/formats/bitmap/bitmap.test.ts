import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FormatError } from '../../../runtime/common/base/format-error';
import {
  chooseImage,
  decodeImages,
  encodeImage,
  encodeImageArray,
  MAX_IMAGES,
} from '../../../runtime/common/formats/bitmap';
import {
  BLACK,
  createPixmap,
  INVERTING,
  TRANSPARENT,
  WHITE,
} from '../../../runtime/common/raster/pixmap';

const words = (...values) => values.flatMap((value) => [value & 0xff, (value >> 8) & 0xff]);
const longs = (...values) => values.flatMap((value) => words(value, value >> 16));
const pixelsOf = (bytes) => [...decodeImages(bytes)[0].pixels];

const oldHeader = (width, height, bits) => [...longs(12), ...words(width, height, 1, bits)];
const newHeader = (size, width, height, bits, compression = 0) =>
  [...longs(size, width, height), ...words(1, bits), ...longs(compression)]
    .concat(Array(size).fill(0))
    .slice(0, size);

function file(type, header, table, rows) {
  const start = [...Buffer.from(type), ...longs(0), ...words(1, -2)];
  const rowsAt = 14 + header.length + table.length;
  return Uint8Array.from([...start, ...longs(rowsAt), ...header, ...table, ...rows]);
}

/** Colour n is the number n. */
const TABLE = longs(0, 1, 2, 3);
const runs = (bits, code, width, height, data) =>
  file('BM', newHeader(64, width, height, bits, code), bits === 24 ? [] : TABLE, data);

const RLE8 = runs(8, 1, 4, 3, [1, 3, 0, 3, 1, 2, 3, 0, 0, 0, 0, 2, 2, 1, 1, 2, 0, 1]);
const RLE4 = runs(4, 2, 8, 1, [3, 0x12, 0, 5, 0x32, 0x10, 0x30, 0, 0, 1]);
const RLE24 = runs(24, 4, 5, 1, [2, 1, 2, 3, 0, 3, 4, 0, 0, 5, 0, 0, 6, 0, 0, 0, 0, 1]);

const windowsIcon = (type, image) =>
  Uint8Array.from([...words(0, type, 1, 0, 0, 3, 0), ...longs(image.length, 22), ...image]);
const WINDOWS_CURSOR = windowsIcon(2, [
  ...newHeader(40, 4, 2, 1),
  ...longs(BLACK, WHITE, 0b0101_0000, 0b0011_0000),
]);

describe('bitmaps', () => {
  it('reads a 1.x header, with colours of three bytes and padded rows from the bottom', () => {
    const bytes = file('BM', oldHeader(2, 2, 1), [1, 2, 3, 4, 5, 6], longs(0x80, 0x40));
    expect(pixelsOf(bytes)).toEqual([0x060504, 0x030201, 0x030201, 0x060504]);
    expect(decodeImages(bytes)[0]).toMatchObject({ kind: 'bitmap', header: 'os2-1.x' });
  });

  it.each([16, 20, 40, 64, 108, 124])('reads a header of %i bytes, with a short table', (size) => {
    const bytes = file('BM', newHeader(size, 3, 1, 4), TABLE, [0x31, 0xf0, 0, 0]);
    expect(pixelsOf(bytes)).toEqual([3, 1, BLACK]);
  });

  it('turns top-down rows over', () => {
    const bytes = file('BM', newHeader(40, 2, -2, 8), TABLE, [0, 1, 0, 0, 2, 3, 0, 0]);
    expect(pixelsOf(bytes)).toEqual([2, 3, 0, 1]);
  });

  it.each([
    [16, 0, [], 0x7c1f, 0xff00ff],
    [16, 3, [0xf800, 0x7e0, 0x1f], 0x07e0, 0x00ff00],
    [24, 0, [], 0x123456, 0x123456],
    [32, 0, [], 0xff123456, 0x123456],
  ])('reads %i bits a pixel with compression %i', (bits, code, masks, stored, color) => {
    const bytes = file('BM', newHeader(40, 1, 1, bits, code), longs(...masks), longs(stored));
    expect(pixelsOf(bytes)).toEqual([color]);
  });

  it('expands runs, literals and moves', () => {
    expect(pixelsOf(RLE8)).toEqual([3, 1, 2, 3, 0, 0, 0, 0, 0, 0, 2, 0]);
    expect(pixelsOf(RLE4)).toEqual([1, 2, 1, 3, 2, 1, 0, 3]);
    expect(pixelsOf(RLE24)).toEqual([0x030201, 0x030201, 4, 5, 6]);
  });
});

describe('icons and pointers', () => {
  it('combines the XOR mask below with the AND mask above', () => {
    const table = [0, 0, 0, 255, 255, 255];
    const bytes = file('PT', oldHeader(4, 2, 1), table, longs(0b0101_0000, 0b0011_0000));
    expect(pixelsOf(bytes)).toEqual([BLACK, WHITE, TRANSPARENT, INVERTING]);
    expect(decodeImages(bytes)[0]).toMatchObject({ kind: 'pointer', hotSpot: { x: 1, y: -2 } });
  });

  it('reads Windows cursors, and icons with opacity', () => {
    expect(pixelsOf(WINDOWS_CURSOR)).toEqual([BLACK, WHITE, TRANSPARENT, INVERTING]);
    expect(decodeImages(WINDOWS_CURSOR)[0].hotSpot).toEqual({ x: 3, y: 0 });
    const icon = windowsIcon(1, [...newHeader(40, 2, 2, 32), ...longs(0xff123456, 0x10123456, 0)]);
    expect(pixelsOf(icon)).toEqual([0x123456, TRANSPARENT]);
  });

  it('chooses the nearest size, and then the most colours', () => {
    const version = (width, bitCount, display?) => ({ width, height: width, bitCount, display });
    const xga = { width: 1024, height: 768 };
    const images = [version(32, 1), version(40, 8, xga), version(32, 4), version(16, 1)];
    const chosen = [32, 16, 24, 64, undefined].map((size) => chooseImage(images, size));
    expect(chosen.map((image) => images.indexOf(image))).toEqual([2, 3, 2, 1, 2]);
  });
});

describe('the encoder', () => {
  const side = fc.integer({ min: 1, max: 24 });
  const source = fc
    .tuple(
      fc.constantFrom('bitmap', 'icon', 'pointer'),
      side,
      side,
      fc.constantFrom(1, 9, 99, WHITE),
    )
    .chain(([kind, width, height, max]) => {
      const color = fc.nat({ max });
      const special = fc.constantFrom(TRANSPARENT, INVERTING);
      const pixel = kind === 'bitmap' ? color : fc.oneof({ arbitrary: color, weight: 9 }, special);
      const pixels = fc.array(pixel, { minLength: width * height, maxLength: width * height });
      const display = width % 2 ? { width: 640, height: 480 } : undefined;
      const facts = { kind, width, height, display, hotSpot: { x: width - 1, y: 0 } };
      return pixels.map((values) => ({ ...facts, pixels: Uint32Array.from(values) }));
    });

  it('writes what the decoder reads back', () => {
    const roundTrip = fc.property(fc.array(source, { minLength: 1, maxLength: 3 }), (images) => {
      expect(decodeImages(encodeImageArray(images))).toMatchObject(images);
      expect(decodeImages(encodeImage(images[0]))[0].pixels).toEqual(images[0].pixels);
    });
    fc.assert(roundTrip, { seed: 1, numRuns: 60 });
  });

  it.each([
    [2, 1],
    [16, 4],
    [256, 8],
    [257, 24],
  ])('stores %i colours in %i bits', (width, bitCount) => {
    const pixels = Uint32Array.from({ length: width }, (_, index) => index * 999);
    const bytes = encodeImage({ kind: 'bitmap', width, height: 1, pixels });
    expect(decodeImages(bytes)).toMatchObject([{ bitCount, pixels, header: 'os2-2.x' }]);
  });
});

describe('bad input', () => {
  const icon = { kind: 'icon', ...createPixmap(3, 2, 0x336699) };
  const array = encodeImageArray([icon, icon]);
  const secondEntry = Buffer.from(array).readUInt32LE(6);
  const looping = Buffer.from(array);
  looping.writeUInt32LE(secondEntry, secondEntry + 6);

  it.each([
    ['not a bitmap', Buffer.from('hello')],
    ['Huffman 1D', runs(1, 3, 8, 8, [])],
    ['a side must be 1 to 32767', runs(8, 1, 40000, 1, [0, 1])],
    ['limit of 33554432 pixels', runs(8, 1, 30000, 30000, [0, 1])],
    ['limit of 256 images', Uint8Array.from(words(0, 1, MAX_IMAGES + 1))],
    ['leads backwards', looping],
    ['even height', file('IC', oldHeader(1, 1, 1), Array(6).fill(0), longs(0))],
    ['only PNG', windowsIcon(1, [...Buffer.from('\x89PNG', 'latin1')])],
  ])('says "%s"', (message, bytes) => {
    expect(() => decodeImages(bytes)).toThrow(message);
  });

  it('refuses every truncation', () => {
    for (const bytes of [array, WINDOWS_CURSOR]) {
      for (let length = 0; length < bytes.length; length++) {
        expect(() => decodeImages(bytes.subarray(0, length))).toThrow(FormatError);
      }
    }
  });

  it('gives whole images or a FormatError, whatever bytes are changed', () => {
    const samples = fc.constantFrom(array, RLE4, RLE8, RLE24, WINDOWS_CURSOR);
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const survives = fc.property(samples, changes, (sample, edits) => {
      const bytes = sample.slice();
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      try {
        return decodeImages(bytes).every(
          (image) => image.pixels.length === image.width * image.height,
        );
      } catch (error) {
        return error instanceof FormatError;
      }
    });
    fc.assert(survives, { seed: 2, numRuns: 3000 });
  });
});
