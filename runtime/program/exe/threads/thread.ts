import type { Reply } from '../../../common/state/protocol';
import type { Thread } from '../../core/program';
import type { CpuState } from '../cpu/cpu';
import type { Span } from '../memory/shared-memory';
import type { Fiber } from './fiber';

export class ExeThread {
  /** Holds its JavaScript frames. The first thread has none, and uses the worker's own stack. */
  fiber?: Fiber;
  /** Its frames are on the worker's stack, under those of the thread that runs. */
  isCovered = false;
  /** It goes on only when this holds. */
  awaits?: () => boolean;
  /** It has asked the kernel, and the reply is still to come. */
  isParked = false;
  reply?: Reply;
  suspensions = 0;
  /** How deep PM and the program have called each other on it. */
  depth = 0;
  /** The buffers in shared memory that its calls of the system are filling. */
  readonly lent: Span[] = [];
  /** A thread that is ending runs no more of the program, and only leaves its frames. */
  state: 'alive' | 'ending' | 'ended' = 'alive';

  constructor(
    /** What PM keeps for it. */
    readonly pm: Thread,
    public registers: CpuState,
    readonly tib: number,
  ) {}

  get isReady(): boolean {
    return this.state === 'ending' || (!this.suspensions && (this.awaits?.() ?? true));
  }
}
