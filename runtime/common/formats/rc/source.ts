// Files, tokens, and errors that say where they are.

import { FormatError } from '../../base/format-error';

export interface SourceFile {
  /** As errors show it, and as `ReadFile` gets it back in `from`. */
  path: string;
  bytes: Uint8Array;
}

/** Finds the file that the script at `from` calls `name`. Returns nothing when there is none. */
export type ReadFile = (name: string, from: string) => SourceFile | undefined;

export interface Origin {
  path: string;
  /** The code page that the file was read in; nothing for Unicode and plain ASCII. */
  readAs?: number;
}

export interface Place {
  origin: Origin;
  line: number;
}

export interface Token extends Place {
  kind: 'name' | 'number' | 'string' | 'character' | 'symbol' | 'end';
  /** As written, with any quotes. */
  text: string;
  /** Whether space or a line break comes before it. */
  spaced: boolean;
  /** For a token that a macro brought here, the file that it was written in. */
  writtenIn?: Origin;
}

export const describePlace = ({ origin, line }: Place): string => `${origin.path}:${line}`;

export class ScriptError extends FormatError {
  constructor(place: Place, cause: string) {
    super(`${describePlace(place)}: ${cause}`);
  }
}

export class LimitError extends ScriptError {}

export class UndefinedNameError extends ScriptError {}

export class MissingFileError extends ScriptError {
  constructor(
    place: Place,
    readonly fileName: string,
  ) {
    super(place, `cannot find ${fileName} beside the script or in an include folder`);
  }
}

/** Runs `action`, and gives `place` to a FormatError that has none. */
export function withPlace<T>(place: Place, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof ScriptError || !(error instanceof FormatError)) throw error;
    throw new ScriptError(place, error.message);
  }
}

export function spell(tokens: Token[]): string {
  return tokens.map(({ text, spaced }, index) => (spaced && index ? ` ${text}` : text)).join('');
}

/** A file name without its quotes. Backslashes in it separate folders, and escape nothing. */
export const unquote = (name: string): string => name.replace(/^["<]|[">]$/g, '');
