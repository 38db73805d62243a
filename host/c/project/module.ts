// Turns a plan into the module that is built.

import { dirname } from 'node:path';
import type { Files } from './files';
import { unique } from './names';
import type { Plan } from './plan';
import type { Module, ProjectRequest } from './project';

/**
 * How the sources spell a name of the .DEF file. The linkers ignored letter case unless told not
 * to, and some compilers put an underscore before or after each name.
 */
function spellingIn(names: string[]): (symbol: string) => string {
  const exact = new Set(names);
  const byUpperCase = new Map(names.map((name) => [name.toUpperCase(), name]));
  return (symbol) => {
    const forms = [symbol, symbol.replace(/^_/, ''), symbol.replace(/_$/, '')];
    const spellings = forms.map((form) =>
      exact.has(form) ? form : byUpperCase.get(form.toUpperCase()),
    );
    return spellings.find(Boolean) ?? symbol;
  };
}

export function moduleOf(files: Files, plan: Plan, request: ProjectRequest): Module {
  const { isLibrary, exports, imports, stackSize } = plan.definition;
  const outlines = () => plan.sources.map(({ path }) => files.outline(path));
  const respell = <T extends { symbol: string }>(entries: T[], names: () => string[]): T[] => {
    const spell = spellingIn(entries.length > 0 ? names() : []);
    return entries.map((entry) => ({ ...entry, symbol: spell(entry.symbol) }));
  };
  const given = new Set(request.defines.map((define) => define.split('=')[0]));
  const withRequest = <T extends { defines: string[]; includeFolders: string[] }>(
    part: T,
    moreFolders: string[],
  ): T => ({
    ...part,
    defines: unique([
      ...part.defines.filter((define) => !given.has(define.split('=')[0])),
      ...request.defines,
    ]),
    includeFolders: unique([...request.includeFolders, ...part.includeFolders, ...moreFolders]),
  });
  const sourceFolders = plan.sources.flatMap((unit) => [
    dirname(unit.path),
    ...unit.includeFolders,
  ]);
  return {
    fileName: plan.fileName,
    isLibrary,
    sources: plan.sources.map((unit) => withRequest(unit, [plan.folder])),
    resources: plan.resources.map((script) => withRequest(script, [plan.folder, ...sourceFolders])),
    // Programs list their window procedures as exports, which only 16-bit code had a use for.
    exports: respell(isLibrary ? exports : [], () =>
      outlines().flatMap(({ definitions, commons }) => [...definitions, ...commons]),
    ),
    imports: respell(imports, () => outlines().flatMap(({ mentions }) => [...mentions])),
    stackSize,
  };
}
