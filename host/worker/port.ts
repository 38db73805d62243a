// The worker thread of a port, or of one of its threads.

import { Console } from 'node:console';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { nameOfHostPath } from '../../runtime/common/base/paths';
import { call } from '../../runtime/program/core/link';
import { type Packed, unpack } from '../../runtime/program/core/marshal';
import { ENTRY_POINTS } from '../../runtime/program/start';
import { explainCrash, scriptName } from './stack';
import { args, code, end, entry, exit, setup, start } from './start';

const crash = (thrown: unknown) => end({ error: explainCrash(thrown, setup.path, code) });

/** A worker's own streams need its event loop, which a PM program never returns to. */
function redirectOutput(): void {
  for (const name of ['stdout', 'stderr'] as const) {
    process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
      call('print', name, typeof chunk === 'string' ? chunk : Uint8Array.from(chunk));
      rest.find((each): each is () => void => typeof each === 'function')?.();
      return true;
    };
  }
  globalThis.console = new Console({
    stdout: process.stdout,
    stderr: process.stderr,
    ignoreErrors: false,
  });
}

function evaluate(script: string, path: string): Record<string, unknown> {
  const module = { exports: {} };
  const nodeRequire = createRequire(path);
  const require = (name: string): unknown => ENTRY_POINTS.get(name) ?? nodeRequire(name);
  const body = compileFunction(script, ['module', 'exports', 'require'], {
    filename: scriptName(path),
  });
  body(module, module.exports, require);
  return module.exports;
}

let exported: Record<string, unknown> = {};

async function run(): Promise<unknown> {
  exported = evaluate(code, setup.path);
  const { main } = exported;
  if (entry)
    return void (await (exported[entry.name] as (argument: unknown) => unknown)(
      unpack(entry.argument as Packed<unknown>),
    ));
  if (typeof main === 'function') return main([nameOfHostPath(setup.path), ...args]);
  return end({ error: `${setup.path} does not export a function named main.` });
}

start({ evaluate, exports: () => exported });
redirectOutput();
process.exit = (result) => exit(result ?? process.exitCode);
process.on('uncaughtException', crash);
run().then(exit, crash);
