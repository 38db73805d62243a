/** The x87's register stack, and its control, status and tag words. */
import { Slot } from '../core/state';
import type { Wide } from './formats';

/** The tag of an empty register. Any other tag is the `extra` of the register's number. */
export const EMPTY = 0x1_0000;

export enum Status {
  Invalid = 0x1,
  /** The exception flags, with their summary and the busy flag. */
  Exceptions = 0x80ff,
  C0 = 0x100,
  C1 = 0x200,
  C2 = 0x400,
  C3 = 0x4000,
  Conditions = 0x4700,
  Top = 0x3800,
}
export const TOP_SHIFT = 11;

export enum Rounding {
  Nearest = 0x000,
  Down = 0x400,
  Up = 0x800,
  TowardZero = 0xc00,
}
const ROUNDING_MASK = 0xc00;

const INITIAL_CONTROL = 0x37f;

export class Fpu {
  /** By physical register. */
  readonly values: Float64Array;
  readonly tags: Int32Array;

  constructor(private readonly slots: Int32Array) {
    this.values = new Float64Array(slots.buffer, slots.byteOffset + 4 * Slot.FpuValues, 8);
    this.tags = slots.subarray(Slot.FpuTags, Slot.FpuTags + 8);
    this.reset();
  }

  reset(): void {
    this.control = INITIAL_CONTROL;
    this.status = 0;
    this.tags.fill(EMPTY);
  }

  get control(): number {
    return this.slots[Slot.FpuControl];
  }

  set control(word: number) {
    this.slots[Slot.FpuControl] = word;
  }

  get status(): number {
    return this.slots[Slot.FpuStatus] | (this.slots[Slot.FpuTop] << TOP_SHIFT);
  }

  set status(word: number) {
    this.slots[Slot.FpuStatus] = word & ~Status.Top;
    this.slots[Slot.FpuTop] = (word & Status.Top) >> TOP_SHIFT;
  }

  get rounding(): Rounding {
    return this.control & ROUNDING_MASK;
  }

  setConditions(bits: number): void {
    this.status = (this.status & ~Status.Conditions) | bits;
  }

  /** The physical register that is ST(`index`). */
  physical(index: number): number {
    return (this.slots[Slot.FpuTop] + index) & 7;
  }

  isEmpty(index: number): boolean {
    return this.tags[this.physical(index)] === EMPTY;
  }

  get(index: number): number {
    return this.values[this.physical(index)];
  }

  getWide(index: number): Wide {
    const extra = this.isEmpty(index) ? 0 : this.tags[this.physical(index)];
    return { value: this.get(index), extra };
  }

  set(index: number, value: number, extra = 0): void {
    this.values[this.physical(index)] = value;
    this.tags[this.physical(index)] = extra;
  }

  push(value: number, extra = 0): void {
    this.slots[Slot.FpuTop] = this.physical(-1);
    this.set(0, value, extra);
  }

  pop(): void {
    this.tags[this.physical(0)] = EMPTY;
    this.slots[Slot.FpuTop] = this.physical(1);
  }
}
