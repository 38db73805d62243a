// File handles, and what they stand for. A program reads and writes disk files by itself.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { HFILE } from '../../common/abi/types';
import { decodeText } from '../../common/base/codepage';
import type { HostPath } from '../../common/base/paths';
import { printable } from '../../common/base/printable';
import type { FileMemory } from '../../common/state/file-table';
import { timedWait } from '../core/named-objects';
import { Wait } from '../core/process';
import { type DiskFile, DiskFiles } from '../files/disk-files';
import { type HandleTable, HandleTables } from '../files/handles';
import { Device, type DeviceName, type OpenFile } from '../files/open-file';
import type { Taken } from '../files/pipe-buffer';
import { PipeEnd, type PipeModes, Pipes } from '../files/pipes';
import { type Caller, waitForHost } from './caller';
import { systemCalls } from './system';

const handlesOf = ({ kernel, process }: Caller): HandleTable =>
  kernel.service(HandleTables).of(process);

const until = <T>(poll: () => T | undefined): Wait<T> => new Wait(poll, undefined, false);

/** Nothing is opened unless there is a handle for it. */
function addHandle(caller: Caller, open: () => OpenFile): HFILE {
  const handles = handlesOf(caller);
  const handle = handles.requireFree();
  handles.set(handle, open());
  return handle;
}

function serverEnd(caller: Caller, handle: HFILE): PipeEnd {
  const file = handlesOf(caller).files.get(handle);
  return file instanceof PipeEnd && file.isServer ? file : refuse(os2.ERROR_BAD_PIPE);
}

function writeToDevice(caller: Caller, { name }: Device, bytes: Uint8Array, codepage: number) {
  const { length } = bytes;
  if (name === 'null') return length;
  const text = caller.process.isTrusted ? bytes : printable(decodeText(bytes, codepage));
  const printed = systemCalls.print(caller, name, text);
  return printed instanceof Wait ? until(() => printed.poll() && length) : length;
}

export const fileCalls = {
  fileMemory(caller: Caller): FileMemory {
    const files = caller.kernel.service(DiskFiles);
    const handles = handlesOf(caller).rows.buffer;
    return { rows: files.rows.buffer, handles, pin: files.pinOf(caller.process) };
  },

  /**
   * Opens a file that exists. An executable gets only the one whose `identity` it has found on its
   * drives, whatever has been moved to that path since.
   */
  openFile(caller: Caller, path: HostPath, identity: string, access: number) {
    const { kernel, process } = caller;
    const handles = handlesOf(caller);
    function adopt(file: DiskFile): { handle: HFILE } | { error: number } {
      const handle = handles.findFree();
      const isAllowed = process.isTrusted || file.opened.identity === identity;
      if (isAllowed && handle !== undefined) {
        handles.set(handle, file);
        return { handle };
      }
      file.close(() => undefined);
      return { error: isAllowed ? os2.ERROR_TOO_MANY_OPEN_FILES : os2.ERROR_ACCESS_DENIED };
    }
    return waitForHost<ReturnType<typeof adopt>>(caller, (done) =>
      kernel
        .service(DiskFiles)
        .open(process.program, path, access, (result) =>
          done(typeof result === 'number' ? { error: result } : adopt(result)),
        ),
    );
  },

  openDevice: (caller: Caller, name: DeviceName, access: number): HFILE =>
    addHandle(caller, () => new Device(name, access)),

  closeHandle(caller: Caller, handle: HFILE): Wait<true> {
    const handles = handlesOf(caller);
    handles.require(handle);
    return waitForHost(caller, (done) => handles.set(handle, undefined, () => done(true)));
  },

  /** The caller has let go of a disk file whose handle was closed meanwhile. */
  unpinned: ({ kernel }: Caller): void => kernel.service(DiskFiles).closeLingering(),

  /** Without a target, the new handle is the lowest free one. */
  duplicateHandle(caller: Caller, handle: HFILE, target?: HFILE): HFILE {
    const handles = handlesOf(caller);
    const file = handles.require(handle);
    const copy = target ?? handles.requireFree();
    if (copy >= handles.size) refuse(os2.ERROR_INVALID_TARGET_HANDLE);
    handles.set(copy, file);
    return copy;
  },

  describeHandle(caller: Caller, handle: HFILE): { type: number; device?: DeviceName } {
    const file = handlesOf(caller).require(handle);
    return { type: file.type, device: file instanceof Device ? file.name : undefined };
  },

  /** Returns how many handles the program may have now. */
  resizeHandles(caller: Caller, count: number, isRelative: boolean): number {
    const handles = handlesOf(caller);
    handles.resize(isRelative ? handles.size + count : count);
    return handles.size;
  },

  /** Null for a disk file. */
  readHandle(caller: Caller, handle: HFILE, size: number): Wait<Taken | null> {
    const file = handlesOf(caller).require(handle);
    if (!file.mayRead) refuse(os2.ERROR_ACCESS_DENIED);
    if (file instanceof PipeEnd) return until(() => file.read(size));
    return until(() => (file instanceof Device ? { bytes: new Uint8Array(), isCut: false } : null));
  },

  /** Returns how many bytes it has written, or null for a disk file. */
  writeHandle(caller: Caller, handle: HFILE, bytes: Uint8Array, codepage: number) {
    const file = handlesOf(caller).require(handle);
    if (!file.mayWrite) refuse(os2.ERROR_ACCESS_DENIED);
    if (file instanceof PipeEnd) return until(() => file.write(bytes));
    return file instanceof Device ? writeToDevice(caller, file, bytes, codepage) : null;
  },

  /** Waits until what has been written to a pipe has been read. */
  drainHandle(caller: Caller, handle: HFILE): Wait<true> {
    const file = handlesOf(caller).require(handle);
    return until(() => (file instanceof PipeEnd ? file.drained() : true));
  },

  createPipe: (caller: Caller, name: string, modes: PipeModes): HFILE =>
    addHandle(caller, () =>
      caller.kernel.service(Pipes).create(caller.process.program, name, modes),
    ),

  connectPipe(caller: Caller, handle: HFILE): Wait<true> {
    const server = serverEnd(caller, handle);
    server.listen();
    return until(() => server.connected());
  },

  disconnectPipe: (caller: Caller, handle: HFILE): void => serverEnd(caller, handle).disconnect(),

  /** With a timeout of 0, it waits as long as the pipe's creator has said. */
  awaitPipe(caller: Caller, name: string, timeout: number): Wait<true> {
    const pipes = caller.kernel.service(Pipes);
    const poll = () => pipes.listener(name) && true;
    return timedWait(caller, timeout || pipes.timeoutOf(name), poll, os2.ERROR_SEM_TIMEOUT);
  },

  openPipe(caller: Caller, name: string, access: number): HFILE {
    const server = caller.kernel.service(Pipes).listener(name) ?? refuse(os2.ERROR_PIPE_BUSY);
    return addHandle(caller, () => server.accept(access));
  },
};
