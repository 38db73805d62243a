// An executable's threads, which take turns on one processor in one worker.
//
// A thread that waits in WinGetMsg or in a Dos function holds no JavaScript frames: its call is
// dropped, and made again when the kernel's reply is there. Any other wait, and any call from PM
// back into the program, runs the other threads on top of its own frames.

import type { TID } from '../../common/abi/types';
import type { KernelLink, Reply, Request } from '../../common/state/protocol';
import { flush, tell } from '../core/link';
import { switchThread, type Thread, thread } from '../core/program';
import { type Cpu, type CpuState, TRAP_BASE } from './cpu/cpu';
import { Fault } from './memory/memory';

/** Instructions in a turn. A call of the system counts as `CALL_COST` of them. */
const TURN = 100_000;
const CALL_COST = 2000;
/** While some threads run and others wait, the kernel is asked for replies after this many ms. */
const POLL_INTERVAL = 2;

export class ExeThread {
  /** The window manager's state. While it serves a window of another thread, that thread's. */
  pm: Thread;
  isParked = false;
  reply?: Reply;
  isEnded = false;
  suspensions = 0;
  /** It goes on only when this holds, or, if it has no frames, at once. */
  awaits?: () => boolean;
  /** It has come back to JavaScript frames of its own, which may lie under another thread's. */
  isInFrames = false;
  /** The threads for whose end it waits. */
  joins?: ExeThread[];
  cleanUp?: () => void;

  constructor(
    readonly own: Thread,
    public state: CpuState,
    readonly tib: number,
  ) {
    this.pm = own;
  }

  get canRun(): boolean {
    return (
      !this.isEnded &&
      !this.isParked &&
      !this.isInFrames &&
      !this.suspensions &&
      (this.awaits?.() ?? true)
    );
  }
}

/** Thrown through a call that is to be made again, and through the frames of a thread that has ended. */
export const LEAVE = Symbol('leave');

export class Scheduler {
  readonly threads: ExeThread[] = [];
  current!: ExeThread;
  /** The thread that is in a critical section, and how deep. */
  exclusive?: { thread: ExeThread; depth: number };
  private mayRestart = false;
  private turnLeft = TURN;
  private lastPoll = 0;

  constructor(
    private readonly cpu: Cpu,
    private readonly kernel: KernelLink,
    private readonly events: { trap(): void; fault(fault: Fault): void },
  ) {}

  switchTo(next: ExeThread): void {
    if (next === this.current) return;
    if (this.current) Object.assign(this.current, { state: this.cpu.save(), pm: thread });
    this.current = next;
    this.cpu.load(next.state);
    switchThread(next.pm);
  }

  yieldTurn(): void {
    this.turnLeft = 0;
  }

  /** What the program's kernel calls go through. */
  link(request: Request): Reply {
    const { current: caller, mayRestart } = this;
    if (request.call[0] !== 'flush') this.mayRestart = false;
    if (!(mayRestart && caller.reply)) {
      const reply = this.kernel(
        this.threads.length > 1 ? { ...request, thread: caller.own.tid } : request,
      );
      if (!('isParked' in reply)) return reply;
      caller.isParked = true;
      if (mayRestart) throw LEAVE;
      this.runUntil(() => !caller.isParked);
    } else if (request.told.length) this.kernel({ told: request.told, call: ['flush'] });
    const { reply = { value: undefined } } = caller;
    caller.reply = undefined;
    return reply;
  }

  /** Runs work whose first call of the kernel may wait, and which can start over up to that call. */
  restartable<T>(work: () => T): T {
    this.mayRestart = true;
    try {
      return work();
    } finally {
      this.mayRestart = false;
    }
  }

  /** Holds the current call back, without frames, until a condition holds. */
  restartWhen(condition: () => boolean): void {
    if (condition()) return;
    this.current.awaits = condition;
    throw LEAVE;
  }

  private collectReplies(waits: boolean): ExeThread | undefined {
    flush();
    this.lastPoll = performance.now();
    const { value } = this.kernel({ told: [], call: ['takeResumed', waits] }) as {
      value: [TID, Reply][];
    };
    const resumed = value.flatMap(([tid, reply]) =>
      this.threads
        .filter(({ own }) => own.tid === tid)
        .map((each) => Object.assign(each, { isParked: false, reply })),
    );
    return resumed.at(0);
  }

  /** A thread whose wait has just ended goes first. Otherwise they take turns. */
  private choose(): ExeThread | undefined {
    const { threads, current, exclusive } = this;
    if (current.canRun && this.turnLeft > 0) return current;
    this.turnLeft = TURN;
    const isDue =
      performance.now() - this.lastPoll > POLL_INTERVAL && threads.some(({ isParked }) => isParked);
    const next = threads.indexOf(current) + 1;
    const order = [
      isDue ? this.collectReplies(false) : undefined,
      ...threads.slice(next),
      ...threads.slice(0, next),
    ];
    return order.find(
      (each) =>
        each?.canRun && (!exclusive || exclusive.thread === each || exclusive.thread.isInFrames),
    );
  }

  private runTurn(): void {
    try {
      this.current.awaits = undefined;
      const isTrap = this.cpu.eip >= TRAP_BASE || this.cpu.run(TURN) === 'trap';
      this.turnLeft = isTrap ? this.turnLeft - CALL_COST : 0;
      if (isTrap) this.events.trap();
      else flush();
    } catch (thrown) {
      if (thrown instanceof Fault) this.events.fault(thrown);
      else if (thrown !== LEAVE) throw thrown;
    }
  }

  /** Runs threads until the condition holds, and then goes on as the calling thread. */
  runUntil(isDone: () => boolean, runsCaller = false): void {
    const caller = this.current;
    const wasInFrames = caller.isInFrames;
    caller.isInFrames = !runsCaller;
    while (!caller.isEnded && !isDone()) {
      const next = this.choose();
      if (next) {
        this.switchTo(next);
        this.runTurn();
      } else if (!isDone()) this.collectReplies(true);
    }
    this.switchTo(caller);
    caller.isInFrames = wasInFrames;
    if (caller.isEnded) throw LEAVE;
  }

  end(ended: ExeThread): void {
    ended.isEnded = true;
    this.threads.splice(this.threads.indexOf(ended), 1);
    if (this.exclusive?.thread === ended) this.exclusive = undefined;
    if (ended.isParked) tell('unpark', ended.own.tid);
    ended.cleanUp?.();
  }

  /** A send to another thread's window waits for that thread to be idle, and then stands in for it. */
  asOwner<T>(pm: Thread, work: () => T): T {
    const [sender, owner] = [thread, this.threads.find(({ own }) => own === pm)];
    const isOther = owner !== undefined && owner !== this.current;
    if (isOther && !this.exclusive) this.runUntil(() => !owner.canRun);
    if (isOther) owner.suspensions++;
    switchThread(pm);
    try {
      return work();
    } finally {
      if (isOther) owner.suspensions--;
      switchThread(sender);
    }
  }
}
