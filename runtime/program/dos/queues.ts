// Queues, whose elements are pointers into an executable's shared memory.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { REQUESTDATA } from '../../common/abi/structs';
import type { APIRET, BOOL, Nullable, PID, Ref } from '../../common/abi/types';
import { giving } from '../core/convert';
import { call } from '../core/link';

/** The bits for the order. QUE_CONVERT_ADDRESS, above them, concerns only 16-bit writers. */
const ORDER = 3;
const MAX_PRIORITY = 15;

/** Makes `\QUEUES\name`, which only this program can read, in the order that `priority` says. */
export const DosCreateQueue = (phq: Ref<number>, priority: number, pszName: string): APIRET =>
  giving(phq, call('createDataQueue', pszName, priority & ORDER));

/** Opens a queue for writing, and gives its owner. */
export function DosOpenQueue(ppid: Ref<PID>, phq: Ref<number>, pszName: string): APIRET {
  const { owner, handle } = call('openDataQueue', pszName);
  ppid.value = owner;
  return giving(phq, handle);
}

/** When its owner closes a queue, the elements and the name are gone. */
export function DosCloseQueue(hq: number): APIRET {
  call('closeDataQueue', hq);
  return os2.NO_ERROR;
}

/** Adds an element. In a queue with QUE_PRIORITY, 15 comes first and 0 last. */
export function DosWriteQueue(
  hq: number,
  request: number,
  size: number,
  pbData: number,
  priority: number,
): APIRET {
  const element = { request, size, pointer: pbData, priority: Math.min(priority, MAX_PRIORITY) };
  call('writeDataQueue', hq, element);
  return os2.NO_ERROR;
}

/**
 * Takes the first element. After a call with DCWW_NOWAIT, each new element posts `hsem`.
 * @partial `element` must be 0, as there is no DosPeekQueue to name another.
 */
export function DosReadQueue(
  hq: number,
  pRequest: REQUESTDATA,
  pcbData: Ref<number>,
  ppbuf: Ref<number>,
  element: number,
  wait: BOOL,
  ppriority: Nullable<Ref<number>>,
  hsem: number,
): APIRET {
  if (element) refuse(os2.ERROR_QUE_ELEMENT_NOT_EXIST);
  const waits = Number(wait) === os2.DCWW_WAIT;
  const { pid, request, size, pointer, priority } = call('readDataQueue', hq, waits, hsem);
  Object.assign(pRequest, { pid, ulData: request });
  [pcbData.value, ppbuf.value] = [size, pointer];
  if (ppriority) ppriority.value = priority;
  return os2.NO_ERROR;
}

/** Gives the number of elements. */
export const DosQueryQueue = (hq: number, pcbEntries: Ref<number>): APIRET =>
  giving(pcbEntries, call('countDataQueue', hq));

/** Drops all elements. Only the owner may. */
export function DosPurgeQueue(hq: number): APIRET {
  call('purgeDataQueue', hq);
  return os2.NO_ERROR;
}
