import * as os2 from '../../../common/abi/constants';
import { MAKEULONG, MAKEUSHORT } from '../../../common/abi/macros';
import { check } from '../../../common/abi/pm-error';
import { sizeof } from '../../../common/abi/struct';
import { MQINFO } from '../../../common/abi/structs';
import type { BOOL, ERRORID, HAB, HMQ, HWND } from '../../../common/abi/types';
import { fieldsWithin } from '../../core/convert';
import { call } from '../../core/link';
import { program, requireQueue, table, thread } from '../../core/program';
import { ownWindow, ownWindows, requireDesktop, requireWindow } from '../../core/window';
import { queueThreads } from '../system/queue-threads';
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

/** The anchor block of the window's thread. For another program's window it is the caller's own. */
export function WinQueryAnchorBlock(hwnd: HWND): HAB {
  return (ownWindow(requireWindow(hwnd))?.thread ?? thread).hab;
}

/** Makes the thread's queue, which holds `cmsg` posted messages, or 10,000 if that is 0. */
export function WinCreateMsgQueue(_hab: HAB, cmsg: number): HMQ {
  // IBM's own font editor counts on this.
  if (!thread.hab) WinInitialize(0);
  check(!thread.queue, os2.PMERR_MSG_QUEUE_ALREADY_EXISTS);
  const queue = call('createQueue', cmsg);
  thread.queue = queue;
  queueThreads().set(queue, thread);
  return queue;
}

/** Destroys the thread's queue and the windows that it still has. */
export function WinDestroyMsgQueue(hmq: HMQ): boolean {
  check(hmq && hmq === thread.queue, os2.PMERR_INVALID_HMQ);
  for (const hwnd of [...ownWindows().keys()]) {
    if (table.queue(hwnd) === hmq && !ownWindow(hwnd)?.isBeingDestroyed) WinDestroyWindow(hwnd);
  }
  call('destroyQueue', hmq);
  queueThreads().delete(hmq);
  thread.queue = 0;
  return true;
}

/**
 * Tells whose a queue is. `cmsgs` is how many posted messages it can hold.
 * @partial The thread's id is 1 for a queue of another program, or of a port's other thread.
 */
export function WinQueryQueueInfo(hmq: HMQ, pmqi: MQINFO, cbCopy: number): boolean {
  const queue = hmq === os2.HMQ_CURRENT ? thread.queue : hmq;
  const { pid, capacity } = call('queueInfo', queue);
  const info = {
    cb: sizeof(MQINFO),
    pid,
    tid: queueThreads().get(queue)?.tid ?? 1,
    cmsgs: capacity,
  };
  Object.assign(pmqi, fieldsWithin(MQINFO, pmqi, cbCopy, info));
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

/** Warp 4, which calls itself 20.40: the major version is the lowest byte, the minor the next. */
export const WinQueryVersion = (_hab: HAB): number => MAKEULONG(MAKEUSHORT(20, 40), 0);

/**
 * Declines the WM_QUIT of a shutdown, and drops any that waits in the queue. If the thread has a
 * frame, that cancels the shutdown. With `fCancelAlways`, shutdowns pass the queue by instead.
 */
export function WinCancelShutdown(hmq: HMQ, fCancelAlways: BOOL): boolean {
  call('declineQuit', hmq === os2.HMQ_CURRENT ? thread.queue : hmq, Boolean(fCancelAlways));
  return true;
}
