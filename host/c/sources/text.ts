// Looks at C text without parsing it.

/** Replaces `start` up to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

const COMMENT_OR_LITERAL =
  /\/\*[^]*?(?:\*\/|$)|\/\/(?:\\\n|.)*|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/g;

const blank = (text: string) => text.replace(/[^\n]/g, ' ');

/** The text with spaces in the place of its comments and of what its literals hold. */
export const codeOf = (text: string): string =>
  text.replace(COMMENT_OR_LITERAL, (found) =>
    found[0] === '/' ? blank(found) : `${found[0]}${blank(found.slice(1, -1))}${found[0]}`,
  );

export const literalsOf = (text: string): RegExpExecArray[] =>
  [...text.matchAll(COMMENT_OR_LITERAL)].filter(([found]) => found[0] !== '/');

export const lineOf = (text: string, offset: number): number =>
  text.slice(0, offset).split('\n').length;

/** Lines keep their numbers. Of edits that overlap, only the first is made. */
export function applyEdits(text: string, edits: Edit[]): string {
  const made = new Set<string>();
  let [result, done] = ['', 0];
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    const key = JSON.stringify(edit);
    if (edit.start < done || made.has(key)) continue;
    made.add(key);
    const lost = lineOf(text.slice(edit.start, edit.end), Infinity) - lineOf(edit.text, Infinity);
    result += text.slice(done, edit.start) + edit.text + '\n'.repeat(Math.max(lost, 0));
    done = edit.end;
  }
  return result + text.slice(done);
}

/** An edit for each match in `code` for which `replace` gives a text. */
export function editsFor(
  code: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string | undefined,
): Edit[] {
  return [...code.matchAll(pattern)].flatMap((match) => {
    const text = replace(match);
    return text === undefined
      ? []
      : { start: match.index, end: match.index + match[0].length, text };
  });
}

/** The offset just past the bracket that closes the one at `open`. */
export function pastClosing(code: string, open: number): number {
  for (let at = open, depth = 0; at < code.length; at++) {
    if ('([{'.includes(code[at])) depth++;
    if (')]}'.includes(code[at]) && --depth === 0) return at + 1;
  }
  return code.length;
}

/** The offset of the `{` whose block holds `at`, or -1. */
export function enclosingBlock(code: string, at: number): number {
  for (let open = at - 1, depth = 0; open >= 0; open--) {
    if (code[open] === '}') depth++;
    if (code[open] === '{' && depth-- === 0) return open;
  }
  return -1;
}

/** Where each argument begins and ends, of the call whose `(` is at `open`. */
export function argumentsAt(code: string, open: number): [start: number, end: number][] {
  const found: [number, number][] = [];
  const close = pastClosing(code, open) - 1;
  for (let start = open + 1, at = start; at <= close;) {
    if (at === close || code[at] === ',') {
      found.push([start, at]);
      start = at + 1;
    }
    at = '([{'.includes(code[at]) ? pastClosing(code, at) : at + 1;
  }
  return found;
}
