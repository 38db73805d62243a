// Memory that executables share. The kernel keeps each block's one true copy, and its address.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { PID } from '../../common/abi/types';
import { SHARED_END, SHARED_START } from '../../common/state/limits';
import { PageVersions } from '../../common/state/page-versions';
import type { Kernel } from '../kernel';
import type { Caller } from './caller';
const ALIGNMENT = 0x10000;

export interface SharedBlock {
  base: number;
  name: string;
  bytes: SharedArrayBuffer;
  /** The memory of the PageVersions, which is the same for all blocks. */
  versions: SharedArrayBuffer;
}

/** A block's addresses, with the gap that follows it. */
const spanOf = (size: number) => (Math.floor(size / ALIGNMENT) + 1) * ALIGNMENT;

class SharedBlocks {
  readonly users = new Map<SharedBlock, Set<PID>>();
  readonly versions = new PageVersions();
  readonly creators = new WeakMap<SharedBlock, PID>();

  constructor(private readonly kernel: Kernel) {
    kernel.on('processEnded', ({ pid }) =>
      [...this.users.keys()].forEach((block) => this.leave(block, pid)),
    );
  }

  leave(block: SharedBlock, pid: PID): void {
    const users = this.users.get(block);
    if (!users?.delete(pid) || users.size) return;
    this.users.delete(block);
    this.kernel.quotas.sharedBytes.give(
      this.creators.get(block) ?? 0,
      spanOf(block.bytes.byteLength),
    );
  }

  find(key: string | number): SharedBlock | undefined {
    return [...this.users.keys()].find(({ name, base, bytes }) =>
      typeof key === 'string' ? name === key : key >= base && key < base + bytes.byteLength,
    );
  }
}

export const sharedMemoryCalls = {
  createSharedBlock({ kernel, process }: Caller, name: string, size: number): SharedBlock {
    const blocks = kernel.service(SharedBlocks);
    if (name && blocks.find(name)) refuse(os2.ERROR_ALREADY_EXISTS);
    let base = SHARED_START;
    for (const other of [...blocks.users.keys()].sort((a, b) => a.base - b.base)) {
      if (base + size < other.base) break;
      base = other.base + spanOf(other.bytes.byteLength);
    }
    if (base + size > SHARED_END) refuse(os2.ERROR_NOT_ENOUGH_MEMORY);
    kernel.quotas.sharedBytes.take(process.program, spanOf(size));
    const block = {
      base,
      name,
      bytes: new SharedArrayBuffer(size),
      versions: blocks.versions.buffer,
    };
    blocks.versions.clear(base, size);
    blocks.creators.set(block, process.program);
    blocks.users.set(block, new Set([process.pid]));
    return block;
  },

  /** Finds a block by its name or an address in it, and lets a program, by default the caller, use it. */
  joinSharedBlock(
    { kernel, process }: Caller,
    key: string | number,
    pid = process.pid,
  ): SharedBlock | undefined {
    const blocks = kernel.service(SharedBlocks);
    const block = blocks.find(key);
    if (block && kernel.processes.get(pid)?.state === 'running') blocks.users.get(block)?.add(pid);
    return block;
  },

  leaveSharedBlock({ kernel, process }: Caller, base: number): void {
    const block = kernel.service(SharedBlocks).find(base);
    if (block) kernel.service(SharedBlocks).leave(block, process.pid);
  },
};
