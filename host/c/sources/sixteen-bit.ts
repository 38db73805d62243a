// Tells a source for OS/2 1.x from one for 32-bit OS/2.

import { shownPath } from '../problems';
import type { SourceTree } from '../source-tree';
import { codeOf, lineOf } from './text';

const SIGNS = [
  /\b(?:Dos(?:Alloc|Free|Realloc|Give|Get|AllocShr|GetShr|GetInfo)Seg|DosAllocHuge)\b(?=\s*\()/,
  /\bDos(?:Sem(?:Clear|Set|Wait|Request|SetWait)|Q(?:CurDir|CurDisk|FileInfo|FSInfo)|ChgFilePtr)\b(?=\s*\()/,
  /\bWin(?:AllocMem|CreateHeap|LockWindow|QueryProfile(?:Int|String|Data))\b(?=\s*\()/,
  /\bWinQueryWindow\s*\([^(),;]*,[^(),;]*,[^(),;]*\)/,
];

/** Many 32-bit sources kept this habit, so it counts only where nothing speaks against it. */
const SHORT_MESSAGE = /(?<=\(\s*HWND(?:\s+\w+)?\s*,\s*)USHORT(?:\s+\w+)?(?=\s*,\s*MPARAM)/;
const OF_32_BITS = /\b(DosAllocMem|Dos\w+(Event|Mutex)Sem|_System|_Optlink|ULONG\s+msg)\b/;

/** For a build that has failed: says that the program is a 16-bit one, if a source shows it. */
export function explainSixteenBits(sources: string[], tree: SourceTree): string | undefined {
  const codes = sources.map((path) => ({ path, code: codeOf(tree.readText(path)) }));
  const isLater = codes.some(({ code }) => OF_32_BITS.test(code));
  for (const sign of isLater ? SIGNS : [...SIGNS, SHORT_MESSAGE]) {
    for (const { path, code } of codes) {
      const found = sign.exec(code);
      if (!found) continue;
      const place = `${shownPath(path)}:${lineOf(code, found.index)}`;
      return (
        `This looks like a 16-bit source, for OS/2 1.x: ${place} has \`${found[0].replace(/\s+/g, ' ')}\`. ` +
        'pmdesk builds only 32-bit sources, for OS/2 2.0 and later.'
      );
    }
  }
  return undefined;
}
