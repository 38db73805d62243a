// RT_STRING and RT_MESSAGE: sixteen strings with consecutive ids to a resource.

import { beforeZero, Reader, Writer } from '../../base/bytes';
import { decodeText, DEFAULT_CODEPAGE, encodeText, isKnownCodepage } from '../../base/codepage';
import { FormatError } from '../../base/format-error';

export const STRINGS_PER_BUNDLE = 16;

/** One byte holds the length, and that counts the terminator. */
export const MAX_STRING_BYTES = 254;

export interface StringBundle {
  codepage: number;
  /** Sixteen of them. A string that was never defined is empty. */
  strings: string[];
}

/** The id of the resource that holds a string, and the string's index in it. */
export function locateString(id: number): { bundleId: number; index: number } {
  return { bundleId: Math.floor(id / STRINGS_PER_BUNDLE) + 1, index: id % STRINGS_PER_BUNDLE };
}

export function encodeStringBundle({ codepage, strings }: StringBundle): Uint8Array {
  const writer = new Writer().words(codepage);
  for (let index = 0; index < STRINGS_PER_BUNDLE; index++) {
    const bytes = encodeText(strings[index] ?? '', codepage);
    if (bytes.length > MAX_STRING_BYTES) {
      throw new FormatError(
        `a string of ${bytes.length} bytes is over the limit of ${MAX_STRING_BYTES}`,
      );
    }
    writer
      .byte(bytes.length + 1)
      .bytes(bytes)
      .byte(0);
  }
  return writer.finish();
}

export function decodeStringBundle(bytes: Uint8Array): StringBundle {
  const reader = new Reader(bytes, 'string table');
  const marked = reader.word();
  // IBM's compiler stores any number that follows STRINGTABLE, and authors wrote ids there.
  const codepage = isKnownCodepage(marked) ? marked : DEFAULT_CODEPAGE;
  const read = () => decodeText(beforeZero(reader.bytes(reader.byte())), codepage);
  return { codepage, strings: Array.from({ length: STRINGS_PER_BUNDLE }, read) };
}
