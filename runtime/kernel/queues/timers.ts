import { PMERR_NO_HANDLE_ALLOC, TID_USERMAX } from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import type { HWND } from '../../common/abi/types';
import { MAX_TIMERS } from '../../common/state/limits';

/** The period of a timer with timeout 0: one tick of the PC's 18.2 Hz clock. */
const TICK = 55;

export interface Timer {
  readonly key: string;
  readonly hwnd: HWND;
  readonly id: number;
  readonly period: number;
  dueAt: number;
}

const keyOf = (hwnd: HWND, id: number) => `timer ${hwnd} ${id}`;

/**
 * One queue's timers. Nothing is ever posted: a timer is due or it is not, so there is at most one
 * WM_TIMER waiting for each, and stopping a timer takes that away too.
 */
export class Timers {
  private readonly running = new Map<string, Timer>();
  private lastAnonymousId = 0;
  /** When the first timer is due, unless that has to be worked out again. */
  private earliest: number | undefined = Infinity;

  get count(): number {
    return this.running.size;
  }

  /** Starts or resets a timer and returns its id, which is chosen here if it has no window. */
  start(hwnd: HWND, wantedId: number, timeout: number, now: number): number {
    const id = hwnd ? wantedId : this.freeAnonymousId();
    const key = keyOf(hwnd, id);
    check(this.running.has(key) || this.count < MAX_TIMERS, PMERR_NO_HANDLE_ALLOC);
    const period = timeout || TICK;
    this.leave(this.running.get(key));
    this.running.set(key, { key, hwnd, id, period, dueAt: now + period });
    this.earliest &&= Math.min(this.earliest, now + period);
    return id;
  }

  private freeAnonymousId(): number {
    do this.lastAnonymousId = (this.lastAnonymousId % (TID_USERMAX - 1)) + 1;
    while (this.running.has(keyOf(0, this.lastAnonymousId)));
    return this.lastAnonymousId;
  }

  /** The timer is about to stop, or to be due at another time. */
  private leave(timer: Timer | undefined): void {
    if (timer?.dueAt === this.earliest) this.earliest = undefined;
  }

  stop(hwnd: HWND, id: number): boolean {
    this.leave(this.running.get(keyOf(hwnd, id)));
    return this.running.delete(keyOf(hwnd, id));
  }

  forget(windows: ReadonlySet<HWND>): void {
    for (const { hwnd, id } of this.running.values()) if (windows.has(hwnd)) this.stop(hwnd, id);
  }

  /** Longest overdue first, so that a fast timer cannot starve a slow one. */
  due(now: number): Timer[] {
    if (now < this.firstDueAt) return [];
    const due = [...this.running.values()].filter((timer) => timer.dueAt <= now);
    return due.sort((a, b) => a.dueAt - b.dueAt);
  }

  /** Moves on by whole periods, so lateness neither adds up nor causes a burst. */
  rearm(timer: Timer, now: number): void {
    this.leave(timer);
    timer.dueAt += (Math.floor((now - timer.dueAt) / timer.period) + 1) * timer.period;
  }

  /** When the next timer that is not yet due at `now` will be. */
  nextDueAt(now: number): number {
    return now < this.firstDueAt ? this.firstDueAt : this.firstAfter(now);
  }

  private get firstDueAt(): number {
    return (this.earliest ??= this.firstAfter(-Infinity));
  }

  private firstAfter(now: number): number {
    let next = Infinity;
    for (const { dueAt } of this.running.values()) if (dueAt > now && dueAt < next) next = dueAt;
    return next;
  }
}
