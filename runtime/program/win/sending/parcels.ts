// Objects in posted messages. Within a program the receiver gets the very object that was posted,
// as it would get the pointer; the kernel holds only a ticket for it. Another program gets a copy.

import { blockSpace, structView } from '../../../common/abi/struct-view';
import { DDESTRUCT } from '../../../common/abi/structs';
import type { HWND, MPARAM } from '../../../common/abi/types';
import type { Param } from '../../../common/state/protocol';
import type { DdeParcel } from '../../../kernel/exchange/dde';
import { adoptBlock } from '../../core/dde-blocks';
import { pack, type Packed, unpack } from '../../core/marshal';
import { perProgram } from '../../core/program';
import { ownWindow } from '../../core/window';

type Parcel = { ticket: number } | Packed<MPARAM> | DdeParcel;

const store = perProgram(() => ({
  last: 0,
  kept: new Map<number, { mp: MPARAM; drop(): void }>(),
}));

export function wrap(mp: MPARAM, isForThisProgram: boolean, hwnd: HWND): Param {
  if (Object(mp) !== mp) return mp;
  if (!isForThisProgram) return pack(mp);
  const ticket = ++store().last;
  const cleanups = ownWindow(hwnd)?.cleanups;
  const drop = () => {
    store().kept.delete(ticket);
    cleanups?.delete(drop);
  };
  cleanups?.add(drop);
  store().kept.set(ticket, { mp, drop });
  return { ticket };
}

/** `isTaken` says that the message has left the queue, or never got into it. */
export function unwrap(param: Param, isTaken: boolean): MPARAM {
  if (typeof param !== 'object' || param === null) return param;
  const parcel = param as Parcel;
  if ('ddeBlock' in parcel) {
    const bytes = parcel.ddeBlock;
    return isTaken ? adoptBlock(bytes) : structView(DDESTRUCT, blockSpace(bytes), 0);
  }
  if (!('ticket' in parcel)) return unpack(parcel);
  const kept = store().kept.get(parcel.ticket);
  if (isTaken) kept?.drop();
  return kept?.mp ?? 0;
}
