// The statements at the top level of a script.

import * as os2 from '../../abi/constants';
import { Writer } from '../../base/bytes';
import { encodeText, isKnownCodepage } from '../../base/codepage';
import * as res from '../res';
import type { Charset } from './charset';
import { readDialog } from './dialogs';
import { atExpression } from './expression';
import { LIMITS } from './limits';
import { readMenu } from './menus';
import type { Parser } from './parser';
import type { Preprocessor } from './preprocessor';
import {
  describePlace,
  LimitError,
  type Place,
  ScriptError,
  type Token,
  withPlace,
} from './source';
import { StringTables } from './string-tables';
import { readAccelerators, readAssociations, readHelpSubtable, readHelpTable } from './tables';

const { moveable, pure, preload, discardable } = res.MemoryFlag;
const KEPT = moveable | pure;
const DISCARDED = KEPT | discardable;

const MEMORY_OPTIONS = new Map<string, (flags: number) => number>([
  ['PRELOAD', (flags) => flags | preload],
  ['LOADONCALL', (flags) => flags & ~preload],
  ['FIXED', (flags) => flags & ~(moveable | discardable)],
  ['MOVEABLE', (flags) => flags | moveable],
  ['DISCARDABLE', (flags) => flags | DISCARDED],
  ['SEGALIGN', (flags) => flags],
]);

/** The id of the icon that the shell shows for a program. */
const PROGRAM_ICON = 1;

/** Reads the rest of a statement. `embed` reads a file name and returns the file's bytes. */
type Body = (parser: Parser, embed: () => Uint8Array) => Uint8Array;

const file: Body = (_parser, embed) => embed();
const dialog: Body = (parser) => res.encodeDialog(readDialog(parser));

const data: Body = (parser, embed) => {
  if (!parser.atBlock) return embed();
  const writer = new Writer();
  parser.block(() => parser.datum(writer, 2));
  return writer.finish();
};

/** The dialog editor's note of its header: the name is stored, and the file is not read. */
const headerName: Body = (parser) => {
  const name = parser.atString() ? parser.path() : parser.fileName();
  return new Writer().terminated(encodeText(name)).finish();
};

const STATEMENTS = new Map<string, [type: number, flags: number, body: Body]>([
  ['ICON', [os2.RT_POINTER, DISCARDED, file]],
  ['POINTER', [os2.RT_POINTER, DISCARDED, file]],
  ['BITMAP', [os2.RT_BITMAP, KEPT, file]],
  ['FONT', [os2.RT_FONT, DISCARDED, file]],
  ['RCDATA', [os2.RT_RCDATA, KEPT, data]],
  ['FKALONG', [os2.RT_FKALONG, KEPT, data]],
  ['DLGINCLUDE', [os2.RT_DLGINCLUDE, DISCARDED, headerName]],
  ['DLGTEMPLATE', [os2.RT_DIALOG, DISCARDED, dialog]],
  ['WINDOWTEMPLATE', [os2.RT_DIALOG, DISCARDED, dialog]],
  ['MENU', [os2.RT_MENU, DISCARDED, (parser) => res.encodeMenu(readMenu(parser))]],
  [
    'ACCELTABLE',
    [os2.RT_ACCELTABLE, KEPT, (parser) => res.encodeAccelerators(readAccelerators(parser))],
  ],
  ['HELPTABLE', [os2.RT_HELPTABLE, KEPT, (parser) => res.encodeHelpTable(readHelpTable(parser))]],
  [
    'HELPSUBTABLE',
    [os2.RT_HELPSUBTABLE, KEPT, (parser) => res.encodeHelpSubtable(readHelpSubtable(parser))],
  ],
  [
    'ASSOCTABLE',
    [
      res.RT_ASSOCTABLE,
      KEPT,
      (parser, embed) => res.encodeAssociations(readAssociations(parser, embed)),
    ],
  ],
]);

export class Compilation {
  private readonly resources: res.Resource[] = [];
  private readonly places = new Map<string, Place>();
  private readonly strings = new StringTables();
  private size = 0;
  private embedded = 0;

  constructor(
    private readonly parser: Parser,
    private readonly preprocessor: Preprocessor,
    private charset: Charset,
  ) {}

  run(): res.Resource[] {
    while (!this.parser.atEnd) {
      this.parser.charset = this.charset;
      const start = this.parser.peek();
      withPlace(start, () => this.statement(start));
    }
    const icon = this.resources.find(({ type }) => type === res.RT_DEFAULTICON);
    if (icon && !this.places.has(keyOf(os2.RT_POINTER, PROGRAM_ICON))) {
      this.resources.push({ ...icon, type: os2.RT_POINTER });
    }
    return [...this.resources, ...this.strings.resources()];
  }

  private statement(start: Token): void {
    const { parser } = this;
    if (parser.accept('CODEPAGE')) {
      this.charset = { ...this.charset, stated: parser.codepageNumber() };
    } else if (parser.accept('STRINGTABLE')) {
      this.stringTable(os2.RT_STRING);
    } else if (parser.accept('MESSAGETABLE')) {
      this.stringTable(os2.RT_MESSAGE);
    } else if (parser.accept('DEFAULTICON')) {
      const icon = { type: res.RT_DEFAULTICON, id: PROGRAM_ICON, flags: DISCARDED };
      this.add(start, { ...icon, data: this.embed() });
    } else if (parser.accept('RESOURCE')) {
      this.resource(start, parser.name('the type'), KEPT, data);
    } else {
      const statement = STATEMENTS.get(parser.keyword) ?? parser.expected('a resource statement');
      parser.next();
      this.resource(start, ...statement);
    }
  }

  /** A table has no id, but scripts give it one where its code page would stand. */
  private stringTable(type: number): void {
    const { parser } = this;
    const start = parser.position;
    const number = atExpression(parser) ? parser.number() : undefined;
    if (number === undefined || isKnownCodepage(number)) parser.position = start;
    else parser.warn(parser.peek(-1), `${number} is no known code page, and is ignored`);
    this.strings.read(parser, type, this.options(DISCARDED));
  }

  private resource(start: Token, type: number | string, usualFlags: number, body: Body): void {
    const { parser } = this;
    const hasNoId = type === os2.RT_ACCELTABLE && parser.atBlock;
    const id = hasNoId ? 0 : parser.name('the id');
    const flags = this.options(usualFlags);
    this.add(start, {
      type,
      id,
      flags,
      data: parser.withText(() => body(parser, () => this.embed())),
    });
  }

  /** Load and memory options, and then a code page for this statement alone. */
  private options(usualFlags: number): number {
    const { parser } = this;
    let flags = usualFlags;
    for (parser.accept(','); ; parser.next()) {
      const apply = parser.peek(1).text === '.' ? undefined : MEMORY_OPTIONS.get(parser.keyword);
      if (!apply) break;
      flags = apply(flags);
    }
    const beforeBlock = ['BEGIN', '{', 'PRESPARAMS'].includes(parser.peek(1).text.toUpperCase());
    if (beforeBlock && atExpression(parser)) {
      parser.charset = { ...this.charset, stated: parser.codepageNumber() };
    }
    return flags;
  }

  private embed(): Uint8Array {
    const name = this.parser.fileName();
    const place = this.parser.peek(-1);
    const { bytes } = this.preprocessor.find(name, place);
    this.embedded += bytes.length;
    checkSize(place, this.embedded);
    return bytes;
  }

  private add(start: Token, resource: res.Resource): void {
    const key = keyOf(resource.type, resource.id);
    const earlier = this.places.get(key);
    // The dialog editor heads every file with DLGINCLUDE 1, so a script may well get it twice.
    if (earlier && resource.type !== os2.RT_DLGINCLUDE) {
      const cause = `${start.text} ${resource.id} is already defined at ${describePlace(earlier)}`;
      throw new ScriptError(start, cause);
    }
    this.size += resource.data.length;
    checkSize(start, this.size);
    this.places.set(key, start);
    this.resources.push(resource);
  }
}

const keyOf = (type: number | string, id: number | string) => JSON.stringify([type, id]);

function checkSize(place: Place, size: number): void {
  if (size <= LIMITS.outputBytes) return;
  throw new LimitError(place, `the resources pass the limit of ${LIMITS.outputBytes} bytes`);
}
