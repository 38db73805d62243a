/**
 * The fast path of REP MOVS and REP STOS. Each does a page or two going forward, stops short of
 * anything that needs a check, and gives the number of elements that it did.
 */
import { type Memory, PAGE_SHIFT } from '../../memory/memory';
import type { Size } from './builder';

/** Below this many bytes, a loop is faster than a call of the typed array's own method. */
const SHORT = 32;

function elementsWithin(limits: Uint32Array, address: number, size: Size): number {
  const room = limits[address >>> PAGE_SHIFT] - (address >>> 0);
  return room > 0 ? (room / size) | 0 : 0;
}

export function copyElements(memory: Memory, size: Size, to: number, from: number, wanted: number) {
  const { bytes } = memory;
  const count = Math.min(
    wanted >>> 0,
    elementsWithin(memory.writeLimits, to, size),
    elementsWithin(memory.readLimits, from, size),
  );
  const length = count * size;
  const ahead = to - from;
  if (ahead > 0 && ahead < size) return 0; // An element overlaps its own copy.
  // A copy that catches up with its own output repeats it, which `copyWithin` would not.
  if (length < SHORT || (ahead > 0 && ahead < length)) {
    for (let i = 0; i < length; i++) bytes[to + i] = bytes[from + i];
  } else {
    bytes.copyWithin(to, from, from + length);
  }
  return count;
}

export function fillElements(
  memory: Memory,
  size: Size,
  to: number,
  value: number,
  wanted: number,
) {
  const { bytes } = memory;
  const count = Math.min(wanted >>> 0, elementsWithin(memory.writeLimits, to, size));
  const length = count * size;
  const isOneByte = (value ^ Math.imul(value & 0xff, 0x0101_0101)) << (32 - 8 * size) === 0;
  if (isOneByte && length >= SHORT) bytes.fill(value, to, to + length);
  else for (let i = 0; i < length; i++) bytes[to + i] = value >> (8 * (i & (size - 1)));
  return count;
}
