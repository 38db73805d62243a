// Builds a program from its C or C++ sources, unless it is built already.

import { UserError } from '../../report';
import type { Stamps } from '../stamps';
import type { BuildListener, BuildRequest, BuildResult } from './protocol';
import { findRecorded, type Success } from './records';
import { runJob } from './thread';

export class BuildError extends UserError {
  constructor(
    name: string,
    /** The errors alone. */
    readonly reason: string,
    /** All that the build looked at. */
    readonly stamps: Stamps,
  ) {
    super(`${name} could not be built.\n${reason}`);
  }
}

/** For a main file, a makefile or a folder, with nothing overridden. */
export const requestFor = (path: string): BuildRequest => ({
  inputs: [path],
  includeFolders: [],
  defines: [],
  optimizes: false,
});

/** Builds take turns: each uses all processors, and the next may want what this one makes. */
let lastInLine: Promise<unknown> = Promise.resolve();

function buildInTurn(
  request: BuildRequest,
  listener: BuildListener,
  signal?: AbortSignal,
): Promise<BuildResult> {
  const before = lastInLine;
  listener.progress({ step: 'Preparing the build' });
  const stopped = new Promise((resolve) => signal?.addEventListener('abort', resolve));
  const result = Promise.race([before, stopped]).then(
    () => findRecorded(request) ?? runJob({ kind: 'build', request }, listener, signal),
  );
  lastInLine = Promise.allSettled([before, result]).then(() => undefined);
  return result.finally(() => listener.finish());
}

/** Rejects with a BuildError, in which the program is called `name`. */
export async function buildSources(
  name: string,
  request: BuildRequest,
  listener: BuildListener,
  signal?: AbortSignal,
): Promise<Success> {
  const result = findRecorded(request) ?? (await buildInTurn(request, listener, signal));
  if ('failure' in result) throw new BuildError(name, result.failure, result.stamps);
  return result;
}
