// What a value costs the kernel to keep for a program.

import { check } from '../abi/pm-error';

/** Cloning recurses, and the kernel's thread has less stack than a program's. */
export const MAX_NESTING = 500;

const BYTES_PER_OBJECT = 64;
const BYTES_PER_FIELD = 16;

function fieldsOf(object: object): Iterable<unknown> {
  if (object instanceof Map) return [...(object as Map<unknown, unknown>)].flat();
  if (object instanceof Error) return [object.message, object.stack, object.cause];
  return object instanceof Set ? object : Object.values(object);
}

function measure(value: unknown, seen: Set<object>, depth: number): number {
  if (typeof value === 'string') return 2 * value.length;
  if (typeof value !== 'object' || value === null || seen.has(value)) return 0;
  check(depth < MAX_NESTING);
  seen.add(value);
  // A view is cloned with the whole of its buffer.
  if (ArrayBuffer.isView(value)) return BYTES_PER_OBJECT + measure(value.buffer, seen, depth);
  if (value instanceof ArrayBuffer || value instanceof SharedArrayBuffer) return value.byteLength;
  let bytes = BYTES_PER_OBJECT;
  for (const field of fieldsOf(value)) bytes += BYTES_PER_FIELD + measure(field, seen, depth + 1);
  return bytes;
}

/** Roughly the bytes that hang on a value. Fails if it is nested too deeply to be passed on. */
export const bytesOf = (value: unknown): number =>
  typeof value === 'number' ? 0 : measure(value, new Set(), 0);

/** The start of a text. Unlike a slice, it does not keep the whole alive. */
export const cutText = (text: string, length: number): string =>
  text.length > length ? text.slice(0, length).split('').join('') : text;
