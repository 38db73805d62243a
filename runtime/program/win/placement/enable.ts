import { WM_ENABLE, WS_DISABLED } from '../../../common/abi/constants';
import type { BOOL, HWND } from '../../../common/abi/types';
import { call } from '../../core/link';
import { shared, table } from '../../core/program';
import { requireWindow } from '../../core/window';
import { send } from '../sending/send';
import { changeFocus } from './focus';

/** A disabled window and its children take no mouse input, and lose the focus if they have it. */
export function WinEnableWindow(hwnd: HWND, fEnable: BOOL): boolean {
  const window = requireWindow(hwnd);
  if (table.hasStyle(window, WS_DISABLED) === !fEnable) return true;
  call('setStyle', window, fEnable ? 0 : WS_DISABLED, WS_DISABLED);
  if (!fEnable && table.isWithin(shared.focus, window)) changeFocus(0, 0, shared.active);
  send(window, WM_ENABLE, fEnable ? 1 : 0);
  return true;
}

/** Tells of the window's own WS_DISABLED only, not of its ancestors'. */
export function WinIsWindowEnabled(hwnd: HWND): boolean {
  return !table.hasStyle(requireWindow(hwnd), WS_DISABLED);
}
