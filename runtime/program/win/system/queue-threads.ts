// Which of this worker's threads serves which queue.

import { HMQ_CURRENT } from '../../../common/abi/constants';
import type { HMQ } from '../../../common/abi/types';
import { call } from '../../core/link';
import { perProgram, type Thread, thread } from '../../core/program';

export const queueThreads = perProgram(() => new Map<HMQ, Thread>());

/** Undefined for a queue that another worker serves. Fails if there is no such queue. */
export function threadOfQueue(hmq: HMQ): Thread | undefined {
  const owner = !hmq || hmq === HMQ_CURRENT ? thread : queueThreads().get(hmq);
  if (!owner) call('queueInfo', hmq);
  return owner;
}
