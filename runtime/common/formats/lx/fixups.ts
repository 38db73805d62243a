// The places in an executable's pages that depend on where things are loaded.

import type { Reader } from '../../base/bytes';
import { importAt, LX_PAGE, LxField, type LxFile, type LxImport, type LxPlace } from './header';

export enum Source {
  Byte = 0,
  Selector = 2,
  Pointer16 = 3,
  Offset16 = 5,
  Pointer32 = 6,
  Offset32 = 7,
  Relative32 = 8,
}

export interface Fixup {
  source: Source;
  /** In the page. One that straddles two pages is listed in both, so it may be negative. */
  offsets: number[];
  target: LxPlace | LxImport | { entry: number };
  added: number;
  /** The place holds the next one's offset, and its own distance from the first one's target. */
  isChained: boolean;
}

const HAS_LIST = 0x20;
export const Flag = {
  kind: 3,
  added: 4,
  chained: 8,
  longTarget: 0x10,
  longAdded: 0x20,
  wordIndex: 0x40,
  byteOrdinal: 0x80,
};

function readFixup(file: LxFile, reader: Reader): Fixup {
  const [type, flags] = [reader.byte(), reader.byte()];
  const source: Source = type & 0xf;
  if (!(source in Source)) reader.fail(`a fix-up has the unknown kind ${source}`);
  const first = type & HAS_LIST ? reader.byte() : reader.short();
  const index = flags & Flag.wordIndex ? reader.word() : reader.byte();
  const value = () => (flags & Flag.longTarget ? reader.long() : reader.word());
  const target = [
    () => ({ object: index, offset: source === Source.Selector ? 0 : value() }),
    () => importAt(file, index, true, flags & Flag.byteOrdinal ? reader.byte() : value()),
    () => importAt(file, index, false, value()),
    () => ({ entry: index }),
  ][flags & Flag.kind]();
  const added = flags & Flag.added ? (flags & Flag.longAdded ? reader.long() : reader.word()) : 0;
  return {
    source,
    target,
    added,
    offsets: type & HAS_LIST ? Array.from({ length: first }, () => reader.short()) : [first],
    isChained: (flags & Flag.chained) !== 0,
  };
}

/** All fix-ups, each with its object, from 0, and its page's offset there. No record is read twice. */
export function* fixupsOf(
  file: LxFile,
): Iterable<[fixup: Fixup, object: number, pageOffset: number]> {
  const [pages, records] = [file.table(LxField.fixupPages), file.table(LxField.fixups)];
  let budget = file.reader.data.length;
  for (const [object, { firstPage, pageCount }] of file.field(LxField.fixupPages)
    ? file.objects.entries()
    : []) {
    for (let page = 0; page < pageCount; page++) {
      const row = pages.at(pages.offset + 4 * (firstPage + page));
      const [start, end] = [row.long(), row.long()].map((offset) => records.offset + offset);
      if ((budget -= Math.max(end - start, 0)) < 0) row.fail('its fix-ups overlap');
      for (const reader = records.at(start); reader.offset < end;)
        yield [readFixup(file, reader), object, page * LX_PAGE];
    }
  }
}

export function importsOf(file: LxFile): LxImport[] {
  const found = new Map<string, LxImport>();
  for (const [{ target }] of fixupsOf(file))
    if ('module' in target) found.set(`${target.module}.${target.name}`, target);
  return [...found.values()];
}
