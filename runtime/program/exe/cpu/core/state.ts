/** The processor's state: an array of 32-bit slots that interpreted and compiled code both use. */
import type { Memory } from '../../memory/memory';

export enum Reg {
  EAX,
  ECX,
  EDX,
  EBX,
  ESP,
  EBP,
  ESI,
  EDI,
}
export const REGISTER_COUNT = 8;
/** The number of AH among the byte registers. */
export const AH = 4;

export enum Segment {
  ES,
  CS,
  SS,
  DS,
  FS,
  GS,
}

export const CODE_SELECTOR = 0x5b;
export const DATA_SELECTOR = 0x53;
export const THREAD_SELECTOR = 0x150b;

/**
 * The slots after the registers. An instruction leaves raw words in the first five, and a flag is
 * worked out from its word only when something asks for it.
 */
export enum Slot {
  /** ZF is set when this is 0. */
  Zero = 8,
  /** SF is bit 31, and PF is the parity of the low byte. */
  Sign,
  /** CF, as 0 or 1. */
  Carry,
  /** OF is bit 31. */
  Overflow,
  /** AF is bit 4. */
  Adjust,
  /** The rest of EFLAGS. */
  OtherFlags,
  Eip,
  FsBase,
  /** Six selectors, in the order of `Segment`. */
  Selectors = 16,
  FpuControl = 22,
  /** The status word, without the top of the stack. */
  FpuStatus,
  FpuTop,
  /** Set by compiled code that leaves the instruction at `Eip` to the interpreter. */
  MustInterpret,
  /** A tag for each of the eight physical x87 registers. */
  FpuTags = 26,
  /** Eight doubles. */
  FpuValues = 34,
  /** Values that last for one instruction. They are no part of the saved state. */
  Temporaries = 50,
}
export const SLOT_COUNT = 512;

export enum Flag {
  Carry = 0x1,
  Parity = 0x4,
  Adjust = 0x10,
  Zero = 0x40,
  Sign = 0x80,
  Direction = 0x400,
  Overflow = 0x800,
}

/** Interrupts are enabled, and bit 1 is always set. */
export const FIXED_FLAGS = 0x202;
/** DF, NT, AC and ID. Programs tell processors apart by toggling the last three. */
export const OTHER_FLAGS = 0x24_4400;
/** Bit n is the parity flag of the four-bit number n. */
export const PARITY_OF_NIBBLE = 0x9669;

export function createSlots(memory: Memory): Int32Array {
  const offset = memory.reservePrivate(4 * SLOT_COUNT);
  const slots = new Int32Array(memory.backing.buffer, offset, SLOT_COUNT);
  slots.fill(DATA_SELECTOR, Slot.Selectors, Slot.Selectors + Segment.FS);
  slots[Slot.Selectors + Segment.CS] = CODE_SELECTOR;
  slots[Slot.Selectors + Segment.FS] = THREAD_SELECTOR;
  unpackFlags(slots, 0);
  return slots;
}

export function packFlags(slots: Int32Array): number {
  const sign = slots[Slot.Sign];
  return (
    slots[Slot.Carry] |
    ((PARITY_OF_NIBBLE >> ((sign ^ (sign >> 4)) & 15)) & 1 ? Flag.Parity : 0) |
    (slots[Slot.Adjust] & Flag.Adjust) |
    (slots[Slot.Zero] === 0 ? Flag.Zero : 0) |
    (sign < 0 ? Flag.Sign : 0) |
    (slots[Slot.Overflow] < 0 ? Flag.Overflow : 0) |
    slots[Slot.OtherFlags]
  );
}

export function unpackFlags(slots: Int32Array, flags: number): void {
  slots[Slot.Carry] = flags & Flag.Carry;
  slots[Slot.Adjust] = flags;
  slots[Slot.Zero] = ~flags & Flag.Zero;
  slots[Slot.Sign] = ((flags & Flag.Sign) << 24) | (~flags & Flag.Parity);
  slots[Slot.Overflow] = flags << 20;
  slots[Slot.OtherFlags] = (flags & OTHER_FLAGS) | FIXED_FLAGS;
}
