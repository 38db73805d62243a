import fc from 'fast-check';
import { FormatError } from '../../runtime/common/base/format-error';

/** `bytes` with a few of them changed, and perhaps cut short. */
export const damaged = (bytes) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 4 }),
      fc.option(fc.nat(bytes.length), { freq: 2, nil: undefined }),
    )
    .map(([changes, length]) => {
      const copy = Uint8Array.from(bytes);
      for (const [offset, byte] of changes) copy[offset] = byte;
      return copy.subarray(0, length);
    });

/** The FormatError that `read` throws, if it throws. Any other error is passed on. */
export function refusal(read) {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}
