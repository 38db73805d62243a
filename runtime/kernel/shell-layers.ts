// The desktop's layers: the frames, the shell's window behind them, and its bar along the bottom.

import { CS_FRAME } from '../abi/constants';
import type { HWND } from '../abi/types';
import type { Rect } from '../raster/rect';
import { type SharedState, Slot } from './system-state';
import { Column, DESKTOP, type WindowTable, type WritableWindowTable } from './window-table';

/** Shown or not, topmost first. */
export const topLevelFrames = (table: WindowTable): HWND[] =>
  table.children(DESKTOP).filter((at) => table.hasClassStyle(at, CS_FRAME));

/** The screen less the task bar. */
export function workAreaOf(table: WindowTable, shared: SharedState): Rect {
  const bar = shared.get(Slot.TaskBar);
  const bottom = bar && table.isVisible(bar) ? table.get(bar, Column.Height) : 0;
  return { ...table.extent(DESKTOP), bottom };
}

/** The bar stays above the frames, but menus and lists that drop down may cover it. */
export function keepShellLayers(table: WritableWindowTable, shared: SharedState): void {
  const [backdrop, bar] = [shared.get(Slot.Backdrop), shared.get(Slot.TaskBar)];
  if (table.parent(backdrop) === DESKTOP && table.get(backdrop, Column.Next))
    table.relink(backdrop, DESKTOP, table.get(DESKTOP, Column.Last));
  if (table.parent(bar) !== DESKTOP) return;
  const first = table
    .children(DESKTOP)
    .find((at) => at === bar || table.hasClassStyle(at, CS_FRAME));
  if (first && first !== bar) table.relink(bar, DESKTOP, table.get(first, Column.Previous));
}
