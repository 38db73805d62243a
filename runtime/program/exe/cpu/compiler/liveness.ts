/** Finds the steps of a region whose results nothing reads. Most of those compute flags. */
import { Slot, SLOT_COUNT } from '../core/state';
import { canFault, type Code, isPure, Op, slotsRead, STEP_SIZE } from '../core/steps';

/** What a step's result is needed for. */
export enum Use {
  None,
  /** Only later steps of its block read it. */
  InBlock,
  /** It has to reach the processor's state. */
  Lasting,
}

const ALL_FLAGS = 0b11111;

/** The bit for `slot` in a set of arithmetic flags, or 0. */
export const flagBit = (slot: number) =>
  slot >= Slot.Zero && slot <= Slot.Adjust ? 1 << (slot - Slot.Zero) : 0;

const isRead = new Uint8Array(SLOT_COUNT);

/** Fills `uses` from the last step back, and gives the flags that the block needs at its start. */
function scan({ steps }: Code, uses: Uint8Array, neededAt: Map<number, number>): number {
  let read = 0;
  let lasting = 0;
  for (let at = steps.length - STEP_SIZE; at >= 0; at -= STEP_SIZE) {
    const op: Op = steps[at];
    const to = steps[at + 1];
    let use = Use.Lasting;
    if (op === Op.Begin) isRead.fill(0);
    else if (op === Op.JumpIndirect || canFault(op)) lasting = ALL_FLAGS;
    else if (op === Op.Jump || op === Op.JumpIf)
      lasting |= neededAt.get(steps[at + 4]) ?? ALL_FLAGS;
    else if (isPure(op) && to >= Slot.Temporaries) use = isRead[to] ? Use.InBlock : Use.None;
    else if (isPure(op) && flagBit(to)) {
      if (!(lasting & flagBit(to))) use = read & flagBit(to) ? Use.InBlock : Use.None;
      lasting &= ~flagBit(to);
      read &= ~flagBit(to);
    }
    uses[at / STEP_SIZE] = use;
    for (let n = use === Use.None ? 0 : slotsRead(op); n > 0; n--) {
      isRead[steps[at + 1 + n]] = 1;
      read |= flagBit(steps[at + 1 + n]);
    }
  }
  return read | lasting;
}

/** The `Use` of each step of each block. Faults, and code outside the region, see every flag. */
export function findUses(blocks: readonly Code[]): Uint8Array[] {
  const uses = blocks.map(({ steps }) => new Uint8Array(steps.length / STEP_SIZE));
  const neededAt = new Map(blocks.map(({ address }) => [address, 0]));
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (let n = blocks.length - 1; n >= 0; n--) {
      const needed = scan(blocks[n], uses[n], neededAt);
      isSettled &&= needed === neededAt.get(blocks[n].address);
      neededAt.set(blocks[n].address, needed);
    }
  }
  return uses;
}
