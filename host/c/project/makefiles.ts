// Finds the makefiles around a program, and chooses among what they link.

import { basename, dirname } from 'node:path';
import { UserError } from '../../report';
import { type DryRun, dryRun } from './dry-run';
import type { Files } from './files';
import { endingOf, stemOf } from './names';
import type { Target } from './tools/workspace';

const MAX_MAKEFILES_IN_FOLDER = 64;
/** Among more folders than this, those beside a program's are other programs'. */
const MAX_FOLDERS_OF_PROGRAM = 12;
const SYSTEMS = ['os2', 'unknown', '16-bit', 'other'];
const FAMILIES = ['ibm', 'watcom', 'borland', 'gnu', 'microsoft', undefined];

const hasMakefileName = (name: string): boolean =>
  /^(gnu)?makefile(\.|$)|\.(mak|mk|mke)$/i.test(name) && !/\.(dep|\$mm|in|am)$/i.test(name);

/** A rule that makes a program or an object. */
const RULE = /^[^\s#][^\n:=]{0,200}\.(exe|dll|obj|o)[ \t]*::?(\s|$)/im;

export interface Choice {
  run: DryRun;
  target: Target;
}

export class Makefiles {
  /** Why each makefile that could not be followed was passed over. */
  readonly failures: string[] = [];
  private readonly runs = new Map<string, DryRun | undefined>();

  constructor(private readonly files: Files) {}

  /** A file with no ending counts if it reads like a makefile. */
  private pathsIn(folder: string): string[] {
    const { files } = this;
    const named = files.in(folder, hasMakefileName);
    const bare = files.in(folder, (name) => !endingOf(name) && !hasMakefileName(name));
    const others = bare
      .slice(0, MAX_MAKEFILES_IN_FOLDER)
      .filter((path) => RULE.test(files.peek(path)));
    return [...named, ...others].slice(0, MAX_MAKEFILES_IN_FOLDER);
  }

  private attempt(path: string): DryRun | undefined {
    try {
      return dryRun(this.files, path);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.failures.push(`${basename(path)} was passed over. ${error.message}`);
      return undefined;
    }
  }

  in(folder: string): DryRun[] {
    return this.pathsIn(folder).flatMap((path) => {
      if (!this.runs.has(path)) this.runs.set(path, this.attempt(path));
      return this.runs.get(path) ?? [];
    });
  }

  /** The best of the programs that have `main` among their sources. The nearest makefile wins. */
  linking(main: string): Choice | undefined {
    const { files } = this;
    const folder = dirname(main);
    const parent = dirname(folder);
    const few = (folders: string[]) => (folders.length > MAX_FOLDERS_OF_PROGRAM ? [] : folders);
    const places = [
      () => [folder],
      () => [parent],
      () => [dirname(parent)],
      () => few(files.foldersIn(folder)),
      () => few(files.foldersIn(parent)),
    ];
    for (const folders of places) {
      const choices = programsOf(folders().flatMap((each) => this.in(each))).filter(
        ({ target }) =>
          target.system !== 'other' && target.sources.some(({ path }) => path === main),
      );
      if (choices.length > 0) return best(choices, stemOf(main));
    }
    return undefined;
  }
}

export const choicesOf = (runs: DryRun[]): Choice[] =>
  runs.flatMap((run) => run.targets.map((target) => ({ run, target })));

export const programsOf = (runs: DryRun[]): Choice[] =>
  choicesOf(runs).filter(({ target }) => !target.definition.isLibrary);

/** The lowest wins, and an earlier number counts before a later. */
function faultsOf({ run, target }: Choice, stem: string): number[] {
  const name = basename(run.makefile).toUpperCase();
  return [
    SYSTEMS.indexOf(target.system),
    target.missing.length,
    Number(target.resources.length === 0),
    Number(!target.isDefault),
    // A makefile that has fallen behind lacks the newer sources.
    -target.sources.length,
    FAMILIES.indexOf(target.family),
    Number(/debug/i.test(basename(dirname(run.makefile)) + name)),
    Number(name !== 'MAKEFILE' && name !== `${stem}.MAK`),
  ];
}

export function best(choices: Choice[], stem: string): Choice {
  return choices.reduce((winner, choice) => {
    const [ours, theirs] = [faultsOf(choice, stem), faultsOf(winner, stem)];
    const difference = ours.map((fault, index) => fault - theirs[index]).find(Boolean) ?? 0;
    return difference < 0 ? choice : winner;
  });
}
