import * as os2 from '../../../common/abi/constants';
import { MAKEULONG, MAKEUSHORT } from '../../../common/abi/macros';
import { check } from '../../../common/abi/pm-error';
import type { MQINFO } from '../../../common/abi/structs';
import type { BOOL, ERRORID, HAB, HMQ, HWND } from '../../../common/abi/types';
import { call } from '../../core/link';
import { program, requireQueue, table, thread } from '../../core/program';
import { ownWindow, ownWindows, requireDesktop, requireWindow } from '../../core/window';
import { WinDestroyWindow } from './create';

/** Starts the thread's use of PM. A second call fails. */
export function WinInitialize(flOptions: number): HAB {
  check(flOptions === 0 && !thread.hab, os2.PMERR_INVALID_FLAG);
  return (thread.hab = MAKEULONG(thread.tid, program.pid));
}

/** Ends the thread's use of PM, and destroys its queue if it still has one. */
export function WinTerminate(_hab: HAB): boolean {
  check(thread.hab, os2.PMERR_INVALID_HAB);
  if (thread.queue) WinDestroyMsgQueue(thread.queue);
  thread.hab = 0;
  return true;
}

export function WinQueryAnchorBlock(hwnd: HWND): HAB {
  requireWindow(hwnd);
  return thread.hab;
}

/** Makes the thread's queue, which holds `cmsg` posted messages, or 10,000 if that is 0. */
export function WinCreateMsgQueue(_hab: HAB, cmsg: number): HMQ {
  // IBM's own font editor counts on this.
  if (!thread.hab) WinInitialize(0);
  check(!thread.queue, os2.PMERR_MSG_QUEUE_ALREADY_EXISTS);
  return (thread.queue = call('createQueue', cmsg));
}

/** Destroys the thread's queue and the windows that it still has. */
export function WinDestroyMsgQueue(hmq: HMQ): boolean {
  check(hmq && hmq === thread.queue, os2.PMERR_INVALID_HMQ);
  for (const hwnd of [...ownWindows().keys()]) {
    if (table.queue(hwnd) === hmq && !ownWindow(hwnd)?.isBeingDestroyed) WinDestroyWindow(hwnd);
  }
  call('destroyQueue', hmq);
  thread.queue = 0;
  return true;
}

/** `cmsgs` is how many posted messages the queue can hold. */
export function WinQueryQueueInfo(hmq: HMQ, pmqi: MQINFO, _cbCopy: number): boolean {
  const { pid, capacity } = call('queueInfo', hmq === os2.HMQ_CURRENT ? thread.queue : hmq);
  Object.assign(pmqi, { pid, tid: 1, cmsgs: capacity });
  return true;
}

/** The QS_ bits of what waits in the queue, in the high word, and of what is new, in the low. */
export function WinQueryQueueStatus(hwndDesktop: HWND): number {
  requireDesktop(hwndDesktop);
  return call('queueStatus', requireQueue());
}

/** The thread's last error, which this call clears. `ERRORIDERROR` gives its PMERR_ code. */
export function WinGetLastError(_hab: HAB): ERRORID {
  const error = thread.lastError;
  thread.lastError = 0;
  return error;
}

/** Warp 4, which calls itself 20.40. */
export const WinQueryVersion = (_hab: HAB): number => MAKEULONG(MAKEUSHORT(40, 20), 0);

/**
 * Declines the WM_QUIT of a shutdown, and drops any that waits in the queue. If the thread has a
 * frame, that cancels the shutdown. With `fCancelAlways`, shutdowns pass the queue by instead.
 */
export function WinCancelShutdown(hmq: HMQ, fCancelAlways: BOOL): boolean {
  call('declineQuit', hmq === os2.HMQ_CURRENT ? thread.queue : hmq, Boolean(fCancelAlways));
  return true;
}
