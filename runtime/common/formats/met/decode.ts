import { beforeZero, type Reader, Writer } from '../../base/bytes';
import { decodeText } from '../../base/codepage';
import { IDENTITY, type Matrix } from '../../raster/matrix';
import { PixelBudget } from '../bitmap/image';
import {
  BEGIN,
  bigLong,
  bigWord,
  Descriptor,
  END,
  Field,
  FIELD_HEAD,
  FIELD_MARK,
  LONG_COORDINATES,
  Part,
  readerOf,
  Triplet,
} from './fields';
import { decodeImage, idOfImage } from './images';
import { BEGIN_SEGMENT, decodeOrders } from './orders';
import type { MetFont, MetPicture, MetSegment } from './picture';

const DEFAULT_VIEW = 0x07;

/** Parts that each start with their own length. */
function* lengthed(reader: Reader): Iterable<Reader> {
  while (!reader.atEnd) {
    const length = reader.byte();
    if (length < 2) reader.fail('a part has no length');
    yield readerOf(reader.bytes(length - 1));
  }
}

function readFont(reader: Reader): MetFont {
  const font = { id: 0, face: '', isBold: false, isItalic: false, codepage: 0, height: 0 };
  reader.skip(2);
  for (const part of lengthed(reader)) {
    const type = part.byte();
    if (type === Triplet.localId) font.id = part.at(2).byte();
    if (type === Triplet.codepage) font.codepage = bigWord(part.at(3));
    if (type === Triplet.name && part.byte() === 0x08)
      font.face = decodeText(beforeZero(part.data.subarray(3))).trim();
    if (type === Triplet.descriptor)
      Object.assign(font, {
        isBold: part.byte() > 5,
        height: bigWord(part.at(3)),
        isItalic: part.at(7).byte() >= 0x80,
      });
  }
  return font;
}

function readColors(reader: Reader): MetPicture['colors'] {
  reader.skip(3);
  return [...lengthed(reader)].flatMap((list) => {
    if (list.byte() !== 1) return [];
    const first = bigLong(list.at(2)) & 0xffffff;
    const size = list.at(9).byte();
    const count = size < 3 ? 0 : Math.floor((list.data.length - 10) / size);
    return Array.from({ length: count }, (_, i): [number, number] => [
      first + i,
      bigLong(list.at(10 + (i + 1) * size - 4)) & 0xffffff,
    ]);
  });
}

function coordinates(reader: Reader, { coordinateSize }: MetPicture, length: number): number[] {
  return Array.from({ length }, () => (coordinateSize === 4 ? reader.long() | 0 : reader.short()));
}

function readPage(part: Reader, picture: MetPicture): void {
  const [flags, , type, isMetric] = part.bytes(4);
  picture.coordinateSize = type === LONG_COORDINATES ? 4 : 2;
  const [resolution, , , left, right, bottom, top] = coordinates(part, picture, 7);
  picture.width = right - left;
  picture.height = top - bottom;
  picture.unitsPerInch = flags & 0x40 ? resolution * (isMetric ? 0.254 : 0.1) : 0;
}

function readView(part: Reader, picture: MetPicture): Matrix {
  const one = picture.coordinateSize === 4 ? 0x10000 : 0x100;
  const [a, b, c, d, e, f] = coordinates(part.at(4), picture, 6);
  return [a / one, b / one, c / one, d / one, e, f];
}

function readDescriptor(reader: Reader, picture: MetPicture): void {
  while (!reader.atEnd) {
    const [code, part] = [reader.byte(), readerOf(reader.bytes(reader.byte()))];
    if (code === Descriptor.picture) readPage(part, picture);
    const isView =
      code === Descriptor.defaults && part.data[0] === DEFAULT_VIEW && part.data.length > 4;
    if (isView) picture.view = readView(part, picture);
  }
}

function readSegments(bytes: Uint8Array): MetSegment[] {
  const segments: MetSegment[] = [];
  for (const [order] of decodeOrders(bytes)) {
    if (order.code !== BEGIN_SEGMENT) {
      segments.at(-1)?.orders.push(order);
      continue;
    }
    const head = readerOf(order.data);
    segments.push({ id: head.long(), isChained: head.at(5).byte() < 0x80, orders: [] });
  }
  return segments;
}

/** Each structured field's type and body, up to the end of the document. */
function* fieldsOf(bytes: Uint8Array): Iterable<[type: number, body: Reader]> {
  const reader = readerOf(bytes);
  for (let type = 0; type !== (END | Part.document);) {
    const { offset } = reader;
    const length = bigWord(reader);
    if (length < FIELD_HEAD || reader.byte() !== FIELD_MARK)
      reader.fail(`no structured field at offset ${offset}`);
    type = bigWord(reader);
    reader.skip(3);
    yield [type, readerOf(reader.bytes(length - FIELD_HEAD))];
  }
}

export function decodeMet(bytes: Uint8Array): MetPicture {
  const picture: MetPicture = {
    coordinateSize: 4,
    unitsPerInch: 0,
    width: 0,
    height: 0,
    view: IDENTITY,
    colors: [],
    isRgb: false,
    fonts: [],
    bitmaps: new Map(),
    segments: [],
  };
  const [orders, budget] = [new Writer(), new PixelBudget()];
  let image: { id: number; colors: MetPicture['colors']; data: Writer } | undefined;

  for (const [type, body] of fieldsOf(bytes)) {
    switch (type) {
      case Field.colors:
        for (const entry of readColors(body)) (image ?? picture).colors.push(entry);
        // A table with something else than entries generates every colour from its index.
        if (!image) picture.isRgb = !picture.colors.length && body.data.length > 3;
        break;
      case Field.font:
        picture.fonts.push(readFont(body));
        break;
      case Field.descriptor:
        readDescriptor(body, picture);
        break;
      case Field.orders:
        orders.bytes(body.data);
        break;
      case BEGIN | Part.image:
        image = { id: idOfImage(body.bytes(8)), colors: [], data: new Writer() };
        break;
      case Field.imageData:
        image?.data.bytes(body.data);
        break;
      case END | Part.image:
        if (image)
          picture.bitmaps.set(
            image.id,
            decodeImage(image.data.finish(), new Map(image.colors), budget),
          );
        image = undefined;
    }
  }
  return { ...picture, segments: readSegments(orders.finish()) };
}
