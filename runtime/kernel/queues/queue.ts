import { QS_POSTMSG, QS_SEM1, QS_SENDMSG, WM_SEM1, WM_SEM4 } from '../../common/abi/constants';
import { ULONG } from '../../common/abi/macros';
import type { HMQ, HWND, PID } from '../../common/abi/types';
import { bytesOf } from '../../common/state/cargo';
import type { ErrandWake, Message } from '../../common/state/protocol';
import type { Process } from '../core/process';
import type { Quotas } from '../core/quotas';
import type { QueuedInput } from '../input/router';
import { Timers } from './timers';

/** For a program that names no size. */
export const DEFAULT_QUEUE_SIZE = 10_000;
export const MAX_QUEUE_SIZE = 65_535;

/** A thread that is this far behind gets no more of a program's errands that nobody waits for. */
const MAX_NOTICES = 1000;
/** After this many messages in a row from other programs, input, painting and timers get a turn. */
const MAX_RUN = 256;

/** The sender of what the kernel posts of its own accord. */
export const KERNEL: PID = 0;

/** What waits in a queue is charged to the program that put it there. */
export interface Charge {
  from: PID;
  bytes: number;
}

type Posted = Charge & { key: number; message: Message };
type Chore = Charge & { wake: ErrandWake };

/** Everything that waits for one thread. The order of retrieval is in retrieval.ts. */
export class Queue {
  private readonly chores: Chore[] = [];
  private mail: Posted[] = [];
  /** How many of the posted messages each other program has put there, and how many they all have. */
  private readonly strangers = new Map<PID, number>();
  private foreign = 0;
  /** Messages of other programs that were taken since anything else had a turn. */
  run = 0;
  cancelReminder?: () => void;
  input: QueuedInput[] = [];
  /** At most one message for each of WM_SEM1 to WM_SEM4. */
  readonly semaphores = new Map<number, Message>();
  /** Windows with an update region, in the order in which they got it. */
  readonly unpainted = new Set<HWND>();
  /** Those of them that are to be painted at once, until their thread has been told. */
  readonly unreported = new Set<HWND>();
  readonly timers = new Timers();
  /** QS_ bits of what has arrived since WinQueryQueueStatus last asked. */
  added = 0;
  /** Messages up to this key were already there when the thread last looked. */
  seenKey = 0;

  constructor(
    readonly handle: HMQ,
    readonly process: Process,
    readonly capacity: number,
    private readonly quotas: Quotas,
  ) {}

  /** These two change only through the methods below, which keep the accounts. */
  get posted(): readonly Posted[] {
    return this.mail;
  }

  get errands(): readonly Chore[] {
    return this.chores;
  }

  /** Nothing here would come before a message that is posted now. */
  get isDrained(): boolean {
    return !this.mail.length && !this.chores.length && !this.semaphores.size;
  }

  get isFlooded(): boolean {
    return this.run >= MAX_RUN;
  }

  /** False if the sender has too much under way. */
  private charge(from: PID, bytes: number): boolean {
    const { messages, messageBytes } = this.quotas;
    if (from === KERNEL) return true;
    if (!messages.allows(from) || !messageBytes.allows(from, bytes)) return false;
    messages.take(from);
    messageBytes.take(from, bytes);
    return true;
  }

  private refund({ from, bytes }: Charge): void {
    if (from === KERNEL) return;
    this.quotas.messages.give(from);
    this.quotas.messageBytes.give(from, bytes);
  }

  /** Counts a posted message in or out. False unless it is another program's. */
  private countStranger(from: PID, change: number): boolean {
    if (from === KERNEL || from === this.process.program) return false;
    const count = (this.strangers.get(from) ?? 0) + change;
    if (count) this.strangers.set(from, count);
    else this.strangers.delete(from);
    this.foreign += change;
    return true;
  }

  /** How many more messages that program may post. */
  roomFor(from: PID, capacity = this.capacity): number {
    return capacity - (this.mail.length - this.foreign + (this.strangers.get(from) ?? 0));
  }

  /**
   * False if the queue is full. What another program posts takes room from that program alone, so
   * one that floods a queue shuts nobody else out. Semaphore messages merge, and so always fit.
   */
  post(message: Message, key: number, capacity = this.capacity, from = KERNEL): boolean {
    const { msg, mp1 } = message;
    if (msg >= WM_SEM1 && msg <= WM_SEM4) {
      const earlier = this.semaphores.get(msg)?.mp1 ?? 0;
      this.semaphores.set(msg, { ...message, mp1: ULONG(ULONG(earlier) | ULONG(mp1)), mp2: 0 });
      this.added |= semaphoreStatus(msg);
      return true;
    }
    if (this.roomFor(from, capacity) <= 0) return false;
    const bytes = bytesOf(mp1) + bytesOf(message.mp2);
    if (!this.charge(from, bytes)) return false;
    this.mail.push({ key, message, from, bytes });
    this.countStranger(from, 1);
    this.added |= QS_POSTMSG;
    return true;
  }

  removePosted(index: number): void {
    const entry = this.mail[index];
    if (index) this.mail.splice(index, 1);
    else this.mail.shift();
    this.refund(entry);
    if (this.countStranger(entry.from, -1)) this.run = this.foreign && this.run + 1;
  }

  /** False if there is no room for it. */
  addErrand(wake: ErrandWake, from: PID): boolean {
    const errands = this.chores;
    const isBehind =
      !wake.id &&
      errands.length >= MAX_NOTICES &&
      errands.filter((each) => each.from === from).length >= MAX_NOTICES;
    const bytes = from === KERNEL ? 0 : bytesOf(wake.errand.args);
    if (isBehind || !this.charge(from, bytes)) return false;
    errands.push({ wake, from, bytes });
    this.added |= QS_SENDMSG;
    return true;
  }

  /** The oldest, or the one with that id. */
  takeErrand(id?: number): ErrandWake | undefined {
    const index = this.chores.findIndex(({ wake }) => id === undefined || wake.id === id);
    if (index < 0) return undefined;
    const [entry] = this.chores.splice(index, 1);
    this.refund(entry);
    return entry.wake;
  }

  /** For when the queue is destroyed. */
  clear(): void {
    for (const entry of [...this.chores.splice(0), ...this.mail.splice(0)]) this.refund(entry);
    this.cancelReminder?.();
  }

  /** Drops what waits for windows that no longer exist. */
  forget(windows: ReadonlySet<HWND>): void {
    this.mail = this.mail.filter((entry) => {
      if (!windows.has(entry.message.hwnd)) return true;
      this.refund(entry);
      this.countStranger(entry.from, -1);
      return false;
    });
    for (const [msg, { hwnd }] of this.semaphores) {
      if (windows.has(hwnd)) this.semaphores.delete(msg);
    }
    for (const hwnd of windows) {
      this.unpainted.delete(hwnd);
      this.unreported.delete(hwnd);
    }
    this.timers.forget(windows);
  }
}

export const semaphoreStatus = (msg: number): number => QS_SEM1 << (msg - WM_SEM1);
