// Asks workers how much memory they hold, in a Node whose busy workers answer only the inspector.
//
// Node delivers the inspector's events by interrupting whatever this thread is running. So the
// session is opened once, ahead of the first worker: Node crashes if one starts or ends while it is
// listing them for a new session. And what the events bring waits for the event loop.

import { Session } from 'node:inspector';
import type { Worker } from 'node:worker_threads';
import type { Usage, UsageMeter } from './usage';

const QUESTION = JSON.stringify({
  id: 1,
  method: 'Runtime.evaluate',
  params: { expression: 'process.memoryUsage()', returnByValue: true, silent: true },
});

interface Answer {
  result?: { result?: { value?: Usage } };
  error?: { message: string };
}

interface Subject {
  worker: Worker;
  sessionId?: string;
  /** Set while an answer is due. */
  onAnswer?(usage: Usage): void;
}

export class WorkerInspector implements UsageMeter {
  private readonly session = new Session();
  /** By the worker's thread id. */
  private readonly subjects = new Map<number, Subject>();

  constructor() {
    const { session } = this;
    session.connect();
    session.on('NodeWorker.attachedToWorker', ({ params: { sessionId, workerInfo } }) =>
      setImmediate(() => this.attach(sessionId, Number(/\d+/.exec(workerInfo.title)))),
    );
    session.on('NodeWorker.receivedMessageFromWorker', ({ params: { sessionId, message } }) =>
      setImmediate(() => this.hear(sessionId, JSON.parse(message) as Answer)),
    );
    session.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
  }

  add(worker: Worker): void {
    const { threadId } = worker;
    this.subjects.set(threadId, { worker });
    worker.once('exit', () => this.subjects.delete(threadId));
  }

  ask({ threadId }: Worker, onAnswer: (usage: Usage) => void): void {
    const subject = this.subjects.get(threadId);
    if (!subject?.sessionId || subject.onAnswer) return;
    subject.onAnswer = onAnswer;
    const { sessionId } = subject;
    this.session.post('NodeWorker.sendMessageToWorker', { sessionId, message: QUESTION });
  }

  private attach(sessionId: string, threadId: number): void {
    const subject = this.subjects.get(threadId);
    if (subject) subject.sessionId = sessionId;
  }

  private hear(sessionId: string, { result, error }: Answer): void {
    const subject = [...this.subjects.values()].find((each) => each.sessionId === sessionId);
    if (!subject) return;
    const { onAnswer } = subject;
    subject.onAnswer = undefined;
    // Ending a worker while it answers ends only the answer.
    if (error?.message.includes('terminated')) void subject.worker.terminate();
    else onAnswer?.(result?.result?.value ?? {});
  }
}
