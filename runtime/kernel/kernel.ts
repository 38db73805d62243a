import { WM_APPTERMINATENOTIFY } from '../common/abi/constants';
import { check, PmError } from '../common/abi/pm-error';
import type { HWND, PID, TID } from '../common/abi/types';
import type { InputEvent } from '../common/display/protocol';
import { cutText } from '../common/state/cargo';
import type { Call, Reply, Request } from '../common/state/protocol';
import { DEFAULT_COLORS, DEFAULT_SCREEN, DEFAULT_VALUES } from '../common/state/system-defaults';
import { SharedState } from '../common/state/system-state';
import { WritableWindowTable } from '../common/state/window-table';
import { type Caller, calls } from './calls';
import { ARGUMENTS } from './calls/arguments';
import { type Blocked, Process, Wait } from './core/process';
import { createQuotas } from './core/quotas';
import type { Shape } from './core/shapes';
import type { KernelHost } from './host';
import { InputDevices } from './input/devices';
import { InputRouter } from './input/router';
import type { Queue } from './queues/queue';
import { Queues } from './queues/queues';
import { Focus } from './windows/focus';
import { Screen } from './windows/screen';
import { Updates } from './windows/updates';
import { Windows } from './windows/windows';

/** The longest delay that setTimeout takes. A longer wait is made of several. */
const MAX_DELAY = 0x7fffffff;

/** Ended programs stay in the dump until there are this many of them. */
export const MAX_ENDED = 256;
/** How much of a crash's report is kept with it. */
const MAX_ERROR = 0x4000;

/** What the kernel's parts clean up after. */
interface Events {
  windowsDestroyed: ReadonlySet<HWND>;
  queueDestroyed: Queue;
  processEnded: Process;
  /** One of an executable's threads. */
  threadEnded: { pid: PID; tid: TID };
  /** A frame's title, place or state, or which one is active. */
  framesChanged: undefined;
  /** A top-level window has come to show. */
  windowOpened: HWND;
  /** By how much its height has grown. */
  screenResized: number;
}

export type Outcome = { exitCode: number } | { error: string };

/** The state of a desktop. It never blocks, runs no program's code, and knows no platform. */
export class Kernel {
  private readonly listeners: { [E in keyof Events]: ((subject: Events[E]) => void)[] } = {
    windowsDestroyed: [],
    queueDestroyed: [],
    processEnded: [],
    threadEnded: [],
    framesChanged: [],
    windowOpened: [],
    screenResized: [],
  };
  private readonly woken = new Set<Process>();
  private readonly services = new Map<new (kernel: Kernel) => object, object>();
  /** In the order in which they ended. */
  private readonly ended: PID[] = [];
  private lastPid = 0;

  readonly processes = new Map<PID, Process>();
  readonly quotas = createQuotas();
  readonly shared = new SharedState();
  readonly table = new WritableWindowTable(this.shared.windowCells);
  readonly queues = new Queues(this);
  readonly windows = new Windows(this);
  readonly updates = new Updates(this);
  readonly screen = new Screen(this);
  readonly focus = new Focus(this);
  readonly input = new InputRouter(this);
  readonly devices = new InputDevices(this);

  constructor(readonly host: KernelHost) {
    for (const [index, value] of Object.entries(DEFAULT_VALUES)) {
      this.shared.setValue(Number(index), value);
    }
    this.screen.resize(DEFAULT_SCREEN.width, DEFAULT_SCREEN.height);
    this.screen.setColors(DEFAULT_COLORS);
  }

  /** The one instance of a part that only some programs use, made when it is first wanted. */
  service<T extends object>(type: new (kernel: Kernel) => T): T {
    if (!this.services.has(type)) this.services.set(type, new type(this));
    return this.services.get(type) as T;
  }

  on<E extends keyof Events>(event: E, listener: (subject: Events[E]) => void): void {
    this.listeners[event].push(listener);
  }

  emit<E extends keyof Events>(event: E, subject: Events[E]): void {
    for (const listener of this.listeners[event]) listener(subject);
  }

  /** PM's time: whole milliseconds that wrap at 32 bits. */
  time(): number {
    return this.host.clock.now() >>> 0;
  }

  createProcess(name: string): Process {
    const process = new Process(++this.lastPid, name);
    process.busySince = this.host.clock.now();
    this.processes.set(process.pid, process);
    return process;
  }

  /** Removes all that the program had, however it ended. */
  endProcess(process: Process, outcome: Outcome): void {
    if (process.state !== 'running') return;
    Object.assign(process, outcome, { state: 'error' in outcome ? 'crashed' : 'exited' });
    process.error &&= cutText(process.error, MAX_ERROR);
    process.cancelWaits();
    process.answers.clear();
    this.queues.abandonAllOf(process);
    for (const queue of this.queues.all()) {
      if (queue.process === process) this.queues.destroy(queue);
    }
    this.emit('processEnded', process);

    for (const other of this.processes.values()) this.wake(other);
    const { notify, pid, exitCode } = process;
    const starter = this.queues.ofWindow(notify);
    if (starter) this.queues.post(starter, notify, WM_APPTERMINATENOTIFY, pid, exitCode ?? 1);
    if (this.ended.push(pid) > MAX_ENDED) this.processes.delete(this.ended.shift() ?? 0);
    this.settle();
  }

  /** Serves a program's request. `respond` is called once: now, or when its wait ends. */
  serve(process: Process, { told, call, thread }: Request, respond: (reply: Reply) => void): void {
    if (process.state !== 'running') return;
    const caller = { kernel: this, process };
    const { backlog } = this.screen;
    const faults = told.map((each) => attempt(() => run(caller, each))).filter((r) => 'fault' in r);
    const reply = faults[0] ?? attempt(() => run(caller, call));
    this.screen.charge(process, this.screen.backlog - backlog);
    // A program may end itself, and then waits for nothing.
    if (process.state !== 'running') return this.settle();
    if ('value' in reply && reply.value instanceof Wait && thread) {
      const parked = { wait: reply.value, respond };
      const isDone = this.poll(process, parked, () => this.settle());
      if (isDone) return;
      parked.respond = (later) => void process.resumed.push([thread, later]);
      process.parked.get(thread)?.cancelAlarm?.();
      process.parked.set(thread, parked);
      this.settle();
      respond({ value: undefined, isParked: true });
    } else if ('value' in reply && reply.value instanceof Wait) {
      process.blocked?.cancelAlarm?.();
      process.blocked = { wait: reply.value, respond };
      this.wake(process);
      this.settle();
    } else {
      this.settle();
      respond(reply);
    }
  }

  handleInput(event: InputEvent): void {
    this.devices.handle(event);
    this.settle();
  }

  /** Something has happened that may end the process's wait. */
  wake(process: Process): void {
    if (process.blocked || process.parked.size) this.woken.add(process);
  }

  /** Ends the waits that can end. Whoever changes the kernel from outside calls this afterwards. */
  settle(): void {
    for (const process of this.woken) {
      this.woken.delete(process);
      for (const [thread, parked] of process.parked)
        this.poll(process, parked, () => process.parked.delete(thread));
      if (process.blocked) this.poll(process, process.blocked, () => (process.blocked = undefined));
    }
  }

  /** True if the wait has ended. `ending` then runs ahead of the reply. */
  private poll(process: Process, blocked: Blocked, ending: () => unknown): boolean {
    const { clock } = this.host;
    blocked.cancelAlarm?.();
    // Taken first, so that a moment that passes during the poll is not missed.
    const deadline = blocked.wait.deadline();
    const reply = attempt(blocked.wait.poll);
    if (!('value' in reply) || reply.value !== undefined) {
      ending();
      if (blocked.wait.isAttentive) process.busySince = clock.now();
      blocked.respond(reply);
      return true;
    }
    if (deadline < Infinity) {
      blocked.cancelAlarm = clock.schedule(Math.min(deadline - clock.now(), MAX_DELAY), () => {
        this.wake(process);
        this.settle();
      });
    }
    return false;
  }
}

function run(caller: Caller, [name, ...args]: Call): unknown {
  const table: Record<string, (caller: Caller, ...args: never[]) => unknown> = calls;
  if (!Object.hasOwn(table, name)) throw new Error(`The kernel has no call named ${name}.`);
  const shapes = (ARGUMENTS as Record<string, Shape<unknown>[]>)[name];
  for (let i = 0; i < shapes.length; i++) check(shapes[i](args[i]));
  return table[name](caller, ...(args as never[]));
}

/** A call that goes wrong ends at most the program that made it. */
function attempt(work: () => unknown): Reply {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof PmError) return { error: error.code, result: error.result };
    return { fault: error instanceof Error ? (error.stack ?? error.message) : String(error) };
  }
}
