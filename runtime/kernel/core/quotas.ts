// How much of what all programs share one of them may hold. docs/limits.md lists these.

import * as os2 from '../../common/abi/constants';
import { fail } from '../../common/abi/pm-error';
import type { PID } from '../../common/abi/types';
import { MAX_DISK_FILES, MAX_FILE_HANDLES } from '../../common/state/limits';
import { MAX_WINDOWS } from '../../common/state/window-table';

const MB = 1 << 20;

/** The last part of a total is kept for programs that hold no more than a small part of their quota. */
const RESERVE = 1 / 8;
const SMALL_PART = 1 / 32;

/** Counts one kind of thing by the program that is charged for it, until the thing is gone. */
export class Quota {
  readonly held = new Map<PID, number>();
  used = 0;

  /** `error` is the PMERR_ code of a refusal, and `result` the ERROR_ code for a Dos* function. */
  constructor(
    readonly each: number,
    readonly all: number,
    private readonly error = os2.PMERR_INSUFFICIENT_MEMORY,
    private readonly result?: number,
  ) {}

  allows(program: PID, amount = 1): boolean {
    if (amount <= 0) return true;
    const wanted = (this.held.get(program) ?? 0) + amount;
    const open = wanted <= this.each * SMALL_PART ? this.all : this.all * (1 - RESERVE);
    return wanted <= this.each && this.used + amount <= open;
  }

  /** Fails if that is too much. A negative amount gives some back. */
  take(program: PID, amount = 1): void {
    if (!this.allows(program, amount)) fail(this.error, this.result);
    this.give(program, -amount);
  }

  give(program: PID, amount = 1): void {
    if (!amount) return;
    const left = (this.held.get(program) ?? 0) - amount;
    if (left) this.held.set(program, left);
    else this.held.delete(program);
    this.used -= amount;
  }
}

const forDos = (each: number, all: number, result: number) =>
  new Quota(each, all, os2.PMERR_DOS_ERROR, result);

export const createQuotas = () => ({
  queues: new Quota(256, 4096, os2.PMERR_NO_HANDLE_ALLOC),
  /** Posted messages and errands that it has given and that are unread, and what they carry. */
  messages: new Quota(1 << 18, 1 << 21, os2.PMERR_QUEUE_FULL),
  messageBytes: new Quota(128 * MB, 512 * MB, os2.PMERR_QUEUE_FULL),
  /** Sends that wait for their answers. */
  sends: new Quota(8192, 65_536, os2.PMERR_QUEUE_FULL),
  /** Two rows of the table are the desktop's. */
  windows: new Quota(MAX_WINDOWS / 2, MAX_WINDOWS - 2, os2.PMERR_NO_HANDLE_ALLOC),
  /** The texts and items that the dump, scripts and screen readers see. */
  descriptionBytes: new Quota(64 * MB, 256 * MB),
  /** Shown top-level windows, and the pixels that the display keeps for them. */
  surfaces: new Quota(1024, 4096),
  surfacePixels: new Quota(64 << 20, 256 << 20),
  atoms: new Quota(4096, 16_384, os2.PMERR_HEAP_MAX_SIZE_REACHED),
  systemHooks: new Quota(64, 1024),
  switchEntries: new Quota(256, 1024),
  conversations: new Quota(4096, 16_384),
  semaphores: forDos(4096, 65_536, os2.ERROR_TOO_MANY_HANDLES),
  semaphoreTimers: forDos(64, 1024, os2.ERROR_TOO_MANY_HANDLES),
  dataQueues: forDos(64, 512, os2.ERROR_TOO_MANY_HANDLES),
  diskFiles: forDos(MAX_FILE_HANDLES, MAX_DISK_FILES, os2.ERROR_TOO_MANY_OPEN_FILES),
  pipes: forDos(64, 256, os2.ERROR_TOO_MANY_HANDLES),
  sharedBytes: forDos(96 * MB, 128 * MB, os2.ERROR_NOT_ENOUGH_MEMORY),
  mediaBytes: new Quota(768 * MB, 2048 * MB),
});

export type Quotas = ReturnType<typeof createQuotas>;
