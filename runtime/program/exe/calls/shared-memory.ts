import * as os2 from '../../../common/abi/constants';
import { refuse } from '../../../common/abi/pm-error';
import { call } from '../../core/link';
import type { Machine } from '../machine';
import { wholePages } from '../memory/address-space';
import type { NativeCalls } from './index';

function sharedName(machine: Machine, address: number): string {
  const name = machine.marshal.stringAt(address)?.toUpperCase().replaceAll('/', '\\') ?? '';
  return !name || name.startsWith('\\SHAREMEM\\') ? name : refuse(os2.ERROR_INVALID_NAME);
}

export const SHARED_MEMORY_CALLS: NativeCalls = {
  /** @partial The flags are ignored: a block is committed, writable and open to every executable. */
  DosAllocSharedMem(machine, [target, name, size]) {
    if (!size) return os2.ERROR_INVALID_PARAMETER;
    const block = call('createSharedBlock', sharedName(machine, name), wholePages(size));
    machine.write(target, machine.shared.use(block));
    return os2.NO_ERROR;
  },

  /** @partial The flags are ignored: the block is always writable. */
  DosGetNamedSharedMem(machine, [target, nameAt]) {
    const name = sharedName(machine, nameAt) || refuse(os2.ERROR_INVALID_NAME);
    const block = call('joinSharedBlock', name, undefined) ?? refuse(os2.ERROR_FILE_NOT_FOUND);
    machine.write(target, machine.shared.use(block));
    return os2.NO_ERROR;
  },

  /** @partial The flags are ignored: the block is always writable. */
  DosGetSharedMem({ addresses, shared }, [address]) {
    const block = call('joinSharedBlock', address, undefined);
    if (block) shared.use(block);
    // A DDE block that a message brought is the program's own copy.
    return addresses.allocationAt(address) ? os2.NO_ERROR : os2.ERROR_INVALID_ADDRESS;
  },

  /** @partial The flags are ignored: the block is always writable. */
  DosGiveSharedMem: (_machine, [address, pid]) =>
    call('joinSharedBlock', address, pid) ? os2.NO_ERROR : os2.ERROR_INVALID_ADDRESS,
};
