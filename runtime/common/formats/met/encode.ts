import { Writer } from '../../base/bytes';
import { encodeText } from '../../base/codepage';
import {
  BEGIN,
  bigEndian,
  Descriptor,
  END,
  Field,
  FIELD_HEAD,
  FIELD_MARK,
  LONG_COORDINATES,
  Part,
  Triplet,
} from './fields';
import { encodeImage, nameOfImage } from './images';
import { BEGIN_SEGMENT, encodeOrder } from './orders';
import type { MetFont, MetPicture, MetSegment } from './picture';

const MAX_FIELD = 32000;
/** A colour table that makes each index its own RGB value. */
const RGB_TABLE = [0, 0, 1, 10, 2, 0, 1, 0, 0, 0, 8, 8, 8];
/** Which orders the picture may hold, and the size of their coordinates. */
const ORDER_SUBSET = [0xf7, 7, 0xb0, 0, 0, 0x23, 1, 1, LONG_COORDINATES];

function segmentBytes({ id, isChained, orders }: MetSegment): Uint8Array {
  const body = Buffer.concat(orders.map(encodeOrder));
  return new Writer()
    .bytes([BEGIN_SEGMENT, 14])
    .long(id)
    .bytes([0x70, isChained ? 0 : 0x80, ...bigEndian(body.length, 2)])
    .long(0)
    .bytes(bigEndian(body.length >> 16, 2))
    .bytes(body)
    .finish();
}

function fontBytes({ id, face, isBold, isItalic, codepage, height }: MetFont): number[] {
  const padded = (bytes: ArrayLike<number>, length: number) =>
    Array.from({ length }, (_, i) => bytes[i] ?? 0);
  const parts = [
    [Triplet.localId, 5, id],
    [
      Triplet.descriptor,
      ...padded([isBold ? 7 : 5, 5, ...bigEndian(height, 2), 0, 0, isItalic ? 0x80 : 0], 18),
    ],
    [Triplet.codepage, 3, 0xd4, ...bigEndian(codepage, 2)],
    [Triplet.name, 8, 0, ...padded(encodeText(face), 32)],
  ].flatMap((part) => [part.length + 1, ...part]);
  return [...bigEndian(parts.length + 2, 2), ...parts];
}

function descriptorBytes({ unitsPerInch, width, height }: MetPicture): Uint8Array {
  const resolution = 10 * unitsPerInch || 1;
  const descriptor = new Writer().bytes(ORDER_SUBSET);
  descriptor.bytes([Descriptor.picture, 40, unitsPerInch ? 0x40 : 0, 0, LONG_COORDINATES, 0]);
  for (const value of [resolution, resolution, 0, 0, width, 0, height, 0, 0])
    descriptor.long(value);
  return descriptor.finish();
}

/** Writes coordinates in four bytes and colours as RGB values, with no default viewing transform. */
export function encodeMet(picture: MetPicture): Uint8Array {
  const file = new Writer();
  const field = (type: number, body: ArrayLike<number>) =>
    file
      .bytes([
        ...bigEndian(body.length + FIELD_HEAD, 2),
        FIELD_MARK,
        ...bigEndian(type, 2),
        0,
        0,
        0,
      ])
      .bytes(body);
  const within = (part: number, name: ArrayLike<number>, fill: () => void) => {
    field(BEGIN | part, name);
    fill();
    field(END | part, name);
  };

  const writeResources = () => {
    within(Part.colors, encodeText('00000004'), () => field(Field.colors, RGB_TABLE));
    for (const [id, bitmap] of picture.bitmaps) {
      const size = [bitmap.width, bitmap.height].flatMap((side) => bigEndian(side, 2));
      within(Part.image, nameOfImage(id), () => {
        field(Field.imageDescriptor, [0, 0, 0, 0, 0, ...size]);
        for (const body of encodeImage(bitmap)) field(Field.imageData, body);
      });
    }
  };
  const writeGraphics = () => {
    within(Part.environment, encodeText('00000007'), () => {
      for (const font of picture.fonts) field(Field.font, fontBytes(font));
    });
    field(Field.descriptor, descriptorBytes(picture));
    const orders = Buffer.concat(picture.segments.map(segmentBytes));
    for (let at = 0; at < orders.length; at += MAX_FIELD)
      field(Field.orders, orders.subarray(at, at + MAX_FIELD));
  };
  within(Part.document, encodeText('00000001'), () =>
    within(Part.resources, encodeText('00000002'), () => {
      writeResources();
      within(Part.graphics, encodeText('00000007'), writeGraphics);
    }),
  );
  return file.finish();
}
