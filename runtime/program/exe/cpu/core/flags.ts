/** How instructions set and test the flags. `Slot` says how each is stored. */
import type { Builder, Input, Size, Value } from './builder';
import { FIXED_FLAGS, Flag, OTHER_FLAGS, PARITY_OF_NIBBLE, Slot } from './state';

/** Moves the sign bit of a value of `size` bytes to bit 31. */
export const signToTop = (value: Value, size: Size) => value.shl(32 - 8 * size);

/** Sets ZF, SF and PF. */
export function setResultFlags(code: Builder, result: Value, size: Size): void {
  const extended = result.signed(size);
  code.set(Slot.Zero, extended);
  code.set(Slot.Sign, extended);
}

export function setLogicFlags(code: Builder, result: Value, size: Size): Value {
  setResultFlags(code, result, size);
  code.set(Slot.Carry, 0);
  code.set(Slot.Overflow, 0);
  code.set(Slot.Adjust, 0);
  return result;
}

/** Sets ZF if `condition`, which is 0 or 1, holds. */
export function setZeroFlag(code: Builder, condition: Value): void {
  code.set(Slot.Zero, condition.xor(1));
}

/** Gives `a + b + carry`, and sets all the flags. */
export function add(code: Builder, a: Value, b: Value, size: Size, carry?: Value): Value {
  const sum = a
    .add(b)
    .add(carry ?? 0)
    .unsigned(size);
  const changed = a.xor(sum);
  setResultFlags(code, sum, size);
  code.set(Slot.Carry, sum.below(a).or(carry?.and(sum.equals(a)) ?? 0));
  code.set(Slot.Overflow, signToTop(changed.and(b.xor(sum)), size));
  code.set(Slot.Adjust, changed.xor(b));
  return sum;
}

/** Gives `a - b - borrow`, and sets all the flags. */
export function subtract(code: Builder, a: Value, b: Value, size: Size, borrow?: Value): Value {
  const difference = a.sub(b).sub(borrow ?? 0);
  const changed = a.xor(difference);
  setResultFlags(code, difference, size);
  code.set(Slot.Carry, a.below(b).or(borrow?.and(a.equals(b)) ?? 0));
  code.set(Slot.Overflow, signToTop(changed.and(a.xor(b)), size));
  code.set(Slot.Adjust, changed.xor(b));
  return difference;
}

const carry = (code: Builder) => code.get(Slot.Carry);
const zero = (code: Builder) => code.get(Slot.Zero).equals(0);
const sign = (code: Builder) => code.get(Slot.Sign).less(0);
const overflow = (code: Builder) => code.get(Slot.Overflow).less(0);
const less = (code: Builder) => code.get(Slot.Sign).xor(code.get(Slot.Overflow)).less(0);

function parity(code: Builder): Value {
  const result = code.get(Slot.Sign);
  return code.value(PARITY_OF_NIBBLE).bit(result.xor(result.shr(4)).and(15));
}

/** The even condition codes. Each odd one is the opposite of the one before it. */
export enum Condition {
  Overflow = 0,
  Below = 2,
  Equal = 4,
  BelowOrEqual = 6,
  Sign = 8,
  Parity = 10,
  Less = 12,
  LessOrEqual = 14,
}

const CONDITIONS = [
  overflow,
  carry,
  zero,
  (code: Builder) => carry(code).or(zero(code)),
  sign,
  parity,
  less,
  (code: Builder) => less(code).or(zero(code)),
];

/** 1 if the condition code holds, or else 0. */
export function test(code: Builder, condition: number): Value {
  const holds = CONDITIONS[condition >> 1](code);
  return condition & 1 ? holds.equals(0) : holds;
}

export function readFlags(code: Builder): Value {
  return carry(code)
    .or(parity(code).mul(Flag.Parity))
    .or(code.get(Slot.Adjust).and(Flag.Adjust))
    .or(zero(code).mul(Flag.Zero))
    .or(sign(code).mul(Flag.Sign))
    .or(overflow(code).mul(Flag.Overflow))
    .or(code.get(Slot.OtherFlags));
}

/** Sets SF, ZF, AF, PF and CF from their bits in EFLAGS. */
export function writeLowFlags(code: Builder, input: Input): void {
  const flags = code.value(input);
  const inverse = flags.not();
  code.set(Slot.Carry, flags.and(Flag.Carry));
  code.set(Slot.Adjust, flags);
  code.set(Slot.Zero, inverse.and(Flag.Zero));
  code.set(Slot.Sign, flags.and(Flag.Sign).shl(24).or(inverse.and(Flag.Parity)));
}

/** Sets those of the flags in the low `size` bytes that a program may change. */
export function writeFlags(code: Builder, flags: Value, size: Size): void {
  const kept = size === 4 ? FIXED_FLAGS : code.get(Slot.OtherFlags).and(~0xffff | FIXED_FLAGS);
  writeLowFlags(code, flags);
  code.set(Slot.Overflow, flags.shl(20));
  code.set(Slot.OtherFlags, flags.and(OTHER_FLAGS).or(kept));
}
