// Lays a linked ELF file out as the objects and fix-ups of an LX file.

import { Source } from '../../../runtime/common/formats/lx/fixups';
import {
  LX_PAGE,
  type LxImport,
  type LxPlace,
  MAX_LX_IMAGE,
  ObjectFlag,
} from '../../../runtime/common/formats/lx/header';
import type { ImageFixup, ImageObject } from '../../../runtime/common/formats/lx/write';
import { UserError } from '../../report';
import type { Relocation, Segment } from './elf';

/** Unoptimised code needs more than the sizes that .DEF files ask for, and unused pages cost nothing. */
const MIN_STACK = 1 << 20;
/** Nothing is mapped this far below the stack, so that an overflow is a fault. */
const STACK_GAP = 1 << 20;

const pageStart = (address: number) => address - (address % LX_PAGE);

function objectOf(segments: Segment[]): ImageObject {
  const base = pageStart(segments[0].address);
  const size = Math.max(...segments.map(({ address, size }) => address + size)) - base;
  const stored = Math.max(...segments.map(({ address, bytes }) => address + bytes.length)) - base;
  const bytes = new Uint8Array(stored);
  for (const segment of segments) bytes.set(segment.bytes, segment.address - base);
  // OS/2's compilers left constants writable, and programs count on that.
  const access =
    (segments.some(({ isCode }) => isCode) ? ObjectFlag.executable : 0) |
    (segments.some(({ isCode }) => !isCode) ? ObjectFlag.writable : 0);
  return { base, size, bytes, flags: ObjectFlag.readable | ObjectFlag.big | access };
}

export class Layout {
  readonly objects: ImageObject[];

  /** A library is loaded anywhere. As one object, it keeps the distances between its parts. */
  constructor(segments: Segment[], isLibrary: boolean) {
    this.objects = (isLibrary ? [segments] : segments.map((each) => [each])).map(objectOf);
  }

  /** Returns its top. */
  addStack(wanted = 0): LxPlace {
    const end = Math.max(...this.objects.map(({ base, size }) => base + size));
    const size = pageStart(Math.max(2 * wanted, MIN_STACK));
    const flags = ObjectFlag.readable | ObjectFlag.writable | ObjectFlag.big;
    this.objects.push({ base: pageStart(end + STACK_GAP), size, flags, bytes: new Uint8Array() });
    return { object: this.objects.length, offset: size };
  }

  checkSize(fileName: string): void {
    if (this.objects.reduce((sum, { size }) => sum + size, 0) > MAX_LX_IMAGE)
      throw new UserError(
        `${fileName} needs more than the limit of ${MAX_LX_IMAGE >> 20} MB for its variables and its stack.`,
      );
  }

  placeOf(address: number): LxPlace {
    const index = Math.max(
      this.objects.findLastIndex(({ base }) => base <= address),
      0,
    );
    return { object: index + 1, offset: address - this.objects[index].base };
  }

  private valueAt({ object, offset }: LxPlace): number {
    return Buffer.from(this.objects[object - 1].bytes.buffer).readUInt32LE(offset);
  }

  internalFixup({ address }: Relocation): ImageFixup {
    const at = this.placeOf(address);
    return { at, source: Source.Offset32, target: this.placeOf(this.valueAt(at)), added: 0 };
  }

  /** The linker has taken the import to be at address 0. */
  importFixup({ address, isRelative }: Relocation, target: LxImport): ImageFixup {
    const at = this.placeOf(address);
    const added = (this.valueAt(at) + (isRelative ? address + 4 : 0)) | 0;
    return { at, source: isRelative ? Source.Relative32 : Source.Offset32, target, added };
  }
}
