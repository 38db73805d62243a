// Links a module's objects, its library and its resources into an LX file.

import { join, parse } from 'node:path';
import { ObjectFlag } from '../../../runtime/common/formats/lx/header';
import {
  functionAt,
  lineAt,
  type SourceMap,
  writeSourceMap,
} from '../../../runtime/common/formats/lx/source-map';
import { type ImageFixup, writeLx } from '../../../runtime/common/formats/lx/write';
import type { Resource } from '../../../runtime/common/formats/res';
import { UserError } from '../../report';
import type { Compiler } from '../compiler/run';
import type { Library } from '../library/library';
import { BuildFailure, describeProblem, type Problem } from '../problems';
import type { Import, Module } from '../project/project';
import type { Relocation } from './elf';
import { Layout } from './image';
import { explainUndefined, findImport, isMissing } from './imports';
import { type Linked, runLinker } from './linker';
import { plainName } from './names';
import { type ObjectFile, OwnSymbols } from './objects';

export interface LinkJob {
  module: Module;
  objects: ObjectFile[];
  resources: Resource[];
  /** What the program's own libraries export. */
  offered: Import[];
  compiler: Compiler;
  library: Library;
  /** The folder from which the sources' names count. */
  folder: string;
  scratch: string;
}

/** A program's objects begin at multiples of 64 KB. */
const PROGRAM_FLAGS = ['--entry=_start', '-zmax-page-size=65536'];
const LIBRARY_FLAGS = ['--entry=_start_library'];

const isImport = ({ symbol }: Relocation) => !symbol.isDefined && symbol.binding !== 'weak';

/** A reference from a variable has no line, and one from the C library only its function. */
function problemAt(address: number, text: string, map: SourceMap, folder: string): Problem {
  const row = lineAt(map, address);
  if (row) return { path: join(folder, row.file), line: row.line, text };
  const user = functionAt(map, address);
  return { text: user ? `${text} The C library's ${user} needs it.` : text };
}

/** A name that differs from a definition only in ways that OS/2's tools overlooked is linked to it. */
async function linkLoosely(job: LinkJob, own: OwnSymbols, args: string[]): Promise<Linked> {
  const linked = await runLinker(job.compiler, args, job.scratch);
  const offered = [...job.module.imports, ...job.offered];
  const names = linked.elf
    .relocations()
    .filter(isImport)
    .map(({ symbol }) => symbol.name);
  const aliases = [...new Set(names)].flatMap((name) => {
    const found = findImport(name, offered) ? undefined : own.find(name);
    const isOverload = found?.startsWith('_Z') && name.startsWith('_Z');
    return found && !isOverload ? `--defsym=${name}=${found}` : [];
  });
  return aliases.length ? runLinker(job.compiler, [...aliases, ...args], job.scratch) : linked;
}

function bindImports(job: LinkJob, own: OwnSymbols, { elf, sourceMap }: Linked, layout: Layout) {
  const offered = [...job.module.imports, ...job.offered];
  const fixups: ImageFixup[] = [];
  const [errors, warnings] = [new Map<string, Problem>(), new Map<string, Problem>()];
  for (const relocation of elf.relocations().filter(isImport)) {
    const { name } = relocation.symbol;
    const report = (problems: Map<string, Problem>, explain: () => string) => {
      if (problems.get(name)?.line) return;
      problems.set(name, problemAt(relocation.address, explain(), sourceMap, job.folder));
    };
    const target = findImport(name, offered);
    const defined = () => own.defined.map((each) => each.name);
    if (target) fixups.push(layout.importFixup(relocation, target));
    else report(errors, () => explainUndefined(name, defined()));
    if (target && isMissing(target))
      report(warnings, () => `pmdesk lacks ${plainName(name)}, so a call of it will fail.`);
  }
  if (errors.size) throw new BuildFailure([...errors.values()]);
  return { fixups, warnings: [...warnings.values()].map((each) => describeProblem(each)) };
}

/** A library without sources only holds resources. */
function linkResources({ module, resources }: LinkJob): Uint8Array {
  const bytes = new Uint8Array();
  return writeLx({
    name: parse(module.fileName).name.toUpperCase(),
    objects: [{ base: 0, size: 0, flags: ObjectFlag.readable | ObjectFlag.big, bytes }],
    fixups: [],
    exports: [],
    resources,
    debug: bytes,
  });
}

export async function linkModule(job: LinkJob): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const { module, library, objects } = job;
  const { isLibrary, fileName } = module;
  if (isLibrary && !objects.length) return { bytes: linkResources(job), warnings: [] };
  const own = new OwnSymbols(objects);
  if (!isLibrary && !own.find('main'))
    throw new UserError(`none of the sources of ${fileName} has a main function.`);
  const duplicates = own.duplicates();
  const exports = isLibrary ? own.exportsOf(module) : [];
  const linked = await linkLoosely(job, own, [
    ...(isLibrary ? LIBRARY_FLAGS : PROGRAM_FLAGS),
    ...exports.map(({ symbol }) => `--undefined=${symbol}`),
    ...objects.map(({ path }) => path),
    ...(isLibrary ? library.forLibrary : library.forProgram),
  ]);

  const { elf, sourceMap } = linked;
  const layout = new Layout(elf.segments, isLibrary);
  const imports = bindImports(job, own, linked, layout);
  const isMovable = ({ isRelative, symbol }: Relocation) =>
    isLibrary && !isRelative && symbol.isDefined && !symbol.isAbsolute;
  const internal = elf.relocations().filter(isMovable);
  const globals = elf.symbols.filter(({ binding }) => binding !== 'local');
  const addresses = new Map(globals.map(({ name, address }) => [name, address]));
  const stack = isLibrary ? undefined : layout.addStack(module.stackSize);
  layout.checkSize(fileName);
  const bytes = writeLx({
    name: parse(fileName).name.toUpperCase(),
    objects: layout.objects,
    start: layout.placeOf(elf.entry),
    stack,
    fixups: [...imports.fixups, ...internal.map((each) => layout.internalFixup(each))],
    exports: exports.map(({ name, ordinal, symbol }) => {
      return { name, ordinal, place: layout.placeOf(addresses.get(symbol) ?? 0) };
    }),
    resources: job.resources,
    debug: writeSourceMap(sourceMap),
  });
  return { bytes, warnings: [...duplicates, ...imports.warnings] };
}
