/** Random integer instructions that do not fault, and whose undefined results are kept out of sight. */
import { Flag } from '../../../runtime/program/exe/cpu/core/state';
import { Reg } from '../../../runtime/program/exe/cpu/cpu';
import { ALL_FLAGS, type Case, littleEndian, OPERANDS } from './cases';

const { Carry, Parity, Adjust, Zero, Sign, Overflow } = Flag;

const anySize = (c) => c.random.pick(1, 2, 4, 4);
const wordSize = (c) => c.random.pick(2, 4, 4);
const prefix = (size) => (size === 2 ? [0x66] : []);
/** The opcode for `size`, of an instruction whose byte form is `opcode`. */
const sized = (size, opcode) => [...prefix(size), opcode | Number(size > 1)];
const immediate = (c, size) => littleEndian(c.random.word(), size);
const register = (c, size) => (size === 1 ? c.random.below(8) : c.register());
const direct = (digit, number) => [0xc0 | (digit << 3) | number];
const operand = (c, size, digit = register(c, size)) =>
  c.random.below(3) ? direct(digit, register(c, size)) : c.memory(digit);

/** Notes that an instruction sets all the flags, but leaves `unknown` undefined. */
const setsFlags = (c, unknown = 0) => (c.unknownFlags = unknown);

function arithmetic(c: Case) {
  const [size, operation] = [anySize(c), c.random.below(8)];
  if (operation === 2 || operation === 3) c.settleFlags();
  c.random.pick(
    () => c.emit(sized(size, 8 * operation + c.random.pick(0, 2)), operand(c, size)),
    () => c.emit(sized(size, 8 * operation + 4), immediate(c, size)),
    () => c.emit(sized(size, 0x80), operand(c, size, operation), immediate(c, size)),
    () => c.emit(sized(size, 0x82), operand(c, size, operation), immediate(c, 1)),
  )();
  setsFlags(c, [1, 4, 6].includes(operation) ? Adjust : 0);
}

function unary(c: Case) {
  const size = anySize(c);
  c.random.pick(
    () => c.emit(sized(size, 0xfe), operand(c, size, c.random.below(2))),
    () => c.emit(prefix(size), c.random.pick(0x40, 0x48) + c.register()),
    () => c.emit(sized(size, 0xf6), operand(c, size, c.random.pick(2, 3))),
  )();
}

function test(c: Case) {
  const size = anySize(c);
  c.random.pick(
    () => c.emit(sized(size, 0x84), operand(c, size)),
    () => c.emit(sized(size, 0xa8), immediate(c, size)),
    () => c.emit(sized(size, 0xf6), operand(c, size, 0), immediate(c, size)),
  )();
  setsFlags(c, Adjust);
}

function multiply(c: Case) {
  const [size, word] = [anySize(c), wordSize(c)];
  c.random.pick(
    () => c.emit(sized(size, 0xf6), operand(c, size, c.random.pick(4, 5))),
    () => c.emit(prefix(word), 0x0f, 0xaf, operand(c, word)),
    () => c.emit(prefix(word), 0x69, operand(c, word), immediate(c, word)),
    () => c.emit(prefix(word), 0x6b, operand(c, word), immediate(c, 1)),
  )();
  setsFlags(c, Sign | Zero | Adjust | Parity);
}

/** Builds the dividend from a quotient that fits. */
function divide(c: Case) {
  const [size, isSigned] = [anySize(c), c.random.below(2)];
  const draw = () => BigInt[isSigned ? 'asIntN' : 'asUintN'](8 * size, BigInt(c.random.word()));
  const divisor = draw() || 1n;
  const product = draw() * divisor;
  const dividend = product + (BigInt(c.random.bits()) % divisor) * (product < 0n ? -1n : 1n);
  c.load(Reg.EAX, Number(BigInt.asUintN(32, dividend)));
  c.load(Reg.EDX, Number(BigInt.asUintN(32, dividend >> BigInt(8 * size))));
  c.load(Reg.ECX, Number(divisor));
  c.emit(sized(size, 0xf6), direct(6 + isSigned, Reg.ECX));
  setsFlags(c, ALL_FLAGS);
}

function shift(c: Case) {
  const [size, operation] = [anySize(c), c.random.pick(0, 1, 2, 3, 4, 5, 7)];
  const count = c.random.pick(1, c.random.below(8 * size + 2), c.random.below(256));
  if (operation === 2 || operation === 3) c.settleFlags();
  if (c.random.below(2)) {
    c.emit(0xb1, count);
    c.emit(sized(size, 0xd2), operand(c, size, operation));
  } else if (count === 1) c.emit(sized(size, 0xd0), operand(c, size, operation));
  else c.emit(sized(size, 0xc0), operand(c, size, operation), count);
  noteShiftFlags(c, count & 31, operation >= 4);
  if ((operation === 4 || operation === 5) && (count & 31) >= 8 * size) c.unknownFlags |= Carry;
}

function noteShiftFlags(c, count, setsResultFlags) {
  if (count > 0 && setsResultFlags) setsFlags(c, Adjust);
  if (count > 1) c.unknownFlags |= Overflow;
}

function doubleShift(c: Case) {
  const [size, opcode] = [wordSize(c), c.random.pick(0xa4, 0xac)];
  const count = c.random.below(8 * size) + c.random.pick(0, 32);
  if (c.random.below(2)) {
    c.emit(0xb1, count);
    c.emit(prefix(size), 0x0f, opcode + 1, operand(c, size));
  } else c.emit(prefix(size), 0x0f, opcode, operand(c, size), count);
  noteShiftFlags(c, count & 31, true);
}

function bitTest(c: Case) {
  const [size, operation] = [wordSize(c), c.random.below(4)];
  const opcode = [...prefix(size), 0x0f, 0xa3 + 8 * operation];
  c.random.pick(
    () => c.emit(prefix(size), 0x0f, 0xba, operand(c, size, 4 + operation), immediate(c, 1)),
    () => c.emit(opcode, direct(c.register(), c.register())),
    () => {
      c.load(Reg.EDX, c.random.below(1024) - 512);
      c.emit(opcode, c.memory(Reg.EDX));
    },
  )();
  c.unknownFlags |= Overflow | Sign | Adjust | Parity;
}

function bitScan(c: Case) {
  const size = wordSize(c);
  c.emit(prefix(size), 0x0f, c.random.pick(0xbc, 0xbd), operand(c, size));
  setsFlags(c, ALL_FLAGS & ~Zero);
}

function decimal(c: Case) {
  c.settleFlags();
  const [bytes, unknown] = c.random.pick(
    [[c.random.pick(0x27, 0x2f)], Overflow],
    [[c.random.pick(0x37, 0x3f)], Overflow | Sign | Zero | Parity],
    [
      [c.random.pick(0xd4, 0xd5), c.random.pick(10, 1 + c.random.below(255))],
      Overflow | Adjust | Carry,
    ],
  );
  c.emit(bytes);
  setsFlags(c, unknown);
}

function move(c: Case) {
  const [size, word] = [anySize(c), wordSize(c)];
  c.random.pick(
    () => c.emit(sized(size, c.random.pick(0x86, 0x88, 0x8a)), operand(c, size)),
    () => c.emit(sized(size, c.random.pick(0xa0, 0xa2)), littleEndian(c.address + OPERANDS)),
    () => c.emit(sized(size, 0xc6), operand(c, size, 0), immediate(c, size)),
    () => c.emit(0xb0 + c.random.below(8), immediate(c, 1)),
    () => c.emit(prefix(word), 0xb8 + c.register(), immediate(c, word)),
    () => c.emit(prefix(word), 0x0f, c.random.pick(0xb6, 0xb7, 0xbe, 0xbf), operand(c, word)),
    () => c.emit(prefix(word), c.random.pick(0x98, 0x99, 0x90 + c.register())),
    () => c.emit(0x0f, 0xc8 + c.register()),
    () => c.emit(0xbb, littleEndian(c.address), 0xd7),
  )();
}

/** LEA with any addressing mode, 16-bit ones included. */
function loadAddress(c: Case) {
  const [mode, rm, sib] = [c.random.below(3), c.random.below(8), c.random.below(256)];
  const head = [...prefix(wordSize(c)), 0x8d, (mode << 6) | (c.register() << 3) | rm];
  if (c.random.below(2)) return c.emit(0x67, head, immediate(c, mode || (rm === 6 ? 2 : 0)));
  const base = rm === 4 ? sib & 7 : rm;
  c.emit(head, rm === 4 ? sib : [], immediate(c, [base === 5 ? 4 : 0, 1, 4][mode]));
}

function exchange(c: Case) {
  const size = anySize(c);
  if (c.random.below(4)) {
    const opcode = c.random.pick(0xb0, 0xc0) | Number(size > 1);
    c.emit(prefix(size), 0x0f, opcode, operand(c, size));
    return setsFlags(c);
  }
  if (c.random.below(2)) c.emit(0x8b, c.at(Reg.EAX, OPERANDS), 0x8b, c.at(Reg.EDX, OPERANDS + 4));
  c.settleFlags();
  c.emit(0x9c, 0x9d); // QEMU 7.2 spoils the flags in CMPXCHG8B unless they have been worked out.
  c.emit(0xf0, 0x0f, 0xc7, c.memory(1, OPERANDS));
}

function readFlags(c: Case) {
  const [condition, size] = [c.random.below(16), wordSize(c)];
  const skipped = [0x8d, 0x40, 0x07]; // lea eax, [eax + 7]
  c.settleFlags();
  c.random.pick(
    () => c.emit(0x0f, 0x90 + condition, operand(c, 1, 0)),
    () => c.emit(prefix(size), 0x0f, 0x40 + condition, operand(c, size)),
    () => c.emit(0x70 + condition, skipped.length, skipped),
    () => c.emit(0x0f, 0x80 + condition, littleEndian(skipped.length), skipped),
    () => c.emit(c.random.pick([], 0x67), 0xe0 + c.random.below(4), skipped.length, skipped),
    () => c.emit(c.random.pick(0x9e, 0x9f, 0xd6, 0xf5, 0xf8, 0xf9)),
    () => c.emit(prefix(size), 0x9c),
    () =>
      c.emit(
        prefix(size),
        0x68,
        littleEndian(c.random.bits() & ALL_FLAGS, size),
        prefix(size),
        0x9d,
      ),
  )();
}

function stack(c: Case) {
  const size = wordSize(c);
  c.random.pick(
    () => c.emit(prefix(size), c.random.pick(0x50 + c.random.below(8), 0x58 + c.register())),
    () => c.emit(prefix(size), 0x68, immediate(c, size)),
    () => c.emit(prefix(size), 0x6a, immediate(c, 1)),
    () => c.emit(prefix(size), 0xff, operand(c, size, 6)),
    () => c.emit(prefix(size), 0x8f, operand(c, size, 0)),
    () => c.emit(prefix(size), c.random.pick([0x8f, 0x44], [0xff, 0x74]), 0x24, 0xf8),
    () => c.emit(prefix(size), 0x60, 0xf7, 0x14, 0x24, prefix(size), 0x61),
    () => {
      c.load(Reg.EBP, c.address + OPERANDS);
      c.emit(
        0xc8,
        littleEndian(4 * c.random.below(4), 2),
        c.random.below(4),
        c.random.pick([], 0xc9),
      );
    },
  )();
}

/** A few instructions in a loop, whose counter is in memory. */
function loop(c: Case) {
  c.settleFlags();
  c.emit(0xc6, c.at(0, 0), 1 + c.random.below(4));
  const top = c.bytes.length;
  for (let n = 0; n < 3; n++) c.random.pick(arithmetic, unary, shift, multiply)(c);
  c.settleFlags();
  c.emit(0xfe, c.at(1, 0), 0x0f, 0x85);
  c.emit(littleEndian(top - c.bytes.length - 4));
}

function string(c: Case) {
  const isBackward = c.random.below(3) === 0;
  c.load(Reg.ESI, c.address + OPERANDS + c.random.below(24));
  c.load(Reg.EDI, c.address + OPERANDS + c.random.pick(c.random.below(24), 48));
  c.load(Reg.ECX, c.random.below(20));
  const opcode = c.random.pick(0xa4, 0xa6, 0xaa, 0xac, 0xae);
  const repeat = c.random.pick([], 0xf3, opcode & 2 && opcode & 4 ? 0xf2 : 0xf3);
  c.emit(isBackward ? 0xfd : [], repeat, sized(anySize(c), opcode), 0xfc);
}

const KINDS = [
  ...[arithmetic, arithmetic, unary, test, multiply, divide, shift, shift, doubleShift],
  ...[bitTest, bitScan, decimal, move, move, loadAddress, exchange, readFlags, readFlags],
  ...[stack, loop, string],
];

export function integerCase(c: Case) {
  for (let n = c.random.pick(1, 1, 2, 3, 6); n > 0; n--) c.random.pick(...KINDS)(c);
}
