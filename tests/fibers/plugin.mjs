// Gives the runtime its twins, and has it try to pause wherever a thread of an executable might.

import { join, resolve } from 'node:path';
import { readRuntime, withTwins } from '../../build/twins/index.mjs';

/** In each of these files, the start of a statement that may wait or run the program's code. */
const PLACES = {
  'win/sending/send.ts': ['if (takesOwnTurns(window.thread))', 'pauseHere();'],
  'win/sending/hooks.ts': ['const chain = nesting();', 'pauseHere();'],
  'core/link.ts': ['const reply = program.link(', 'if (mayWaitLong(name)) pauseHere();'],
};

function probedRuntime() {
  const sources = readRuntime();
  for (const [name, [place, probe]] of Object.entries(PLACES)) {
    const path = resolve('runtime/program', name);
    if (!sources.get(path).includes(place)) throw new Error(`${path} no longer has: ${place}`);
    sources.set(path, sources.get(path).replace(place, probe + place));
  }
  return withTwins(sources);
}

let twinned;

export const twinsWithProbes = {
  name: 'twins',
  enforce: 'pre',
  transform: (_source, path) => (twinned ??= probedRuntime()).get(join(path)),
};
