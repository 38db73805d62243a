/** Adjustments for binary-coded decimal arithmetic. */
import type { Builder, Value } from '../core/builder';
import { setLogicFlags, setResultFlags } from '../core/flags';
import type { Instruction, Opcodes } from '../core/instruction';
import { AH, Reg, Slot } from '../core/state';
import { Op } from '../core/steps';

/** Whether the low digit has overflowed, which becomes AF. */
function adjustLowDigit(code: Builder, value: Value): Value {
  const isOver = code.value(9).below(value.and(15)).or(code.get(Slot.Adjust).bit(4));
  code.set(Slot.Adjust, isOver.shl(4));
  return isOver;
}

/** DAA for a `direction` of 1, and DAS for -1. */
function adjustPacked(x: Instruction, direction: number): void {
  const { code } = x;
  const al = x.register(Reg.EAX, 1);
  const value = al.read();
  const isHighOver = code.value(0x99).below(value).or(code.get(Slot.Carry));
  const lowAdjusted = value.add(adjustLowDigit(code, value).mul(6 * direction));
  const result = lowAdjusted.add(isHighOver.mul(0x60 * direction));
  al.write(result);
  setResultFlags(code, result, 1);
  code.set(Slot.Carry, isHighOver.or(lowAdjusted.bit(8)));
}

/** AAA for a `direction` of 1, and AAS for -1. */
function adjustUnpacked(x: Instruction, direction: number): void {
  const ax = x.register(Reg.EAX, 2);
  const isOver = adjustLowDigit(x.code, ax.read());
  ax.write(
    ax
      .read()
      .add(isOver.mul(0x106 * direction))
      .and(0xff0f),
  );
  x.code.set(Slot.Carry, isOver);
}

export const decimal: Opcodes = {
  0x27: (x) => adjustPacked(x, 1),
  0x2f: (x) => adjustPacked(x, -1),
  0x37: (x) => adjustUnpacked(x, 1),
  0x3f: (x) => adjustUnpacked(x, -1),
  // AAM
  0xd4: (x, code) => {
    const base = x.immediate(1);
    const value = x.register(Reg.EAX, 1).read();
    const high = code.compute(Op.Divide, 0, value, base);
    const low = setLogicFlags(code, value.sub(high.mul(base)), 1);
    x.register(Reg.EAX, 2).write(high.shl(8).or(low));
  },
  // AAD
  0xd5: (x, code) => {
    const value = x.register(AH, 1).read().mul(x.immediate(1)).add(code.get(Reg.EAX));
    x.register(Reg.EAX, 2).write(setLogicFlags(code, value.unsigned(1), 1));
  },
};
