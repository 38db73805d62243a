import { PMERR_INVALID_PARAMETERS, SAF_INSTALLEDCMDLINE } from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { PROGDETAILS } from '../../../common/abi/structs';
import type { HAPP, HWND, Nullable } from '../../../common/abi/types';
import { call } from '../../core/link';
import { optionalWindow } from '../../core/window';
import { startApplication } from '../../dos/applications';

/**
 * Starts `pDetails.pszExecutable`: a bundled program's name, or a path, which may be relative to
 * the calling program. When it ends, `hwndNotify` gets WM_APPTERMINATENOTIFY with its result.
 * @partial The title, icon, environment and first position in `pDetails` are ignored, and so are all options but SAF_INSTALLEDCMDLINE.
 */
export function WinStartApp(
  hwndNotify: HWND | null,
  pDetails: PROGDETAILS,
  pszParams: Nullable<string>,
  _reserved: Nullable<never>,
  fbOptions: number,
): HAPP {
  const { pszExecutable, pszParameters } = pDetails;
  const line = (fbOptions & SAF_INSTALLEDCMDLINE ? pszParameters : pszParams) || '';
  check(typeof pszExecutable === 'string' && typeof line === 'string', PMERR_INVALID_PARAMETERS);
  return startApplication(
    pszExecutable,
    line,
    optionalWindow(hwndNotify),
    pDetails.pszStartupDir || undefined,
  );
}

/** Ends a program that WinStartApp started, without asking it. */
export function WinTerminateApp(happ: HAPP): boolean {
  call('killProgram', happ, false);
  return true;
}
