// The bodies of ACCELTABLE, HELPTABLE, HELPSUBTABLE and ASSOCTABLE.

import * as os2 from '../../abi/constants';
import { CODEPAGE_UTF8, encodeText } from '../../base/codepage';
import type { Accelerator, AcceleratorTable } from '../res/accelerators';
import type { Association, AssociationTable } from '../res/associations';
import { type HelpItem, type HelpSubtable, MIN_HELP_SUBITEM_SIZE } from '../res/help';
import type { Parser } from './parser';
import { ScriptError } from './source';

const KEY_OPTIONS = new Map(
  Object.entries({
    CHAR: os2.AF_CHAR,
    VIRTUALKEY: os2.AF_VIRTUALKEY,
    SCANCODE: os2.AF_SCANCODE,
    SHIFT: os2.AF_SHIFT,
    CONTROL: os2.AF_CONTROL,
    ALT: os2.AF_ALT,
    LONEKEY: os2.AF_LONEKEY,
    SYSCOMMAND: os2.AF_SYSCOMMAND,
    HELP: os2.AF_HELP,
  }),
);

const KEY_KINDS = os2.AF_CHAR | os2.AF_VIRTUALKEY | os2.AF_SCANCODE;

function readKey(parser: Parser): Omit<Accelerator, 'command'> {
  if (!parser.atString()) {
    const flags = parser.keyword.startsWith('VK_') ? os2.AF_VIRTUALKEY : os2.AF_CHAR;
    return { key: parser.word('the key'), flags };
  }
  const text = parser.string();
  const withControl = text.length === 2 && text.startsWith('^');
  if (text.length !== 1 && !withControl) {
    throw new ScriptError(parser.peek(-1), `the key "${text}" is not one character`);
  }
  const character = text.slice(-1);
  const { codepage } = parser;
  return {
    key: codepage === CODEPAGE_UTF8 ? character.charCodeAt(0) : encodeText(character, codepage)[0],
    flags: os2.AF_CHAR | (withControl ? os2.AF_CONTROL : 0),
  };
}

function readAccelerator(parser: Parser): Accelerator {
  const { key, flags: implied } = readKey(parser);
  const command = parser.word('the command');
  let options = 0;
  for (parser.accept(','); ; parser.accept(',', '|')) {
    const option = KEY_OPTIONS.get(parser.keyword.replace(/^AF_/, ''));
    if (option === undefined) break;
    options |= option;
    parser.next();
  }
  return { key, command, flags: options | (options & KEY_KINDS ? implied & ~KEY_KINDS : implied) };
}

export function readAccelerators(parser: Parser): AcceleratorTable {
  return { codepage: parser.codepage, accelerators: parser.list(() => readAccelerator(parser)) };
}

export function readHelpTable(parser: Parser): HelpItem[] {
  return parser.list(() => {
    parser.expect('HELPITEM');
    return parser.fields(() => ({
      windowId: parser.word('the window id'),
      subtableId: parser.word('the subtable id'),
      extendedPanelId: parser.word('the panel id'),
    }));
  });
}

export function readHelpSubtable(parser: Parser): HelpSubtable {
  const table: HelpSubtable = { itemSize: MIN_HELP_SUBITEM_SIZE, items: [] };
  const acceptSize = (): boolean => {
    if (table.items.length > 0 || !parser.accept('SUBITEMSIZE')) return false;
    table.itemSize = parser.word('the size');
    if (table.itemSize >= MIN_HELP_SUBITEM_SIZE) return true;
    throw new ScriptError(parser.peek(-1), `SUBITEMSIZE is less than ${MIN_HELP_SUBITEM_SIZE}`);
  };
  acceptSize();
  parser.block(() => {
    if (acceptSize()) return;
    parser.expect('HELPSUBITEM');
    const readIds = () => Array.from({ length: table.itemSize }, () => parser.word('the id'));
    table.items.push(parser.fields(readIds));
  });
  return table;
}

/** `embed` reads a file name and returns the file's bytes. */
export function readAssociations(parser: Parser, embed: () => Uint8Array): AssociationTable {
  const associations = parser.list(() => {
    const association: Association = { name: parser.string(), pattern: parser.string(), flags: 0 };
    const atFileName = () => parser.peek(1).text === '.' || parser.peek(1).text === '\\';
    if (parser.hasField() && !atFileName()) association.flags = parser.word('the flags');
    parser.accept(',');
    // Only its being on the same line tells a quoted file name from the next entry.
    const goesOn = !parser.atString() || parser.peek().line === parser.peek(-1).line;
    if (goesOn && !parser.atEnd && !parser.at('END', '}')) association.icon = embed();
    return association;
  });
  return { codepage: parser.codepage, associations };
}
