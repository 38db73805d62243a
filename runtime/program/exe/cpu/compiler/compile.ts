/**
 * Compiles a region to one WebAssembly function. Its blocks lie in the order of their addresses
 * inside a loop. A jump forward is a plain branch, and so is a block's jump to itself. Any other
 * goes round the loop, which searches the region's entries for the target.
 */
import type { Memory } from '../../memory/memory';
import { Slot } from '../core/state';
import { type Code, Op, STEP_SIZE } from '../core/steps';
import { StepEmitter } from './emit-step';
import { findUses, Use } from './liveness';
import { Variables } from './variables';
import { Assembler, type Label, Wasm } from './wasm';

/** Runs from one of its entries, leaves the state up to date, and gives the rest of the budget. */
export type Compiled = (eip: number, budget: number) => number;

/** The parameters of a `Compiled` function, as locals. */
const EIP = 0;
const BUDGET = 1;

class RegionEmitter {
  readonly out = new Assembler();
  private readonly variables: Variables;
  private readonly steps: StepEmitter;
  private readonly exit: Label;
  private readonly dispatch: Label;
  /** For each block that is still to come, the label that leads to its start. */
  private readonly ahead = new Map<number, Label>();

  constructor(
    blocks: readonly Code[],
    private readonly entries: readonly number[],
    memory: Memory,
    slots: Int32Array,
  ) {
    const { out } = this;
    this.variables = new Variables(out, slots);
    this.variables.loadRegisters();
    this.exit = out.open(Wasm.Block);
    this.steps = new StepEmitter(out, this.variables, memory, out.open(Wasm.Block));
    this.dispatch = out.open(Wasm.Loop);
    for (const { address } of [...blocks].reverse()) this.ahead.set(address, out.open(Wasm.Block));

    out.get(BUDGET).constant(0).op(Wasm.AtMostSigned).branchIf(this.exit);
    this.search(entries);
    findUses(blocks).forEach((uses, n) => this.emitBlock(blocks[n], uses));

    out.close().close();
    this.variables.setConstant(Slot.MustInterpret, 1, Use.Lasting);
    out.close();
    this.variables.storeRegisters();
    this.variables.store(Slot.Eip, EIP);
    out.get(BUDGET);
  }

  /** Branches to the block at EIP if that is among the sorted `addresses`, or else exits. */
  private search(addresses: readonly number[]): void {
    const { out } = this;
    if (addresses.length > 3) {
      const middle = addresses.length >> 1;
      out.get(EIP).constant(addresses[middle]).op(Wasm.Less).open(Wasm.If);
      this.search(addresses.slice(0, middle));
      out.close();
      return this.search(addresses.slice(middle));
    }
    for (const address of addresses) {
      out.get(EIP).constant(address).op(Wasm.Equal).branchIf(this.labelOf(address));
    }
    out.branch(this.exit);
  }

  private labelOf(target: number): Label {
    return this.ahead.get(target) ?? (this.entries.includes(target) ? this.dispatch : this.exit);
  }

  private emitBlock(block: Code, uses: Uint8Array): void {
    const { out, variables } = this;
    const { steps } = block;
    this.ahead.delete(block.address);
    out.close();
    const top = out.open(block.targets.includes(block.address) ? Wasm.Loop : Wasm.Block);
    out.get(BUDGET).constant(block.instructionCount).op(Wasm.Subtract).set(BUDGET);
    variables.startBlock();

    let nextHelper = 0;
    for (let at = 0; at < steps.length; at += STEP_SIZE) {
      const use: Use = uses[at / STEP_SIZE];
      if (use === Use.None) continue;
      const op: Op = steps[at];
      const [to, a, b, c] = [steps[at + 1], steps[at + 2], steps[at + 3], steps[at + 4]];
      if (op === Op.Begin) {
        out.constant(a).set(EIP);
      } else if (op === Op.Call) {
        for (const slot of [a, b, c]) variables.get(slot);
        out.call(block.helpers[nextHelper++]);
        variables.set(to, use);
        variables.afterHelper();
      } else if (op === Op.JumpIf) {
        variables.get(a).open(Wasm.If);
        this.jump(c, block, top);
        out.close();
      } else if (op === Op.Jump) {
        this.jump(c, block, top);
      } else if (op === Op.JumpIndirect) {
        variables.get(a).set(EIP).branch(this.dispatch);
      } else {
        this.steps.emit(op, to, a, b, c, use);
      }
    }
    out.close();
  }

  private jump(target: number, from: Code, top: Label): void {
    const { out } = this;
    out.constant(target).set(EIP);
    if (target !== from.address) out.branch(this.labelOf(target));
    else out.get(BUDGET).constant(0).op(Wasm.GreaterSigned).branchIf(top).branch(this.exit);
  }
}

/** `blocks` and `entries` are sorted by address, and each target of a jump back is an entry. */
export function compile(
  blocks: readonly Code[],
  entries: readonly number[],
  memory: Memory,
  slots: Int32Array,
): Compiled {
  return new RegionEmitter(blocks, entries, memory, slots).out.instantiate(memory.backing);
}
