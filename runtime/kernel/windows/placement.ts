// Moves, sizes, stacks, shows and hides a window, and works out what must be painted again.

import * as os2 from '../../common/abi/constants';
import type { HWND } from '../../common/abi/types';
import {
  clamp,
  heightOf,
  isEmpty,
  offset,
  overlap,
  type Point,
  type Rect,
  widthOf,
} from '../../common/raster/rect';
import {
  intersect,
  NO_REGION,
  type Region,
  regionOf,
  subtract,
  translate,
} from '../../common/raster/region';
import { shownRect } from '../../common/state/geometry';
import { Column, DESKTOP, type WritableWindowTable } from '../../common/state/window-table';
import type { Kernel } from '../kernel';
import { keepShellLayers } from './shell-layers';

export interface Placement {
  hwnd: HWND;
  /** In the parent's coordinates. */
  rect?: Rect;
  insertBehind?: HWND;
  visible?: boolean;
  redraw: boolean;
  /** What stays valid when the size changes: `rect` of the old window, moved by `shift`. */
  keep?: { rect: Rect; shift: Point };
}

const MAX_SIZE = 0x7fffffff;
const NO_SHIFT: Point = { x: 0, y: 0 };

export function setRect(table: WritableWindowTable, hwnd: HWND, rect: Rect): void {
  table.set(hwnd, Column.X, rect.left);
  table.set(hwnd, Column.Y, rect.bottom);
  table.set(hwnd, Column.Width, clamp(widthOf(rect), 0, MAX_SIZE));
  table.set(hwnd, Column.Height, clamp(heightOf(rect), 0, MAX_SIZE));
}

/** Changes the z-order. Top-level windows stay above the top-level windows that own them. */
export function restack(table: WritableWindowTable, hwnd: HWND, insertBehind: HWND): void {
  const parent = table.parent(hwnd);
  const above =
    insertBehind === os2.HWND_BOTTOM
      ? table.get(parent, Column.Last)
      : table.parent(insertBehind) === parent
        ? insertBehind
        : 0;
  table.relink(hwnd, parent, above);
  if (parent !== DESKTOP) return;

  const owning = new Map<HWND, Set<HWND>>();
  const owns = (owner: HWND, window: HWND) => {
    if (!table.owner(window)) return false;
    if (!owning.has(window))
      owning.set(window, new Set(table.owners(window).map((at) => table.topLevel(at))));
    return owning.get(window)?.has(owner);
  };
  const lift = (owner: HWND, lifted: Set<HWND>) => {
    const order = table.children(DESKTOP);
    for (const below of order.slice(order.indexOf(owner) + 1)) {
      if (lifted.has(below) || !owns(owner, below)) continue;
      table.relink(below, DESKTOP, table.get(owner, Column.Previous));
      lifted.add(below);
    }
  };
  const lifted = new Set<HWND>();
  lift(hwnd, lifted);
  for (const owner of table.owners(hwnd)) {
    if (table.topLevel(owner)) lift(table.topLevel(owner), new Set());
  }
}

/** Changes the table, and returns what of the old contents is still valid, in new coordinates. */
function applyChange({ table, updates }: Kernel, placement: Placement): Region {
  const { hwnd, rect, insertBehind, visible, keep } = placement;
  const old = table.extent(hwnd);
  let valid = regionOf(shownRect(table, hwnd));

  if (rect && (widthOf(rect) !== old.right || heightOf(rect) !== old.top)) {
    const { x, y } = keep?.shift ?? NO_SHIFT;
    valid = keep ? translate(intersect(valid, regionOf(keep.rect)), x, y) : NO_REGION;
    updates.shift(hwnd, x, y);
    // Children travel with the part of the window that is kept.
    for (const child of keep && valid.length ? table.children(hwnd) : []) {
      if (keep && !isEmpty(overlap(table.rect(child), keep.rect))) {
        setRect(table, child, offset(table.rect(child), x, y));
      }
    }
  }
  if (rect) setRect(table, hwnd, rect);
  if (insertBehind !== undefined) restack(table, hwnd, insertBehind);
  if (visible !== undefined) {
    const style = table.style(hwnd) & ~os2.WS_VISIBLE;
    table.set(hwnd, Column.Style, visible ? style | os2.WS_VISIBLE : style);
  }
  return valid;
}

function placeTopLevel(kernel: Kernel, placement: Placement): void {
  const { table, screen, updates } = kernel;
  const { hwnd, keep } = placement;
  const hadSurface = screen.hasSurface(hwnd);
  const isShown = placement.visible ?? (hadSurface || table.isVisible(hwnd));
  // Only a program's wish to show or size a window is refused, and never the user's to raise one.
  if (isShown && (placement.visible || placement.rect))
    screen.checkRoom(hwnd, placement.rect ?? table.extent(hwnd));
  const wasShowing = hadSurface && !isEmpty(table.extent(hwnd));
  const valid = applyChange(kernel, placement);
  if (isShown && !wasShowing && !isEmpty(table.extent(hwnd))) kernel.emit('windowOpened', hwnd);
  keepShellLayers(table, kernel.shared);
  if (table.hasClassStyle(hwnd, os2.CS_FRAME)) kernel.emit('framesChanged', undefined);
  if (isShown && screen.hasRoom(hwnd, table.extent(hwnd))) {
    screen.fitSurface(hwnd, keep?.shift ?? NO_SHIFT);
  } else {
    screen.dropSurface(hwnd);
  }
  // A new surface is blank, so it needs painting even where the program asked for none.
  if (placement.redraw || !hadSurface) {
    const whole = regionOf(table.extent(hwnd));
    updates.invalidate(hwnd, hadSurface ? subtract(whole, valid) : whole, true);
  }
}

function placeChild(kernel: Kernel, placement: Placement): void {
  const { table, updates } = kernel;
  const { hwnd, keep } = placement;
  const inParent = (region: Region) =>
    translate(region, table.get(hwnd, Column.X), table.get(hwnd, Column.Y));
  const from = table.rect(hwnd);
  const before = inParent(regionOf(shownRect(table, hwnd)));
  const valid = applyChange(kernel, placement);
  if (!placement.redraw) return;

  const to = table.rect(hwnd);
  const shown = regionOf(shownRect(table, hwnd));
  const { x, y } = keep?.shift ?? NO_SHIFT;
  // Pixels are not copied within a surface: what has moved on it is painted again.
  const stayed = to.left + x === from.left && to.bottom + y === from.bottom;
  updates.invalidate(table.parent(hwnd), subtract(before, inParent(shown)), true);
  updates.invalidate(hwnd, stayed ? subtract(shown, valid) : shown, true);
  if (placement.insertBehind !== undefined) {
    updates.invalidateChildren(table.parent(hwnd), inParent(shown));
  }
}

export function place(kernel: Kernel, placement: Placement): void {
  const { hwnd } = placement;
  if (kernel.table.parent(hwnd) === DESKTOP) placeTopLevel(kernel, placement);
  else placeChild(kernel, placement);
  if (placement.visible === false) kernel.updates.validate(hwnd, null, true);
  kernel.screen.sceneChanged();
}
