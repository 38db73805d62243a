/**
 * Programs of generated cases. A case loads the registers from its record, runs a few instructions
 * on the record's memory, and stores the registers back, so the records are the whole result.
 */
import { PAGE_SIZE } from '../../../runtime/common/state/limits';
import { Flag } from '../../../runtime/program/exe/cpu/core/state';
import { Cpu, Reg, TRAP_BASE } from '../../../runtime/program/exe/cpu/cpu';
import { Access, Memory } from '../../../runtime/program/exe/memory/memory';
import { Random } from './random';

/** Offsets in a record. Operands lie around `OPERANDS`, and x87 results are doubles at `DOUBLES`. */
export const OPERANDS = 128;
const STACK = 448;
export const DOUBLES = 512;
const REGISTERS = 576;
const FINAL_ESP = REGISTERS + 36;
const RECORD_SIZE = 640;

export const DATA_BASE = 0x0100_0000;
export const ALL_FLAGS =
  Flag.Carry | Flag.Parity | Flag.Adjust | Flag.Zero | Flag.Sign | Flag.Overflow;

export const littleEndian = (value, size = 4) =>
  Array.from({ length: size }, (_, n) => (value >> (8 * n)) & 0xff);

export const hex = (bytes) => Buffer.from(bytes).toString('hex');

/** Writes the instructions of one case. */
export class Case {
  readonly bytes: number[] = [];
  /** The flags that the architecture leaves undefined at this point. */
  unknownFlags = 0;

  constructor(
    readonly random: Random,
    readonly address: number,
    readonly record: DataView,
  ) {}

  emit(...bytes) {
    this.bytes.push(...bytes.flat());
  }

  load(register, value) {
    this.emit(0xb8 + register, littleEndian(value));
  }

  /** Any register but ESP. */
  register() {
    return this.random.pick(0, 1, 2, 3, 5, 6, 7);
  }

  /** A ModR/M byte and address for the place `offset` in the record. */
  at(digit, offset) {
    return [(digit << 3) | 5, ...littleEndian(this.address + offset)];
  }

  /** A memory operand in a random addressing mode. Emits the loads of its registers first. */
  memory(digit, offset = OPERANDS + this.random.below(32)) {
    const { random } = this;
    const [base, index] = [random.pick(Reg.EBX, Reg.EBP), random.pick(Reg.ESI, Reg.EDI)];
    const [scale, count] = [random.below(4), random.below(9) - 4];
    const mode = random.pick(0, 1, 2);
    const form = random.pick('absolute', 'base', 'both', 'index');
    if (form === 'absolute' || (mode === 0 && base === Reg.EBP)) return this.at(digit, offset);

    const target = this.address + offset - (form === 'base' ? 0 : count << scale);
    if (form !== 'base') this.load(index, count);
    const sib = (scale << 6) | (index << 3);
    if (form === 'index') return [(digit << 3) | 4, sib | 5, ...littleEndian(target)];
    const displacement = [0, random.below(256) - 128, random.word()][mode];
    this.load(base, target - displacement);
    const head = (mode << 6) | (digit << 3);
    return [
      ...(form === 'base' ? [head | base] : [head | 4, sib | base]),
      ...littleEndian(displacement, [0, 1, 4][mode]),
    ];
  }

  /** Clears the undefined flags, so that the next instruction may read any. */
  settleFlags() {
    if (this.unknownFlags)
      this.emit(0x9c, 0x81, 0x24, 0x24, littleEndian(~this.unknownFlags), 0x9d);
    this.unknownFlags = 0;
  }
}

/** `write` is called for each of `count` cases. The code runs off its end when it is done. */
export function generate(seed, count, write) {
  const random = new Random(seed);
  const data = new Uint8Array(count * RECORD_SIZE);
  const bodies = [];
  const code = [];
  for (let start = 0; start < data.length; start += RECORD_SIZE) {
    const record = new DataView(data.buffer, start, RECORD_SIZE);
    for (let at = 0; at < RECORD_SIZE; at += 4) record.setUint32(at, random.word(), true);
    record.setUint32(REGISTERS + 32, random.bits() & ALL_FLAGS, true);
    const next = new Case(random, DATA_BASE + start, record);
    const setStack = (offset) => [0xbc, ...littleEndian(next.address + offset)];
    write(next);
    next.settleFlags();
    bodies.push(next.bytes);
    code.push(...setStack(REGISTERS), 0x61, 0x9d, ...setStack(STACK), ...next.bytes);
    code.push(0x89, ...next.at(Reg.ESP, FINAL_ESP), ...setStack(FINAL_ESP), 0x9c, 0x60);
  }
  return { data, code, bodies, codeBase: DATA_BASE + pageAligned(data.length) };
}

const pageAligned = (size) => Math.ceil(size / PAGE_SIZE) * PAGE_SIZE;

/** Gives the records. A compiled run comes second, so that its regions hold many blocks. */
export function runCases({ data, code, codeBase }, isCompiled) {
  const memory = new Memory();
  const whole = [...code, 0xb8, ...littleEndian(TRAP_BASE), 0xff, 0xe0];
  memory.protect(DATA_BASE, data.length, Access.ReadWrite);
  memory.protect(codeBase, whole.length, Access.Read);
  memory.bytes.set(whole, codeBase);
  const cpu = new Cpu(memory, isCompiled ? 1 : Infinity);
  for (let run = isCompiled ? 2 : 1; run > 0; run--) {
    memory.bytes.set(data, DATA_BASE);
    cpu.eip = codeBase;
    cpu.run(Infinity);
  }
  return memory.bytes.slice(DATA_BASE, DATA_BASE + data.length);
}

/** Describes the first few cases whose records differ. Doubles may differ by a relative `tolerance`. */
export function differences({ bodies }, actual, expected, tolerance = 0) {
  const [ours, theirs] = [actual, expected].map((bytes) => Buffer.from(bytes));
  const found = bodies.flatMap((body, n) => {
    for (let offset = 0; offset < RECORD_SIZE; offset += 8) {
      const at = n * RECORD_SIZE + offset;
      const [a, b] = [ours, theirs].map((bytes) => bytes.readDoubleLE(at));
      const isClose = Object.is(a, b) || Math.abs(a - b) < tolerance * Math.abs(b);
      if (offset >= DOUBLES && offset < REGISTERS && isClose) continue;
      if (ours.compare(theirs, at, at + 8, at, at + 8) === 0) continue;
      const [got, wanted] = [ours, theirs].map((bytes) => hex(bytes.subarray(at, at + 8)));
      return `${hex(body)}: at ${offset}, ${got} and not ${wanted}`;
    }
    return [];
  });
  return found.slice(0, 8);
}
