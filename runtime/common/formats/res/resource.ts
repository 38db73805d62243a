import { Reader, Writer } from '../../base/bytes';
import { decodeText, encodeText } from '../../base/codepage';
import { ID_MARK } from './template';

export interface Resource {
  /** An RT_ value or the program's own number. Names are rare, and PM's API cannot ask for them. */
  type: number | string;
  id: number | string;
  /** How OS/2 would keep the resource in memory: `MemoryFlag` values. */
  flags: number;
  data: Uint8Array;
}

export const MemoryFlag = { moveable: 0x10, pure: 0x20, preload: 0x40, discardable: 0x1000 };

/** Types that the compiler writes for the shell's sake, and that the headers give no name. */
export const RT_ASSOCTABLE = 21;
export const RT_DEFAULTICON = 22;

function readName(reader: Reader): number | string {
  if (reader.data[reader.offset] === ID_MARK) {
    reader.skip(1);
    return reader.word();
  }
  const start = reader.offset;
  const name = reader.terminated();
  if (name.length === 0 || name.some((byte) => byte < 0x20)) {
    reader.fail(`no resource type or id at offset ${start}; is it an OS/2 .RES file?`);
  }
  return decodeText(name);
}

function writeName(writer: Writer, name: number | string): void {
  if (typeof name === 'number') writer.byte(ID_MARK).words(name);
  else writer.terminated(encodeText(name));
}

/** The resources of a `.res` file, in its order. */
export function readRes(bytes: Uint8Array): Resource[] {
  const reader = new Reader(bytes, 'resource file');
  const resources: Resource[] = [];
  while (!reader.atEnd) {
    resources.push({
      type: readName(reader),
      id: readName(reader),
      flags: reader.word(),
      data: reader.bytes(reader.long()),
    });
  }
  return resources;
}

export function writeRes(resources: readonly Resource[]): Uint8Array {
  const writer = new Writer();
  for (const { type, id, flags, data } of resources) {
    writeName(writer, type);
    writeName(writer, id);
    writer.words(flags).long(data.length).bytes(data);
  }
  return writer.finish();
}
