// The DLLs that belong to a program, and the static libraries that other makefiles build for it.

import { dirname } from 'node:path';
import type { DryRun } from './dry-run';
import type { Files } from './files';
import { libraryFromFolder } from './from-folder';
import { planFromMakefile } from './from-makefile';
import { best, type Choice, choicesOf, type Makefiles } from './makefiles';
import { stemOf, unique } from './names';
import { addMembers } from './needed-sources';
import type { Plan } from './plan';

/** The libraries of OS/2, its toolkits and the compilers, which no folder is searched for. */
const SYSTEM_LIBRARY =
  /^(OS2\w*|DOSCALLS?|PM(WIN|GPI|SHAPI|CTLS|WP|DRAG|SPL|MERGE|VIOP|PIC)|HELPMGR|(VIO|KBD|MOU|QUE)CALLS|SESMGR|NLS|MSG|MMPM2|MDM|MMIO|SW|MCIAPI|DIVE|REXX|SOMTK|DDE4\w+|CPPO\w+|C2(MT)?I?|[SMCL]?LIBC\w*|CLIB3[RS]|M|GCC|STDCPP|STDCXX)$/;

const LOADS_MODULES = ['DosLoadModule', 'GpiLoadFonts', 'GpiLoadPublicFonts', 'WinLoadLibrary'];
const MAX_LIBRARIES = 64;

const librariesOf = (runs: DryRun[]): Choice[] =>
  choicesOf(runs).filter(
    ({ target: { definition, system, sources, resources } }) =>
      definition.isLibrary && system !== 'other' && sources.length + resources.length > 0,
  );

const isWhole = ({ target }: Choice): boolean =>
  target.missing.length === 0 || target.sources.length === 0;

export class Libraries {
  /** Each comes after those that it needs. */
  readonly plans: Plan[] = [];
  readonly ready: string[] = [];
  private readonly seen = new Set<string>();
  /** The folders of the program's makefile, sources and executable. */
  private readonly home: string[];

  constructor(
    private readonly files: Files,
    private readonly makefiles: Makefiles,
    program: Plan,
    private readonly run: DryRun | undefined,
  ) {
    const paths = [program.makefile, program.sources[0]?.path].flatMap((path) => path ?? []);
    this.home = unique([program.folder, ...paths.map(dirname)]);
    this.seen.add(program.definition.isLibrary ? stemOf(program.fileName) : '');
    this.addLinkedBy(program);
    if (!program.definition.isLibrary) this.addLoadedBy(program);
  }

  private get below(): string[] {
    return this.home.flatMap((folder) => this.files.foldersIn(folder));
  }

  private get beside(): string[] {
    const parents = unique(this.home.map(dirname));
    return [...parents, ...parents.flatMap((folder) => this.files.foldersIn(folder))];
  }

  private add(plan: Plan): void {
    if (this.seen.size > MAX_LIBRARIES) return;
    this.addLinkedBy(plan);
    this.plans.push(plan);
  }

  private addLinkedBy(plan: Plan): void {
    const names = [...plan.definition.imports.map(({ module }) => module), ...plan.importLibraries];
    for (const name of names) {
      if (this.seen.has(name)) continue;
      this.seen.add(name);
      if (this.addFrom(this.run ? [this.run] : [], name, plan) || SYSTEM_LIBRARY.test(name))
        continue;
      this.search(name, plan);
    }
  }

  private addFrom(runs: DryRun[], name: string, user: Plan): boolean {
    const choices = librariesOf(runs).filter(({ target }) => stemOf(target.fileName) === name);
    const members = runs
      .map(({ archives }) => archives.get(name) ?? archives.get(`LIB${name}`))
      .find(Boolean);
    if (choices.length > 0) this.add(planFromMakefile(this.files, best(choices, name)));
    else if (members) addMembers(this.files, user, members);
    return choices.length > 0 || !!members;
  }

  /** Sources come before a DLL that was built from them. */
  private search(name: string, user: Plan): void {
    const folders = unique([...this.home, ...this.below, ...this.beside]);
    for (const folder of folders) {
      if (this.addFrom(this.makefiles.in(folder), name, user)) return;
    }
    for (const folder of folders) {
      const plan = libraryFromFolder(this.files, folder, name);
      if (plan) return this.add(plan);
    }
    const ready = this.files.findIn(folders, `${name}.dll`);
    if (ready) this.ready.push(ready);
  }

  /** Nothing but the running program knows which DLLs it loads, so all of its own are taken. */
  private addLoadedBy(program: Plan): void {
    const { files } = this;
    const loads = program.sources.some(({ path }) =>
      LOADS_MODULES.some((name) => files.outline(path).mentions.has(name)),
    );
    const runs = loads
      ? [...this.home, ...this.below].flatMap((each) => this.makefiles.in(each))
      : [];
    const own = librariesOf(this.run ? [this.run] : []).filter(
      ({ target }) => loads || target.isDefault,
    );
    for (const choice of [...own, ...librariesOf(runs)].filter(isWhole)) {
      const name = stemOf(choice.target.fileName);
      if (this.seen.has(name)) continue;
      this.seen.add(name);
      this.add(planFromMakefile(files, choice));
    }
    const taken = [...this.plans.map(({ fileName }) => fileName), ...this.ready].map(stemOf);
    const beside = this.home.flatMap((folder) => files.withEnding(folder, '.dll'));
    this.ready.push(...beside.filter((path) => !taken.includes(stemOf(path))));
  }
}
