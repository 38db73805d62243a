// An executable's worker thread. In its bundle the runtime's functions have twins, for its threads.

import { FormatError } from '../../runtime/common/base/format-error';
import { printable } from '../../runtime/common/base/printable';
import { ExeCrash } from '../../runtime/program/exe/exceptions';
import { runExecutable } from '../../runtime/program/exe/run';
import { explainCrash } from './stack';
import { args, code, end, setup, start } from './start';

function crash(thrown: unknown): never {
  const isOwnFault = thrown instanceof FormatError || thrown instanceof ExeCrash;
  end({ error: isOwnFault ? printable(thrown.message) : explainCrash(thrown, setup.path, code) });
}

function noScripts(): never {
  throw new Error('An executable runs no scripts.');
}

start({ evaluate: noScripts, exports: noScripts });
try {
  runExecutable(args, crash);
} catch (thrown) {
  crash(thrown);
}
