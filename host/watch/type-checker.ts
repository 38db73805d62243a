// Checks a watched program's types on a thread of its own, since that takes seconds at first.

import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { DIST } from '../paths';

export class TypeChecker {
  private readonly worker: Worker;
  /** Checks that have been asked for and not answered. Only the last one's answer is current. */
  private due = 0;
  private hadErrors = false;

  constructor(path: string, say: (text: string) => void) {
    this.worker = new Worker(join(DIST, 'type-check.js'), { workerData: path });
    this.worker.on('message', (errors: string[]) => {
      if (--this.due) return;
      if (errors.length) say(`type errors, which do not stop the program:\n${errors.join('\n')}`);
      else if (this.hadErrors) say('no more type errors.');
      this.hadErrors = errors.length > 0;
    });
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      const isMissing = error.code === 'MODULE_NOT_FOUND';
      say(`types are not checked: ${isMissing ? 'this desktop has no TypeScript' : error.message}`);
    });
  }

  check(): void {
    this.due++;
    this.worker.postMessage(null);
  }

  stop(): void {
    void this.worker.terminate();
  }
}
