import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { PID, TID } from '../../common/abi/types';
import { Wait } from '../core/process';
import { Shell } from '../shell/shell';
import type { Caller } from './caller';

/** Fewer than the host runs, so that the user can always start the Window List. */
export const MAX_STARTED = 224;

export function mayStartAnother({ kernel, process }: Caller): boolean {
  const running = [...kernel.processes.values()].filter(({ state }) => state === 'running');
  return running.length < MAX_STARTED || kernel.service(Shell).pid === process.pid;
}

export const threadCalls = {
  /** The replies for threads whose waits have ended. With `waits`, it waits for at least one. */
  takeResumed: ({ process }: Caller, waits: boolean) =>
    new Wait(
      () => (process.resumed.length || !waits ? process.resumed.splice(0) : undefined),
      undefined,
      false,
    ),

  /** One of an executable's threads has ended, and its id may be given to another. */
  threadEnded({ kernel, process }: Caller, tid: TID): void {
    process.parked.get(tid)?.cancelAlarm?.();
    process.parked.delete(tid);
    process.resumed = process.resumed.filter(([thread]) => thread !== tid);
    kernel.emit('threadEnded', { pid: process.pid, tid });
  },

  /** Runs one of a port's exported functions on a thread of its own. */
  startThread({ kernel, process }: Caller, name: string, argument: unknown): PID {
    return (
      (mayStartAnother({ kernel, process }) &&
        kernel.host.startThread(process.program, name, argument)) ||
      refuse(os2.ERROR_MAX_THRDS_REACHED)
    );
  },
};
