/** String instructions. A repeated one is a loop that jumps back to itself after each element. */
import type { Value } from '../core/builder';
import { copyElements, fillElements } from '../core/bulk';
import { Condition, subtract, test } from '../core/flags';
import { type Instruction, type Opcodes, opcodeRange, Repeat } from '../core/instruction';
import { Flag, Reg, Slot } from '../core/state';

interface StringOperation {
  /** The registers that move on after each element. */
  readonly pointers: Reg[];
  readonly element: (x: Instruction) => void;
  /** Does many elements at once, as far as nothing can go wrong, and gives their number. */
  readonly bulk?: (x: Instruction, count: Value) => Value;
  readonly compares?: boolean;
}

const pointer = (x: Instruction, reg: Reg) => x.register(reg, x.addressSize);
const sourceAddress = (x: Instruction) => x.inSegment(pointer(x, Reg.ESI).read());
const source = (x: Instruction) => x.memory(sourceAddress(x), x.size);
const target = (x: Instruction) => x.memory(pointer(x, Reg.EDI).read(), x.size);
const accumulator = (x: Instruction) => x.register(Reg.EAX, x.size);
const isBackward = (x: Instruction) => x.code.get(Slot.OtherFlags).and(Flag.Direction);

const MOVS: StringOperation = {
  pointers: [Reg.ESI, Reg.EDI],
  element: (x) => target(x).write(source(x).read()),
  bulk(x, count) {
    const { code, size } = x;
    const { memory } = x.machine;
    const copy = (to: number, from: number, n: number) => copyElements(memory, size, to, from, n);
    return code.call(copy, code.get(Reg.EDI), sourceAddress(x), count);
  },
};

const STOS: StringOperation = {
  pointers: [Reg.EDI],
  element: (x) => target(x).write(accumulator(x).read()),
  bulk(x, count) {
    const { code, size } = x;
    const { memory } = x.machine;
    const fill = (to: number, value: number, n: number) => fillElements(memory, size, to, value, n);
    return code.call(fill, code.get(Reg.EDI), code.get(Reg.EAX), count);
  },
};

const LODS: StringOperation = {
  pointers: [Reg.ESI],
  element: (x) => accumulator(x).write(source(x).read()),
};

const CMPS: StringOperation = {
  pointers: [Reg.ESI, Reg.EDI],
  element: (x) => subtract(x.code, source(x).read(), target(x).read(), x.size),
  compares: true,
};

const SCAS: StringOperation = {
  pointers: [Reg.EDI],
  element: (x) => subtract(x.code, accumulator(x).read(), target(x).read(), x.size),
  compares: true,
};

function advance(x: Instruction, { pointers }: StringOperation, distance: Value): void {
  for (const reg of pointers) pointer(x, reg).write(x.code.get(reg).add(distance));
}

function once(x: Instruction, operation: StringOperation): void {
  operation.element(x);
  advance(x, operation, isBackward(x).choose(-x.size, x.size));
}

function repeatedly(x: Instruction, operation: StringOperation): void {
  const { code } = x;
  const counter = pointer(x, Reg.ECX);
  if (operation.bulk && x.addressSize === 4) {
    const done = operation.bulk(x, isBackward(x).choose(0, counter.read()));
    advance(x, operation, done.mul(x.size));
    counter.write(counter.read().sub(done));
  }
  code.jumpIf(counter.read().equals(0), x.next);

  once(x, operation);
  counter.write(counter.read().sub(1));
  const hasMore = counter.read().differs(0);
  const condition = Condition.Equal + Number(x.repeat === Repeat.WhileUnequal);
  code.jumpIf(operation.compares ? hasMore.and(test(code, condition)) : hasMore, x.start);
  code.jump(x.next);
}

const bothSizes = (opcode: number, operation: StringOperation) =>
  opcodeRange(opcode, 2, (x) => (x.repeat === Repeat.None ? once : repeatedly)(x, operation));

export const strings: Opcodes = {
  ...bothSizes(0xa4, MOVS),
  ...bothSizes(0xa6, CMPS),
  ...bothSizes(0xaa, STOS),
  ...bothSizes(0xac, LODS),
  ...bothSizes(0xae, SCAS),
};
