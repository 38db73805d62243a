import { type Origin, ScriptError, type Token } from './source';

const SPACE = /[^\S\n]+|\\[ \t]*\n|\/\/[^\n]*/y;
const PATTERNS: [Token['kind'], RegExp][] = [
  ['name', /[A-Za-z_]\w*/y],
  ['number', /\d\w*/y],
  ['character', /'(?:[^'\\\n]|\\[^\n]\w{0,2})'/y],
  ['symbol', /##|<<|>>|[<>=!]=|&&|\|\||\.\.\./y],
];

/** Splits a file into lines of tokens, without comments. */
export class Lexer {
  private offset = 0;
  private line = 1;

  constructor(
    private readonly text: string,
    private readonly origin: Origin,
  ) {}

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /**
   * The tokens of the next line. Where `inScript`, the line may be a statement: its strings can
   * run on over line breaks, and a semicolon begins a comment.
   */
  *nextLine(inScript: boolean): Generator<Token> {
    let isStatement = inScript;
    for (let first = true; ; first = false) {
      const spaced = this.skipSpace() || first;
      const next = this.text[this.offset];
      if (next === undefined || next === '\n') break;
      if (first && next === '#') isStatement = false;
      if (isStatement && next === ';') {
        this.take(this.match(/[^\n]*/y));
        break;
      }
      const { origin, line } = this;
      const [kind, length] = this.measureToken(isStatement);
      yield { kind, text: this.take(length), spaced, origin, line };
    }
    this.take(1);
  }

  private match(pattern: RegExp): number {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text) ? pattern.lastIndex - this.offset : 0;
  }

  private take(length: number): string {
    const taken = this.text.slice(this.offset, this.offset + length);
    this.offset += length;
    for (let at = taken.indexOf('\n'); at >= 0; at = taken.indexOf('\n', at + 1)) this.line++;
    return taken;
  }

  private skipSpace(): boolean {
    const start = this.offset;
    while (this.take(this.match(SPACE) || this.measureComment()));
    return this.offset > start;
  }

  private measureComment(): number {
    if (!this.text.startsWith('/*', this.offset)) return 0;
    const end = this.text.indexOf('*/', this.offset + 2);
    if (end >= 0) return end + 2 - this.offset;
    throw new ScriptError({ origin: this.origin, line: this.line }, 'the comment is never closed');
  }

  private measureToken(multiline: boolean): [Token['kind'], number] {
    if (this.text[this.offset] === '"') return this.measureString(multiline);
    for (const [kind, pattern] of PATTERNS) {
      const length = this.match(pattern);
      if (length) return [kind, length];
    }
    return ['symbol', 1];
  }

  /** An unclosed string is a mere symbol: only a statement that meets it has cause to complain. */
  private measureString(multiline: boolean): [Token['kind'], number] {
    const { text, offset } = this;
    let at = offset + 1;
    for (; at < text.length && (multiline || text[at] !== '\n'); at++) {
      if (text[at] === '\\' || text.startsWith('""', at)) at++;
      else if (text[at] === '"') return ['string', at + 1 - offset];
    }
    return ['symbol', at - offset];
  }
}
