import { type Place, ScriptError, type Token } from './source';

const SHOWN_LENGTH = 40;

/** How many tokens after a runaway string an error is still put down to it. */
const RUNAWAY_REACH = 3;

function describe(token: Token, ending: string): string {
  if (token.kind === 'end') return ending;
  const shown = JSON.stringify(token.text.slice(0, SHOWN_LENGTH)).slice(1, -1);
  return token.kind === 'string' ? shown.replaceAll('\\"', '"') : `'${shown}'`;
}

/** A position in a list of tokens. Keywords match in any letter case. */
export class Cursor {
  position = 0;
  private readonly end: Token;

  constructor(
    private readonly tokens: Token[],
    start: Place,
    private readonly ending = 'the end of the line',
  ) {
    this.end = { ...(tokens.at(-1) ?? start), kind: 'end', text: '', spaced: true };
  }

  get atEnd(): boolean {
    return this.position >= this.tokens.length;
  }

  /** The next token in upper case. */
  get keyword(): string {
    return this.peek().text.toUpperCase();
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? this.end;
  }

  next(): Token {
    return this.tokens[this.position++] ?? this.end;
  }

  at(...keywords: string[]): boolean {
    return keywords.includes(this.keyword);
  }

  accept(...keywords: string[]): boolean {
    const found = this.at(...keywords);
    if (found) this.position++;
    return found;
  }

  expect(...keywords: string[]): void {
    if (!this.accept(...keywords)) this.expected(keywords.join(' or '));
  }

  expected(what: string): never {
    this.fail(`expected ${what}, but found ${describe(this.peek(), this.ending)}`);
  }

  /** A string that lacks its closing quote swallows lines, and the trouble shows only after it. */
  fail(cause: string, Failure = ScriptError): never {
    const recent = this.tokens.slice(Math.max(0, this.position - RUNAWAY_REACH), this.position + 1);
    const runaway = recent.find(({ kind, text }) =>
      kind === 'string' ? /[^\\]\n/.test(text) : text.startsWith('"'),
    );
    if (runaway?.kind === 'symbol') throw new ScriptError(runaway, 'the string is never closed');
    const hint = runaway
      ? `; is the string on line ${runaway.line} missing its closing quote?`
      : '';
    throw new Failure(this.peek(), cause + hint);
  }
}
