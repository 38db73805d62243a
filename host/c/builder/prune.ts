// Keeps the cache of builds bounded.

import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** What was used this recently may be in use now, in ms. */
const SPARED_FOR = 10 * 60 * 1000;

export interface Bounds {
  entries: number;
  bytes: number;
}

function sizeOf(path: string): number {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isDirectory()) return status?.size ?? 0;
  return readdirSync(path).reduce((sum, name) => sum + sizeOf(join(path, name)), 0);
}

/** Removes the entries of a folder that were used longest ago, until the rest are within bounds. */
export function prune(folder: string, bounds: Bounds): void {
  const entries = readdirSync(folder)
    .map((name) => join(folder, name))
    .map((path) => ({ path, usedAt: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.usedAt - a.usedAt);
  let bytes = 0;
  entries.forEach(({ path, usedAt }, index) => {
    bytes += sizeOf(path);
    const isBeyond = index >= bounds.entries || bytes > bounds.bytes;
    if (isBeyond && Date.now() - usedAt > SPARED_FOR)
      rmSync(path, { recursive: true, force: true });
  });
}
