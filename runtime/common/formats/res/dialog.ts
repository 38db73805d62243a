// RT_DIALOG: a DLGTEMPLATE header, a DLGTITEM for each window, parents first, and what they point to.

import * as os2 from '../../abi/constants';
import { beforeZero, Reader, Writer } from '../../base/bytes';
import { decodeText, encodeText } from '../../base/codepage';
import {
  checkTemplateSize,
  encodePresParams,
  ID_MARK,
  MAX_NESTING,
  type PresParam,
  readPresParams,
} from './template';

export interface DialogItem {
  /** A WC_ value, or the name of a registered class. */
  windowClass: number | string;
  /** For an item with an `imageId`, PM's way to write that as text: `#300`. */
  text: string;
  /** The icon or bitmap to show, where the template gives a number in place of the text. */
  imageId?: number;
  style: number;
  x: number;
  y: number;
  cx: number;
  cy: number;
  id: number;
  /** For a frame, its FCF_ flags in four bytes; for a menu, a menu template. */
  controlData?: Uint8Array;
  presParams: PresParam[];
  children: DialogItem[];
}

export interface DialogTemplate {
  codepage: number;
  /** The top-level windows: nearly always one. */
  items: DialogItem[];
  /** The window that is to get the focus, as an index into `flattenItems(items)`. */
  focusIndex?: number;
}

const HEADER_SIZE = 14;
const ITEM_SIZE = 30;
const COMPILED_STATUS = 1;
const NONE = 0xffff;
const SYSTEM_CLASS = 0xffff0000;
const STATIC_KIND_MASK = 0x3f;

/** Every window in the template's own order: each parent, then its children. */
export function flattenItems(items: DialogItem[]): DialogItem[] {
  return items.flatMap((item) => [item, ...flattenItems(item.children)]);
}

export function encodeDialog({ codepage, items, focusIndex }: DialogTemplate): Uint8Array {
  const all = flattenItems(items);
  const dataStart = HEADER_SIZE + all.length * ITEM_SIZE;
  const table = new Writer();
  const data = new Writer();
  const here = () => dataStart + data.length;
  const place = (bytes: Uint8Array | undefined): number => {
    if (!bytes) return NONE;
    data.bytes(bytes);
    return here() - bytes.length;
  };
  const placeText = (text: string): void => {
    const bytes = beforeZero(encodeText(text, codepage));
    table.words(bytes.length, here());
    data.terminated(bytes);
  };

  for (const item of all) {
    table.words(0, item.children.length);
    if (typeof item.windowClass === 'string') placeText(item.windowClass);
    else table.words(0, item.windowClass);
    if (item.imageId === undefined) placeText(item.text);
    else table.words(3, place(new Writer().byte(ID_MARK).words(item.imageId).finish()));
    const controlData = place(item.controlData);
    const params = item.presParams.length
      ? place(encodePresParams(item.presParams, codepage))
      : NONE;
    table.long(item.style).words(item.x, item.y, item.cx, item.cy, item.id, params, controlData);
    checkTemplateSize(here(), 'dialog template');
  }
  return new Writer()
    .words(here(), 0, codepage, HEADER_SIZE, COMPILED_STATUS, focusIndex ?? NONE, 0)
    .bytes(table.finish())
    .bytes(data.finish())
    .finish();
}

function readRecord(reader: Reader) {
  reader.skip(2);
  return {
    childCount: reader.word(),
    classLength: reader.word(),
    classAt: reader.word(),
    textLength: reader.word(),
    textAt: reader.word(),
    fields: {
      style: reader.long(),
      x: reader.short(),
      y: reader.short(),
      cx: reader.short(),
      cy: reader.short(),
      id: reader.word(),
    },
    paramsAt: reader.word(),
    controlDataAt: reader.word(),
  };
}

type ItemRecord = ReturnType<typeof readRecord>;

/** Compilers write 0xFFFF for "none"; templates built in memory may have 0. */
const isOffset = (offset: number) => offset !== 0 && offset !== NONE;

function offsetsOf(record: ItemRecord): number[] {
  const classAt = record.classLength ? record.classAt : NONE;
  return [classAt, record.textAt, record.paramsAt, record.controlDataAt].filter(isOffset);
}

/** No field counts the records: they go on until children are complete and their data begins. */
function readRecords(reader: Reader): { records: ItemRecord[]; offsets: number[] } {
  const records: ItemRecord[] = [];
  const offsets: number[] = [];
  let dataStart = Infinity;
  let owed = 1;
  while (owed > 0) {
    const record = readRecord(reader);
    records.push(record);
    offsets.push(...offsetsOf(record));
    dataStart = Math.min(dataStart, ...offsetsOf(record));
    owed += record.childCount - 1;
    if (owed === 0 && dataStart < Infinity && reader.offset + ITEM_SIZE <= dataStart) owed = 1;
  }
  return { records, offsets: offsets.sort((a, b) => a - b) };
}

function showsText(windowClass: number | string, style: number): boolean {
  if (windowClass === os2.WC_STATIC) {
    return [os2.SS_TEXT, os2.SS_GROUPBOX].includes(style & STATIC_KIND_MASK);
  }
  if (windowClass === os2.WC_BUTTON) {
    return !(style & (os2.BS_ICON | os2.BS_MINIICON | os2.BS_BITMAP));
  }
  return [os2.WC_FRAME, os2.WC_ENTRYFIELD, os2.WC_COMBOBOX, os2.WC_MLE].includes(+windowClass);
}

function readItem(
  reader: Reader,
  record: ItemRecord,
  codepage: number,
  ends: number[],
): DialogItem {
  const bytesAt = (offset: number, size: number) => reader.at(size && offset).bytes(size);
  const windowClass = record.classLength
    ? decodeText(beforeZero(bytesAt(record.classAt, record.classLength)), codepage)
    : SYSTEM_CLASS + record.classAt;
  const text = bytesAt(record.textAt, record.textLength);
  const item: DialogItem = {
    windowClass,
    text: decodeText(beforeZero(text), codepage),
    ...record.fields,
    presParams: isOffset(record.paramsAt)
      ? readPresParams(reader.at(record.paramsAt), codepage)
      : [],
    children: [],
  };
  if (text.length === 3 && text[0] === ID_MARK && !showsText(windowClass, item.style)) {
    item.imageId = reader.at(record.textAt + 1).word();
    item.text = `#${item.imageId}`;
  }
  const start = record.controlDataAt;
  if (isOffset(start)) {
    // Control data has no stated length: it reaches to whatever comes next.
    const end = ends.find((offset) => offset > start) ?? Math.max(start, reader.data.length);
    item.controlData = bytesAt(start, end - start);
  }
  return item;
}

export function decodeDialog(bytes: Uint8Array): DialogTemplate {
  const header = new Reader(bytes, 'dialog template');
  const reader = new Reader(header.at(0).bytes(header.word()), 'dialog template', 2);
  const type = reader.word();
  if (type !== 0) reader.fail(`its type is ${type}, not 0`);
  const codepage = reader.word();
  const itemsAt = reader.word();
  reader.skip(2);
  const focus = reader.word();
  const { records, offsets } = readRecords(reader.at(itemsAt));

  let next = 0;
  const readTree = (depth: number): DialogItem => {
    if (depth > MAX_NESTING) reader.fail(`windows are nested more than ${MAX_NESTING} deep`);
    const record = records[next++];
    const item = readItem(reader, record, codepage, offsets);
    item.children = Array.from({ length: record.childCount }, () => readTree(depth + 1));
    return item;
  };
  const items: DialogItem[] = [];
  while (next < records.length) items.push(readTree(1));
  return { codepage, items, focusIndex: focus > 0 && focus < records.length ? focus : undefined };
}
