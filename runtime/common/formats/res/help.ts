// RT_HELPTABLE and RT_HELPSUBTABLE: rows of words, closed by one zero word.

import { Reader, Writer } from '../../base/bytes';

export interface HelpItem {
  windowId: number;
  subtableId: number;
  extendedPanelId: number;
}

export interface HelpSubtable {
  /** Words in each item, at least 2. */
  itemSize: number;
  /** Each is a child window's id, its help panel's id, and then the program's own words. */
  items: number[][];
}

export const MIN_HELP_SUBITEM_SIZE = 2;

/** In a resource, the subtable's pointer is its id with this for the high word. */
const NOT_A_POINTER = 0xffff;
const HELP_ITEM_SIZE = 4;

/** An id may be zero too, so the table ends where no whole row is left. */
function readRows(reader: Reader, size: number): number[][] {
  const rows: number[][] = [];
  while (reader.offset + 2 * size < reader.data.length) {
    rows.push(Array.from({ length: size }, () => reader.word()));
  }
  if (reader.word() !== 0) reader.fail('the closing zero is missing');
  return rows;
}

export function encodeHelpTable(items: HelpItem[]): Uint8Array {
  const writer = new Writer();
  for (const { windowId, subtableId, extendedPanelId } of items) {
    writer.words(windowId, subtableId, NOT_A_POINTER, extendedPanelId);
  }
  return writer.words(0).finish();
}

export function decodeHelpTable(bytes: Uint8Array): HelpItem[] {
  return readRows(new Reader(bytes, 'help table'), HELP_ITEM_SIZE).map(
    ([windowId, subtableId, , extendedPanelId]) => ({ windowId, subtableId, extendedPanelId }),
  );
}

export function encodeHelpSubtable({ itemSize, items }: HelpSubtable): Uint8Array {
  const writer = new Writer().words(itemSize);
  for (const word of items.flat()) writer.words(word);
  return writer.words(0).finish();
}

export function decodeHelpSubtable(bytes: Uint8Array): HelpSubtable {
  const reader = new Reader(bytes, 'help subtable');
  const itemSize = reader.word();
  if (itemSize < MIN_HELP_SUBITEM_SIZE) reader.fail(`its items have ${itemSize} words`);
  return { itemSize, items: readRows(reader, itemSize) };
}
