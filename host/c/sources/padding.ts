// Programs write a little past a local array's end, which was harmless where variables lay at
// multiples of 4 bytes. clang packs arrays of characters closely.

import type { Edit } from './text';

/** A directive, a brace, or the start of a statement that declares arrays of characters. */
const PART =
  /^[ \t]*#(?:\\\n|.)*|[{}]|\b(?<=[;{}]\s*)(?:(?:unsigned\s+)?char|U?CHAR|BYTE)\s(?=[\w\s,*]*\[)/gm;
const MAX_HEAD = 200;

/** A struct's members must stay where they are, so only blocks that are surely code count. */
function opensCode(code: string, brace: number, isInCode: boolean): boolean {
  const head = code.slice(Math.max(brace - MAX_HEAD, 0), brace);
  // `STRUCT(name) {` may be a struct. A function has a type before its name.
  const isBody = isInCode ? /\)\s*$/ : /\w[\s*]+\w+\s*\([^;{}]*\)\s*$/;
  if (/\b(struct|union|class)\b[^;{}(]*(\(\([^;{}]*|\(\s*\w+\s*\)\s*)?$/.test(head)) return false;
  return isBody.test(head) || (isInCode && /([;:{}]|\belse|\bdo)\s*$/.test(head));
}

export function paddingEdits(code: string): Edit[] {
  const edits: Edit[] = [];
  const blocks: boolean[] = [];
  for (const { 0: part, index } of code.matchAll(PART)) {
    const isInCode = blocks.at(-1) ?? false;
    if (part === '{') blocks.push(opensCode(code, index, isInCode));
    else if (part === '}') blocks.pop();
    else if (isInCode && !part.includes('#'))
      edits.push({ start: index, end: index, text: '__attribute__((aligned(4))) ' });
  }
  return edits;
}
