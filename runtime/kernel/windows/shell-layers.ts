// The desktop's layers: the frames, the shell's window behind them, and its bar along the bottom.

import { CS_FRAME } from '../../common/abi/constants';
import type { HWND } from '../../common/abi/types';
import { type SharedState, Slot } from '../../common/state/system-state';
import {
  Column,
  DESKTOP,
  type WindowTable,
  type WritableWindowTable,
} from '../../common/state/window-table';

/** Shown or not, topmost first. */
export const topLevelFrames = (table: WindowTable): HWND[] =>
  table.children(DESKTOP).filter((at) => table.hasClassStyle(at, CS_FRAME));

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
