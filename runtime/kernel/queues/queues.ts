import * as os2 from '../../common/abi/constants';
import { check, fail } from '../../common/abi/pm-error';
import type { HMQ, HWND } from '../../common/abi/types';
import type { Answer, Errand, Message, Param } from '../../common/state/protocol';
import type { Process } from '../core/process';
import type { Kernel } from '../kernel';
import { DEFAULT_QUEUE_SIZE, KERNEL, MAX_QUEUE_SIZE, Queue } from './queue';

/** All message queues, and the two ways into one: posting a message and sending an errand. */
export class Queues {
  private readonly queues = new Map<HMQ, Queue>();
  private readonly unanswered = new Map<number, { from: Process; to: Queue }>();
  private lastHandle = 0x100;
  private serial = 0;

  constructor(private readonly kernel: Kernel) {}

  /** A number that grows with each use. */
  nextKey(): number {
    return ++this.serial;
  }

  all(): Queue[] {
    return [...this.queues.values()];
  }

  find(handle: HMQ): Queue | undefined {
    return this.queues.get(handle);
  }

  require(handle: HMQ): Queue {
    return this.find(handle) ?? fail(os2.PMERR_INVALID_HMQ);
  }

  ofWindow(hwnd: HWND): Queue | undefined {
    return this.find(this.kernel.table.queue(hwnd));
  }

  create(process: Process, size: number): Queue {
    check(size >= 0 && size <= MAX_QUEUE_SIZE, os2.PMERR_QUEUE_TOO_LARGE);
    const { quotas } = this.kernel;
    quotas.queues.take(process.program);
    const queue = new Queue(++this.lastHandle, process, size || DEFAULT_QUEUE_SIZE, quotas);
    this.queues.set(queue.handle, queue);
    return queue;
  }

  /** Ends the queue's windows too, and releases everyone who waits for an answer from it. */
  destroy(queue: Queue): void {
    this.queues.delete(queue.handle);
    this.kernel.quotas.queues.give(queue.process.program);
    queue.clear();
    this.kernel.windows.destroyAllOf(queue);
    for (const [id, { to }] of this.unanswered) {
      if (to === queue) this.answer(id, { kind: 'unanswered' });
    }
    this.kernel.emit('queueDestroyed', queue);
  }

  /** A message stamped with the time and the pointer's position. */
  message(hwnd: HWND, msg: number, mp1: Param = 0, mp2: Param = 0): Message {
    return { hwnd, msg, mp1, mp2, time: this.kernel.time(), point: this.kernel.shared.pointer };
  }

  /** False if the queue is full. */
  post(queue: Queue, hwnd: HWND, msg: number, mp1: Param, mp2: Param, from = KERNEL): boolean {
    this.kernel.wake(queue.process);
    return queue.post(this.message(hwnd, msg, mp1, mp2), this.nextKey(), queue.capacity, from);
  }

  /** Gives the thread an errand without waiting for it, so a hung program holds nobody up. */
  notify(queue: Queue | undefined, errand: Errand, from = KERNEL): void {
    if (queue?.addErrand({ kind: 'errand', id: 0, errand }, from)) this.kernel.wake(queue.process);
  }

  /**
   * Returns the id under which the answer will appear among the sender's answers. A queue that has
   * just gone leaves the errand unanswered, as if it had gone a moment later.
   */
  send(from: Process, to: Queue | undefined, errand: Errand): number {
    const { sends } = this.kernel.quotas;
    const id = this.nextKey();
    check(from.answers.size < sends.each && sends.allows(from.program), os2.PMERR_QUEUE_FULL);
    if (!to) {
      from.answers.set(id, { kind: 'unanswered' });
      return id;
    }
    check(to.addErrand({ kind: 'errand', id, errand }, from.program), os2.PMERR_QUEUE_FULL);
    sends.take(from.program);
    this.unanswered.set(id, { from, to });
    this.kernel.wake(to.process);
    return id;
  }

  /** Who sent an errand that is still unanswered, and to whom. */
  partiesOf(id: number): { from: Process; to: Queue } | undefined {
    return this.unanswered.get(id);
  }

  private settleSend(id: number): { from: Process; to: Queue } | undefined {
    const send = this.unanswered.get(id);
    if (send) this.kernel.quotas.sends.give(send.from.program);
    this.unanswered.delete(id);
    return send;
  }

  answer(id: number, answer: Answer): void {
    const send = this.settleSend(id);
    if (!send) return;
    send.from.answers.set(id, answer);
    this.kernel.wake(send.from);
  }

  /** The sender gives up. An errand that has not been started is withdrawn. */
  abandon(id: number): void {
    this.settleSend(id)?.to.takeErrand(id);
  }

  abandonAllOf(process: Process): void {
    for (const [id, { from }] of this.unanswered) if (from === process) this.abandon(id);
  }
}
