// The fonts, the list of exports and the bundled programs.

import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { FONT_FILES } from '../host/font-files';
import { storeUsualGlyphs } from '../host/fonts';
import { compileProgram } from '../host/programs/compile';
import { EXPORTS_FILE } from '../host/programs/unknown-exports';
import {
  findResourceFile,
  loadResourceFile,
  readSymbols,
  symbolDeclarations,
} from '../host/resource-files';
import { writeRes } from '../runtime/common/formats/res';
import { ENTRY_POINTS } from '../runtime/program/start';
import { writeCHeaders } from './c-headers';
import { copyCLibrary } from './c-library';
import { buildMedia } from './media';

const PROGRAMS = 'resources/programs';

function copyFonts(): void {
  mkdirSync('dist/fonts');
  for (const file of Object.values(FONT_FILES).flat()) {
    copyFileSync(join('node_modules', file), join('dist/fonts', basename(file)));
  }
}

function listExports(): void {
  const names = [...ENTRY_POINTS].map(([module, exports]) => [module, Object.keys(exports)]);
  writeFileSync(join('dist', EXPORTS_FILE), JSON.stringify(Object.fromEntries(names)));
}

/** A program is `NAME/NAME.ts`. The types of its resource ids are written beside its script. */
async function buildProgram(name: string): Promise<void> {
  const source = resolve(PROGRAMS, name, `${name}.ts`);
  const script = findResourceFile(source);
  if (script) {
    writeFileSync(`${script}.d.ts`, symbolDeclarations(readSymbols(script)));
    writeFileSync(`dist/programs/${name}.res`, writeRes(loadResourceFile(script)));
  }
  writeFileSync(`dist/programs/${name}.js`, (await compileProgram(source)).code);
}

/** Returns the files that it took from npm packages. */
export async function buildAssets(): Promise<string[]> {
  copyFonts();
  storeUsualGlyphs();
  listExports();
  writeCHeaders('dist/c/os2');
  copyCLibrary('dist/c');
  mkdirSync('dist/programs');
  buildMedia('dist/programs');
  const isProgram = (name: string) => readdirSync(join(PROGRAMS, name)).includes(`${name}.ts`);
  await Promise.all(readdirSync(PROGRAMS).filter(isProgram).map(buildProgram));
  return Object.values(FONT_FILES).flatMap((files) => files.map((file) => `node_modules/${file}`));
}
