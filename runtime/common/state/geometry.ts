// Where windows are and what of them shows. The kernel and programs both ask these of the table.

import * as os2 from '../abi/constants';
import type { HWND } from '../abi/types';
import { holds, isEmpty, NO_RECT, offset, overlap, type Point, type Rect } from '../raster/rect';
import { type Region, regionOf, regionOfAll, subtract } from '../raster/region';
import { type SharedState, Slot } from './system-state';
import { Column, DESKTOP, type WindowTable } from './window-table';

/** The window's bottom left corner in the coordinates of `ancestor`. */
export function originIn(table: WindowTable, hwnd: HWND, ancestor = DESKTOP): Point {
  let [x, y] = [0, 0];
  for (const at of table.lineage(hwnd)) {
    if (at === ancestor) break;
    x += table.get(at, Column.X);
    y += table.get(at, Column.Y);
  }
  return { x, y };
}

export function mapPoint(table: WindowTable, point: Point, from: HWND, to: HWND): Point {
  const [source, target] = [originIn(table, from), originIn(table, to)];
  return { x: point.x + source.x - target.x, y: point.y + source.y - target.y };
}

/**
 * What the window's ancestors leave of `rect`, in the window's coordinates. The screen's edges and
 * other top-level windows take nothing away: each top-level window has a whole surface of its own.
 */
export function shownRect(table: WindowTable, hwnd: HWND, rect = table.extent(hwnd)): Rect {
  if (!table.isVisible(hwnd)) return NO_RECT;
  let [x, y] = [0, 0];
  for (let at = hwnd; table.parent(at) && table.parent(at) !== DESKTOP; at = table.parent(at)) {
    if (table.hasStyle(table.parent(at), os2.WS_MINIMIZED)) return NO_RECT;
    x -= table.get(at, Column.X);
    y -= table.get(at, Column.Y);
    rect = overlap(rect, offset(table.extent(table.parent(at)), x, y));
  }
  return rect;
}

export interface Clipping {
  children: boolean;
  siblings: boolean;
  /** Draw anywhere on the parent. */
  parent: boolean;
  /** Siblings to leave alone, whether they lie above the window or below it. */
  spared?: readonly HWND[];
}

export function clippingOf(table: WindowTable, hwnd: HWND): Clipping {
  return {
    children: table.hasStyle(hwnd, os2.WS_CLIPCHILDREN),
    siblings: table.hasStyle(hwnd, os2.WS_CLIPSIBLINGS),
    parent: table.hasStyle(hwnd, os2.WS_PARENTCLIP),
  };
}

/** Where the window may draw, in its own coordinates. With `maxSiblings`, it may give more than that. */
export function visibleRegion(
  table: WindowTable,
  hwnd: HWND,
  clipping = clippingOf(table, hwnd),
  maxSiblings?: number,
): Region {
  if (hwnd === DESKTOP) return regionOf(table.extent(DESKTOP));
  const parent = table.parent(hwnd);
  const { left, bottom } = table.rect(hwnd);
  const reach =
    clipping.parent && parent !== DESKTOP
      ? offset(table.extent(parent), -left, -bottom)
      : table.extent(hwnd);
  const shown = shownRect(table, hwnd, reach);
  if (isEmpty(shown)) return [];

  const covered: Rect[] = [];
  const cover = (window: HWND, x: number, y: number) => {
    const rect = overlap(offset(table.rect(window), x, y), shown);
    if (table.hasStyle(window, os2.WS_VISIBLE) && !isEmpty(rect)) covered.push(rect);
  };
  if (clipping.children && !table.hasStyle(hwnd, os2.WS_MINIMIZED))
    for (const child of table.children(hwnd)) cover(child, 0, 0);
  let [x, y] = [0, 0];
  for (const at of table.lineage(hwnd).slice(0, -2)) {
    x -= table.get(at, Column.X);
    y -= table.get(at, Column.Y);
    if (at === hwnd) for (const sibling of clipping.spared ?? []) cover(sibling, x, y);
    const clips = at === hwnd ? clipping.siblings : table.hasStyle(at, os2.WS_CLIPSIBLINGS);
    // A dialog on top of its siblings is never painted over, whatever their styles.
    const top = table.get(table.parent(at), Column.First);
    if (clips) for (const above of table.above(at, maxSiblings)) cover(above, x, y);
    else if (top !== at && table.hasClassStyle(top, os2.CS_FRAME)) cover(top, x, y);
  }
  return subtract(regionOf(shown), regionOfAll(covered));
}

/** The topmost visible child under a point of its parent, or 0. */
export function childAt(
  table: WindowTable,
  parent: HWND,
  point: Point,
  ignored: readonly HWND[] = [],
): HWND {
  const isHit = (child: HWND) =>
    table.hasStyle(child, os2.WS_VISIBLE) &&
    holds(table.rect(child), point) &&
    !ignored.includes(child);
  return table.children(parent).find(isHit) ?? 0;
}

/** The innermost window under a point of `root`, short of the children of a disabled one or an icon. */
export function windowAt(
  table: WindowTable,
  root: HWND,
  point: Point,
  ignored: readonly HWND[] = [],
): HWND {
  const child = childAt(table, root, point, ignored);
  if (!child || table.hasStyle(child, os2.WS_DISABLED | os2.WS_MINIMIZED)) return child || root;
  const { left, bottom } = table.rect(child);
  return windowAt(table, child, { x: point.x - left, y: point.y - bottom }, ignored);
}

/** The screen less the task bar. */
export function workAreaOf(table: WindowTable, shared: SharedState): Rect {
  const bar = shared.get(Slot.TaskBar);
  const bottom = bar && table.isVisible(bar) ? table.get(bar, Column.Height) : 0;
  return { ...table.extent(DESKTOP), bottom };
}
