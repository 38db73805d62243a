/** Reads one instruction's prefixes and operands. */
import { Fault, type Memory } from '../../memory/memory';
import type { Fpu } from '../x87/fpu';
import { type Builder, type Input, maskOf, type Size, type Value } from './builder';
import { Reg, Segment, Slot, THREAD_SELECTOR } from './state';

/** What helpers work on. */
export interface Machine {
  readonly memory: Memory;
  readonly fpu: Fpu;
}

/** A register or a place in memory. Reading extends with zeros, and writing cuts to size. */
export interface Operand {
  readonly size: Size;
  read(): Value;
  write(value: Input): void;
}

/** Records the steps of an instruction whose opcode has been read. */
export type Describe = (instruction: Instruction, code: Builder) => void;

/** Descriptions by opcode. Two-byte opcodes are 0x0f00 and up. */
export type Opcodes = Record<number, Describe>;

/** Describes `count` opcodes in a row. */
export function opcodeRange(
  first: number,
  count: number,
  describe: (instruction: Instruction, code: Builder, index: number) => void,
): Opcodes {
  const opcodes: Opcodes = {};
  for (let index = 0; index < count; index++) {
    opcodes[first + index] = (instruction, code) => describe(instruction, code, index);
  }
  return opcodes;
}

export function invalid(): never {
  throw new Fault('instruction');
}

export enum Repeat {
  None,
  WhileEqual,
  WhileUnequal,
}

const MAX_LENGTH = 15;
const NONE = -1;
const SEGMENT_PREFIXES = [0x26, 0x2e, 0x36, 0x3e, 0x64, 0x65];
const BASES_16 = [Reg.EBX, Reg.EBX, Reg.EBP, Reg.EBP, Reg.ESI, Reg.EDI, Reg.EBP, Reg.EBX];
const INDEXES_16 = [Reg.ESI, Reg.EDI, Reg.ESI, Reg.EDI, NONE, NONE, NONE, NONE];

export class Instruction {
  readonly opcode: number;
  /** The operand size that the prefixes select. */
  wordSize: 2 | 4 = 4;
  addressSize: 2 | 4 = 4;
  segment = Segment.DS;
  repeat = Repeat.None;
  /** The address after what has been read so far. */
  next: number;

  private modRmByte = NONE;
  private base = NONE;
  private index = NONE;
  private scale = 0;
  private displacement = 0;
  private resolved?: Value;

  constructor(
    readonly machine: Machine,
    readonly code: Builder,
    readonly start: number,
  ) {
    this.next = start;
    let byte = this.fetch(1);
    while (this.applyPrefix(byte)) byte = this.fetch(1);
    this.opcode = byte === 0x0f ? 0x0f00 | this.fetch(1) : byte;
  }

  /** The operand size of the many opcodes whose lowest bit chooses between a byte and a word. */
  get size(): Size {
    return this.opcode & 1 ? this.wordSize : 1;
  }

  /** Reads a number from the instruction, with its sign. */
  fetchSigned(size: Size): number {
    const { memory } = this.machine;
    const at = this.next;
    if (at + size - this.start > MAX_LENGTH) invalid();
    memory.check(at, size, false);
    this.next += size;
    if (size === 1) return memory.view.getInt8(at);
    return size === 2 ? memory.view.getInt16(at, true) : memory.view.getInt32(at, true);
  }

  fetch(size: Size): number {
    return this.fetchSigned(size) & maskOf(size);
  }

  /** An operand of `size` bytes, which the instruction holds in `encodedSize` bytes. */
  immediate(size: Size, encodedSize = size): Value {
    return this.code.value(this.fetchSigned(encodedSize) & maskOf(size));
  }

  get modRm(): number {
    if (this.modRmByte === NONE) {
      this.modRmByte = this.fetch(1);
      if (this.modRmByte < 0xc0) {
        if (this.addressSize === 4) this.readAddress32(this.modRmByte >> 6, this.modRmByte & 7);
        else this.readAddress16(this.modRmByte >> 6, this.modRmByte & 7);
      }
    }
    return this.modRmByte;
  }

  /** The middle field of the ModR/M byte: a register, or more of the opcode. */
  get digit(): number {
    return (this.modRm >> 3) & 7;
  }

  get hasMemoryOperand(): boolean {
    return this.modRm < 0xc0;
  }

  /** The register that the ModR/M byte's middle field names. */
  reg(size: Size): Operand {
    return this.register(this.digit, size);
  }

  /** The register or memory that the rest of the ModR/M byte names. */
  rm(size: Size): Operand {
    if (!this.hasMemoryOperand) return this.register(this.modRm & 7, size);
    return this.memory(this.address(), size);
  }

  /** A register by its number in instructions, where the bytes 4 to 7 are AH, CH, DH and BH. */
  register(number: number, size: Size): Operand {
    const { code } = this;
    const shift = size === 1 && number >= 4 ? 8 : 0;
    const slot = shift ? number - 4 : number;
    return {
      size,
      read: () => code.get(slot).shr(shift).unsigned(size),
      write(input) {
        if (size === 4) return code.set(slot, input);
        const rest = code.get(slot).and(~(maskOf(size) << shift));
        code.set(slot, rest.or(code.value(input).unsigned(size).shl(shift)));
      },
    };
  }

  memory(address: Value, size: Size): Operand {
    return {
      size,
      read: () => this.code.load(address, size),
      write: (input) => this.code.store(address, size, input),
    };
  }

  /** The memory operand's offset in its segment. */
  offset(): Value {
    if (!this.hasMemoryOperand) invalid();
    const { code } = this;
    let sum = code.value(this.displacement);
    if (this.base !== NONE) sum = code.get(this.base).add(sum);
    if (this.index !== NONE) sum = code.get(this.index).shl(this.scale).add(sum);
    return sum.unsigned(this.addressSize);
  }

  /** The memory operand's flat address. */
  address(): Value {
    return (this.resolved ??= this.inSegment(this.offset()));
  }

  /** Every segment starts at 0, except the thread's own when a prefix selects it. */
  inSegment(offset: Value): Value {
    const { code, segment } = this;
    if (segment !== Segment.ES && segment < Segment.FS) return offset;
    const isThread = code.get(Slot.Selectors + segment).equals(THREAD_SELECTOR);
    return offset.add(isThread.choose(code.get(Slot.FsBase), 0));
  }

  push(value: Input, size: Size = this.wordSize): void {
    const top = this.code.get(Reg.ESP).sub(size);
    this.code.store(top, size, value);
    this.code.set(Reg.ESP, top);
  }

  pop(size: Size = this.wordSize): Value {
    const top = this.code.get(Reg.ESP);
    this.code.set(Reg.ESP, top.add(size));
    return this.code.load(top, size);
  }

  private applyPrefix(byte: number): boolean {
    if (byte === 0x66) this.wordSize = 2;
    else if (byte === 0x67) this.addressSize = 2;
    else if (byte === 0xf2) this.repeat = Repeat.WhileUnequal;
    else if (byte === 0xf3) this.repeat = Repeat.WhileEqual;
    else if (SEGMENT_PREFIXES.includes(byte)) this.segment = SEGMENT_PREFIXES.indexOf(byte);
    else return byte === 0xf0; // LOCK has nothing to do: threads switch between instructions.
    return true;
  }

  private readAddress32(mode: number, rm: number): void {
    this.base = rm;
    if (rm === Reg.ESP) {
      const sib = this.fetch(1);
      const index = (sib >> 3) & 7;
      this.base = sib & 7;
      this.index = index === Reg.ESP ? NONE : index;
      this.scale = sib >> 6;
    }
    if (mode === 0 && this.base === Reg.EBP) this.base = NONE;
    this.readDisplacement(mode);
  }

  private readAddress16(mode: number, rm: number): void {
    this.base = mode === 0 && rm === 6 ? NONE : BASES_16[rm];
    this.index = INDEXES_16[rm];
    this.readDisplacement(mode);
  }

  private readDisplacement(mode: number): void {
    if (mode === 1) this.displacement = this.fetchSigned(1);
    if (mode === 2 || this.base === NONE) this.displacement = this.fetchSigned(this.addressSize);
  }
}
