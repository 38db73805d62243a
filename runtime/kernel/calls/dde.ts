import type { HMQ, HWND } from '../../common/abi/types';
import { type DdeConversation, DdeRouter, type DdeRecord } from '../exchange/dde';
import type { Caller } from './caller';

export const ddeCalls = {
  /** The queues of programs that have not looked at them for `duration` ms. */
  hungQueues({ kernel, process: asker }: Caller, duration: number): HMQ[] {
    const now = kernel.host.clock.now();
    return kernel.queues
      .all()
      .filter(
        ({ process }) =>
          process !== asker && process.isHung(now) && now - process.busySince > duration,
      )
      .map(({ handle }) => handle);
  },

  ddeOpen: (
    { kernel, process }: Caller,
    client: HWND,
    server: HWND,
    application: string,
    topic: string,
  ): void => kernel.service(DdeRouter).open(client, server, application, topic, process.program),

  ddePost: (
    { kernel, process }: Caller,
    to: HWND,
    from: HWND,
    msg: number,
    block: Uint8Array | null,
  ): boolean => kernel.service(DdeRouter).post(to, from, msg, block, process.program),

  ddeBlocksHeld({ kernel, process }: Caller, change: number): void {
    const { held } = kernel.service(DdeRouter);
    held.set(process.pid, (held.get(process.pid) ?? 0) + change);
  },

  ddeBlockCount: ({ kernel }: Caller): number => kernel.service(DdeRouter).blockCount(),

  ddeConversations: ({ kernel }: Caller): DdeConversation[] => [
    ...kernel.service(DdeRouter).conversations.values(),
  ],

  ddeWatch({ kernel, process }: Caller, hwnd: HWND, msg: number): void {
    const { watchers } = kernel.service(DdeRouter);
    if (kernel.table.exists(hwnd))
      watchers.set(process.pid, { hwnd, msg, traffic: [], isTold: false });
    else watchers.delete(process.pid);
  },

  ddeTakeTraffic({ kernel, process }: Caller): DdeRecord[] {
    const watcher = kernel.service(DdeRouter).watchers.get(process.pid);
    if (watcher) watcher.isTold = false;
    return watcher?.traffic.splice(0) ?? [];
  },
};
