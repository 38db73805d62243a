// A program's worker thread.

import { Console } from 'node:console';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { FormatError } from '../../runtime/common/base/format-error';
import { nameOfHostPath } from '../../runtime/common/base/paths';
import { printable } from '../../runtime/common/base/printable';
import type { Outcome } from '../../runtime/kernel/kernel';
import { call, flush } from '../../runtime/program/core/link';
import { type Packed, unpack } from '../../runtime/program/core/marshal';
import { program } from '../../runtime/program/core/program';
import { ENTRY_POINTS, startProgram } from '../../runtime/program/start';
import { nodeFiles } from '../files/node-files';
import { awaitProgram, exchange } from './exchange';
import { explainCrash, scriptName } from './stack';

const { code, args, entry, ...setup } = awaitProgram();

function end(outcome: Outcome): never {
  program.link = exchange;
  flush();
  for (;;) exchange({ outcome });
}

const exit = (result: unknown) => end({ exitCode: Number(result) | 0 });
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

/** The host counts a program's time from its first call, which one that spins would never make. */
const begin = () => call('flush');

let exported: Record<string, unknown> = {};

async function runOriginal(): Promise<void> {
  const [{ runExecutable }, { ExeCrash }] = await Promise.all([
    import('../../runtime/program/exe/run'),
    import('../../runtime/program/exe/exceptions'),
  ]);
  begin();
  try {
    runExecutable(args);
  } catch (error) {
    if (error instanceof FormatError || error instanceof ExeCrash)
      end({ error: printable(error.message) });
    throw error;
  }
}

async function run(): Promise<unknown> {
  if (!setup.isTrusted) return runOriginal();
  begin();
  exported = evaluate(code, setup.path);
  const { main } = exported;
  if (entry)
    return void (await (exported[entry.name] as (argument: unknown) => unknown)(
      unpack(entry.argument as Packed<unknown>),
    ));
  if (typeof main === 'function') return main([nameOfHostPath(setup.path), ...args]);
  return end({ error: `${setup.path} does not export a function named main.` });
}

Error.stackTraceLimit = 100;
startProgram({
  ...setup,
  link: exchange,
  files: nodeFiles,
  exit,
  evaluate,
  exports: () => exported,
});
redirectOutput();
process.exit = (result) => exit(result ?? process.exitCode);
process.on('uncaughtException', crash);
run().then(exit, crash);
