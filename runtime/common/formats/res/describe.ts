// Resources as plain data, for people to read.

import { CONSTANTS } from '../../abi/constant-table';
import * as os2 from '../../abi/constants';
import { beforeZero } from '../../base/bytes';
import { decodeText } from '../../base/codepage';
import { FormatError } from '../../base/format-error';
import { decodeAccelerators } from './accelerators';
import { decodeAssociations } from './associations';
import { decodeDialog } from './dialog';
import { decodeHelpSubtable, decodeHelpTable } from './help';
import { decodeMenu } from './menu';
import { type Resource, RT_ASSOCTABLE, RT_DEFAULTICON } from './resource';
import { decodeStringBundle, STRINGS_PER_BUNDLE } from './strings';

export interface ResourceDescription {
  /** `RT_DIALOG` and so on; for a program's own type, its number or name. */
  type: string;
  id: number | string;
  size: number;
  /** What a template or table holds. Bytes are written in hexadecimal. */
  content?: unknown;
  /** Why the content cannot be read. */
  error?: string;
}

function namesOf(prefix: string): Map<unknown, string> {
  const isRangeEnd = (name: string) => /(FIRST|LAST|_MAX)$/.test(name);
  return new Map(
    Object.keys(CONSTANTS)
      .filter((name) => name.startsWith(prefix) && !isRangeEnd(name))
      .map((name) => [CONSTANTS[name], name]),
  );
}

const TYPE_NAMES = namesOf('RT_')
  .set(RT_ASSOCTABLE, 'RT_ASSOCTABLE')
  .set(RT_DEFAULTICON, 'RT_DEFAULTICON');
const CLASS_NAMES = namesOf('WC_');

function describeStrings({ id, data }: Resource): unknown {
  const { codepage, strings } = decodeStringBundle(data);
  const firstId = typeof id === 'number' ? (id - 1) * STRINGS_PER_BUNDLE : 0;
  const numbered = strings.map((text, index) => ({ id: firstId + index, text }));
  return { codepage, strings: numbered.filter(({ text }) => text) };
}

const CONTENTS = new Map<Resource['type'], (resource: Resource) => unknown>([
  [os2.RT_DIALOG, ({ data }) => decodeDialog(data)],
  [os2.RT_MENU, ({ data }) => decodeMenu(data)],
  [os2.RT_ACCELTABLE, ({ data }) => decodeAccelerators(data)],
  [os2.RT_STRING, describeStrings],
  [os2.RT_MESSAGE, describeStrings],
  [os2.RT_HELPTABLE, ({ data }) => decodeHelpTable(data)],
  [os2.RT_HELPSUBTABLE, ({ data }) => decodeHelpSubtable(data)],
  [os2.RT_DLGINCLUDE, ({ data }) => decodeText(beforeZero(data))],
  [RT_ASSOCTABLE, ({ data }) => decodeAssociations(data)],
]);

/** A damaged resource gets an `error`, and does not hide the others. */
export function describeResources(resources: readonly Resource[]): ResourceDescription[] {
  const readable = (key: string, value: unknown): unknown => {
    if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
    return key === 'windowClass' ? (CLASS_NAMES.get(value) ?? value) : value;
  };

  return resources.map((resource) => {
    const type = TYPE_NAMES.get(resource.type) ?? String(resource.type);
    const summary = { type, id: resource.id, size: resource.data.length };
    const decode = CONTENTS.get(resource.type);
    if (!decode) return summary;
    try {
      return { ...summary, content: JSON.parse(JSON.stringify(decode(resource), readable)) };
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      return { ...summary, error: error.message };
    }
  });
}
