// The tests of `!IF`, `ifeq` and their kin.

import type { Budget } from './limits';
import type { Macros } from './macros';
import { splitArguments, wordsOf } from './words';

type Value = string | number;

export interface ConditionContext {
  macros: Macros;
  budget: Budget;
  exists(name: string): boolean;
}

const TOKEN = /"[^"]*"|\[[^\]]*\]|[=!<>]=|&&|\|\||[()!<>+*-]|[^\s"()!<>=&|+*-]+/g;

const holds = (value: Value): boolean => value !== 0 && value !== '';

/** From the loosest binding to the tightest. */
const OPERATORS: Record<string, (left: Value, right: Value) => number | boolean>[] = [
  { '||': (a, b) => holds(a) || holds(b) },
  { '&&': (a, b) => holds(a) && holds(b) },
  { '==': (a, b) => String(a) === String(b), '!=': (a, b) => String(a) !== String(b) },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '+': (a, b) => Number(a) + Number(b), '-': (a, b) => Number(a) - Number(b) },
  { '*': (a, b) => Number(a) * Number(b) },
];

class Expression {
  private at = 0;

  constructor(
    private readonly tokens: string[],
    private readonly context: ConditionContext,
  ) {}

  read(level = 0, depth = 0): Value {
    if (level === OPERATORS.length) return this.operand(depth);
    let left = this.read(level + 1, depth);
    while (Object.hasOwn(OPERATORS[level], this.tokens[this.at])) {
      const apply = OPERATORS[level][this.tokens[this.at++]];
      left = Number(apply(left, this.read(level + 1, depth)));
    }
    return left;
  }

  private operand(depth: number): Value {
    this.context.budget.checkNesting(depth, 'nesting', 'a condition is');
    const token = this.tokens[this.at] ?? '';
    // A macro that is not defined leaves no operand at all.
    if (/^(|[=!<>]=|&&|\|\||[)<>])$/.test(token)) return '';
    this.at++;
    if (token === '!') return Number(!holds(this.operand(depth + 1)));
    if (token === '-') return -Number(this.operand(depth + 1));
    if (token === '(') {
      const value = this.read(0, depth + 1);
      this.at++;
      return value;
    }
    if (/^%?defined$/i.test(token)) return Number(this.context.macros.has(this.argument()));
    if (/^%?exists?$/i.test(token)) return Number(this.context.exists(this.argument()));
    // A command in brackets is never run. It counts as one that went well.
    if (token.startsWith('[')) return 0;
    if (token.startsWith('"')) return token.slice(1, -1);
    return /^(0x[\da-f]+|\d+)$/i.test(token) ? Number(token) : token;
  }

  private argument(): string {
    const close = this.tokens[this.at] === '(' ? this.tokens.indexOf(')', this.at) : -1;
    const parts = close < 0 ? [this.tokens[this.at]] : this.tokens.slice(this.at + 1, close);
    this.at = Math.max(close, this.at) + 1;
    return parts.join('').replace(/^%|"/g, '');
  }
}

/** GNU make has `(a,b)` or `"a" "b"`, and Watcom's has a macro's name and a text. */
function areEqual(text: string, macros: Macros): boolean {
  const inner = /^\((.*)\)$/.exec(text)?.[1];
  if (inner !== undefined) {
    const [left, right = ''] = splitArguments(inner, 2).map((part) => macros.expand(part).trim());
    return left === right;
  }
  const [left = '', ...rest] = wordsOf(macros.expand(text.replaceAll("'", '"')));
  if (/^["']/.test(text)) return left === (rest[0] ?? '');
  return macros.valueOf(left).toLowerCase() === rest.join(' ').toLowerCase();
}

/** `keyword` is in lower case, and has no `!`. */
export function isTrue(keyword: string, text: string, context: ConditionContext): boolean {
  const { macros } = context;
  if (keyword.endsWith('def')) {
    const isDefined = macros.has(macros.expand(text).trim().replace(/^%/, ''));
    return isDefined === (keyword === 'ifdef');
  }
  if (keyword !== 'if') return areEqual(text, macros) === keyword.startsWith('ifeq');
  const expanded = macros.expand(text.replace(/\$d\(/gi, 'defined('));
  return holds(new Expression(expanded.match(TOKEN) ?? [], context).read());
}
