// Files as the items of a drag, and copying or moving one after a drop.

import * as os2 from '../../common/abi/constants';
import { MPFROM2SHORT, ULONG } from '../../common/abi/macros';
import { refuse, PmError } from '../../common/abi/pm-error';
import type { DRAGITEM } from '../../common/abi/structs';
import type { HWND } from '../../common/abi/types';
import { program } from '../core/program';
import { hostPathOf, statusOf } from '../files/drives';
import { send } from '../win/sending/send';
import { dragText, DrgAddStrHandle, DrgDeleteStrHandle } from './strings';

export const FILE_RMF = '<DRM_OS2FILE,DRF_UNKNOWN>';

/** The item for a file. Without `showsSource`, a target must ask the source to render it. */
export function fileItem(
  path: string,
  type?: string | null,
  targetName?: string | null,
  showsSource = true,
): Partial<DRAGITEM> {
  const start = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
  return {
    hstrType: DrgAddStrHandle(type || os2.DRT_UNKNOWN),
    hstrRMF: DrgAddStrHandle(FILE_RMF),
    hstrContainerName: DrgAddStrHandle(showsSource ? path.slice(0, start) : null),
    hstrSourceName: DrgAddStrHandle(showsSource ? path.slice(start) : null),
    hstrTargetName: DrgAddStrHandle(targetName || path.slice(start)),
  };
}

/** Lends a string handle to `use`. */
export function withHandle<T>(text: string, use: (hstr: number) => T): T {
  const hstr = DrgAddStrHandle(text);
  try {
    return use(hstr);
  } finally {
    DrgDeleteStrHandle(hstr);
  }
}

/** Returns the Dos* error code, or 0. */
function tryTransfer(source: string, target: string, isMove: boolean, replaces: boolean): number {
  try {
    const [from, to] = [source, target].map(hostPathOf);
    if (program.files.status(to)?.identity === statusOf(from).identity)
      refuse(os2.ERROR_SHARING_VIOLATION);
    program.files.copy(from, to, replaces ? 'replace' : 'new');
    if (isMove) program.files.remove(from, 'file');
    return 0;
  } catch (error) {
    if (error instanceof PmError) return error.result ?? os2.ERROR_ACCESS_DENIED;
    throw error;
  }
}

/** An existing file is replaced only if `caller` answers DM_DRAGERROR so. */
export function transferFile(
  caller: HWND,
  source: string,
  target: string,
  isMove: boolean,
): 'done' | 'failed' | 'aborted' {
  for (let [name, replaces] = [target, false]; ;) {
    const error = tryTransfer(source, name, isMove, replaces);
    if (!error) return 'done';
    const what = MPFROM2SHORT(error, isMove ? os2.DFF_MOVE : os2.DFF_COPY);
    const action = ULONG(withHandle(name, (hstr) => send(caller, os2.DM_DRAGERROR, what, hstr)));
    const newName = dragText(action);
    if (action === os2.DME_IGNOREABORT) return 'aborted';
    if (action === os2.DME_REPLACE && !replaces) replaces = true;
    else if (newName && newName !== name) name = newName;
    else if (action !== os2.DME_RETRY) return 'failed';
  }
}
