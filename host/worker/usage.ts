// Asks workers how much memory they hold, even those that spin or wait.

import { Worker } from 'node:worker_threads';
import { WorkerInspector } from './inspector';

export type Usage = Partial<Pick<NodeJS.MemoryUsage, 'heapUsed' | 'external'>>;

export interface UsageMeter {
  /** For a worker that has just been made. */
  add?(worker: Worker): void;
  /** Nothing happens while the worker is starting, or still owes an answer. */
  ask(worker: Worker, onAnswer: (usage: Usage) => void): void;
}

/** From Node 22.16 on. It runs no JavaScript in the worker. */
interface Measurable {
  getHeapStatistics(): Promise<{ used_heap_size: number; external_memory: number }>;
}

class HeapStatistics implements UsageMeter {
  private readonly asked = new WeakSet<Worker>();

  ask(worker: Worker & Measurable, onAnswer: (usage: Usage) => void): void {
    if (this.asked.has(worker)) return;
    this.asked.add(worker);
    void worker
      .getHeapStatistics()
      .then(
        (heap) => onAnswer({ heapUsed: heap.used_heap_size, external: heap.external_memory }),
        () => undefined, // It is not running.
      )
      .finally(() => this.asked.delete(worker));
  }
}

/**
 * The inspector is only for a Node that has nothing else. It evaluates JavaScript inside an
 * interrupt, for which the V8 of Electron 45 aborts the process.
 */
export const usageMeterFor = (workers: object = Worker.prototype): UsageMeter =>
  'getHeapStatistics' in workers ? new HeapStatistics() : new WorkerInspector();
