// The kernel's part in a shutdown: WM_SAVEAPPLICATION and WM_QUIT, and what each queue answers.

import * as os2 from '../../common/abi/constants';
import type { HWND, PID } from '../../common/abi/types';
import type { Kernel } from '../kernel';
import type { Queue } from '../queues/queue';
import { topLevelFrames } from '../windows/shell-layers';
import { Shell } from './shell';

/** A queue agrees by being destroyed. One that is exempt neither ends nor objects. */
export type QuitAnswer = 'pending' | 'agreed' | 'declined' | 'exempt';

export class QuitRequests {
  private readonly answers = new WeakMap<Queue, QuitAnswer>();

  constructor(private readonly kernel: Kernel) {}

  /** The top-level frames of a program, shown or not, topmost first. */
  framesOf(program: PID): HWND[] {
    const { table, queues } = this.kernel;
    return topLevelFrames(table).filter((at) => queues.ofWindow(at)?.process.program === program);
  }

  hasFrames({ handle, process }: Queue): boolean {
    return this.framesOf(process.program).some((at) => this.kernel.table.queue(at) === handle);
  }

  /** The queues to ask. Those with frames come first, since the others may work for them. */
  queuesOf(program: PID): Queue[] {
    return this.kernel.queues
      .all()
      .filter((queue) => queue.process.program === program && this.answers.get(queue) !== 'exempt')
      .sort((a, b) => Number(this.hasFrames(b)) - Number(this.hasFrames(a)));
  }

  askToSave(program: PID): void {
    const { table, queues } = this.kernel;
    for (const { hwnd } of this.kernel.service(Shell).entries.values()) {
      const queue = queues.ofWindow(hwnd);
      if (queue?.process.program === program)
        this.post(queue, table.childWithId(hwnd, os2.FID_CLIENT) || hwnd, os2.WM_SAVEAPPLICATION);
    }
  }

  askToQuit(queue: Queue): void {
    if (this.answerOf(queue) === 'agreed' || this.answerOf(queue) === 'exempt') return;
    this.answers.set(queue, 'pending');
    this.post(queue, 0, os2.WM_QUIT);
  }

  answerOf(queue: Queue): QuitAnswer {
    const exists = this.kernel.queues.find(queue.handle) === queue;
    return exists ? (this.answers.get(queue) ?? 'pending') : 'agreed';
  }

  /** The user has given up the shutdown, so a program that has been busy must not end later. */
  withdraw(queue: Queue): void {
    for (let at = queue.posted.length; at--;)
      if (queue.posted[at].message.msg === os2.WM_QUIT) queue.removePosted(at);
  }

  /** WinCancelShutdown. */
  decline(queue: Queue, isForGood: boolean): void {
    if (!isForGood) this.withdraw(queue);
    this.answers.set(queue, isForGood ? 'exempt' : 'declined');
  }

  /** Even a full queue takes these. */
  private post(queue: Queue, hwnd: HWND, msg: number): void {
    const { kernel } = this;
    queue.post(kernel.queues.message(hwnd, msg), kernel.queues.nextKey(), Infinity);
    kernel.wake(queue.process);
    kernel.settle();
  }
}
