import type { Writable } from 'node:stream';
import type { Backlog } from '../runtime/kernel/host';

/** How many bytes may wait for a slow reader before programs that print have to wait too. */
const MAX_UNREAD = 1 << 20;

const drains = new WeakMap<Writable, Promise<void>>();

function drained(stream: Writable): Promise<void> {
  const waiting =
    drains.get(stream) ??
    new Promise<void>((resolve) => {
      const done = () => {
        stream.off('drain', done).off('close', done);
        drains.delete(stream);
        resolve();
      };
      stream.on('drain', done).on('close', done);
    });
  drains.set(stream, waiting);
  return waiting;
}

/** A reader such as `head` may close the pipe early, and a terminal may go. The run goes on. */
export function ignoreClosedOutput(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}

export function backlogOf(stream: Writable): Backlog | undefined {
  if (stream.destroyed || stream.writableLength <= MAX_UNREAD) return undefined;
  return { onDrained: (done) => void drained(stream).then(done) };
}
