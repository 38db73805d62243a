// Reads the i386 ELF files that clang and lld write.

import { Reader } from '../../../runtime/common/base/bytes';

export interface Segment {
  address: number;
  size: number;
  isCode: boolean;
  bytes: Uint8Array;
}

export interface ElfSymbol {
  name: string;
  address: number;
  isDefined: boolean;
  /** Its value is a number, and no place in the image. */
  isAbsolute: boolean;
  /** A variable without a value, which several sources may define. */
  isCommon: boolean;
  binding: 'local' | 'global' | 'weak';
  isProtected: boolean;
}

export interface Relocation {
  address: number;
  isRelative: boolean;
  symbol: ElfSymbol;
}

interface Section {
  name: number;
  type: number;
  flags: number;
  bytes: Uint8Array;
  link: number;
  info: number;
}

const LOADED_SEGMENT = 1;
const EXECUTABLE = 1;
const SectionType = { symbols: 2, relocations: 9 };
const ALLOCATED = 2;
const ABSOLUTE_SECTION = 0xfff1;
const COMMON_SECTION = 0xfff2;
const PROTECTED = 3;
const BINDINGS = ['local', 'global', 'weak'] as const;
/** By R_386_32, R_386_PC32 and R_386_PLT32. */
const IS_RELATIVE: Record<number, boolean | undefined> = { 1: false, 2: true, 4: true };

const readerOf = (bytes: Uint8Array) => new Reader(bytes, 'ELF file');
const longs = (reader: Reader, length: number) => Array.from({ length }, () => reader.long());
const nameAt = ({ bytes }: Section, offset: number) =>
  Buffer.from(bytes.subarray(offset, bytes.indexOf(0, offset))).toString();

function rowsOf<T>({ bytes }: Section, read: (reader: Reader) => T): T[] {
  const rows: T[] = [];
  for (const reader = readerOf(bytes); !reader.atEnd;) rows.push(read(reader));
  return rows;
}

export class Elf {
  readonly entry: number;
  readonly segments: Segment[];
  readonly symbols: ElfSymbol[];
  private readonly sections: Section[];
  private readonly sectionNames: Section;

  constructor(data: Uint8Array) {
    const file = readerOf(data);
    const [entry, segmentsAt, sectionsAt] = longs(file.at(0x18), 3);
    const [segmentCount, sectionCount, namesIndex] = [0x2c, 0x30, 0x32].map((at) =>
      file.at(at).word(),
    );
    const table = (at: number, length: number, columns: number) =>
      Array.from({ length }, (_, row) => longs(file.at(at + 4 * columns * row), columns));
    this.entry = entry;
    this.segments = table(segmentsAt, segmentCount, 8)
      .filter(([type]) => type === LOADED_SEGMENT)
      .map(([, offset, address, , stored, size, flags]) => ({
        address,
        size,
        isCode: (flags & EXECUTABLE) !== 0,
        bytes: data.subarray(offset, offset + stored),
      }));
    this.sections = table(sectionsAt, sectionCount, 10).map(
      ([name, type, flags, , offset, size, link, info]) => {
        return { name, type, flags, link, info, bytes: data.subarray(offset, offset + size) };
      },
    );
    this.sectionNames = this.sections[namesIndex];
    this.symbols = this.readSymbols();
  }

  private readSymbols(): ElfSymbol[] {
    const table = this.sections.find(({ type }) => type === SectionType.symbols);
    if (!table) return [];
    return rowsOf(table, (reader) => {
      const [name, address] = longs(reader, 3);
      const [info, other, section] = [reader.byte(), reader.byte(), reader.word()];
      return {
        name: nameAt(this.sections[table.link], name),
        address,
        isDefined: section !== 0,
        isAbsolute: section === ABSOLUTE_SECTION,
        isCommon: section === COMMON_SECTION,
        binding: BINDINGS[info >> 4] ?? 'global',
        isProtected: (other & 3) === PROTECTED,
      };
    });
  }

  section(name: string): Uint8Array | undefined {
    return this.sections.find((each) => nameAt(this.sectionNames, each.name) === name)?.bytes;
  }

  /** The 32-bit addresses and distances in the loaded segments, as `--emit-relocs` lists them. */
  relocations(): Relocation[] {
    const isLoaded = ({ type, info }: Section) =>
      type === SectionType.relocations && this.sections[info].flags & ALLOCATED;
    return this.sections
      .filter(isLoaded)
      .flatMap((section) => rowsOf(section, (reader) => longs(reader, 2)))
      .flatMap(([address, info]) => {
        const isRelative = IS_RELATIVE[info & 0xff];
        const symbol = this.symbols[info >>> 8];
        return isRelative === undefined || info >>> 8 === 0 ? [] : { address, isRelative, symbol };
      });
  }
}
