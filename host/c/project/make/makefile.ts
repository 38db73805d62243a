// Reads a makefile into macros and rules. One reader takes all dialects, which seldom conflict.

import type { Locator } from '../locator';
import { keyOf, withoutEnding } from '../names';
import type { Budget } from './limits';
import { Lines, withoutComment } from './lines';
import { Macros } from './macros';
import { indexOutside, matchPattern, wordsOf } from './words';

export interface Command {
  /** With its macros unexpanded. `INLINE_FILE` stands where each of `inlineFiles` is named. */
  text: string;
  inlineFiles: string[];
  place: string;
}

export interface Rule {
  target: string;
  dependents: string[];
  commands: Command[];
}

export interface Makefile {
  macros: Macros;
  /** By the key of the target. The first is the default. */
  rules: Map<string, Rule>;
  /** Rules whose target has a `%`. A rule from one ending to another is kept as one of these. */
  patterns: Rule[];
  /** Where else sources are looked for. */
  searchPath: string[];
  missingIncludes: string[];
}

export const INLINE_FILE = '\0';

const ASSIGNMENT = /^\s*(?:export\s+|override\s+)?((?:[^\s=:$]|\$\(\w+\))+?)\s*([+?*]?:{0,2}=)(.*)/;
const ENDING_RULE = /^(?:\{(.*?)\})?(\.\w+)(?:\{(.*?)\})?(\.\w+)$/;
const SPECIAL_TARGET = /^\.(?!all$)\w+$/i;

class Reader {
  readonly makefile: Makefile;
  private readonly lines: Lines;
  /** The rules that the next commands belong to. */
  private current: Rule[] = [];
  private replacesCommands = false;

  constructor(
    path: string,
    private readonly locator: Locator,
    private readonly budget: Budget,
    macros: Macros,
    private readonly isWatcom: boolean,
  ) {
    const exists = (name: string) => !!(locator.file(name) ?? locator.subfolder(name));
    this.lines = new Lines(path, locator, { macros, budget, exists });
    const missingIncludes = this.lines.missing;
    this.makefile = { macros, rules: new Map(), patterns: [], searchPath: [], missingIncludes };
  }

  read(): void {
    for (let line; (line = this.nextLine()) !== undefined;) {
      const isIndented = /^\s/.test(line);
      const assignment = ASSIGNMENT.exec(line);
      const isAssignment = !isIndented || /^\s+\w+(\s+=|\s*[+:?]=)/.test(line);
      if (line.trim() === '') continue;
      if (isIndented && this.current.length > 0 && !isAssignment) this.addCommand(line);
      else if (assignment) {
        const [, name, operator, value] = assignment;
        this.assign(name, operator, value);
      } else this.readStatement(line.trim());
    }
  }

  /** With the lines that continue it. */
  private nextLine(): string | undefined {
    // A folder's name may end in a backslash, if another or a comment follows it.
    const goesOn = this.isWatcom
      ? /(?<![&$^[\]])&\s*$|(?<=\s)\\\s*$/
      : /(?<![\\^])\\$|(?<=\s)\\\s+$/;
    let whole: string | undefined;
    for (let line; (line = this.lines.next()) !== undefined;) {
      if (/^\s*#/.test(line)) continue;
      const text = withoutComment(line.replace(/\\#/, '\\ #')).replace(/(?<=\.\w+\\)\s+$/, '');
      const start = whole === undefined ? '' : `${whole} `;
      whole = start + (start ? text.trimStart() : text).replace(goesOn, '');
      this.budget.checkLength(whole.length);
      if (!goesOn.test(text)) break;
    }
    return whole;
  }

  private assign(name: string, operator: string, value: string): void {
    const { macros, searchPath } = this.makefile;
    this.current = [];
    macros.assign(macros.expand(name), operator, value.trim().replace(/\^\\$/, '\\'));
    if (/^(VPATH|\.path\.\w+)$/i.test(name)) searchPath.push(...foldersOf(macros.expand(value)));
  }

  private linesUntil(
    isLast: (line: string) => boolean,
    what: string,
  ): [text: string, last: string] {
    const { place } = this.budget;
    const taken: string[] = [];
    for (let line; (line = this.lines.next()) !== undefined; taken.push(line)) {
      if (isLast(line.trim())) return [taken.join('\n'), line.trim()];
    }
    this.budget.place = place;
    return this.budget.fail(`${what} is never closed`);
  }

  private addCommand(line: string): void {
    const command: Command = { text: line.trim(), inlineFiles: [], place: this.budget.place };
    const takeFile = (closing: string) => {
      const [text, last] = this.linesUntil((each) => each.startsWith(closing), 'the inline file');
      command.inlineFiles.push(text);
      return last.slice(closing.length);
    };
    // Borland's make lets the author choose the mark, and the command goes on after the second.
    const [, before, mark] = /^(.*)&&([^\s\w])$/.exec(command.text) ?? [];
    if (mark) command.text = before + INLINE_FILE + takeFile(mark);
    command.text = command.text.replace(/<</g, () => {
      takeFile('<<');
      return INLINE_FILE;
    });
    for (const rule of this.current) {
      if (this.replacesCommands) rule.commands = [];
      this.budget.spend();
      rule.commands.push(command);
    }
    this.replacesCommands = false;
  }

  private readStatement(line: string): void {
    const { macros, searchPath } = this.makefile;
    this.current = [];
    const [, keyword, rest] = /^(define|vpath|%setenv)\s+(.*)/.exec(line) ?? [];
    if (keyword === 'define') {
      const [text] = this.linesUntil((each) => each === 'endef', 'the define');
      macros.assign(rest.replace(/\s*=$/, ''), '=', text);
    } else if (keyword === 'vpath') searchPath.push(...foldersOf(macros.expand(rest)).slice(1));
    else if (keyword) this.assign(rest.split('=')[0].trim(), '=', rest.replace(/^[^=]*=?/, ''));
    else {
      const colon = indexOfColon(line);
      if (colon >= 0) this.readRule(line.slice(0, colon), line.slice(colon + 1));
    }
  }

  private readRule(left: string, right: string): void {
    const { macros, rules, patterns, searchPath } = this.makefile;
    const semicolon = indexOutside(right, ';');
    const head = macros.expand(left).trim();
    if (/^\.(c|cpp|cxx|cc|rc|SOURCE.*)$/i.test(head)) {
      searchPath.push(...foldersOf(macros.expand(right)));
      return;
    }
    const list = (semicolon < 0 ? right : right.slice(0, semicolon)).replace(
      /^[:!^-](?=\s|$)|^:/,
      '',
    );
    // What follows the colon may be a macro for this target alone.
    if (ASSIGNMENT.test(list)) return;
    this.replacesCommands = !right.startsWith(':');
    const [, from, source, to, result] = ENDING_RULE.exec(head) ?? [];
    const targets = source ? [patternOf(to, result)] : wordsOf(head);
    for (const target of targets.filter((name) => !SPECIAL_TARGET.test(name))) {
      const dependents = source ? [patternOf(from, source)] : this.dependentsOf(target, list);
      const isPattern = target.includes('%');
      const rule = rules.get(keyOf(target)) ?? { target, dependents: [], commands: [] };
      for (const name of dependents) rule.dependents.push(this.budget.spend(name));
      if (isPattern) patterns.push(rule);
      else rules.set(keyOf(target), rule);
      this.current.push(rule);
    }
    // The commands of `.BEFORE` and its like belong to no file.
    if (this.current.length === 0) this.current = [{ target: head, dependents: [], commands: [] }];
    if (semicolon >= 0) this.addCommand(right.slice(semicolon + 1));
  }

  private dependentsOf(target: string, list: string): string[] {
    const job = { target, dependents: [], stem: withoutEnding(target) };
    const text = this.makefile.macros
      .expand(list.replace(/\$\$(?=@|\(@)/g, '$'), job)
      .replace(/\{[^{}]*\}/g, '');
    const colon = indexOfColon(text);
    const stem = colon < 0 ? undefined : matchPattern(text.slice(0, colon).trim(), target);
    return wordsOf(text.slice(colon + 1))
      .filter((name) => name !== '|' && !SPECIAL_TARGET.test(name))
      .map((name) => (stem === undefined ? name : name.replace('%', stem)))
      .flatMap((name) => (/[*?]/.test(name) ? this.locator.glob(name) : name));
  }
}

const patternOf = (folder: string | undefined, ending: string): string =>
  folder ? `${folder}\\%${ending}` : `%${ending}`;

const foldersOf = (text: string): string[] => text.split(/[\s;]+|(?<!\b[a-z]):/i).filter(Boolean);

/** The first colon that is not a drive's. */
function indexOfColon(text: string): number {
  let at = indexOutside(text, ':');
  while (at > 0 && /^[\s"]?[a-z]:[\\/]$/i.test(text.slice(Math.max(0, at - 2), at + 2)))
    at = indexOutside(text, ':', at + 1);
  return at;
}

/** `given` are the macros of make's command line. */
export function readMakefile(
  path: string,
  locator: Locator,
  budget: Budget,
  given: Map<string, string>,
): Makefile {
  const text = locator.files.tree.readText(path);
  const isGnu = /^[ \t]*ifn?(eq|def)\b|^[^\s#%]*%[^\s%]*[ \t]*:|^\w+[ \t]*:=/m.test(text);
  const isWatcom =
    !isGnu && /\b(wlink|w(cl|cc|pp)386)\b|\.symbolic|^[^#\n]*\s&[ \t]*$/im.test(text);
  const macros = new Macros({ budget, isWatcom, glob: (pattern) => locator.glob(pattern) });
  const compiler = isGnu || /\w\.o\b/.test(text) ? 'gcc' : 'icc';
  const builtIn = {
    CC: compiler,
    CXX: 'g++',
    RC: 'rc',
    AR: 'ar',
    MAKE: 'make',
    CURDIR: '.',
    MAKEDIR: '.',
  };
  for (const [name, value] of Object.entries(builtIn)) macros.assign(name, '=', value);
  if (isWatcom) macros.assign('__OS2__', '=', '');
  for (const [name, value] of given) macros.fix(name, value);
  const reader = new Reader(path, locator, budget, macros, isWatcom);
  reader.read();
  return reader.makefile;
}
