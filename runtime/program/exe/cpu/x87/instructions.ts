/** The encodings of the x87 instructions. */
import type { Value } from '../core/builder';
import { Condition, test, writeLowFlags } from '../core/flags';
import { type Instruction, invalid, type Opcodes, opcodeRange } from '../core/instruction';
import { Flag, Reg, Slot } from '../core/state';
import { Op } from '../core/steps';
import { Status, TOP_SHIFT } from './fpu';
import { FUNCTIONS } from './functions';
import { type Float, FloatStack } from './stack';
import * as transfers from './transfers';

/** `i` is the register ST(i) that an instruction without a memory operand names. */
type Form = (x: Instruction, stack: FloatStack, i: number) => void;
type Source = (x: Instruction, stack: FloatStack, i: number) => Float;

const single: Source = (x, stack) => stack.load(x.address(), 4);
const double: Source = (x, stack) => stack.load(x.address(), 8);
const integer16: Source = (x, stack) => stack.fromInteger(x.rm(2).read().signed(2));
const integer32: Source = (x, stack) => stack.fromInteger(x.rm(4).read());
const register: Source = (_, stack, i) => stack.get(i);
const zero: Source = (_, stack) => stack.fromInteger(0);
const one: Source = (_, stack) => stack.fromInteger(1);

const nothing: Form = () => {};

const popping =
  (form: Form): Form =>
  (x, stack, i) => {
    form(x, stack, i);
    stack.pop();
  };

/** Chooses among forms by the field that usually names a register. */
const byRegister =
  (...forms: Form[]): Form =>
  (x, stack, i) =>
    (forms[i] ?? invalid)(x, stack, i);

/** Compares ST(0), and gives CF, PF and ZF. The status word has C0, C2 and C3 a byte above these. */
function order(stack: FloatStack, other: Float): Value {
  const { code } = stack;
  const top = stack.get(0);
  const atLeast = code.produce(Op.FloatAtLeast, top, other);
  const atMost = code.produce(Op.FloatAtLeast, other, top);
  const unordered = Flag.Zero | Flag.Parity | Flag.Carry;
  return atLeast.choose(atMost.mul(Flag.Zero), atMost.choose(Flag.Carry, unordered));
}

const compare =
  (source: Source): Form =>
  (x, stack, i) => {
    const conditions = order(stack, source(x, stack, i)).shl(8);
    x.code.set(Slot.FpuStatus, x.code.get(Slot.FpuStatus).and(~Status.Conditions).or(conditions));
  };

const compareToFlags: Form = ({ code }, stack, i) => {
  writeLowFlags(code, order(stack, stack.get(i)));
  code.set(Slot.Overflow, 0);
};

const compareRegister = compare(register);
const compareAndPopBoth = byRegister(invalid, popping(popping(compareRegister)));

/** FADD, FMUL, FCOM, FCOMP, FSUB, FSUBR, FDIV and FDIVR of ST(0) and `source`. */
function arithmetic(source: Source, isIntoSource = false): Form[] {
  const operation =
    (op: Op, isReversed = false): Form =>
    (x, stack, i) => {
      const [other, top] = [source(x, stack, i), stack.get(0)];
      const [a, b] = isReversed ? [other, top] : [top, other];
      stack.set(isIntoSource ? i : 0, x.code.produceFloat(op, a, b));
    };
  return [
    operation(Op.FloatAdd),
    operation(Op.FloatMultiply),
    compare(source),
    popping(compare(source)),
    operation(Op.FloatSubtract),
    operation(Op.FloatSubtract, true),
    operation(Op.FloatDivide),
    operation(Op.FloatDivide, true),
  ];
}

const load =
  (source: Source): Form =>
  (x, stack, i) =>
    stack.push(source(x, stack, i));

function transfer(size: number, isWrite: boolean, run: transfers.Transfer): Form {
  return (x) => {
    const { fpu, memory } = x.machine;
    x.code.check(x.address(), size, isWrite);
    x.code.call((address) => run(fpu, memory.view, address), x.address());
  };
}

/** A transfer whose layout depends on the operand size. */
function sizedTransfer(
  sizeOf: (fieldSize: number) => number,
  isWrite: boolean,
  runOf: (fieldSize: number) => transfers.Transfer,
): Form {
  return (x, stack, i) => transfer(sizeOf(x.wordSize), isWrite, runOf(x.wordSize))(x, stack, i);
}

const statusWord = ({ code }: Instruction) =>
  code.get(Slot.FpuStatus).or(code.get(Slot.FpuTop).shl(TOP_SHIFT));

const storeSingle = transfer(4, true, transfers.storeSingle);
const storeDouble: Form = (x, stack) => stack.storeDouble(x.address(), stack.get(0));
const storeInteger16 = transfer(2, true, transfers.storeInteger16);
const storeInteger32 = transfer(4, true, transfers.storeInteger32);
const storeRegister: Form = (_, stack, i) => stack.set(i, stack.get(0), stack.tagOfCopy(0));
const free: Form = (_, stack, i) => stack.free(i);

const exchange: Form = (_, stack, i) => {
  const [value, tag] = [stack.get(i), stack.tagOfCopy(i)];
  stack.set(i, stack.get(0), stack.tagOfCopy(0));
  stack.set(0, value, tag);
};

const changeSign =
  (op: Op): Form =>
  ({ code }, stack) =>
    stack.set(0, code.produceFloat(op, stack.get(0)), stack.tagOfCopy(0));

const squareRoot: Form = ({ code }, stack) =>
  stack.set(0, code.produceFloat(Op.FloatSquareRoot, stack.get(0)));

const computed: Form = ({ code, machine: { fpu }, modRm }) => {
  const run = FUNCTIONS[modRm] ?? invalid();
  code.call(() => run(fpu));
};

/** FCMOVcc, or with `opposite` 1 its negation. */
const conditionalMoves = (opposite: number) =>
  [Condition.Below, Condition.Equal, Condition.BelowOrEqual, Condition.Parity].map(
    (condition): Form =>
      ({ code }, stack, i) =>
        stack.copyToTop(test(code, condition + opposite).choose(i, 0)),
  );

/** FNENI, FNDISI, FNCLEX, FNINIT and FNSETPM. Only older coprocessors heed the first two and last. */
const administer = byRegister(
  nothing,
  nothing,
  ({ code }) => code.set(Slot.FpuStatus, code.get(Slot.FpuStatus).and(~Status.Exceptions)),
  ({ code, machine: { fpu } }) => code.call(() => fpu.reset()),
  nothing,
);

/** By opcode from 0xd8, and then by digit. */
const MEMORY_FORMS: Form[][] = [
  arithmetic(single),
  [
    load(single),
    invalid,
    storeSingle,
    popping(storeSingle),
    sizedTransfer(transfers.environmentSize, false, transfers.loadEnvironment),
    (x) => x.code.set(Slot.FpuControl, x.rm(2).read()),
    sizedTransfer(transfers.environmentSize, true, transfers.storeEnvironment),
    (x) => x.rm(2).write(x.code.get(Slot.FpuControl)),
  ],
  arithmetic(integer32),
  [
    load(integer32),
    invalid,
    storeInteger32,
    popping(storeInteger32),
    invalid,
    transfer(10, false, transfers.loadExtended),
    invalid,
    popping(transfer(10, true, transfers.storeExtended)),
  ],
  arithmetic(double),
  [
    load(double),
    invalid,
    storeDouble,
    popping(storeDouble),
    sizedTransfer(transfers.stateSize, false, transfers.loadState),
    invalid,
    sizedTransfer(transfers.stateSize, true, transfers.storeState),
    (x) => x.rm(2).write(statusWord(x)),
  ],
  arithmetic(integer16),
  [
    load(integer16),
    invalid,
    storeInteger16,
    popping(storeInteger16),
    transfer(10, false, transfers.loadDecimal),
    transfer(8, false, transfers.loadInteger64),
    popping(transfer(10, true, transfers.storeDecimal)),
    popping(transfer(8, true, transfers.storeInteger64)),
  ],
];

const REGISTER_FORMS: Form[][] = [
  arithmetic(register),
  [
    (_, stack, i) => stack.push(stack.get(i), stack.tagOfCopy(i)),
    exchange,
    byRegister(nothing),
    popping(storeRegister),
    byRegister(
      changeSign(Op.FloatNegate),
      changeSign(Op.FloatAbsolute),
      invalid,
      invalid,
      compare(zero),
      computed,
    ),
    byRegister(load(one), computed, computed, computed, computed, computed, load(zero)),
    (x, stack, i) => (i < 6 ? computed(x, stack, i) : stack.rotate(i === 6 ? -1 : 1)),
    (x, stack, i) => (i === 2 ? squareRoot : computed)(x, stack, i),
  ],
  [...conditionalMoves(0), invalid, compareAndPopBoth],
  [...conditionalMoves(1), administer, compareToFlags, compareToFlags],
  arithmetic(register, true),
  [
    free,
    exchange,
    storeRegister,
    popping(storeRegister),
    compareRegister,
    popping(compareRegister),
  ],
  arithmetic(register, true).map((form, digit) =>
    digit === 3 ? compareAndPopBoth : popping(form),
  ),
  [
    popping(free),
    exchange,
    popping(storeRegister),
    popping(storeRegister),
    byRegister((x) => x.register(Reg.EAX, 2).write(statusWord(x))),
    popping(compareToFlags),
    popping(compareToFlags),
  ],
];

export const x87: Opcodes = {
  // FWAIT
  0x9b: () => {},
  ...opcodeRange(0xd8, 8, (x, code, row) => {
    const form = (x.hasMemoryOperand ? MEMORY_FORMS : REGISTER_FORMS)[row][x.digit] ?? invalid;
    form(x, new FloatStack(code), x.modRm & 7);
  }),
};
