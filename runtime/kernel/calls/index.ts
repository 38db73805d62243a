import type { Wait } from '../core/process';
import { atomCalls } from './atoms';
import type { Caller } from './caller';
import { clipboardCalls } from './clipboard';
import { dataQueueCalls } from './data-queues';
import { ddeCalls } from './dde';
import { dragCalls } from './drag';
import { fileCalls } from './files';
import { hookCalls } from './hooks';
import { inputCalls } from './input';
import { mediaCalls } from './media';
import { messageCalls } from './messages';
import { processCalls } from './processes';
import { semaphoreCalls } from './semaphores';
import { sharedMemoryCalls } from './shared-memory';
import { shellCalls } from './shell';
import { spyCalls } from './spy';
import { systemCalls } from './system';
import { threadCalls } from './threads';
import { windowCalls } from './windows';

export type { Caller };

/** Everything that a program can ask of the kernel. */
export const calls = {
  ...atomCalls,
  ...clipboardCalls,
  ...dataQueueCalls,
  ...ddeCalls,
  ...dragCalls,
  ...fileCalls,
  ...hookCalls,
  ...inputCalls,
  ...mediaCalls,
  ...messageCalls,
  ...processCalls,
  ...semaphoreCalls,
  ...sharedMemoryCalls,
  ...shellCalls,
  ...spyCalls,
  ...systemCalls,
  ...threadCalls,
  ...windowCalls,
};

export type CallName = keyof typeof calls;

export type CallArguments<Name extends CallName> = (typeof calls)[Name] extends (
  caller: Caller,
  ...args: infer Arguments
) => unknown
  ? Arguments
  : never;

type Settled<T> = T extends Wait<infer Answer> ? Answer : T;

export type CallResult<Name extends CallName> = Settled<ReturnType<(typeof calls)[Name]>>;
