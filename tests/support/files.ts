// The Dos functions for files, with their results as values.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pm } from './desktop';

/** What a function gives through `count` refs, or its ERROR_ code as `{ error }`. */
export function given(count, call) {
  const refs = Array.from({ length: count }, () => pm.ref(undefined));
  const error = call(...refs);
  if (error) return { error };
  return count === 1 ? refs[0].value : refs.map(({ value }) => value);
}

/** Opens or creates a file, and gives its handle. */
export const open = (name, access = pm.OPEN_ACCESS_READWRITE) =>
  given(1, (file) => pm.DosOpen(name, file, pm.ref(0), 0, 0, 0x11, access, null));

export const write = (file, text) =>
  given(1, (count) => pm.DosWrite(file, Buffer.from(text), text.length, count));

export function read(file, size = 99) {
  const buffer = Buffer.alloc(size);
  const count = given(1, (actual) => pm.DosRead(file, buffer, size, actual));
  return count?.error ? count : buffer.toString('latin1', 0, count);
}

export function duplicate(file, target = -1) {
  const copy = pm.ref(target);
  const error = pm.DosDupHandle(file, copy);
  return error ? { error } : copy.value;
}

/** The test's folder, which is drive D:, as the host sees it. */
export function driveOf(desk) {
  const path = (name) => join(desk.folder(), name);
  return {
    path,
    text: (name) => readFileSync(path(name), 'utf8'),
    put(files) {
      for (const [name, contents] of Object.entries<string>(files)) {
        mkdirSync(dirname(path(name)), { recursive: true });
        writeFileSync(path(name), contents);
      }
    },
  };
}
