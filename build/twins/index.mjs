// Gives the runtime's functions their twins, for the threads of executables. docs/architecture.md
// says why, and runtime/program/exe/threads runs them.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { Pausing } from './pausing.mjs';
import { nodesOf } from './syntax.mjs';
import { Writer } from './writer.mjs';

const RUNTIME = fileURLToPath(new URL('../../runtime', import.meta.url));
const THREADS = join(RUNTIME, 'program', 'exe', 'threads');

/**
 * The parts of runtime/program in which no thread waits for another or runs a program's code. They
 * may hold a thread up for a moment, for the kernel. A presentation space calls back to draw in a clip.
 */
const PLAIN =
  /^program\/(gpi(?!\/spaces\/presentation-space)|exe\/(arguments|cpu|memory|threads\/(fiber|twins)))\b/;

/** @param {string} path with or without its ending */
function getsTwins(path) {
  const name = relative(RUNTIME, path).replaceAll(sep, '/');
  return name.startsWith('program/') && !PLAIN.test(name);
}

/**
 * `pause` comes from a file that has no twins, and yet is no plain call.
 * @param {ts.SourceFile} file
 * @param {string} specifier
 */
function isPlainImport({ fileName }, specifier) {
  const path = join(dirname(fileName), specifier);
  return !specifier.startsWith('.') || !(getsTwins(path) || dirname(path) === THREADS);
}

/** @param {[path: string, source: string]} entry */
function asJavaScript([path, source]) {
  const supported = { 'optional-chain': false };
  const { code } = transformSync(source, { loader: 'ts', target: 'node18', supported });
  return ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true, ts.ScriptKind.JS);
}

/** @param {[path: string, source: string]} entry */
const methodsIn = ([path, source]) =>
  nodesOf(ts.createSourceFile(path, source, ts.ScriptTarget.Latest), ts.isBlock)
    .filter(ts.isMethodDeclaration)
    .flatMap(({ name }) => (ts.isIdentifier(name) ? name.text : []));

/** The TypeScript that a program's thread runs, by path. */
export function readRuntime() {
  const paths = ['common', 'program'].flatMap((folder) =>
    readdirSync(join(RUNTIME, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => join(RUNTIME, folder, name)),
  );
  return new Map(paths.map((path) => [path, readFileSync(path, 'utf8')]));
}

/**
 * JavaScript with twins for those of the files that get them, by path.
 * @param {Map<string, string>} sources
 */
export function withTwins(sources) {
  const files = [...sources].filter(([path]) => getsTwins(path)).map(asJavaScript);
  const plainMethods = [...sources].filter(([path]) => !getsTwins(path)).flatMap(methodsIn);
  const writer = new Writer(new Pausing(files, plainMethods, isPlainImport));
  const head = `import { withTwin as withTwin$ } from ${JSON.stringify(join(THREADS, 'twins.ts'))};\n`;
  return new Map(files.map((file) => [join(file.fileName), head + writer.write(file, false)]));
}

/** @type {import('esbuild').Plugin} */
export const twins = {
  name: 'twins',
  setup({ onLoad }) {
    const twinned = withTwins(readRuntime());
    onLoad({ filter: /\.ts$/ }, ({ path }) =>
      twinned.has(path) ? { contents: twinned.get(path) } : undefined,
    );
  },
};
