/** The notation in which instructions are described: using a `Value` records steps. */
import type { FaultKind } from '../../memory/memory';
import { Slot } from './state';
import { Ending, FAULT_KINDS, type Helper, Op } from './steps';

export type Size = 1 | 2 | 4;
export type Input = Value | number;

export const maskOf = (size: Size) => -1 >>> (32 - 8 * size);

const NO_SLOT = -1;

/** A 32-bit value at run time. Comparisons give 0 or 1, and shift counts are taken modulo 32. */
export class Value {
  constructor(
    private readonly code: Builder,
    readonly slot: number,
    /** The value, if it is known already. */
    readonly constant?: number,
  ) {}

  add(other: Input): Value {
    return this.code.binary(Op.Add, this, other);
  }

  sub(other: Input): Value {
    return this.code.binary(Op.Subtract, this, other);
  }

  mul(other: Input): Value {
    return this.code.binary(Op.Multiply, this, other);
  }

  and(other: Input): Value {
    return this.code.binary(Op.And, this, other);
  }

  or(other: Input): Value {
    return this.code.binary(Op.Or, this, other);
  }

  xor(other: Input): Value {
    return this.code.binary(Op.Xor, this, other);
  }

  shl(other: Input): Value {
    return this.code.binary(Op.ShiftLeft, this, other);
  }

  shr(other: Input): Value {
    return this.code.binary(Op.ShiftRight, this, other);
  }

  sar(other: Input): Value {
    return this.code.binary(Op.ShiftRightSigned, this, other);
  }

  rol(other: Input): Value {
    return this.code.binary(Op.RotateLeft, this, other);
  }

  equals(other: Input): Value {
    return this.code.binary(Op.Equal, this, other);
  }

  differs(other: Input): Value {
    return this.code.binary(Op.NotEqual, this, other);
  }

  /** Compares without sign. */
  below(other: Input): Value {
    return this.code.binary(Op.Below, this, other);
  }

  /** Compares with sign. */
  less(other: Input): Value {
    return this.code.binary(Op.Less, this, other);
  }

  not(): Value {
    return this.xor(-1);
  }

  bit(index: Input): Value {
    return this.shr(index).and(1);
  }

  /** The low `size` bytes, extended with zeros. */
  unsigned(size: Size): Value {
    return size === 4 ? this : this.and(maskOf(size));
  }

  /** The low `size` bytes, extended with their sign. */
  signed(size: Size): Value {
    return size === 4 ? this : this.code.compute(size === 1 ? Op.Extend8 : Op.Extend16, this);
  }

  /** `ifSet` unless this is 0. */
  choose(ifSet: Input, ifZero: Input): Value {
    if (this.constant !== undefined) return this.code.value(this.constant ? ifSet : ifZero);
    return this.code.compute(Op.Select, this, ifSet, ifZero);
  }
}

/** Enough folding for a shift by a constant to need no test of its count. */
const FOLDS: Partial<Record<Op, (a: number, b: number) => number>> = {
  [Op.Add]: (a, b) => a + b,
  [Op.Subtract]: (a, b) => a - b,
  [Op.Multiply]: Math.imul,
  [Op.And]: (a, b) => a & b,
  [Op.ShiftLeft]: (a, b) => a << b,
  [Op.ShiftRight]: (a, b) => a >>> b,
};
const UNCHANGED_BY_ZERO = new Set([Op.Add, Op.Subtract, Op.Or, Op.ShiftLeft, Op.ShiftRight]);

/**
 * Collects the steps of a block. Changes to registers and flags are held back until the instruction
 * commits, so one that faults has changed nothing and can be restarted.
 */
export class Builder {
  readonly steps: number[] = [];
  readonly helpers: Helper[] = [];
  readonly targets: number[] = [];
  /** Set by the block's last jump. */
  ending?: Ending;

  private readonly pending = new Map<number, Value>();
  private nextTemporary: number = Slot.Temporaries;
  private nextFloat = 0;
  private stepsBefore = 0;
  private helpersBefore = 0;

  begin(address: number): void {
    this.nextTemporary = Slot.Temporaries;
    this.nextFloat = 0;
    this.stepsBefore = this.steps.length;
    this.helpersBefore = this.helpers.length;
    this.emit(Op.Begin, 0, address);
  }

  commit(): void {
    for (const [slot, value] of this.pending) {
      if (value.constant === undefined) this.emit(Op.Move, slot, value.slot);
      else this.emit(Op.Constant, slot, value.constant);
    }
    this.pending.clear();
  }

  /** Takes back the instruction that was begun last. */
  abandon(): void {
    this.steps.length = this.stepsBefore;
    this.helpers.length = this.helpersBefore;
    this.pending.clear();
  }

  value(input: Input): Value {
    return typeof input === 'number' ? new Value(this, NO_SLOT, input | 0) : input;
  }

  get(slot: number): Value {
    return this.pending.get(slot) ?? new Value(this, slot);
  }

  set(slot: number, input: Input): void {
    this.pending.set(slot, this.detach(input));
  }

  /** Takes back what this instruction has set `slot` to. */
  preserve(slot: number): void {
    this.pending.delete(slot);
  }

  binary(op: Op, left: Value, right: Input): Value {
    const { constant } = this.value(right);
    if (constant === 0 && UNCHANGED_BY_ZERO.has(op)) return left;
    if (constant !== undefined && left.constant !== undefined) {
      const fold = FOLDS[op];
      if (fold) return this.value(fold(left.constant, constant));
    }
    return this.compute(op, left, right);
  }

  compute(op: Op, a: Input, b?: Input, c?: Input): Value {
    return this.produce(op, this.slotOf(a), this.slotOf(b), this.slotOf(c));
  }

  /** Reads memory, extending with zeros. */
  load(address: Value, size: Size): Value {
    return this.produce(Op.Load, this.slotOf(address), 0, size);
  }

  store(address: Value, size: Size, input: Input): void {
    this.emit(Op.Store, 0, this.slotOf(address), this.slotOf(input), size);
  }

  check(address: Value, size: number, isWrite: boolean): void {
    this.emit(isWrite ? Op.CheckWrite : Op.CheckRead, 0, this.slotOf(address), 0, size);
  }

  faultIf(condition: Value, kind: FaultKind): void {
    this.emit(Op.FaultIf, 0, this.slotOf(condition), 0, FAULT_KINDS.indexOf(kind));
  }

  call(helper: Helper, a: Input = 0, b: Input = a, c: Input = a): Value {
    this.helpers.push(helper);
    return this.compute(Op.Call, a, b, c);
  }

  /** Commits, and leaves the block unless `condition` is 0. */
  jumpIf(condition: Value, target: number): void {
    const slot = this.slotOf(this.detach(condition));
    this.commit();
    this.emit(Op.JumpIf, 0, slot, 0, target | 0);
    this.targets.push(target | 0);
  }

  /** Commits, and ends the block. */
  jump(target: Input, ending = Ending.Jump): void {
    const { constant, slot } = this.detach(target);
    this.commit();
    this.ending = ending;
    if (constant === undefined) return this.emit(Op.JumpIndirect, 0, slot);
    this.emit(Op.Jump, 0, 0, 0, constant);
    this.targets.push(constant);
  }

  emit(op: Op, to: number, a: number, b = 0, c = 0): void {
    this.steps.push(op, to, a, b, c);
  }

  /** Emits a step whose result is a new temporary. */
  produce(op: Op, a: number, b = 0, c = 0): Value {
    this.emit(op, this.nextTemporary, a, b, c);
    return new Value(this, this.nextTemporary++);
  }

  /** Emits a step whose result is a new floating-point temporary, and gives its index. */
  produceFloat(op: Op, a: number, b = 0, c = 0): number {
    this.emit(op, this.nextFloat, a, b, c);
    return this.nextFloat++;
  }

  slotOf(input: Input | undefined): number {
    if (input === undefined) return 0;
    const { constant, slot } = this.value(input);
    return constant === undefined ? slot : this.produce(Op.Constant, constant).slot;
  }

  /** The same value, in a place that a commit does not change. */
  private detach(input: Input): Value {
    const value = this.value(input);
    const isState = value.slot !== NO_SLOT && value.slot < Slot.Temporaries;
    return isState ? this.compute(Op.Move, value) : value;
  }
}
