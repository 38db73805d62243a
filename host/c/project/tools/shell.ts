// What the command processor's own commands would do to the files of a build.

import { dirname } from 'node:path';
import { fileNameOf, keyOf } from '../names';
import { argumentsOf, commandsOf, type SimpleCommand } from './command-line';
import type { Workspace } from './workspace';

export class Shell {
  constructor(
    private readonly space: Workspace,
    /** Takes every other command. */
    private readonly runTool: (tool: string, rest: string) => void,
  ) {}

  /** A change of folder lasts to the end of its line, or if it stands alone, of its target. */
  runLine(line: string): void {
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
    } else this.runTool(tool, rest);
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

  enter(name: string): void {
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
}
