// Semaphores and their timers. Handles hold in every program, and names begin with `\SEM32\`.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { SEMRECORD } from '../../common/abi/structs';
import {
  type APIRET,
  type BOOL,
  type Nullable,
  type PID,
  type Ref,
  ref,
  type TID,
} from '../../common/abi/types';
import { elementsOf, giving } from '../core/convert';
import { call } from '../core/link';
import { thread } from '../core/program';

type Handle = number;

function closing(handle: Handle): APIRET {
  call('closeObject', handle);
  return os2.NO_ERROR;
}

const opening =
  (kind: 'event' | 'mutex' | 'muxWait') =>
  (pszName: Nullable<string>, handle: Ref<Handle>): APIRET =>
    giving(handle, call('openSemaphore', kind, pszName || '', handle.value));

/**
 * With DCE_AUTORESET a post releases the threads that wait, or else the next that does, and is then
 * forgotten. With DCE_POSTONE it releases only one.
 * @partial It is open to other programs even without DC_SEM_SHARED.
 */
export function DosCreateEventSem(
  pszName: Nullable<string>,
  phev: Ref<Handle>,
  flAttr: number,
  fState: BOOL,
): APIRET {
  const release =
    flAttr & os2.DCE_POSTONE ? 'one' : flAttr & os2.DCE_AUTORESET ? 'waiting' : 'untilReset';
  return giving(phev, call('createEvent', pszName || '', Boolean(fState), release));
}

export const DosOpenEventSem = opening('event');
export const DosCloseEventSem = closing;
export const DosPostEventSem = (hev: Handle): APIRET =>
  call('postEvent', hev) > 1 ? os2.ERROR_ALREADY_POSTED : os2.NO_ERROR;
export const DosQueryEventSem = (hev: Handle, pulPostCt: Ref<number>): APIRET =>
  giving(pulPostCt, call('countPosts', hev, false));

export function DosResetEventSem(hev: Handle, pulPostCt: Ref<number>): APIRET {
  pulPostCt.value = call('countPosts', hev, true);
  return pulPostCt.value ? os2.NO_ERROR : os2.ERROR_ALREADY_RESET;
}

export const DosWaitEventSem = (hev: Handle, ulTimeout: number): APIRET =>
  call('awaitSemaphore', hev, thread.tid, ulTimeout);

/** @partial It is open to other programs even without DC_SEM_SHARED. */
export const DosCreateMutexSem = (
  pszName: Nullable<string>,
  phmtx: Ref<Handle>,
  _flAttr: number,
  fState: BOOL,
): APIRET => giving(phmtx, call('createMutex', pszName || '', fState ? thread.tid : 0));
export const DosOpenMutexSem = opening('mutex');
export const DosCloseMutexSem = closing;

/** @partial A mutex whose owner has ended is simply free; there is no ERROR_SEM_OWNER_DIED. */
export const DosRequestMutexSem = (hmtx: Handle, ulTimeout: number): APIRET =>
  call('awaitSemaphore', hmtx, thread.tid, ulTimeout);

export function DosReleaseMutexSem(hmtx: Handle): APIRET {
  call('releaseMutex', hmtx, thread.tid);
  return os2.NO_ERROR;
}

export function DosQueryMutexSem(
  hmtx: Handle,
  ppid: Ref<PID>,
  ptid: Ref<TID>,
  pulCount: Ref<number>,
): APIRET {
  ({ pid: ppid.value, tid: ptid.value, count: pulCount.value } = call('mutexOwner', hmtx));
  return os2.NO_ERROR;
}

/** @partial It is open to other programs even without DC_SEM_SHARED, and takes events and mutexes mixed. */
export function DosCreateMuxWaitSem(
  pszName: Nullable<string>,
  phmux: Ref<Handle>,
  cSemRec: number,
  pSemRec: SEMRECORD | SEMRECORD[],
  flAttr: number,
): APIRET {
  if (cSemRec > 64) refuse(os2.ERROR_TOO_MANY_SEMAPHORES);
  return giving(
    phmux,
    call(
      'createMuxWait',
      pszName || '',
      elementsOf(pSemRec, cSemRec).map(({ hsemCur, ulUser }) => [hsemCur, ulUser]),
      (flAttr & os2.DCMW_WAIT_ALL) !== 0,
    ),
  );
}

export const DosOpenMuxWaitSem = opening('muxWait');
export const DosCloseMuxWaitSem = closing;
export const DosWaitMuxWaitSem = (hmux: Handle, ulTimeout: number, pulUser: Ref<number>): APIRET =>
  giving(pulUser, call('awaitSemaphore', hmux, thread.tid, ulTimeout));

/** Posts an event semaphore once, after `msec`. */
export const DosAsyncTimer = (msec: number, hsem: Handle, phtimer: Nullable<Ref<Handle>>): APIRET =>
  giving(phtimer || ref(0), call('startSemaphoreTimer', hsem, msec, false));

/** Posts an event semaphore every `msec`. */
export const DosStartTimer = (msec: number, hsem: Handle, phtimer: Ref<Handle>): APIRET =>
  giving(phtimer, call('startSemaphoreTimer', hsem, msec, true));
export const DosStopTimer = closing;
