// Saved state is never half written, and never written over when it cannot be read.

import {
  closeSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname } from 'node:path';

/** Once this returns, the contents outlast a crash. Until then the old ones do. */
export function writeAtomically(path: string, contents: Uint8Array | string): void {
  const draft = `${path}.new`;
  mkdirSync(dirname(path), { recursive: true });
  // Whatever is there, be it a link, is not written through.
  rmSync(draft, { force: true });
  const descriptor = openSync(draft, 'wx');
  try {
    writeFileSync(descriptor, contents);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  renameSync(draft, path);
}

/** Moves a file out of the way, and returns a sentence that says so. */
export function setAside(path: string, cause: string): string {
  let aside = `${path}.damaged`;
  for (let copy = 2; lstatSync(aside, { throwIfNoEntry: false }); copy++)
    aside = `${path}.damaged-${copy}`;
  renameSync(path, aside);
  return `${path} could not be read (${cause}). It has been kept as ${basename(aside)}, and a new one is started.`;
}
