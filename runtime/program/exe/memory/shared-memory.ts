// Memory that several executables have at one address. Each works on its own copy. Around every call
// of the kernel, which is where programs can meet, it passes on the bytes that it has changed and
// takes the pages that others have. Pages that nobody writes cost nothing.

import { PAGE_SIZE, SHARED_END, SHARED_START } from '../../../common/state/limits';
import { PageVersions } from '../../../common/state/page-versions';
import type { SharedBlock } from '../../../kernel/calls/shared-memory';
import { call } from '../../core/link';
import type { AddressSpace, Allocation } from './address-space';
import { Access } from './memory';

interface Mapping {
  allocation: Allocation;
  /** The copy that all programs see. */
  common: Uint8Array;
  /** How many more times the program has got the block than freed it. A gift counts as none. */
  uses: number;
}

/** The addresses from `start` up to `end`. */
export interface Span {
  start: number;
  end: number;
}

export class SharedMemory {
  private readonly mappings = new Map<number, Mapping>();
  /** The pages that have been written since the last merge, each as it was before. */
  private readonly written = new Map<number, Uint8Array>();
  private versions?: PageVersions;

  /** `lent` gives the buffers that PM may be writing, which it does without a check for each write. */
  constructor(
    private readonly addresses: AddressSpace,
    private readonly lent: () => Span[],
  ) {
    addresses.memory.onFirstWrite = (page) => this.written.set(page, this.own(page).slice());
  }

  private own(page: number): Uint8Array {
    return this.addresses.memory.bytes.subarray(page, page + PAGE_SIZE);
  }

  /** Undefined unless the program has the page's block. */
  private common(page: number): Uint8Array | undefined {
    const { base = 0 } = this.addresses.allocationAt(page) ?? {};
    return this.mappings.get(base)?.common.subarray(page - base, page - base + PAGE_SIZE);
  }

  /** Passes on only the bytes that differ, so that programs can write different parts of a page. */
  private publish(): void {
    for (const [page, before] of this.written) {
      const [own, common] = [this.own(page), this.common(page)];
      if (!common) continue;
      this.addresses.memory.reportWrites(page, PAGE_SIZE);
      if (Buffer.compare(own, before) === 0) continue;
      for (let at = 0; at < PAGE_SIZE; at++) if (own[at] !== before[at]) common[at] = own[at];
      this.versions?.raise(page);
    }
    this.written.clear();
  }

  private receive(): void {
    const { memory } = this.addresses;
    for (const page of this.versions?.takeChanged() ?? []) {
      const common = this.common(page);
      if (common) memory.replacePage(page, common);
    }
    for (const { start, end } of this.lent()) memory.noteWrite(start, end - start);
  }

  around<T>(work: () => T): T {
    if (!this.mappings.size) return work();
    this.publish();
    const result = work();
    this.receive();
    return result;
  }

  /** For a program that watches its memory, and does not call the kernel meanwhile. */
  merge(): void {
    this.around(() => undefined);
  }

  /** Gives the program one more use of the block, and returns its address. */
  use(block: SharedBlock): number {
    const mapping = this.mappings.get(block.base) ?? this.map(block);
    mapping.uses++;
    return block.base;
  }

  private map({ base, bytes, versions }: SharedBlock): Mapping {
    const { memory } = this.addresses;
    const common = new Uint8Array(bytes);
    const allocation = this.addresses.allocate(common.length, Access.ReadWrite, base);
    this.versions ??= new PageVersions(versions);
    for (let at = 0; at < common.length; at += PAGE_SIZE)
      if (this.versions.isUsed(base + at))
        memory.replacePage(base + at, common.subarray(at, at + PAGE_SIZE));
    memory.reportWrites(base, common.length);
    const mapping = { allocation, common, uses: 0 };
    this.mappings.set(base, mapping);
    return mapping;
  }

  /** A block that another program has given this one is mapped when it is first touched. */
  mapAt(address: number): boolean {
    const isUnknown =
      address >= SHARED_START && address < SHARED_END && !this.addresses.allocationAt(address);
    const block = isUnknown && call('joinSharedBlock', address, undefined);
    if (block) this.map(block);
    return Boolean(block);
  }

  /** Takes back one use of the allocation, which may be private. True if that was the last. */
  release({ base }: Allocation): boolean {
    const mapping = this.mappings.get(base);
    if (!mapping) return true;
    if (--mapping.uses > 0) return false;
    call('leaveSharedBlock', base);
    this.mappings.delete(base);
    return true;
  }
}
