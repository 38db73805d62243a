// What semaphores, queues and pipes have in common: a handle, perhaps a name, and programs that use them.

import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { PID, TID } from '../../common/abi/types';
import type { Caller } from '../calls/caller';
import type { Kernel } from '../kernel';
import { type Process, Wait } from './process';
import type { Quotas } from './quotas';

export abstract class NamedObject {
  name = '';
  /** What its creator is charged with, for as long as anybody uses it. */
  readonly quota: keyof Quotas = 'semaphores';
  creator: PID = 0;
  /** How often each program has opened it. */
  readonly users = new Map<PID, number>();

  /** A program has closed it for the last time, or has ended. */
  left?(pid: PID): void;
  /** One thread of an executable has ended. */
  threadEnded?(pid: PID, tid: TID): void;
}

export class NamedObjects {
  readonly objects = new Map<number, NamedObject>();
  private last = 0x8001_0000;

  constructor(private readonly kernel: Kernel) {
    kernel.on('processEnded', ({ pid }) => {
      for (const [handle, object] of this.objects)
        if (object.users.has(pid)) this.leave(handle, object, pid);
    });
    kernel.on('threadEnded', ({ pid, tid }) => {
      for (const object of this.objects.values()) object.threadEnded?.(pid, tid);
      this.changed();
    });
  }

  private leave(handle: number, object: NamedObject, pid: PID): void {
    object.users.delete(pid);
    object.left?.(pid);
    this.changed();
    if (object.users.size) return;
    this.objects.delete(handle);
    this.kernel.quotas[object.quota].give(object.creator);
  }

  /** Whoever waits for any of them looks again. */
  changed(): void {
    for (const process of this.kernel.processes.values()) this.kernel.wake(process);
  }

  add(object: NamedObject, name: string, { pid, program }: Process): number {
    this.kernel.quotas[object.quota].take(program);
    object.creator = program;
    object.name = name.toUpperCase().replaceAll('/', '\\');
    object.users.set(pid, 1);
    this.objects.set(++this.last, object);
    return this.last;
  }

  named<T extends NamedObject>(
    type: abstract new (...args: never[]) => T,
    name: string,
  ): [handle: number, object: T][] {
    if (!name) return [];
    const wanted = name.toUpperCase().replaceAll('/', '\\');
    return [...this.objects].filter(
      (entry): entry is [number, T] => entry[1] instanceof type && entry[1].name === wanted,
    );
  }

  require<T extends NamedObject>(type: abstract new (...args: never[]) => T, handle: number): T {
    const object = this.objects.get(handle);
    return object instanceof type ? object : refuse(os2.ERROR_INVALID_HANDLE);
  }

  open(handle: number, pid: PID): number {
    const { users } = this.require(NamedObject, handle);
    users.set(pid, (users.get(pid) ?? 0) + 1);
    return handle;
  }

  close(handle: number, pid: PID): void {
    const object = this.require(NamedObject, handle);
    const count = object.users.get(pid) ?? refuse(os2.ERROR_INVALID_HANDLE);
    if (count > 1) object.users.set(pid, count - 1);
    else this.leave(handle, object, pid);
  }
}

/** A wait that gives up with an ERROR_ code after `timeout` ms, or never for 0xFFFFFFFF. */
export function timedWait<T>(
  { kernel }: Caller,
  timeout: number,
  poll: () => T | undefined,
  error = os2.ERROR_TIMEOUT,
): Wait<T> {
  const { clock } = kernel.host;
  const until = timeout >= 0xffffffff ? Infinity : clock.now() + timeout;
  return new Wait(
    () => poll() ?? (clock.now() >= until ? refuse(error) : undefined),
    () => until,
    false,
  );
}

export const objectsOf = ({ kernel }: Caller): NamedObjects => kernel.service(NamedObjects);
