// The resource compiler. It reads files only through the `read` that it is given.

import { DEFAULT_CODEPAGE } from '../../base/codepage';
import type { Resource } from '../res/resource';
import { Parser } from './parser';
import { isCFile, Preprocessor, type SourceOptions } from './preprocessor';
import { type SourceFile, UndefinedNameError } from './source';
import { Compilation } from './statements';
import { type Symbols, symbolsOf } from './symbols';

export { LIMITS } from './limits';
export type { SourceOptions } from './preprocessor';
export { MissingFileError, type ReadFile, type SourceFile } from './source';
export type { Symbols } from './symbols';

export interface ScriptSymbols {
  /** The program's own `#define`s that come to a number or a string. */
  symbols: Symbols;
  /** The paths of all files that were read, the first one included. */
  files: string[];
}

export interface CompiledScript extends ScriptSymbols {
  resources: Resource[];
  /** Guesses that the compiler had to make, each with its file and line. */
  warnings: string[];
}

function preprocess(file: SourceFile, options: SourceOptions): Preprocessor {
  const preprocessor = new Preprocessor(options);
  preprocessor.run(file, isCFile(file.path));
  return preprocessor;
}

function summarize({ macros, files }: Preprocessor, codepage = DEFAULT_CODEPAGE): ScriptSymbols {
  return { symbols: symbolsOf(macros, files, codepage), files: [...files] };
}

/** Compiles a script. A mistake in it is a FormatError that begins with its file and line. */
export function compileScript(file: SourceFile, options: SourceOptions): CompiledScript {
  const preprocessor = preprocess(file, options);
  const start = { origin: { path: file.path }, line: 1 };
  const parser = new Parser(preprocessor.tokens, start, 'the end of the file');
  try {
    const resources = new Compilation(parser, preprocessor, { preferred: options.codepage }).run();
    return {
      resources,
      warnings: [...parser.warnings],
      ...summarize(preprocessor, options.codepage),
    };
  } catch (error) {
    const { missingHeader } = preprocessor;
    if (!(error instanceof UndefinedNameError) || !missingHeader) throw error;
    missingHeader.message += `, and so: ${error.message}`;
    throw missingHeader;
  }
}

/** The symbols of a header or a script. No statement is compiled. */
export function scriptSymbols(file: SourceFile, options: SourceOptions): ScriptSymbols {
  return summarize(preprocess(file, options), options.codepage);
}
