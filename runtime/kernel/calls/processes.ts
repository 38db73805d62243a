// Ending programs and a port's threads, and waiting for their ends.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { PID } from '../../common/abi/types';
import { type Process, Wait } from '../core/process';
import type { Kernel } from '../kernel';
import type { Caller } from './caller';

export interface Ending {
  pid: PID;
  /** A TC_ value. */
  cause: number;
  exitCode: number;
}

function kill(kernel: Kernel, target: Process): void {
  if (target.state !== 'running') return;
  target.wasKilled = true;
  kernel.host.stopProgram(target.pid);
}

/** A program, those that it has started, and so on, whether they still run or not. */
function familyOf(kernel: Kernel, root: Process): Process[] {
  const family = new Map([[root.pid, root]]);
  // A program comes after its starter.
  for (const each of kernel.processes.values())
    if (family.has(each.starter)) family.set(each.pid, each);
  return [...family.values()];
}

function endingOf(kernel: Kernel, pid: PID): Ending {
  const { state, wasKilled, exitCode } = kernel.processes.get(pid) ?? {};
  const cause = wasKilled ? os2.TC_KILLPROCESS : state === 'exited' ? os2.TC_EXIT : os2.TC_TRAP;
  return { pid, cause, exitCode: exitCode ?? 0 };
}

export const processCalls = {
  /** A port may end any program, and an executable itself and those that it has started. */
  killProgram({ kernel, process }: Caller, pid: PID, withDescendants: boolean): void {
    const target = kernel.processes.get(pid) ?? refuse(os2.ERROR_INVALID_PROCID);
    const isOwn = [target.pid, target.starter].includes(process.program);
    if (withDescendants && !isOwn) refuse(os2.ERROR_NOT_DESCENDANT);
    const victims = withDescendants ? familyOf(kernel, target) : [target];
    if (!(isOwn || process.isTrusted) || !victims.some(({ state }) => state === 'running'))
      refuse(os2.ERROR_INVALID_PROCID);
    for (const victim of victims) kill(kernel, victim);
  },

  /** Ends another thread of the caller's port. With the first, which is 1, the program ends. */
  killThread({ kernel, process }: Caller, tid: PID): void {
    const target = kernel.processes.get(tid === 1 ? process.program : tid);
    const isOther = target?.program === process.program && target !== process;
    if (!isOther || target.state !== 'running') refuse(os2.ERROR_INVALID_THREADID);
    kill(kernel, target);
  },

  /** Ends the port of which the caller is a further thread. For any other caller it does nothing. */
  endParent({ kernel, process }: Caller, exitCode: number): void {
    if (process.parent) kernel.host.stopProgram(process.parent.pid, exitCode);
  },

  /** The first of these to end; null if none has and `waits` is false. */
  awaitEnd({ kernel }: Caller, pids: PID[], waits: boolean): Wait<Ending | null> {
    const poll = () => {
      const pid = pids.find((each) => kernel.processes.get(each)?.state !== 'running');
      if (pid !== undefined) return endingOf(kernel, pid);
      return waits ? undefined : null;
    };
    return new Wait(poll, undefined, false);
  },
};
