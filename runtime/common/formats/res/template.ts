// What dialog and menu templates have in common.

import { type Reader, beforeZero, Writer } from '../../base/bytes';
import { decodeText, encodeText } from '../../base/codepage';
import { FormatError } from '../../base/format-error';

/** How deep windows may lie within windows, and submenus within menus. */
export const MAX_NESTING = 32;

/** In place of a name or a text, this byte says that a 16-bit id follows. */
export const ID_MARK = 0xff;

/** Lengths and offsets in a template have 16 bits. */
const MAX_TEMPLATE_SIZE = 0xffff;

export function checkTemplateSize(size: number, what: string): void {
  if (size > MAX_TEMPLATE_SIZE) {
    throw new FormatError(`the ${what} is larger than the limit of ${MAX_TEMPLATE_SIZE} bytes`);
  }
}

export interface PresParam {
  /** A PP_ value, or the name of an atom that stands for the program's own parameter. */
  id: number | string;
  bytes: Uint8Array;
}

/** This id says that a name, with its length, comes before the value. */
const NAMED_PARAMETER = 0;

export function encodePresParams(params: PresParam[], codepage: number): Uint8Array {
  const list = new Writer();
  for (const { id, bytes } of params) {
    if (typeof id === 'string') {
      const name = beforeZero(encodeText(id, codepage));
      list.long(NAMED_PARAMETER).long(name.length + 1);
      list.terminated(name);
    } else list.long(id);
    list.long(bytes.length).bytes(bytes);
  }
  return new Writer().long(list.length).bytes(list.finish()).finish();
}

export function readPresParams(reader: Reader, codepage: number): PresParam[] {
  const end = reader.long() + reader.offset;
  const field = () => reader.bytes(reader.long());
  const params: PresParam[] = [];
  while (reader.offset < end) {
    const number = reader.long();
    const id = number === NAMED_PARAMETER ? decodeText(beforeZero(field()), codepage) : number;
    params.push({ id, bytes: field() });
  }
  return params;
}
