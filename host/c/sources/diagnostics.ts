// Reads what clang reports.

import { basename } from 'node:path';
import type { Problem } from '../problems';
import type { Copy } from './copies';

export const DIAGNOSTIC_FLAGS = [
  '-fno-caret-diagnostics',
  '-fno-color-diagnostics',
  '-fno-diagnostics-fixit-info',
  '-fno-diagnostics-show-option',
  '-fdiagnostics-print-source-range-info',
  '-Xclang',
  '-fno-diagnostics-use-presumed-location',
  '-fno-spell-checking',
  '-ferror-limit=200',
];

const LINE =
  /^(?:(.+?):(\d+):(\d+):((?:\{[\d:-]+\})*):? |[\w ]+: )?(?:fatal )?(error|warning|note): (.*)$/gm;
/** A copy begins with a `#line`. */
const HEAD_LINES = 1;
const MAX_NOTES = 3;

export interface Diagnostic {
  kind: string;
  text: string;
  /** Unless it is in one of the system's headers, or nowhere. */
  file?: Copy;
  name?: string;
  line: number;
  column: number;
  /** Offsets in the file's text: of the place itself, and of the parts that it concerns. */
  at: number;
  ranges: [start: number, end: number][];
  notes: Diagnostic[];
}

function offsetOf(text: string, line: number, column: number): number {
  let start = 0;
  for (let left = line - 1; left > 0; left--) start = text.indexOf('\n', start) + 1;
  return start + column - 1;
}

/** `output` has a character for each byte. */
export function readDiagnostics(output: string, files: Copy[]): Diagnostic[] {
  const found: Diagnostic[] = [];
  const decoded = Buffer.from(output, 'latin1').toString();
  for (const [, name, line = 0, column = 0, ranges = '', kind, text] of decoded.matchAll(LINE)) {
    const file = files[Number(/^(?:\.[\\/])?(\d+)\.copy$/.exec(name)?.[1])];
    const offset = (row: string | number, place: string | number) =>
      offsetOf(file?.text ?? '', Number(row) - HEAD_LINES, Number(place));
    const diagnostic: Diagnostic = {
      kind,
      text,
      file,
      name,
      line: Number(line) - HEAD_LINES,
      column: Number(column),
      at: offset(line, column),
      ranges: [...ranges.matchAll(/(\d+):(\d+)-(\d+):(\d+)/g)].map(([, a, b, c, d]) => [
        offset(a, b),
        offset(c, d),
      ]),
      notes: [],
    };
    if (kind === 'note') found.at(-1)?.notes.push(diagnostic);
    else found.push(diagnostic);
  }
  return found;
}

export function toProblem({ file, name, line, column, text, notes }: Diagnostic): Problem {
  const inHeader = name && !file && /\.h$|[\\/]/.test(name) ? ` (in <${basename(name)}>)` : '';
  const place = file && {
    path: file.path,
    line,
    column,
    quoted: file.original.split('\n')[line - 1],
  };
  return { ...place, text: text + inHeader, notes: notes.slice(0, MAX_NOTES).map(toProblem) };
}
