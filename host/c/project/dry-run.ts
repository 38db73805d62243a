// Follows a makefile's commands on paper, to learn what it would link and from what.

import { dirname } from 'node:path';
import type { Files } from './files';
import { Locator } from './locator';
import { Budget } from './make/limits';
import type { Job } from './make/macros';
import { readMakefile } from './make/makefile';
import { Schedule } from './make/schedule';
import { endingOf, withoutEnding } from './names';
import type { SourceUnit } from './project';
import { argumentsOf } from './tools/command-line';
import { emptyLink } from './tools/linkers';
import { Shell } from './tools/shell';
import { isObject, Toolchain } from './tools/toolchain';
import { type Target, Workspace } from './tools/workspace';

export interface DryRun {
  makefile: string;
  /** Those of the default target come first. */
  targets: Target[];
  /** The sources of each static library, by its name. */
  archives: Map<string, SourceUnit[]>;
  helpSources: string[];
}

class Runner {
  readonly space: Workspace;
  readonly tools: Toolchain;
  private readonly shell: Shell;
  private readonly calls = new Set<string>();
  private depth = 0;
  private isDefault = true;

  constructor(files: Files, path: string) {
    this.space = new Workspace(new Locator(files, dirname(path)), new Budget(path));
    this.tools = new Toolchain(this.space);
    this.shell = new Shell(this.space, (tool, rest) => {
      if (/^[ndwg]?make(32)?$/.test(tool)) this.callMake(argumentsOf(rest));
      else this.tools.run(tool, rest);
    });
  }

  /** With no `goals`, the default target; and for the outermost makefile, then all the others. */
  make(path: string, goals: string[], given: Map<string, string>): void {
    const { space, tools } = this;
    const { budget, environment, locator: outer } = space;
    const call = JSON.stringify([path, outer.folder, goals, [...given]]);
    if (this.calls.has(call)) return;
    this.calls.add(call);
    budget.checkNesting(this.depth++, 'fileNesting', 'calls of make are');
    const makefile = readMakefile(path, outer, budget, given);
    const { macros, rules, missingIncludes } = makefile;
    if (macros.has('INCLUDE')) environment.set('INCLUDE', macros.valueOf('INCLUDE'));
    if (/^\s*[-/]/.test(macros.valueOf('ICC'))) environment.set('ICC', macros.valueOf('ICC'));

    const locator = (space.locator = outer.at(outer.folder, makefile.searchPath));
    const firstOwn = tools.targets.length;
    let linkedBefore = firstOwn;
    const schedule = new Schedule(makefile, locator, budget, {
      write: (name, text) => space.write(name, `${text}\n`),
      command: (line) => this.shell.runLine(line),
      finish: (job) => {
        space.locator = locator;
        this.completeLink(job, tools.targets.slice(linkedBefore));
        for (const target of tools.targets.slice(linkedBefore)) target.isDefault = this.isDefault;
        linkedBefore = tools.targets.length;
      },
    });
    const all = [...rules.values()].map(({ target }) => target);
    for (const goal of goals.length > 0 ? goals : all.slice(0, 1)) schedule.make(goal);
    if (this.depth === 1) {
      this.isDefault = false;
      for (const goal of all) schedule.make(goal);
    }
    for (const target of tools.targets.slice(firstOwn)) {
      target.makefile ??= path;
      target.notes.push(
        ...missingIncludes.map((name) => `The makefile includes ${name}, which is not there.`),
      );
    }
    space.locator = outer;
    this.depth--;
  }

  /** Where the commands were not understood, a program's dependents still tell what is in it. */
  private completeLink({ target, dependents }: Job, linked: Target[]): void {
    const { space, tools } = this;
    if (!/^\.(exe|dll)$/.test(endingOf(target))) return;
    const isUnderstood = space.get(target) && linked.every(({ sources }) => sources.length > 0);
    if (!isUnderstood && dependents.some(isObject) && linked.every(({ missing }) => !missing[0])) {
      tools.targets.length -= linked.length;
      tools.link({ ...emptyLink('unknown'), outputName: target, files: dependents });
    }
    const product = space.get(target);
    const script = dependents.find((name) => /^\.(res|rc)$/.test(endingOf(name)));
    if (product?.kind !== 'linked' || !script) return;
    const isBound =
      product.target.resources[0] ?? product.target.missing.find((name) => !isObject(name));
    if (!isBound) tools.bind(product.target, `${withoutEnding(script)}.res`);
  }

  private callMake(words: string[]): void {
    const { locator } = this.space;
    const given = new Map<string, string>();
    const goals: string[] = [];
    let name = 'makefile';
    for (let at = 0; at < words.length; at++) {
      const [, option, attached] = /^[-/](f|F|C$|)(.*)/.exec(words[at]) ?? [];
      const [, macro, value] = /^(\w+)=(.*)/.exec(words[at]) ?? [];
      if (option === 'C') this.shell.enter(words[++at] ?? '');
      else if (option) name = attached || (words[++at] ?? '');
      else if (macro) given.set(macro, value);
      else if (option === undefined) goals.push(words[at]);
    }
    const path = this.space.locator.file(name);
    if (path) this.make(path, goals, given);
    this.space.locator = locator;
  }
}

export function dryRun(files: Files, makefile: string): DryRun {
  const runner = new Runner(files, makefile);
  runner.make(makefile, [], new Map());
  const { targets, archives, helpSources } = runner.tools;
  return { makefile, targets, archives, helpSources };
}
