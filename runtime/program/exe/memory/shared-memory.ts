// Memory that several executables have at one address. Each works on its own copy, and the copies
// are merged at every call of the kernel, which is where programs can meet.

import { SHARED_START } from '../../../common/state/limits';
import type { SharedBlock } from '../../../kernel/calls/shared-memory';
import { call } from '../../core/link';
import type { AddressSpace, Allocation } from './address-space';
import { Access, MEMORY_SIZE } from './memory';

interface Mapping {
  allocation: Allocation;
  common: Uint8Array;
  /** As both were at the last merge. */ seen: Buffer;
}

/** Copies the bytes that differ from `seen`. */
function carry(from: Uint8Array, seen: Buffer, to: Uint8Array): void {
  if (seen.equals(from)) return;
  for (let at = 0; at < seen.length; at++) if (from[at] !== seen[at]) to[at] = seen[at] = from[at];
}

export class SharedMemory {
  private readonly mappings = new Map<number, Mapping>();

  constructor(private readonly addresses: AddressSpace) {}

  private own({ allocation: { base, size } }: Mapping): Uint8Array {
    return this.addresses.memory.bytes.subarray(base, base + size);
  }

  around<T>(work: () => T): T {
    for (const mapping of this.mappings.values())
      carry(this.own(mapping), mapping.seen, mapping.common);
    const result = work();
    for (const mapping of this.mappings.values())
      carry(mapping.common, mapping.seen, this.own(mapping));
    return result;
  }

  map({ base, bytes }: SharedBlock): number {
    if (this.mappings.has(base)) return base;
    const mapping = {
      allocation: this.addresses.allocate(bytes.byteLength, Access.ReadWrite, base),
      common: new Uint8Array(bytes),
      seen: Buffer.alloc(bytes.byteLength),
    };
    carry(mapping.common, mapping.seen, this.own(mapping));
    this.mappings.set(base, mapping);
    return base;
  }

  /** A block that another program has given this one is mapped when it is first touched. */
  mapAt(address: number): boolean {
    const block =
      address >= SHARED_START &&
      address < MEMORY_SIZE &&
      !this.addresses.allocationAt(address) &&
      call('joinSharedBlock', address, undefined);
    return Boolean(block && this.map(block));
  }

  unmap(base: number): void {
    if (!this.mappings.has(base)) return;
    call('leaveSharedBlock', base);
    this.mappings.delete(base);
  }
}
