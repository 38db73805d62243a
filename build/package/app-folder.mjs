// Lays out what goes into an application. The npm package needs `electron` among its dependencies,
// where electron-builder refuses it, so the application gets a package.json of its own.

import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { loadTypeScript } from '../setup/load-typescript.mjs';
import { ROOT } from '../setup/steps.mjs';

/**
 * @typedef {object} AppFolder
 * @property {string} app what goes into app.asar
 * @property {string} resources what goes beside it
 * @property {string} icons
 */

const NOTICES = 'THIRD-PARTY-NOTICES.txt';
const ONLY_FOR_NPM = ['pmdesk.js', 'testing.cjs', 'types', 'template', NOTICES];
const ESBUILD = process.platform === 'win32' ? 'esbuild.exe' : 'esbuild';

/**
 * No program can be started from inside an asar, so esbuild's binary lies beside it. esbuild reads
 * the variable as it loads, and what a port starts should not inherit it.
 */
const ENTRY = `
process.env.ESBUILD_BINARY_PATH = require('node:path').join(process.resourcesPath, '${ESBUILD}');
require('esbuild');
delete process.env.ESBUILD_BINARY_PATH;
require('./dist/electron-main.js');
`;

function esbuildBinary() {
  const { platform, arch } = process;
  const fromEsbuild = createRequire(createRequire(import.meta.url).resolve('esbuild'));
  const folder = dirname(fromEsbuild.resolve(`@esbuild/${platform}-${arch}/package.json`));
  return join(folder, platform === 'win32' ? '' : 'bin', ESBUILD);
}

/**
 * @param {string} folder
 * @param {string} prelude code that runs first in the main process
 * @returns {Promise<AppFolder>}
 */
export async function writeAppFolder(folder, prelude) {
  const [app, resources, icons] = ['app', 'resources', 'icons'].map((name) => join(folder, name));
  const dist = join(ROOT, 'dist');
  const isCarried = (/** @type {string} */ path) =>
    dirname(path) !== dist || !ONLY_FOR_NPM.includes(basename(path));
  cpSync(dist, join(app, 'dist'), { recursive: true, filter: isCarried });

  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const { name, version, description, license, main } = manifest;
  const own = {
    name,
    version,
    description,
    license,
    main,
    author: 'The pmdesk authors',
    desktopName: 'pmdesk.desktop',
  };
  writeFileSync(join(app, 'package.json'), JSON.stringify(own, null, 2));
  await build({
    stdin: { contents: prelude + ENTRY, resolveDir: ROOT },
    outfile: join(app, main),
    bundle: true,
    platform: 'node',
    target: 'node18',
    external: ['electron'],
    logLevel: 'error',
  });

  mkdirSync(resources);
  cpSync(esbuildBinary(), join(resources, ESBUILD));
  cpSync(join(dist, NOTICES), join(resources, NOTICES));
  cpSync(join(ROOT, 'LICENSE'), join(resources, 'LICENSE.pmdesk.txt'));

  const { writeIcons } = /** @type {typeof import('./icons')} */ (
    await loadTypeScript('build/package/icons.ts')
  );
  writeIcons(icons);
  return { app, resources, icons };
}
