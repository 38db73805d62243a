import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { HWND, Nullable } from '../../../common/abi/types';
import { MAX_TIMERS } from '../../../common/state/limits';
import { DEFAULT_COLORS } from '../../../common/state/system-defaults';
import { isSystemColor, isSystemValue } from '../../../common/state/system-state';
import { DESKTOP } from '../../../common/state/window-table';
import { numbersIn } from '../../core/convert';
import { call, tell } from '../../core/link';
import { shared, table } from '../../core/program';
import { requireDesktop } from '../../core/window';
import { inform } from '../sending/send';

/** The screen and the sizes of the system's own artwork cannot be set. */
const isFixed = (index: number) =>
  index >= os2.SV_CXSCREEN &&
  index <= os2.SV_CYBYTEALIGN &&
  index !== os2.SV_CXDLGFRAME &&
  index !== os2.SV_CYDLGFRAME;

export function WinQuerySysValue(hwndDesktop: HWND, iSysValue: number): number {
  requireDesktop(hwndDesktop);
  check(isSystemValue(iSysValue), os2.PMERR_PARAMETER_OUT_OF_RANGE);
  if (iSysValue === os2.SV_CTIMERS) return Math.max(MAX_TIMERS - call('timerCount'), 0);
  return shared.value(iSysValue);
}

/** Sets a value for the whole desktop. As in PM, it is for the caller to tell other windows. */
export function WinSetSysValue(hwndDesktop: HWND, iSysValue: number, lValue: number): boolean {
  requireDesktop(hwndDesktop);
  check(isSystemValue(iSysValue) && !isFixed(iSysValue), os2.PMERR_PARAMETER_OUT_OF_RANGE);
  call('setSystemValue', iSysValue, lValue);
  return true;
}

/** The RGB value of a SYSCLR_ index. */
export function WinQuerySysColor(hwndDesktop: HWND, clr: number, _lReserved: number): number {
  requireDesktop(hwndDesktop);
  check(isSystemColor(clr), os2.PMERR_PARAMETER_OUT_OF_RANGE);
  return shared.color(clr);
}

/**
 * Sets system colours from index and RGB pairs (LCOLF_INDRGB) or from `clrFirst` on
 * (LCOLF_CONSECRGB). Every top-level window gets WM_SYSCOLORCHANGE and is painted again.
 */
export function WinSetSysColors(
  hwndDesktop: HWND,
  flOptions: number,
  flFormat: number,
  clrFirst: number,
  cclr: number,
  pclr: Nullable<readonly number[]>,
): boolean {
  requireDesktop(hwndDesktop);
  const isPairs = flFormat === os2.LCOLF_INDRGB;
  check(isPairs || flFormat === os2.LCOLF_CONSECRGB || !cclr, os2.PMERR_INVALID_FLAG);
  check(!isPairs || cclr % 2 === 0, os2.PMERR_PARAMETER_OUT_OF_RANGE);
  const values = numbersIn(pclr, cclr, os2.PMERR_PARAMETER_OUT_OF_RANGE);

  const colors = flOptions & os2.LCOL_RESET ? { ...DEFAULT_COLORS } : {};
  for (let i = 0; i < cclr; i++) {
    const index = isPairs ? values[i++] : clrFirst + i;
    check(isSystemColor(index), os2.PMERR_PARAMETER_OUT_OF_RANGE);
    colors[index] = values[i] & 0xffffff;
  }
  call('setSystemColors', colors);
  for (const hwnd of table.children(DESKTOP)) inform(hwnd, os2.WM_SYSCOLORCHANGE, flOptions);
  return true;
}

/** Sounds WA_WARNING, WA_NOTE or WA_ERROR, unless SV_ALARM is off. */
export function WinAlarm(hwndDesktop: HWND, rgfType: number): boolean {
  requireDesktop(hwndDesktop);
  check(rgfType <= os2.WA_ERROR, os2.PMERR_INVALID_FLAG);
  const frequency = shared.value(os2.SV_WARNINGFREQ + rgfType);
  const duration = shared.value(os2.SV_WARNINGDURATION + rgfType);
  if (shared.value(os2.SV_ALARM)) tell('beep', frequency, duration);
  return true;
}
