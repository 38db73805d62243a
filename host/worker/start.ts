// What the workers of ports and of executables both do: wait for a program, start it and end it.

import type { Outcome } from '../../runtime/kernel/kernel';
import { call, flush } from '../../runtime/program/core/link';
import { program, type ProgramSetup } from '../../runtime/program/core/program';
import { startProgram } from '../../runtime/program/start';
import { nodeFiles } from '../files/node-files';
import { awaitProgram, exchange } from './exchange';

export const { code, args, entry, ...setup } = awaitProgram();

export function end(outcome: Outcome): never {
  program.link = exchange;
  flush();
  for (;;) exchange({ outcome });
}

export const exit = (result: unknown): never => end({ exitCode: Number(result) | 0 });

export function start(scripts: Pick<ProgramSetup, 'evaluate' | 'exports'>): void {
  Error.stackTraceLimit = 100;
  startProgram({ ...setup, ...scripts, link: exchange, files: nodeFiles, exit });
  // The host counts a program's time from its first call, which one that spins would never make.
  call('flush');
}
