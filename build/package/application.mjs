// Runs electron-builder, for a release or for the tests.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'electron-builder';
import { configuration } from './config.mjs';
import { writeAppFolder } from './app-folder.mjs';

const WARNING = `This folder is for pmdesk's tests only. Do not give it to anyone.
Its Electron may be the old fallback, which gets no security fixes, and a debugger can attach to it.
\`npm run package\` makes a release, always with the official Electron.
`;

/** Playwright reaches the main process through this, which the fallback's Node lacks. */
const FOR_PLAYWRIGHT = `process.getBuiltinModule ??= (name) => require(name);`;

/**
 * What differs from a release: the tests' Electron, the fuse that Playwright needs, and a warning.
 * @param {import('electron-builder').Configuration} release
 * @param {string} electronDist
 * @returns {import('electron-builder').Configuration}
 */
const forTests = (release, electronDist) => ({
  ...release,
  electronDist,
  electronFuses: { ...release.electronFuses, enableNodeCliInspectArguments: true },
  afterPack({ appOutDir }) {
    rmSync(join(appOutDir, 'resources', 'app'), { recursive: true, force: true });
    writeFileSync(join(appOutDir, 'FOR-TESTS-ONLY.txt'), WARNING);
  },
});

/**
 * Without `testElectron`, electron-builder downloads the official Electron and checks its hash. No
 * setting of pmdesk's changes that, so the fallback cannot get into a release.
 * @param {{ output: string, isDirectory: boolean, testElectron?: string }} options
 */
export async function makeApplication({ output, isDirectory, testElectron }) {
  const folder = mkdtempSync(join(tmpdir(), 'pmdesk-package-'));
  try {
    const appFolder = await writeAppFolder(folder, testElectron ? FOR_PLAYWRIGHT : '');
    const manifest = createRequire(import.meta.url).resolve('electron/package.json');
    const release = configuration(appFolder, JSON.parse(readFileSync(manifest, 'utf8')).version);
    const config = testElectron ? forTests(release, testElectron) : release;
    await build({
      projectDir: appFolder.app,
      dir: isDirectory,
      publish: 'never',
      config: { ...config, directories: { ...config.directories, output: resolve(output) } },
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
