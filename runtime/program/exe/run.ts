import { FormatError } from '../../common/base/format-error';
import { program, thread } from '../core/program';
import { useStorage } from '../core/storage';
import { findModule, useModuleLoader } from '../modules/modules';
import { Machine } from './machine';
import { Fault } from './memory/memory';
import { importParameters } from './messages';

/** Runs the program's file, which is a 32-bit OS/2 executable. It ends through `program.exit` or `crash`. */
export function runExecutable(args: string[], crash: (thrown: unknown) => never): void {
  const machine = new Machine(program.link, crash);
  const { loader, process, scheduler, marshal } = machine;
  useStorage(marshal);
  useModuleLoader((name) => loader.open(name));
  const main = loader.load(program.image ?? program.path);
  const { file, handle } = main;
  if (file.isLibrary) throw new FormatError(`${main.name}: it is a library, not a program`);
  program.resources = findModule(handle)?.resources ?? [];
  process.describe(handle, args);
  const stackTop = loader.addressIn(main, {
    ...file.stack,
    offset: file.stack.offset || (file.objects[file.stack.object - 1]?.size ?? 0),
  });
  scheduler.switchTo(process.addThread(thread, main.bases[file.stack.object - 1], stackTop));
  program.link = (request) => scheduler.link(request);
  program.bridge = {
    holdsOtherThreads: () => scheduler.exclusive !== undefined,
    parametersOf: (msg, mp1, mp2) => importParameters(machine, 0, msg, [mp1, mp2]),
  };
  try {
    loader.initialiseLibraries();
    machine.enter(
      loader.addressIn(main, file.start),
      [handle, 0, process.environment, process.commandLine],
      (result) => process.exit(result),
    );
  } catch (error) {
    if (error instanceof Fault) machine.exceptions.crash(error.message);
    throw error;
  }
  scheduler.runUntil(() => false);
}
