// An association table, in the form of the .ASSOCTABLE extended attribute that it is made for:
// a list of lists, each of typed values.

import { EAT_ASCII, EAT_BINARY, EAT_ICON, EAT_MVMT } from '../../abi/constants';
import { Reader, Writer } from '../../base/bytes';
import { decodeText, encodeText } from '../../base/codepage';
import { checkTemplateSize } from './template';

export interface Association {
  /** The file type, as in a file's .TYPE attribute. */
  name: string;
  /** The file names that belong to it: `*.txt`. */
  pattern: string;
  /** EAF_ flags. */
  flags: number;
  /** The bytes of an icon file. */
  icon?: Uint8Array;
}

export interface AssociationTable {
  codepage: number;
  associations: Association[];
}

export function encodeAssociations({ codepage, associations }: AssociationTable): Uint8Array {
  const writer = new Writer().words(EAT_MVMT, codepage, associations.length);
  const value = (type: number, bytes: Uint8Array) => writer.words(type, bytes.length).bytes(bytes);
  for (const { name, pattern, flags, icon } of associations) {
    writer.words(EAT_MVMT, codepage, icon ? 4 : 3);
    value(EAT_ASCII, encodeText(name, codepage));
    value(EAT_ASCII, encodeText(pattern, codepage));
    value(EAT_BINARY, new Writer().words(flags).finish());
    if (icon) value(EAT_ICON, icon);
    checkTemplateSize(writer.length, 'association table');
  }
  return writer.finish();
}

export function decodeAssociations(bytes: Uint8Array): AssociationTable {
  const reader = new Reader(bytes, 'association table');
  const expectType = (type: number) => {
    if (reader.word() !== type) reader.fail(`unexpected value type at offset ${reader.offset - 2}`);
  };
  const list = () => {
    expectType(EAT_MVMT);
    return { codepage: reader.word(), length: reader.word() };
  };
  const value = (type: number) => {
    expectType(type);
    return reader.bytes(reader.word());
  };

  const table = list();
  const associations = Array.from({ length: table.length }, () => {
    const { codepage, length } = list();
    const text = () => decodeText(value(EAT_ASCII), codepage);
    const association: Association = {
      name: text(),
      pattern: text(),
      flags: value(EAT_BINARY)[0] ?? 0,
    };
    if (length > 3) association.icon = value(EAT_ICON);
    return association;
  });
  return { codepage: table.codepage, associations };
}
