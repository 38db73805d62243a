// RT_MENU: a header and its items. The template of a submenu follows the item that opens it.

import { MIS_BITMAP, MIS_SEPARATOR, MIS_SUBMENU } from '../../abi/constants';
import { Reader, Writer } from '../../base/bytes';
import { decodeText, encodeText } from '../../base/codepage';
import {
  checkTemplateSize,
  encodePresParams,
  ID_MARK,
  MAX_NESTING,
  type PresParam,
  readPresParams,
} from './template';

export interface MenuTemplateItem {
  /** MIS_ flags. MIS_TEXT is often missing: an item that names nothing else to show is text. */
  style: number;
  /** MIA_ flags. */
  attributes: number;
  id: number;
  /** With MIS_BITMAP, `#` and the bitmap's id. Empty for a separator. */
  text: string;
  /** Present when the style has MIS_SUBMENU. */
  submenu?: MenuTemplate;
}

export interface MenuTemplate {
  codepage: number;
  items: MenuTemplateItem[];
  presParams: PresParam[];
}

/** Version 1 adds the offset of presentation parameters to the header. */
const PLAIN = { version: 0, headerSize: 10 };
const WITH_PARAMS = { version: 1, headerSize: 12 };

/** What compilers write for the items' offset in version 0, where they follow the header. */
const PLAIN_ITEMS_FIELD = 4;

const hasText = (style: number) => (style & MIS_SEPARATOR) === 0;

export function encodeMenu({ codepage, items, presParams }: MenuTemplate): Uint8Array {
  const body = new Writer();
  for (const { style, attributes, id, text, submenu } of items) {
    body.words(style, attributes, id);
    if (hasText(style)) body.terminated(encodeText(text, codepage));
    if (style & MIS_SUBMENU) {
      body.bytes(encodeMenu(submenu ?? { codepage, items: [], presParams: [] }));
    }
  }
  const { version, headerSize } = presParams.length ? WITH_PARAMS : PLAIN;
  const paramsAt = headerSize + body.length;
  if (presParams.length) body.bytes(encodePresParams(presParams, codepage));
  const size = headerSize + body.length;
  checkTemplateSize(size, 'menu template');

  const header = new Writer().words(size, version, codepage);
  if (presParams.length) header.words(headerSize, items.length, paramsAt);
  else header.words(PLAIN_ITEMS_FIELD, items.length);
  return header.bytes(body.finish()).finish();
}

function readText(reader: Reader, style: number, codepage: number): string {
  if (!hasText(style)) return '';
  if (style & MIS_BITMAP && reader.data[reader.offset] === ID_MARK) {
    reader.skip(1);
    return `#${reader.word()}`;
  }
  return decodeText(reader.terminated(), codepage);
}

function readMenu(reader: Reader, depth: number): MenuTemplate {
  if (depth > MAX_NESTING) reader.fail(`submenus are nested more than ${MAX_NESTING} deep`);
  const start = reader.offset;
  reader.skip(2); // The length, which the items tell as well.
  const version = reader.word();
  if (version > WITH_PARAMS.version) reader.fail(`its version is ${version}, not 0 or 1`);
  const codepage = reader.word();
  const itemsAt = reader.word();
  const count = reader.word();
  const paramsAt = version === WITH_PARAMS.version ? reader.word() : 0;

  // Parameters lie before or after the items; whichever is next in line is read next.
  const readParamsHere = () =>
    paramsAt && reader.offset === start + paramsAt ? readPresParams(reader, codepage) : [];
  const paramsBefore = readParamsHere();
  if (version === WITH_PARAMS.version) reader.offset = Math.max(reader.offset, start + itemsAt);
  const items = Array.from({ length: count }, () => {
    const [style, attributes, id] = [reader.word(), reader.word(), reader.word()];
    const item: MenuTemplateItem = {
      style,
      attributes,
      id,
      text: readText(reader, style, codepage),
    };
    if (style & MIS_SUBMENU) item.submenu = readMenu(reader, depth + 1);
    return item;
  });
  return { codepage, items, presParams: [...paramsBefore, ...readParamsHere()] };
}

/** Decodes an RT_MENU resource, or the control data of a menu in a dialog template. */
export function decodeMenu(bytes: Uint8Array): MenuTemplate {
  return readMenu(new Reader(bytes, 'menu template'), 1);
}
