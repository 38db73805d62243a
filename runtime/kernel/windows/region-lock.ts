import type { PID } from '../../common/abi/types';
import { HUNG_AFTER, type Process, Wait } from '../core/process';
import type { Kernel } from '../kernel';

/** Lets one program keep the others from placing windows, for no longer than it may hang. */
export class RegionLock {
  private held?: { program: PID; count: number; until: number };

  constructor(private readonly kernel: Kernel) {
    kernel.on('processEnded', ({ pid }) => {
      if (this.held?.program === pid) this.release();
    });
  }

  /** Does the work at once, or when no other program has the lock. */
  whenOpenTo<T>(process: Process, work: () => T): T | Wait<T> {
    const { clock } = this.kernel.host;
    const isOpen = () => !this.held || this.held.program === process.program;
    if (isOpen()) return work();
    // Fixed now, so that locking again and again holds nobody up for longer.
    const until = this.held?.until ?? 0;
    return new Wait(
      () => (isOpen() || clock.now() >= until ? work() : undefined),
      () => until,
      false,
    );
  }

  lock(process: Process): true | Wait<true> {
    return this.whenOpenTo(process, () => {
      const { program } = process;
      if (this.held?.program === program) this.held.count++;
      else this.held = { program, count: 1, until: this.kernel.host.clock.now() + HUNG_AFTER };
      return true as const;
    });
  }

  /** False if the program does not have the lock. */
  unlock(process: Process): boolean {
    if (this.held?.program !== process.program) return false;
    if (--this.held.count === 0) this.release();
    return true;
  }

  private release(): void {
    this.held = undefined;
    for (const process of this.kernel.processes.values()) this.kernel.wake(process);
  }
}
