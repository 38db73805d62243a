// Gives the runtime its twins, and has it try to pause wherever a thread of an executable might.

import { getsTwins, withTwins } from '../../build/twins.mjs';

/** In each of these files, the start of a statement that may wait or run the program's code. */
const PLACES = {
  'win/sending/send.ts': ['if (takesOwnTurns(window.thread))', 'pauseHere();'],
  'win/sending/hooks.ts': ['const chain = nesting();', 'pauseHere();'],
  'core/link.ts': ['const reply = program.link(', 'if (mayWaitLong(name)) pauseHere();'],
};

export const twinsWithProbes = {
  name: 'twins',
  enforce: 'pre',
  transform(source, path) {
    if (!getsTwins(path)) return undefined;
    const [, [place, probe] = []] =
      Object.entries(PLACES).find(([end]) => path.endsWith(end)) ?? [];
    if (place && !source.includes(place)) throw new Error(`${path} no longer has: ${place}`);
    return withTwins(place ? source.replace(place, probe + place) : source, path);
  },
};
