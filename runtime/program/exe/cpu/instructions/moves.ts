/** Moves, exchanges and extensions. */
import type { Size } from '../core/builder';
import { Condition, setZeroFlag, subtract, test } from '../core/flags';
import {
  type Describe,
  type Instruction,
  invalid,
  type Opcodes,
  opcodeRange,
  type Operand,
} from '../core/instruction';
import { Reg, Slot } from '../core/state';

function exchange(first: Operand, second: Operand): void {
  const [a, b] = [first.read(), second.read()];
  first.write(b);
  second.write(a);
}

const absolute = (x: Instruction) => x.memory(x.inSegment(x.immediate(x.addressSize)), x.size);

const extend =
  (size: Size, isSigned: boolean): Describe =>
  (x) => {
    const value = x.rm(size).read();
    x.reg(x.wordSize).write(isSigned ? value.signed(size) : value);
  };

const compareAndExchange: Describe = (x, code) => {
  const [target, accumulator] = [x.rm(x.size), x.register(Reg.EAX, x.size)];
  const [found, replacement] = [target.read(), x.reg(x.size).read()];
  subtract(code, accumulator.read(), found, x.size);
  accumulator.write(found);
  target.write(test(code, Condition.Equal).choose(replacement, found));
};

const compareAndExchange8: Describe = (x, code) => {
  if (x.digit !== 1) invalid();
  code.check(x.address(), 8, true);
  const [lower, upper] = [x.memory(x.address(), 4), x.memory(x.address().add(4), 4)];
  const [low, high] = [lower.read(), upper.read()];
  const isEqual = low.equals(code.get(Reg.EAX)).and(high.equals(code.get(Reg.EDX)));
  lower.write(isEqual.choose(code.get(Reg.EBX), low));
  upper.write(isEqual.choose(code.get(Reg.ECX), high));
  code.set(Reg.EAX, low);
  code.set(Reg.EDX, high);
  setZeroFlag(code, isEqual);
};

export const moves: Opcodes = {
  // MOV
  ...opcodeRange(0x88, 2, (x) => x.rm(x.size).write(x.reg(x.size).read())),
  ...opcodeRange(0x8a, 2, (x) => x.reg(x.size).write(x.rm(x.size).read())),
  ...opcodeRange(0xa0, 2, (x) => x.register(Reg.EAX, x.size).write(absolute(x).read())),
  ...opcodeRange(0xa2, 2, (x) => absolute(x).write(x.register(Reg.EAX, x.size).read())),
  ...opcodeRange(0xb0, 8, (x, _, n) => x.register(n, 1).write(x.immediate(1))),
  ...opcodeRange(0xb8, 8, (x, _, n) => x.register(n, x.wordSize).write(x.immediate(x.wordSize))),
  ...opcodeRange(0xc6, 2, (x) => (x.digit ? invalid() : x.rm(x.size).write(x.immediate(x.size)))),
  // CMOVcc
  ...opcodeRange(0x0f40, 16, (x, code, condition) => {
    const target = x.reg(x.wordSize);
    target.write(test(code, condition).choose(x.rm(x.wordSize).read(), target.read()));
  }),
  // LEA
  0x8d: (x) => x.reg(x.wordSize).write(x.offset()),
  // MOVZX, MOVSX
  0x0fb6: extend(1, false),
  0x0fb7: extend(2, false),
  0x0fbe: extend(1, true),
  0x0fbf: extend(2, true),
  // CBW and CWDE; CWD and CDQ
  0x98: (x, code) =>
    x.register(Reg.EAX, x.wordSize).write(code.get(Reg.EAX).signed(x.wordSize === 4 ? 2 : 1)),
  0x99: (x, code) =>
    x.register(Reg.EDX, x.wordSize).write(code.get(Reg.EAX).signed(x.wordSize).sar(31)),
  // NOP, XCHG
  0x90: () => {},
  0x0f1f: (x) => void x.modRm,
  ...opcodeRange(0x91, 7, (x, _, n) =>
    exchange(x.register(n + 1, x.wordSize), x.register(Reg.EAX, x.wordSize)),
  ),
  ...opcodeRange(0x86, 2, (x) => exchange(x.rm(x.size), x.reg(x.size))),
  ...opcodeRange(0x0fb0, 2, compareAndExchange),
  0x0fc7: compareAndExchange8,
  // BSWAP
  ...opcodeRange(0x0fc8, 8, (_, code, n) => {
    const value = code.get(n);
    code.set(n, value.rol(8).and(0x00ff_00ff).or(value.rol(24).and(0xff00_ff00)));
  }),
  // SALC
  0xd6: (x, code) => x.register(Reg.EAX, 1).write(code.get(Slot.Carry).mul(0xff)),
  // XLAT
  0xd7: (x, code) => {
    const al = x.register(Reg.EAX, 1);
    al.write(code.load(x.inSegment(code.get(Reg.EBX).add(al.read()).unsigned(x.addressSize)), 1));
  },
};
