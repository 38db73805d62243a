// Who has which part of an executable's memory.

import * as os2 from '../../../common/abi/constants';
import { refuse } from '../../../common/abi/pm-error';
import { PAGE_SIZE, SHARED_START } from '../../../common/state/limits';
import { Access, Memory, MEMORY_SIZE } from './memory';

/** Allocations begin at multiples of this. */
export const GRANULE = 0x10000;
const PRIVATE = { start: 0x0400_0000, end: SHARED_START };
const HEAP_CHUNK = 0x40000;

export interface Allocation {
  base: number;
  size: number;
}

export const wholePages = (size: number): number => Math.ceil(size / PAGE_SIZE) * PAGE_SIZE;

export class AddressSpace {
  readonly memory = new Memory();
  /** By each granule that they reach into. */
  private readonly allocations = new Map<number, Allocation>();
  private readonly runEnds = new Map<number, number>();
  private next = PRIVATE.start;
  private readonly heap = {
    next: 0,
    end: 0,
    free: new Map<number, number[]>(),
    sizes: new Map<number, number>(),
  };

  allocationAt(address: number): Allocation | undefined {
    const found = this.allocations.get(Math.floor(address / GRANULE));
    return found && address >= found.base && address < found.base + found.size ? found : undefined;
  }

  isFree(base: number, size: number): boolean {
    for (let at = base; at < base + size; at += GRANULE)
      if (this.allocations.has(Math.floor(at / GRANULE))) return false;
    return base >= GRANULE && base + size <= MEMORY_SIZE;
  }

  /** Addresses are given out in turn, with a gap after each block, so that a stray pointer faults. */
  private findRoom(size: number): number {
    for (
      let tried = 0;
      tried < PRIVATE.end - PRIVATE.start;
      tried += GRANULE, this.next += GRANULE
    ) {
      if (this.next + size > PRIVATE.end) this.next = PRIVATE.start;
      if (size <= PRIVATE.end - PRIVATE.start && this.isFree(this.next, size)) return this.next;
    }
    refuse(os2.ERROR_NOT_ENOUGH_MEMORY);
  }

  allocate(
    wanted: number,
    access = Access.ReadWrite,
    base = this.findRoom(wholePages(wanted) + PAGE_SIZE),
  ): Allocation {
    const allocation = { base, size: wholePages(wanted) };
    for (let at = base; at < base + allocation.size; at += GRANULE)
      this.allocations.set(Math.floor(at / GRANULE), allocation);
    this.protect(base, allocation.size, access);
    return allocation;
  }

  release({ base, size }: Allocation): void {
    this.decommit(base, size);
    for (let at = base; at < base + size; at += GRANULE)
      this.allocations.delete(Math.floor(at / GRANULE));
  }

  protect(address: number, size: number, access: Access): void {
    if (size) this.memory.protect(address, size, access);
    this.runEnds.clear();
  }

  /** Pages that are committed again are zeroed. */
  decommit(address: number, size: number): void {
    for (let at = address; at < address + size; at += PAGE_SIZE)
      if (this.memory.accessAt(at)) this.memory.bytes.fill(0, at, at + PAGE_SIZE);
    this.protect(address, size, Access.None);
  }

  isReadable(address: number): boolean {
    return address < MEMORY_SIZE && this.memory.accessAt(address) !== Access.None;
  }

  /** Where the readable pages that begin at an address end. */
  runEnd(address: number): number {
    const first = address - (address % PAGE_SIZE);
    let end = this.runEnds.get(first);
    if (end !== undefined) return end;
    for (end = first; this.isReadable(end);) end += PAGE_SIZE;
    this.runEnds.set(first, end);
    return end;
  }

  /** A zeroed block for what PM gives the program, in sizes that are powers of two. */
  claim(wanted: number): number {
    const { heap } = this;
    const size = 2 ** Math.ceil(Math.log2(Math.max(wanted, 16)));
    let address = heap.free.get(size)?.pop();
    if (address === undefined) {
      if (heap.next + size > heap.end) {
        const chunk = this.allocate(Math.max(size, HEAP_CHUNK));
        [heap.next, heap.end] = [chunk.base, chunk.base + chunk.size];
      }
      address = (heap.next += size) - size;
    }
    heap.sizes.set(address, size);
    this.memory.bytes.fill(0, address, address + wanted);
    return address;
  }

  isClaimed(address: number): boolean {
    return this.heap.sizes.has(address);
  }

  unclaim(address: number): void {
    const { sizes, free } = this.heap;
    const size = sizes.get(address);
    if (size && sizes.delete(address) && !free.get(size)?.push(address)) free.set(size, [address]);
  }
}

/** Each selector covers the next 64 KB of the flat addresses. */
export const selectorOf = (address: number): number => ((address >>> 16) << 3) | 7;
