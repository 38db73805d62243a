// Chooses among a folder's sources as a linker chooses among a library's members.

import { basename } from 'node:path';
import type { Files } from './files';
import { commonStartOf, languageOf } from './names';
import type { Plan } from './plan';
import type { SourceUnit } from './project';

/** A method is needed by whoever mentions its class. */
const ownerOf = (name: string): string => name.split('::')[0];

/** Of two files that would do, `sound.c` is likelier than `sound.old.c` or `sound2.c`. */
const byPlainestName = (a: string, b: string): number =>
  basename(a).length - basename(b).length || a.localeCompare(b);

class Choice {
  readonly added: string[] = [];
  readonly included = new Set<string>();
  private readonly defined = new Set<string>();
  private readonly certain = new Set<string>();
  private readonly inSources: Set<string>;
  private readonly inHeaders = new Set<string>();

  constructor(
    private readonly files: Files,
    wanted: string[],
  ) {
    this.inSources = new Set(wanted);
  }

  add(path: string): void {
    const { definitions, commons, conditionals, mentions } = this.files.outline(path);
    for (const name of [...definitions, ...commons]) this.defined.add(name);
    for (const name of definitions) if (!conditionals.has(name)) this.certain.add(name);
    for (const name of mentions) this.inSources.add(name);
    for (const header of this.files.includedBy(path)) {
      this.included.add(header);
      const outline = this.files.outline(header);
      for (const name of outline.definitions) this.defined.add(name);
      for (const name of outline.uses) this.inHeaders.add(name);
    }
    this.added.push(path);
  }

  /** More than 0 if the file is of use, and defines nothing a second time. */
  worthOf(path: string): number {
    if (this.included.has(path) || this.added.includes(path)) return 0;
    const { definitions, commons, conditionals } = this.files.outline(path);
    const twice = [...definitions].filter(
      (name) => this.certain.has(name) && !conditionals.has(name),
    );
    // In C++ some of them may be overloads.
    const allowed = languageOf(path) === 'c' || twice.includes('main') ? 0 : definitions.size / 3;
    if (twice.length > allowed) return 0;
    const offered = [...definitions, ...commons].filter((name) => !this.defined.has(name));
    const count = (names: Set<string>) => offered.filter((name) => names.has(ownerOf(name))).length;
    // A file that shows no definitions may make those of a header real, by a macro.
    const isForHeader =
      definitions.size + commons.size === 0 &&
      this.files.includedBy(path).some((header) => this.included.has(header));
    return count(this.inSources) || Number(count(this.inHeaders) > 0 || isForHeader) / 2;
  }
}

/** Those of `candidates` that define the `wanted` names, or what the `chosen` files need. */
export function neededSources(
  files: Files,
  chosen: string[],
  candidates: string[],
  wanted: string[] = [],
): string[] {
  const choice = new Choice(files, wanted);
  for (const path of chosen) choice.add(path);
  // A client and a server in one folder may each have a file that defines the same names.
  const likeness = (path: string) => commonStartOf(path, chosen[0] ?? '');
  const sorted = [...candidates].sort((a, b) => likeness(b) - likeness(a) || byPlainestName(a, b));
  for (;;) {
    const worths = sorted.map((path) => choice.worthOf(path));
    const best = Math.max(0, ...worths);
    if (best === 0) break;
    choice.add(sorted[worths.indexOf(best)]);
  }
  return choice.added
    .slice(chosen.length)
    .filter((path) => !choice.included.has(path))
    .sort();
}

/** Adds those members of a static library that the plan needs. */
export function addMembers(files: Files, plan: Plan, members: SourceUnit[]): void {
  const pathsOf = (units: SourceUnit[]) => units.map(({ path }) => path);
  const exported = plan.definition.exports.map(({ symbol }) => symbol);
  const needed = neededSources(files, pathsOf(plan.sources), pathsOf(members), [
    'main',
    ...exported,
  ]);
  plan.sources.push(...needed.flatMap((path) => members.find((unit) => unit.path === path) ?? []));
}
