// Follows a makefile's commands on paper, to learn what it would link and from what.

import { dirname } from 'node:path';
import type { Files } from './files';
import { Locator } from './locator';
import { Budget } from './make/limits';
import type { Job } from './make/macros';
import { readMakefile } from './make/makefile';
import { Schedule } from './make/schedule';
import { endingOf, fileNameOf, keyOf, withoutEnding } from './names';
import type { SourceUnit } from './project';
import { argumentsOf, commandsOf, type SimpleCommand } from './tools/command-line';
import { emptyLink } from './tools/linkers';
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
  private readonly calls = new Set<string>();
  private depth = 0;
  private isDefault = true;

  constructor(files: Files, path: string) {
    this.space = new Workspace(new Locator(files, dirname(path)), new Budget(path));
    this.tools = new Toolchain(this.space);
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
      command: (line) => this.runLine(line),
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

  /** A change of folder lasts to the end of its line, or if it stands alone, of its target. */
  private runLine(line: string): void {
    const { locator } = this.space;
    const commands = commandsOf(line);
    for (const command of commands) this.run(command, 0);
    if (commands.length > 1) this.space.locator = locator;
  }

  private run(command: SimpleCommand, depth: number): void {
    const { space } = this;
    const { tool, rest, output } = command;
    space.budget.spend(rest);
    space.budget.checkNesting(depth, 'nesting', 'commands are');
    const words = argumentsOf(rest);
    const names = words.filter((word) => !/^[-/]\w{1,2}$/.test(word));
    const print = (text: string) => output && space.write(output.name, text, output.isAppended);
    const runInner = (text: string) => {
      for (const inner of commandsOf(text)) this.run({ ...inner, output }, depth + 1);
    };
    if (tool === 'echo') print(`${rest.slice(1).replace(/^\s*"(.*)"\s*$/, '$1')}\n`);
    else if (tool === 'type' || tool === 'cat')
      print(names.map((name) => space.read(name)).join(''));
    else if (/^%(create|write|append)$/.test(tool) && words[0]) {
      const text = rest.replace(/^\s*\S+\s*/, '');
      space.write(words[0], text && `${text}\n`, tool === '%append' || tool === '%write');
    } else if (tool === 'set') this.setVariable(rest);
    else if (tool === 'cd' || tool === 'chdir') this.enter(names[0] ?? '');
    else if (/^(copy|xcopy|cp|move|mv|ren|rename)$/.test(tool))
      this.copy(names[0], names[1] ?? '.');
    else if (tool === 'call' || tool === 'cmd') runInner(rest.replace(/^\s*\/c/i, ''));
    else if (tool === 'if') runInner(this.afterCondition(rest));
    else if (tool === 'for') {
      const [, variable, list, body] =
        /^\s*%*(%\w+)\s+in\s*\(([^)]*)\)\s*do\s(.*)/i.exec(rest) ?? [];
      for (const word of argumentsOf(list ?? ''))
        runInner(body.replaceAll(`%${variable}`, variable).split(variable).join(word));
    } else if (/^[ndwg]?make(32)?$/.test(tool)) this.callMake(words);
    else this.tools.run(tool, rest);
  }

  /** The command of an `if exist`, if that holds. */
  private afterCondition(text: string): string {
    const [, not, name, command] = /^\s*(not\s+)?exist\s+(\S+)(.*)/i.exec(text) ?? [];
    if (!name) return '';
    const exists = !!(this.space.get(name) ?? this.space.locator.file(name));
    return exists === !not ? command : '';
  }

  private setVariable(text: string): void {
    const { environment, budget } = this.space;
    const [, name, value] = /^\s*(\w+)\s*=(.*)/.exec(text) ?? [];
    if (!name) return;
    const expanded = value.replace(/%+(\w+)%+/g, (_, other: string) =>
      budget.spend(environment.get(other.toUpperCase())),
    );
    environment.set(name.toUpperCase(), expanded);
  }

  private enter(name: string): void {
    const { locator } = this.space;
    this.space.locator = locator.at(locator.subfolder(name) ?? locator.folder);
  }

  private copy(from: string | undefined, to: string): void {
    if (!from) return;
    const { space } = this;
    const path = !space.get(from) && space.locator.file(from);
    const isFetched = to === '.' || keyOf(to) === keyOf(fileNameOf(from));
    if (path && isFetched) space.copiedFrom.add(dirname(path));
    space.copy(from, to);
  }

  private callMake(words: string[]): void {
    const { locator } = this.space;
    const given = new Map<string, string>();
    const goals: string[] = [];
    let name = 'makefile';
    for (let at = 0; at < words.length; at++) {
      const [, option, attached] = /^[-/](f|F|C$|)(.*)/.exec(words[at]) ?? [];
      const [, macro, value] = /^(\w+)=(.*)/.exec(words[at]) ?? [];
      if (option === 'C') this.enter(words[++at] ?? '');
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
