// The control program's queues. They belong to programs, and so to all of a port's threads.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { PID } from '../../common/abi/types';
import { bytesOf } from '../../common/state/cargo';
import { NamedObject, objectsOf, timedWait } from '../core/named-objects';
import type { Wait } from '../core/process';
import type { Caller } from './caller';
import { EventSemaphore, semaphoreCalls } from './semaphores';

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
  /** The event semaphore that each new element posts, or 0. */
  event = 0;

  constructor(readonly order: number) {
    super();
  }

  get isOwned(): boolean {
    return this.name !== '';
  }

  override left(pid: PID): void {
    if (pid !== this.creator) return;
    this.name = '';
    this.elements.length = 0;
  }
}

/** One that the caller's program has open, though its owner may have closed it. */
function openedQueue(caller: Caller, handle: number): DataQueue {
  const queue = objectsOf(caller).objects.get(handle);
  const isOpen = queue instanceof DataQueue && queue.users.has(caller.process.program);
  return isOpen ? queue : refuse(os2.ERROR_QUE_INVALID_HANDLE);
}

function liveQueue(caller: Caller, handle: number): DataQueue {
  const queue = openedQueue(caller, handle);
  return queue.isOwned ? queue : refuse(os2.ERROR_QUE_INVALID_HANDLE);
}

function ownedQueue(caller: Caller, handle: number): DataQueue {
  const queue = liveQueue(caller, handle);
  return queue.creator === caller.process.program ? queue : refuse(os2.ERROR_QUE_PROC_NOT_OWNED);
}

export const dataQueueCalls = {
  createDataQueue(caller: Caller, name: string, order: number): number {
    const { process } = caller;
    if (!/^[\\/]QUEUES[\\/]./i.test(name)) refuse(os2.ERROR_QUE_INVALID_NAME);
    if (order > os2.QUE_PRIORITY) refuse(os2.ERROR_QUE_INVALID_PRIORITY);
    if (objectsOf(caller).named(DataQueue, name).length) refuse(os2.ERROR_QUE_DUPLICATE);
    return objectsOf(caller).add(new DataQueue(order), name, process.parent ?? process);
  },

  openDataQueue(caller: Caller, name: string): { handle: number; owner: PID } {
    const [handle, { creator }] =
      objectsOf(caller).named(DataQueue, name)[0] ?? refuse(os2.ERROR_QUE_NAME_NOT_EXIST);
    return { handle: objectsOf(caller).open(handle, caller.process.program), owner: creator };
  },

  closeDataQueue(caller: Caller, handle: number): void {
    openedQueue(caller, handle);
    objectsOf(caller).close(handle, caller.process.program);
  },

  writeDataQueue(caller: Caller, handle: number, element: Omit<QueueElement, 'pid'>): void {
    const { elements, order, event } = liveQueue(caller, handle);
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
    elements.splice(index, 0, { ...element, bytes, pid: caller.process.program });
    if (objectsOf(caller).objects.get(event) instanceof EventSemaphore)
      semaphoreCalls.postEvent(caller, event);
    objectsOf(caller).changed();
  },

  /** A reader that does not wait may name an event semaphore, which is then the queue's for good. */
  readDataQueue(caller: Caller, handle: number, waits: boolean, event: number): Wait<QueueElement> {
    const queue = ownedQueue(caller, handle);
    if (!waits && event) {
      if (queue.event && queue.event !== event) refuse(os2.ERROR_INVALID_PARAMETER);
      queue.event = event;
    }
    const take = () => ownedQueue(caller, handle).elements.shift();
    return timedWait(caller, waits ? Infinity : 0, take, os2.ERROR_QUE_EMPTY);
  },

  countDataQueue: (caller: Caller, handle: number): number =>
    liveQueue(caller, handle).elements.length,

  purgeDataQueue(caller: Caller, handle: number): void {
    ownedQueue(caller, handle).elements.length = 0;
  },
};
