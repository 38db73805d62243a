import type { MessagePort } from 'node:worker_threads';
import type { Request } from '../../runtime/common/state/protocol';
import type { Outcome } from '../../runtime/kernel/kernel';
import type { ProgramSetup } from '../../runtime/program/core/program';

/** What a worker starts with, before it knows its program. */
export interface Connection {
  port: MessagePort;
  mailbox: SharedArrayBuffer;
  bell: SharedArrayBuffer;
}

/** The program that a worker is to run. */
export interface WorkerData extends Omit<
  ProgramSetup,
  'link' | 'files' | 'exit' | 'evaluate' | 'exports'
> {
  code: string;
  args: string[];
  /** For a thread of a port: the exported function that it runs, and its argument. */
  entry?: { name: string; argument: unknown };
}

export type FromWorker = Request | { outcome: Outcome };
