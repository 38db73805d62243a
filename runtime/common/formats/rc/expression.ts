// C's integer expressions, with the resource language's NOT.

import { DEFAULT_CODEPAGE } from '../../base/codepage';
import type { Cursor } from './cursor';
import { LIMITS } from './limits';
import { literalBytes } from './literals';
import { LimitError, ScriptError, type Token, UndefinedNameError } from './source';
import { isLongConstant, systemConstant } from './system-headers';
import { WINDOW_STATEMENTS } from './window-statements';

export interface Value {
  number: number;
  /** Whether a part of it was written with an L: it then takes four bytes in data, not two. */
  isLong: boolean;
  /** The bits named after NOT, which are to be taken out of a default style. */
  cleared: number;
}

type Operator = [precedence: number, apply: (left: number, right: number) => number | boolean];

/** A result of 32 bits is negative only where an operand was. */
const bitwise =
  (apply: (left: number, right: number) => number) => (left: number, right: number) =>
    left < 0 || right < 0 ? apply(left, right) : apply(left, right) >>> 0;

const BINARY = new Map<string, Operator>([
  ['||', [1, (a, b) => a !== 0 || b !== 0]],
  ['&&', [2, (a, b) => a !== 0 && b !== 0]],
  ['|', [3, bitwise((a, b) => a | b)]],
  ['^', [4, bitwise((a, b) => a ^ b)]],
  ['&', [5, bitwise((a, b) => a & b)]],
  ['==', [6, (a, b) => a === b]],
  ['!=', [6, (a, b) => a !== b]],
  ['<', [7, (a, b) => a < b]],
  ['>', [7, (a, b) => a > b]],
  ['<=', [7, (a, b) => a <= b]],
  ['>=', [7, (a, b) => a >= b]],
  ['<<', [8, bitwise((a, b) => a << b)]],
  ['>>', [8, (a, b) => (a < 0 ? a >> b : a >>> b)]],
  ['+', [9, (a, b) => a + b]],
  ['-', [9, (a, b) => a - b]],
  ['*', [10, bitwise(Math.imul)]],
  ['/', [10, (a, b) => Math.trunc(a / b)]],
  ['%', [10, (a, b) => a % b]],
]);

const UNARY = new Map<string, (operand: number) => number>([
  ['+', (a) => a],
  ['-', (a) => 0 - a],
  ['~', (a) => ~a],
  ['!', (a) => Number(a === 0)],
]);

const TYPE_NAME =
  /^((un)?signed|char|short|int|long|U?(CHAR|SHORT|INT|LONG)|BYTE|BOOL|COLOR|MPARAM|MRESULT|PSZ|HWND)$/;

/** Scripts leave a `|` dangling before these. */
const AFTER_STYLE = [
  ...[',', 'BEGIN', '{', 'END', '}', 'CTLDATA', 'PRESPARAMS', 'MENUITEM', 'SUBMENU'],
  ...WINDOW_STATEMENTS.keys(),
];

const INTEGER = /^(0x[\da-f]+|\d+)(u?l{0,2}u?)$/i;

const plain = (number: number, isLong = false): Value => ({ number, isLong, cleared: 0 });

function integer(token: Token): Value {
  const [, digits, suffix] = INTEGER.exec(token.text) ?? [];
  if (!digits) throw new ScriptError(token, `${token.text.slice(0, 40)} is not a number`);
  const number = /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
  if (number > 0xffffffff) throw new ScriptError(token, `${token.text} does not fit in 32 bits`);
  return plain(number, /l/i.test(suffix));
}

function combine(symbol: string, number: number, left: Value, right: Value): Value {
  const isLong = left.isLong || right.isLong;
  if (!right.cleared) return { number, isLong, cleared: left.cleared };
  // `A | NOT B` and `A & NOT B` both mean A without B.
  const kept = symbol === '&' ? left.number : number;
  return { number: (kept & ~right.cleared) >>> 0, isLong, cleared: left.cleared | right.cleared };
}

/** Passes over a cast such as `(unsigned long)`, which changes nothing here. */
export function skipCast(cursor: Cursor): boolean {
  if (cursor.peek().text !== '(') return false;
  let length = 1;
  while (TYPE_NAME.test(cursor.peek(length).text)) length++;
  if (length === 1 || cursor.peek(length).text !== ')') return false;
  cursor.position += length + 1;
  return true;
}

class Evaluator {
  private depth = 0;
  private parentheses = 0;
  /** False in an operand that `&&`, `||` or `?:` leaves out, where dividing by zero is no error. */
  private live = true;

  constructor(
    private readonly cursor: Cursor,
    private readonly endsAtSign: boolean,
  ) {}

  /** A sign with space before it and none after, outside all parentheses. */
  private get atNextField(): boolean {
    const { text, spaced } = this.cursor.peek();
    const isSign = (text === '-' || text === '+') && spaced && !this.cursor.peek(1).spaced;
    return this.endsAtSign && this.parentheses === 0 && isSign;
  }

  conditional(): Value {
    const test = this.binary(1);
    if (!this.cursor.accept('?')) return test;
    const yes = this.nested(() => this.conditional(), test.number !== 0);
    this.cursor.expect(':');
    const no = this.nested(() => this.conditional(), test.number === 0);
    return test.number ? yes : no;
  }

  private nested(read: () => Value, live = true): Value {
    if (++this.depth > LIMITS.nesting) {
      const cause = `the expression is nested deeper than the limit of ${LIMITS.nesting}`;
      throw new LimitError(this.cursor.peek(), cause);
    }
    const wasLive = this.live;
    this.live &&= live;
    const value = read();
    this.live = wasLive;
    this.depth--;
    return value;
  }

  private binary(lowest: number): Value {
    let left = this.unary();
    for (;;) {
      const token = this.cursor.peek();
      const [precedence, apply] = BINARY.get(token.text) ?? [0];
      if (!apply || precedence < lowest || this.atNextField) return left;
      this.cursor.next();
      if (token.text === '|' && this.cursor.at(...AFTER_STYLE)) return left;
      const decided = token.text === (left.number ? '||' : '&&');
      const right = this.nested(() => this.binary(precedence + 1), !decided);
      const number = Number(apply(left.number, right.number));
      if (!Number.isFinite(number) && this.live) throw new ScriptError(token, 'division by zero');
      left = combine(token.text, number || 0, left, right);
    }
  }

  private unary(): Value {
    const { cursor } = this;
    const operand = () => this.nested(() => this.unary());
    const apply = UNARY.get(cursor.peek().text);
    if (apply) {
      cursor.next();
      const { number, isLong } = operand();
      return plain(apply(number), isLong);
    }
    if (cursor.accept('NOT')) return { ...plain(0), cleared: operand().number };
    if (skipCast(cursor)) return operand();
    if (!cursor.accept('(')) return this.atom();
    this.parentheses++;
    const value = this.nested(() => this.conditional());
    this.parentheses--;
    cursor.expect(')');
    return value;
  }

  private atom(): Value {
    const cursor: Cursor = this.cursor;
    const { kind, text } = cursor.peek();
    if (kind === 'number') return integer(cursor.next());
    if (kind === 'character') return plain(literalBytes(cursor.next(), DEFAULT_CODEPAGE)[0] ?? 0);
    const constant = systemConstant(text);
    if (typeof constant !== 'number') {
      if (kind !== 'name' || cursor.at('BEGIN', 'END')) cursor.expected('a number');
      cursor.fail(`expected a number, but ${text} is not defined as one`, UndefinedNameError);
    }
    cursor.next();
    return plain(constant, isLongConstant(text));
  }
}

/** With `endsAtSign`, `7 -1` is two values. */
export function readExpression(cursor: Cursor, endsAtSign = false): Value {
  return new Evaluator(cursor, endsAtSign).conditional();
}

export function atExpression(cursor: Cursor): boolean {
  const { kind, text } = cursor.peek();
  if (kind === 'number' || kind === 'character' || UNARY.has(text)) return true;
  return cursor.at('(', 'NOT') || typeof systemConstant(text) === 'number';
}
