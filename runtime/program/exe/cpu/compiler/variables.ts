/** Where compiled code keeps each slot: registers in locals, and the rest of the state in memory. */
import { REGISTER_COUNT, Slot } from '../core/state';
import { flagBit, Use } from './liveness';
import { type Assembler, Type, Wasm } from './wasm';

export class Variables {
  private readonly locals: number[] = [];
  private readonly floatLocals: number[] = [];
  /** The temporaries that hold a constant, which needs no local. */
  private readonly constants = new Map<number, number>();
  /** The slots of the state that this block has written, and whose locals are therefore current. */
  private readonly written = new Set<number>();

  constructor(
    private readonly out: Assembler,
    private readonly slots: Int32Array,
  ) {}

  addressOf(slot: number): number {
    return this.slots.byteOffset + 4 * slot;
  }

  float(index: number): number {
    return (this.floatLocals[index] ??= this.out.newLocal(Type.F64));
  }

  /** Pushes the value of `slot`. */
  get(slot: number): Assembler {
    const constant = this.constants.get(slot);
    if (constant !== undefined) return this.out.constant(constant);
    if (isState(slot) && !this.written.has(slot)) return this.load(slot);
    return this.out.get(this.local(slot));
  }

  /** Pops a value into `slot`. */
  set(slot: number, use: Use): void {
    this.constants.delete(slot);
    this.out.set(this.local(slot));
    if (!isState(slot)) return;
    this.written.add(slot);
    if (use === Use.Lasting) this.store(slot, this.local(slot));
  }

  setConstant(slot: number, value: number, use: Use): void {
    if (slot >= Slot.Temporaries) {
      this.constants.set(slot, value);
    } else {
      this.out.constant(value);
      this.set(slot, use);
    }
  }

  startBlock(): void {
    this.written.clear();
  }

  afterHelper(): void {
    for (const slot of this.written) if (!flagBit(slot)) this.written.delete(slot);
  }

  loadRegisters(): void {
    for (let n = 0; n < REGISTER_COUNT; n++) this.load(n).set(this.local(n));
  }

  storeRegisters(): void {
    for (let n = 0; n < REGISTER_COUNT; n++) this.store(n, this.local(n));
  }

  store(slot: number, local: number): void {
    this.out.constant(0).get(local).access(Wasm.Store, this.addressOf(slot));
  }

  private load(slot: number): Assembler {
    return this.out.constant(0).access(Wasm.Load, this.addressOf(slot));
  }

  private local(slot: number): number {
    return (this.locals[slot] ??= this.out.newLocal(Type.I32));
  }
}

const isState = (slot: number) => slot >= REGISTER_COUNT && slot < Slot.Temporaries;
