// Queues, whose elements are pointers into an executable's shared memory.

import * as os2 from '../../common/abi/constants';
import type { REQUESTDATA } from '../../common/abi/structs';
import {
  type APIRET,
  type BOOL,
  type Nullable,
  type PID,
  type Ref,
  ref,
} from '../../common/abi/types';
import { giving } from '../core/convert';
import { call } from '../core/link';

export const DosCreateQueue = (phq: Ref<number>, priority: number, pszName: string): APIRET =>
  giving(phq, call('createDataQueue', pszName, priority & 3));

export function DosOpenQueue(ppid: Ref<PID>, phq: Ref<number>, pszName: string): APIRET {
  ({ owner: ppid.value, handle: phq.value } = call('openDataQueue', pszName));
  return os2.NO_ERROR;
}

export const DosCloseQueue = (hq: number): APIRET => call('closeObject', hq) ?? os2.NO_ERROR;

export function DosWriteQueue(
  hq: number,
  request: number,
  size: number,
  pbData: number,
  priority: number,
): APIRET {
  return call('writeDataQueue', hq, { request, size, pointer: pbData, priority }) ?? os2.NO_ERROR;
}

/** @partial It reads the first element only, and posts no semaphore after DCWW_NOWAIT. */
export function DosReadQueue(
  hq: number,
  pRequest: REQUESTDATA,
  pcbData: Ref<number>,
  ppbuf: Ref<number>,
  _element: number,
  wait: BOOL,
  ppriority: Nullable<Ref<number>>,
  _hsem: number,
): APIRET {
  const { pid, request, size, pointer, priority } = call(
    'readDataQueue',
    hq,
    Number(wait) === os2.DCWW_WAIT,
  );
  Object.assign(pRequest, { pid, ulData: request });
  [pcbData.value, ppbuf.value] = [size, pointer];
  return giving(ppriority || ref(0), priority);
}

export const DosQueryQueue = (hq: number, pcbEntries: Ref<number>): APIRET =>
  giving(pcbEntries, call('countDataQueue', hq, false));
export const DosPurgeQueue = (hq: number): APIRET =>
  giving(ref(0), call('countDataQueue', hq, true));
