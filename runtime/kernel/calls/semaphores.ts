import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { HMQ, PID, TID } from '../../common/abi/types';
import { NamedObject, objectsOf, timedWait } from '../core/named-objects';
import { Wait } from '../core/process';
import { type Caller, ownQueue } from './caller';

/** A thread in a wait. */
interface Waiter {
  pid: PID;
  tid: TID;
  /** The kernel's key from the start of the wait. */
  since: number;
}

abstract class Semaphore extends NamedObject {
  abstract isReady(waiter: Waiter): boolean;
  abstract take(waiter: Waiter): void;
}

/** Whom a post releases: all until it is reset, those who wait at that time, or just one. */
export type Release = 'untilReset' | 'waiting' | 'one';

export class EventSemaphore extends Semaphore {
  /** The kernel's key from the last post. */
  private postedAt = 0;

  constructor(
    public posts: number,
    private readonly release: Release,
  ) {
    super();
  }

  /** Returns the count of posts. */
  post(caller: Caller): number {
    this.postedAt = caller.kernel.queues.nextKey();
    objectsOf(caller).changed();
    return ++this.posts;
  }

  isReady({ since }: Waiter): boolean {
    return this.posts > 0 || (this.release === 'waiting' && this.postedAt > since);
  }

  take(): void {
    if (this.release !== 'untilReset') this.posts = 0;
  }
}

class Mutex extends Semaphore {
  owner?: { pid: PID; tid: TID; count: number };

  isOwnedBy(pid: PID, tid: TID): boolean {
    return this.owner?.pid === pid && this.owner.tid === tid;
  }

  isReady({ pid, tid }: Waiter): boolean {
    return !this.owner || this.isOwnedBy(pid, tid);
  }

  take({ pid, tid }: Waiter): void {
    this.owner = { pid, tid, count: (this.owner?.count ?? 0) + 1 };
  }

  override left(pid: PID): void {
    if (this.owner?.pid === pid) this.owner = undefined;
  }

  override threadEnded(pid: PID, tid: TID): void {
    if (this.isOwnedBy(pid, tid)) this.owner = undefined;
  }
}

class MuxWait extends NamedObject {
  constructor(
    readonly members: [semaphore: Semaphore, user: number][],
    readonly needsAll: boolean,
  ) {
    super();
  }
}

class SemaphoreTimer extends NamedObject {
  override readonly quota = 'semaphoreTimers';
  cancel?: () => void;
  override left(): void {
    this.cancel?.();
  }
}

const KINDS = { event: EventSemaphore, mutex: Mutex, muxWait: MuxWait };

function create(caller: Caller, object: NamedObject, name: string): number {
  if (name && !/^[\\/]SEM32[\\/]./i.test(name)) refuse(os2.ERROR_INVALID_NAME);
  if (objectsOf(caller).named(NamedObject, name).length) refuse(os2.ERROR_DUPLICATE_NAME);
  return objectsOf(caller).add(object, name, caller.process);
}

/** Takes a semaphore of any kind if it is ready. For a list of them, gives the user value of one that was. */
function taking(caller: Caller, handle: number, tid: TID): () => number | undefined {
  const objects = objectsOf(caller);
  const waiter = { pid: caller.process.pid, tid, since: caller.kernel.queues.nextKey() };
  return () => {
    const object = objects.require(NamedObject, handle);
    const { members, needsAll } =
      object instanceof MuxWait
        ? object
        : new MuxWait([[objects.require(Semaphore, handle), 0]], true);
    const ready = members.filter(([semaphore]) => semaphore.isReady(waiter));
    if (!ready.length || (needsAll && ready.length < members.length)) return undefined;
    const taken = needsAll ? ready : ready.slice(0, 1);
    for (const [semaphore] of taken) semaphore.take(waiter);
    // A mutex is freed when its owner ends, so the owner must count among its users.
    for (const [{ users }] of taken) users.set(waiter.pid, users.get(waiter.pid) ?? 1);
    return taken[taken.length - 1][1];
  };
}

export const semaphoreCalls = {
  createEvent: (
    caller: Caller,
    name: string,
    isPosted: boolean,
    release: Release = 'untilReset',
  ): number => create(caller, new EventSemaphore(Number(isPosted), release), name),

  /** With a thread, it starts out owned. */
  createMutex: (caller: Caller, name: string, tid: TID): number =>
    create(
      caller,
      Object.assign(new Mutex(), {
        owner: tid ? { pid: caller.process.pid, tid, count: 1 } : undefined,
      }),
      name,
    ),

  openOrCreateMutex(caller: Caller, name: string): number {
    const [[handle] = []] = objectsOf(caller).named(Mutex, name);
    return handle
      ? objectsOf(caller).open(handle, caller.process.pid)
      : objectsOf(caller).add(new Mutex(), name, caller.process);
  },

  createMuxWait: (
    caller: Caller,
    name: string,
    members: [handle: number, user: number][],
    needsAll: boolean,
  ): number =>
    create(
      caller,
      new MuxWait(
        members.map(([handle, user]) => [objectsOf(caller).require(Semaphore, handle), user]),
        needsAll,
      ),
      name,
    ),

  openSemaphore(caller: Caller, kind: keyof typeof KINDS, name: string, given: number): number {
    const [[handle] = [name ? refuse(os2.ERROR_SEM_NOT_FOUND) : given]] = objectsOf(caller).named(
      NamedObject,
      name,
    );
    objectsOf(caller).require<NamedObject>(KINDS[kind], handle);
    return objectsOf(caller).open(handle, caller.process.pid);
  },

  closeObject: (caller: Caller, handle: number): void =>
    objectsOf(caller).close(handle, caller.process.pid),

  postEvent: (caller: Caller, handle: number): number =>
    objectsOf(caller).require(EventSemaphore, handle).post(caller),

  countPosts(caller: Caller, handle: number, resets: boolean): number {
    const event = objectsOf(caller).require(EventSemaphore, handle);
    const { posts } = event;
    if (resets) event.posts = 0;
    return posts;
  },

  awaitSemaphore: (caller: Caller, handle: number, tid: TID, timeout: number): Wait<number> =>
    timedWait(caller, timeout, taking(caller, handle, tid)),

  /** An errand for the thread's queue, if it has one, ends this wait too. */
  awaitSemaphoreOrErrand(caller: Caller, handle: number, tid: TID, timeout: number, hmq: HMQ) {
    const queue = hmq ? ownQueue(caller, hmq) : undefined;
    const { poll, deadline } = timedWait(caller, timeout, taking(caller, handle, tid));
    return new Wait(() => poll() ?? queue?.takeErrand(), deadline, queue !== undefined);
  },

  releaseMutex(caller: Caller, handle: number, tid: TID): void {
    const mutex = objectsOf(caller).require(Mutex, handle);
    if (!mutex.owner || !mutex.isOwnedBy(caller.process.pid, tid)) refuse(os2.ERROR_NOT_OWNER);
    if (--mutex.owner.count === 0) mutex.owner = undefined;
    objectsOf(caller).changed();
  },

  mutexOwner: (caller: Caller, handle: number) =>
    objectsOf(caller).require(Mutex, handle).owner ?? { pid: 0, tid: 0, count: 0 },

  /** Posts an event after a time, once or again and again. */
  startSemaphoreTimer(caller: Caller, handle: number, period: number, repeats: boolean): number {
    const { kernel, process } = caller;
    const [timer, event] = [
      new SemaphoreTimer(),
      objectsOf(caller).require(EventSemaphore, handle),
    ];
    const own = objectsOf(caller).add(timer, '', process);
    const arm = () => {
      timer.cancel = kernel.host.clock.schedule(Math.min(Math.max(period, 1), 0x7fffffff), () => {
        event.post(caller);
        if (repeats) arm();
        else objectsOf(caller).close(own, process.pid);
        kernel.settle();
      });
    };
    arm();
    return own;
  },
};
