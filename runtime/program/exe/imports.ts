// What the system's libraries export.

import { MODULES } from '../../common/abi/signatures';
import type { LxImport } from '../../common/formats/lx/header';

/** OS/2's libraries of which pmdesk has nothing. A program that links to one still loads. */
const EMPTY_MODULES = [
  'MONCALLS',
  'NAMPIPES',
  'PMGRE',
  'PMSDMRI',
  'REXX',
  'REXXAPI',
  'UCONV',
  'LIBUNI',
  'SPL1B',
  'SSM',
];

/** Only OS/2's Arabic and Hebrew versions have it, and it is all 16-bit. Refusing tells more than a crash. */
const NATIONAL_MODULE = 'BDCALLS';

export const isSystemModule = (module: string): boolean =>
  (Object.hasOwn(MODULES, module) && module !== NATIONAL_MODULE) || EMPTY_MODULES.includes(module);

/** The function's name, or `MODULE.ordinal` if we do not know it. Names are exported in capitals, some with a 32. */
export function importName({ module, name }: LxImport): string {
  const plain = (text: string) => text.toUpperCase().replace('32', '');
  const exports = Object.hasOwn(MODULES, module) ? Object.entries(MODULES[module]) : [];
  const [found] =
    exports.find(([each, [ordinal]]) =>
      typeof name === 'number' ? ordinal === name : plain(each) === plain(name),
    ) ?? [];
  return found ?? `${module}.${name}`;
}
