// Loading libraries and procedures, which HK_LOADER hooks may do in the system's place.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import { type BOOL, type HAB, type HLIB, type PFNWP, ref } from '../../../common/abi/types';
import { perProgram } from '../../core/program';
import { closeModule, findModule, openModule } from '../../modules/modules';
import { runHooks } from '../sending/hooks';

/** How often each procedure has been loaded. */
const procedures = perProgram(() => new Map<PFNWP, number>());

/** Undefined unless a hook took the call. */
function askHooks(
  context: number,
  library: string | null,
  hlib: HLIB,
  name: string | null,
  procedure: PFNWP | null,
) {
  const [handle, found, succeeded] = [ref(hlib), ref(procedure), ref<BOOL>(false)];
  if (!runHooks(os2.HK_LOADER, [context, library, handle, name, found, succeeded]))
    return undefined;
  return {
    hlib: succeeded.value ? handle.value : 0,
    procedure: succeeded.value ? found.value : null,
    isDone: Boolean(succeeded.value),
  };
}

/** Loads a library, with the resources beside it. For a port that is a `.ts` or `.js` file. */
export function WinLoadLibrary(_hab: HAB, libname: string): HLIB {
  return askHooks(os2.LHK_LOADLIB, libname, 0, null, null)?.hlib ?? openModule(libname);
}

export function WinDeleteLibrary(_hab: HAB, libhandle: HLIB): boolean {
  const hooked = askHooks(os2.LHK_DELETELIB, null, libhandle, null, null);
  if (!hooked) closeModule(libhandle);
  return hooked?.isDone ?? true;
}

/** The function that a library exports under a name, or NULL. */
export function WinLoadProcedure(_hab: HAB, libhandle: HLIB, procname: string): PFNWP | null {
  const hooked = askHooks(os2.LHK_LOADPROC, null, libhandle, procname, null);
  if (hooked) return hooked.procedure;
  const found = findModule(libhandle)?.find(procname);
  check(typeof found === 'function');
  procedures().set(found as PFNWP, (procedures().get(found as PFNWP) ?? 0) + 1);
  return found as PFNWP;
}

export function WinDeleteProcedure(_hab: HAB, wndproc: PFNWP): boolean {
  const hooked = askHooks(os2.LHK_DELETEPROC, null, 0, null, wndproc);
  if (hooked) return hooked.isDone;
  const count = procedures().get(wndproc);
  check(count);
  procedures().set(wndproc, count - 1);
  return true;
}
