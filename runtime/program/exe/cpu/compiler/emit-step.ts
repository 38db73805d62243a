/** The WebAssembly for each step that is not a jump or a call. */
import { type Memory, PAGE_SHIFT } from '../../memory/memory';
import { Slot } from '../core/state';
import { Op, slotsRead } from '../core/steps';
import type { Use } from './liveness';
import type { Variables } from './variables';
import { type Assembler, type Label, Type, Wasm } from './wasm';

/** Steps that are one instruction on the slots that they read. */
const INTEGER_OPS: Partial<Record<Op, Wasm>> = {
  [Op.CountLeadingZeros]: Wasm.LeadingZeros,
  [Op.CountTrailingZeros]: Wasm.TrailingZeros,
  [Op.Extend8]: Wasm.Extend8,
  [Op.Extend16]: Wasm.Extend16,
  [Op.Add]: Wasm.Add,
  [Op.Subtract]: Wasm.Subtract,
  [Op.Multiply]: Wasm.Multiply,
  [Op.And]: Wasm.And,
  [Op.Or]: Wasm.Or,
  [Op.Xor]: Wasm.Xor,
  [Op.ShiftLeft]: Wasm.ShiftLeft,
  [Op.ShiftRight]: Wasm.ShiftRight,
  [Op.ShiftRightSigned]: Wasm.ShiftRightSigned,
  [Op.RotateLeft]: Wasm.RotateLeft,
  [Op.Equal]: Wasm.Equal,
  [Op.NotEqual]: Wasm.NotEqual,
  [Op.Below]: Wasm.Less,
  [Op.Less]: Wasm.LessSigned,
};

const FLOAT_OPS: Partial<Record<Op, Wasm>> = {
  [Op.FloatNegate]: Wasm.F64Negate,
  [Op.FloatAbsolute]: Wasm.F64Absolute,
  [Op.FloatSquareRoot]: Wasm.F64SquareRoot,
  [Op.FloatAdd]: Wasm.F64Add,
  [Op.FloatSubtract]: Wasm.F64Subtract,
  [Op.FloatMultiply]: Wasm.F64Multiply,
  [Op.FloatDivide]: Wasm.F64Divide,
};

const LOADS: Record<number, Wasm> = { 1: Wasm.Load8, 2: Wasm.Load16, 4: Wasm.Load };
const STORES: Record<number, Wasm> = { 1: Wasm.Store8, 2: Wasm.Store16, 4: Wasm.Store };

export class StepEmitter {
  private readonly quotient: number;

  /** Compiled code never throws: it branches to `giveUp`, and the interpreter runs the instruction. */
  constructor(
    private readonly out: Assembler,
    private readonly variables: Variables,
    private readonly memory: Memory,
    private readonly giveUp: Label,
  ) {
    this.quotient = out.newLocal(Type.I64);
  }

  emit(op: Op, to: number, a: number, b: number, c: number, use: Use): void {
    if (op === Op.Constant) this.variables.setConstant(to, a, use);
    else if (this.pushInteger(op, a, b, c)) this.variables.set(to, use);
    else if (this.pushFloat(op, a, b, c)) this.out.set(this.variables.float(to));
    else this.perform(op, a, b, c);
  }

  /** Pushes the result of a step, if it is one that gives an integer. */
  private pushInteger(op: Op, a: number, b: number, c: number): Assembler | undefined {
    const { out, variables } = this;
    const simple = INTEGER_OPS[op];
    if (simple) {
      variables.get(a);
      if (slotsRead(op) === 2) variables.get(b);
      return out.op(simple);
    }
    switch (op) {
      case Op.Move:
        return variables.get(a);
      case Op.Select:
        variables.get(b);
        variables.get(c);
        return variables.get(a).op(Wasm.Select);
      case Op.MultiplyHigh:
        return this.multiplyHigh(a, b, Wasm.ToI64);
      case Op.MultiplyHighSigned:
        return this.multiplyHigh(a, b, Wasm.ToI64Signed);
      case Op.Divide:
        return this.divide(a, b, c);
      case Op.DivideSigned:
        return this.divideSigned(a, b, c);
      case Op.Load:
        this.check(a, c, this.memory.readLimits);
        return variables.get(a).access(LOADS[c]);
      case Op.GetTag:
        return this.scaled(a, 4).access(Wasm.Load, variables.addressOf(Slot.FpuTags));
      case Op.FloatAtLeast:
        return out.get(variables.float(a)).get(variables.float(b)).op(Wasm.F64AtLeast);
    }
  }

  /** Pushes the result of a step, if it is one that gives a double. */
  private pushFloat(op: Op, a: number, b: number, c: number): Assembler | undefined {
    const { out, variables } = this;
    const simple = FLOAT_OPS[op];
    if (simple) {
      out.get(variables.float(a));
      if (op >= Op.FloatAdd) out.get(variables.float(b));
      return out.op(simple);
    }
    switch (op) {
      case Op.GetFloat:
        return this.scaled(a, 8).access(Wasm.F64Load, variables.addressOf(Slot.FpuValues));
      case Op.LoadFloat:
        variables.get(a);
        return c === 8 ? out.access(Wasm.F64Load) : out.access(Wasm.F32Load).op(Wasm.F32ToF64);
      case Op.FloatFromInteger:
        return variables.get(a).op(Wasm.ToF64Signed);
    }
  }

  /** Emits a step that has no result. */
  private perform(op: Op, a: number, b: number, c: number): Assembler {
    const { variables, memory } = this;
    switch (op) {
      case Op.Store:
        this.check(a, c, memory.writeLimits);
        variables.get(a);
        return variables.get(b).access(STORES[c]);
      case Op.CheckRead:
        return this.check(a, c, memory.readLimits);
      case Op.CheckWrite:
        return this.check(a, c, memory.writeLimits);
      case Op.FaultIf:
        return variables.get(a).branchIf(this.giveUp);
      case Op.SetTag:
        this.scaled(a, 4);
        return variables.get(b).access(Wasm.Store, variables.addressOf(Slot.FpuTags));
      case Op.SetFloat:
        this.scaled(a, 8).get(variables.float(b));
        return this.out.access(Wasm.F64Store, variables.addressOf(Slot.FpuValues));
      case Op.StoreDouble:
        return variables.get(a).get(variables.float(b)).access(Wasm.F64Store);
      default:
        throw new Error(`step ${op} has no WebAssembly`);
    }
  }

  private scaled(slot: number, factor: number): Assembler {
    return this.variables.get(slot).constant(factor).op(Wasm.Multiply);
  }

  /** Gives up unless the last byte lies below the limit of the first byte's page. */
  private check(address: number, size: number, limits: Uint32Array): Assembler {
    const { out, variables } = this;
    variables
      .get(address)
      .constant(size - 1)
      .op(Wasm.Add);
    variables.get(address).constant(PAGE_SHIFT).op(Wasm.ShiftRight).constant(2).op(Wasm.ShiftLeft);
    return out.access(Wasm.Load, limits.byteOffset).op(Wasm.AtLeast).branchIf(this.giveUp);
  }

  private multiplyHigh(a: number, b: number, widen: Wasm): Assembler {
    this.variables.get(a).op(widen);
    this.variables.get(b).op(widen).op(Wasm.I64Multiply);
    return this.out.op(Wasm.I64Const, 32).op(Wasm.I64ShiftRight).op(Wasm.FromI64);
  }

  private pushDividend(high: number, low: number): void {
    this.variables.get(high).op(Wasm.ToI64).op(Wasm.I64Const, 32).op(Wasm.I64ShiftLeft);
    this.variables.get(low).op(Wasm.ToI64).op(Wasm.I64Or);
  }

  private divide(high: number, low: number, divisor: number): Assembler {
    this.variables.get(high);
    this.variables.get(divisor).op(Wasm.AtLeast).branchIf(this.giveUp);
    this.pushDividend(high, low);
    return this.variables.get(divisor).op(Wasm.ToI64).op(Wasm.I64Divide).op(Wasm.FromI64);
  }

  private divideSigned(high: number, low: number, divisor: number): Assembler {
    const { out, variables, giveUp, quotient } = this;
    // WebAssembly traps on these two, and neither has a quotient that fits.
    variables.get(divisor).op(Wasm.IsZero).branchIf(giveUp);
    variables.get(high).constant(0x8000_0000).op(Wasm.Equal).branchIf(giveUp);
    this.pushDividend(high, low);
    variables
      .get(divisor)
      .op(Wasm.ToI64Signed)
      .op(Wasm.I64DivideSigned)
      .op(Wasm.LocalTee, quotient);
    out.get(quotient).op(Wasm.FromI64).op(Wasm.ToI64Signed).op(Wasm.I64NotEqual).branchIf(giveUp);
    return out.get(quotient).op(Wasm.FromI64);
  }
}
