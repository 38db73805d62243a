// Parents, owners and siblings, and where windows lie.

import * as os2 from '../../../common/abi/constants';
import { check, fail } from '../../../common/abi/pm-error';
import type { POINTL, RECTL } from '../../../common/abi/structs';
import type { BOOL, HAB, HDC, HENUM, HWND, Nullable, Ref } from '../../../common/abi/types';
import { holds, isEmpty, offset, overlap } from '../../../common/raster/rect';
import { childAt, mapPoint, originIn, shownRect, windowAt } from '../../../common/state/geometry';
import { Column, DESKTOP, OBJECT_ROOT } from '../../../common/state/window-table';
import { elementsOf, pointOf, toRectl } from '../../core/convert';
import { Handles } from '../../core/handles';
import { call } from '../../core/link';
import { table } from '../../core/program';
import {
  optionalWindow,
  ownWindow,
  requireDesktop,
  requireWindow,
  resolve,
} from '../../core/window';
import { paintSynchronous } from '../painting/update';

export function WinIsWindow(_hab: HAB, hwnd: HWND | null): boolean {
  return table.exists(resolve(hwnd));
}

/** True for any descendant of `hwndParent`, and for that window itself. */
export function WinIsChild(hwnd: HWND, hwndParent: HWND): boolean {
  return table.isWithin(requireWindow(hwnd), requireWindow(hwndParent));
}

/** The window and all its ancestors have WS_VISIBLE. */
export function WinIsWindowVisible(hwnd: HWND): boolean {
  return table.isVisible(requireWindow(hwnd));
}

/** Some of the window is visible and lies on the screen. */
export function WinIsWindowShowing(hwnd: HWND): boolean {
  const window = requireWindow(hwnd);
  const { x, y } = originIn(table, window);
  return !isEmpty(overlap(offset(shownRect(table, window), x, y), table.extent(DESKTOP)));
}

/** The window in its own coordinates, so the bottom left corner is 0, 0. */
export function WinQueryWindowRect(hwnd: HWND, prclDest: RECTL): boolean {
  toRectl(table.extent(requireWindow(hwnd)), prclDest);
  return true;
}

/** The desktop's window. Only the screen has windows, so every device gives the same. */
export function WinQueryDesktopWindow(_hab: HAB, _hdc: HDC | null): HWND {
  return DESKTOP;
}

export function WinQueryObjectWindow(hwndDesktop: HWND): HWND {
  requireDesktop(hwndDesktop);
  return OBJECT_ROOT;
}

/** The nearest window on the chain of owners that is, or lies in, one of the window's siblings. */
function frameOwner(hwnd: HWND): HWND {
  const siblings = table.owners(hwnd).map((owner) => table.topLevel(owner, table.parent(hwnd)));
  return siblings.find((sibling) => sibling && sibling !== hwnd) ?? 0;
}

/** The sibling `step` places on, where each visible one is followed by those that it owns. */
function nextTop(hwnd: HWND, step: number): HWND {
  const siblings = table.children(table.parent(hwnd));
  const ownedBy = (owner: HWND): HWND[] =>
    siblings.filter((at) => frameOwner(at) === owner).flatMap((at) => [at, ...ownedBy(at)]);
  const order = ownedBy(0).filter((at) => at === hwnd || table.hasStyle(at, os2.WS_VISIBLE));
  return order.at((order.indexOf(hwnd) + step) % order.length) ?? 0;
}

const RELATIONS: Record<number, ((hwnd: HWND) => HWND) | undefined> = {
  [os2.QW_NEXT]: (hwnd) => table.get(hwnd, Column.Next),
  [os2.QW_PREV]: (hwnd) => table.get(hwnd, Column.Previous),
  [os2.QW_TOP]: (hwnd) => table.get(hwnd, Column.First),
  [os2.QW_BOTTOM]: (hwnd) => table.get(hwnd, Column.Last),
  [os2.QW_OWNER]: (hwnd) => table.owner(hwnd),
  [os2.QW_PARENT]: (hwnd) => table.parent(hwnd),
  [os2.QW_NEXTTOP]: (hwnd) => nextTop(hwnd, 1),
  [os2.QW_PREVTOP]: (hwnd) => nextTop(hwnd, -1),
  [os2.QW_FRAMEOWNER]: frameOwner,
};

/** The window that is related to `hwnd` in the QW_ way given, or NULLHANDLE. */
export function WinQueryWindow(hwnd: HWND, cmd: number): HWND {
  const relation = RELATIONS[cmd] ?? fail(os2.PMERR_PARAMETER_OUT_OF_RANGE);
  return relation(requireWindow(hwnd));
}

export function WinWindowFromID(hwndParent: HWND, id: number): HWND {
  return table.childWithId(requireWindow(hwndParent), id);
}

/** Fills `prghwnd` with the children that have the ids in the range, and counts those found. */
export function WinMultWindowFromIDs(
  hwndParent: HWND,
  prghwnd: HWND[],
  idFirst: number,
  idLast: number,
): number {
  const parent = requireWindow(hwndParent);
  check(idFirst <= idLast && idLast <= 0xffff, os2.PMERR_PARAMETER_OUT_OF_RANGE);
  let found = 0;
  for (let id = idFirst; id <= idLast; id++) {
    if ((prghwnd[id - idFirst] = table.childWithId(parent, id))) found++;
  }
  return found;
}

/** The child, or with `fChildren` the descendant, under a point of `hwnd`; else `hwnd` itself. */
export function WinWindowFromPoint(hwnd: HWND, pptl: POINTL, fChildren: BOOL): HWND {
  const root = requireWindow(hwnd);
  const point = pointOf(pptl);
  if (!holds(table.extent(root), point)) return 0;
  return (fChildren ? windowAt : childAt)(table, root, point) || root;
}

/** Maps `cwpt` points from one window's coordinates to another's. A RECTL counts as two. */
export function WinMapWindowPoints(
  hwndFrom: HWND,
  hwndTo: HWND,
  prgptl: POINTL | POINTL[] | RECTL,
  cwpt: number,
): boolean {
  const { x, y } = mapPoint(table, { x: 0, y: 0 }, requireWindow(hwndFrom), requireWindow(hwndTo));
  if ('xLeft' in prgptl) {
    check(cwpt === 1 || cwpt === 2);
    Object.assign(prgptl, { xLeft: prgptl.xLeft + x, yBottom: prgptl.yBottom + y });
    if (cwpt === 2) Object.assign(prgptl, { xRight: prgptl.xRight + x, yTop: prgptl.yTop + y });
    return true;
  }
  for (const point of elementsOf(prgptl, cwpt))
    Object.assign(point, { x: point.x + x, y: point.y + y });
  return true;
}

/** Moves the window, with its position unchanged, to the top of another parent's children. */
export function WinSetParent(hwnd: HWND, hwndNewParent: HWND, fRedraw: BOOL): boolean {
  paintSynchronous(call('setParent', requireWindow(hwnd), requireWindow(hwndNewParent), !!fRedraw));
  return true;
}

export function WinSetOwner(hwnd: HWND, hwndNewOwner: HWND | null): boolean {
  call('setOwner', requireWindow(hwnd), optionalWindow(hwndNewOwner));
  return true;
}

/**
 * Tells which program and thread made a window.
 * @partial The thread's id is 1 for a window of another program, or of a port's other thread.
 */
export function WinQueryWindowProcess(
  hwnd: HWND,
  ppid: Nullable<Ref<number>>,
  ptid: Nullable<Ref<number>>,
): boolean {
  const pid = table.process(requireWindow(hwnd));
  if (ppid) ppid.value = pid;
  if (ptid) ptid.value = ownWindow(hwnd)?.thread.tid ?? 1;
  return true;
}

const enumerations = new Handles<{ windows: HWND[]; next: number }>(os2.PMERR_INVALID_HENUM);

/** Starts a walk over the window's children as they are now, from the top. */
export function WinBeginEnumWindows(hwnd: HWND): HENUM {
  return enumerations.add({ windows: table.children(requireWindow(hwnd)), next: 0 });
}

/** NULLHANDLE after the last child, and then the first one again. */
export function WinGetNextWindow(henum: HENUM): HWND {
  const walk = enumerations.require(henum);
  while (walk.next < walk.windows.length) {
    const hwnd = walk.windows[walk.next++];
    if (table.exists(hwnd)) return hwnd;
  }
  walk.next = 0;
  return 0;
}

export function WinEndEnumWindows(henum: HENUM): boolean {
  enumerations.remove(henum);
  return true;
}
