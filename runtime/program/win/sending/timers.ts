import { PMERR_PARAMETER_OUT_OF_RANGE } from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { HAB, HWND } from '../../../common/abi/types';
import { call } from '../../core/link';
import { requireQueue, thread } from '../../core/program';
import { optionalWindow } from '../../core/window';

/**
 * Posts WM_TIMER to `hwnd` every `timeout` ms, or about 18 times a second for 0, and returns the
 * timer's id. Starting a running timer again resets it. Ids above TID_USERMAX are the system's.
 * Without a window, `idTimer` is ignored and the message goes to the thread's queue.
 */
export function WinStartTimer(
  _hab: HAB,
  hwnd: HWND | null,
  idTimer: number,
  timeout: number,
): number {
  const window = optionalWindow(hwnd);
  check(!window || idTimer <= 0xffff, PMERR_PARAMETER_OUT_OF_RANGE);
  // Timer 0 is allowed, but a result of 0 would mean failure.
  return call('startTimer', window ? 0 : requireQueue(), window, idTimer, timeout) || 1;
}

/** Stops a timer, even if it is due. False if there is no such timer. */
export function WinStopTimer(_hab: HAB, hwnd: HWND | null, idTimer: number): boolean {
  return call('stopTimer', thread.queue, optionalWindow(hwnd), idTimer);
}

/** Milliseconds since the desktop started. The count wraps at 32 bits. */
export function WinGetCurrentTime(_hab: HAB): number {
  return call('now') >>> 0;
}

/** The time of the message that was last taken from the queue. */
export function WinQueryMsgTime(_hab: HAB): number {
  return thread.lastMessage?.time ?? 0;
}
