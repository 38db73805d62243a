/**
 * The small steps that instructions are translated to. The interpreter runs them and the compiler
 * turns them into WebAssembly, so neither knows an x86 instruction.
 */
import type { FaultKind } from '../../memory/memory';

/** A step is five numbers: its `Op`, the slot `to` that takes its result, and `a`, `b` and `c`. */
export const STEP_SIZE = 5;

/** Operands are slots. `#` marks a plain number, and `f` an index of a floating-point temporary. */
export enum Op {
  // Steps that only compute.
  Constant, // #a
  Move,
  CountLeadingZeros,
  CountTrailingZeros,
  Extend8,
  Extend16,
  Add,
  Subtract,
  Multiply,
  MultiplyHigh,
  MultiplyHighSigned,
  And,
  Or,
  Xor,
  ShiftLeft,
  ShiftRight,
  ShiftRightSigned,
  RotateLeft,
  Equal,
  NotEqual,
  Below,
  Less,
  Select, // a ? b : c

  // Steps that can fault.
  Load, // #c bytes at a
  Store, // b to #c bytes at a
  CheckRead, // #c bytes at a
  CheckWrite,
  Divide, // a:b by c
  DivideSigned,
  FaultIf, // a, with the kind FAULT_KINDS[#c]

  // Control.
  Begin, // the instruction at #a
  Call, // a helper, with a, b and c. Each call in a block has the next of its helpers.
  JumpIf, // a, to #c
  Jump, // to #c
  JumpIndirect, // to a

  // x87. Loads and stores follow a check of their address.
  GetTag, // of the physical register a
  SetTag, // of the physical register a, to b
  GetFloat, // f to, from the physical register a
  SetFloat, // the physical register a, to f b
  LoadFloat, // f to, from #c bytes at a
  StoreDouble, // f b at a
  FloatFromInteger, // f to, from a
  FloatNegate, // f to, from f a
  FloatAbsolute,
  FloatSquareRoot,
  FloatAdd, // f to, from f a and f b
  FloatSubtract,
  FloatMultiply,
  FloatDivide,
  FloatAtLeast, // to, from f a and f b
}

export const isPure = (op: Op) => op <= Op.Select;
export const canFault = (op: Op) => op >= Op.Load && op <= Op.FaultIf;

/** How many of `a`, `b` and `c`, from the first, are slots. */
export function slotsRead(op: Op): number {
  if (op === Op.Constant || op === Op.Begin || op === Op.Jump || op >= Op.FloatNegate) return 0;
  if (op === Op.Select || op === Op.Divide || op === Op.DivideSigned || op === Op.Call) return 3;
  return (op >= Op.Add && op <= Op.Less) || op === Op.Store || op === Op.SetTag ? 2 : 1;
}

export const FLOAT_TEMPORARIES = 4;

export const FAULT_KINDS: readonly FaultKind[] = ['instruction', 'divide', 'overflow', 'bound'];

/**
 * Work that is done in TypeScript. A helper never throws, and touches neither the general registers
 * nor the arithmetic flags, which compiled code keeps elsewhere.
 */
export type Helper = (a: number, b: number, c: number) => number | void;

/** What a block's last jump is for. It is only a hint for choosing what to compile together. */
export enum Ending {
  Jump,
  Call,
  Return,
}

/** A run of instructions that is entered only at the top, and ends with a jump. */
export interface Code {
  readonly address: number;
  readonly end: number;
  readonly instructionCount: number;
  readonly steps: Int32Array;
  readonly helpers: readonly Helper[];
  /** Where its direct jumps lead. */
  readonly targets: readonly number[];
  readonly ending: Ending;
}
