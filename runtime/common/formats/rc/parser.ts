// The pieces that statements are made of.

import { LONG, SHORT, USHORT } from '../../abi/macros';
import { Writer } from '../../base/bytes';
import { CODEPAGE_UTF16, isKnownCodepage } from '../../base/codepage';
import { MAX_NESTING } from '../res/template';
import { type Charset, checkFits, isAscii, meaningOfBytes, storageCodepage } from './charset';
import { Cursor } from './cursor';
import { atExpression, readExpression } from './expression';
import { literalBytes, literalText, quoted, unknownEscape } from './literals';
import {
  describePlace,
  LimitError,
  ScriptError,
  spell,
  type Token,
  unquote,
  withPlace,
} from './source';
import { systemConstant } from './system-headers';

/** Signed or not; and 0xFFFFFFFF is -1. */
const fitsWord = (number: number) => number === USHORT(number) || LONG(number) === SHORT(number);

const STYLE_OR_CLASS = /^(NOT$|(WC|DT|FCF|[A-Z]{1,3}S)_)/;

/** Commas between a statement's fields may be left out, so every reader passes over one. */
export class Parser extends Cursor {
  charset: Charset = {};
  /** The code page that the resource in hand is stored in. */
  codepage = 0;
  readonly warnings = new Set<string>();

  private hasGuessedCodepage = false;
  private textSeen = '';
  private depth = 0;
  /** How `7 -1` is read, while `fields` tries whether that gives enough of them. */
  private trial?: 'joined' | 'apart';

  /**
   * Reads a resource that holds text. Its code page is known only once all of the text has been
   * seen, so `read` runs again if that turns out to be another.
   */
  withText<T>(read: () => T): T {
    const start = this.position;
    this.textSeen = '';
    this.codepage = storageCodepage('', this.charset);
    const result = read();
    const needed = storageCodepage(this.textSeen, this.charset);
    if (needed === this.codepage) return result;
    this.position = start;
    this.codepage = needed;
    return read();
  }

  get atBlock(): boolean {
    return this.at('BEGIN', '{');
  }

  /** Calls `readEntry` for each entry between BEGIN and END. */
  block(readEntry: () => void): void {
    this.accept(',');
    const opening = this.peek();
    this.expect('BEGIN', '{');
    if (++this.depth > MAX_NESTING) {
      throw new LimitError(opening, `blocks are nested deeper than the limit of ${MAX_NESTING}`);
    }
    while (!this.accept('END', '}')) {
      if (this.atEnd) throw new ScriptError(opening, `${opening.text} has no END`);
      if (!this.accept(',')) readEntry();
    }
    this.depth--;
  }

  /** The entries of a block, in a list. */
  list<T>(readEntry: () => T): T[] {
    const entries: T[] = [];
    this.block(() => entries.push(readEntry()));
    return entries;
  }

  number(): number {
    this.accept(',');
    return readExpression(this, this.trial === 'apart').number;
  }

  /**
   * Reads a fixed count of fields. Without a comma `7 -1` may be one or two of them: it is one,
   * unless that leaves too few.
   */
  fields<T>(read: () => T): T {
    const start = this.position;
    for (const reading of ['joined', 'apart'] as const) {
      this.trial = reading;
      try {
        return read();
      } catch (error) {
        if (!(error instanceof ScriptError) || error instanceof LimitError) throw error;
        this.position = start;
      } finally {
        this.trial = undefined;
      }
    }
    return read();
  }

  /** A number of 16 bits, signed or not, as an unsigned one. */
  word(what: string): number {
    const number = this.number();
    if (fitsWord(number)) return USHORT(number);
    throw new ScriptError(this.peek(-1), `${what} is ${number}, which does not fit in 16 bits`);
  }

  /** Programs were built with coordinates that do not fit, so these only lose their high bits. */
  coordinate(what: string): number {
    this.accept(',');
    if (this.trial && STYLE_OR_CLASS.test(this.keyword)) this.expected(what);
    const number = this.number();
    if (!fitsWord(number)) this.warn(this.peek(-1), `${what} ${number} is cut to ${SHORT(number)}`);
    return SHORT(number);
  }

  codepageNumber(): number {
    const codepage = this.word('the code page');
    if (isKnownCodepage(codepage) && codepage !== CODEPAGE_UTF16) return codepage;
    throw new ScriptError(this.peek(-1), `code page ${codepage} is not supported`);
  }

  /**
   * Moves to a field that may be left out, and tells whether it is there. An undefined name counts
   * as a field where it carries on the statement, so that the error can name it.
   */
  hasField(): boolean {
    const afterComma = this.accept(',');
    if (atExpression(this)) return true;
    const { kind, text, line } = this.peek();
    const continues = afterComma && (line === this.peek(-1).line || text.includes('_'));
    return (
      kind === 'name' && continues && !this.atBlock && !this.at('END', 'CTLDATA', 'PRESPARAMS')
    );
  }

  /** A style: `initial`, without the bits named after NOT, and with the others. */
  style(initial: number): number {
    if (!this.hasField()) return initial >>> 0;
    // A flag with nothing before it has lost its `|`, unless it is of the next field's kind.
    const isLateKind = () => /^(FCF|MIA)_/.test(this.keyword);
    const inLastField = isLateKind();
    const goesOn = () =>
      this.peek().kind === 'name' && atExpression(this) && (inLastField || !isLateKind());

    let style = initial;
    do {
      const { number, cleared } = readExpression(this);
      style = (style & ~cleared) | number;
    } while (goesOn());
    return style >>> 0;
  }

  atString(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'string' || typeof systemConstant(text) === 'string';
  }

  /** One literal. */
  string(): string {
    return this.literal().text;
  }

  /** A literal in which a tool has written single backslashes, which are not worth a warning. */
  path(): string {
    return this.literal(true).text;
  }

  /** A literal, and any that follow it with no comma between. */
  text(): string {
    let text = this.string();
    while (this.atString()) text += this.string();
    return text;
  }

  /** A number or a string, as resources and window classes are named. */
  name(what: string): number | string {
    this.accept(',');
    return this.atString() ? this.string() : this.word(what);
  }

  /** A string, closed by a zero unless it ends in one; or a number of at least `numberSize` bytes. */
  datum(writer: Writer, numberSize: 2 | 4): void {
    if (this.atString()) {
      const bytes = literalBytes(this.literal().token, this.codepage);
      writer.bytes(bytes);
      if (bytes.at(-1) !== 0) writer.byte(0);
      return;
    }
    const { number, isLong } = readExpression(this);
    if (isLong || numberSize === 4) writer.long(number);
    else writer.words(number);
  }

  /** The bytes of the strings and numbers that come next. */
  data(numberSize: 2 | 4): Uint8Array {
    const writer = new Writer();
    do this.datum(writer, numberSize);
    while (this.hasField() || this.atString());
    return writer.finish();
  }

  /** Quoted, or else all that comes before the next space. */
  fileName(): string {
    this.accept(',');
    if (this.atEnd || this.atBlock || this.keyword.startsWith('"') !== this.atString()) {
      this.expected('a file name');
    }
    const parts = [this.next()];
    if (parts[0].kind !== 'string') {
      while (!this.peek().spaced && !this.at(',', '}')) parts.push(this.next());
    }
    return unquote(spell(parts));
  }

  warn(place: Token, cause: string): void {
    this.warnings.add(`${describePlace(place)}: warning: ${cause}`);
  }

  /** Bytes do not tell one code page from another, so the first string to depend on it is named. */
  private noteGuess(token: Token): void {
    const isNamed = (this.charset.stated ?? this.charset.preferred) !== undefined;
    const { readAs } = token.writtenIn ?? token.origin;
    if (isNamed || !readAs || this.hasGuessedCodepage) return;
    this.hasGuessedCodepage = true;
    const advice = 'if it is in another, add a CODEPAGE statement or give --codepage';
    this.warn(token, `read ${token.text} in code page ${readAs}; ${advice}`);
  }

  private literal(isPath = false): { token: Token; text: string } {
    this.accept(',');
    if (!this.atString()) this.expected('a string');
    const written = this.next();
    const constant = systemConstant(written.text);
    const token = typeof constant === 'string' ? quoted(written, constant) : written;
    const text = literalText(token, meaningOfBytes(this.charset));
    const escape = unknownEscape(token);
    if (escape && !isPath)
      this.warn(token, `${escape} is no escape and is left out; a backslash is \\\\`);
    if (!isAscii(text)) {
      this.textSeen += text;
      withPlace(token, () => checkFits(text, this.charset));
      this.noteGuess(token);
    }
    return { token, text };
  }
}
