// Queues, whose elements are pointers into an executable's shared memory, and named pipes.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { REQUESTDATA } from '../../common/abi/structs';
import {
  type APIRET,
  type BOOL,
  type HFILE,
  type Nullable,
  type PID,
  type Ref,
  ref,
} from '../../common/abi/types';
import { giving } from '../core/convert';
import { call } from '../core/link';
import { addFile, fileOf, type OpenFile } from '../files/file-handles';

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

export class PipeEnd implements OpenFile {
  readonly type = os2.HANDTYPE_PIPE;

  constructor(
    readonly handle: number,
    private readonly end: 0 | 1,
    readonly waits: boolean,
  ) {}

  read(buffer: Uint8Array, count: Ref<number>): APIRET {
    const { bytes, isCut } = call('readPipe', this.handle, this.end, buffer.length, this.waits);
    buffer.set(bytes);
    count.value = bytes.length;
    return isCut ? os2.ERROR_MORE_DATA : os2.NO_ERROR;
  }

  write(bytes: Uint8Array): void {
    call('writePipe', this.handle, this.end, Uint8Array.from(bytes));
  }

  close(): void {
    call('closeObject', this.handle);
  }
}

function pipeOf(hpipe: HFILE): PipeEnd {
  const file = fileOf(hpipe);
  return file instanceof PipeEnd ? file : refuse(os2.ERROR_BAD_PIPE);
}

/** Makes one instance of `\PIPE\name`, which a client opens with DosOpen. */
export function DosCreateNPipe(
  pszName: string,
  pHpipe: Ref<HFILE>,
  _openmode: number,
  pipemode: number,
  _cbInbuf: number,
  _cbOutbuf: number,
  _msec: number,
): APIRET {
  const handle = call(
    'createPipe',
    pszName,
    (pipemode & os2.NP_TYPE_MESSAGE) !== 0,
    pipemode & 0xff,
  );
  return giving(pHpipe, addFile(new PipeEnd(handle, 0, !(pipemode & os2.NP_NOWAIT))));
}

export const DosConnectNPipe = (hpipe: HFILE): APIRET =>
  call('connectPipe', pipeOf(hpipe).handle, pipeOf(hpipe).waits) && os2.NO_ERROR;
export const DosDisConnectNPipe = (hpipe: HFILE): APIRET =>
  call('disconnectPipe', pipeOf(hpipe).handle) ?? os2.NO_ERROR;
export const DosWaitNPipe = (pszName: string, msec: number): APIRET =>
  call('awaitPipe', pszName, msec || 50) && os2.NO_ERROR;
