// The parts of a program that a makefile links, made whole where the makefile falls short.

import { basename, dirname } from 'node:path';
import type { Files } from './files';
import type { Choice } from './makefiles';
import { programsOf } from './makefiles';
import { languageOf, stemOf, unique } from './names';
import { neededSources } from './needed-sources';
import { plainScript, type Plan } from './plan';

const namesOf = (paths: string[]): string => paths.map((path) => basename(path)).join(', ');

/** A source may have been renamed since the makefile was written. */
function addStandIns(files: Files, plan: Plan): void {
  const paths = plan.sources.map(({ path }) => path);
  const candidates = unique(paths.map(dirname)).flatMap((folder) => files.sourcesIn(folder));
  const added = neededSources(files, paths, candidates);
  plan.sources.push(
    ...added.map((path) => ({ ...plan.sources[0], path, language: languageOf(path) })),
  );
  if (added.length > 0) plan.notes.push(`Added as needed: ${namesOf(added)}.`);
}

export function planFromMakefile(files: Files, { run, target }: Choice): Plan {
  const plan = structuredClone(target);
  const { sources, resources, missing, definition, notes } = plan;
  const stem = stemOf(plan.fileName);
  // The only code in a DLL of resources is a stub, for which assembler was usual.
  const isResourcesOnly = definition.isLibrary && sources.length === 0 && resources.length > 0;
  if (missing.length > 0 && !isResourcesOnly) {
    notes.push(
      `${plan.fileName} is built without ${missing.join(', ')}, for which there is no C source or script.`,
    );
    addStandIns(files, plan);
  }
  const script = resources.length === 0 && files.tree.findFile(dirname(run.makefile), `${stem}.rc`);
  if (script && !definition.isLibrary) {
    resources.push(plainScript(script));
    notes.push(`${basename(script)} was added, though the makefile does not bind it.`);
  }
  if (target.system === '16-bit' && !isResourcesOnly)
    notes.push(`The makefile of ${plan.fileName} is for a 16-bit compiler.`);
  const others = programsOf([run]).map((choice) => stemOf(choice.target.fileName));
  plan.helpSources = run.helpSources.filter(
    (path) => stemOf(path) === stem || !others.includes(stemOf(path)),
  );
  return plan;
}
