import * as os2 from '../../common/abi/constants';
import { MAKEULONG } from '../../common/abi/macros';
import { check, refuse } from '../../common/abi/pm-error';
import type { HMQ, HWND } from '../../common/abi/types';
import { MAX_TIMERS, MAX_UNASKED_POSTS } from '../../common/state/limits';
import type {
  Answer,
  Errand,
  ErrandWake,
  Fetched,
  Filter,
  Param,
  PendingSend,
} from '../../common/state/protocol';
import { barsErrand, barsMessage, refuseIfBarred } from '../core/barrier';
import { Wait } from '../core/process';
import type { Queue } from '../queues/queue';
import { fetch, statusOf } from '../queues/retrieval';
import { type Caller, ownQueue, queueOfWindow } from './caller';

/** A wait that errands interrupt and that the queue's timers wake. */
function waitOnQueue<T>(
  { kernel }: Caller,
  queue: Queue,
  poll: () => T | undefined,
  until = Infinity,
): Wait<T | ErrandWake> {
  const deadline = () => Math.min(queue.timers.nextDueAt(kernel.host.clock.now()), until);
  return new Wait<T | ErrandWake>(() => queue.takeErrand() ?? poll(), deadline);
}

/**
 * The sender does its own errands meanwhile, which is why sends nest and cannot deadlock. After each
 * it calls this again.
 */
function awaitAnswer({ kernel, process }: Caller, handle: HMQ, pending: PendingSend) {
  const { id, until } = pending;
  const poll = (): Answer | (ErrandWake & { pending: PendingSend }) | undefined => {
    const answer = process.answers.get(id);
    if (process.answers.delete(id)) return answer;
    if (kernel.host.clock.now() >= until) {
      if (kernel.queues.partiesOf(id)?.from === process) kernel.queues.abandon(id);
      return { kind: 'unanswered' };
    }
    const queue = kernel.queues.find(handle);
    const errand = queue?.process === process ? queue.takeErrand() : undefined;
    return errand && { ...errand, pending };
  };
  return new Wait(poll, () => until);
}

/** An errand that is barred goes unanswered, like one for a queue that is gone. */
function receiverOf(caller: Caller, handle: HMQ, errand: Errand): Queue | undefined {
  const queue = caller.kernel.queues.find(handle);
  return barsErrand(caller, queue, errand) ? undefined : queue;
}

function timersQueue(caller: Caller, handle: HMQ, hwnd: HWND): Queue {
  const queue = hwnd ? queueOfWindow(caller, hwnd) : ownQueue(caller, handle);
  refuseIfBarred(caller, queue, 'start or stop a timer of');
  return queue;
}

export const messageCalls = {
  createQueue: ({ kernel, process }: Caller, size: number): HMQ =>
    kernel.queues.create(process, size).handle,

  destroyQueue: (caller: Caller, handle: HMQ): void =>
    caller.kernel.queues.destroy(ownQueue(caller, handle)),

  listQueues: ({ kernel }: Caller): HMQ[] => kernel.queues.all().map(({ handle }) => handle),

  queueInfo({ kernel }: Caller, handle: HMQ): { pid: number; capacity: number } {
    const { process, capacity } = kernel.queues.require(handle);
    return { pid: process.pid, capacity };
  },

  /** What the queue holds in the high word, and what of that is new in the low word. */
  queueStatus(caller: Caller, handle: HMQ): number {
    const queue = ownQueue(caller, handle);
    const status = statusOf(caller.kernel, queue);
    const added = (queue.added | os2.QS_TIMER) & status;
    queue.added = 0;
    return MAKEULONG(added, status);
  },

  /** Posts to a window's queue; or, without a window, to the queue `handle`. Gives the room left. */
  post(caller: Caller, handle: HMQ, hwnd: HWND, msg: number, mp1: Param, mp2: Param): number {
    const { queues } = caller.kernel;
    const queue = hwnd ? queueOfWindow(caller, hwnd) : queues.require(handle);
    if (barsMessage(caller, queue, msg)) refuse(os2.ERROR_ACCESS_DENIED);
    check(queues.post(queue, hwnd, msg, mp1, mp2, caller.process.program), os2.PMERR_QUEUE_FULL);
    return queue.roomFor(caller.process.program);
  },

  /** The thread has counted on room in its own queue, so this may go a little past the limits. */
  postToSelf(caller: Caller, handle: HMQ, hwnd: HWND, msg: number, mp1: Param, mp2: Param): void {
    const { queues } = caller.kernel;
    const queue = ownQueue(caller, handle);
    if (hwnd && queues.ofWindow(hwnd) !== queue) return;
    const message = queues.message(hwnd, msg, mp1, mp2);
    const [key, capacity] = [queues.nextKey(), queue.capacity + MAX_UNASKED_POSTS];
    const isCharged = queue.post(message, key, capacity, caller.process.program);
    if (!isCharged) queue.post(message, key, capacity);
    caller.kernel.wake(queue.process);
  },

  /** The next message. It waits up to `timeout` ms for one, and is 'empty' after that. */
  fetch(caller: Caller, filter: Filter, remove: boolean, timeout: number) {
    const { kernel } = caller;
    const queue = ownQueue(caller, filter.queue);
    const until = kernel.host.clock.now() + timeout;
    const poll = (): Fetched | undefined => {
      check(!filter.window || kernel.table.exists(filter.window), os2.PMERR_INVALID_HWND);
      const fetched = fetch(kernel, queue, filter, remove);
      if (fetched.kind === 'message' && queue.isDrained)
        return { ...fetched, drainedAt: kernel.time() };
      return fetched.kind !== 'empty' || kernel.host.clock.now() >= until ? fetched : undefined;
    };
    return waitOnQueue(caller, queue, poll, until);
  },

  /** The keys of the posted and input messages that were there when the thread last looked. */
  seenKeys(caller: Caller, handle: HMQ): number[] {
    const { posted, input, seenKey } = ownQueue(caller, handle);
    return [...posted, ...input].map(({ key }) => key).filter((key) => key <= seenKey);
  },

  /** Starts an errand on another thread, and waits for its answer for up to `timeout` ms. */
  send(caller: Caller, own: HMQ, to: HMQ, errand: Errand, timeout: number) {
    const { kernel, process } = caller;
    const id = kernel.queues.send(process, receiverOf(caller, to, errand), errand);
    return awaitAnswer(caller, own, { id, until: kernel.host.clock.now() + timeout });
  },

  notify: (caller: Caller, to: HMQ, errand: Errand): void =>
    caller.kernel.queues.notify(receiverOf(caller, to, errand), errand, caller.process.program),

  /** Gives the caller's own thread an errand after a delay, in place of any earlier such one. */
  remind(caller: Caller, handle: HMQ, delay: number, name: string): void {
    const { kernel } = caller;
    const queue = ownQueue(caller, handle);
    queue.cancelReminder?.();
    queue.cancelReminder = kernel.host.clock.schedule(Math.min(delay, 0x7fffffff), () => {
      kernel.queues.notify(queue, { name, args: [] });
      kernel.settle();
    });
  },

  awaitAnswer,

  answer({ kernel, process }: Caller, id: number, value: unknown): void {
    if (kernel.queues.partiesOf(id)?.to.process === process)
      kernel.queues.answer(id, { kind: 'answer', value });
  },

  /** A window's timer belongs to that window's queue, whichever thread starts it. Other programs can fill only half. */
  startTimer(caller: Caller, handle: HMQ, hwnd: HWND, id: number, timeout: number): number {
    const queue = timersQueue(caller, handle, hwnd);
    const isOwn = queue.process.program === caller.process.program;
    check(isOwn || queue.timers.count < MAX_TIMERS / 2, os2.PMERR_NO_HANDLE_ALLOC);
    caller.kernel.wake(queue.process);
    return queue.timers.start(hwnd, id, timeout, caller.kernel.host.clock.now());
  },

  stopTimer: (caller: Caller, handle: HMQ, hwnd: HWND, id: number): boolean =>
    timersQueue(caller, handle, hwnd).timers.stop(hwnd, id),
};
