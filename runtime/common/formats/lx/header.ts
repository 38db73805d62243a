// The tables of a 32-bit OS/2 executable, in the linear executable format.

import { Reader } from '../../base/bytes';
import { decodeText } from '../../base/codepage';
import { FormatError } from '../../base/format-error';

export const LX_PAGE = 0x1000;
export const MAX_LX_FILE = 64 << 20;
/** Of all objects together, in memory. */
export const MAX_LX_IMAGE = 128 << 20;
const MAX_OBJECTS = 512;

export const ObjectFlag = {
  readable: 0x1,
  writable: 0x2,
  executable: 0x4,
  resource: 0x8,
  big: 0x2000,
};
export const LIBRARY = 0x8000;
const DRIVER = 0x20000;

export interface LxObject {
  size: number;
  base: number;
  flags: number;
  /** From 0. */ firstPage: number;
  pageCount: number;
}

/** A place in an object. Objects count from 1. */
export interface LxPlace {
  object: number;
  offset: number;
}

export interface LxImport {
  module: string;
  name: string | number;
}

export interface LxFile {
  reader: Reader;
  name: string;
  isLibrary: boolean;
  objects: LxObject[];
  start: LxPlace;
  stack: LxPlace;
  modules: string[];
  entries: Map<number, LxPlace | LxImport>;
  names: Map<string, number>;
  /** A field of the header, by its offset. */
  field(offset: number): number;
  /** A reader at the table to which a field of the header points. */
  table(offset: number): Reader;
}

export const LxField = {
  system: 0x08,
  flags: 0x10,
  pageCount: 0x14,
  start: 0x18,
  stack: 0x20,
  pageSize: 0x28,
  pageShift: 0x2c,
  objects: 0x40,
  objectCount: 0x44,
  pages: 0x48,
  iteratedData: 0x4c,
  resources: 0x50,
  resourceCount: 0x54,
  names: 0x58,
  entries: 0x5c,
  fixupPages: 0x68,
  fixups: 0x6c,
  modules: 0x70,
  moduleCount: 0x74,
  procedures: 0x78,
  data: 0x80,
  otherNames: 0x88,
  otherNamesSize: 0x8c,
  debug: 0x98,
  debugSize: 0x9c,
};

const OTHER_KINDS: Record<string, string | undefined> = {
  PE: 'a Windows program',
  LE: 'a DOS extender or Windows driver (LE) file',
};

function findHeader(reader: Reader): number {
  const signature = (at: number) => String.fromCharCode(...reader.data.subarray(at, at + 2));
  if (signature(0) === 'LX') return 0;
  if (signature(0) !== 'MZ') throw new FormatError('it is not an executable');
  const start =
    reader.data.length >= 0x40 && reader.at(0x18).word() >= 0x40 ? reader.at(0x3c).long() : 0;
  if (start >= reader.data.length) reader.fail('it ends before its header');
  if (signature(start) === 'LX') return start;
  const kind =
    signature(start) === 'NE'
      ? `a 16-bit ${reader.data[start + 0x36] === 2 ? 'Windows' : 'OS/2'} (NE) program`
      : (OTHER_KINDS[signature(start)] ?? 'a DOS program');
  throw new FormatError(`it is ${kind}. Only 32-bit OS/2 (LX) programs run here`);
}

export const readCounted = (reader: Reader): string =>
  decodeText(reader.bytes(reader.byte() & 0x7f));

function readNames(reader: Reader, names: Map<string, number>): void {
  while (!reader.atEnd && reader.data[reader.offset] && names.size < 0x10000)
    names.set(readCounted(reader), reader.word());
}

/** An import, as fix-ups and forwarders give it. */
export function importAt(
  file: Pick<LxFile, 'modules' | 'table'>,
  index: number,
  isOrdinal: boolean,
  value: number,
): LxImport {
  const names = file.table(LxField.procedures);
  return {
    module: file.modules[index - 1] ?? names.fail(`there is no imported module ${index}`),
    name: isOrdinal ? value : readCounted(names.at(names.offset + value)),
  };
}

function readEntries(file: Pick<LxFile, 'modules' | 'table'>): LxFile['entries'] {
  const reader = file.table(LxField.entries);
  const entries: LxFile['entries'] = new Map();
  for (let ordinal = 1, count; ordinal <= 0xffff && (count = reader.byte()); ordinal += count) {
    const type = reader.byte() & 0x7f;
    if (type > 4) reader.fail(`an entry has the unknown type ${type}`);
    const object = type && reader.word();
    for (let index = 0; type && index < count; index++) {
      const flags = reader.byte();
      entries.set(
        ordinal + index,
        type === 4
          ? importAt(file, reader.word(), (flags & 1) !== 0, reader.long())
          : {
              object,
              offset:
                type === 1 ? reader.word() : type === 2 ? reader.long() & 0xffff : reader.long(),
            },
      );
    }
  }
  return entries;
}

export function readLx(bytes: Uint8Array): LxFile {
  const reader = new Reader(bytes, 'executable');
  const start = findHeader(reader);
  const field = (offset: number) => reader.at(start + offset).long();
  const table = (offset: number) => reader.at(start + field(offset));
  const listOf = <T>(at: number, countAt: number, read: (from: Reader) => T): T[] => {
    if (field(countAt) > MAX_OBJECTS)
      reader.fail(`a table has ${field(countAt)} rows, and the limit is ${MAX_OBJECTS}`);
    const from = table(at);
    return Array.from({ length: field(countAt) }, () => read(from));
  };
  if (
    reader.at(start + 2).word() !== 0 ||
    field(LxField.pageSize) !== LX_PAGE ||
    field(LxField.pageShift) > 15
  )
    reader.fail('its byte order or page size is not that of OS/2');
  if (field(LxField.flags) & DRIVER) throw new FormatError('it is a device driver');
  const objects = listOf(LxField.objects, LxField.objectCount, (from) => {
    const [size, base, flags, firstPage, pageCount] = Array.from({ length: 6 }, () => from.long());
    if (pageCount && (!firstPage || firstPage - 1 + pageCount > field(LxField.pageCount)))
      reader.fail('an object has pages that the file lacks');
    return {
      size,
      base,
      flags,
      firstPage: firstPage - 1,
      pageCount: Math.min(pageCount, Math.ceil(size / LX_PAGE)),
    };
  });
  if (objects.reduce((sum, { size }) => sum + size, 0) > MAX_LX_IMAGE)
    throw new FormatError(`it needs more than the limit of ${MAX_LX_IMAGE >> 20} MB to load`);
  const modules = listOf(LxField.modules, LxField.moduleCount, (from) =>
    readCounted(from).toUpperCase(),
  );
  const names = new Map<string, number>();
  if (field(LxField.names)) readNames(table(LxField.names), names);
  if (field(LxField.otherNamesSize)) readNames(reader.at(field(LxField.otherNames)), names);
  const placeAt = (offset: number) => ({ object: field(offset), offset: field(offset + 4) });
  return {
    reader,
    field,
    table,
    objects,
    modules,
    names,
    name: [...names.keys()][0] ?? '',
    isLibrary: (field(LxField.flags) & LIBRARY) !== 0,
    start: placeAt(LxField.start),
    stack: placeAt(LxField.stack),
    entries: field(LxField.entries) ? readEntries({ modules, table }) : new Map(),
  };
}
