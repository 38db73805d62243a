// Module definition (.DEF) files.

import { UserError } from '../../report';
import type { Export, Import } from './project';

export interface Definition {
  /** The module's name, without an ending. */
  name?: string;
  isLibrary: boolean;
  stackSize?: number;
  exports: Export[];
  imports: Import[];
}

interface Word {
  text: string;
  line: number;
}

const STATEMENT =
  /^(NAME|LIBRARY|VIRTUAL|PHYSICAL|BASE|CODE|DATA|DESCRIPTION|EXETYPE|EXPORTS|IMPORTS|HEAPSIZE|OLD|PROTMODE|REALMODE|SEGMENTS|STACKSIZE|STUB)$/i;
const MODULE_ATTRIBUTE =
  /^((NOT)?WINDOW(API|COMPAT)|(INIT|TERM)(GLOBAL|INSTANCE)|NEWFILES|LONGNAMES|PRIVATELIB)$/i;
const EXPORT_ATTRIBUTE = /^(RESIDENTNAME|NONAME|NODATA|PRIVATE|CONSTANT|\d+)$/i;
const WORD = /;.*|\n|'[^']*'|"[^"]*"|[=@]|[^\s=;]+/g;
const MAX_ORDINAL = 0xffff;

export const emptyDefinition = (): Definition => ({ isLibrary: false, exports: [], imports: [] });

const unquoted = ({ text }: Word): string => text.replace(/^(['"])([^]*)\1$/, '$2');

/** A number as the linkers read it: decimal, or octal or hexadecimal as in C. */
export function readNumber(text: string): number | undefined {
  const [, digits, unit] = /^(0x[\da-f]+|\d+)([km]?)$/i.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const value = /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
  return value * ({ k: 1 << 10, m: 1 << 20 }[unit.toLowerCase()] ?? 1);
}

/** Each statement begins with its keyword. */
function statementsOf(text: string): Word[][] {
  const statements: Word[][] = [];
  let line = 1;
  let isFirstOfLine = true;
  for (const [found] of text.matchAll(WORD)) {
    if (found !== '\n' && !found.startsWith(';')) {
      // In a list of functions, `Name` or `Data` is one of them.
      const isInList = /PORTS$/i.test(statements.at(-1)?.[0].text ?? '');
      const couldBeFunction = isInList && (!isFirstOfLine || /^[A-Z][a-z]+$/.test(found));
      if (STATEMENT.test(found) && !(couldBeFunction && !/ports$|size$/i.test(found))) {
        statements.push([]);
      }
      statements.at(-1)?.push({ text: found, line });
    }
    isFirstOfLine = found === '\n';
    line += found.split('\n').length - 1;
  }
  return statements;
}

class Statement {
  private at = 1;

  constructor(
    private readonly words: Word[],
    private readonly path: string,
  ) {}

  get next(): string | undefined {
    return this.words[this.at]?.text;
  }

  fail(cause: string): never {
    throw new UserError(`${this.path}:${this.words[this.at - 1].line}: ${cause}.`);
  }

  accept(pattern: RegExp): boolean {
    const isThere = pattern.test(this.next ?? '');
    if (isThere) this.at++;
    return isThere;
  }

  take(what: string): string {
    if (this.next === undefined || /^[=@]$/.test(this.next)) this.fail(`${what} is missing`);
    return unquoted(this.words[this.at++]);
  }

  takeNumber(what: string): number {
    const text = this.take(what);
    return readNumber(text) ?? this.fail(`${what} must be a number, not ${text}`);
  }
}

function readExport(statement: Statement): Export {
  const name = statement.take('the name of an export');
  const symbol = statement.accept(/^=$/) ? statement.take(`what ${name} stands for`) : name;
  const entry: Export = { name, symbol };
  if (statement.accept(/^@$/)) {
    entry.ordinal = statement.takeNumber(`the ordinal of ${name}`);
    if (entry.ordinal < 1 || entry.ordinal > MAX_ORDINAL)
      statement.fail(`the ordinal of ${name} must be from 1 to ${MAX_ORDINAL}`);
  }
  while (statement.accept(EXPORT_ATTRIBUTE));
  return entry;
}

function readImport(statement: Statement): Import {
  const first = statement.take('the name of an import');
  const hasAlias = statement.accept(/^=$/);
  let source = hasAlias ? statement.take(`what ${first} stands for`) : first;
  while (source.endsWith('.') || statement.next?.startsWith('.')) {
    source += statement.take(`the rest of ${source}`);
  }
  const [, module, entry] = /^([^.]+)(?:\.dll)?\.([^.]+)$/i.exec(source) ?? [];
  if (!module) statement.fail(`an import is written MODULE.ENTRY, not ${source}`);
  const ordinal = readNumber(entry);
  if (ordinal !== undefined && !hasAlias) statement.fail(`${source} needs a name: NAME=${source}`);
  return {
    symbol: hasAlias ? first : entry,
    module: module.toUpperCase(),
    entry: ordinal ?? entry,
  };
}

/** Statements that only concern segments and the loader are passed over. */
export function readDefinition(text: string, path: string): Definition {
  const definition = emptyDefinition();
  for (const words of statementsOf(text)) {
    const statement = new Statement(words, path);
    const keyword = words[0].text.toUpperCase();
    if (keyword === 'NAME' || keyword === 'LIBRARY') {
      definition.isLibrary = keyword === 'LIBRARY';
      if (statement.next && !MODULE_ATTRIBUTE.test(statement.next))
        definition.name = statement.take('the name').replace(/\.(exe|dll)$/i, '');
    } else if (keyword === 'STACKSIZE') {
      statement.accept(/^=$/);
      definition.stackSize = statement.takeNumber('STACKSIZE');
    } else if (keyword === 'EXPORTS') {
      while (statement.next) definition.exports.push(readExport(statement));
    } else if (keyword === 'IMPORTS') {
      while (statement.next) definition.imports.push(readImport(statement));
    }
  }
  return definition;
}

/** What a linker's command line and its .DEF file say together. */
export function merged(command: Definition, file: Definition | undefined): Definition {
  return {
    name: file?.name ?? command.name,
    isLibrary: command.isLibrary || !!file?.isLibrary,
    stackSize: Math.max(command.stackSize ?? 0, file?.stackSize ?? 0) || undefined,
    exports: [...command.exports, ...(file?.exports ?? [])],
    imports: [...command.imports, ...(file?.imports ?? [])],
  };
}
