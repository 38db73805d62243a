// Runs a job on a thread of its own, whose bundle alone holds the code that builds.

import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { DIST } from '../../paths';
import { UserError } from '../../report';
import type { BuildListener, FromBuilder, Job, Results } from './protocol';

/** How many ms a stopped thread gets to end its tools and to remove what is half made. */
const STOP_LIMIT = 3000;

export class BuildStopped extends UserError {
  constructor() {
    super('the build was stopped.');
  }
}

/** Settles only when the thread has ended. */
export function runJob<J extends Job>(
  job: J,
  listener?: BuildListener,
  signal?: AbortSignal,
): Promise<Results[J['kind']]> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) return reject(new BuildStopped());
    const worker = new Worker(join(DIST, 'c-builder.js'), { workerData: job });
    let result: Results[J['kind']] | undefined;
    const stop = () => {
      worker.postMessage('stop');
      setTimeout(() => void worker.terminate(), STOP_LIMIT).unref();
    };
    signal?.addEventListener('abort', stop);
    worker.on('message', (message: FromBuilder) => {
      if (signal?.aborted) return;
      if ('progress' in message) listener?.progress(message.progress);
      else if ('chosen' in message) listener?.chosen(message.chosen);
      else if ('warning' in message) listener?.warning(message.warning);
      else if ('notice' in message) listener?.notice(message.notice);
      else result = message.result as Results[J['kind']];
    });
    worker.on('error', reject);
    worker.on('exit', () => {
      signal?.removeEventListener('abort', stop);
      if (result) resolve(result);
      else if (signal?.aborted) reject(new BuildStopped());
      else reject(new Error('The thread that builds has ended with no result.'));
    });
  });
}
