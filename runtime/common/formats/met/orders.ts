import { bigEndian, bigWord, readerOf } from './fields';

export interface GocaOrder {
  /** An extended order has 0xFE in its high byte. */
  code: number;
  data: Uint8Array;
}

export const BEGIN_SEGMENT = 0x70;
const EXTENDED = 0xfe;
const POLYGONS = 0xf3;
const EMPTY_ORDERS = [0x00, 0xff];

const hasOneByte = (code: number) => code < 0x80 && (code & 0x08) !== 0;
const hasLongLength = (code: number) => code > 0xff || code === POLYGONS;

/** Each order, with the offset of its end. */
export function* decodeOrders(bytes: Uint8Array): Iterable<[GocaOrder, end: number]> {
  for (const reader = readerOf(bytes); !reader.atEnd;) {
    const first = reader.byte();
    const code = first === EXTENDED ? (first << 8) | reader.byte() : first;
    if (EMPTY_ORDERS.includes(code)) continue;
    const length = hasOneByte(code) ? 1 : hasLongLength(code) ? bigWord(reader) : reader.byte();
    yield [{ code, data: reader.bytes(length) }, reader.offset];
  }
}

export function encodeOrder({ code, data }: GocaOrder): Uint8Array {
  const length = bigEndian(data.length, hasOneByte(code) ? 0 : hasLongLength(code) ? 2 : 1);
  return Uint8Array.of(...bigEndian(code, code > 0xff ? 2 : 1), ...length, ...data);
}
