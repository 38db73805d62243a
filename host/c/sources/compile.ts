// Compiles one source, unless its object is there already.

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdtemp, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { version } from '../../../package.json';
import { type Compiler, runTool, TARGET } from '../compiler/run';
import type { Library } from '../library/library';
import { describeProblem, type Problem } from '../problems';
import type { SourceUnit } from '../project/project';
import type { SourceTree } from '../source-tree';
import { Copies } from './copies';
import { DIAGNOSTIC_FLAGS, readDiagnostics, toProblem } from './diagnostics';
import { dialectFlags } from './dialect';
import { mend } from './mends';

/** A mend can bring more errors to light. */
const MAX_ROUNDS = 12;

export interface CompileJob {
  compiler: Compiler;
  library: Library;
  tree: SourceTree;
  /** The folder from which the sources' names count. */
  folder: string;
  /** Where objects are kept from one build to the next. */
  objects: string;
  scratch: string;
  optimizes?: boolean;
}

export interface CompiledUnit {
  source: string;
  /** The object, which exists unless there are errors. */
  path: string;
  errors: Problem[];
  warnings: string[];
}

function flagsFor(unit: SourceUnit, { library, optimizes }: CompileJob): string[] {
  return [
    ...TARGET,
    ...library.flags,
    ...library.includeFolders.flatMap((folder) => ['-isystem', folder]),
    ...dialectFlags(unit),
    ...DIAGNOSTIC_FLAGS,
    '-Wno-everything',
    optimizes ? '-O2' : '-O0',
    '-gline-tables-only',
    '-gdwarf-4',
    '-fdebug-compilation-dir=.',
  ];
}

/** Returns the errors. A mend may be the wrong answer, so they are those of the round with the fewest. */
async function runClang(copies: Copies, flags: string[], job: CompileJob, folder: string) {
  const { path } = copies.files[0];
  let fewest: Problem[] | undefined;
  for (let round = 1; ; round++) {
    const args = ['clang', ...flags, ...(await copies.writeTo(folder)), '-o', 'object.o'];
    const { isOk, output } = await runTool(job.compiler, args, folder);
    if (isOk) return [];
    const errors = readDiagnostics(output, copies.files).filter(({ kind }) => kind === 'error');
    if (!errors.length) return [{ path, text: `the compiler has failed. ${output.trim()}` }];
    if (!fewest || errors.length < fewest.length)
      fewest = errors.map((error) => ({ path, ...toProblem(error) }));
    if (round === MAX_ROUNDS || !mend(errors, copies)) return fewest;
  }
}

export async function compileUnit(unit: SourceUnit, job: CompileJob): Promise<CompiledUnit> {
  const copies = new Copies(unit, job.tree, job.folder, job.library.includeFolders);
  const flags = flagsFor(unit, job);
  const hash = createHash('sha256').update(JSON.stringify([version, job.library.id, flags]));
  for (const [name, data] of copies.contents()) hash.update(`\0${name}\0`).update(data);
  const key = hash.digest('hex').slice(0, 24);
  const path = join(job.objects, `${key}.o`);
  const warnings = copies.warnings.map((each) => describeProblem(each));
  if (existsSync(path)) return { source: unit.path, path, errors: [], warnings };

  const folder = await mkdtemp(join(job.scratch, 'source-'));
  const errors = await runClang(copies, flags, job, folder);
  if (!errors.length) await rename(join(folder, 'object.o'), path);
  return { source: unit.path, path, errors, warnings };
}
