// Builds dist/. Everything that Node runs is CommonJS for Node 18, which the oldest Electron has.

import {
  chmodSync,
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { writeBuilderId } from './c-builder-id.mjs';
import { constantTable } from './constant-table.mjs';
import { noticesFor } from './notices.mjs';
import { twins } from './twins/index.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @type {import('esbuild').BuildOptions} */
const COMMON = { bundle: true, outdir: 'dist', logLevel: 'warning', metafile: true };

/** @type {import('esbuild').BuildOptions} */
const NODE = {
  ...COMMON,
  platform: 'node',
  format: 'cjs',
  target: 'node18',
  // One of npm's libraries would use bluebird if it found it, and does without.
  external: ['electron', 'esbuild', 'typescript', 'bluebird'],
  plugins: [constantTable],
  // `require` can load from an asar, and the oldest Electron's `import()` cannot.
  supported: { 'dynamic-import': false },
};

const FREETYPE = 'node_modules/freetype-wasm/dist';

// The types take longer than all the rest, so types.mjs keeps them current as a step of its own.
mkdirSync('dist', { recursive: true });
for (const name of readdirSync('dist'))
  if (name !== 'types') rmSync(join('dist', name), { recursive: true });
const results = await Promise.all([
  build({
    ...NODE,
    entryPoints: { testing: 'host/testing/index.ts' },
    outExtension: { '.js': '.cjs' },
  }),
  build({ ...NODE, entryPoints: { pmdesk: 'cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } }),
  build({
    ...NODE,
    entryPoints: {
      'electron-main': 'electron/main.ts',
      preload: 'electron/preload.ts',
      worker: 'host/worker/port.ts',
      'type-check': 'host/watch/type-check.ts',
      'c-builder': 'host/c/builder/worker.ts',
      assets: 'build/assets.ts',
    },
  }),
  build({
    ...NODE,
    entryPoints: { 'exe-worker': 'host/worker/executable.ts' },
    plugins: [constantTable, twins],
  }),
  build({
    ...NODE,
    entryPoints: [`./${FREETYPE}/freetype.js`],
    define: { 'import.meta.url': '"file:///"' },
  }),
  build({ ...COMMON, entryPoints: ['renderer/page.ts', 'renderer/page.css'], target: 'chrome114' }),
]);
chmodSync('dist/pmdesk.js', 0o755);
copyFileSync('renderer/index.html', 'dist/index.html');
copyFileSync(`${FREETYPE}/freetype.wasm`, 'dist/freetype.wasm');
cpSync('resources/template', 'dist/template', { recursive: true });

// The assets are built with the product's own compilers, so that step is TypeScript too.
const assets = join(process.cwd(), 'dist', 'assets.js');
const fonts = await createRequire(import.meta.url)(assets).buildAssets();
rmSync(assets);
writeBuilderId();

const bundled = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
writeFileSync(
  'dist/THIRD-PARTY-NOTICES.txt',
  noticesFor([...bundled, ...fonts, 'node_modules/esbuild']),
);
if (!existsSync('dist/types')) await import('./types.mjs');
