// Compiles the library's sources into archives.

import { join, parse } from 'node:path';
import { SetupError } from '../../electron-binary/setup-error';
import { type Compiler, inParallel, runTool, TARGET } from '../compiler/run';
import type { OnProgress } from '../progress';

/** The processor computes in doubles, and musl's conversions rely on every bit that a type claims. */
export const ABI_FLAGS = ['-mlong-double-64'];

export const COMMON_FLAGS = [...TARGET, ...ABI_FLAGS, '-w', '-fno-strict-aliasing'];

/** Sources that share their flags. No two in one scratch folder may have the same base name. */
export interface Group {
  sources: string[];
  flags: string[];
}

export interface Workshop {
  compiler: Compiler;
  /** Where the tools run, and leave their objects. */
  scratch: string;
  onProgress: OnProgress;
}

export const searching = (folders: string[]): string[] => folders.flatMap((each) => ['-I', each]);

export const objectOf = (source: string): string => `${parse(source).name}.o`;

export async function run({ compiler, scratch }: Workshop, args: string[]): Promise<void> {
  const { isOk, output } = await runTool(compiler, args, scratch);
  if (!isOk) throw new SetupError(`the C library could not be built.\n${output.trim()}`);
}

/** `atOnce` sources go to each clang, which must keep its command line within Windows's 32 KB. */
export async function compile(shop: Workshop, step: string, groups: Group[], atOnce: number) {
  const batches = groups.flatMap(({ sources, flags }) =>
    Array.from({ length: Math.ceil(sources.length / atOnce) }, (_, index) => ({
      sources: sources.slice(index * atOnce, (index + 1) * atOnce),
      flags,
    })),
  );
  const total = groups.flatMap(({ sources }) => sources).length;
  let done = 0;
  shop.onProgress({ step, done, total });
  await inParallel(batches, async ({ sources, flags }) => {
    await run(shop, ['clang', ...COMMON_FLAGS, ...flags, '-c', ...sources]);
    shop.onProgress({ step, done: (done += sources.length), total });
  });
}

/** The objects are named without their folder, which keeps the command line short. */
export const archive = (shop: Workshop, folder: string, name: string, objects: string[]) =>
  run(shop, ['ar', '--format=gnu', 'rcs', join(folder, name), ...objects]);
