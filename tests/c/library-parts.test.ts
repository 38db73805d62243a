// How the parts of the library get into the cache.

import { mkdirSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { getPart } from '../../host/c/library/parts';
import { folderWith } from '../support/command';

const quietly = () => undefined;

const partFor = (recipe) => ({
  name: 'sample',
  recipe,
  build: vi.fn(async (folder) => writeFileSync(join(folder, 'made'), recipe)),
});

beforeEach(() => {
  const folder = folderWith();
  for (const name of ['HOME', 'XDG_CACHE_HOME', 'LOCALAPPDATA']) vi.stubEnv(name, folder);
  onTestFinished(() => void vi.unstubAllEnvs());
});

it('builds a part once, however many want it at the same time', async () => {
  const part = partFor('a');
  const folders = await Promise.all([getPart(part, quietly), getPart(part, quietly)]);
  expect(await getPart(part, quietly)).toBe(folders[0]);
  expect(readdirSync(folders[1])).toEqual(['made']);
  expect(part.build).toHaveBeenCalledOnce();
  expect(await getPart(partFor('b'), quietly)).not.toBe(folders[0]);
});

it('takes over from a process that died while it was building', async () => {
  const folder = await getPart(partFor('a'), quietly);
  rmSync(folder, { recursive: true });
  mkdirSync(`${folder}.lock`);
  utimesSync(`${folder}.lock`, new Date(0), new Date(0));
  expect(readdirSync(await getPart(partFor('a'), quietly))).toEqual(['made']);
});

it('leaves nothing of a build that fails', async () => {
  const cache = dirname(await getPart(partFor('a'), quietly));
  const before = readdirSync(cache);
  const failing = { ...partFor('b'), build: () => Promise.reject(new Error('no room')) };
  await expect(getPart(failing, quietly)).rejects.toThrow('no room');
  expect(readdirSync(cache)).toEqual(before);
});
