/** Instructions on single bits, flags among them. */
import type { Value } from '../core/builder';
import { readFlags, test, writeLowFlags } from '../core/flags';
import {
  type Instruction,
  invalid,
  type Opcodes,
  opcodeRange,
  type Operand,
} from '../core/instruction';
import { AH, Flag, Slot } from '../core/state';
import { Op } from '../core/steps';

/** BT, BTS, BTR and BTC, in the order of their encodings. */
const CHANGES = [
  undefined,
  (value: Value, mask: Value) => value.or(mask),
  (value: Value, mask: Value) => value.and(mask.not()),
  (value: Value, mask: Value) => value.xor(mask),
];

function testBit({ code }: Instruction, change: number, target: Operand, number: Value): void {
  const index = number.and(8 * target.size - 1);
  const value = target.read();
  code.set(Slot.Carry, value.bit(index));
  const changed = CHANGES[change]?.(value, code.value(1).shl(index));
  if (changed) target.write(changed);
}

/** A bit number in a register has a sign, and reaches memory on both sides of the operand. */
function testBitByRegister(x: Instruction): void {
  const size = x.wordSize;
  const number = x.reg(size).read();
  const target = x.hasMemoryOperand
    ? x.memory(x.address().add(number.signed(size).sar(3).and(-size)), size)
    : x.rm(size);
  testBit(x, (x.opcode >> 3) & 3, target, number);
}

function scan(x: Instruction, find: (source: Value) => Value): void {
  const source = x.rm(x.wordSize).read();
  const target = x.reg(x.wordSize);
  x.code.set(Slot.Zero, source);
  target.write(source.choose(find(source), target.read()));
}

export const bits: Opcodes = {
  0x0fa3: testBitByRegister,
  0x0fab: testBitByRegister,
  0x0fb3: testBitByRegister,
  0x0fbb: testBitByRegister,
  0x0fba: (x) =>
    x.digit < 4 ? invalid() : testBit(x, x.digit - 4, x.rm(x.wordSize), x.immediate(1)),
  // BSF, BSR
  0x0fbc: (x, code) => scan(x, (source) => code.compute(Op.CountTrailingZeros, source)),
  0x0fbd: (x, code) => scan(x, (source) => code.compute(Op.CountLeadingZeros, source).xor(31)),
  // SETcc
  ...opcodeRange(0x0f90, 16, (x, code, condition) => x.rm(1).write(test(code, condition))),
  // SAHF, LAHF
  0x9e: (x, code) => writeLowFlags(code, x.register(AH, 1).read()),
  0x9f: (x, code) => x.register(AH, 1).write(readFlags(code)),
  // CMC, CLC, STC, CLD, STD
  0xf5: (_, code) => code.set(Slot.Carry, code.get(Slot.Carry).xor(1)),
  0xf8: (_, code) => code.set(Slot.Carry, 0),
  0xf9: (_, code) => code.set(Slot.Carry, 1),
  0xfc: (_, code) => code.set(Slot.OtherFlags, code.get(Slot.OtherFlags).and(~Flag.Direction)),
  0xfd: (_, code) => code.set(Slot.OtherFlags, code.get(Slot.OtherFlags).or(Flag.Direction)),
};
