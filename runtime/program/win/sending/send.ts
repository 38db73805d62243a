import { HK_SENDMSG, PM_MODEL_2X } from '../../../common/abi/constants';
import { SMHSTRUCT } from '../../../common/abi/structs';
import type { HAB, HWND, MPARAM, MRESULT } from '../../../common/abi/types';
import { onThreadOf, remote } from '../../core/errands';
import { program, requireQueue, table, takesOwnTurns, thread } from '../../core/program';
import { traceMessage } from '../../core/trace';
import { isOnThisThread, ownWindow, requireWindow, type Window } from '../../core/window';
import { isWatched, reportMessage } from '../../spy/report';
import { isHooked, runHooks } from './hooks';

function enter({ hwnd, procedure }: Window, msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT {
  if (!program.trace) return procedure(hwnd, msg, mp1, mp2) ?? 0;
  return traceMessage(hwnd, msg, mp1, mp2, () => procedure(hwnd, msg, mp1, mp2)) ?? 0;
}

export function callProcedure(
  window: Window,
  msg: number,
  mp1: MPARAM,
  mp2: MPARAM,
  isPosted = false,
): MRESULT {
  if (takesOwnTurns(window.thread))
    return onThreadOf(window.thread.queue, () => receive(window.hwnd, msg, mp1, mp2)) ?? 0;
  if (!isWatched(window.hwnd)) return enter(window, msg, mp1, mp2);
  return reportMessage(window, [msg, mp1, mp2], isPosted, () => enter(window, msg, mp1, mp2));
}

/** Serves a message that another thread has sent. */
function receive(hwnd: HWND, msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT {
  const window = ownWindow(hwnd);
  const wasInSend = thread.isInSend;
  thread.isInSend = true;
  try {
    return window ? callProcedure(window, msg, mp1, mp2) : 0;
  } finally {
    thread.isInSend = wasInSend;
  }
}

const sendElsewhere = remote('send', receive);

/** Like WinSendMsg, but a window that is gone simply answers 0. */
export function send(hwnd: HWND, msg: number, mp1: MPARAM = 0, mp2: MPARAM = 0): MRESULT {
  if (isHooked(HK_SENDMSG) && table.queue(hwnd)) {
    const sent = new SMHSTRUCT({ hwnd, msg, mp1, mp2, model: PM_MODEL_2X });
    runHooks(HK_SENDMSG, [sent, !isOnThisThread(hwnd)]);
    ({ hwnd, msg, mp1, mp2 } = sent);
  }
  const window = ownWindow(hwnd);
  if (window) return callProcedure(window, msg, mp1, mp2);
  const queue = table.queue(hwnd);
  return (queue && sendElsewhere.call(queue, hwnd, msg, mp1, mp2)) ?? 0;
}

/** Sends without waiting for another thread's window, for news that needs no answer. */
export function inform(hwnd: HWND, msg: number, mp1: MPARAM = 0, mp2: MPARAM = 0): void {
  if (isOnThisThread(hwnd)) send(hwnd, msg, mp1, mp2);
  else sendElsewhere.notify(table.queue(hwnd), hwnd, msg, mp1, mp2);
}

/**
 * Calls the window's procedure and returns its result. Another program gets a copy of structs and
 * refs, and its changes are copied back. The result is 0 if that program ends first.
 */
export function WinSendMsg(hwnd: HWND, msg: number, mp1: MPARAM, mp2: MPARAM): MRESULT {
  requireQueue();
  return send(requireWindow(hwnd), msg, mp1, mp2);
}

/** Whether the thread is serving a message that another thread sent. */
export function WinInSendMsg(_hab: HAB): boolean {
  return thread.isInSend;
}
