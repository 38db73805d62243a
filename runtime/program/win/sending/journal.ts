// HK_JOURNALPLAYBACK: asks the hook for one message after the other, and makes input of each.

import * as os2 from '../../../common/abi/constants';
import { LONG, MPFROM2SHORT, ULONG } from '../../../common/abi/macros';
import { POINTL, QMSG } from '../../../common/abi/structs';
import type { MPARAM } from '../../../common/abi/types';
import type { Message } from '../../../common/state/protocol';
import { onErrand } from '../../core/errands';
import { call, tell } from '../../core/link';
import { perProgram, thread } from '../../core/program';
import { callOwnHook, runHooks } from './hooks';

const state = perProgram(() => ({ isWaiting: false }));

export function schedulePlayback(delay = 0): void {
  if (!state().isWaiting) tell('remind', thread.queue, delay, 'playJournal');
  state().isWaiting = true;
}

onErrand('playJournal', () => {
  state().isWaiting = false;
  const qmsg = new QMSG({ time: call('now') >>> 0 });
  const delay = callOwnHook(os2.HK_JOURNALPLAYBACK, [0, qmsg]);
  if (delay === undefined) return;
  const wait = Math.max(LONG(delay as MPARAM), 0);
  if (!wait) {
    call('playInput', qmsg.msg, ULONG(qmsg.mp1), ULONG(qmsg.mp2));
    callOwnHook(os2.HK_JOURNALPLAYBACK, [1, null]);
  }
  schedulePlayback(wait);
});

/** A recorded mouse message has the position on the screen, so that it can be played anywhere. */
export function recordInput({ hwnd, msg, mp1, mp2, time, point, playedBy }: Message): void {
  const isMouse = msg >= os2.WM_MOUSEFIRST && msg <= os2.WM_MOUSELAST;
  if (playedBy || (!isMouse && msg !== os2.WM_CHAR)) return;
  runHooks(os2.HK_JOURNALRECORD, [
    new QMSG({
      hwnd,
      msg,
      mp1: isMouse ? MPFROM2SHORT(point.x, point.y) : mp1,
      mp2,
      time,
      ptl: new POINTL(point),
    }),
  ]);
}
