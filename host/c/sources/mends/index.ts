// What OS/2's compilers took and clang refuses. Each mend answers one of clang's errors with a
// change to the copies that keeps the meaning.

import type { Copies } from '../copies';
import type { Diagnostic } from '../diagnostics';
import { Changes } from './changes';
import { CONVERSIONS } from './conversions';
import { DECLARATIONS } from './declarations';
import { NAMES } from './names';
import { RESULTS } from './results';

const MENDS = [...NAMES, ...DECLARATIONS, ...CONVERSIONS, ...RESULTS];

/** Returns whether it has changed anything. */
export function mend(errors: Diagnostic[], copies: Copies): boolean {
  const changes = new Changes(copies);
  for (const error of errors) {
    for (const [pattern, answer] of MENDS) {
      const match = pattern.exec(error.text);
      if (match) answer(error, changes, match);
    }
  }
  return changes.make();
}
