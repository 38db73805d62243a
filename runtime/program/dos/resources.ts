import * as os2 from '../../common/abi/constants';
import type { APIRET, HMODULE, Ref } from '../../common/abi/types';
import { perProgram } from '../core/program';
import { findResource, isModule } from '../modules/resources';

const lent = perProgram(() => new WeakSet<Uint8Array>());

const whyMissing = (hmod: HMODULE | null): APIRET =>
  isModule(hmod) ? os2.ERROR_INVALID_PARAMETER : os2.ERROR_INVALID_HANDLE;

/** Sets `ppb.value` to a copy of the resource's bytes. NULLHANDLE is the program itself. */
export function DosGetResource(
  hmod: HMODULE | null,
  idType: number,
  idName: number,
  ppb: Ref<Uint8Array | null>,
): APIRET {
  const bytes = findResource(hmod, idType, idName);
  if (!bytes) return whyMissing(hmod);
  lent().add((ppb.value = new Uint8Array(bytes)));
  return os2.NO_ERROR;
}

/** Takes what DosGetResource gave, once. */
export function DosFreeResource(pb: Uint8Array | null): APIRET {
  return pb && lent().delete(pb) ? os2.NO_ERROR : os2.ERROR_ACCESS_DENIED;
}

export function DosQueryResourceSize(
  hmod: HMODULE | null,
  idt: number,
  idn: number,
  pulsize: Ref<number>,
): APIRET {
  const bytes = findResource(hmod, idt, idn);
  if (!bytes) return whyMissing(hmod);
  pulsize.value = bytes.length;
  return os2.NO_ERROR;
}
