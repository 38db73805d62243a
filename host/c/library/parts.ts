// The parts of the library in the user's cache. Each is built once, by one process.

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rm, stat, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { installFolder } from '../../electron-binary/cache';
import { cacheFolder } from '../../electron-binary/environment';
import type { OnProgress } from '../progress';

const HEARTBEAT_MS = 1000;
const DEAD_AFTER_MS = 10 * HEARTBEAT_MS;
const POLL_MS = 100;

export interface Part {
  name: string;
  /** All that decides its contents. */
  recipe: unknown;
  /** Fills `folder`. Both it and `scratch` exist and are empty. */
  build(folder: string, scratch: string): Promise<void>;
}

/** A lock is a folder that its holder keeps touching. One that has gone cold is removed. */
async function tryToLock(lock: string): Promise<boolean> {
  try {
    await mkdir(lock);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  const status = await stat(lock).catch(() => undefined);
  if (status && Math.abs(Date.now() - status.mtimeMs) > DEAD_AFTER_MS)
    await rm(lock, { recursive: true, force: true });
  return false;
}

/** The lock only saves work: if two processes do build at once, either result will do. */
async function install(part: Part, target: string, lock: string): Promise<void> {
  const touch = () => void utimes(lock, new Date(), new Date()).catch(() => undefined);
  const heartbeat = setInterval(touch, HEARTBEAT_MS);
  try {
    if (existsSync(target)) return;
    await installFolder(target, async (staging) => {
      const [folder, scratch] = [join(staging, 'part'), join(staging, 'scratch')];
      await Promise.all([mkdir(folder), mkdir(scratch)]);
      await part.build(folder, scratch);
      return folder;
    });
  } finally {
    clearInterval(heartbeat);
    await rm(lock, { recursive: true, force: true });
  }
}

/** Returns the part's folder, whose name differs whenever its recipe does. */
export async function getPart(part: Part, onProgress: OnProgress): Promise<string> {
  const hash = createHash('sha256').update(JSON.stringify(part.recipe)).digest('hex');
  const target = join(cacheFolder(), 'c-library', `${part.name}-${hash.slice(0, 16)}`);
  const lock = `${target}.lock`;
  for (let hasWaited = false; !existsSync(target); hasWaited = true) {
    await mkdir(dirname(target), { recursive: true });
    if (await tryToLock(lock)) await install(part, target, lock);
    else {
      if (!hasWaited) onProgress({ step: 'Waiting for another pmdesk to build the library' });
      await sleep(POLL_MS);
    }
  }
  return target;
}
