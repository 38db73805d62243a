// Folders in the user's cache that are either whole or absent.

import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';

const STAGING_PREFIX = 'unpacking-';
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** An install that was killed leaves its staging folder behind. A young one may still be in use. */
async function removeAbandoned(cache: string): Promise<void> {
  for (const name of await readdir(cache)) {
    if (!name.startsWith(STAGING_PREFIX)) continue;
    const status = await stat(join(cache, name)).catch(() => undefined);
    if (status && Date.now() - status.mtimeMs > ABANDONED_AFTER_MS) {
      await rm(join(cache, name), { recursive: true, force: true });
    }
  }
}

/** `assemble` makes the contents inside a scratch folder, and returns their folder. */
export async function installFolder(
  target: string,
  assemble: (staging: string) => Promise<string>,
): Promise<void> {
  const cache = dirname(target);
  await mkdir(cache, { recursive: true });
  await removeAbandoned(cache);
  const staging = await mkdtemp(join(cache, STAGING_PREFIX));
  try {
    const made = await assemble(staging);
    await rename(made, target).catch((error: unknown) => {
      // Another process has finished first, and its copy is as good.
      if (!existsSync(target)) throw error;
    });
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}
