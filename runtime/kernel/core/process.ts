import type { HWND, PID } from '../../common/abi/types';
import type { HostPathLike } from '../../common/base/paths';
import type { Answer, Reply } from '../../common/state/protocol';

/** A program that leaves its queue unread for this many ms holds nobody else up. */
export const HUNG_AFTER = 500;

/** What a call returns when its answer may come later. */
export class Wait<T> {
  constructor(
    /** The answer, or undefined while there is none. Asked again whenever the process is woken. */
    readonly poll: () => T | undefined,
    /** The time at which to ask again even if nothing has happened. */
    readonly deadline: () => number = () => Infinity,
    /** The program serves its queue meanwhile. */
    readonly isAttentive = true,
  ) {}
}

/** A wait for something that the host is doing for the program, such as opening a file. */
export class HostWait<T> extends Wait<T> {
  constructor(poll: () => T | undefined) {
    super(poll, undefined, false);
  }
}

export interface Blocked {
  wait: Wait<unknown>;
  respond(reply: Reply): void;
  cancelAlarm?(): void;
}

/** How a program was started. The paths are the host's; a bundled program has its name instead. */
export interface Launch {
  path: HostPathLike;
  args: string[];
  folder?: HostPathLike;
}

/** How far the build of a program from its sources has come. */
export interface BuildProgress {
  text: string;
  /** From 0 to 1, if the present step can tell. */
  part?: number;
}

export class Process {
  state: 'running' | 'exited' | 'crashed' = 'running';
  exitCode: number | null = null;
  error: string | null = null;
  /** Set while it is being built, before any of it runs. */
  building?: BuildProgress;
  /** Its `error` is that of its build. */
  hasBuildFailed = false;
  /** Another program has ended it. */
  wasKilled = false;
  /** The functions that it called and that pmdesk lacks. */
  readonly unimplemented = new Set<string>();
  /** The window that gets WM_APPTERMINATENOTIFY when it ends. */
  notify: HWND = 0;
  blocked?: Blocked;
  /** The waits of an executable's threads, and the replies to those that have ended. */
  readonly parked = new Map<number, Blocked>();
  resumed: [thread: number, reply: Reply][] = [];
  /** The program of which this is a thread. Each thread of a port runs as a process of its own. */
  parent?: Process;
  starter: PID = 0;
  launch: Launch = { path: '', args: [] };
  isTrusted = true;
  /** While this is false, the mouse and the keyboard reach none of its threads. */
  takesInput = true;
  /** When it last came out of a wait, or looked at its queue. */
  busySince = 0;
  /** Answers to its sends that it has not yet collected. */
  readonly answers = new Map<number, Answer>();

  constructor(
    readonly pid: PID,
    readonly name: string,
  ) {}

  /** Who is charged for what it holds. */
  get program(): PID {
    return (this.parent ?? this).pid;
  }

  cancelWaits(): void {
    for (const wait of [this.blocked, ...this.parked.values()]) wait?.cancelAlarm?.();
    this.blocked = undefined;
    this.parked.clear();
    this.resumed.length = 0;
  }

  /** One of its threads waits for messages. */
  get isAttentive(): boolean {
    return [this.blocked, ...this.parked.values()].some((each) => each?.wait.isAttentive);
  }

  /** All its threads wait, and none for work of the host's. So it has done all that it can for now. */
  get isAtRest(): boolean {
    const waits = [this.blocked, ...this.parked.values()];
    return this.blocked !== undefined && !waits.some((each) => each?.wait instanceof HostWait);
  }

  isHung(now: number, after = HUNG_AFTER): boolean {
    return !this.isAttentive && now - this.busySince > after;
  }
}
