/** As much of WebAssembly's binary format as the compiler needs. */
import type { Helper } from '../core/steps';

export enum Wasm {
  Block = 0x02,
  Loop = 0x03,
  If = 0x04,
  End = 0x0b,
  Branch = 0x0c,
  BranchIf = 0x0d,
  Call = 0x10,
  Select = 0x1b,
  LocalGet = 0x20,
  LocalSet = 0x21,
  LocalTee = 0x22,
  Load = 0x28,
  F32Load = 0x2a,
  F64Load = 0x2b,
  Load8 = 0x2d,
  Load16 = 0x2f,
  Store = 0x36,
  F64Store = 0x39,
  Store8 = 0x3a,
  Store16 = 0x3b,
  Const = 0x41,
  I64Const = 0x42,
  IsZero = 0x45,
  Equal = 0x46,
  NotEqual = 0x47,
  LessSigned = 0x48,
  Less = 0x49,
  GreaterSigned = 0x4a,
  AtMostSigned = 0x4c,
  AtLeast = 0x4f,
  I64NotEqual = 0x52,
  F64AtLeast = 0x66,
  LeadingZeros = 0x67,
  TrailingZeros = 0x68,
  Add = 0x6a,
  Subtract = 0x6b,
  Multiply = 0x6c,
  And = 0x71,
  Or = 0x72,
  Xor = 0x73,
  ShiftLeft = 0x74,
  ShiftRightSigned = 0x75,
  ShiftRight = 0x76,
  RotateLeft = 0x77,
  I64Multiply = 0x7e,
  I64DivideSigned = 0x7f,
  I64Divide = 0x80,
  I64Or = 0x84,
  I64ShiftLeft = 0x86,
  I64ShiftRight = 0x88,
  F64Absolute = 0x99,
  F64Negate = 0x9a,
  F64SquareRoot = 0x9f,
  F64Add = 0xa0,
  F64Subtract = 0xa1,
  F64Multiply = 0xa2,
  F64Divide = 0xa3,
  FromI64 = 0xa7,
  ToI64Signed = 0xac,
  ToI64 = 0xad,
  ToF64Signed = 0xb7,
  F32ToF64 = 0xbb,
  Extend8 = 0xc0,
  Extend16 = 0xc1,
}

export enum Type {
  None = 0x40,
  Function = 0x60,
  F64 = 0x7c,
  I64 = 0x7e,
  I32 = 0x7f,
}

enum Section {
  Types = 1,
  Imports = 2,
  Functions = 3,
  Exports = 7,
  Code = 10,
}

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const FUNCTION_KIND = 0;
const MEMORY_KIND = 2;

/** Appends a number in LEB128. The signed form of an index or a size is a valid unsigned one too. */
function appendNumber(bytes: number[], value: number): number[] {
  for (; value < -64 || value >= 64; value >>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value & 0x7f);
  return bytes;
}

const number = (value: number) => appendNumber([], value);
const sized = (bytes: number[]) => number(bytes.length).concat(bytes);
const list = (items: number[][]) => number(items.length).concat(...items);
const name = (text: string) => sized([...text].map((letter) => letter.charCodeAt(0)));
const section = (id: Section, items: number[][]) => [id].concat(sized(list(items)));
const signature = (arity: number) => [
  Type.Function,
  arity,
  ...Array(arity).fill(Type.I32),
  1,
  Type.I32,
];

/** Names an open block or loop, by how deeply it is nested. */
export type Label = number;

/** Writes a module with one function, which takes two 32-bit integers and gives one. */
export class Assembler {
  private readonly body: number[] = [];
  private readonly localTypes: Type[] = [];
  private readonly helpers: Helper[] = [];
  private depth = 0;

  newLocal(type: Type): number {
    return this.localTypes.push(type) + 1;
  }

  op(opcode: Wasm, immediate?: number): this {
    this.body.push(opcode);
    if (immediate !== undefined) appendNumber(this.body, immediate);
    return this;
  }

  constant(value: number): this {
    return this.op(Wasm.Const, value | 0);
  }

  get(local: number): this {
    return this.op(Wasm.LocalGet, local);
  }

  set(local: number): this {
    return this.op(Wasm.LocalSet, local);
  }

  /** A load or a store, at `offset` from the address on the stack. */
  access(opcode: Wasm, offset = 0): this {
    appendNumber(this.op(opcode, 0).body, offset);
    return this;
  }

  call(helper: Helper): this {
    return this.op(Wasm.Call, this.helpers.push(helper) - 1);
  }

  open(opcode: Wasm.Block | Wasm.Loop | Wasm.If): Label {
    this.body.push(opcode, Type.None);
    return ++this.depth;
  }

  close(): this {
    this.depth--;
    return this.op(Wasm.End);
  }

  branch(label: Label): this {
    return this.op(Wasm.Branch, this.depth - label);
  }

  branchIf(label: Label): this {
    return this.op(Wasm.BranchIf, this.depth - label);
  }

  instantiate(memory: WebAssembly.Memory): (a: number, b: number) => number {
    const [mainType, helperType] = [0, 1];
    const locals = list(this.localTypes.map((type) => [1, type]));
    const bytes = HEADER.concat(
      section(Section.Types, [signature(2), signature(3)]),
      section(Section.Imports, [
        [...name('host'), ...name('memory'), MEMORY_KIND, 0, 0],
        ...this.helpers.map((_, n) => [
          ...name('host'),
          ...name(`${n}`),
          FUNCTION_KIND,
          helperType,
        ]),
      ]),
      section(Section.Functions, [[mainType]]),
      section(Section.Exports, [[...name('run'), FUNCTION_KIND, ...number(this.helpers.length)]]),
      section(Section.Code, [sized(locals.concat(this.body, Wasm.End))]),
    );
    const host = { ...Object.fromEntries(this.helpers.entries()), memory };
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(bytes)), {
      host,
    });
    return exports.run as (a: number, b: number) => number;
  }
}
