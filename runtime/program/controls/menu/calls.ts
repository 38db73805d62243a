import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT } from '../../../common/abi/macros';
import { fail } from '../../../common/abi/pm-error';
import type { BOOL, HMODULE, HWND, Nullable } from '../../../common/abi/types';
import { middleOf } from '../../../common/raster/rect';
import { mapPoint } from '../../../common/state/geometry';
import { DESKTOP } from '../../../common/state/window-table';
import { table } from '../../core/program';
import { requireWindow } from '../../core/window';
import { requireResource, withResourceModule } from '../../modules/resources';
import { WinSetOwner } from '../../win/placement/relations';
import { WinSendMsg } from '../../win/sending/send';
import { createWindow } from '../../win/windows/create';
import { modelOf } from '../core/control';
import { armPointer } from './input';
import { Menu } from './model';
import { beginMenuMode, endMenuMode, revealItem, selectItem, showMenuAt } from './session';

const BUTTON_DOWN = os2.PU_MOUSEBUTTON1DOWN | os2.PU_MOUSEBUTTON2DOWN;

/** A menu in a window is its action bar. One on the desktop or HWND_OBJECT is for WinPopupMenu. */
export function createMenu(parent: HWND, template: Uint8Array | null): HWND {
  const isBar = table.queue(parent) !== 0;
  const style = isBar ? os2.MS_ACTIONBAR | os2.WS_VISIBLE : 0;
  return createWindow({
    parent,
    owner: isBar ? parent : 0,
    windowClass: os2.WC_MENU,
    id: os2.FID_MENU,
    style,
    controlData: template,
  });
}

/** Makes a menu from a MENU resource. A frame shows it after WM_UPDATEFRAME. */
export function WinLoadMenu(hwndFrame: HWND, hmod: HMODULE | null, idMenu: number): HWND {
  return withResourceModule(hmod, () =>
    createMenu(requireWindow(hwndFrame), requireResource(hmod, os2.RT_MENU, idMenu)),
  );
}

/** Makes a menu from a template's bytes, or with NULL an empty one. */
export function WinCreateMenu(hwndParent: HWND, lpmt: Nullable<Uint8Array>): HWND {
  return createMenu(requireWindow(hwndParent), lpmt || null);
}

/**
 * Shows a menu with its bottom left corner at a point of `hwndParent`, and returns at once.
 * @partial The keyboard and buttons 1 and 2 always work the menu, and button 3 never does, whatever
 * PU_KEYBOARD and PU_MOUSEBUTTON1 to PU_MOUSEBUTTON3 say.
 */
export function WinPopupMenu(
  hwndParent: HWND,
  hwndOwner: HWND,
  hwndMenu: HWND,
  x: number,
  y: number,
  idItem: number,
  fs: number,
): boolean {
  const menu = modelOf(hwndMenu, Menu) ?? fail(os2.PMERR_INVALID_HWND);
  const at = mapPoint(table, { x, y }, requireWindow(hwndParent), DESKTOP);
  endMenuMode();
  WinSetOwner(hwndMenu, hwndOwner);
  menu.setStyle(os2.MS_ACTIONBAR, false);
  menu.tell(os2.WM_INITMENU, menu.id);
  const item =
    fs & (os2.PU_POSITIONONITEM | os2.PU_SELECTITEM) ? menu.find(idItem, false)?.item : undefined;
  const place = () => {
    const { x: across, y: up } =
      item && fs & os2.PU_POSITIONONITEM ? middleOf(item.rect) : { x: 0, y: 0 };
    return { x: at.x - across, y: at.y - up };
  };
  showMenuAt(menu, place, { x: (fs & os2.PU_HCONSTRAIN) !== 0, y: (fs & os2.PU_VCONSTRAIN) !== 0 });
  armPointer((fs & BUTTON_DOWN) !== 0);
  beginMenuMode(menu);
  const nested = !item && fs & os2.PU_SELECTITEM ? menu.find(idItem, true) : undefined;
  if (nested) revealItem(nested.menu, nested.item);
  else selectItem(menu, item);
  return true;
}

const setAttribute = (hwndMenu: HWND, id: number, bit: number, isOn: BOOL) =>
  Boolean(
    WinSendMsg(
      hwndMenu,
      os2.MM_SETITEMATTR,
      MPFROM2SHORT(id, true),
      MPFROM2SHORT(bit, isOn ? bit : 0),
    ),
  );
const hasAttribute = (hwndMenu: HWND, id: number, bit: number) =>
  Boolean(WinSendMsg(hwndMenu, os2.MM_QUERYITEMATTR, MPFROM2SHORT(id, true), bit));

export const WinCheckMenuItem = (hwndMenu: HWND, id: number, fCheck: BOOL): boolean =>
  setAttribute(hwndMenu, id, os2.MIA_CHECKED, fCheck);
export const WinEnableMenuItem = (hwndMenu: HWND, id: number, fEnable: BOOL): boolean =>
  setAttribute(hwndMenu, id, os2.MIA_DISABLED, !fEnable);
export const WinIsMenuItemChecked = (hwndMenu: HWND, id: number): boolean =>
  hasAttribute(hwndMenu, id, os2.MIA_CHECKED);
export const WinIsMenuItemEnabled = (hwndMenu: HWND, id: number): boolean =>
  !hasAttribute(hwndMenu, id, os2.MIA_DISABLED);
export const WinIsMenuItemValid = (hwndMenu: HWND, id: number): boolean =>
  Boolean(WinSendMsg(hwndMenu, os2.MM_ISITEMVALID, MPFROM2SHORT(id, true), 0));
export const WinSetMenuItemText = (hwndMenu: HWND, id: number, psz: string): boolean =>
  Boolean(WinSendMsg(hwndMenu, os2.MM_SETITEMTEXT, id, psz));
