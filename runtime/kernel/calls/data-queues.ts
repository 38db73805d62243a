// The control program's queues.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { PID } from '../../common/abi/types';
import { bytesOf } from '../../common/state/cargo';
import { NamedObject, objectsOf, timedWait } from '../core/named-objects';
import type { Wait } from '../core/process';
import type { Caller } from './caller';

const MAX_ELEMENTS = 0x4000;
const MAX_BYTES = 1 << 20;

export interface QueueElement {
  pid: PID;
  request: number;
  size: number;
  pointer: number;
  priority: number;
}

class DataQueue extends NamedObject {
  override readonly quota = 'dataQueues';
  readonly elements: (QueueElement & { bytes: number })[] = [];

  constructor(
    readonly owner: PID,
    readonly order: number,
  ) {
    super();
  }

  override left(pid: PID): void {
    if (pid === this.owner) this.name = '';
  }
}

export const dataQueueCalls = {
  createDataQueue(caller: Caller, name: string, order: number): number {
    if (!/^[\\/]QUEUES[\\/]./i.test(name)) refuse(os2.ERROR_QUE_INVALID_NAME);
    if (objectsOf(caller).named(DataQueue, name).length) refuse(os2.ERROR_QUE_DUPLICATE);
    return objectsOf(caller).add(new DataQueue(caller.process.pid, order), name, caller.process);
  },

  openDataQueue(caller: Caller, name: string): { handle: number; owner: PID } {
    const [handle, { owner }] =
      objectsOf(caller).named(DataQueue, name)[0] ?? refuse(os2.ERROR_QUE_NAME_NOT_EXIST);
    return { handle: objectsOf(caller).open(handle, caller.process.pid), owner };
  },

  writeDataQueue(caller: Caller, handle: number, element: Omit<QueueElement, 'pid'>): void {
    const { elements, order, name } = objectsOf(caller).require(DataQueue, handle);
    if (!name) refuse(os2.ERROR_QUE_INVALID_HANDLE);
    if (elements.length >= MAX_ELEMENTS) refuse(os2.ERROR_QUE_NO_MEMORY);
    // A port may pass an object for the pointer.
    const bytes = bytesOf(element.pointer);
    if (bytes && elements.reduce((sum, each) => sum + each.bytes, bytes) > MAX_BYTES)
      refuse(os2.ERROR_QUE_NO_MEMORY);
    const index =
      order === os2.QUE_LIFO
        ? 0
        : elements.findLastIndex(
            ({ priority }) => order !== os2.QUE_PRIORITY || priority >= element.priority,
          ) + 1;
    elements.splice(index, 0, { ...element, bytes, pid: caller.process.pid });
    objectsOf(caller).changed();
  },

  readDataQueue: (caller: Caller, handle: number, waits: boolean): Wait<QueueElement> =>
    timedWait(
      caller,
      waits ? Infinity : 0,
      () => objectsOf(caller).require(DataQueue, handle).elements.shift(),
      os2.ERROR_QUE_EMPTY,
    ),

  countDataQueue(caller: Caller, handle: number, purges: boolean): number {
    const { elements } = objectsOf(caller).require(DataQueue, handle);
    return (purges ? elements.splice(0) : elements).length;
  },
};
