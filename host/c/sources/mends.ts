// What OS/2's compilers took and clang refuses. Each mend answers one of clang's errors with a
// change to the copy that keeps the meaning.

import type { Copy } from './copies';
import type { Diagnostic } from './diagnostics';
import { applyEdits, type Edit } from './text';

type Mend = (error: Diagnostic) => [Copy, Edit][];

const MENDS: [RegExp, Mend][] = [];

/** Returns whether it has changed anything. */
export function mend(errors: Diagnostic[]): boolean {
  const edits = errors.flatMap((error) =>
    MENDS.flatMap(([pattern, answer]) => (pattern.test(error.text) ? answer(error) : [])),
  );
  for (const file of new Set(edits.map(([each]) => each))) {
    const own = edits.filter(([each]) => each === file).map(([, edit]) => edit);
    file.text = applyEdits(file.text, own);
  }
  return edits.length > 0;
}
