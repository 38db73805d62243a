// The lines of a makefile, once its conditions and includes have had their say.

import { dirname } from 'node:path';
import type { Locator } from '../locator';
import { type ConditionContext, isTrue } from './conditions';
import { wordsOf } from './words';

interface OpenFile {
  path: string;
  lines: string[];
  /** How many of them have been taken. */
  count: number;
}

/** `waiting` for a branch whose test holds; `done` once one has been taken, or none may be. */
type Branch = 'taking' | 'waiting' | 'done';

const WITH_MARK =
  /^(?:[ \t]*![ \t]*|%)(if(?:n?def|n?eqi?)?|el(?:se)?if(?:n?def)?|else|endif|include|undef|error|message|cmdswitches|loaddll)\b(.*)/i;
const GNU = /^[ \t]*(ifn?def|ifn?eq|else|endif)(?=[\s(]|$)(?!\s*[:=])(.*)/;
const PLAIN_INCLUDE = /^[-s]?(include)[ \t]+(?![:=])(.*)/i;
const DMAKE = /^\.(IF|ELIF|ELSE|END(?:IF)?|INCLUDE)\b(?:[^:]*:(?<=INCLUDE[^:]*:))?(.*)/;

export const withoutComment = (line: string): string =>
  line.replace(/(?<![$^])#.*/, '').replaceAll('^#', '#');

export class Lines {
  /** The included files that are not there. */
  readonly missing: string[] = [];
  private readonly open: OpenFile[] = [];
  private readonly branches: Branch[] = [];

  constructor(
    path: string,
    private readonly locator: Locator,
    private readonly context: ConditionContext,
  ) {
    this.push(path);
  }

  private push(path: string): void {
    const { budget } = this.context;
    budget.checkNesting(this.open.length, 'fileNesting', 'includes are');
    const lines = budget.spend(this.locator.files.tree.readText(path)).split('\n');
    this.open.push({ path, lines, count: 0 });
  }

  private nextAsWritten(): string | undefined {
    const { budget } = this.context;
    for (let file; (file = this.open.at(-1)); this.open.pop()) {
      if (file.count === file.lines.length) continue;
      const line = file.lines[file.count++];
      budget.place = `${file.path}:${file.count}`;
      budget.checkLength(budget.spend(line).length);
      return line;
    }
    return undefined;
  }

  next(): string | undefined {
    for (let line; (line = this.nextAsWritten()) !== undefined;) {
      const found =
        WITH_MARK.exec(line) ?? GNU.exec(line) ?? PLAIN_INCLUDE.exec(line) ?? DMAKE.exec(line);
      if (found) this.obey(found[1].toLowerCase(), this.restOfDirective(found[2]));
      else if (this.isActive) return line;
    }
    return undefined;
  }

  private restOfDirective(start: string): string {
    let text = withoutComment(start).trim();
    while (text.endsWith('\\')) {
      text = `${text.slice(0, -1)} ${withoutComment(this.nextAsWritten() ?? '')}`.trim();
      this.context.budget.checkLength(text.length);
    }
    return text;
  }

  private get isActive(): boolean {
    return (this.branches.at(-1) ?? 'taking') === 'taking';
  }

  /** `!ERROR` is passed over: it mostly asks for a variable that names the author's tools. */
  private obey(keyword: string, text: string): void {
    const { branches, context } = this;
    const decide = (test: string, rest: string) =>
      isTrue(test, rest, context) ? 'taking' : 'waiting';
    if (keyword.startsWith('if')) branches.push(this.isActive ? decide(keyword, text) : 'done');
    else if (keyword.startsWith('end')) branches.pop();
    else if (keyword.startsWith('el')) {
      if (branches.length === 0) context.budget.fail('this ELSE has no IF');
      const [, test, rest] = /^el(?:se)?\s*(if[a-z]*)\s*(.*)/i.exec(`${keyword} ${text}`) ?? [];
      if (branches.pop() !== 'waiting') branches.push('done');
      else branches.push(test ? decide(test.toLowerCase(), rest) : 'taking');
    } else if (this.isActive && keyword === 'undef') context.macros.remove(text);
    else if (this.isActive && keyword === 'include') this.include(text);
  }

  private include(text: string): void {
    const including = dirname(this.open[this.open.length - 1].path);
    const names = wordsOf(this.context.macros.expand(text).replace(/[<>]/g, ''));
    for (const name of names.reverse()) {
      const path = this.locator.file(name) ?? this.locator.at(including).file(name);
      if (path) this.push(path);
      // Lists of headers are often made by a tool, and say nothing that is needed here.
      else if (!/\.d$|dep/i.test(name)) this.missing.push(name);
    }
  }
}
