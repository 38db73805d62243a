// Which message a queue gives next.

import * as os2 from '../../common/abi/constants';
import type { HWND } from '../../common/abi/types';
import {
  type Fetched,
  type Filter,
  inRange,
  type Message,
  type MessageKey,
} from '../../common/state/protocol';
import type { Kernel } from '../kernel';
import { type Queue, semaphoreStatus } from './queue';

export interface Candidate {
  key: MessageKey;
  message: Message;
  remove(): void;
  /** Set for a mouse message whose window must first be asked with WM_HITTEST. */
  hitTest?: Fetched;
}

function* semaphore(queue: Queue, msg: number): Iterable<Candidate> {
  const message = queue.semaphores.get(msg);
  if (message) yield { key: `sem ${msg}`, message, remove: () => queue.semaphores.delete(msg) };
}

function* posted(queue: Queue): Iterable<Candidate> {
  for (const [index, { key, message }] of queue.posted.entries()) {
    yield { key, message, remove: () => queue.removePosted(index) };
  }
}

/** Parents come before their children. WM_PAINT stays until the window is validated. */
function* paints({ table, queues }: Kernel, queue: Queue): Iterable<Candidate> {
  for (const hwnd of queue.unpainted) {
    for (const window of table.lineage(hwnd).reverse()) {
      if (!queue.unpainted.has(window)) continue;
      const message = queues.message(window, os2.WM_PAINT);
      yield { key: `paint ${window}`, message, remove: () => undefined };
    }
  }
}

function* timers({ host, queues }: Kernel, queue: Queue): Iterable<Candidate> {
  const now = host.clock.now();
  for (const timer of queue.timers.due(now)) {
    const message = queues.message(timer.hwnd, os2.WM_TIMER, timer.id);
    yield { key: timer.key, message, remove: () => queue.timers.rearm(timer, now) };
  }
}

/** Every message that the queue holds, in PM's order unless other programs flood it. */
export function* candidates(kernel: Kernel, queue: Queue): Iterable<Candidate> {
  yield* semaphore(queue, os2.WM_SEM1);
  const { isFlooded } = queue;
  if (!isFlooded) yield* posted(queue);
  yield* kernel.input.candidates(queue);
  yield* semaphore(queue, os2.WM_SEM2);
  yield* paints(kernel, queue);
  yield* semaphore(queue, os2.WM_SEM3);
  yield* timers(kernel, queue);
  yield* semaphore(queue, os2.WM_SEM4);
  if (isFlooded) yield* posted(queue);
}

export function fetch(kernel: Kernel, queue: Queue, filter: Filter, remove: boolean): Fetched {
  const isForWindow = (hwnd: HWND) => !filter.window || kernel.table.isWithin(hwnd, filter.window);
  queue.seenKey = kernel.queues.nextKey();
  const isUnfiltered = !(
    filter.window ||
    filter.first ||
    filter.last ||
    filter.skip ||
    filter.only
  );
  if (isUnfiltered && queue.posted.length && !queue.semaphores.size && !queue.isFlooded) {
    const [{ key, message }] = queue.posted;
    if (remove) queue.removePosted(0);
    return { kind: 'message', key, message };
  }
  for (const candidate of candidates(kernel, queue)) {
    const { key, message, hitTest } = candidate;
    if (!inRange(message.msg, filter.first, filter.last) || filter.skip?.includes(key)) continue;
    if (filter.only !== undefined && key !== filter.only) continue;
    if (hitTest) return hitTest;
    if (!isForWindow(message.hwnd)) continue;
    if (remove && queue.isFlooded && !message.keys) queue.run = 0;
    if (remove) candidate.remove();
    return { kind: 'message', key, message };
  }
  return { kind: 'empty' };
}

/** The QS_ bits of what the queue holds now. */
export function statusOf(kernel: Kernel, queue: Queue): number {
  let status = 0;
  if (queue.errands.length) status |= os2.QS_SENDMSG;
  if (queue.posted.length) status |= os2.QS_POSTMSG;
  if (queue.unpainted.size) status |= os2.QS_PAINT;
  if (queue.timers.due(kernel.host.clock.now()).length) status |= os2.QS_TIMER;
  for (const msg of queue.semaphores.keys()) status |= semaphoreStatus(msg);
  for (const input of queue.input) status |= input.status;
  return status;
}
