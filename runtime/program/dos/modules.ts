import * as os2 from '../../common/abi/constants';
import { refuse } from '../../common/abi/pm-error';
import type { APIRET, HMODULE, Nullable, Ref } from '../../common/abi/types';
import { fillBuffer } from '../core/convert';
import { closeModule, findModule, openModule } from '../modules/modules';

/** Loads a library. On failure `pszName` gets the name that could not be loaded. */
export function DosLoadModule(
  pszName: Nullable<Ref<string>>,
  cbName: number,
  pszModname: string,
  phmod: Ref<HMODULE>,
): APIRET {
  try {
    phmod.value = openModule(pszModname);
  } catch (error) {
    if (pszName) fillBuffer(pszName, cbName, pszModname);
    throw error;
  }
  return os2.NO_ERROR;
}

/**
 * Gives up a library, which is gone when it has been freed as often as loaded.
 * @partial An executable's library stays in memory until the program ends.
 */
export function DosFreeModule(hmod: HMODULE): APIRET {
  closeModule(hmod);
  return os2.NO_ERROR;
}

/** Finds an export by its ordinal or, if that is 0, by its name. */
export function DosQueryProcAddr(
  hmod: HMODULE,
  ordinal: number,
  pszName: Nullable<string>,
  ppfn: Ref<unknown>,
): APIRET {
  const module = findModule(hmod) ?? refuse(os2.ERROR_INVALID_HANDLE);
  ppfn.value =
    module.find(ordinal || pszName || '') ??
    refuse(ordinal ? os2.ERROR_INVALID_ORDINAL : os2.ERROR_PROC_NOT_FOUND);
  return os2.NO_ERROR;
}
