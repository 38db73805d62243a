// An executable's threads, which take turns on one processor in one worker.
//
// The first thread's JavaScript frames are on the worker's stack, and whenever it waits it runs the
// others on top of them. Each of those is a fiber, which takes its frames off the stack to wait.

import type { TID } from '../../../common/abi/types';
import type { KernelLink, Reply, Request } from '../../../common/state/protocol';
import { flush, tell } from '../../core/link';
import { switchThread } from '../../core/program';
import { type Cpu, TRAP_BASE } from '../cpu/cpu';
import { Fault } from '../memory/memory';
import { Fiber, pause } from './fiber';
import type { ExeThread } from './thread';

/** Instructions in a turn. A call of the system counts as `CALL_COST` of them. */
const TURN = 100_000;
const CALL_COST = 2000;
/** While some threads run and others wait, the kernel is asked for replies after this many ms. */
const POLL_INTERVAL = 2;

/** Thrown through the frames of a thread that is ending. */
const ENDING = Symbol('ending');

export interface CpuEvents {
  trap(): void;
  fault(fault: Fault): void;
  /** A thread has computed for a whole turn. */
  turnEnded(): void;
  /** Something was thrown that ends the program. */
  crash(thrown: unknown): never;
}

export class Scheduler {
  /** Those that have not ended, in the order of their turns. */
  readonly threads: ExeThread[] = [];
  current!: ExeThread;
  /** The one thread that may run, in a critical section or the exit list; and how deep it is in that. */
  exclusive?: { thread: ExeThread; depth: number };
  private turnLeft = TURN;
  private lastPoll = 0;
  /** The last thread whose regular turn it was. */
  private lastInTurn?: ExeThread;

  constructor(
    private readonly cpu: Cpu,
    private readonly kernel: KernelLink,
    private readonly events: CpuEvents,
  ) {}

  switchTo(next: ExeThread): void {
    if (next === this.current) return;
    if (this.current) this.current.registers = this.cpu.save();
    this.current = next;
    this.cpu.load(next.registers);
    switchThread(next.pm);
  }

  /** Lets a further thread take turns. `cleanUp` runs once it has left its frames. */
  start(started: ExeThread, cleanUp: () => void): void {
    started.fiber = new Fiber(() => {
      try {
        this.runUntil(() => false);
      } catch (thrown) {
        if (thrown !== ENDING) throw thrown;
      }
      started.state = 'ended';
      this.threads.splice(this.threads.indexOf(started), 1);
      tell('threadEnded', started.pm.tid);
      cleanUp();
    });
  }

  /** The thread runs no more of the program. Any wait that it is in is given up. */
  end(ended: ExeThread): void {
    ended.state = 'ending';
    if (this.exclusive?.thread === ended) this.exclusive = undefined;
  }

  /** Runs the current thread's machine code, in its turns, until the condition holds. */
  runUntil(isDone: () => boolean): void {
    const { current } = this;
    while (current.state === 'alive') {
      if (isDone()) return;
      if (this.turnLeft > 0 && !current.suspensions) this.step();
      else this.giveWay();
    }
    throw ENDING;
  }

  /** Holds the current thread back until the condition holds. */
  waitUntil(condition: () => boolean): void {
    const { current } = this;
    current.awaits = condition;
    while (current.state === 'alive' && !condition()) this.giveWay();
    current.awaits = undefined;
    if (current.state !== 'alive') throw ENDING;
  }

  endTurn(): void {
    this.turnLeft = 0;
  }

  /** What the program's calls of the kernel go through. A flush that is held back holds all threads. */
  link(request: Request): Reply {
    const { current } = this;
    const isAlone = this.threads.length < 2 || request.call[0] === 'flush';
    const reply = this.kernel(isAlone ? request : { ...request, thread: current.pm.tid });
    if (!('isParked' in reply)) return reply;
    current.isParked = true;
    this.waitUntil(() => !current.isParked);
    return current.reply ?? reply;
  }

  /** Runs up to the next call of the system, and that call; or to the end of the turn. */
  private step(): void {
    const { cpu, events } = this;
    try {
      try {
        const isTrap = cpu.eip >= TRAP_BASE || cpu.run(TURN) === 'trap';
        this.turnLeft = isTrap ? this.turnLeft - CALL_COST : 0;
        if (isTrap) events.trap();
        else events.turnEnded();
      } catch (thrown) {
        if (!(thrown instanceof Fault)) throw thrown;
        events.fault(thrown);
      }
    } catch (thrown) {
      if (thrown === ENDING) throw thrown;
      events.crash(thrown);
    }
  }

  /** Lets the others run, and returns when the current thread is ready and has its turn. */
  private giveWay(): void {
    if (pause()) return;
    const { current: host } = this;
    for (let next = this.choose(); next !== host; next = this.choose()) {
      host.isCovered = true;
      this.switchTo(next);
      next.fiber?.resume();
      host.isCovered = false;
    }
    this.switchTo(host);
  }

  /** Waits for a thread that can run. They take turns. */
  private choose(): ExeThread {
    const { threads } = this;
    const canRun = (each: ExeThread) =>
      each.isReady && !each.isCovered && (this.exclusive?.thread ?? each) === each;
    const after = threads.indexOf(this.lastInTurn ?? this.current) + 1;
    const inTurn = [...threads.slice(after), ...threads.slice(0, after)];
    const isDue =
      threads.some(({ isParked }) => isParked) && performance.now() - this.lastPoll > POLL_INTERVAL;
    this.turnLeft = TURN;
    // One whose wait has just ended goes first, and takes nobody's turn.
    for (let woken = isDue ? this.collectReplies(false) : []; ; woken = this.collectReplies(true)) {
      const first = woken.find(canRun);
      if (first) return first;
      const next = inTurn.find(canRun);
      if (next) return (this.lastInTurn = next);
    }
  }

  /** Gives threads the kernel's replies, and returns those threads. */
  private collectReplies(waits: boolean): ExeThread[] {
    flush();
    this.lastPoll = performance.now();
    const { value } = this.kernel({ told: [], call: ['takeResumed', waits] }) as {
      value: [TID, Reply][];
    };
    const replies = new Map(value);
    const woken = this.threads.filter(({ pm }) => replies.has(pm.tid));
    for (const each of woken) {
      each.isParked = false;
      each.reply = replies.get(each.pm.tid);
    }
    return woken;
  }
}
