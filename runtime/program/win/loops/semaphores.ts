// Waiting for a semaphore without leaving the queue unserved.

import { NO_ERROR } from '../../../common/abi/constants';
import type { APIRET, Ref } from '../../../common/abi/types';
import { giving } from '../../core/convert';
import { serve } from '../../core/errands';
import { call } from '../../core/link';
import { thread } from '../../core/program';

const FOR_EVER = 0xffffffff;

/** Returns what the kernel's wait does. The time that sent messages take counts toward the timeout. */
function serveUntilReady(handle: number, timeout: number): number {
  const until = timeout >= FOR_EVER ? Infinity : call('now') + timeout;
  let left = timeout;
  for (;;) {
    const outcome = call('awaitSemaphoreOrErrand', handle, thread.tid, left, thread.queue);
    if (typeof outcome === 'number') return outcome;
    serve(outcome, true);
    if (until < Infinity) left = Math.max(until - call('now'), 0);
  }
}

/** Waits for an event semaphore, and serves the messages that are sent to the thread meanwhile. */
export function WinWaitEventSem(hev: number, ulTimeout: number): APIRET {
  serveUntilReady(hev, ulTimeout);
  return NO_ERROR;
}

/**
 * Takes a mutex, and serves the messages that are sent to the thread while it waits.
 * @partial A mutex whose owner has ended is simply free; there is no ERROR_SEM_OWNER_DIED.
 */
export function WinRequestMutexSem(hmtx: number, ulTimeout: number): APIRET {
  serveUntilReady(hmtx, ulTimeout);
  return NO_ERROR;
}

/** Waits for a list of semaphores, and serves the messages that are sent to the thread meanwhile. */
export function WinWaitMuxWaitSem(hmux: number, ulTimeout: number, pulUser: Ref<number>): APIRET {
  return giving(pulUser, serveUntilReady(hmux, ulTimeout));
}
