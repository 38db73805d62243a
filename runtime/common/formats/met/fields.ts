// What reading and writing share. Structured fields are big-endian, unlike the orders in them.

import { Reader } from '../../base/bytes';

export const FIELD_MARK = 0xd3;
export const FIELD_HEAD = 8;

/** The kinds of part that lie between a BEGIN field and an END field. */
export const Part = {
  document: 0xa8,
  resources: 0xc6,
  colors: 0x77,
  graphics: 0xbb,
  environment: 0xc7,
  image: 0xfb,
};
export const [BEGIN, END] = [0xa800, 0xa900];

export const Field = {
  colors: 0xb077,
  font: 0xab8a,
  descriptor: 0xa6bb,
  orders: 0xeebb,
  imageDescriptor: 0xa6fb,
  imageData: 0xeefb,
};

export const Triplet = { name: 0x02, descriptor: 0x1f, codepage: 0x20, localId: 0x24 };
export const ImagePart = { size: 0x94, depth: 0x96, rows: 0xfe92 };
export const Descriptor = { picture: 0xf6, defaults: 0x21 };
export const LONG_COORDINATES = 5;

export const readerOf = (bytes: Uint8Array): Reader => new Reader(bytes, 'metafile');
export const bigWord = (reader: Reader): number => (reader.byte() << 8) | reader.byte();
export const bigLong = (reader: Reader): number =>
  ((bigWord(reader) << 16) | bigWord(reader)) >>> 0;

export const bigEndian = (value: number, size: number): number[] =>
  Array.from({ length: size }, (_, i) => value >> (8 * (size - 1 - i)));
