// Which C function and line each address belongs to. It is the debug section of the files that
// pmdesk builds.

import { Reader, Writer } from '../../base/bytes';
import { LxField, type LxFile } from './header';

/** The format's name and its version. */
const SIGNATURE = 'PMS1';

export interface FunctionRange {
  address: number;
  size: number;
  name: string;
}

/** It holds up to the next row's address. Line 0 is code without a source. */
export interface LineRow {
  address: number;
  file: string;
  line: number;
}

/** The addresses are those that the file was linked for. The rows are sorted by them. */
export interface SourceMap {
  functions: FunctionRange[];
  rows: LineRow[];
}

export function writeSourceMap({ functions, rows }: SourceMap): Uint8Array {
  const files = new Map([...new Set(rows.map(({ file }) => file))].map((file, i) => [file, i]));
  const writer = new Writer().bytes(Buffer.from(SIGNATURE));
  writer.long(files.size);
  for (const file of files.keys()) writer.terminated(Buffer.from(file));
  writer.long(functions.length);
  for (const { address, size, name } of functions)
    writer.long(address).long(size).terminated(Buffer.from(name));
  writer.long(rows.length);
  for (const { address, file, line } of rows)
    writer
      .long(address)
      .words(files.get(file) ?? 0)
      .long(line);
  return writer.finish();
}

/** Other compilers' debug sections give nothing. */
export function readSourceMap(file: LxFile): SourceMap | undefined {
  const start = file.field(LxField.debug);
  const bytes = file.reader.data.subarray(start, start + file.field(LxField.debugSize));
  if (Buffer.from(bytes.subarray(0, SIGNATURE.length)).toString() !== SIGNATURE) return undefined;
  const reader = new Reader(bytes, 'debug section', SIGNATURE.length);
  const text = () => Buffer.from(reader.terminated()).toString();
  const list = <T>(read: () => T): T[] => {
    const items: T[] = [];
    for (let left = reader.long(); left > 0; left--) items.push(read());
    return items;
  };
  const files = list(text);
  return {
    functions: list(() => ({ address: reader.long(), size: reader.long(), name: text() })),
    rows: list(() => ({ address: reader.long(), file: files[reader.word()], line: reader.long() })),
  };
}

export const functionAt = ({ functions }: SourceMap, at: number): string | undefined =>
  functions.find(({ address, size }) => at >= address && at < address + size)?.name;

export function lineAt({ rows }: SourceMap, at: number): LineRow | undefined {
  const row = rows.findLast(({ address }) => address <= at);
  return row?.line ? row : undefined;
}
