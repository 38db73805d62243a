// Tab stops and groups among a window's children, which count from the top of the z-order down.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { HWND } from '../../../common/abi/types';
import { table } from '../../core/program';
import { requireWindow, resolve } from '../../core/window';

export const isUsable = (hwnd: HWND): boolean =>
  table.hasStyle(hwnd, os2.WS_VISIBLE) && !table.hasStyle(hwnd, os2.WS_DISABLED);

/** The frame's own controls are not among a dialog's items. */
export function itemsOf(parent: HWND): HWND[] {
  const isFrameControl = (id: number) => id >= os2.FID_SYSMENU && id < os2.FID_CLIENT;
  const isFrame = table.hasClassStyle(parent, os2.CS_FRAME);
  return table.children(parent).filter((child) => !isFrame || !isFrameControl(table.id(child)));
}

/** The siblings from the nearest WS_GROUP at or before the window, up to the next one. */
export function groupOf(hwnd: HWND): HWND[] {
  const items = itemsOf(table.parent(hwnd));
  const at = items.indexOf(hwnd);
  const starts = (item: HWND) => table.hasStyle(item, os2.WS_GROUP);
  const first = items.findLastIndex((item, index) => index <= at && starts(item));
  const end = items.findIndex((item, index) => index > at && starts(item));
  return items.slice(Math.max(first, 0), end < 0 ? undefined : end);
}

/** The others in the order in which they follow `from`, wrapping around, and then `from` itself. */
export function following(items: HWND[], from: HWND, backwards = false): HWND[] {
  const order = backwards ? [...items].reverse() : items;
  const next = order.indexOf(from) + 1;
  return [...order.slice(next), ...order.slice(0, next)];
}

export function nextTabStop(parent: HWND, from: HWND, backwards = false): HWND {
  const isStop = (item: HWND) => isUsable(item) && table.hasStyle(item, os2.WS_TABSTOP);
  return following(itemsOf(parent), from, backwards).find(isStop) ?? 0;
}

/** Finds a tab stop or a member of a group, as the EDI_ code says. `hwnd` may lie inside an item. */
export function WinEnumDlgItem(hwndDlg: HWND, hwnd: HWND | null, code: number): HWND {
  const dialog = requireWindow(hwndDlg);
  check(code <= os2.EDI_PREVGROUPITEM, os2.PMERR_PARAMETER_OUT_OF_RANGE);
  const backwards = code % 2 === 1;
  if (code <= os2.EDI_LASTTABITEM) return nextTabStop(dialog, 0, backwards);

  const item = table.topLevel(resolve(hwnd), dialog);
  if (!item) return itemsOf(dialog).at(0) ?? 0;
  if (code <= os2.EDI_PREVTABITEM) return nextTabStop(dialog, item, backwards) || item;
  const from = code <= os2.EDI_LASTGROUPITEM ? 0 : item;
  return following(groupOf(item), from, backwards).at(0) ?? item;
}
