// The DDE blocks that the program owns. The kernel counts them, so that a monitor shows leaks.

import { DDESTRUCT } from '../../common/abi/structs';
import { tell } from './link';
import { perProgram } from './program';
import { storage } from './storage';

/** The blocks that the kernel counts as this program's. */
const counted = perProgram(() => new WeakSet<object>());

/** Makes the program the owner of a block with these bytes. */
export function adoptBlock(bytes: Uint8Array): DDESTRUCT {
  const block = storage().share(DDESTRUCT, bytes);
  counted().add(block);
  tell('ddeBlocksHeld', 1);
  return block;
}

/** False unless the program owns the block. */
export function freeBlock(block: object): boolean {
  if (!storage().isShared(block)) return false;
  if (counted().delete(block)) tell('ddeBlocksHeld', -1);
  storage().unshare(block);
  return true;
}
