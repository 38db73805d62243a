// Menu mode: from the first click or key until an item is chosen or the user gives up.

import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT } from '../../../common/abi/macros';
import type { HWND } from '../../../common/abi/types';
import { clamp, offset, type Point, rectAt } from '../../../common/raster/rect';
import { originIn } from '../../../common/state/geometry';
import { DESKTOP } from '../../../common/state/window-table';
import { perThread, shared, table } from '../../core/program';
import { activate, changeFocus, framesAround } from '../../win/placement/focus';
import { setPosition, swpFields } from '../../win/placement/position';
import { WinSetParent } from '../../win/placement/relations';
import { post } from '../../win/sending/post';
import { inform } from '../../win/sending/send';
import { WinAlarm } from '../../win/system/values';
import { modelOf } from '../core/control';
import { layOutMenu, MENU_BORDER } from './layout';
import { isDisabled, Menu, type MenuItem, submenuOf } from './model';

interface Session {
  /** The action bar or pop-up menu, which has the focus and the capture, and then what hangs open from it. */
  open: Menu[];
  previousFocus: HWND;
}

const state = perThread<{ session?: Session }>(() => ({}));
const BORROWING =
  os2.FC_NOSETACTIVE | os2.FC_NOLOSESELECTION | os2.FC_NOSETSELECTION | os2.FC_NOBRINGTOTOP;

export const openMenus = (): Menu[] => (state().session?.open ?? []).filter((menu) => menu.exists);

/** Shows a menu on the desktop with its bottom left corner at a point, kept on the screen if wanted. */
export function showMenuAt(
  menu: Menu,
  place: (size: Point) => Point,
  keep = { x: true, y: true },
): void {
  const size = layOutMenu(menu);
  const { x, y } = place(size);
  const { right, top } = table.extent(DESKTOP);
  const rect = rectAt(
    keep.x ? clamp(x, 0, right - size.x) : x,
    keep.y ? clamp(y, 0, top - size.y) : y,
    size.x,
    size.y,
  );
  menu.setStyle(os2.WS_VISIBLE, false);
  WinSetParent(menu.hwnd, os2.HWND_DESKTOP, false);
  setPosition(
    menu.hwnd,
    os2.SWP_MOVE | os2.SWP_SIZE | os2.SWP_SHOW | os2.SWP_NOADJUST,
    swpFields(rect),
  );
}

function closeMenu(menu: Menu): void {
  menu.selected = undefined;
  if (!menu.exists) return;
  if (menu.isBar || table.parent(menu.hwnd) !== DESKTOP) menu.redraw();
  else WinSetParent(menu.hwnd, os2.HWND_OBJECT, true);
  menu.tell(os2.WM_MENUEND, menu.id);
}

/** Closes what hangs open from the menu. */
export function closeBelow(menu: Menu): void {
  const open = state().session?.open ?? [];
  open
    .splice(open.indexOf(menu) + 1 || open.length)
    .reverse()
    .forEach(closeMenu);
}

export function beginMenuMode(root: Menu): void {
  if (openMenus()[0] === root) return;
  endMenuMode();
  const [frame = shared.active] = framesAround(root.hwnd);
  if (!framesAround(shared.active).includes(frame)) activate(frame);
  state().session = { open: [root], previousFocus: shared.focus };
  if (root.isBar) root.tell(os2.WM_INITMENU, root.id);
  if (!root.exists) return;
  changeFocus(root.hwnd, BORROWING, shared.active);
  root.setCapture(true);
}

/** `isLosingFocus` says that the focus is on its way elsewhere, and is not to be given back. */
export function endMenuMode({ isLosingFocus = false } = {}): void {
  const { session } = state();
  if (!session) return;
  const [root] = session.open;
  state().session = undefined;
  root.setCapture(false);
  const heir = table.exists(session.previousFocus) ? session.previousFocus : shared.active;
  if (isLosingFocus) inform(heir, os2.WM_SETSELECTION, 0);
  else if (root.hasFocus) changeFocus(heir, BORROWING, shared.active);
  session.open.reverse().forEach(closeMenu);
}

export function selectItem(menu: Menu, item: MenuItem | undefined): void {
  const old = menu.selected;
  if (old === item) return;
  closeBelow(menu);
  menu.selected = item;
  for (const each of [old, item]) if (each) menu.redraw(each.rect);
  if (!menu.isTitleButton)
    menu.tell(os2.WM_MENUSELECT, MPFROM2SHORT(item?.id ?? os2.MIT_NONE, false));
}

/** Opens the selected item's submenu, below a bar or beside another menu. */
export function openSubmenu(menu: Menu): Menu | undefined {
  const { selected: item } = menu;
  const submenu = submenuOf(item);
  if (submenu && openMenus().includes(submenu)) return submenu;
  if (!item || !submenu || isDisabled(item)) return undefined;
  submenu.tell(os2.WM_INITMENU, item.id);
  if (!submenu.exists || openMenus().at(-1) !== menu) return undefined;
  const origin = originIn(table, menu.hwnd);
  const { left, bottom, right, top } = offset(item.rect, origin.x, origin.y);
  state().session?.open.push(submenu);
  showMenuAt(submenu, ({ x: width, y: height }) =>
    menu.isBar
      ? { x: left, y: bottom >= height ? bottom - height : top }
      : {
          x: right + width > table.extent(DESKTOP).right ? left - width : right,
          y: top + MENU_BORDER - height,
        },
  );
  return submenu;
}

/** Selects an item and those that lead to it. In menu mode, their submenus open on the way. */
export function revealItem(menu: Menu, item: MenuItem): void {
  const above = modelOf(menu.owner, Menu);
  const leading = above?.items.find(({ submenu }) => submenu === menu.hwnd);
  if (above && leading) {
    revealItem(above, leading);
    if (openMenus().at(-1) === above) openSubmenu(above);
  }
  selectItem(menu, item);
}

/** Posts an item's command, if the owner agrees. */
export function chooseItem(menu: Menu, item: MenuItem, isByPointer: boolean): void {
  if (isDisabled(item)) return void WinAlarm(os2.HWND_DESKTOP, os2.WA_WARNING);
  const { recipient } = menu;
  if (!menu.isTitleButton && !menu.tell(os2.WM_MENUSELECT, MPFROM2SHORT(item.id, true))) return;
  if (!(item.attributes & os2.MIA_NODISMISS)) endMenuMode();
  const msg =
    item.style & os2.MIS_HELP
      ? os2.WM_HELP
      : item.style & os2.MIS_SYSCOMMAND
        ? os2.WM_SYSCOMMAND
        : os2.WM_COMMAND;
  post(recipient, msg, item.id, MPFROM2SHORT(os2.CMDSRC_MENU, isByPointer));
}
