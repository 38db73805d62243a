// Ends a program before its memory can end the process. V8's own limit for a worker stops a heap
// that grows by small steps, but aborts the whole process over one huge array, and does not count
// buffers at all.

import type { Worker } from 'node:worker_threads';
import { type Usage, type UsageMeter, usageMeterFor } from './usage';

/** Below what an array holds at its last size before V8 gives up, even with Electron's small pointers. */
const HEAP_QUOTA_MB = 400;
const BUFFER_QUOTA_MB = 2048;

const MB = 1 << 20;
/** The workers are asked whenever the process has grown by this much. */
const STEP = 48 * MB;
/** In ms: how often its size is looked at, and how long the haste lasts after it has grown. */
const [CALM, HASTY, HASTE_LASTS] = [100, 10, 1000];

function complaintAbout({ heapUsed = 0, external = 0 }: Usage): string | undefined {
  if (heapUsed > HEAP_QUOTA_MB * MB) return `It used more than ${HEAP_QUOTA_MB} MB of memory.`;
  if (external > BUFFER_QUOTA_MB * MB) return `It used more than ${BUFFER_QUOTA_MB} MB of buffers.`;
}

export interface Watcher {
  /** A worker that waits for the kernel cannot grow, so an idle desktop needs no looking at. */
  isRunning(): boolean;
  onExcess(complaint: string): void;
}

const watched = new Map<Worker, Watcher>();
let meter: UsageMeter | undefined;
let timer: NodeJS.Timeout | undefined;
let [askedAt, leastSince] = [-Infinity, Infinity];

function askAll(): void {
  for (const [worker, { onExcess }] of watched) {
    meter?.ask(worker, (usage) => {
      const complaint = complaintAbout(usage);
      if (complaint) onExcess(complaint);
    });
  }
}

function look(): void {
  const size = process.memoryUsage.rss();
  leastSince = Math.min(leastSince, size);
  if (size - leastSince > STEP) {
    [askedAt, leastSince] = [performance.now(), size];
    askAll();
  }
  const isHasty = watched.size > 0 && performance.now() - askedAt < HASTE_LASTS;
  const goesOn = isHasty || [...watched.values()].some(({ isRunning }) => isRunning());
  timer = goesOn ? setTimeout(look, isHasty ? HASTY : CALM).unref() : undefined;
}

/** A worker is running again. */
export function keepWatching(): void {
  timer ??= setTimeout(look, CALM).unref();
}

/** Makes a worker with `create`, and calls `onExcess` with the reason if it comes to hold too much. */
export function watchedWorker(create: () => Worker, watcher: Watcher): Worker {
  meter ??= usageMeterFor();
  const worker = create();
  meter.add?.(worker);
  watched.set(worker, watcher);
  worker.once('exit', () => watched.delete(worker));
  if (!timer) look();
  return worker;
}
