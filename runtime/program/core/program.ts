// The program that this worker runs. Everything on its side of the kernel finds its state here.

import { PMERR_NO_MSG_QUEUE, SEVERITY_ERROR } from '../../common/abi/constants';
import { MAKEERRORID } from '../../common/abi/macros';
import { check } from '../../common/abi/pm-error';
import type { HAB, HMQ, MPARAM, PID, TID } from '../../common/abi/types';
import type { HostPath, HostPathLike } from '../../common/base/paths';
import type { Resource } from '../../common/formats/res/resource';
import type { KernelLink, KeyStates, Message } from '../../common/state/protocol';
import { SharedState } from '../../common/state/system-state';
import { WindowTable } from '../../common/state/window-table';
import type { HostFiles } from '../files/host-files';

export interface ProgramSetup {
  pid: PID;
  name: string;
  /** The program's file on the host. */
  path: HostPath;
  /** For a program built from sources: the file to load, with its libraries beside it. */
  image?: HostPath;
  /** The host folder for the profile and drive C:. */
  home: HostPath;
  /** The host folders that the user has mapped, by drive letter. */
  drives: Record<string, HostPathLike>;
  /** The host folder that it is to work in, if not its own. */
  folder?: HostPath;
  /** It is a port, and may name the host's files. An executable sees only its drives. */
  isTrusted: boolean;
  isBundled: boolean;
  resources: Resource[];
  link: KernelLink;
  files: HostFiles;
  /** The memory of the kernel's SharedState. */
  memory: SharedArrayBuffer;
  trace: boolean;
  bridge?: Bridge;
  /** Runs a compiled script, and returns its exports. */
  evaluate(code: string, path: HostPath): Record<string, unknown>;
  /** What a port's main file exports. */
  exports(): Record<string, unknown>;
  /** Ends the program at once. */
  exit(code: number): never;
}

/** What PM keeps for each thread. */
export class Thread {
  hab: HAB = 0;
  queue: HMQ = 0;
  /** How many more messages its own queue was last known to take. */
  room = { queue: 0, left: 0 };
  lastError = 0;
  codepage = 850;
  /** The message that was last taken from the queue. */
  lastMessage?: Message;
  /** The keyboard as it was at the last input that was taken from the queue. */
  keys: KeyStates = { down: [], toggled: [] };
  /** The window procedure that runs now was called by another thread's WinSendMsg. */
  isInSend = false;

  constructor(readonly tid: TID) {}
}

export let program: ProgramSetup;
export let thread: Thread;
export let shared: SharedState;
export let table: WindowTable;

export function enterProgram(setup: ProgramSetup): void {
  program = setup;
  thread = new Thread(1);
  shared = new SharedState(setup.memory);
  table = new WindowTable(shared.windowCells);
}

/** An executable's threads take turns in one worker. */
export function switchThread(next: Thread): void {
  thread = next;
}

/** What the window manager must do differently for an executable. */
export interface Bridge {
  /** No other thread can run, as in a critical section or the exit list. */
  holdsOtherThreads(): boolean;
  /** A posted message's parameters, with addresses as what they point to. */
  parametersOf(msg: number, mp1: MPARAM, mp2: MPARAM): MPARAM[];
}

/** Whether it is another thread than the running one, and can get to do work that it is given. */
export const takesOwnTurns = (other: Thread): boolean =>
  other !== thread && !program.bridge?.holdsOtherThreads();

/** A module's state for the running program, made when first used. Tests run many programs. */
export function perProgram<T>(create: () => T): () => T {
  let owner: ProgramSetup | undefined;
  let state: T;
  return () => {
    if (owner !== program) [owner, state] = [program, create()];
    return state;
  };
}

/** A module's state for the running thread, made when first used. */
export function perThread<T>(create: () => T): () => T {
  const states = new WeakMap<Thread, T>();
  return () => {
    let state = states.get(thread);
    if (state === undefined) states.set(thread, (state = create()));
    return state;
  };
}

export function requireQueue(): HMQ {
  check(thread.queue, PMERR_NO_MSG_QUEUE);
  return thread.queue;
}

export function setLastError(code: number): void {
  thread.lastError = MAKEERRORID(SEVERITY_ERROR, code);
}
