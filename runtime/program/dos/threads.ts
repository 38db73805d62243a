// A port's threads. Each runs an exported function in a worker of its own, so they share no variables.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { APIRET, MPARAM, Ref, TID } from '../../common/abi/types';
import { giving } from '../core/convert';
import { call } from '../core/link';
import { pack } from '../core/marshal';
import { perProgram, program } from '../core/program';

const started = perProgram(() => new Set<TID>());

/**
 * Runs a function that the program's main file exports. `param` is copied, except that a
 * SharedArrayBuffer in it is shared. Threads talk by messages and semaphores.
 * @partial For a port, a thread cannot be suspended, its stack's size is fixed, and it has its own presentation spaces, current folders, searches and libraries.
 */
export function DosCreateThread<T extends MPARAM>(
  ptid: Ref<TID>,
  pfn: (param: T) => unknown,
  param: T,
  flag: number,
  _cbStack: number,
): APIRET {
  const [name] =
    Object.entries(program.exports()).find(([, value]) => value === pfn) ??
    refuse(os2.ERROR_INVALID_PARAMETER);
  if (flag & os2.CREATE_SUSPENDED) refuse(os2.ERROR_INVALID_PARAMETER);
  const tid = call('startThread', name, pack(param));
  started().add(tid);
  return giving(ptid, tid);
}

/**
 * Waits for a thread to end, or with 0 for any, and gives its id.
 * @partial A port's thread can wait only for those that it has started itself.
 */
export function DosWaitThread(ptid: Ref<TID>, option: number): APIRET {
  const wanted = [...started()].filter((tid) => !ptid.value || tid === ptid.value);
  if (!wanted.length) refuse(os2.ERROR_INVALID_THREADID);
  const { pid } =
    call('awaitEnd', wanted, option === os2.DCWW_WAIT) ?? refuse(os2.ERROR_THREAD_NOT_TERMINATED);
  started().delete(pid);
  return giving(ptid, pid);
}

/** Ends another thread of the program. With thread 1 the program ends. */
export function DosKillThread(tid: TID): APIRET {
  call('killThread', tid);
  return os2.NO_ERROR;
}
