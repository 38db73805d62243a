import { PMERR_PARAMETER_OUT_OF_RANGE } from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import { placeOf } from '../../common/abi/struct-view';
import type { MPARAM, PFNWP } from '../../common/abi/types';

export type Word = MPARAM | PFNWP;

/** The bytes that a class reserves in each of its windows. Four of them can hold an object. */
export class WindowWords {
  private readonly bytes: Buffer;
  private readonly pointers = new Map<number, Word>();

  constructor(size: number) {
    this.bytes = Buffer.alloc(size);
  }

  private checkRange(offset: number, size: number): void {
    check(offset >= 0 && offset + size <= this.bytes.length, PMERR_PARAMETER_OUT_OF_RANGE);
  }

  number(offset: number, size: 2 | 4): number {
    this.checkRange(offset, size);
    return this.bytes.readUIntLE(offset, size);
  }

  get(offset: number, size: 2 | 4): Word {
    return (size === 4 ? this.pointers.get(offset) : undefined) ?? this.number(offset, size);
  }

  set(offset: number, size: 2 | 4, value: Word): void {
    this.checkRange(offset, size);
    for (let at = offset - 3; at < offset + size; at++) this.pointers.delete(at);
    const isNumber = typeof value === 'number' || typeof value === 'boolean' || value === null;
    this.bytes.writeUIntLE(
      ((isNumber ? Number(value) : (placeOf(value)?.address ?? 0)) >>> 0) % 256 ** size,
      offset,
      size,
    );
    if (!isNumber) this.pointers.set(offset, value);
  }
}
