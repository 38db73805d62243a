/** Pushes, pops and stack frames. */
import { readFlags, writeFlags } from '../core/flags';
import { type Describe, invalid, type Opcodes, opcodeRange } from '../core/instruction';
import { Reg, REGISTER_COUNT } from '../core/state';

const pushAll: Describe = (x, code) => {
  const values = Array.from({ length: REGISTER_COUNT }, (_, n) => code.get(n));
  for (const value of values) x.push(value);
};

const popAll: Describe = (x) => {
  for (let n = Reg.EDI; n >= Reg.EAX; n--) {
    const value = x.pop();
    if (n !== Reg.ESP) x.register(n, x.wordSize).write(value);
  }
};

const enter: Describe = (x, code) => {
  const localsSize = x.fetch(2);
  const depth = x.fetch(1) & 31;
  const outer = code.get(Reg.EBP);
  x.push(outer);
  const frame = code.get(Reg.ESP);
  for (let level = 1; level < depth; level++) {
    x.push(code.load(outer.sub(level * x.wordSize), x.wordSize));
  }
  if (depth > 0) x.push(frame);
  x.register(Reg.EBP, x.wordSize).write(frame);
  code.set(Reg.ESP, code.get(Reg.ESP).sub(localsSize));
};

export const stack: Opcodes = {
  ...opcodeRange(0x50, 8, (x, code, n) => x.push(code.get(n))),
  ...opcodeRange(0x58, 8, (x, _, n) => x.register(n, x.wordSize).write(x.pop())),
  0x60: pushAll,
  0x61: popAll,
  0x68: (x) => x.push(x.immediate(x.wordSize)),
  0x6a: (x) => x.push(x.immediate(x.wordSize, 1)),
  // POP to memory, whose address uses ESP as it is after the pop.
  0x8f: (x) => {
    if (x.digit !== 0) invalid();
    const value = x.pop();
    x.rm(x.wordSize).write(value);
  },
  0x9c: (x, code) => x.push(readFlags(code)),
  0x9d: (x, code) => writeFlags(code, x.pop(), x.wordSize),
  0xc8: enter,
  // LEAVE
  0xc9: (x, code) => {
    code.set(Reg.ESP, code.get(Reg.EBP));
    x.register(Reg.EBP, x.wordSize).write(x.pop());
  },
};
