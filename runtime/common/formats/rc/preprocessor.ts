import { DEFAULT_CODEPAGE } from '../../base/codepage';
import { decodeTextFile } from '../../base/text';
import { doubleByteCodepageOf } from './charset';
import { Cursor } from './cursor';
import { readExpression } from './expression';
import { Lexer } from './lexer';
import { LIMITS } from './limits';
import { Macros } from './macros';
import {
  LimitError,
  MissingFileError,
  type Origin,
  type Place,
  type ReadFile,
  ScriptError,
  type SourceFile,
  spell,
  type Token,
  unquote,
  withPlace,
} from './source';
import { isSystemHeader, SYSTEM_MACROS, systemConstant } from './system-headers';

export interface SourceOptions {
  read: ReadFile;
  /** The code page of sources that are not Unicode, and the one to store text in. */
  codepage?: number;
  /** Macros that are defined before the first line. Each is `NAME` or `NAME=VALUE`. */
  defines?: string[];
}

interface Conditional {
  opening: Token;
  /** `waiting` for a branch whose test holds; `done` once one has been taken, or none may be. */
  state: 'taking' | 'waiting' | 'done';
  hadElse: boolean;
}

/** Of these files only the directives count: the rest is C. */
const C_FILE = /\.(h|hh|hpp|hxx|ih|xh|xih|c|cc|cpp|cxx)$/i;

export const isCFile = (path: string): boolean => C_FILE.test(path);

/** Runs the directives of a script, and gathers the tokens of its statements. */
export class Preprocessor {
  readonly macros = new Macros();
  readonly tokens: Token[] = [];
  /** The paths of all that was read. */
  readonly files = new Set<string>();

  /** The first `<header.h>` that was not there. That matters only if a name is then undefined. */
  missingHeader?: MissingFileError;

  private codepage: number;
  private readonly readOnlyOnce = new Set<string>();
  private readonly open: string[] = [];
  /** Statements wait here until a directive comes, since a macro's arguments may span lines. */
  private unexpanded: Token[] = [];
  private hasSystemHeader = false;
  private readonly count = { sourceBytes: 0, sourceTokens: 0, includes: 0 };

  constructor(private readonly options: SourceOptions) {
    this.codepage = options.codepage ?? DEFAULT_CODEPAGE;
    this.runText(SYSTEM_MACROS, { path: '<built in>' }, true);
    for (const define of options.defines ?? []) {
      const text = define.includes('=') ? define.replace('=', ' ') : `${define} 1`;
      this.runText(`#define ${text}`, { path: `-D${define}` }, true);
    }
  }

  run(file: SourceFile, directivesOnly: boolean, includedAt?: Place): void {
    const { path, bytes } = file;
    const place = includedAt ?? { origin: { path }, line: 1 };
    this.spend('sourceBytes', bytes.length, place, 'bytes of source');
    const codepage = (this.codepage = doubleByteCodepageOf(bytes) ?? this.codepage);
    const { text, encoding } = withPlace(place, () => decodeTextFile(bytes, codepage));
    if (text.includes('\0')) throw new ScriptError(place, `${path} is not a text file`);
    this.files.add(path);
    this.open.push(path);
    this.runText(
      text,
      encoding === 'codepage' ? { path, readAs: codepage } : { path },
      directivesOnly,
    );
    this.open.pop();
  }

  /** Reads a file that the script names at `place`. */
  find(name: string, place: Place): SourceFile {
    const file = withPlace(place, () => this.options.read(name, place.origin.path));
    if (!file) throw new MissingFileError(place, name);
    this.files.add(file.path);
    return file;
  }

  private spend(what: keyof typeof this.count, amount: number, place: Place, unit: string): void {
    this.count[what] += amount;
    if (this.count[what] <= LIMITS[what]) return;
    throw new LimitError(place, `more than the limit of ${LIMITS[what]} ${unit}`);
  }

  private runText(text: string, origin: Origin, directivesOnly: boolean): void {
    const lexer = new Lexer(text, origin);
    const conditionals: Conditional[] = [];
    while (!lexer.atEnd) {
      const active = (conditionals.at(-1)?.state ?? 'taking') === 'taking';
      const inScript = active && !directivesOnly;
      const line: Token[] = [];
      for (const token of lexer.nextLine(inScript)) {
        this.spend('sourceTokens', 1, token, 'tokens');
        line.push(token);
      }
      if (line[0]?.text === '#' && line.length > 1) {
        this.flush();
        const [, directive, ...rest] = line;
        if (!this.branch(directive, rest, conditionals, active) && active) {
          this.obey(directive, rest, directivesOnly);
        }
      } else if (inScript && line[0]?.text.toUpperCase() === 'RCINCLUDE') {
        this.flush();
        this.include(line[0], this.includeName(line[0], line.slice(1)), false);
      } else if (inScript && line[0]?.text !== '#') {
        for (const token of line) this.unexpanded.push(token);
      }
    }
    this.flush();
    const unclosed = conditionals.pop()?.opening;
    if (unclosed) throw new ScriptError(unclosed, `#${unclosed.text} has no #endif`);
  }

  private flush(): void {
    for (const token of this.macros.expand(this.unexpanded)) this.tokens.push(token);
    this.unexpanded = [];
  }

  /** Handles `#if` and its kin, which count in skipped text too. Returns false for others. */
  private branch(directive: Token, rest: Token[], stack: Conditional[], active: boolean): boolean {
    const name = directive.text.toLowerCase();
    const decide = () => (this.test(name, directive, rest) ? 'taking' : 'waiting');
    if (['if', 'ifdef', 'ifndef'].includes(name)) {
      stack.push({ opening: directive, state: active ? decide() : 'done', hadElse: false });
      return true;
    }
    if (!['elif', 'else', 'endif'].includes(name)) return false;
    const current = stack.at(-1);
    if (!current) throw new ScriptError(directive, `#${name} has no #if`);
    if (name === 'endif') stack.pop();
    else if (current.hadElse) throw new ScriptError(directive, `#${name} comes after #else`);
    else {
      current.state = current.state === 'waiting' ? decide() : 'done';
      current.hadElse = name === 'else';
    }
    return true;
  }

  private isDefined(name: string): boolean {
    return (
      this.macros.byName.has(name) || (this.hasSystemHeader && systemConstant(name) !== undefined)
    );
  }

  private test(name: string, directive: Token, rest: Token[]): boolean {
    if (name === 'else') return true;
    if (name === 'ifdef' || name === 'ifndef') {
      return this.isDefined(macroName(directive, rest[0]).text) === (name === 'ifdef');
    }
    const tokens = this.macros.expand(this.resolveDefined(directive, rest)).map((token) => {
      const isUnknown = token.kind === 'name' && !this.isDefined(token.text);
      return isUnknown ? truth(token, false) : token;
    });
    const cursor = new Cursor(tokens, directive);
    const { number } = readExpression(cursor);
    if (!cursor.atEnd) cursor.expected('the end of the condition');
    return number !== 0;
  }

  private resolveDefined(directive: Token, tokens: Token[]): Token[] {
    const cursor = new Cursor(tokens, directive);
    const resolved: Token[] = [];
    while (!cursor.atEnd) {
      const token = cursor.next();
      if (token.text === 'defined') {
        const parenthesized = cursor.accept('(');
        resolved.push(truth(token, this.isDefined(macroName(directive, cursor.next()).text)));
        if (parenthesized) cursor.expect(')');
      } else resolved.push(token);
    }
    return resolved;
  }

  private obey(directive: Token, rest: Token[], directivesOnly: boolean): void {
    switch (directive.text.toLowerCase()) {
      case 'define':
        return this.macros.define(macroName(directive, rest[0]), rest.slice(1));
      case 'undef':
        return void this.macros.byName.delete(macroName(directive, rest[0]).text);
      case 'include': {
        const name = this.includeName(directive, rest);
        return this.include(directive, name, directivesOnly || isCFile(unquote(name)));
      }
      case 'error':
        throw new ScriptError(directive, `#error ${spell(rest)}`);
      case 'pragma':
        if (rest[0]?.text === 'once') this.readOnlyOnce.add(directive.origin.path);
        return;
      case 'line':
      case 'warning':
        return;
      default:
        throw new ScriptError(directive, `unknown directive #${directive.text}`);
    }
  }

  /** The name as written, with its quotes or angle brackets. */
  private includeName(directive: Token, rest: Token[]): string {
    const written = spell(rest[0]?.text === '<' ? rest : this.macros.expand(rest));
    const name = /^"[^"]+"|^<[^>]+>|^[^"<\s]+/.exec(written)?.[0];
    if (!name) throw new ScriptError(directive, `${directive.text} needs a file name`);
    return name;
  }

  private hasFile(name: string, at: Place): boolean {
    return withPlace(at, () => this.options.read(name, at.origin.path)) !== undefined;
  }

  private include(at: Token, written: string, directivesOnly: boolean): void {
    const name = unquote(written);
    // A program's own "time.h" wins over the built-in one; <time.h> is never the program's.
    if (isSystemHeader(name) && (written.startsWith('<') || !this.hasFile(name, at))) {
      this.hasSystemHeader = true;
      return;
    }
    this.spend('includes', 1, at, 'includes');
    if (written.startsWith('<') && isCFile(name) && !this.hasFile(name, at)) {
      this.missingHeader ??= new MissingFileError(at, name);
      return;
    }
    const file = this.find(name, at);
    if (this.readOnlyOnce.has(file.path)) return;
    if (this.open.length > LIMITS.includeDepth) {
      const reason = this.open.includes(file.path) ? `: ${name} includes itself` : '';
      throw new LimitError(
        at,
        `includes are nested deeper than the limit of ${LIMITS.includeDepth}${reason}`,
      );
    }
    this.run(file, directivesOnly, at);
  }
}

function macroName(directive: Token, name: Token | undefined): Token {
  if (name?.kind === 'name') return name;
  throw new ScriptError(directive, `#${directive.text} needs a name`);
}

function truth(at: Token, holds: boolean): Token {
  return { ...at, kind: 'number', text: holds ? '1' : '0' };
}
