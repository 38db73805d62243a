import type { HMQ } from '../../common/abi/types';
import { Slot } from '../../common/state/system-state';
import { isBarred } from '../core/barrier';
import type { Kernel } from '../kernel';
import type { Queue } from '../queues/queue';
import { type Caller, ownQueue } from './caller';

/** A hook for the whole system. Its procedure stays on the thread that set it, under `id`. */
export interface SystemHook {
  type: number;
  queue: HMQ;
  id: number;
}

export class SystemHooks {
  /** Latest first, which is the order in which they are called. */
  private hooks: SystemHook[] = [];

  constructor(private readonly kernel: Kernel) {
    kernel.on('queueDestroyed', (queue) => this.remove(queue));
  }

  private update(hooks: SystemHook[]): void {
    this.hooks = hooks;
    const types = hooks.reduce((bits, { type }) => bits | (1 << type), 0);
    this.kernel.shared.set(Slot.SystemHooks, types);
  }

  add(queue: Queue, { type, id }: SystemHook): void {
    this.kernel.quotas.systemHooks.take(queue.process.program);
    this.update([{ type, id, queue: queue.handle }, ...this.hooks]);
  }

  /** Removes one of the queue's hooks, or all of them. */
  remove({ handle, process }: Queue, id?: number): void {
    const kept = this.hooks.filter((hook) => hook.queue !== handle || hook.id !== (id ?? hook.id));
    this.kernel.quotas.systemHooks.give(process.program, this.hooks.length - kept.length);
    this.update(kept);
  }

  ofType(type: number): SystemHook[] {
    return this.hooks.filter((hook) => hook.type === type);
  }
}

export const hookCalls = {
  addSystemHook(caller: Caller, hook: SystemHook): void {
    caller.kernel.service(SystemHooks).add(ownQueue(caller, hook.queue), hook);
  },

  removeSystemHook(caller: Caller, queue: HMQ, id: number): void {
    caller.kernel.service(SystemHooks).remove(ownQueue(caller, queue), id);
  },

  /** Left out are the hooks of hung programs, which would hold others up, and for a port those of executables. */
  systemHooks({ kernel, process }: Caller, type: number): SystemHook[] {
    const isReady = ({ queue }: SystemHook) => {
      const owner = kernel.queues.require(queue).process;
      if (isBarred(owner, process)) return false;
      return owner === process || !owner.isHung(kernel.host.clock.now());
    };
    return kernel.service(SystemHooks).ofType(type).filter(isReady);
  },
};
