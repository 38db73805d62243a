// Waiting for a semaphore without leaving the queue unserved.

import * as os2 from '../../../common/abi/constants';
import { PmError } from '../../../common/abi/pm-error';
import { QMSG } from '../../../common/abi/structs';
import type { APIRET, Ref } from '../../../common/abi/types';
import { clamp } from '../../../common/raster/rect';
import { call } from '../../core/link';
import { thread } from '../../core/program';
import { DosRequestMutexSem, DosWaitEventSem, DosWaitMuxWaitSem } from '../../dos/semaphores';
import { retrieve } from './message-loop';

const SLICE = 20;
const NO_MESSAGE = 0xffffffff;

/** Waits in slices, and serves sent messages between them. */
function serving(timeout: number, wait: (slice: number) => APIRET): APIRET {
  const until = timeout >= 0xffffffff ? Infinity : call('now') + timeout;
  for (;;) {
    try {
      return wait(clamp(until - call('now'), 0, SLICE));
    } catch (error) {
      if (!(error instanceof PmError) || error.result !== os2.ERROR_TIMEOUT || call('now') >= until)
        throw error;
    }
    if (thread.queue)
      retrieve(new QMSG(), { first: NO_MESSAGE, last: NO_MESSAGE, remove: false, timeout: 0 });
  }
}

/** Like the Dos functions, but messages that are sent to the thread are served meanwhile. */
export const WinWaitEventSem = (hev: number, ulTimeout: number): APIRET =>
  serving(ulTimeout, (slice) => DosWaitEventSem(hev, slice));
export const WinRequestMutexSem = (hmtx: number, ulTimeout: number): APIRET =>
  serving(ulTimeout, (slice) => DosRequestMutexSem(hmtx, slice));
export const WinWaitMuxWaitSem = (hmux: number, ulTimeout: number, pulUser: Ref<number>): APIRET =>
  serving(ulTimeout, (slice) => DosWaitMuxWaitSem(hmux, slice, pulUser));
