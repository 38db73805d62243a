// A text file's bytes as text with line feeds, and back. What was not changed is saved as it was.

import { isAscii } from 'node:buffer';
import { decodeText, encodeText } from 'pmdesk/desktop';
import { FileError } from '../file-kit/files';

/** IBM's numbers for them as code pages. */
export const UTF8 = 1208;
const [UTF16_LE, UTF16_BE, OS2, WINDOWS] = [1200, 1201, 850, 1252];

const BYTE_ORDER_MARK = '\ufeff';
const LINE_END = /\r\n|\r|\n/g;
/** The Ctrl+Z with which OS/2's editors close a file, and what pads it. */
// eslint-disable-next-line no-control-regex
const CLOSING = /(?<![\x1a\0])\x1a[\x1a\0]*$/;

export interface Format {
  codepage: number;
  /** What stands before and after the text. */
  opening: string;
  closing: string;
  lineEnd: string;
  /** Where line ends are mixed: the ends that lines of each text had, in order. */
  endsByLine?: Map<string, string[]>;
}

export const NEW_FORMAT: Format = { codepage: UTF8, opening: '', closing: '', lineEnd: '\r\n' };

/** For a text that has been plain ASCII so far. Other editors know UTF-16 by its mark. */
export function withCodepage(format: Format, codepage: number): Format {
  const isWide = codepage === UTF16_LE || codepage === UTF16_BE;
  return { ...format, codepage, opening: isWide ? BYTE_ORDER_MARK : '' };
}

function decode(bytes: Uint8Array, codepage: number): string {
  if (codepage !== UTF16_BE) return decodeText(bytes, codepage);
  return decodeText(Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16(), UTF16_LE);
}

function encode(text: string, codepage: number): Buffer {
  if (codepage !== UTF16_BE) return Buffer.from(encodeText(text, codepage));
  return Buffer.from(encodeText(text, UTF16_LE)).swap16();
}

/** How much like words the start of the bytes is in that code page. */
function likelihood(bytes: Buffer, codepage: number): number {
  const text = decode(bytes.subarray(0, 1 << 16), codepage);
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return count(/\p{L}/gu) + 2 * count(/[─═](?=[─═])/g) - 2 * count(/\p{Ll}\p{Lu}/gu);
}

/** The likeliest first. UTF-16 shows by its mark, or by the zeros beside its Latin letters. */
function candidatesFor(bytes: Buffer): number[] {
  const start = bytes.toString('latin1', 0, 1024);
  if (start.startsWith('\xff\xfe')) return [UTF16_LE];
  if (start.startsWith('\xfe\xff')) return [UTF16_BE];
  const zeros = [0, 1].map(
    (side) => [...start].filter((unit, at) => unit === '\0' && at % 2 === side).length,
  );
  if (Math.abs(zeros[0] - zeros[1]) > start.length / 8)
    return [zeros[1] > zeros[0] ? UTF16_LE : UTF16_BE];
  if (bytes.at(-1) === 0x1a && isAscii(bytes)) return [OS2];
  return likelihood(bytes, WINDOWS) > likelihood(bytes, OS2) ? [UTF8, WINDOWS, OS2] : [UTF8, OS2];
}

function lineEndsOf(lines: string[], ends: string[]): Pick<Format, 'lineEnd' | 'endsByLine'> {
  const countOf = (kind: string) => ends.filter((end) => end === kind).length;
  const kinds = [...new Set(ends)].sort((a, b) => countOf(b) - countOf(a));
  const lineEnd = kinds.at(0) ?? NEW_FORMAT.lineEnd;
  if (kinds.length < 2) return { lineEnd };
  const endsByLine = new Map<string, string[]>(lines.map((line) => [line, []]));
  ends.forEach((end, index) => endsByLine.get(lines[index])?.push(end));
  return { lineEnd, endsByLine };
}

/** Only an encoding that would give the same bytes back is taken. Without `wanted`, it is found out. */
export function parseText(bytes: Buffer, wanted?: number): { text: string; format: Format } {
  const candidates = wanted ? [wanted] : candidatesFor(bytes);
  const codepage = candidates.find((each) => encode(decode(bytes, each), each).equals(bytes));
  if (!codepage) throw new FileError(wanted ? 'It is not in that encoding.' : 'It is not text.');
  const whole = decode(bytes, codepage);
  const opening = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const closing = CLOSING.exec(whole)?.[0] ?? '';
  const body = whole.slice(opening.length, whole.length - closing.length);
  if (body.includes('\0')) throw new FileError('It is not text.');
  const lines = body.split(LINE_END);
  const format = { codepage, opening, closing, ...lineEndsOf(lines, body.match(LINE_END) ?? []) };
  return { text: lines.join('\n'), format };
}

/** Undefined if the format's code page lacks one of the characters. */
export function formatText(text: string, format: Format): Buffer | undefined {
  const { codepage, opening, closing, lineEnd, endsByLine } = format;
  const seen = new Map<string, number>();
  const endOf = (line: string) => {
    const ends = endsByLine?.get(line);
    if (!ends) return lineEnd;
    const nth = seen.get(line) ?? 0;
    seen.set(line, nth + 1);
    return ends[nth] ?? lineEnd;
  };
  const body = text
    .split('\n')
    .map((line, at, { length }) => (at < length - 1 ? line + endOf(line) : line));
  const whole = opening + body.join('') + closing;
  const bytes = encode(whole, codepage);
  return codepage === UTF8 || decode(bytes, codepage) === whole ? bytes : undefined;
}
