// The bytes of an open file, which are all in memory.

import * as os2 from '../../../common/abi/constants';
import { MAX_MEDIA_BYTES } from '../../../common/formats/media/media';
import { writeLater } from '../../core/convert';
import { demand, refuse } from '../core/errors';
import { SEEK_CUR, SEEK_END, SEEK_SET } from './names';

export interface Stream {
  /** Returns how many bytes it has read. */
  read(into: Uint8Array): number;
  write(bytes: Uint8Array): number;
  /** Returns the new position. */
  seek(offset: number, origin: number): number;
  /** The whole file, headers included. */
  contents(): Uint8Array;
  close?(): void;
}

export class ByteStream implements Stream {
  private position = 0;
  /** It has been written to. */
  isChanged = false;

  /** Writes go into `bytes` itself, until they need more room. */
  constructor(
    private bytes: Uint8Array,
    private size = bytes.length,
    private readonly limit = MAX_MEDIA_BYTES,
  ) {}

  read(into: Uint8Array): number {
    const part = this.contents().subarray(this.position, this.position + into.length);
    into.set(part);
    this.position += part.length;
    return part.length;
  }

  write(bytes: Uint8Array): number {
    const end = this.position + bytes.length;
    demand(end <= this.limit, os2.MMIOERR_CANNOTEXPAND);
    if (end > this.bytes.length) {
      const larger = new Uint8Array(Math.min(2 * end, this.limit));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    writeLater(this.bytes, bytes, this.position);
    [this.position, this.size, this.isChanged] = [end, Math.max(this.size, end), true];
    return bytes.length;
  }

  seek(offset: number, origin: number): number {
    const base = { [SEEK_SET]: 0, [SEEK_CUR]: this.position, [SEEK_END]: this.size }[origin];
    const position = offset + (base ?? refuse(os2.MMIOERR_INVALID_PARAMETER));
    demand(position >= 0, os2.MMIOERR_SEEK_BEFORE_BEGINNING);
    demand(position <= 0x7fffffff, os2.MMIOERR_SEEK_FAILED);
    return (this.position = position);
  }

  contents(): Uint8Array {
    return this.bytes.subarray(0, this.size);
  }
}
