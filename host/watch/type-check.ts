// The thread of a TypeChecker. It answers each message with the program's type errors.

import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import ts from 'typescript';
import { decodeTextFile } from '../../runtime/common/base/text';
import { DIST } from '../paths';
import { holdsIds } from '../programs/id-types';
import { readSymbols, symbolDeclarations } from '../resource-files';

const MAX_SHOWN = 20;

/** A program that has no tsconfig.json need not annotate its parameters. */
const DEFAULTS: ts.CompilerOptions = {
  strict: true,
  noImplicitAny: false,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts'],
  types: [],
};

/** These follow from how pmdesk builds a program, whatever its tsconfig.json says. */
const FIXED: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
};

const program = workerData as string;

/** A header or a resource script has declarations here, whether or not they are written. */
function idFileOf(declarations: string): string | undefined {
  const [, path] = /^(.*)\.d\.ts$/.exec(declarations) ?? [];
  return path && holdsIds(path) ? path : undefined;
}

function readFile(path: string): string | undefined {
  const script = idFileOf(path);
  try {
    if (script) return symbolDeclarations(readSymbols(script));
    return decodeTextFile(readFileSync(path)).text;
  } catch {
    return undefined;
  }
}

const fileExists = (path: string) => ts.sys.fileExists(idFileOf(path) ?? path);

function settings(): { options: ts.CompilerOptions; declarations: string[] } {
  const path = join(dirname(program), 'tsconfig.json');
  const config: unknown = existsSync(path) ? ts.readConfigFile(path, readFile).config : undefined;
  const own = config
    ? ts.parseJsonConfigFileContent(config, ts.sys, dirname(path), undefined, path)
    : undefined;
  const { options = DEFAULTS, fileNames = [] } = own ?? {};
  const paths = { ...options.paths, 'pmdesk/*': [join(DIST, 'types', '*.d.ts')] };
  // Those that `pmdesk types` wrote may be an older release's.
  const declarations = fileNames.filter(
    (name) => /\.d\.ts$/.test(name) && !name.includes('/.pmdesk/'),
  );
  return { options: { ...options, ...FIXED, paths }, declarations };
}

/** Parsed files are kept, as the API's declarations are large. */
const parsed = new Map<string, ts.SourceFile>();

function getSourceFile(path: string, version: ts.ScriptTarget | ts.CreateSourceFileOptions) {
  const text = readFile(path);
  if (text === undefined) return undefined;
  if (parsed.get(path)?.text !== text) parsed.set(path, ts.createSourceFile(path, text, version));
  return parsed.get(path);
}

/** Node is there when the program runs, though its types need not be installed. */
function isAboutNode(message: string): boolean {
  const [, name = ''] = /^Cannot find (?:name|namespace|module) '(.*?)'/.exec(message) ?? [];
  const isOfModule = ['require', 'module', 'exports', '__dirname', '__filename', 'NodeJS'].includes(
    name,
  );
  return isOfModule || name in globalThis || isBuiltin(name) || message.includes("'ImportMeta'");
}

function describe({ file, start = 0, messageText }: ts.Diagnostic): string[] {
  const message = ts.flattenDiagnosticMessageText(messageText, '\n');
  if (!file || isAboutNode(message)) return [];
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  return [`${resolve(file.fileName)}:${line + 1}:${character + 1}: ${message}`];
}

function check(): string[] {
  const { options, declarations } = settings();
  const host = { ...ts.createCompilerHost(options), readFile, fileExists, getSourceFile };
  const errors = ts
    .createProgram([program, ...declarations], options, host)
    .getSemanticDiagnostics()
    .flatMap(describe);
  const more = errors.length > MAX_SHOWN ? [`...and ${errors.length - MAX_SHOWN} more.`] : [];
  return [...errors.slice(0, MAX_SHOWN), ...more];
}

parentPort?.on('message', () => parentPort?.postMessage(check()));
