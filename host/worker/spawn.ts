// The main thread's side of a program's worker.

import { join } from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { Reply, Request } from '../../runtime/common/state/protocol';
import type { Outcome } from '../../runtime/kernel/kernel';
import { DIST } from '../paths';
import type { Connection, FromWorker, WorkerData } from './data';
import { Mailbox, State } from './mailbox';
import { keepWatching, watchedWorker } from './memory-watch';
import { type Line, Switchboard } from './switchboard';

export const MAX_HEAP_MB = 1024;
/** A spare worker starts this many ms after a program, so as not to compete with it. */
const SPARE_DELAY = 100;

export interface WorkerListener {
  request(request: Request, respond: (reply: Reply) => void): void;
  /** May be called more than once; the first call counts. */
  ended(outcome: Outcome): void;
}

type Bundle = 'worker.js' | 'exe-worker.js';

const switchboard = new Switchboard();

function explain(error: NodeJS.ErrnoException): string {
  const isFull = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
  return isFull ? `It used more than ${MAX_HEAP_MB} MB of memory.` : String(error.stack ?? error);
}

/** A thread that loads the runtime, and then waits for its program as for a reply. */
class ProgramWorker implements Line {
  readonly mailbox: Mailbox;
  hasEnded = false;
  private readonly worker: Worker;
  private listener?: WorkerListener;
  private isAnswered = false;

  constructor(bundle: Bundle) {
    const { port1, port2: port } = new MessageChannel();
    this.mailbox = new Mailbox(port1);
    this.mailbox.hold();
    const options = {
      workerData: {
        port,
        mailbox: this.mailbox.memory,
        bell: switchboard.bell.memory,
      } satisfies Connection,
      transferList: [port],
      resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
    };
    this.worker = watchedWorker(() => new Worker(join(DIST, bundle), options), {
      isRunning: () => this.mailbox.state !== State.Held,
      onExcess: (error) => this.end({ error }),
    });
    this.worker.on('message', () => switchboard.ring(this));
    this.worker.on('error', (error: Error) => this.end({ error: explain(error) }));
    this.worker.on('exit', (exitCode) => this.end({ exitCode }));
    this.worker.unref();
  }

  run(data: WorkerData, listener: WorkerListener): void {
    this.listener = listener;
    this.worker.ref();
    this.mailbox.reply(data);
    keepWatching();
  }

  stop(): Promise<unknown> {
    this.hasEnded = true;
    return this.worker.terminate();
  }

  serve(): void {
    this.isAnswered = false;
    try {
      if (!this.hasEnded) this.deliver(this.mailbox.take() as FromWorker);
    } catch (error) {
      this.end({ error: explain(error as Error) });
    }
    if (!this.isAnswered) this.mailbox.hold();
  }

  private deliver(message: FromWorker): void {
    if ('outcome' in message) this.end(message.outcome);
    else this.listener?.request(message, this.respond);
  }

  private readonly respond = (reply: Reply): void => {
    if (this.hasEnded) return;
    this.mailbox.reply(reply);
    this.isAnswered = true;
    switchboard.replied(this);
    keepWatching();
  };

  private end(outcome: Outcome): void {
    this.hasEnded = true;
    this.listener?.ended(outcome);
  }
}

/** For ports, and for executables once one has run. */
const spares = new Map<Bundle, ProgramWorker | undefined>([['worker.js', undefined]]);
let refill: NodeJS.Timeout | undefined;

/** From now on a worker stands ready, so that a program need not wait for the runtime to load. */
export function keepSpareWorker(): void {
  for (const [bundle, spare] of spares) spares.set(bundle, spare ?? new ProgramWorker(bundle));
  refill ??= setTimeout(keepSpareWorker, SPARE_DELAY).unref();
}

/** Starts the program, and returns a function that ends it wherever it is. */
export function spawnWorker(data: WorkerData, listener: WorkerListener): () => Promise<unknown> {
  const bundle = data.isTrusted ? 'worker.js' : 'exe-worker.js';
  const spare = spares.get(bundle);
  const worker = spare && !spare.hasEnded ? spare : new ProgramWorker(bundle);
  spares.set(bundle, undefined);
  refill?.refresh();
  worker.run(data, listener);
  return () => worker.stop();
}
