import * as os2 from '../../../common/abi/constants';
import { check, PmError } from '../../../common/abi/pm-error';
import type { HMQ, HWND, MPARAM } from '../../../common/abi/types';
import { MAX_UNASKED_POSTS } from '../../../common/state/limits';
import { call, tell } from '../../core/link';
import { requireQueue, setLastError, table, thread } from '../../core/program';
import { ownWindow, requireWindow } from '../../core/window';
import { unwrap, wrap } from './parcels';
import { send } from './send';

function postTo(queue: HMQ, hwnd: HWND, msg: number, mp1: MPARAM, mp2: MPARAM): boolean {
  const isToSelf = queue === thread.queue;
  const params = [mp1, mp2].map((mp) => wrap(mp, isToSelf || ownWindow(hwnd) !== undefined, hwnd));
  // Only this thread can see the message, and for that it must call the kernel anyway.
  const isSmall = typeof mp1 !== 'string' && typeof mp2 !== 'string';
  if (isToSelf && isSmall && thread.room.queue === queue && thread.room.left-- > 0) {
    tell('postToSelf', queue, hwnd, msg, params[0], params[1]);
    return true;
  }
  try {
    const left = call('post', queue, hwnd, msg, params[0], params[1]);
    if (isToSelf) thread.room = { queue, left: Math.min(left, MAX_UNASKED_POSTS) };
    return true;
  } catch (error) {
    if (!(error instanceof PmError)) throw error;
    for (const param of params) unwrap(param, true);
    setLastError(error.code);
    return false;
  }
}

/** False if the window is gone or its queue is full. */
export function post(hwnd: HWND, msg: number, mp1: MPARAM = 0, mp2: MPARAM = 0): boolean {
  return table.exists(hwnd) && postTo(table.queue(hwnd), hwnd, msg, mp1, mp2);
}

/** Queues a message, and fails if the queue is full. Without a window it goes to the caller's own. */
export function WinPostMsg(hwnd: HWND | null, msg: number, mp1: MPARAM, mp2: MPARAM): boolean {
  return hwnd ? post(requireWindow(hwnd), msg, mp1, mp2) : postTo(requireQueue(), 0, msg, mp1, mp2);
}

/** Queues a message that belongs to no window. */
export function WinPostQueueMsg(hmq: HMQ, msg: number, mp1: MPARAM, mp2: MPARAM): boolean {
  return postTo(hmq === os2.HMQ_CURRENT ? thread.queue : hmq, 0, msg, mp1, mp2);
}

/** Sends or posts to the window's children or descendants, or posts to every queue. */
export function WinBroadcastMsg(
  hwnd: HWND,
  msg: number,
  mp1: MPARAM,
  mp2: MPARAM,
  rgf: number,
): boolean {
  const isSend = (rgf & os2.BMSG_SEND) !== 0;
  if (rgf & os2.BMSG_POSTQUEUE) {
    check(!isSend, os2.PMERR_INVALID_FLAG);
    return call('listQueues')
      .map((queue) => postTo(queue, 0, msg, mp1, mp2))
      .every(Boolean);
  }
  const parent = requireWindow(hwnd);
  const windows =
    rgf & os2.BMSG_DESCENDANTS ? table.subtree(parent).slice(1) : table.children(parent);
  let isPosted = true;
  for (const window of windows) {
    if (rgf & os2.BMSG_FRAMEONLY && !table.hasClassStyle(window, os2.CS_FRAME)) continue;
    if (isSend) send(window, msg, mp1, mp2);
    else isPosted = post(window, msg, mp1, mp2) && isPosted;
  }
  return isPosted;
}
