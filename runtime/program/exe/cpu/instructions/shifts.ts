/** Shifts and rotations. A count of 0 changes no flag. */
import type { Builder, Size, Value } from '../core/builder';
import { signToTop } from '../core/flags';
import { type Instruction, type Opcodes, opcodeRange, type Operand } from '../core/instruction';
import { Reg, Slot } from '../core/state';

/** Gives the result, for a count from 0 to 31, and sets the flags. */
type Shift = (code: Builder, value: Value, count: Value, size: Size) => Value;

function setUnlessZero(code: Builder, count: Value, slot: Slot, value: Value): void {
  code.set(slot, count.choose(value, code.get(slot)));
}

/** Sets CF, and OF if the sign bit of `change` says that the last one-bit step changed the sign. */
function setCarries(code: Builder, count: Value, carry: Value, change: Value, size: Size): void {
  setUnlessZero(code, count, Slot.Carry, carry);
  setUnlessZero(code, count, Slot.Overflow, signToTop(change, size));
}

/** A shift is `by` one less than its count, and then by one more bit, which goes to the carry. */
function shift(isLeft: boolean, by: (value: Value, count: Value, size: Size) => Value): Shift {
  return (code, value, count, size) => {
    const before = by(value, count.sub(1), size);
    const result = by(value, count, size);
    const extended = result.signed(size);
    setCarries(code, count, before.bit(isLeft ? 8 * size - 1 : 0), before.xor(result), size);
    setUnlessZero(code, count, Slot.Zero, extended);
    setUnlessZero(code, count, Slot.Sign, extended);
    setUnlessZero(code, count, Slot.Adjust, code.value(0));
    return result;
  };
}

const shiftLeft = shift(true, (value, count) => value.shl(count));
const shiftRight = shift(false, (value, count) => value.shr(count));
const shiftRightSigned = shift(false, (value, count, size) => value.signed(size).sar(count));

/** Fills 32 bits with copies of a value, so that one rotation serves all sizes. */
const repeated = (value: Value, size: Size) =>
  size === 4 ? value : value.mul(size === 1 ? 0x0101_0101 : 0x0001_0001);

function setRotationFlags(
  code: Builder,
  count: Value,
  result: Value,
  carry: Value,
  size: Size,
  isLeft: boolean,
): void {
  const oldSign = isLeft ? carry.shl(8 * size - 1) : result.shl(1);
  setCarries(code, count, carry, result.xor(oldSign), size);
}

function rotate(isLeft: boolean): Shift {
  return (code, value, count, size) => {
    const result = repeated(value, size).rol(isLeft ? count : code.value(32).sub(count));
    setRotationFlags(code, count, result, result.bit(isLeft ? 0 : 31), size, isLeft);
    return result;
  };
}

/** The remainder of a number below 32, by multiplying with the divisor's reciprocal. */
function smallRemainder(value: Value, divisor: number): Value {
  return value.sub(
    value
      .mul(Math.ceil(1024 / divisor))
      .shr(10)
      .mul(divisor),
  );
}

function rotateThroughCarry(isLeft: boolean): Shift {
  return (code, value, fullCount, size) => {
    const count = size === 4 ? fullCount : smallRemainder(fullCount, 8 * size + 1);
    const rest = code.value(8 * size).sub(count);
    const carry = code.get(Slot.Carry);
    const result = isLeft
      ? value
          .shl(count)
          .or(carry.shl(count.sub(1)))
          .or(value.shr(rest).shr(1))
      : value.shr(count).or(carry.shl(rest)).or(value.shl(rest).shl(1));
    setRotationFlags(code, count, result, value.bit(isLeft ? rest : count.sub(1)), size, isLeft);
    return count.choose(result, value);
  };
}

/** ROL, ROR, RCL, RCR, SHL, SHR, SAL and SAR, in the order of their encodings. */
const SHIFTS = [
  rotate(true),
  rotate(false),
  rotateThroughCarry(true),
  rotateThroughCarry(false),
  shiftLeft,
  shiftRight,
  shiftLeft,
  shiftRightSigned,
];

function apply(code: Builder, how: Shift, target: Operand, count: Value): void {
  target.write(how(code, target.read(), count.and(31), target.size));
}

/** SHLD and SHRD, whose odd opcodes take the count from CL. */
function doubleShift(x: Instruction, isLeft: boolean): void {
  const { code, wordSize } = x;
  const filler = x.reg(wordSize).read();
  const how = shift(isLeft, (value, count) => {
    const rest = code.value(8 * wordSize).sub(count);
    const incoming = count.choose(isLeft ? filler.shr(rest) : filler.shl(rest), 0);
    return (isLeft ? value.shl(count) : value.shr(count)).or(incoming);
  });
  apply(code, how, x.rm(wordSize), x.opcode & 1 ? code.get(Reg.ECX) : x.immediate(1));
}

export const shifts: Opcodes = {
  ...opcodeRange(0xc0, 2, (x, code) => apply(code, SHIFTS[x.digit], x.rm(x.size), x.immediate(1))),
  ...opcodeRange(0xd0, 4, (x, code, form) =>
    apply(code, SHIFTS[x.digit], x.rm(x.size), form < 2 ? code.value(1) : code.get(Reg.ECX)),
  ),
  ...opcodeRange(0x0fa4, 2, (x) => doubleShift(x, true)),
  ...opcodeRange(0x0fac, 2, (x) => doubleShift(x, false)),
};
