// Runs clang, lld and ar, which are all one executable of Zig's.

import { execFile } from 'node:child_process';
import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';

export interface Compiler {
  zig: string;
  /** The folder with clang's own headers, and the sources of the C and C++ libraries. */
  lib: string;
}

export interface ToolResult {
  isOk: boolean;
  /** Standard output and then standard error, with a character for each byte. */
  output: string;
}

/** The code that pmdesk's CPU runs, for a program and its libraries alike. */
export const TARGET = [
  '--target=i686-unknown-linux-musl',
  '-march=i686',
  '-mno-sse',
  '-mno-mmx',
  '-mstack-alignment=4',
  '-fno-pic',
  '-fno-pie',
  '-fno-stack-protector',
  '-fno-omit-frame-pointer',
  '-ffunction-sections',
  '-fdata-sections',
  '-nostdinc',
];

/** Once aborted, it ends this thread's tools and downloads, and no more can start. */
export const stopping = new AbortController();
setMaxListeners(0, stopping.signal);

const MAX_OUTPUT = 64 << 20;
/** These would add the host's folders and options to clang's. */
const CLANG_VARIABLES = /^(C|CPLUS|OBJC)_INCLUDE_PATH$|^(CPATH|CCC_OVERRIDE_OPTIONS)$/;

/** `args` begins with the tool: `clang`, `ld.lld` or `ar`. No shell is involved. */
export function runTool({ zig }: Compiler, args: string[], cwd: string): Promise<ToolResult> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !CLANG_VARIABLES.test(name)),
  );
  return new Promise((resolve, reject) => {
    const options = {
      cwd,
      env,
      encoding: 'latin1',
      maxBuffer: MAX_OUTPUT,
      windowsHide: true,
      signal: stopping.signal,
    } as const;
    execFile(zig, args, options, (error, stdout, stderr) => {
      if (typeof error?.code === 'string') reject(error);
      else resolve({ isOk: !error, output: stdout + stderr });
    });
  });
}

/** Does `work` for each item, as many at a time as there are processors. The results keep their order. */
export async function inParallel<T, R>(items: T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  let next = 0;
  const takeTurns = async () => {
    for (let index; (index = next++) < items.length;) results[index] = await work(items[index]);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, takeTurns));
  return results;
}
