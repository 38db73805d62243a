import * as os2 from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import { type DDESTRUCT, QMSG } from '../../common/abi/structs';
import type { HWND, Nullable } from '../../common/abi/types';
import { freeBlock } from '../core/dde-blocks';
import { call } from '../core/link';
import { requireQueue, thread } from '../core/program';
import { requireWindow } from '../core/window';
import { dispatch, retrieve } from '../win/loops/message-loop';
import { WinCallMsgFilter } from '../win/sending/hooks';
import { WinPostMsg } from '../win/sending/post';
import { contentsOf } from './blocks';

const RETRY_INTERVAL = 1000;

/** Serves the caller's queue for a while. WM_QUIT is kept aside for the program's own loop. */
function dispatchFor(duration: number, quits: QMSG[]): void {
  const until = call('now') + duration;
  for (let timeout = duration; timeout > 0; timeout = until - call('now')) {
    const qmsg = new QMSG();
    if (!retrieve(qmsg, { timeout })) continue;
    if (qmsg.msg === os2.WM_QUIT) quits.push(qmsg);
    else if (!WinCallMsgFilter(thread.hab, qmsg, os2.MSGF_DDEPOSTMSG)) dispatch(qmsg);
  }
}

/**
 * Posts one of the eight messages of a conversation, and frees the block unless DDEPM_NOFREE is set
 * or the call fails. The receiver gets a block of its own, which it frees with DosFreeMem.
 *
 * A full queue makes the call fail. With DDEPM_RETRY it tries again each second instead, and
 * dispatches the caller's own messages meanwhile.
 */
export function WinDdePostMsg(
  hwndTo: HWND,
  hwndFrom: HWND,
  wm: number,
  pddest: Nullable<DDESTRUCT>,
  flOptions: number,
): boolean {
  check(wm >= os2.WM_DDE_REQUEST && wm <= os2.WM_DDE_TERMINATE, os2.PMERR_PARAMETER_OUT_OF_RANGE);
  check(!(flOptions & ~(os2.DDEPM_RETRY | os2.DDEPM_NOFREE)), os2.PMERR_INVALID_FLAG);
  check(pddest || wm === os2.WM_DDE_TERMINATE);
  const [to, from] = [requireWindow(hwndTo), requireWindow(hwndFrom)];
  const bytes = pddest ? contentsOf(pddest) : null;

  const quits: QMSG[] = [];
  try {
    while (!call('ddePost', to, from, wm, bytes)) {
      check(flOptions & os2.DDEPM_RETRY, os2.PMERR_QUEUE_FULL);
      requireQueue();
      dispatchFor(RETRY_INTERVAL, quits);
    }
  } finally {
    for (const { msg, mp1, mp2 } of quits) WinPostMsg(0, msg, mp1, mp2);
  }
  if (pddest && !(flOptions & os2.DDEPM_NOFREE)) freeBlock(pddest);
  return true;
}
