// Compiles one source, unless its object is there already.

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdtemp, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { builderId } from '../builder-id';
import { type Compiler, runTool, TARGET } from '../compiler/run';
import type { Library } from '../library/library';
import type { Problem } from '../problems';
import type { SourceUnit } from '../project/project';
import type { SourceTree } from '../source-tree';
import { Copies } from './copies';
import { type Diagnostic, DIAGNOSTIC_FLAGS, readDiagnostics, toProblem } from './diagnostics';
import { dialectFlags } from './dialect';
import { mend } from './mends';
import { RESULT_FLAGS } from './mends/results';
import { precompiledFlags } from './precompiled';

/** A mend can bring more errors to light. */
const MAX_ROUNDS = 12;

/** Those that mostly mean a mistake. Even so, sources of the 1990s draw many. */
const WARNINGS = [
  'implicit',
  'int-conversion',
  'incompatible-pointer-types',
  'format',
  'uninitialized',
  'array-bounds',
  'parentheses',
  'unused-value',
  'unused-variable',
];

export interface CompileOptions {
  optimizes?: boolean;
  /** Whether clang's warnings are wanted. */
  warns?: boolean;
}

export interface CompileJob extends CompileOptions {
  compiler: Compiler;
  library: Library;
  tree: SourceTree;
  /** The folder from which the sources' names count. */
  folder: string;
  /** Where objects are kept from one build to the next. */
  objects: string;
  scratch: string;
}

export interface CompiledUnit {
  source: string;
  /** The object, which exists unless there are errors. */
  path: string;
  errors: Problem[];
  warnings: Problem[];
}

function flagsFor(unit: SourceUnit, { library, optimizes, warns }: CompileJob): string[] {
  return [
    ...TARGET,
    ...library.flags,
    ...library.includeFolders.flatMap((folder) => ['-isystem', folder]),
    ...dialectFlags(unit),
    ...DIAGNOSTIC_FLAGS,
    '-Wno-everything',
    ...RESULT_FLAGS,
    ...(warns ? WARNINGS.flatMap((name) => [`-W${name}`, `-Wno-error=${name}`]) : []),
    optimizes ? '-O2' : '-O0',
    '-gline-tables-only',
    '-gdwarf-4',
    '-fdebug-compilation-dir=.',
  ];
}

/** Makes `object.o` in the folder, unless there are errors. */
async function runClang(copies: Copies, flags: string[], job: CompileJob, folder: string) {
  const { path } = copies.files[0];
  const attempt = async (output: string) => {
    const args = ['clang', ...flags, ...(await copies.writeTo(folder)), '-o', output];
    const result = await runTool(job.compiler, args, folder);
    const all = readDiagnostics(result.output, copies.files);
    const ofKind = (wanted: string) => all.filter(({ kind }) => kind === wanted);
    return { ...result, errors: ofKind('error'), warnings: ofKind('warning') };
  };
  const problemsOf = (found: Diagnostic[]) => found.map((each) => ({ path, ...toProblem(each) }));

  // A mend may be the wrong answer, so the errors to show are those of the round with the fewest.
  let fewest: Problem[] | undefined;
  for (let round = 1; ; round++) {
    const { isOk, output, errors, warnings } = await attempt('object.o');
    if (isOk) {
      if (mend(warnings, copies) && (await attempt('better.o')).isOk)
        await rename(join(folder, 'better.o'), join(folder, 'object.o'));
      return { errors: [], warnings: job.warns ? problemsOf(warnings) : [] };
    }
    const failure = { path, text: `the compiler has failed. ${output.trim()}` };
    if (!fewest || errors.length < fewest.length)
      fewest = errors.length ? problemsOf(errors) : [failure];
    if (round === MAX_ROUNDS || !mend(errors, copies)) return { errors: fewest, warnings: [] };
  }
}

export async function compileUnit(unit: SourceUnit, job: CompileJob): Promise<CompiledUnit> {
  const prepare = () => new Copies(unit, job.tree, job.folder, job.library.includeFolders);
  const copies = prepare();
  const flags = flagsFor(unit, job);
  const hash = createHash('sha256').update(JSON.stringify([builderId(), job.library.id, flags]));
  for (const [name, data] of copies.contents()) hash.update(`\0${name}\0`).update(data);
  const path = join(job.objects, `${hash.digest('hex').slice(0, 24)}.o`);
  const compiled = { source: unit.path, path, errors: [], warnings: copies.warnings };
  if (existsSync(path) && !job.warns) return compiled;

  const folder = await mkdtemp(join(job.scratch, 'source-'));
  const ahead = await precompiledFlags(copies.systemNames, flags, job);
  let result = await runClang(copies, [...flags, ...ahead], job, folder);
  // Those headers may have come too early, or been under an `#if` that fails.
  if (result.errors.length && ahead.length) result = await runClang(prepare(), flags, job, folder);
  const { errors, warnings } = result;
  if (!errors.length) await rename(join(folder, 'object.o'), path);
  return { ...compiled, errors, warnings: [...copies.warnings, ...warnings] };
}
