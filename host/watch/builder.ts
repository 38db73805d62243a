// Builds a watched program, and tells when what it was built from has changed.

import type { Loaded } from '../builds';

export interface WatchedBuilder {
  /** Whether it succeeds or not, it notes what it has read. */
  build(): Promise<Loaded>;
  /** The state of the files that the last build has read: as they are now, and as they were then. */
  look(): { now: string; built: string };
  /** It is worth building again though nothing is known to have changed. */
  readonly isDue: boolean;
  /** The last build has shown that what set it off was no change of the program. */
  readonly wasNeedless?: boolean;
  stop(): void;
}
