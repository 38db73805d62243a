// The sources of the C library, which is compiled on the user's machine.

import { createHash } from 'node:crypto';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesBelow, HASHES_FILE, SOURCE_FOLDERS } from '../host/c/library/sources';

function hashOf(folder: string): string {
  const hash = createHash('sha256');
  for (const name of filesBelow(folder))
    hash.update(`\0${name}\0`).update(readFileSync(join(folder, name)));
  return hash.digest('hex');
}

/** OS/2's headers must be in `target` already. */
export function copyCLibrary(target: string): void {
  for (const name of SOURCE_FOLDERS)
    if (name !== 'os2') cpSync(join('resources/c', name), join(target, name), { recursive: true });
  const hashes = SOURCE_FOLDERS.map((name) => [name, hashOf(join(target, name))]);
  writeFileSync(join(target, HASHES_FILE), JSON.stringify(Object.fromEntries(hashes)));
}
