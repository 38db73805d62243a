// The builds from C sources that a desktop has under way.

import { basename, extname } from 'node:path';
import { asHostPath, type HostPath } from '../runtime/common/base/paths';
import type { Clock, Compiled } from '../runtime/kernel/host';
import { buildSources, requestFor } from './c/builder';
import type { BuildListener, BuiltProgram } from './c/builder/protocol';
import type { Stamps } from './c/stamps';
import type { ProgramFile } from './programs/locate';

/** A program that is ready to start. */
export interface Loaded extends Compiled {
  /** For one that was built from C: the executable that it stands for, and the real file. */
  built?: { name: string; path: HostPath; image: HostPath };
}

export function loadedOf({ path, files, warnings }: BuiltProgram): Loaded {
  const name = basename(path, extname(path));
  const built = { name, path: asHostPath(path), image: asHostPath(files[0]) };
  return { code: '', resources: [], warnings, built };
}

export class Builds {
  private readonly underWay = new Map<AbortController, Promise<unknown>>();
  private timeTaken = 0;
  private busySince = 0;

  constructor(private readonly clock: Clock) {}

  /** The desktop's time in ms, less all that builds have taken. Limits on waiting go by this. */
  now(): number {
    return (this.underWay.size ? this.busySince : this.clock.now()) - this.timeTaken;
  }

  /** Rejects with a BuildError, or once `stopper` is aborted. */
  async build(
    file: ProgramFile,
    listener: BuildListener,
    stopper = new AbortController(),
  ): Promise<{ loaded: Loaded; stamps: Stamps }> {
    const building = buildSources(file.name, requestFor(file.path), listener, stopper.signal);
    if (!this.underWay.size) this.busySince = this.clock.now();
    this.underWay.set(stopper, building);
    const { program, stamps } = await building.finally(() => {
      this.underWay.delete(stopper);
      if (!this.underWay.size) this.timeTaken += this.clock.now() - this.busySince;
    });
    return { loaded: loadedOf(program), stamps };
  }

  async stopAll(): Promise<void> {
    for (const stopper of this.underWay.keys()) stopper.abort();
    await Promise.allSettled(this.underWay.values());
  }
}
