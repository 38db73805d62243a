// Writes LX files, so that tests need no executable from elsewhere.

import { Writer } from '../../runtime/common/base/bytes';

const PAGE = 0x1000;
const HEADER_SIZE = 0xc4;
export const READ_EXECUTE = 0x2005;
export const READ_WRITE = 0x2003;

const counted = (text) => [text.length, ...Buffer.from(text, 'latin1')];

/**
 * - `objects`: `{ base, flags, bytes, size }`, or with `pages`: `{ kind, bytes }` as they are stored.
 * - `start`, `stack` and each of `exports` (by name): `{ object, offset }`, with objects from 1.
 * - `fixups`: `{ object, at, source, target, added }`, where a target is a place or `{ module, name }`.
 * - `resources`: `{ type, id, size, object, offset }`.
 */
export function assembleLx({
  name = 'TEST',
  isLibrary = false,
  objects,
  start = undefined,
  stack = undefined,
  fixups = [],
  exports = {},
  resources = [],
}) {
  const table = () => new Writer();
  const [objectRows, pageRows, fixupRows, records, procedures, data] = Array.from(
    { length: 6 },
    table,
  );
  const modules = [...new Set(fixups.flatMap(({ target }) => target.module ?? []))];

  function writeFixup({ source = 7, target, added = 0 }, offset) {
    const kind = !target.module ? 0 : typeof target.name === 'number' ? 1 : 2;
    records
      .byte(source)
      .byte(kind | 0x10 | (added ? 0x24 : 0))
      .words(offset);
    records.byte(kind ? modules.indexOf(target.module) + 1 : target.object);
    if (kind || source !== 2) records.long([target.offset, target.name, procedures.length][kind]);
    if (kind === 2) procedures.bytes(counted(target.name));
    if (added) records.long(added);
  }

  let pageCount = 0;
  objects.forEach(({ base, flags, bytes = [], size = bytes.length, pages = undefined }, index) => {
    pages ??= Array.from({ length: Math.ceil(bytes.length / PAGE) }, (_, page) => ({
      kind: 0,
      bytes: bytes.slice(page * PAGE, (page + 1) * PAGE),
    }));
    for (const value of [size, base, flags, pageCount + 1, pages.length, 0]) objectRows.long(value);
    pages.forEach(({ kind, bytes: stored }, page) => {
      pageRows.long(data.length).words(stored.length, kind);
      data.bytes(stored);
      fixupRows.long(records.length);
      for (const fixup of fixups) {
        const offset = fixup.at - page * PAGE;
        if (fixup.object === index + 1 && offset > -4 && offset < PAGE) writeFixup(fixup, offset);
      }
    });
    pageCount += pages.length;
  });
  fixupRows.long(records.length);

  const [names, entries, resourceRows] = [table().bytes(counted(name)).words(0), table(), table()];
  Object.entries(exports).forEach(([exported, { object, offset }], index) => {
    names.bytes(counted(exported)).words(index + 1);
    entries.byte(1).byte(3).words(object).byte(1).long(offset);
  });
  for (const { type, id, size, object, offset } of resources)
    resourceRows.words(type, id).long(size).words(object).long(offset);

  const header = Buffer.alloc(HEADER_SIZE);
  const file = table();
  const fields = {
    0x10: isLibrary ? 0x8000 : 0x300,
    0x14: pageCount,
    0x18: start?.object,
    0x1c: start?.offset,
    0x20: stack?.object,
    0x24: stack?.offset,
    0x28: PAGE,
    0x44: objects.length,
    0x54: resources.length,
    0x74: modules.length,
  };
  const moduleNames = table().bytes(modules.flatMap(counted));
  const tables = {
    0x40: objectRows,
    0x48: pageRows,
    0x50: resourceRows,
    0x58: names.byte(0),
    0x5c: entries.byte(0),
    0x68: fixupRows,
    0x6c: records,
    0x70: moduleNames,
    0x78: procedures,
    0x80: data,
  };
  for (const [field, contents] of Object.entries(tables)) {
    fields[field] = HEADER_SIZE + file.length;
    file.bytes(contents.finish());
  }
  header.write('LX');
  for (const [field, value = 0] of Object.entries(fields))
    header.writeUInt32LE(value, Number(field));
  return Buffer.concat([header, file.finish()]);
}
