import * as os2 from '../../../common/abi/constants';
import { HIUCHAR, LOUCHAR } from '../../../common/abi/macros';
import { refuse } from '../../../common/abi/pm-error';
import { writeString } from '../../../common/abi/struct-view';
import type { TID } from '../../../common/abi/types';
import { clamp } from '../../../common/raster/rect';
import { flush } from '../../core/link';
import { nameForProgram } from '../../files/drives';
import { findModule } from '../../modules/modules';
import type { Machine } from '../machine';
import type { NativeCalls } from './index';

const threadWithId = ({ scheduler }: Machine, tid: TID) =>
  scheduler.threads.find(({ pm }) => pm.tid === tid) ?? refuse(os2.ERROR_INVALID_THREADID);

/** The TIB2's priority and its count of must-complete sections, from the TIB's start. */
const [PRIORITY, MUST_COMPLETE] = [28, 36];

function mustComplete(machine: Machine, target: number, change: number): number {
  const at = machine.scheduler.current.tib + MUST_COMPLETE;
  const depth = machine.read(at) + change;
  if (depth < 0) return os2.ERROR_ALREADY_RESET;
  for (const address of [at, target]) machine.write(address, depth);
  return os2.NO_ERROR;
}

export const PROCESS_CALLS: NativeCalls = {
  DosExit({ process, scheduler }, [action, result]) {
    if (action === os2.EXIT_THREAD) process.endThread(scheduler.current, result);
    else process.exit(result);
    return undefined;
  },

  /**
   * Of two functions with the same order, the later comes first.
   * @partial The list does not run when the program crashes or is killed.
   */
  DosExitList({ process }, [code, address]) {
    const { exitList } = process;
    const [action, order] = [LOUCHAR(code), HIUCHAR(code)];
    if (action === os2.EXLST_EXIT) {
      if (process.exitCode === undefined) return os2.ERROR_INVALID_FUNCTION;
      process.exit(process.exitCode);
      return undefined;
    }
    const others = exitList.filter((each) => each.address !== address);
    exitList.splice(
      0,
      Infinity,
      ...[...(action === os2.EXLST_ADD ? [{ order, address }] : []), ...others]
        .sort((a, b) => a.order - b.order)
        .slice(0, 256),
    );
    return os2.NO_ERROR;
  },

  DosGetInfoBlocks(machine, [tibAt, pibAt]) {
    if (tibAt) machine.write(tibAt, machine.scheduler.current.tib);
    if (pibAt) machine.write(pibAt, machine.process.pib);
    return os2.NO_ERROR;
  },

  DosCreateThread(machine, [target, address, argument, flags, stackSize]) {
    const started = machine.process.startThread(address, argument, stackSize);
    started.suspensions = flags & os2.CREATE_SUSPENDED;
    machine.write(target, started.pm.tid);
    return os2.NO_ERROR;
  },

  DosKillThread(machine, [tid]) {
    const victim = threadWithId(machine, tid);
    if (victim === machine.scheduler.current) return os2.ERROR_INVALID_THREADID;
    machine.process.endThread(victim, 0);
    return tid === 1 ? undefined : os2.NO_ERROR;
  },

  DosSuspendThread(machine, [tid]) {
    threadWithId(machine, tid).suspensions++;
    return os2.NO_ERROR;
  },

  DosResumeThread(machine, [tid]) {
    const sleeper = threadWithId(machine, tid);
    if (!sleeper.suspensions) return os2.ERROR_NOT_FROZEN;
    sleeper.suspensions--;
    return os2.NO_ERROR;
  },

  DosWaitThread(machine, [target, option]) {
    const { scheduler } = machine;
    const tid = machine.read(target);
    const awaited = scheduler.threads.filter(
      (each) => each !== scheduler.current && (!tid || each.pm.tid === tid),
    );
    if (!awaited.length) return os2.ERROR_INVALID_THREADID;
    const firstEnded = () => awaited.find(({ state }) => state === 'ended');
    if (option === os2.DCWW_WAIT) scheduler.waitUntil(() => firstEnded() !== undefined);
    const ended = firstEnded();
    if (!ended) return os2.ERROR_THREAD_NOT_TERMINATED;
    machine.write(target, ended.pm.tid);
    return os2.NO_ERROR;
  },

  DosSleep(machine, args, derived) {
    machine.scheduler.endTurn();
    if (args[0]) return derived(args);
    flush();
    machine.shared.merge();
    return os2.NO_ERROR;
  },

  DosEnterCritSec({ scheduler }) {
    scheduler.exclusive = {
      thread: scheduler.current,
      depth: (scheduler.exclusive?.depth ?? 0) + 1,
    };
    return os2.NO_ERROR;
  },

  DosExitCritSec({ scheduler }) {
    if (!scheduler.exclusive) return os2.ERROR_CRITSEC_UNDERFLOW;
    if (--scheduler.exclusive.depth === 0) scheduler.exclusive = undefined;
    return os2.NO_ERROR;
  },

  /** @partial The priority is kept for the program to read, but all threads get equal turns. */
  DosSetPriority(machine, [scope, priorityClass, delta, id]) {
    if (priorityClass > os2.PRTYC_FOREGROUNDSERVER) return os2.ERROR_INVALID_PCLASS;
    if (Math.abs(delta | 0) > 31) return os2.ERROR_INVALID_PDELTA;
    for (const { tib } of scope === os2.PRTYS_THREAD
      ? [id ? threadWithId(machine, id) : machine.scheduler.current]
      : machine.scheduler.threads) {
      const old = priorityClass ? priorityClass << 8 : machine.read(tib + PRIORITY);
      machine.write(tib + PRIORITY, (old & 0xff00) | clamp((old & 0xff) + (delta | 0), 0, 31));
    }
    return os2.NO_ERROR;
  },

  /** @partial The section is counted, but does not put off DosKillThread or DosKillProcess. */
  DosEnterMustComplete: (machine, [target]) => mustComplete(machine, target, 1),
  DosExitMustComplete: (machine, [target]) => mustComplete(machine, target, -1),

  /** @partial It always fails, as on OS/2 it does for PM programs only. */
  DosSetSignalExceptionFocus: () => os2.ERROR_INVALID_PROCID,

  DosQueryModuleName(machine, [hmod, size, target]) {
    const name = nameForProgram(findModule(hmod)?.path ?? refuse(os2.ERROR_INVALID_HANDLE)) ?? '';
    writeString(machine.marshal, target, name.toUpperCase(), size);
    return name.length < size ? os2.NO_ERROR : os2.ERROR_BAD_LENGTH;
  },

  DosQueryModuleHandle(machine, [name, target]) {
    machine.write(
      target,
      machine.loader.handleOf(machine.marshal.stringAt(name) ?? '') ||
        refuse(os2.ERROR_MOD_NOT_FOUND),
    );
    return os2.NO_ERROR;
  },
};
