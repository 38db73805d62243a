import {
  ERROR_ACCESS_DENIED,
  PMERR_INVALID_HMQ,
  PMERR_INVALID_HWND,
} from '../../common/abi/constants';
import { check, refuse } from '../../common/abi/pm-error';
import type { HMQ, HWND } from '../../common/abi/types';
import { HostWait, type Process, type Wait } from '../core/process';
import type { Kernel } from '../kernel';
import type { Queue } from '../queues/queue';

/** The first argument of every kernel call. */
export interface Caller {
  kernel: Kernel;
  process: Process;
}

/** An executable gets no further than this. */
export const trusted = (caller: Caller): Caller =>
  caller.process.isTrusted ? caller : refuse(ERROR_ACCESS_DENIED);

export function ownQueue({ kernel, process }: Caller, handle: HMQ): Queue {
  const queue = kernel.queues.require(handle);
  check(queue.process === process, PMERR_INVALID_HMQ);
  return queue;
}

/** The queue of a window that some program made; the desktop has none. */
export function queueOfWindow({ kernel }: Caller, hwnd: HWND): Queue {
  const queue = kernel.queues.ofWindow(hwnd);
  check(queue, PMERR_INVALID_HWND);
  return queue;
}

/** Waits for something that the host does in its own time. */
export function waitForHost<T>(
  { kernel, process }: Caller,
  start: (done: (result: T) => void) => void,
): Wait<T> {
  let outcome: T | undefined;
  start((result) => {
    outcome = result;
    kernel.wake(process);
    kernel.settle();
  });
  return new HostWait(() => outcome);
}
