// Turns a plan into the module that is built.

import { basename, dirname } from 'node:path';
import { FormatError } from '../../../runtime/common/base/format-error';
import { MissingFileError } from '../../../runtime/common/formats/rc';
import { compileResourceFile } from '../../resource-files';
import type { Files } from './files';
import { endingOf, stemOf, unique } from './names';
import type { Plan } from './plan';
import type { Module, ProjectRequest, ResourceScript } from './project';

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

/** The script, or else the .RES file beside it if the script names a file that is not there. */
function usableScript(files: Files, plan: Plan, script: ResourceScript): ResourceScript {
  const { path, defines, includeFolders, codepage } = script;
  const compiled = files.findIn([dirname(path), plan.folder], `${stemOf(path)}.res`);
  if (!compiled || endingOf(path) === '.res') return script;
  try {
    const onRead = (file: string) => files.tree.note(file);
    files.tree.note(path);
    compileResourceFile(path, { includeDirs: includeFolders, defines, codepage, onRead });
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    // Any other mistake is for the build to report.
    if (!(error instanceof MissingFileError)) return script;
    const cause = `${basename(path)} needs ${error.fileName}, which is not there`;
    plan.notes.push(`${basename(compiled)} is used as it is: ${cause}.`);
    return { ...script, path: compiled };
  }
  return script;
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
  // A DLL of resources, such as a translation, takes its headers from the program above it.
  const sourceFolders = plan.sources.length
    ? plan.sources.flatMap((unit) => [dirname(unit.path), ...unit.includeFolders])
    : [dirname(plan.folder)];
  return {
    fileName: plan.fileName,
    isLibrary,
    sources: plan.sources.map((unit) => withRequest(unit, [plan.folder])),
    resources: plan.resources.map((script) =>
      usableScript(files, plan, withRequest(script, [plan.folder, ...sourceFolders])),
    ),
    // Programs list their window procedures as exports, which only 16-bit code had a use for.
    exports: respell(isLibrary ? exports : [], () =>
      outlines().flatMap(({ definitions, commons }) => [...definitions, ...commons]),
    ),
    imports: respell(imports, () => outlines().flatMap(({ mentions }) => [...mentions])),
    stackSize,
  };
}
