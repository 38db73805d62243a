import { ERROR_INVALID_ADDRESS, NO_ERROR } from '../../common/abi/constants';
import type { APIRET, MPARAM } from '../../common/abi/types';
import { freeBlock } from '../core/dde-blocks';
import { freeGreeting } from './initiate';

/** Frees a DDE block: one from `allocDdeStruct`, or one that a message brought. */
export function DosFreeMem(pb: MPARAM): APIRET {
  const isFreed = typeof pb === 'object' && pb && (freeBlock(pb) || freeGreeting(pb));
  return isFreed ? NO_ERROR : ERROR_INVALID_ADDRESS;
}
