import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { installFolder } from './cache';
import { runQuietly } from './run-quietly';
import { messageOf, SetupError } from './setup-error';

const RETRY_AFTER_MS = 24 * 60 * 60 * 1000;

/**
 * Electron's install.js calls `require` on two ES modules, which Node allows only from 20.19 and
 * 22.12 on. This imports them first and leaves them where `require` looks. One that cannot be
 * imported is left for install.js to complain of.
 *
 * It unpacks beside itself, where only root may write after a global install. So it is told that
 * it lies in the folder that is this script's argument.
 */
const RUN_INSTALLER = `
  (async () => {
    for (const name of ['@electron/get', '@electron-internal/extract-zip']) {
      try {
        require.cache[require.resolve(name)] = { loaded: true, exports: await import(name) };
      } catch {}
    }
    const source = require('fs').readFileSync('install.js', 'utf8').replace(/^#!.*/, '');
    require('vm').compileFunction(source, ['require', '__dirname'])(require, process.argv[1]);
  })();
`;

export interface Download {
  env: NodeJS.ProcessEnv;
  /** As `linux-x64`. */
  platform: string;
  packageFolder: string | undefined;
  cache: string;
  /** Try even though the last try, less than a day ago, failed. */
  retryAtOnce: boolean;
  report(message: string): void;
}

/** The package is not loaded: its entry point would start a download with no time limit. */
export function findElectronPackage(): string | undefined {
  try {
    return dirname(createRequire(__filename).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** The installer writes path.txt last, so a half-finished download does not count. */
function downloadedBinary(folder: string): string | undefined {
  const pathFile = join(folder, 'path.txt');
  if (!existsSync(pathFile)) return undefined;
  const binary = join(folder, 'dist', readFileSync(pathFile, 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

function recentFailure(record: string): string | undefined {
  const failedAt = statSync(record, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - failedAt < RETRY_AFTER_MS ? readFileSync(record, 'utf8') : undefined;
}

/** The line of a stack trace that says what went wrong. */
function causeIn(output: string): string {
  return /^\w*Error\b.*/m.exec(output)?.[0] ?? output.split('\n')[0];
}

/** The binary of the `electron` package, which is downloaded into the cache on first use. */
export async function getOfficial(download: Download): Promise<string> {
  const { env, platform, packageFolder, cache } = download;
  if (!packageFolder) throw new SetupError('the npm package "electron" is not installed');
  const manifest = readFileSync(join(packageFolder, 'package.json'), 'utf8');
  const { version } = JSON.parse(manifest) as { version: string };
  const home = join(cache, `electron-${version}-${platform}`);
  const present = downloadedBinary(packageFolder) ?? downloadedBinary(home);
  if (present) return present;

  const record = join(cache, 'electron-download-failed');
  const remembered = download.retryAtOnce ? undefined : recentFailure(record);
  if (remembered) throw new SetupError(remembered);

  download.report('Downloading Electron...');
  try {
    // A cleaner of caches may have left a part of it.
    rmSync(home, { recursive: true, force: true });
    await installFolder(home, async (staging) => {
      await runQuietly(process.execPath, ['-e', RUN_INSTALLER, staging], {
        cwd: packageFolder,
        env: { ...env, ELECTRON_GET_NO_PROGRESS: '1', ELECTRON_OVERRIDE_DIST_PATH: undefined },
      });
      return staging;
    });
    const binary = downloadedBinary(home);
    if (!binary) throw new SetupError('its installer left no executable');
    return binary;
  } catch (error) {
    const failure = `its download failed (${causeIn(messageOf(error))})`;
    mkdirSync(cache, { recursive: true });
    writeFileSync(record, failure);
    throw new SetupError(failure);
  }
}
