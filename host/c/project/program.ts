// Which program a single input means.

import { basename, dirname, relative } from 'node:path';
import { UserError } from '../../report';
import { type DryRun, dryRun } from './dry-run';
import type { Files } from './files';
import { planFromFolder } from './from-folder';
import { planFromMakefile } from './from-makefile';
import type { Makefiles } from './makefiles';
import { unique } from './names';
import type { Plan } from './plan';

export interface Found {
  plan: Plan;
  /** Of the makefile that links it. */
  run?: DryRun;
}

const LEVELS_BELOW = 2;
const MAX_FOLDERS = 400;
const MAX_NAMED = 20;

function listed(paths: string[], folder: string): string {
  const names = paths.slice(0, MAX_NAMED).map((path) => relative(folder, path));
  return (
    names.join(', ') + (paths.length > MAX_NAMED ? ` and ${paths.length - MAX_NAMED} more` : '')
  );
}

/** A `main` within an `#if` is a module's own test, where another file has one for certain. */
function mainsAmong(files: Files, paths: string[]): string[] {
  const all = paths.filter((path) => files.hasMain(path));
  const certain = all.filter((path) => !files.outline(path).conditionals.has('main'));
  return certain.length > 0 ? certain : all;
}

export const mainsIn = (files: Files, folder: string): string[] =>
  mainsAmong(files, files.sourcesIn(folder));

const mainOf = (files: Files, { sources }: Plan): string | undefined =>
  mainsAmong(
    files,
    sources.map(({ path }) => path),
  )[0];

/** The calls of PM may all be in files that have no `main`. */
export function isPmProgram(files: Files, makefiles: Makefiles, main: string): boolean {
  if (files.callsPm(main)) return true;
  const { sources } = makefiles.linking(main)?.target ?? planFromFolder(files, main);
  return sources.some(({ path }) => files.callsPm(path));
}

export function programOfSource(files: Files, makefiles: Makefiles, path: string): Found {
  const choice = makefiles.linking(path);
  if (!files.hasMain(path)) {
    const linked = choice && mainOf(files, choice.target);
    const mains = linked ? [linked] : mainsIn(files, dirname(path));
    const advice = mains.length
      ? `Give the file that has: ${listed(mains, dirname(path))}.`
      : 'Nor has any file beside it.';
    // A macro or an included file may hide it.
    const isHidden = choice ? !linked : files.includedBy(path).some((each) => files.hasMain(each));
    if (!isHidden) throw new UserError(`${path} has no main function. ${advice}`);
  }
  if (choice) return { plan: planFromMakefile(files, choice), run: choice.run };
  const plan = planFromFolder(files, path);
  plan.notes.push(...makefiles.failures);
  return { plan };
}

export function programOfMakefile(files: Files, path: string): Found {
  const run = dryRun(files, path);
  const usable = run.targets.filter(({ sources, resources }) => sources[0] ?? resources[0]);
  const programs = usable.filter(({ definition, sources }) => !definition.isLibrary && sources[0]);
  const target =
    programs.find(({ system, isDefault }) => system !== 'other' && isDefault) ??
    programs.find(({ system }) => system !== 'other') ??
    programs[0] ??
    usable.find(({ definition }) => definition.isLibrary);
  if (!target) {
    const missing = unique(run.targets.flatMap((each) => each.missing));
    const cause = missing.length
      ? `there is no C source for ${missing.slice(0, MAX_NAMED).join(', ')}`
      : 'it is no C source, and no makefile that links a program';
    throw new UserError(`${path} cannot be built: ${cause}.`);
  }
  const plan = planFromMakefile(files, { run, target });
  const others = unique(programs.flatMap((each) => mainOf(files, each) ?? [])).filter(
    (main) => main !== mainOf(files, target),
  );
  if (others.length > 0) {
    plan.notes.push(
      `${basename(path)} builds other programs too. For one of them, give its file: ${listed(others, dirname(path))}.`,
    );
  }
  return { plan, run };
}

/** The files with `main` in a folder, or else in the nearest folders below it that have any. */
function candidatesIn(files: Files, makefiles: Makefiles, top: string): string[] {
  let textMode: string[] = [];
  let folders = [top];
  for (let level = 0; level <= LEVELS_BELOW; level++) {
    const mains = folders.flatMap((folder) => mainsIn(files, folder));
    const programs = mains.filter((main) => isPmProgram(files, makefiles, main));
    if (programs.length > 0) return programs;
    if (textMode.length === 0) textMode = mains;
    folders = folders.flatMap((folder) => files.foldersIn(folder)).slice(0, MAX_FOLDERS);
  }
  return textMode;
}

export function programOfFolder(files: Files, makefiles: Makefiles, folder: string): Found {
  const all = candidatesIn(files, makefiles, folder);
  if (all.length === 0) throw new UserError(`${folder} holds no C or C++ file that has main.`);
  // Old copies of the main file are in no makefile.
  const linked = all.length > 1 ? all.filter((main) => makefiles.linking(main)) : all;
  const mains = linked.length > 0 && unique(all.map(dirname)).length === 1 ? linked : all;
  if (mains.length > 1) {
    throw new UserError(
      `${folder} holds several programs. Give the file of one: ${listed(mains, folder)}.`,
    );
  }
  return programOfSource(files, makefiles, mains[0]);
}
