// A message that a thread posts to its own empty queue, and asks for at once, need not go by way of
// the kernel. What others post meanwhile counts as later, since nothing has passed between them.

import * as os2 from '../../../common/abi/constants';
import type { Filter, Message } from '../../../common/state/protocol';
import { callsSoFar, tell, untell } from '../../core/link';
import { perProgram, shared, table, thread } from '../../core/program';

/** In ms. After this, what has arrived meanwhile must be looked at. */
const MAX_AGE = 1;

const drained = perProgram(() => ({ queue: 0, time: 0, calls: -1, seenAt: 0 }));

/** The kernel has just said that the thread's queue is empty, at that time of its clock. */
export function noteDrained(time: number): void {
  Object.assign(drained(), {
    queue: thread.queue,
    time,
    calls: callsSoFar(),
    seenAt: performance.now(),
  });
}

export function takeOwnPost({
  queue,
  window,
  first,
  last,
  skip,
  only,
}: Filter): Message | undefined {
  const known = drained();
  const isCurrent =
    known.queue === queue &&
    known.calls === callsSoFar() &&
    performance.now() - known.seenAt < MAX_AGE;
  const told =
    isCurrent && !window && !first && !last && !skip && only === undefined && untell('postToSelf');
  if (!told) return undefined;
  const [to, hwnd, msg, mp1, mp2] = told;
  const isPlain =
    to === queue &&
    (msg < os2.WM_SEM1 || msg > os2.WM_SEM4) &&
    (!hwnd || table.queue(hwnd) === queue);
  if (isPlain) return { hwnd, msg, mp1, mp2, time: known.time, point: shared.pointer };
  tell('postToSelf', ...told);
}
