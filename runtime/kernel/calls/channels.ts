// The control program's queues and named pipes.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { PID } from '../../common/abi/types';
import { bytesOf } from '../../common/state/cargo';
import { NamedObject, objectsOf, timedWait } from '../core/named-objects';
import type { Wait } from '../core/process';
import type { Caller } from './caller';

const MAX_ELEMENTS = 0x4000;
/** In a queue, and in each direction of a pipe. */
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

/** One instance of a named pipe. */
class Pipe extends NamedObject {
  override readonly quota = 'pipes';
  state: 'disconnected' | 'listening' | 'connected' | 'closing' = 'disconnected';
  /** What waits to be read by the server, and by the client. */
  readonly unread: [Uint8Array[], Uint8Array[]] = [[], []];

  constructor(readonly hasMessages: boolean) {
    super();
  }

  override left(): void {
    this.state = 'closing';
  }
}

const listening = (caller: Caller, name: string) => {
  const all = objectsOf(caller).named(Pipe, name);
  return all.length
    ? all.find(([, pipe]) => pipe.state === 'listening')
    : refuse(os2.ERROR_PATH_NOT_FOUND);
};

/** A message that does not fit is read in parts. Bytes run together. */
function takeFrom(
  { hasMessages }: Pipe,
  unread: Uint8Array[],
  size: number,
): { bytes: Uint8Array; isCut: boolean } {
  const whole = hasMessages
    ? unread.splice(0, 1)[0]
    : Uint8Array.from(Buffer.concat(unread.splice(0)));
  if (whole.length > size) unread.unshift(whole.slice(size));
  return { bytes: whole.slice(0, size), isCut: hasMessages && whole.length > size };
}

export const channelCalls = {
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

  createPipe(caller: Caller, name: string, hasMessages: boolean, maxInstances: number): number {
    if (!/^[\\/]PIPE[\\/]./i.test(name)) refuse(os2.ERROR_PATH_NOT_FOUND);
    if (objectsOf(caller).named(Pipe, name).length >= maxInstances) refuse(os2.ERROR_PIPE_BUSY);
    return objectsOf(caller).add(new Pipe(hasMessages), name, caller.process);
  },

  connectPipe(caller: Caller, handle: number, waits: boolean): Wait<true> {
    const pipe = objectsOf(caller).require(Pipe, handle);
    if (pipe.state === 'closing') refuse(os2.ERROR_BROKEN_PIPE);
    if (pipe.state === 'disconnected') pipe.state = 'listening';
    objectsOf(caller).changed();
    return timedWait(
      caller,
      waits ? Infinity : 0,
      () => objectsOf(caller).require(Pipe, handle).state !== 'listening' || undefined,
      os2.ERROR_PIPE_NOT_CONNECTED,
    );
  },

  disconnectPipe(caller: Caller, handle: number): void {
    const pipe = objectsOf(caller).require(Pipe, handle);
    pipe.state = 'disconnected';
    pipe.unread[0].length = 0;
    objectsOf(caller).changed();
  },

  awaitPipe: (caller: Caller, name: string, timeout: number): Wait<true> =>
    timedWait(caller, timeout, () => listening(caller, name) && true, os2.ERROR_SEM_TIMEOUT),

  openPipe(caller: Caller, name: string): number {
    const [handle, pipe] = listening(caller, name) ?? refuse(os2.ERROR_PIPE_BUSY);
    pipe.state = 'connected';
    pipe.unread[1].length = 0;
    objectsOf(caller).changed();
    return objectsOf(caller).open(handle, caller.process.pid);
  },

  /** `end` is 0 for the server. A pipe whose other end has gone reads as empty. */
  readPipe: (caller: Caller, handle: number, end: 0 | 1, size: number, waits: boolean) =>
    timedWait(
      caller,
      waits ? Infinity : 0,
      () => {
        const pipe = objectsOf(caller).require(Pipe, handle);
        if (pipe.unread[end].length) return takeFrom(pipe, pipe.unread[end], size);
        return pipe.state === 'connected'
          ? undefined
          : pipe.state === 'closing' || end
            ? { bytes: new Uint8Array(), isCut: false }
            : refuse(os2.ERROR_PIPE_NOT_CONNECTED);
      },
      os2.ERROR_NO_DATA,
    ),

  writePipe(caller: Caller, handle: number, end: 0 | 1, bytes: Uint8Array): void {
    const { state, unread } = objectsOf(caller).require(Pipe, handle);
    if (state !== 'connected')
      refuse(state === 'closing' ? os2.ERROR_BROKEN_PIPE : os2.ERROR_PIPE_NOT_CONNECTED);
    if (unread[1 - end].reduce((sum, { length }) => sum + length + 16, bytes.length) > MAX_BYTES)
      refuse(os2.ERROR_NOT_ENOUGH_MEMORY);
    unread[1 - end].push(bytes.slice());
    objectsOf(caller).changed();
  },
};
