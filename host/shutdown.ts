// Ends programs as PM's shutdown does: one after the other, and each may ask the user and cancel.

import { setTimeout as sleep } from 'node:timers/promises';
import type { HWND, PID } from '../runtime/common/abi/types';
import type { Process } from '../runtime/kernel/core/process';
import type { Kernel } from '../runtime/kernel/kernel';
import type { Queue } from '../runtime/kernel/queues/queue';
import { QuitRequests } from '../runtime/kernel/shell/quit-requests';
import { Shell } from '../runtime/kernel/shell/shell';
import { topLevelFrames } from '../runtime/kernel/windows/shell-layers';

/** A program that neither ends nor asks within this many ms is late. */
const PATIENCE = 2000;
/** Ctrl+C comes from the terminal and again from npm. Signals this many ms apart are one. */
const ECHO = 500;
/** For this many ms after Ctrl+C, another one overrides a program that has cancelled. */
const INSISTENCE = 10_000;
const POLL = 5;

/**
 * Where the user is. At the desktop, the shell asks what to do about a late program. At the
 * terminal, a late one is ended. If the user is absent, questions and refusals count for nothing.
 */
type User = 'atDesktop' | 'atTerminal' | 'absent';

export interface Surroundings {
  kernel: Kernel;
  /** Whether the shutdown is meant for that program. */
  includes(process: Process): boolean;
  /** Tells the user at the terminal. */
  say(text: string): void;
}

/** The program that is being asked. */
interface Turn {
  process: Process;
  /** Its frames that showed before. Any other is taken for a question. */
  shown: Set<HWND>;
  hadFrames: boolean;
  hasAsked: boolean;
  lateAt: number;
}

export class Shutdown {
  private complete?: () => void;
  /** Resolves when every program has had its turn. Those that are left can then be ended. */
  readonly completed = new Promise<void>((resolve) => (this.complete = resolve));
  /** Each runs to its end before the first program is asked, and must not fail. */
  readonly preparations = new Set<() => Promise<void>>();
  /** A program asks the user something, or the shell does. */
  onQuestion?: () => void;
  /** Settles when the shutdown that is under way has completed or been cancelled. */
  attempt?: Promise<void>;
  isComplete = false;
  /** The late program about which the user has to decide, or 0. */
  late: PID = 0;
  private user: User = 'atDesktop';
  private turn?: Turn;
  private isGivenUp = false;
  private interruptedAt = -Infinity;

  constructor(private readonly around: Surroundings) {}

  /** A program's question is open, or the shell's. */
  get waitsForUser(): boolean {
    return this.late !== 0 || (this.turn !== undefined && this.isAsking(this.turn));
  }

  /** The user asks on the desktop. Asking again ends a program that is late. */
  request(): void {
    if (this.late) this.around.kernel.host.stopProgram(this.late);
    else if (this.attempt) this.onQuestion?.();
    else this.begin();
  }

  /** Ctrl+C, or another signal. The second one insists. */
  interrupt(): void {
    const now = this.around.kernel.host.clock.now();
    const since = now - this.interruptedAt;
    if (since < ECHO) return;
    this.interruptedAt = now;
    if (since < INSISTENCE || (this.attempt && this.user === 'atTerminal')) return this.insist();
    this.hangUp();
  }

  /** The command has gone. That is as a first Ctrl+C, whatever came before. */
  hangUp(): void {
    if (this.user === 'atDesktop') this.user = 'atTerminal';
    this.begin();
  }

  /** Completes whatever the programs say. Each still gets its time to save. */
  insist(): void {
    this.expectNoUser();
    this.begin();
  }

  expectNoUser(): void {
    this.user = 'absent';
  }

  /** The user would rather wait for the late program. */
  cancel(): void {
    this.isGivenUp = this.late !== 0;
  }

  private begin(): void {
    if (this.isComplete) return;
    this.attempt ??= this.askAll().then((isAgreed) => {
      this.attempt = this.turn = undefined;
      this.isComplete = isAgreed;
      this.isGivenUp = false;
      if (isAgreed) this.complete?.();
      else if (this.user === 'absent') this.begin();
      else this.user = 'atDesktop';
    });
  }

  private async askAll(): Promise<boolean> {
    await Promise.all([...this.preparations].map((prepare) => prepare()));
    const asked = new Set<Process>();
    for (let next; (next = this.inOrder().find((each) => !asked.has(each)));) {
      asked.add(next);
      if (await this.ask(next)) continue;
      if (this.user === 'atTerminal')
        this.around.say(`${next.name} has cancelled the shutdown. Ctrl+C twice ends it anyway.`);
      return false;
    }
    return true;
  }

  /** From the topmost frame down, then those with none, and the shell last. */
  private inOrder(): Process[] {
    const { kernel, includes } = this.around;
    const { table, queues } = kernel;
    const stacked = topLevelFrames(table).flatMap((at) => queues.ofWindow(at) ?? []);
    const programs = [...stacked, ...queues.all()].map(({ process }) => process.parent ?? process);
    const isShell = ({ pid }: Process) => Number(pid === kernel.service(Shell).pid);
    return [...new Set(programs)].filter(includes).sort((a, b) => isShell(a) - isShell(b));
  }

  /** False if the program or the user cancels. */
  private async ask(process: Process): Promise<boolean> {
    const { kernel } = this.around;
    const requests = kernel.service(QuitRequests);
    const [queues, frames] = [requests.queuesOf(process.pid), requests.framesOf(process.pid)];
    const now = kernel.host.clock.now();
    const isHung = queues.at(0)?.process.isHung(now, PATIENCE);
    const turn: Turn = {
      process,
      shown: new Set(frames.filter((at) => kernel.table.isVisible(at))),
      hadFrames: frames.length > 0,
      hasAsked: false,
      lateAt: isHung ? now : now + PATIENCE,
    };
    this.turn = turn;
    requests.askToSave(process.pid);
    for (const queue of queues) {
      requests.askToQuit(queue);
      await this.wait(turn, () => requests.answerOf(queue) !== 'pending');
      if (this.isGivenUp) requests.withdraw(queue);
      if (this.isGivenUp || this.isRefusal(queue)) return false;
    }
    // A program may still save after it has destroyed its queues. PM would not wait at all, so
    // some then wait for ever for a thread that is exempt.
    const hasFinished = () =>
      process.state !== 'running' || (process.isAtRest && kernel.host.clock.now() >= turn.lateAt);
    if (queues.length && queues.every((queue) => requests.answerOf(queue) === 'agreed'))
      await this.wait(turn, hasFinished);
    return !this.isGivenUp;
  }

  /** A queue without frames declines only for itself, as a working thread's does. */
  private isRefusal(queue: Queue): boolean {
    const requests = this.around.kernel.service(QuitRequests);
    const hasDeclined = requests.answerOf(queue) === 'declined';
    return hasDeclined && requests.hasFrames(queue) && this.user !== 'absent';
  }

  /** Until `isDone`, or until the program is late and nobody is to be asked about that. */
  private async wait(turn: Turn, isDone: () => boolean): Promise<void> {
    const { clock } = this.around.kernel.host;
    while (!isDone() && !this.isGivenUp) {
      if (this.isAsking(turn)) {
        if (this.user === 'absent') break;
        this.noteQuestion(turn);
      }
      const isLate = clock.now() >= turn.lateAt;
      const isWatched = this.user === 'atDesktop' ? turn.hadFrames : turn.hasAsked;
      if (isLate && (!isWatched || this.user === 'absent')) break;
      this.setLate(isLate ? turn.process.pid : 0);
      await sleep(POLL);
    }
    this.setLate(0);
  }

  private isAsking({ process, shown }: Turn): boolean {
    const { kernel } = this.around;
    const now = kernel.host.clock.now();
    return kernel
      .service(QuitRequests)
      .framesOf(process.pid)
      .filter((at) => !shown.has(at) && kernel.table.isVisible(at))
      .some((at) => !kernel.queues.ofWindow(at)?.process.isHung(now));
  }

  private noteQuestion(turn: Turn): void {
    turn.lateAt = this.around.kernel.host.clock.now() + PATIENCE;
    if (turn.hasAsked) return;
    turn.hasAsked = true;
    this.onQuestion?.();
    if (this.user === 'atTerminal')
      this.around.say(`${turn.process.name} has a question. Answer it, or press Ctrl+C again.`);
  }

  private setLate(pid: PID): void {
    if (pid === this.late) return;
    const { kernel } = this.around;
    const shell = kernel.service(Shell);
    this.late = pid;
    shell.announce({ kind: 'changed' });
    if (pid && !shell.pid) shell.command('launcher');
    if (pid) this.onQuestion?.();
    kernel.settle();
  }
}
