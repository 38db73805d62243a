// Finds the parts of a program. A makefile is read for them, and never executed.

import { basename, dirname } from 'node:path';
import { UserError } from '../../report';
import type { SourceTree } from '../source-tree';
import { Files } from './files';
import { planFromList } from './from-list';
import { Libraries } from './libraries';
import { Makefiles } from './makefiles';
import { moduleOf } from './module';
import { endingOf, isSource, unique } from './names';
import type { Plan } from './plan';
import {
  type Found,
  isPmProgram,
  mainsIn,
  programOfFolder,
  programOfMakefile,
  programOfSource,
} from './program';
import type { Project, ProjectRequest } from './project';

export { describeProject } from './describe';
export type { ProjectRequest } from './project';

/** The files of one folder that have the `main` of a program that calls PM. */
export function findPrograms(folder: string, tree: SourceTree): string[] {
  const files = new Files(tree);
  const makefiles = new Makefiles(files);
  return mainsIn(files, folder).filter((main) => isPmProgram(files, makefiles, main));
}

/** With its name in the letter case that it has on the disk. */
function existingFile(tree: SourceTree, path: string): string {
  const found = tree.findFile(dirname(path), basename(path));
  if (!found) throw new UserError(`${path}: there is no such file.`);
  return found;
}

function findProgram(files: Files, makefiles: Makefiles, input: string): Found {
  const folder = files.tree.findFolder(input, '.');
  if (folder) return programOfFolder(files, makefiles, folder);
  const path = existingFile(files.tree, input);
  return isSource(path) ? programOfSource(files, makefiles, path) : programOfMakefile(files, path);
}

export function findProject(request: ProjectRequest, tree: SourceTree): Project {
  const files = new Files(tree);
  const { inputs, isExact = inputs.length > 1 } = request;
  const projectOf = (plan: Plan, libraries: Plan[], readyLibraries: string[]): Project => ({
    folder: plan.folder,
    program: moduleOf(files, plan, request),
    libraries: libraries.map((library) => moduleOf(files, library, request)),
    readyLibraries,
    helpSources: plan.helpSources,
    makefile: plan.makefile,
    notes: unique([plan, ...libraries].flatMap(({ notes }) => notes)),
  });
  if (isExact || inputs.length === 0) {
    const paths = unique(inputs.map((input) => existingFile(tree, input)));
    const ready = paths.filter((path) => endingOf(path) === '.dll');
    return projectOf(planFromList(files, paths), [], ready);
  }
  const makefiles = new Makefiles(files);
  const { plan, run } = findProgram(files, makefiles, inputs[0]);
  const { plans, ready } = new Libraries(files, makefiles, plan, run);
  return projectOf(plan, plans, ready);
}
