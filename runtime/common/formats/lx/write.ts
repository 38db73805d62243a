// Writes a 32-bit OS/2 executable or library.

import { Writer } from '../../base/bytes';
import { encodeText } from '../../base/codepage';
import { FormatError } from '../../base/format-error';
import type { Resource } from '../res/resource';
import { Flag, Source } from './fixups';
import { LIBRARY, LX_PAGE, LxField, type LxImport, type LxPlace, ObjectFlag } from './header';

export interface ImageObject {
  base: number;
  /** What `bytes` does not fill is zero. */
  size: number;
  flags: number;
  bytes: Uint8Array;
}

export interface ImageFixup {
  at: LxPlace;
  source: Source.Offset32 | Source.Relative32;
  target: LxPlace | LxImport;
  added: number;
}

export interface ImageExport {
  name: string;
  ordinal: number;
  place: LxPlace;
}

export interface LxImage {
  name: string;
  objects: ImageObject[];
  start?: LxPlace;
  /** The top of the stack. A library has none. */
  stack?: LxPlace;
  fixups: ImageFixup[];
  exports: ImageExport[];
  resources: Resource[];
  debug: Uint8Array;
}

const STUB_SIZE = 0x40;
const HEADER_SIZE = 0xc4;
const CPU_386 = 2;
const SYSTEM_OS2 = 1;
/** It uses PM, and the fix-ups between its own objects have been applied. */
const PROGRAM_FLAGS = 0x310;
/** It is initialised and ended for each process. */
const LIBRARY_FLAGS = LIBRARY | 0x40000004;
const EntryType = { unused: 0, offset32: 3 };
const EXPORTED = 1;

function counted(text: string): number[] {
  const bytes = encodeText(text).subarray(0, 0x7f);
  return [bytes.length, ...bytes];
}

/** A header that tells DOS's format where the real one is. */
function stub(): Uint8Array {
  const bytes = Buffer.alloc(STUB_SIZE);
  bytes.write('MZ');
  bytes.writeUInt16LE(STUB_SIZE, 0x18);
  bytes.writeUInt32LE(STUB_SIZE, 0x3c);
  return bytes;
}

/** All resources lie in one object, which comes after the others. */
function packResources({ resources, objects }: LxImage): { rows: Writer; object: ImageObject[] } {
  const [rows, data] = [new Writer(), new Writer()];
  for (const { type, id, data: bytes } of resources) {
    if (typeof type === 'string' || typeof id === 'string')
      throw new FormatError(`resource ${id} of type ${type} has a name, but OS/2 needs numbers`);
    rows.words(type, id).long(bytes.length);
    rows.words(objects.length + 1).long(data.length);
    data.bytes(bytes).bytes(new Uint8Array(-bytes.length & 3));
  }
  const flags = ObjectFlag.readable | ObjectFlag.resource | ObjectFlag.big;
  const object = { base: 0, size: data.length, flags, bytes: data.finish() };
  return { rows, object: resources.length ? [object] : [] };
}

function entryTable(exports: ImageExport[]): Writer {
  const table = new Writer();
  let next = 1;
  for (const { ordinal, place } of [...exports].sort((a, b) => a.ordinal - b.ordinal)) {
    if (ordinal < next) continue;
    for (let gap; (gap = Math.min(ordinal - next, 0xff)); next += gap)
      table.byte(gap).byte(EntryType.unused);
    table.byte(1).byte(EntryType.offset32).words(place.object).byte(EXPORTED).long(place.offset);
    next++;
  }
  return table.byte(0);
}

class FixupTables {
  readonly pages = new Writer();
  readonly records = new Writer();
  readonly modules: string[] = [];
  readonly procedures = new Writer().byte(0);
  private readonly byPage = new Map<string, ImageFixup[]>();

  constructor(fixups: ImageFixup[]) {
    for (const fixup of fixups) {
      const { object, offset } = fixup.at;
      // One that straddles two pages is listed in both.
      for (const page of new Set([offset, offset + 3].map((at) => Math.floor(at / LX_PAGE)))) {
        const list = this.byPage.get(`${object} ${page}`) ?? [];
        list.push(fixup);
        this.byPage.set(`${object} ${page}`, list);
      }
    }
  }

  addPage(object: number, page: number): void {
    this.pages.long(this.records.length);
    for (const fixup of this.byPage.get(`${object} ${page}`) ?? [])
      this.addRecord(fixup, fixup.at.offset - page * LX_PAGE);
  }

  private addRecord({ source, target, added }: ImageFixup, offset: number): void {
    const [kind, index, value] = this.encode(target);
    const flags = Flag.longTarget | Flag.wordIndex | (added ? Flag.added | Flag.longAdded : 0);
    this.records.byte(source).byte(kind | flags);
    this.records.words(offset, index).long(value);
    if (added) this.records.long(added);
  }

  private encode(target: LxPlace | LxImport): [kind: number, index: number, value: number] {
    if (!('module' in target)) return [0, target.object, target.offset];
    if (!this.modules.includes(target.module)) this.modules.push(target.module);
    const index = this.modules.indexOf(target.module) + 1;
    if (typeof target.name === 'number') return [1, index, target.name];
    const at = this.procedures.length;
    this.procedures.bytes(counted(target.name));
    return [2, index, at];
  }
}

export function writeLx(image: LxImage): Uint8Array {
  const resources = packResources(image);
  const objects = [...image.objects, ...resources.object];
  const [objectRows, pageRows, data] = [new Writer(), new Writer(), new Writer()];
  const fixups = new FixupTables(image.fixups);
  let pageCount = 0;
  objects.forEach(({ base, size, flags, bytes }, index) => {
    const pages = Math.ceil(bytes.length / LX_PAGE);
    for (const value of [size, base, flags, pageCount + 1, pages, 0]) objectRows.long(value);
    for (let page = 0; page < pages; page++) {
      const stored = bytes.subarray(page * LX_PAGE, (page + 1) * LX_PAGE);
      pageRows.long(data.length).words(stored.length, 0);
      data.bytes(stored);
      fixups.addPage(index + 1, page);
    }
    pageCount += pages;
  });
  fixups.pages.long(fixups.records.length);

  const names = new Writer().bytes(counted(image.name)).words(0);
  for (const { name, ordinal } of image.exports) names.bytes(counted(name)).words(ordinal);

  const header = Buffer.alloc(HEADER_SIZE);
  const set = (field: number, value = 0) => header.writeUInt32LE(value, field);
  header.write('LX');
  set(LxField.system, CPU_386 | (SYSTEM_OS2 << 16));
  set(LxField.flags, image.stack ? PROGRAM_FLAGS : LIBRARY_FLAGS);
  set(LxField.pageCount, pageCount);
  set(LxField.start, image.start?.object);
  set(LxField.start + 4, image.start?.offset);
  set(LxField.stack, image.stack?.object);
  set(LxField.stack + 4, image.stack?.offset);
  set(LxField.pageSize, LX_PAGE);
  set(LxField.objectCount, objects.length);
  set(LxField.resourceCount, image.resources.length);
  set(LxField.moduleCount, fixups.modules.length);
  set(LxField.debugSize, image.debug.length);

  const body = new Writer();
  const append = (field: number, contents: Writer, origin = HEADER_SIZE) => {
    set(field, origin + body.length);
    body.bytes(contents.finish());
  };
  append(LxField.objects, objectRows);
  append(LxField.pages, pageRows);
  append(LxField.resources, resources.rows);
  append(LxField.names, names.byte(0));
  append(LxField.entries, entryTable(image.exports));
  append(LxField.fixupPages, fixups.pages);
  append(LxField.fixups, fixups.records);
  append(LxField.modules, new Writer().bytes(fixups.modules.flatMap(counted)));
  append(LxField.procedures, fixups.procedures);
  // These two count from the start of the file, the others from the header.
  append(LxField.data, data, STUB_SIZE + HEADER_SIZE);
  append(LxField.debug, new Writer().bytes(image.debug), STUB_SIZE + HEADER_SIZE);
  return Buffer.concat([stub(), header, body.finish()]);
}
