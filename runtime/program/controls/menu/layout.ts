import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMR, SHORT2FROMMR } from '../../../common/abi/macros';
import { parseLabel } from '../../../common/base/mnemonics';
import {
  heightOf,
  NO_RECT,
  offset,
  type Point,
  rectAt,
  widthOf,
} from '../../../common/raster/rect';
import { rectOf } from '../../core/convert';
import { shared } from '../../core/program';
import { type Font, FRAME_FONT } from '../../gpi/fonts/font';
import { imageOf } from '../../win/images/handles';
import { fontOf } from '../../win/painting/presentation';
import { ownerItem } from '../core/owner-draw';
import type { Menu, MenuItem } from './model';

/** Around a pull-down menu's items. */
export const MENU_BORDER = 3;
/** Room for a check mark before the text, and for an arrow after it. */
export const MENU_GUTTER = 18;
const BAR_PADDING = 8;
const SEPARATOR_HEIGHT = 6;
const COLUMN_GAP = 20;

/** The label, and what stands after a tab or a right-aligning character. */
export function columnsOf({ text }: MenuItem): [label: string, keys: string] {
  const [label, ...rest] = text.split(/[\t\b]/);
  return [label, rest.join(' ')];
}

export const menuFont = (menu: Menu): Font => fontOf(menu.hwnd, FRAME_FONT, false);

/** An item's own size, without padding. The owner measures what it draws. */
function measure(menu: Menu, item: MenuItem): Point {
  const font = menuFont(menu);
  const side = shared.value(os2.SV_CYMINMAXBUTTON);
  if (item.style & os2.MIS_SEPARATOR) return { x: 0, y: SEPARATOR_HEIGHT };
  if (menu.isTitleButton && !item.handle && !item.text) return { x: side, y: side };
  if (item.style & os2.MIS_OWNERDRAW) {
    const asked = ownerItem(menu.hwnd, NO_RECT, {
      idItem: item.id,
      hItem: item.handle,
      fsAttribute: item.attributes,
    });
    const result = menu.tell(os2.WM_MEASUREITEM, menu.id, asked);
    const rect = rectOf(asked.rclItem);
    return {
      x: widthOf(rect) || SHORT2FROMMR(result),
      y: heightOf(rect) || SHORT1FROMMR(result) || font.height,
    };
  }
  const image = item.style & os2.MIS_BITMAP ? imageOf(item.handle) : undefined;
  return image
    ? { x: image.width, y: image.height + 2 }
    : { x: font.width(parseLabel(columnsOf(item)[0]).text), y: font.height + 5 };
}

/** Items flow from the left and wrap. Those from MIS_BUTTONSEPARATOR on keep to the right. */
function layOutBar(menu: Menu, width: number): Point {
  const padding = menu.isTitleButton ? 0 : BAR_PADDING;
  const sizes = menu.items.map((item) => measure(menu, item));
  const row = Math.max(
    shared.value(menu.isTitleButton ? os2.SV_CYMINMAXBUTTON : os2.SV_CYMENU) - (padding && 2),
    ...sizes.map(({ y }) => y),
  );
  let [x, y] = [0, 0];
  menu.items.forEach((item, index) => {
    const room = sizes[index].x + 2 * padding;
    if (padding && x && (x + room > width || item.style & (os2.MIS_BREAK | os2.MIS_BREAKSEPARATOR)))
      [x, y] = [0, y + row];
    if (item.style & os2.MIS_BUTTONSEPARATOR)
      x = Math.max(
        x,
        width - sizes.slice(index).reduce((sum, size) => sum + size.x + 2 * padding, 0),
      );
    item.rect = rectAt(x, -y - row, room, row);
    x += room;
  });
  return padding ? { x: width, y: y + row + 2 } : { x, y: row };
}

/** A new column begins at MIS_BREAK, and where the screen would be too low. */
function layOutColumns(menu: Menu): Point {
  const font = menuFont(menu);
  const columns: { item: MenuItem; size: Point }[][] = [[]];
  let filled = 0;
  for (const item of menu.items) {
    const size = measure(menu, item);
    const isBreak =
      item.style & (os2.MIS_BREAK | os2.MIS_BREAKSEPARATOR) ||
      filled + size.y > shared.value(os2.SV_CYSCREEN) - 2 * MENU_BORDER;
    if (isBreak && filled) {
      columns.push([]);
      filled = 0;
    }
    columns[columns.length - 1].push({ item, size });
    filled += size.y;
  }
  let [x, height] = [MENU_BORDER, 0];
  for (const column of columns) {
    const keys = Math.max(0, ...column.map(({ item }) => font.width(columnsOf(item)[1])));
    const width = Math.max(
      0,
      ...column.map(
        ({ item, size }) =>
          size.x +
          (item.style & os2.MIS_OWNERDRAW ? 0 : 2 * MENU_GUTTER + (keys && keys + COLUMN_GAP)),
      ),
    );
    let y = MENU_BORDER;
    for (const { item, size } of column) item.rect = rectAt(x, -(y += size.y), width, size.y);
    [x, height] = [x + width, Math.max(height, y)];
  }
  return { x: x + MENU_BORDER, y: height + MENU_BORDER };
}

/** Places the items, and returns the size that the menu needs. An action bar takes `width` as given. */
export function layOutMenu(menu: Menu, width = menu.extent.right): Point {
  const size = menu.isBar ? layOutBar(menu, width) : layOutColumns(menu);
  for (const item of menu.items) item.rect = offset(item.rect, 0, size.y);
  return size;
}

/** The size that a menu would need, without moving its items. */
export function sizeOfMenu(menu: Menu, width: number): Point {
  const rects = menu.items.map(({ rect }) => rect);
  const size = layOutMenu(menu, width);
  menu.items.forEach((item, index) => (item.rect = rects[index] ?? item.rect));
  return size;
}
