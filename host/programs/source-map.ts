import { SourceMap, type SourceMapPayload } from 'node:module';
import { dirname, resolve } from 'node:path';

export interface SourcePlace {
  /** As `file:line:column`. */
  text: string;
  /** A token begins right there, so the place is not inside a string or a comment. */
  isExact: boolean;
}

/** Finds where a line and a column of a compiled program, both from 0, came from. */
export type SourceFinder = (line: number, column: number) => SourcePlace | undefined;

/** Undefined if the code has no inline source map. `path` is the program's main file. */
export function sourceFinder(code: string, path: string): SourceFinder | undefined {
  const [, encoded] = /sourceMappingURL=data:application\/json;base64,(\S+)\s*$/.exec(code) ?? [];
  if (!encoded) return undefined;
  const map = new SourceMap(
    JSON.parse(Buffer.from(encoded, 'base64').toString()) as SourceMapPayload,
  );
  return (line, column) => {
    const entry = map.findEntry(line, column);
    if (!('originalSource' in entry)) return undefined;
    const source = resolve(dirname(path), entry.originalSource);
    return {
      text: `${source}:${entry.originalLine + 1}:${entry.originalColumn + 1}`,
      isExact: entry.generatedLine === line && entry.generatedColumn === column,
    };
  };
}
