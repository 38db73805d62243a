// Where the names that a module leaves undefined come from: its .DEF file, its libraries, or OS/2.

import { closest, distance } from 'fastest-levenshtein';
import { MODULES, SIGNATURES } from '../../../runtime/common/abi/signatures';
import type { LxImport } from '../../../runtime/common/formats/lx/header';
import { importName, isSystemModule } from '../../../runtime/program/exe/imports';
import { isImplemented } from '../../../runtime/program/exe/thunks';
import type { Import } from '../project/project';
import { findByName, looseKey, plainName } from './names';

const SYSTEM_IMPORTS = new Map(
  Object.entries(MODULES).flatMap(([module, exports]) =>
    Object.entries(exports).map(([name, [ordinal]]): [string, LxImport] => [
      name,
      { module, name: ordinal },
    ]),
  ),
);

/** `_Pascal` declarations and import libraries spell them in capitals, some with a 16 or a 32. */
const spelledLoosely = (name: string) => looseKey(name).replace(/(?<=^[A-Z]{3})(16|32)/, '');
const LOOSE_IMPORTS = new Map([...SYSTEM_IMPORTS].map(([name, to]) => [spelledLoosely(name), to]));

/** `offered` are the imports of the .DEF file, and then the exports of the program's own libraries. */
export function findImport(symbol: string, offered: Import[]): LxImport | undefined {
  const system = SYSTEM_IMPORTS.get(plainName(symbol));
  if (system && !offered.some((each) => each.symbol === symbol)) return system;
  const own = findByName(offered, symbol, (each) => each.symbol);
  if (own) return { module: own.module.toUpperCase(), name: own.entry };
  return LOOSE_IMPORTS.get(spelledLoosely(symbol));
}

/** OS/2 has it and pmdesk does not. */
export const isMissing = (wanted: LxImport): boolean =>
  isSystemModule(wanted.module) && !isImplemented(importName(wanted));

/** Why a symbol cannot be linked. */
export function explainUndefined(symbol: string, defined: string[]): string {
  const name = plainName(symbol);
  if (Object.hasOwn(SIGNATURES, name)) return `pmdesk cannot link ${name}.`;
  const namesake = defined.find((each) => plainName(each) === name);
  if (namesake)
    return `${name} is defined, but with other parameters or in another language than it is declared here.`;
  const near = closest(name, [...SYSTEM_IMPORTS.keys(), ...defined.map(plainName)]);
  const hint = distance(name, near) <= Math.min(2, name.length / 4) ? ` Is it ${near}?` : '';
  return `${name} is not in the sources, the C library or the system.${hint}`;
}
