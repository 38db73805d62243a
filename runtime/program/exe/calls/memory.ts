import * as os2 from '../../../common/abi/constants';
import { MAKEULONG } from '../../../common/abi/macros';
import { PAGE_SIZE, SHARED_START } from '../../../common/state/limits';
import { freeBlock } from '../../core/dde-blocks';
import { findResource } from '../../modules/resources';
import { Reg } from '../cpu/core/state';
import type { Machine } from '../machine';
import { selectorOf, wholePages } from '../memory/address-space';
import { Access } from '../memory/memory';
import type { NativeCalls } from './index';

const PROTECTION = os2.PAG_READ | os2.PAG_WRITE | os2.PAG_EXECUTE;
const accessFor = (flags: number) =>
  flags & (os2.PAG_WRITE | os2.PAG_DEFAULT) ? Access.ReadWrite : Access.Read;

function giveAddress(machine: Machine, target: number, address: number): number {
  machine.write(target, address);
  return os2.NO_ERROR;
}

/**
 * A pool keeps its own books, so that it can lie in shared memory: its size and the offset of its
 * first free block, and in each free block the offset of the next and its own size.
 */
const POOL_HEAD = 64;
const poolSize = (size: number) => Math.ceil(size / 8) * 8;

function returnToPool(machine: Machine, base: number, offset: number, size: number): number {
  let link = 0;
  let next = machine.read(base);
  for (; next > link && next < offset; next = machine.read(base + link)) link = next;
  const previousEnd = link ? link + machine.read(base + link + 4) : POOL_HEAD;
  if (offset < previousEnd || offset + size > (next || machine.read(base + 4)))
    return os2.ERROR_DOSSUB_OVERLAP;
  const [after, length] =
    offset + size === next
      ? [machine.read(base + next), size + machine.read(base + next + 4)]
      : [next, size];
  if (link && previousEnd === offset) machine.write(base + link, after, offset - link + length);
  else {
    machine.write(base + offset, after, length);
    machine.write(base + link, offset);
  }
  return os2.NO_ERROR;
}

export const MEMORY_CALLS: NativeCalls = {
  /** @partial There are no guard pages. */
  DosAllocMem(machine, [target, size, flags]) {
    if (!size || !(flags & PROTECTION)) return os2.ERROR_INVALID_PARAMETER;
    return giveAddress(
      machine,
      target,
      machine.addresses.allocate(size, flags & os2.PAG_COMMIT ? accessFor(flags) : Access.None)
        .base,
    );
  },

  // What PM only lends, such as a DDEINIT, goes when its message returns.
  DosFreeMem({ addresses, marshal, shared }, [address]) {
    shared.mapAt(address);
    if (addresses.isClaimed(address)) return os2.NO_ERROR;
    const allocation = addresses.allocationAt(address);
    if (allocation?.base !== address) return os2.ERROR_INVALID_ADDRESS;
    const block = marshal.valueAt(address, 'DDESTRUCT');
    if (typeof block === 'object' && block) freeBlock(block);
    else addresses.release(allocation);
    return os2.NO_ERROR;
  },

  /** @partial There are no guard pages. */
  DosSetMem({ addresses }, [address, size, flags]) {
    const allocation = addresses.allocationAt(address);
    const start = address - (address % PAGE_SIZE);
    const length = wholePages(address + size) - start;
    if (!allocation || start + length > allocation.base + allocation.size)
      return os2.ERROR_INVALID_ADDRESS;
    if (flags & os2.PAG_DECOMMIT && address >= SHARED_START) return os2.ERROR_ACCESS_DENIED;
    if (flags & os2.PAG_DECOMMIT) addresses.decommit(start, length);
    else if (flags & os2.PAG_COMMIT || addresses.isReadable(start))
      addresses.protect(start, length, accessFor(flags));
    else return os2.ERROR_ACCESS_DENIED;
    return os2.NO_ERROR;
  },

  DosQueryMem(machine, [address, sizeAt, flagsAt]) {
    const { addresses, memory, shared } = machine;
    shared.mapAt(address);
    const allocation = addresses.allocationAt(address);
    if (!allocation) return os2.ERROR_INVALID_ADDRESS;
    const access = memory.accessAt(address);
    const limit = Math.min(allocation.base + allocation.size, address + machine.read(sizeAt));
    let end = wholePages(address + 1);
    while (end < limit && memory.accessAt(end) === access) end += PAGE_SIZE;
    machine.write(sizeAt, Math.min(end, limit) - address);
    const place =
      (address - allocation.base < PAGE_SIZE ? os2.PAG_BASE : 0) |
      (address >= SHARED_START ? os2.PAG_SHARED : 0);
    return giveAddress(
      machine,
      flagsAt,
      place |
        (access && os2.PAG_COMMIT | os2.PAG_READ | (access & Access.Write ? os2.PAG_WRITE : 0)),
    );
  },

  /** @partial DOSSUB_SERIALIZE holds between threads, and not between programs. */
  DosSubSetMem(machine, [base, flags, wanted]) {
    const allocation = machine.addresses.allocationAt(base);
    const room = allocation ? allocation.base + allocation.size - base : 0;
    // A sparse pool's pages are not looked at until they are needed, so programs overstate it.
    const size = (flags & os2.DOSSUB_SPARSE_OBJ ? Math.min(wanted, room) : wanted) & ~7;
    if (!allocation || size <= POOL_HEAD || size > room) return os2.ERROR_INVALID_PARAMETER;
    if (flags & os2.DOSSUB_SPARSE_OBJ)
      machine.addresses.protect(allocation.base, allocation.size, Access.ReadWrite);
    if (flags & os2.DOSSUB_INIT) machine.write(base, 0, POOL_HEAD);
    const old = machine.read(base + 4);
    if (size <= old || !(flags & (os2.DOSSUB_INIT | os2.DOSSUB_GROW)))
      return size < old ? os2.ERROR_DOSSUB_SHRINK : os2.NO_ERROR;
    machine.write(base + 4, size);
    return returnToPool(machine, base, old, size - old);
  },

  DosSubAllocMem(machine, [base, target, wanted]) {
    if (!machine.addresses.isReadable(base)) return os2.ERROR_INVALID_PARAMETER;
    const size = poolSize(wanted);
    for (let link = 0, block; size && (block = machine.read(base + link)) > link; link = block) {
      const [next, room] = [machine.read(base + block), machine.read(base + block + 4)];
      if (room < size) continue;
      if (room > size) machine.write(base + block + size, next, room - size);
      machine.write(base + link, room > size ? block + size : next);
      return giveAddress(machine, target, base + block);
    }
    return size ? os2.ERROR_DOSSUB_NOMEM : os2.ERROR_INVALID_PARAMETER;
  },

  DosSubFreeMem: (machine, [base, address, size]) =>
    size && machine.addresses.isReadable(base)
      ? returnToPool(machine, base, address - base, poolSize(size))
      : os2.ERROR_INVALID_PARAMETER,
  DosSubUnsetMem: (machine, [base]) => giveAddress(machine, base, 0),

  // These two take their argument in EAX. Each selector covers the next 64 KB.
  DosFlatToSel: ({ cpu }) => MAKEULONG(cpu.regs[Reg.EAX], selectorOf(cpu.regs[Reg.EAX])),
  DosSelToFlat: ({ cpu }) => MAKEULONG(cpu.regs[Reg.EAX], cpu.regs[Reg.EAX] >>> 19),

  DosGetResource(machine, [hmod, type, id, target]) {
    const bytes = findResource(hmod, type, id);
    return bytes
      ? giveAddress(machine, target, machine.marshal.copyOf(bytes))
      : os2.ERROR_INVALID_PARAMETER;
  },

  DosFreeResource({ addresses }, [address]) {
    if (!addresses.isClaimed(address)) return os2.ERROR_ACCESS_DENIED;
    addresses.unclaim(address);
    return os2.NO_ERROR;
  },
};
