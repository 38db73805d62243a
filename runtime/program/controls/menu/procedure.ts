// WC_MENU

import * as os2 from '../../../common/abi/constants';
import { SHORT, SHORT1FROMMP, SHORT2FROMMP } from '../../../common/abi/macros';
import type { MENUITEM, RECTL, SWP } from '../../../common/abi/structs';
import type { MPARAM, MRESULT } from '../../../common/abi/types';
import { decodeMenu, type MenuTemplate } from '../../../common/formats/res/menu';
import { NO_RECT } from '../../../common/raster/rect';
import { OBJECT_ROOT } from '../../../common/state/window-table';
import { fillBuffer, pointee, textIn, toRectl } from '../../core/convert';
import { table } from '../../core/program';
import { decodeResource } from '../../modules/resources';
import { paramsFrom, WinSetPresParam } from '../../win/painting/presentation';
import { setPosition } from '../../win/placement/position';
import { WinSetOwner } from '../../win/placement/relations';
import { send } from '../../win/sending/send';
import { createWindow, destroyWindow } from '../../win/windows/create';
import { defineControl, type Handler, type Handlers, modelOf, painting } from '../core/control';
import { loadOwnImage } from '../core/images';
import { menuInput } from './input';
import { layOutMenu, sizeOfMenu } from './layout';
import { isDisabled, isSelectable, Menu, type MenuItem, showsText } from './model';
import { chooseItem, endMenuMode, openMenus, revealItem, selectItem } from './session';
import { drawMenu } from './view';

/** Fills a menu from a template, and makes its submenus. */
export function fillMenu(menu: Menu, { items, presParams }: MenuTemplate): void {
  for (const { id, ab } of paramsFrom(presParams)) WinSetPresParam(menu.hwnd, id, 0, ab);
  for (const { id, style, attributes, text, submenu: template } of items) {
    const submenu = template
      ? createWindow({ parent: OBJECT_ROOT, owner: menu.hwnd, windowClass: os2.WC_MENU, id })
      : 0;
    const isBitmap = (style & os2.MIS_BITMAP) !== 0;
    const item = {
      id,
      style,
      attributes,
      submenu,
      text: isBitmap ? '' : text,
      handle: isBitmap ? loadOwnImage(menu.hwnd, text, true) : 0,
      rect: NO_RECT,
    };
    menu.items.push(showsText(item) ? { ...item, style: style | os2.MIS_TEXT } : item);
    const inner = modelOf(submenu, Menu);
    if (inner && template) fillMenu(inner, template);
  }
}

/** Lays the menu out again. A frame makes room for a bar that now needs another size. */
export function refreshMenu(menu: Menu): true {
  if (!menu.isBar && !table.isVisible(menu.hwnd)) return true;
  const { extent, hwnd } = menu;
  const { x, y } = layOutMenu(menu);
  const isResized = x !== extent.right || y !== extent.top;
  if (isResized && menu.isBar) send(table.parent(hwnd), os2.WM_UPDATEFRAME, os2.FCF_MENU);
  else if (isResized)
    setPosition(hwnd, os2.SWP_SIZE | os2.SWP_MOVE, {
      x: table.rect(hwnd).left,
      y: table.rect(hwnd).top - y,
      cx: x,
      cy: y,
    });
  menu.redraw();
  return true;
}

/** A handler for the item whose id is in the low word of mp1. `deep` says where submenus count. */
function withItem(
  deep: 'asked' | 'always',
  missing: MRESULT,
  handle: (menu: Menu, item: MenuItem, mp1: MPARAM, mp2: MPARAM) => MRESULT,
): Handler<Menu> {
  return (root, mp1, mp2) => {
    const found = root.find(SHORT1FROMMP(mp1), deep === 'always' || SHORT2FROMMP(mp1) !== 0);
    return found ? handle(found.menu, found.item, mp1, mp2) : missing;
  };
}

const fieldsOf = ({ afStyle, afAttribute, id, hwndSubMenu, hItem }: MENUITEM) => ({
  style: afStyle,
  attributes: afAttribute,
  id: id & 0xffff,
  submenu: afStyle & os2.MIS_SUBMENU ? hwndSubMenu : 0,
  handle: hItem,
});

function removeItem(root: Menu, mp1: MPARAM, destroysSubmenu: boolean): number {
  const { menu = root, item } = root.find(SHORT1FROMMP(mp1), SHORT2FROMMP(mp1) !== 0) ?? {};
  if (!item) return menu.items.length;
  if (menu.selected === item) selectItem(menu, undefined);
  menu.items.splice(menu.items.indexOf(item), 1);
  if (destroysSubmenu) destroyWindow(item.submenu);
  else if (table.owner(item.submenu) === menu.hwnd) WinSetOwner(item.submenu, 0);
  refreshMenu(menu);
  return menu.items.length;
}

const attributesOf = (menu: Menu, item: MenuItem) =>
  item.attributes | (menu.selected === item ? os2.MIA_HILITED : 0);

const items: Handlers<Menu> = {
  [os2.MM_INSERTITEM](menu, mp1, mp2) {
    if (typeof mp1 !== 'object' || !mp1 || menu.items.length >= 0x7fff) return os2.MIT_ERROR;
    const given = mp1 as MENUITEM;
    const item = { ...fieldsOf(given), text: '', rect: NO_RECT };
    if (showsText(item) || typeof mp2 === 'string') item.text = textIn(mp2);
    const index =
      SHORT(given.iPosition) < 0 ? menu.items.length : Math.min(given.iPosition, menu.items.length);
    menu.adopt(item);
    menu.items.splice(index, 0, item);
    refreshMenu(menu);
    return index;
  },
  [os2.MM_DELETEITEM]: (menu, mp1) => removeItem(menu, mp1, true),
  [os2.MM_REMOVEITEM]: (menu, mp1) => removeItem(menu, mp1, false),
  [os2.MM_QUERYITEM]: withItem('asked', false, (menu, item, _mp1, mp2) => {
    Object.assign(pointee<MENUITEM>(mp2), {
      iPosition: menu.items.indexOf(item),
      afStyle: item.style,
      afAttribute: attributesOf(menu, item),
      id: item.id,
      hwndSubMenu: item.submenu,
      hItem: item.handle,
    });
    return true;
  }),
  [os2.MM_SETITEM](root, mp1, mp2) {
    const given = pointee<MENUITEM>(mp2);
    const found = root.find(given.id, SHORT2FROMMP(mp1) !== 0);
    if (!found) return false;
    found.menu.adopt(
      Object.assign(found.item, fieldsOf(given), {
        attributes: given.afAttribute & ~os2.MIA_HILITED,
      }),
    );
    return refreshMenu(found.menu);
  },
  [os2.MM_QUERYITEMCOUNT]: (menu) => menu.items.length,
  [os2.MM_QUERYITEMTEXT]: withItem('always', 0, (_menu, item, mp1, mp2) =>
    fillBuffer(pointee(mp2), SHORT2FROMMP(mp1), item.text),
  ),
  [os2.MM_QUERYITEMTEXTLENGTH]: withItem('always', 0, (_menu, item) => item.text.length),
  [os2.MM_SETITEMTEXT]: withItem('always', false, (menu, item, _mp1, mp2) => {
    item.text = textIn(mp2);
    return refreshMenu(menu);
  }),
  [os2.MM_SETITEMHANDLE]: withItem('always', false, (menu, item, _mp1, handle) => {
    item.handle = handle;
    return refreshMenu(menu);
  }),
  [os2.MM_ITEMPOSITIONFROMID]: withItem('asked', os2.MIT_NONE, (menu, item) =>
    menu.items.indexOf(item),
  ),
  [os2.MM_ITEMIDFROMPOSITION]: (menu, mp1) => menu.items[SHORT(mp1)]?.id ?? os2.MIT_ERROR,
  [os2.MM_QUERYITEMATTR]: withItem(
    'asked',
    0,
    (menu, item, _mp1, mp2) => attributesOf(menu, item) & SHORT1FROMMP(mp2),
  ),
  [os2.MM_SETITEMATTR]: withItem('asked', false, (menu, item, _mp1, mp2) => {
    const old = item.attributes;
    item.attributes = (old & ~SHORT1FROMMP(mp2)) | (SHORT2FROMMP(mp2) & SHORT1FROMMP(mp2));
    if (item.attributes !== old) menu.redraw(item.rect);
    return true;
  }),
  [os2.MM_ISITEMVALID](root, mp1) {
    const { menu, item } = root.find(SHORT1FROMMP(mp1), SHORT2FROMMP(mp1) !== 0) ?? {};
    menu?.tell(os2.WM_INITMENU, menu.id);
    return item !== undefined && isSelectable(item) && !isDisabled(item);
  },
  [os2.MM_QUERYITEMRECT]: withItem('asked', false, (menu, item, _mp1, mp2) => {
    layOutMenu(menu);
    toRectl(item.rect, pointee<RECTL>(mp2));
    return true;
  }),
  [os2.MM_SELECTITEM](root, mp1, mp2) {
    const { menu = root, item } = root.find(SHORT1FROMMP(mp1), SHORT2FROMMP(mp1) !== 0) ?? {};
    if (!item && SHORT(mp1) !== os2.MIT_NONE) return false;
    if (item && SHORT2FROMMP(mp2) && !item.submenu) chooseItem(menu, item, false);
    else if (item) revealItem(menu, item);
    else selectItem(menu, undefined);
    if (!item && SHORT2FROMMP(mp2)) endMenuMode();
    return true;
  },
  [os2.MM_QUERYSELITEMID](menu, mp1) {
    const deepest =
      SHORT2FROMMP(mp1) && openMenus().includes(menu)
        ? openMenus().findLast(({ selected }) => selected)
        : menu;
    return deepest?.selected?.id ?? os2.MIT_NONE;
  },
  [os2.MM_QUERYDEFAULTITEMID]: (menu) => menu.defaultId,
  [os2.MM_SETDEFAULTITEMID](menu, mp1) {
    menu.defaultId = SHORT1FROMMP(mp1);
    for (const item of menu.items)
      item.attributes =
        item.id === menu.defaultId
          ? item.attributes | os2.MIA_CHECKED
          : item.attributes & ~os2.MIA_CHECKED;
    return true;
  },
};

const asWindow: Handlers<Menu> = {
  ...painting(drawMenu),
  [os2.WM_CREATE](menu, mp1) {
    if (mp1 instanceof Uint8Array) fillMenu(menu, decodeResource(mp1, decodeMenu));
  },
  [os2.WM_DESTROY](menu) {
    if (openMenus().includes(menu)) endMenuMode();
    for (const { submenu } of menu.items)
      if (table.owner(submenu) === menu.hwnd) destroyWindow(submenu);
  },
  // A menu keeps its top left corner, and takes the size that its items need.
  [os2.WM_ADJUSTWINDOWPOS](menu, mp1) {
    const swp = pointee<SWP>(mp1);
    if (!(swp.fl & os2.SWP_SIZE) || !menu.items.length) return;
    const { x, y } = sizeOfMenu(menu, swp.cx);
    Object.assign(swp, { cx: x, cy: y, y: swp.y + swp.cy - y, fl: swp.fl | os2.SWP_MOVE });
  },
  [os2.WM_SIZE]: (menu) => void layOutMenu(menu),
  [os2.WM_PRESPARAMCHANGED]: refreshMenu,
  [os2.WM_QUERYDLGCODE]: () => os2.DLGC_MENU,
  [os2.WM_MATCHMNEMONIC]: (menu, mp1) =>
    menu.withMnemonic(String.fromCharCode(SHORT1FROMMP(mp1))) !== undefined,
};

export const MENU_CLASS = defineControl({
  name: os2.WC_MENU,
  style: os2.CS_SIZEREDRAW | os2.CS_SYNCPAINT,
  create(hwnd) {
    const menu = new Menu(hwnd);
    menu.created = () => void layOutMenu(menu);
    return menu;
  },
  handlers: { ...asWindow, ...items, ...menuInput },
});
