// The mouse and the keyboard. In menu mode all input comes to the first open menu.

import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMP, ULONG } from '../../../common/abi/macros';
import type { MPARAM } from '../../../common/abi/types';
import { holds, type Point } from '../../../common/raster/rect';
import { mapPoint } from '../../../common/state/geometry';
import { pointIn } from '../../core/convert';
import { tell } from '../../core/link';
import { perProgram, table, thread } from '../../core/program';
import { type Key, keyIn } from '../../win/input/keys';
import { activate } from '../../win/placement/focus';
import { requestHelp } from '../../win/sending/help';
import { WinAlarm } from '../../win/system/values';
import { forMessages, type Handler, type Handlers, modelOf } from '../core/control';
import { MENU_GUTTER } from './layout';
import { isSelectable, Menu, type MenuItem, submenuOf } from './model';
import {
  beginMenuMode,
  chooseItem,
  closeBelow,
  endMenuMode,
  openMenus,
  openSubmenu,
  selectItem,
} from './session';

interface PointerState {
  /** A release chooses an item only after a press or a move in the menu. */
  isArmed: boolean;
  /** A second click on the same item of a bar closes its submenu. */
  lastPressed?: MenuItem;
  closesOnRelease: boolean;
}

const pointer = perProgram<PointerState>(() => ({ isArmed: false, closesOnRelease: false }));

function hit(root: Menu, mp1: MPARAM): { menu: Menu; item?: MenuItem; point: Point } | undefined {
  for (const menu of [...new Set([root, ...openMenus()])].reverse()) {
    const point = mapPoint(table, pointIn(mp1), root.hwnd, menu.hwnd);
    if (holds(menu.extent, point)) return { menu, item: menu.itemAt(point), point };
  }
}

const isOnDefault = (item: MenuItem, { x }: Point) =>
  submenuOf(item)?.has(os2.MS_CONDITIONALCASCADE) && x < item.rect.right - MENU_GUTTER;

function pointAt({ menu, item, point }: NonNullable<ReturnType<typeof hit>>): void {
  if (!item) return;
  pointer().isArmed = true;
  selectItem(menu, item);
  if (menu.isBar || !isOnDefault(item, point)) openSubmenu(menu);
}

const press: Handler<Menu> = (root, mp1) => {
  const found = hit(root, mp1);
  if (!found || (found.menu.isBar && !found.item)) {
    endMenuMode();
    if (found) activate(root.hwnd);
    return true;
  }
  const isOpen = openMenus().some(({ hwnd }) => hwnd === found.item?.submenu);
  pointer().closesOnRelease = found.menu.isBar && isOpen && found.item === pointer().lastPressed;
  pointer().lastPressed = found.item;
  beginMenuMode(root);
  pointAt(found);
  return true;
};

const release: Handler<Menu> = (root, mp1) => {
  if (openMenus()[0] !== root || !pointer().isArmed) return true;
  // Once the menu has closed, the rest of the click would reach the window beneath.
  tell('finishClick', thread.queue);
  const { menu = root, item, point = { x: 0, y: 0 } } = hit(root, mp1) ?? {};
  const submenu = submenuOf(item);
  const preferred =
    item && !menu.isBar && isOnDefault(item, point)
      ? submenu?.find(submenu.defaultId, true)
      : undefined;
  if (preferred) chooseItem(preferred.menu, preferred.item, true);
  else if (item && !submenu) chooseItem(menu, item, true);
  else if (item && !pointer().closesOnRelease) openSubmenu(menu);
  // A bar with nothing hanging from it does not stay in menu mode.
  if (root.isBar && ((pointer().closesOnRelease && menu === root) || openMenus().length === 1))
    endMenuMode();
  return true;
};

function step(menu: Menu, by: number): void {
  const items = menu.items.filter(isSelectable);
  const from = menu.selected ? items.indexOf(menu.selected) : by > 0 ? -1 : 0;
  selectItem(menu, items.at((from + by) % items.length));
}

function enter(menu: Menu): void {
  const submenu = openSubmenu(menu);
  if (submenu && !submenu.selected) step(submenu, 1);
  else if (menu.selected && !submenu) chooseItem(menu, menu.selected, false);
}

export function startByKeyboard(root: Menu, showsSubmenu: boolean, by = 1): void {
  pointer().isArmed = false;
  beginMenuMode(root);
  if (!root.selected) step(root, by);
  if (showsSubmenu && root.selected?.submenu) enter(root);
}

/** Along the bar; and from its ends to the menu that the owner names, which is the system menu. */
function alongBar(bar: Menu, by: number): void {
  const wasOpen = openMenus().length > 1;
  const isAtEnd = bar.selected === bar.items.filter(isSelectable).at(by > 0 ? -1 : 0);
  const next = isAtEnd
    ? modelOf(ULONG(bar.tell(os2.WM_NEXTMENU, bar.hwnd, Number(by < 0))), Menu)
    : undefined;
  if (next && next !== bar) return startByKeyboard(next, wasOpen, by);
  step(bar, by);
  if (wasOpen && bar.selected?.submenu) enter(bar);
}

function navigateMenus(open: Menu[], key: Key): void {
  const [root] = open;
  const menu = open[open.length - 1];
  const above = open.at(-2);
  switch (key.virtualKey) {
    case os2.VK_ESC:
      return above && !root.isTitleButton ? closeBelow(above) : endMenuMode();
    case os2.VK_F10:
      return endMenuMode();
    case os2.VK_F1:
      return requestHelp(os2.HLPM_MENU, menu.id, menu.selected?.id ?? -1, menu.hwnd);
    case os2.VK_NEWLINE:
    case os2.VK_ENTER:
      return enter(menu);
    case os2.VK_UP:
    case os2.VK_DOWN:
      if (!menu.isBar) return step(menu, key.virtualKey === os2.VK_UP ? -1 : 1);
      return menu.selected?.submenu ? enter(menu) : undefined;
    case os2.VK_HOME:
    case os2.VK_END:
      return selectItem(
        menu,
        menu.items.filter(isSelectable).at(key.virtualKey === os2.VK_HOME ? 0 : -1),
      );
    case os2.VK_LEFT:
      if (above && !above.isBar) return closeBelow(above);
      return root.isBar ? alongBar(root, -1) : undefined;
    case os2.VK_RIGHT:
      if (!menu.isBar && menu.selected?.submenu) return enter(menu);
      return root.isBar ? alongBar(root, 1) : undefined;
  }
  if (key.character <= ' ') return;
  const item = menu.withMnemonic(key.character);
  if (!item) return void WinAlarm(os2.HWND_DESKTOP, os2.WA_WARNING);
  selectItem(menu, item);
  enter(menu);
}

/** Says whether a release chooses an item even though the pointer has done nothing in the menu. */
export function armPointer(isArmed: boolean): void {
  pointer().isArmed = isArmed;
}

export const menuInput: Handlers<Menu> = {
  ...forMessages([os2.WM_BUTTON1DOWN, os2.WM_BUTTON2DOWN], press),
  ...forMessages([os2.WM_BUTTON1UP, os2.WM_BUTTON2UP], release),
  ...forMessages<Menu>(
    [
      os2.WM_CONTEXTMENU,
      os2.WM_SINGLESELECT,
      os2.WM_OPEN,
      os2.WM_BUTTON1CLICK,
      os2.WM_BUTTON2CLICK,
    ],
    () => true,
  ),
  [os2.WM_BUTTON1DBLCLK](menu, mp1, mp2, msg) {
    const close =
      menu.id === os2.FID_SYSMENU && hit(menu, mp1)?.menu === menu
        ? menu.find(os2.SC_CLOSE, true)
        : undefined;
    return close ? chooseItem(close.menu, close.item, true) : press(menu, mp1, mp2, msg);
  },
  [os2.WM_MOUSEMOVE](root, mp1) {
    root.showPointer();
    if (openMenus()[0] !== root) return;
    if (!root.hasCapture) return endMenuMode();
    const found = hit(root, mp1);
    if (found) pointAt(found);
    else if (root.id === os2.FID_MINMAX) selectItem(root, undefined);
  },
  [os2.WM_TRANSLATEACCEL]: () => false,
  [os2.WM_CHAR](menu, mp1, mp2) {
    const key = keyIn(mp1, mp2);
    // The frame hands its action bar the Alt key's combinations.
    if (key.isDown && key.alt && menu.isBar) beginMenuMode(menu);
    if (key.isDown && openMenus().length) navigateMenus(openMenus(), key);
    if (key.virtualKey === os2.VK_ALT && key.flags & os2.KC_LONEKEY) endMenuMode();
    return true;
  },
  [os2.WM_SETFOCUS](menu, _other, hasFocus) {
    if (!hasFocus && openMenus()[0] === menu) endMenuMode({ isLosingFocus: true });
  },
  [os2.MM_STARTMENUMODE](menu, mp1) {
    startByKeyboard(menu, SHORT1FROMMP(mp1) !== 0);
    return true;
  },
  [os2.MM_ENDMENUMODE]: () => endMenuMode(),
};
