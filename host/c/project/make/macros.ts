// The macros of a makefile.

import { fileNameOf, withoutEnding } from '../names';
import { applyModifier, NAME_PARTS, TEXT_FUNCTIONS } from './functions';
import type { Budget } from './limits';
import { folderPartOf, indexOutside, mapWords, splitArguments, wordsOf } from './words';

/** The target whose commands are in hand. */
export interface Job {
  target: string;
  /** With the source first, if a rule was inferred. */
  dependents: string[];
  /** What `$*` stands for. */
  stem: string;
}

export interface MacroOptions {
  budget: Budget;
  /** Watcom's make ignores letter case in names, and has a `$<` and a `$^` of its own. */
  isWatcom: boolean;
  /** The files that a name with `*` or `?` stands for. */
  glob(pattern: string): string[];
}

const WATCOM_FORMS: Record<string, (name: string) => string> = {
  '@': (name) => name,
  '*': withoutEnding,
  '&': NAME_PARTS.B,
  '.': fileNameOf,
  ':': folderPartOf,
};

export class Macros {
  private readonly values = new Map<string, string>();
  /** Given on make's command line, so that the makefile cannot change them. */
  private readonly fixed = new Set<string>();
  private readonly open: string[] = [];
  private depth = 0;

  constructor(private readonly options: MacroOptions) {}

  private key(name: string): string {
    return this.options.isWatcom ? name.toUpperCase() : name;
  }

  has(name: string): boolean {
    return this.values.has(this.key(name));
  }

  remove(name: string): void {
    this.values.delete(this.key(name));
  }

  fix(name: string, value: string): void {
    this.values.set(this.key(name), value);
    this.fixed.add(this.key(name));
  }

  assign(name: string, operator: string, text: string): void {
    const key = this.key(name);
    const old = this.values.get(key);
    if (this.fixed.has(key) || (/[?*]/.test(operator) && old !== undefined)) return;
    const isNow = operator.includes(':') || (this.options.isWatcom && text.includes('$+'));
    // `FLAGS = $(FLAGS) /c` means the value so far.
    const usesItself = text.includes(`$(${name}:`) || text.includes(`\${${name}`);
    const parts = isNow || usesItself ? [this.expand(text)] : text.split(`$(${name})`);
    this.options.budget.checkLength(parts.length * (old?.length ?? 0));
    const value = parts.join(old ?? '');
    const joined = operator.includes('+') && old ? `${old} ${value}` : value;
    this.values.set(key, this.options.budget.spend(joined));
  }

  valueOf(name: string, job?: Job): string {
    const automatic = job && this.automatic(name, job);
    if (automatic !== undefined) return automatic;
    const key = this.key(name.replace(/^%/, ''));
    if (this.open.includes(key)) this.options.budget.fail(`the macro ${name} is defined by itself`);
    this.open.push(key);
    const value = this.expand(this.values.get(key) ?? '', job);
    this.open.pop();
    return value;
  }

  expand(text: string, job?: Job): string {
    const { budget } = this.options;
    budget.checkNesting(++this.depth, 'nesting', 'macros are');
    let result = '';
    let at = 0;
    for (let dollar; (dollar = text.indexOf('$', at)) >= 0;) {
      const [value, end] = this.readUse(text, dollar + 1, job);
      result += text.slice(at, dollar) + budget.spend(value);
      budget.checkLength(result.length);
      at = end;
    }
    this.depth--;
    return result + text.slice(at);
  }

  /** The value of what follows a `$`, and where that ends. */
  private readUse(text: string, at: number, job?: Job): [value: string, end: number] {
    const first = text[at] ?? '';
    if (first === '(' || first === '{') {
      const close = indexOutside(text, ')}', at + 1);
      if (close < 0) return ['', text.length];
      return [this.evaluate(text.slice(at + 1, close), job), close + 1];
    }
    if (first === '$' || first === '#') return [first, at + 1];
    const long = this.options.isWatcom ? /^(?:[\^[\]][@*&.:]|%?\w+)/ : /^\*\*/;
    const name = long.exec(text.slice(at, at + 64))?.[0] ?? first;
    return [this.valueOf(name, job), at + name.length];
  }

  private automatic(name: string, job: Job): string | undefined {
    const { target, dependents, stem } = job;
    const [first = '', last = first] = [dependents[0], dependents.at(-1)];
    const [, which, form] = /^([\^[\]])([@*&.:])$/.exec(name) ?? [];
    if (form) return WATCOM_FORMS[form](which === '^' ? target : which === '[' ? first : last);
    const [, symbol, part] = /^(\*\*|[@*<?^+&.:])([DFBR]?)$/.exec(name) ?? [];
    if (!symbol) return undefined;
    const all = dependents.join(' ');
    const value = {
      '@': target,
      '*': stem,
      '<': this.options.isWatcom ? all : first,
      '&': NAME_PARTS.B(target),
      '.': fileNameOf(first),
      ':': folderPartOf(first),
    }[symbol];
    return part ? mapWords(value ?? all, NAME_PARTS[part]) : (value ?? all);
  }

  /** What stands between `$(` and `)`. */
  private evaluate(inner: string, job?: Job): string {
    const [, called, args] = /^([a-z-]+)[ \t]+([^]*)/.exec(inner) ?? [];
    if (called) return this.call(called, args, job);
    const colon = indexOutside(inner, ':', 1);
    if (colon < 0) return this.valueOf(this.expand(inner, job), job);
    let value = this.valueOf(this.expand(inner.slice(0, colon), job), job);
    for (let rest = this.expand(inner.slice(colon + 1), job); rest;) {
      this.checkProduct(value, rest);
      [value, rest] = applyModifier(value, rest);
    }
    return value;
  }

  /** A replacement may put one text into each place of another. */
  private checkProduct(text: string, other: string): void {
    this.options.budget.spend(text);
    this.options.budget.checkLength(Math.max(text.length, (text.length * other.length) >> 8));
  }

  /** Any other function, such as `shell`, gives nothing. */
  private call(name: string, text: string, job?: Job): string {
    if (name === 'wildcard')
      return wordsOf(this.expand(text, job)).flatMap(this.options.glob).join(' ');
    if (name === 'foreach') {
      const [variable, list = '', body = ''] = splitArguments(text, 3);
      return mapWords(this.expand(list, job), (word) => {
        this.values.set(this.key(variable.trim()), word);
        return this.options.budget.spend(this.expand(body, job));
      });
    }
    const apply = TEXT_FUNCTIONS.get(name);
    if (!apply) return '';
    const given = splitArguments(text, apply.length).map((part) => this.expand(part, job));
    const args = Array.from({ length: apply.length }, (_, index) => given[index] ?? '');
    if (/subst|^add/.test(name)) this.checkProduct(args[args.length - 1], args[args.length - 2]);
    return apply(...args);
  }
}
