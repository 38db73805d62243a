// Finds what a script names among the visible windows, from the kernel's tables alone.

import {
  CS_FRAME,
  FID_CLIENT,
  FID_TITLEBAR,
  WS_MINIMIZED,
} from '../../runtime/common/abi/constants';
import type { HWND } from '../../runtime/common/abi/types';
import { parseLabel } from '../../runtime/common/base/mnemonics';
import { isEmpty, overlap, type Point, type Rect, rectAt } from '../../runtime/common/raster/rect';
import { mapPoint, shownRect, windowAt } from '../../runtime/common/state/geometry';
import { DESKTOP } from '../../runtime/common/state/window-table';
import type { Kernel } from '../../runtime/kernel/kernel';
import type { Target, Within } from './parse';

/** A window, or a named item in one. `rect` is what shows of it, in the window's coordinates. */
export interface Found {
  hwnd: HWND;
  rect: Rect;
  text: string;
}

/** Text as the user reads it: without tildes, an image's number or an accelerator's column. */
const readable = (text: string) =>
  parseLabel(text.replace(/^#\d+\t/, '').split(/[\t\b]/)[0]).text.trim();

/** Topmost first. Windows that a frame owns, such as its menus, count as within it. */
export function everything(kernel: Kernel, within?: Within): Found[] {
  const { table, windows } = kernel;
  const all = table
    .subtree(DESKTOP)
    .slice(1)
    .flatMap((hwnd) => {
      const { text = '', items = [] } = windows.descriptions.get(hwnd) ?? {};
      const shown = shownRect(table, hwnd);
      const parts = items.map((item) => ({
        text: item.text,
        rect: overlap(shown, rectAt(item.x, item.y, item.cx, item.cy)),
      }));
      return [...parts, { text, rect: shown }]
        .filter(({ rect }) => !isEmpty(rect))
        .map((part) => ({ ...part, hwnd }));
    });
  if (within === undefined) return all;
  const frame = frameTitled(kernel, all, within);
  const isInside = (hwnd: HWND) =>
    [hwnd, ...table.owners(table.topLevel(hwnd))].some((at) => table.isWithin(at, frame));
  return frame ? all.filter(({ hwnd }) => isInside(hwnd)) : [];
}

export function frameTitled({ table }: Kernel, all: Found[], title: Within): HWND {
  if (typeof title !== 'string') return table.isVisible(title.hwnd) ? title.hwnd : 0;
  return (
    all.find(({ hwnd, text }) => table.hasClassStyle(hwnd, CS_FRAME) && readable(text) === title)
      ?.hwnd ?? 0
  );
}

/** A frame's title stands for its title bar. A point counts from the frame's client, or the screen. */
export function find(kernel: Kernel, target: Target): Found | undefined {
  const { table } = kernel;
  const all = everything(kernel, target.within);
  if ('point' in target) {
    const frame = target.within === undefined ? DESKTOP : frameTitled(kernel, all, target.within);
    const hwnd = table.childWithId(frame, FID_CLIENT) || frame;
    return hwnd
      ? { hwnd, rect: rectAt(target.point.x, target.point.y, 1, 1), text: '' }
      : undefined;
  }
  const hasTitleBar = (hwnd: HWND) =>
    table.childWithId(hwnd, FID_TITLEBAR) && !table.hasStyle(hwnd, WS_MINIMIZED);
  if ('id' in target)
    return all.findLast(
      ({ hwnd }) => hwnd === all.find((each) => table.id(each.hwnd) === target.id)?.hwnd,
    );
  const matches = all.filter(
    ({ hwnd, text }) => readable(text) === target.text && !hasTitleBar(hwnd),
  );
  // A control comes before a window that happens to have the same title, and a field before its box.
  const isMeant = ({ hwnd }: Found) =>
    table.id(hwnd) !== FID_TITLEBAR && !matches.some((other) => table.parent(other.hwnd) === hwnd);
  return matches.find(isMeant) ?? matches.at(0);
}

export function shows(kernel: Kernel, text: string, within?: Within): boolean {
  return everything(kernel, within).some(
    (found) => found.text.includes(text) || parseLabel(found.text).text.includes(text),
  );
}

/** A point of the screen at which the pointer would be over it: its middle if that is free. */
export function pointOn({ table }: Kernel, { hwnd, rect }: Found): Point | undefined {
  const at = (low: number, high: number, part: number) => Math.floor(low + (high - low) * part);
  const parts = [0.5, 0.25, 0.75, 0.05, 0.95];
  const points = parts.flatMap((across) =>
    parts.map((up) =>
      mapPoint(
        table,
        { x: at(rect.left, rect.right, across), y: at(rect.bottom, rect.top, up) },
        hwnd,
        DESKTOP,
      ),
    ),
  );
  const isFree = (point: Point) =>
    table.topLevel(windowAt(table, DESKTOP, point)) === table.topLevel(hwnd);
  return hwnd === DESKTOP ? points[0] : points.find(isFree);
}
