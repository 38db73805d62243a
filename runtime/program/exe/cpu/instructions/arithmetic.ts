/** Addition, subtraction, logic, multiplication and division. */
import type { Builder, Size, Value } from '../core/builder';
import { add, setLogicFlags, setResultFlags, subtract } from '../core/flags';
import {
  type Describe,
  type Instruction,
  type Opcodes,
  opcodeRange,
  type Operand,
} from '../core/instruction';
import { AH, Reg, Slot } from '../core/state';
import { Op } from '../core/steps';

type Operation = (code: Builder, a: Value, b: Value, size: Size) => Value;

const and: Operation = (code, a, b, size) => setLogicFlags(code, a.and(b), size);

/** ADD, OR, ADC, SBB, AND, SUB, XOR and CMP, in the order of their encodings. */
const OPERATIONS: Operation[] = [
  add,
  (code, a, b, size) => setLogicFlags(code, a.or(b), size),
  (code, a, b, size) => add(code, a, b, size, code.get(Slot.Carry)),
  (code, a, b, size) => subtract(code, a, b, size, code.get(Slot.Carry)),
  and,
  subtract,
  (code, a, b, size) => setLogicFlags(code, a.xor(b), size),
  subtract,
];
const CMP = 7;

function operate(code: Builder, operation: number, target: Operand, source: Value): void {
  const result = OPERATIONS[operation](code, target.read(), source, target.size);
  if (operation !== CMP) target.write(result);
}

/** The six encodings that each of the eight operations has. */
function formsOf(operation: number): Opcodes {
  return opcodeRange(8 * operation, 6, (x, code, form) => {
    const { size } = x;
    if (form < 2) operate(code, operation, x.rm(size), x.reg(size).read());
    else if (form < 4) operate(code, operation, x.reg(size), x.rm(size).read());
    else operate(code, operation, x.register(Reg.EAX, size), x.immediate(size));
  });
}

/** INC and DEC, which leave the carry alone. */
export function stepByOne(code: Builder, target: Operand, isDown: boolean): void {
  target.write((isDown ? subtract : add)(code, target.read(), code.value(1), target.size));
  code.preserve(Slot.Carry);
}

/** The register that holds the upper half of a product or a dividend. */
const upperHalf = (x: Instruction, size: Size) => x.register(size === 1 ? AH : Reg.EDX, size);

/** Gives both halves of a product, and sets CF and OF if the lower does not hold all of it. */
function multiply(code: Builder, a: Value, b: Value, size: Size, isSigned: boolean) {
  const low = isSigned ? a.signed(size).mul(b.signed(size)) : a.mul(b);
  const high =
    size === 4
      ? code.compute(isSigned ? Op.MultiplyHighSigned : Op.MultiplyHigh, a, b)
      : low.sar(8 * size);
  const isWide = high.differs(isSigned ? low.signed(size).sar(31) : 0);
  setResultFlags(code, low, size);
  code.set(Slot.Carry, isWide);
  code.set(Slot.Overflow, isWide.shl(31));
  code.set(Slot.Adjust, 0);
  return { low, high };
}

function multiplyAccumulator(x: Instruction, factor: Operand, isSigned: boolean): void {
  const { size } = factor;
  const accumulator = x.register(Reg.EAX, size);
  const { low, high } = multiply(x.code, accumulator.read(), factor.read(), size, isSigned);
  accumulator.write(low);
  upperHalf(x, size).write(high);
}

function multiplyInto(x: Instruction, a: Value, b: Value): void {
  x.reg(x.wordSize).write(multiply(x.code, a, b, x.wordSize, true).low);
}

function divideAccumulator(x: Instruction, source: Operand, isSigned: boolean): void {
  const { code } = x;
  const { size } = source;
  const extend = (value: Value) => (isSigned ? value.signed(size) : value.unsigned(size));
  const [lower, upper] = [x.register(Reg.EAX, size), upperHalf(x, size)];
  const divisor = extend(source.read());
  let [low, high] = [lower.read(), extend(upper.read())];
  if (size < 4) {
    low = high.shl(8 * size).or(low);
    high = isSigned ? low.sar(31) : code.value(0);
  }
  const quotient = code.compute(isSigned ? Op.DivideSigned : Op.Divide, high, low, divisor);
  if (size < 4) code.faultIf(quotient.differs(extend(quotient)), 'divide');
  lower.write(quotient);
  upper.write(low.sub(quotient.mul(divisor)));
}

/** TEST, NOT, NEG, MUL, IMUL, DIV and IDIV. */
const unaryGroup: Describe = (x, code) => {
  const { size, digit } = x;
  const operand = x.rm(size);
  if (digit < 2) and(code, operand.read(), x.immediate(size), size);
  else if (digit === 2) operand.write(operand.read().not());
  else if (digit === 3) operand.write(subtract(code, code.value(0), operand.read(), size));
  else if (digit < 6) multiplyAccumulator(x, operand, digit === 5);
  else divideAccumulator(x, operand, digit === 7);
};

export const arithmetic: Opcodes = {
  ...Object.fromEntries(OPERATIONS.flatMap((_, operation) => Object.entries(formsOf(operation)))),
  ...opcodeRange(0x80, 4, (x, code, form) =>
    operate(code, x.digit, x.rm(x.size), x.immediate(x.size, form === 1 ? x.size : 1)),
  ),
  // INC, DEC
  ...opcodeRange(0x40, 16, (x, code, n) => stepByOne(code, x.register(n & 7, x.wordSize), n >= 8)),
  // TEST
  ...opcodeRange(0x84, 2, (x, code) =>
    and(code, x.rm(x.size).read(), x.reg(x.size).read(), x.size),
  ),
  ...opcodeRange(0xa8, 2, (x, code) =>
    and(code, x.register(Reg.EAX, x.size).read(), x.immediate(x.size), x.size),
  ),
  ...opcodeRange(0xf6, 2, unaryGroup),
  // IMUL
  0x69: (x) => multiplyInto(x, x.rm(x.wordSize).read(), x.immediate(x.wordSize)),
  0x6b: (x) => multiplyInto(x, x.rm(x.wordSize).read(), x.immediate(x.wordSize, 1)),
  0x0faf: (x) => multiplyInto(x, x.rm(x.wordSize).read(), x.reg(x.wordSize).read()),
  // XADD
  ...opcodeRange(0x0fc0, 2, (x, code) => {
    const [target, source] = [x.rm(x.size), x.reg(x.size)];
    const before = target.read();
    const sum = add(code, before, source.read(), x.size);
    source.write(before);
    target.write(sum);
  }),
};
