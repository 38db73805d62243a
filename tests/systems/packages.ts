// Other versions of Node and npm, from the registry.

import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { installFolder } from '../../host/electron-binary/cache';
import { cacheFolder } from '../../host/electron-binary/environment';

export const execute = promisify(execFile);

/** A download may break off. */
const npm = (args, cwd) => execute('npm', args, { cwd }).catch(() => execute('npm', args, { cwd }));

/** The folder of the newest package that fits, unpacked in the cache. None of its scripts run. */
export async function unpacked(name, range) {
  const found = JSON.parse((await npm(['view', `${name}@${range}`, 'version', '--json'])).stdout);
  const version = [found]
    .flat()
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .at(-1);
  const folder = join(cacheFolder(), `test-${name}-${version}`);
  if (existsSync(folder)) return folder;
  await installFolder(folder, async (staging) => {
    await npm(['pack', `${name}@${version}`, '--ignore-scripts'], staging);
    await execute('tar', ['-xzf', `${name}-${version}.tgz`], { cwd: staging });
    return join(staging, 'package');
  });
  return folder;
}
