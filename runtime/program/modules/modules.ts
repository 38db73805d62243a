// The libraries that the program has loaded.

import { extname } from 'node:path';
import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { HMODULE } from '../../common/abi/types';
import type { HostPath } from '../../common/base/paths';
import type { Resource } from '../../common/formats/res/resource';
import { call } from '../core/link';
import { perProgram, program } from '../core/program';
import { hostPathOf } from '../files/drives';

export interface Module {
  /** Its file on the host; or for a module of the system, which has none, its name. */
  path: HostPath;
  resources: Resource[];
  /** By name, or for an executable's library also by ordinal. */
  find(name: string | number): unknown;
  /** How many more times it has been loaded than freed. */
  uses: number;
}

/** Handles are small, since some structs keep them in 16 bits. */
const FIRST_HANDLE = 0x100;
const MAX_MODULES = 0x400;
const SCRIPT_ENDINGS = ['.ts', '.js', '.mts', '.mjs', '.cjs'];

const state = perProgram(() => ({ loaded: new Map<HMODULE, Module>(), open: openScript }));

export const findModule = (hmod: HMODULE | null): Module | undefined =>
  state().loaded.get(hmod ?? 0);

export function addModule(module: Module): HMODULE {
  const { loaded } = state();
  let handle = FIRST_HANDLE;
  while (loaded.has(handle)) handle++;
  if (handle >= FIRST_HANDLE + MAX_MODULES) refuse(os2.ERROR_NOT_ENOUGH_MEMORY);
  loaded.set(handle, module);
  return handle;
}

/** The handle of the module at a path, counted once more; or 0 if it is not loaded. */
export function reuseModule(path: HostPath): HMODULE {
  const [handle = 0, module] = [...state().loaded].find(([, each]) => each.path === path) ?? [];
  if (module) module.uses++;
  return handle;
}

/** A port's library is a TypeScript or JavaScript file, whose ending may be left out or be `.DLL`. */
function openScript(name: string): HMODULE {
  const base = name.replace(/\.dll$/i, '');
  const folder = /[\\/:]/.test(name) ? '' : 'D:\\';
  const names = SCRIPT_ENDINGS.includes(extname(name))
    ? [name]
    : SCRIPT_ENDINGS.map((ending) => base + ending);
  const path =
    names.map((each) => hostPathOf(folder + each)).find(program.files.exists) ??
    refuse(os2.ERROR_FILE_NOT_FOUND);
  const known = reuseModule(path);
  if (known) return known;
  const compiled = call('compile', path);
  if (typeof compiled === 'string') {
    call('print', 'stderr', `pmdesk: ${program.name} could not load a library.\n${compiled}\n`);
    refuse(os2.ERROR_BAD_FORMAT);
  }
  for (const warning of compiled.warnings) call('print', 'stderr', `pmdesk: ${warning}\n`);
  const exports = program.evaluate(compiled.code, path);
  return addModule({
    path,
    resources: compiled.resources,
    uses: 1,
    find: (key) => (Object.hasOwn(exports, key) ? exports[key] : undefined),
  });
}

export const openModule = (name: string): HMODULE => state().open(name);

/** Executables load DLLs, and never scripts. */
export function useModuleLoader(open: (name: string) => HMODULE): void {
  state().open = open;
}

export function closeModule(hmod: HMODULE): void {
  const module = findModule(hmod) ?? refuse(os2.ERROR_INVALID_HANDLE);
  if (--module.uses === 0) state().loaded.delete(hmod);
}
