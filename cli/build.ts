import { buildSources } from '../host/c/builder';
import { progressPrinter, terminalColumns } from '../host/c/builder/progress-printer';
import type { BuildListener, BuildRequest, BuiltProgram } from '../host/c/builder/protocol';
import { onStopSignal } from '../host/signals';

export const terminalPrinter = (): BuildListener =>
  progressPrinter((text) => process.stderr.write(text), terminalColumns());

/** Builds with its progress on standard error. Ctrl+C stops it, and the compilers with it. */
export async function buildAtTerminal(name: string, request: BuildRequest): Promise<BuiltProgram> {
  const stopper = new AbortController();
  const release = onStopSignal(() => stopper.abort());
  const { program } = await buildSources(name, request, terminalPrinter(), stopper.signal).finally(
    release,
  );
  return program;
}
