import * as os2 from '../../../common/abi/constants';
import type { TitleButton } from '../../../common/display/parts/frame';
import { BLACK } from '../../../common/raster/pixmap';
import { centered, inset, isEmpty, overlap, type Rect, widthOf } from '../../../common/raster/rect';
import { ring } from '../../../common/raster/region';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { imageOf } from '../../win/images/handles';
import { drawLine } from '../../win/painting/draw-text';
import { colorOf } from '../../win/painting/presentation';
import { send } from '../../win/sending/send';
import { itemAt } from '../core/control';
import { drawCentered } from '../core/images';
import { askOwnerToDraw, invertRect, ownerItem } from '../core/owner-draw';
import { columnsOf, MENU_BORDER, MENU_GUTTER, menuFont } from './layout';
import { isDisabled, isSelectable, type Menu, type MenuItem, submenuOf } from './model';

const TITLE_BUTTONS: Record<number, [TitleButton, name: string] | undefined> = {
  [os2.SC_SYSMENU]: ['system', 'System menu'],
  [os2.SC_CLOSE]: ['close', 'Close button'],
  [os2.SC_HIDE]: ['hide', 'Hide button'],
  [os2.SC_MINIMIZE]: ['minimize', 'Minimize button'],
  [os2.SC_MAXIMIZE]: ['maximize', 'Maximize button'],
  [os2.SC_RESTORE]: ['restore', 'Restore button'],
};

const backgroundOf = ({ hwnd }: Menu) =>
  colorOf(hwnd, os2.PP_BACKGROUNDCOLOR, os2.SYSCLR_MENU, false);

/** The system menu's button is the frame's icon, where it has one. */
function drawTitleButton(
  menu: Menu,
  item: MenuItem,
  button: TitleButton,
  space: PresentationSpace,
): void {
  const icon = button === 'system' ? imageOf(send(menu.owner, os2.WM_QUERYICON), true) : undefined;
  if (icon) drawCentered(space, icon, item.rect);
  else
    space.part({
      kind: 'titleButton',
      rect: item.rect,
      button,
      pressed: menu.selected === item,
      disabled: isDisabled(item),
    });
}

/** The owner draws the item, and then its highlight. What it leaves undone, the menu does. */
function drawByOwner(menu: Menu, item: MenuItem, space: PresentationSpace): boolean {
  const ask = (fsAttribute: number) => {
    const asked = ownerItem(menu.hwnd, item.rect, {
      idItem: item.id,
      hItem: item.handle,
      fsAttribute,
      fsAttributeOld: item.attributes,
    });
    return askOwnerToDraw(menu.recipient, menu.id, space, asked) ? asked : undefined;
  };
  const drawn = ask(item.attributes);
  if (!drawn) return false;
  if (drawn.fsAttribute & os2.MIA_CHECKED)
    space.part({
      kind: 'tick',
      rect: { ...item.rect, right: item.rect.left + MENU_GUTTER },
      color: BLACK,
    });
  if (menu.selected !== item) return true;
  const lit = ask(item.attributes | os2.MIA_HILITED);
  if (!lit || (lit.fsAttribute ^ lit.fsAttributeOld) & os2.MIA_HILITED)
    invertRect(space, item.rect);
  return true;
}

function drawItem(menu: Menu, item: MenuItem, space: PresentationSpace): void {
  const { rect, style, attributes } = item;
  const { hwnd, isBar } = menu;
  const [button] = (menu.isTitleButton && !item.handle && TITLE_BUTTONS[item.id]) || [];
  if (button) return drawTitleButton(menu, item, button, space);
  if (style & os2.MIS_SEPARATOR)
    return space.part({ kind: 'edge', rect: centered(rect, widthOf(rect), 2), relief: 'sunken' });
  if (style & os2.MIS_OWNERDRAW && drawByOwner(menu, item, space)) return;
  const isLit = menu.selected === item || (attributes & os2.MIA_HILITED) !== 0;
  if (isLit)
    space.fill(rect, colorOf(hwnd, os2.PP_HILITEBACKGROUNDCOLOR, os2.SYSCLR_MENUHILITEBGND, false));
  const color = isDisabled(item)
    ? colorOf(hwnd, os2.PP_DISABLEDFOREGROUNDCOLOR, os2.SYSCLR_MENUDISABLEDTEXT, false)
    : isLit
      ? colorOf(hwnd, os2.PP_HILITEFOREGROUNDCOLOR, os2.SYSCLR_MENUHILITE, false)
      : colorOf(hwnd, os2.PP_FOREGROUNDCOLOR, os2.SYSCLR_MENUTEXT, false);
  const inner = isBar ? rect : inset(rect, MENU_GUTTER, 0);
  const [label, keys] = columnsOf(item);
  if (style & os2.MIS_BITMAP) drawCentered(space, imageOf(item.handle), inner);
  else
    drawLine(
      space,
      label,
      inner,
      color,
      os2.DT_VCENTER | os2.DT_MNEMONIC | (isBar ? os2.DT_CENTER : 0),
    );
  if (attributes & os2.MIA_FRAMED) for (const side of ring(rect, 1)) space.fill(side, color);
  if (style & os2.MIS_BREAKSEPARATOR && !isBar)
    space.part({
      kind: 'edge',
      rect: { ...menu.extent, left: rect.left - 1, right: rect.left + 1 },
      relief: 'sunken',
    });
  if (isBar) return;
  drawLine(space, keys, inner, color, os2.DT_VCENTER | os2.DT_RIGHT);
  if (attributes & os2.MIA_CHECKED)
    space.part({ kind: 'tick', rect: { ...rect, right: inner.left }, color });
  const arrow = { rect: inset({ ...rect, left: inner.right }, 1), direction: 'right' } as const;
  if (submenuOf(item)?.has(os2.MS_CONDITIONALCASCADE))
    space.part({ kind: 'arrowButton', ...arrow, pressed: false, disabled: isDisabled(item) });
  else if (item.submenu) space.part({ kind: 'arrow', ...arrow, color });
}

export function drawMenu(menu: Menu, space: PresentationSpace, area: Rect): void {
  const { extent, items } = menu;
  space.font = menuFont(menu);
  space.fill(extent, backgroundOf(menu));
  if (!menu.isBar)
    space.part({
      kind: 'frameBorder',
      rect: extent,
      style: 'dialog',
      width: MENU_BORDER,
      height: MENU_BORDER,
      color: backgroundOf(menu),
    });
  else if (!menu.isTitleButton)
    space.part({ kind: 'edge', rect: { ...inset(extent, -1, 0), top: 2 }, relief: 'sunken' });
  for (const item of items) if (!isEmpty(overlap(item.rect, area))) drawItem(menu, item, space);
  menu.describe({
    items: items.filter(isSelectable).map((item) =>
      itemAt(item.text || (TITLE_BUTTONS[item.id]?.[1] ?? ''), item.rect, {
        isCurrent: menu.selected === item,
        isChecked: (item.attributes & os2.MIA_CHECKED) !== 0,
        isDisabled: isDisabled(item),
      }),
    ),
  });
}
