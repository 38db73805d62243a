// The order in which make would take the targets if nothing had been built yet, and their commands.

import type { Locator } from '../locator';
import { endingOf, fileNameOf, keyOf, SOURCE_ENDINGS, unique, withoutEnding } from '../names';
import type { Budget } from './limits';
import type { Job } from './macros';
import { type Command, INLINE_FILE, type Makefile, type Rule } from './makefile';
import { folderPartOf, matchPattern } from './words';

/** Takes what make would do. */
export interface Listener {
  write(name: string, text: string): void;
  command(line: string): void;
  finish(job: Job): void;
}

const builtInRule = (from: string, to: string, text: string): Rule => ({
  target: `%${to}`,
  dependents: [`%${from}`],
  commands: [{ text, inlineFiles: [], place: '' }],
});

const BUILT_IN_RULES = [
  ...SOURCE_ENDINGS.flatMap((from) =>
    ['.obj', '.o'].map((to) => {
      const flags = from === '.c' ? '$(CFLAGS)' : '$(CXXFLAGS)';
      return builtInRule(from, to, `$(CC) ${flags} $(CPPFLAGS) -c "$<"`);
    }),
  ),
  builtInRule('.rc', '.res', 'rc $(RFLAGS) -r "$<"'),
];

/** IBM's make has `%s` for the first dependent, and `%|dpfeF` for chosen parts of its name. */
function withDependentParts(line: string, name: string): string {
  return line.replace(/%s\b|%\|([dpfe]*)F/g, (_, letters?: string) => {
    if (!letters) return name;
    const part = (letter: string, text: string) => (letters.includes(letter) ? text : '');
    const stem = withoutEnding(fileNameOf(name));
    return part('p', folderPartOf(name)) + part('f', stem) + part('e', endingOf(name));
  });
}

export class Schedule {
  private readonly done = new Set<string>();

  constructor(
    private readonly makefile: Makefile,
    private readonly locator: Locator,
    private readonly budget: Budget,
    private readonly listener: Listener,
  ) {}

  make(target: string, depth = 0): void {
    const key = keyOf(target);
    if (this.done.has(key)) return;
    this.done.add(key);
    this.budget.checkNesting(depth, 'nesting', 'targets are');
    const rule = this.makefile.rules.get(key) ?? { target, dependents: [], commands: [] };
    const { commands, ...job } = (rule.commands.length === 0 && this.infer(rule)) || {
      ...rule,
      stem: withoutEnding(rule.target),
    };
    job.dependents = unique(job.dependents);
    for (const dependent of job.dependents) this.make(dependent, depth + 1);
    for (const command of commands) this.tell(command, job);
    this.listener.finish(job);
  }

  private infer({ target, dependents }: Rule): (Rule & Job) | undefined {
    // A rule for one folder comes before a rule for any, which does for the rest.
    for (const isExact of [true, false]) {
      for (const pattern of [...this.makefile.patterns, ...(isExact ? [] : BUILT_IN_RULES)]) {
        this.budget.spend();
        const stem = isExact
          ? matchPattern(pattern.target, target)
          : matchPattern(fileNameOf(pattern.target), fileNameOf(target));
        if (!stem || pattern.commands.length === 0 || pattern.target === '%') continue;
        const [wanted, ...others] = pattern.dependents.map((name) => name.replace('%', stem));
        const source = wanted && this.findSource(wanted, dependents, isExact);
        if (!source) continue;
        const all = [source, ...others, ...dependents];
        return { target, dependents: all, stem, commands: pattern.commands };
      }
    }
    return undefined;
  }

  private findSource(wanted: string, dependents: string[], isExact: boolean): string | undefined {
    const isThere = (name: string) => {
      const sources = endingOf(name).startsWith('.o') ? SOURCE_ENDINGS : [];
      const names = [name, ...sources.map((ending) => withoutEnding(name) + ending)];
      return this.makefile.rules.has(keyOf(name)) || names.some((each) => this.locator.file(each));
    };
    const fileKey = keyOf(fileNameOf(wanted));
    const listed = dependents.find((name) => keyOf(fileNameOf(name)) === fileKey);
    if (listed && (!isExact || !folderPartOf(wanted) || keyOf(listed) === keyOf(wanted)))
      return listed;
    return isThere(wanted) ? wanted : undefined;
  }

  private tell({ text, inlineFiles, place }: Command, job: Job): void {
    const { budget, listener } = this;
    const expand = (part: string) =>
      withDependentParts(this.makefile.macros.expand(part, job), job.dependents[0] ?? '');
    budget.place = place || budget.place;
    let count = 0;
    const line = expand(text).replace(
      new RegExp(`${INLINE_FILE}(\\S*)`, 'g'),
      (_, after: string) => {
        const [, given, rest] = /^([^,;]*)(.*)/.exec(after) ?? [];
        const name = given || `inline${count}.$$$`;
        listener.write(name, budget.spend(expand(inlineFiles[count++] ?? '')));
        return name + rest;
      },
    );
    listener.command(budget.spend(line));
  }
}
