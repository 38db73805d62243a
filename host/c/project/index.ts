// Finds the parts of a program.

import { basename, dirname } from 'node:path';
import { UserError } from '../../report';
import type { SourceTree } from '../source-tree';
import { Files } from './files';
import { planFromFolder } from './from-folder';
import { planFromList } from './from-list';
import { moduleOf } from './module';
import { endingOf } from './names';
import type { Project, ProjectRequest } from './project';

export { describeProject } from './describe';
export type { ProjectRequest } from './project';

/** The files of one folder that have a `main` and call PM. */
export function findPrograms(folder: string, tree: SourceTree): string[] {
  const files = new Files(tree);
  return files.sourcesIn(folder).filter((path) => files.hasMain(path) && files.callsPm(path));
}

export function findProject(request: ProjectRequest, tree: SourceTree): Project {
  const files = new Files(tree);
  const { inputs, isExact = inputs.length > 1 } = request;
  const isFolder = tree.findFolder(dirname(inputs[0]), basename(inputs[0]));
  const main = isFolder ? findPrograms(inputs[0], tree)[0] : inputs[0];
  if (!main) throw new UserError(`${inputs[0]} holds no C or C++ file that has main.`);
  const plan = isExact ? planFromList(files, inputs) : planFromFolder(files, main);
  return {
    folder: plan.folder,
    program: moduleOf(files, plan, request),
    libraries: [],
    readyLibraries: inputs.filter((path) => endingOf(path) === '.dll'),
    helpSources: plan.helpSources,
    notes: plan.notes,
  };
}
