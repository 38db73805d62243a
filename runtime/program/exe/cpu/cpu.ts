/** A user-mode i486 with an x87. */
import type { Memory } from '../memory/memory';
import { BlockCache, type Region } from './block';
import type { Machine } from './core/instruction';
import { createSlots, packFlags, REGISTER_COUNT, Slot, unpackFlags } from './core/state';
import { interpret } from './interpreter';
import { Fpu } from './x87/fpu';

export { Reg } from './core/state';

/** Code is never fetched from here up: reaching such an address hands control to the host. */
export const TRAP_BASE = 0xf000_0000;

/** By then, interpreting a loop has cost about as much as compiling it will. */
const HOT_RUNS = 2000;
/** Compiled code returns this often, since the engine swaps in its optimised code only at a call. */
const MAX_SLICE = 100_000;

/** All of a thread's registers, `fsBase` among them. */
export interface CpuState {
  readonly slots: Int32Array;
}

export class Cpu {
  /** The general registers, by `Reg`. */
  readonly regs: Int32Array;

  private readonly slots: Int32Array;
  private readonly machine: Machine;
  private readonly blocks: BlockCache;

  /** A block is compiled once it has been interpreted `hotRuns` times. */
  constructor(
    memory: Memory,
    private readonly hotRuns = HOT_RUNS,
  ) {
    this.slots = createSlots(memory);
    this.regs = this.slots.subarray(0, REGISTER_COUNT);
    this.machine = { memory, fpu: new Fpu(this.slots) };
    this.blocks = new BlockCache(this.machine, this.slots);
  }

  get eip(): number {
    return this.slots[Slot.Eip] >>> 0;
  }

  set eip(address: number) {
    this.slots[Slot.Eip] = address;
  }

  /** Where the segment in FS starts. */
  get fsBase(): number {
    return this.slots[Slot.FsBase] >>> 0;
  }

  set fsBase(address: number) {
    this.slots[Slot.FsBase] = address;
  }

  /** EFLAGS. Bits that a program cannot change are ignored. */
  get flags(): number {
    return packFlags(this.slots);
  }

  set flags(flags: number) {
    unpackFlags(this.slots, flags);
  }

  save(): CpuState {
    return { slots: this.slots.slice(0, Slot.Temporaries) };
  }

  load(state: CpuState): void {
    this.slots.set(state.slots);
  }

  /**
   * Runs until `eip` reaches a trap, or for about `budget` instructions. A `Fault` is thrown with
   * `eip` and the registers as they were before the instruction, so that it can be restarted.
   */
  run(budget: number): 'trap' | 'budget' {
    const { slots, blocks } = this;
    let previous: Region | undefined;
    while (this.eip < TRAP_BASE) {
      if (budget <= 0) return 'budget';
      const block = blocks.at(this.eip);
      if (!block.region && block.heat >= this.hotRuns) blocks.compileFrom(block);
      const { region } = block;
      if (region) {
        const slice = Math.min(Math.ceil(budget), MAX_SLICE);
        budget -= slice - region.run(block.address, slice);
        if (slots[Slot.MustInterpret]) this.takeOver();
      } else {
        block.reachedFrom = previous;
        interpret(block, slots, this.machine);
        block.countRun(slots[Slot.Eip]);
        budget -= block.code.instructionCount;
      }
      previous = region;
    }
    return 'trap';
  }

  /** Interprets from an instruction that compiled code gave up at: it faults, or writes near code. */
  private takeOver(): void {
    this.slots[Slot.MustInterpret] = 0;
    interpret(this.blocks.at(this.eip), this.slots, this.machine);
  }
}
