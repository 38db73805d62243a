// Resource scripts and .res files on the host's file system.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, parse } from 'node:path';
import { FormatError } from '../runtime/common/base/format-error';
import {
  type CompiledScript,
  compileScript,
  LIMITS,
  scriptSymbols,
  type SourceFile,
  type SourceOptions,
  type Symbols,
} from '../runtime/common/formats/rc';
import { readRes, type Resource } from '../runtime/common/formats/res';

export interface ResourceFileOptions {
  /** Searched after the folders of the file that names another, and of the main script. */
  includeDirs?: string[];
  /** Each is `NAME` or `NAME=VALUE`. */
  defines?: string[];
  /** The code page of sources that are not Unicode. */
  codepage?: number;
  /** Is told of each file that a script includes or names, just before that is read. */
  onRead?(path: string): void;
}

/** Of a full path that is not there, as many of its last parts are looked for. */
const MAX_KEPT_PARTS = 4;

/** The result of a look at the file system, or nothing where there is nothing to see. */
function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

function findEntry(folder: string, name: string): string | undefined {
  if (attempt(() => statSync(join(folder, name)))) return join(folder, name);
  const entries = attempt(() => readdirSync(folder)) ?? [];
  const match = entries.sort().find((entry) => entry.toLowerCase() === name.toLowerCase());
  return match && join(folder, match);
}

/** Follows `parts` from `folder` to a file, ignoring letter case as OS/2 does. */
function findFile(folder: string, parts: string[]): string | undefined {
  const path = parts.reduce<string | undefined>((at, part) => at && findEntry(at, part), folder);
  return path && attempt(() => statSync(path).isFile()) ? path : undefined;
}

function resolveName(name: string, folders: string[]): string | undefined {
  const slashed = name.replaceAll('\\', '/');
  const parts = slashed
    .replace(/^[a-z]:/i, '')
    .split('/')
    .filter(Boolean);
  const search = (path: string[]) => folders.map((folder) => findFile(folder, path)).find(Boolean);
  if (!/^([a-z]:|\/)/i.test(slashed)) return search(parts) ?? search(parts.slice(-1));
  // A full path is often one on the author's machine; the file then came along with the script.
  const asWritten = isAbsolute(slashed) ? findFile(parse(slashed).root, parts) : undefined;
  if (asWritten) return asWritten;
  const withParents = [...folders, ...folders.map(dirname)];
  for (let count = Math.min(parts.length, MAX_KEPT_PARTS); count > 1; count--) {
    const path = withParents.map((folder) => findFile(folder, parts.slice(-count))).find(Boolean);
    if (path) return path;
  }
  return search(parts.slice(-1));
}

function readSource(path: string): SourceFile {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > LIMITS.outputBytes) {
      throw new Error(`it is larger than the limit of ${LIMITS.outputBytes} bytes`);
    }
    return { path, bytes: readFileSync(path) };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new FormatError(`cannot read ${path}: ${code === 'ENOENT' ? 'no such file' : message}`);
  }
}

function sourceOptions(script: string, options: ResourceFileOptions): SourceOptions {
  return {
    codepage: options.codepage,
    defines: options.defines,
    read(name, from) {
      const path = resolveName(name, [
        dirname(from),
        dirname(script),
        ...(options.includeDirs ?? []),
      ]);
      if (path !== undefined) options.onRead?.(path);
      return path === undefined ? undefined : readSource(path);
    },
  };
}

export function compileResourceFile(
  path: string,
  options: ResourceFileOptions = {},
): CompiledScript {
  return compileScript(readSource(path), sourceOptions(path, options));
}

/** The `#define`s of a `.h` or `.rc` file, and of the files that it includes. */
export function readSymbols(path: string, options: ResourceFileOptions = {}): Symbols {
  return scriptSymbols(readSource(path), sourceOptions(path, options)).symbols;
}

/** The `.rc` file, or else the `.res` file, with the program's base name and beside it. */
export function findResourceFile(programPath: string): string | undefined {
  const base = basename(programPath, extname(programPath));
  const beside = (extension: string) => findFile(dirname(programPath), [base + extension]);
  return beside('.rc') ?? beside('.res');
}

/** The resources of a `.res` file, or of a script. */
export function loadResourceFile(path: string, options: ResourceFileOptions = {}): Resource[] {
  if (extname(path).toLowerCase() !== '.res') return compileResourceFile(path, options).resources;
  const { bytes } = readSource(path);
  try {
    return readRes(bytes);
  } catch (error) {
    throw error instanceof FormatError ? new FormatError(`${path}: ${error.message}`) : error;
  }
}

/** The text of a `.d.ts` file that declares the symbols with their values. */
export function symbolDeclarations(symbols: Symbols): string {
  // A C name may be a reserved word here, but no reserved word has a capital or an underscore.
  const declare = ([name, value]: [string, number | string]) =>
    /[A-Z_]/.test(name)
      ? `export declare const ${name} = ${JSON.stringify(value)};`
      : `declare const $${name} = ${JSON.stringify(value)};\nexport { $${name} as ${name} };`;
  const lines = Object.entries(symbols).map(declare);
  return ['// Written by `pmdesk rc --types`.', ...lines, 'export {};', ''].join('\n');
}
