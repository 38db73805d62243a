/** The notation for x87 instructions that are done in steps. Registers change at once. */
import type { Builder, Input, Value } from '../core/builder';
import { Slot } from '../core/state';
import { Op } from '../core/steps';
import { EMPTY } from './fpu';

/** The index of a floating-point temporary. */
export type Float = number;

export class FloatStack {
  constructor(readonly code: Builder) {}

  get(index: Input): Float {
    return this.code.produceFloat(Op.GetFloat, this.physical(index));
  }

  /** The tag for a copy of ST(`index`), which is full even if the original is empty. */
  tagOfCopy(index: Input): Value {
    return this.code.produce(Op.GetTag, this.physical(index)).signed(2);
  }

  set(index: number, value: Float, tag: Input = 0): void {
    const physical = this.physical(index);
    this.code.emit(Op.SetFloat, 0, physical, value);
    this.code.emit(Op.SetTag, 0, physical, this.code.slotOf(tag));
  }

  copyToTop(index: Input): void {
    this.set(0, this.get(index), this.tagOfCopy(index));
  }

  free(index: number): void {
    this.code.emit(Op.SetTag, 0, this.physical(index), this.code.slotOf(EMPTY));
  }

  rotate(by: number): void {
    this.code.set(Slot.FpuTop, this.code.get(Slot.FpuTop).add(by).and(7));
  }

  push(value: Float, tag: Input = 0): void {
    this.rotate(-1);
    this.set(0, value, tag);
  }

  pop(): void {
    this.free(0);
    this.rotate(1);
  }

  fromInteger(integer: Input): Float {
    return this.code.produceFloat(Op.FloatFromInteger, this.code.slotOf(integer));
  }

  load(address: Value, size: 4 | 8): Float {
    this.code.check(address, size, false);
    return this.code.produceFloat(Op.LoadFloat, this.code.slotOf(address), 0, size);
  }

  storeDouble(address: Value, value: Float): void {
    this.code.check(address, 8, true);
    this.code.emit(Op.StoreDouble, 0, this.code.slotOf(address), value);
  }

  /** The slot with the number of the physical register that is ST(`index`). */
  private physical(index: Input): number {
    const top = this.code.get(Slot.FpuTop);
    return this.code.slotOf(index === 0 ? top : top.add(index).and(7));
  }
}
