import * as os2 from '../../../common/abi/constants';
import { ULONG } from '../../../common/abi/macros';
import { check } from '../../../common/abi/pm-error';
import { SWP } from '../../../common/abi/structs';
import type { BOOL, HAB, HWND } from '../../../common/abi/types';
import { clamp, heightOf, type Rect, rectAt, sameRect, widthOf } from '../../../common/raster/rect';
import { Column, DESKTOP } from '../../../common/state/window-table';
import type { Placement } from '../../../kernel/windows/placement';
import { elementsOf } from '../../core/convert';
import { Handles } from '../../core/handles';
import { call } from '../../core/link';
import { perProgram, program, table } from '../../core/program';
import { ownWindow, requireWindow } from '../../core/window';
import { deferPainting, paintSynchronous } from '../painting/update';
import { keptPart } from '../painting/valid-rects';
import { suspendWatchers, updateWatchers } from '../painting/visible-regions';
import { send } from '../sending/send';
import { takeMovedWindows } from './early-places';
import { activate, isFrame, withdrawFocus } from './focus';

const STATES = os2.SWP_MINIMIZE | os2.SWP_MAXIMIZE | os2.SWP_RESTORE;
const MODIFIERS = os2.SWP_NOADJUST | os2.SWP_NOREDRAW | os2.SWP_NOAUTOCLOSE;
const GEOMETRY = os2.SWP_SIZE | os2.SWP_MOVE;
const ACTIVATION = os2.SWP_ACTIVATE | os2.SWP_DEACTIVATE;

/** Messages carry positions and sizes in 16 bits. */
const toShort = (value: number, least = -0x8000) => clamp(value | 0, least, 0x7fff);

interface Change {
  swp: SWP;
  old: SWP;
  /** What WM_ADJUSTWINDOWPOS returned. */
  adjustment: number;
}

/** The lists that frames add their owned windows to during WM_ADJUSTFRAMEPOS. */
const batches = new Handles<SWP[]>(os2.PMERR_INVALID_PARM);

const started = perProgram(() => ({ firstFrame: 0 as HWND, isEstablished: false }));

export function positionOf(hwnd: HWND, swp = new SWP()): SWP {
  const rect = table.rect(hwnd);
  let fl = GEOMETRY | os2.SWP_ZORDER;
  fl |= table.hasStyle(hwnd, os2.WS_VISIBLE) ? os2.SWP_SHOW : os2.SWP_HIDE;
  if (table.hasStyle(hwnd, os2.WS_MINIMIZED)) fl |= os2.SWP_MINIMIZE;
  if (table.hasStyle(hwnd, os2.WS_MAXIMIZED)) fl |= os2.SWP_MAXIMIZE;
  const hwndInsertBehind = table.get(hwnd, Column.Previous) || os2.HWND_TOP;
  return Object.assign(swp, swpFields(rect), { hwnd, hwndInsertBehind, fl });
}

export function swpFields(rect: Rect): Pick<SWP, 'x' | 'y' | 'cx' | 'cy'> {
  return { x: rect.left, y: rect.bottom, cx: widthOf(rect), cy: heightOf(rect) };
}

export const rectOfSwp = ({ x, y, cx, cy }: SWP): Rect => rectAt(x, y, cx, cy);

/** Fills in what the flags leave out, and clears the flags that ask for no change. */
function prune(swp: SWP): void {
  const { hwnd } = swp;
  const now = positionOf(hwnd);
  let { fl } = swp;
  [swp.x, swp.y] = fl & os2.SWP_MOVE ? [toShort(swp.x), toShort(swp.y)] : [now.x, now.y];
  [swp.cx, swp.cy] =
    fl & os2.SWP_SIZE ? [toShort(swp.cx, 0), toShort(swp.cy, 0)] : [now.cx, now.cy];
  if (!(fl & os2.SWP_ZORDER)) swp.hwndInsertBehind = now.hwndInsertBehind;
  const isLast = swp.hwndInsertBehind === os2.HWND_BOTTOM && !table.get(hwnd, Column.Next);

  if (swp.x === now.x && swp.y === now.y) fl &= ~os2.SWP_MOVE;
  if (swp.cx === now.cx && swp.cy === now.cy) fl &= ~os2.SWP_SIZE;
  if (isLast || [hwnd, now.hwndInsertBehind].includes(swp.hwndInsertBehind)) fl &= ~os2.SWP_ZORDER;
  fl &= ~(now.fl & (os2.SWP_SHOW | os2.SWP_HIDE));
  swp.fl = isFrame(hwnd) ? fl : fl & ~(STATES | ACTIVATION);
}

/** Lets the window adjust the request. A frame also carries out minimizing and maximizing here. */
function prepare(request: SWP, batch: number): Change {
  const swp = new SWP(request);
  const { hwnd } = swp;
  const old = positionOf(hwnd);
  if (isFrame(hwnd) && swp.fl & ACTIVATION && !(swp.fl & os2.SWP_ZORDER)) {
    swp.hwndInsertBehind = swp.fl & os2.SWP_ACTIVATE ? os2.HWND_TOP : os2.HWND_BOTTOM;
    swp.fl |= os2.SWP_ZORDER;
  }
  // With SWP_RESTORE the program's own position counts, even where it is the present one.
  const insisted = swp.fl & STATES && isFrame(hwnd) ? swp.fl & GEOMETRY : 0;
  prune(swp);
  swp.fl |= insisted;

  const mustAsk = swp.fl & STATES || (swp.fl & ~MODIFIERS && !(swp.fl & os2.SWP_NOADJUST));
  const adjustment = mustAsk ? ULONG(send(hwnd, os2.WM_ADJUSTWINDOWPOS, swp)) : 0;
  swp.hwnd = hwnd;
  prune(swp);
  if (isFrame(hwnd) && swp.fl & ~MODIFIERS) send(hwnd, os2.WM_ADJUSTFRAMEPOS, swp, batch);
  return { swp, old, adjustment };
}

function placementOf({ swp }: Change): Placement {
  const { hwnd, fl } = swp;
  return {
    hwnd,
    rect: fl & GEOMETRY ? rectOfSwp(swp) : undefined,
    insertBehind: fl & os2.SWP_ZORDER ? swp.hwndInsertBehind : undefined,
    visible: fl & (os2.SWP_SHOW | os2.SWP_HIDE) ? (fl & os2.SWP_SHOW) !== 0 : undefined,
    redraw: !(fl & os2.SWP_NOREDRAW),
    keep: fl & os2.SWP_SIZE ? keptPart(swp) : undefined,
  };
}

/**
 * The first frame that a program shows is activated: the user has just started it. If that one is
 * destroyed before another shows, as an opening dialog is, the next counts as the first.
 */
function isDebut({ hwnd, fl }: SWP): boolean {
  const isShown = fl & os2.SWP_SHOW && isFrame(hwnd) && table.parent(hwnd) === DESKTOP;
  if (!isShown) return false;
  const { firstFrame } = started();
  if (firstFrame === hwnd) return false;
  started().isEstablished ||= firstFrame !== 0 && table.exists(firstFrame);
  if (started().isEstablished) return false;
  started().firstFrame = hwnd;
  return !(fl & (os2.SWP_DEACTIVATE | os2.SWP_MINIMIZE));
}

/** An executable that hides its last main window, to work on the screen beneath, still awaits keys. */
function staysActiveUnseen(hwnd: HWND): boolean {
  if (program.isTrusted || !ownWindow(hwnd) || table.parent(hwnd) !== DESKTOP) return false;
  const hasClient = table.children(hwnd).some((child) => table.id(child) === os2.FID_CLIENT);
  const isShownFrame = (other: HWND) =>
    ownWindow(other) && isFrame(other) && table.isVisible(other);
  return hasClient && !table.owner(hwnd) && !table.children(DESKTOP).some(isShownFrame);
}

function announce({ swp, old, adjustment }: Change): void {
  const { hwnd, fl } = swp;
  if (fl & ~MODIFIERS || adjustment) send(hwnd, os2.WM_WINDOWPOSCHANGED, [swp, old], adjustment);
  for (const moved of takeMovedWindows(swp)) {
    if (table.hasClassStyle(moved, os2.CS_MOVENOTIFY)) send(moved, os2.WM_MOVE);
  }
  if (isDebut(swp) || fl & os2.SWP_ACTIVATE) activate(hwnd, { raise: !(fl & os2.SWP_ZORDER) });
  else if (fl & (os2.SWP_DEACTIVATE | os2.SWP_MINIMIZE)) withdrawFocus(hwnd);
  else if (fl & os2.SWP_HIDE && !staysActiveUnseen(hwnd)) withdrawFocus(hwnd);
}

/** Changes all the windows first, then tells them, and only then paints. */
export function setPositions(requests: readonly SWP[]): void {
  deferPainting(() => {
    const pending = [...requests];
    const batch = batches.add(pending);
    const changes: Change[] = [];
    try {
      for (const swp of pending) if (table.queue(swp.hwnd)) changes.push(prepare(swp, batch));
    } finally {
      batches.remove(batch);
    }
    const placements = changes.filter(({ swp }) => swp.fl & ~MODIFIERS).map(placementOf);
    for (const { swp } of changes) if (swp.fl & os2.SWP_SIZE) suspendWatchers(swp.hwnd);
    if (placements.length) paintSynchronous(call('place', placements));
    changes.forEach(announce);
    updateWatchers();
  });
}

export function setPosition(hwnd: HWND, fl: number, fields: Partial<SWP> = {}): void {
  setPositions([new SWP({ ...fields, hwnd, fl })]);
}

export function moveWindow(hwnd: HWND, rect: Rect, extraFlags = 0): void {
  setPosition(hwnd, GEOMETRY | extraFlags, swpFields(rect));
}

/** A new window may adjust the place that it was made at, but gets no WM_SIZE for it. */
export function placeNewWindow(swp: SWP): void {
  const { hwnd } = swp;
  const asMade = rectAt(swp.x, swp.y, Math.max(swp.cx, 0), Math.max(swp.cy, 0));
  // A window that placed itself during WM_CREATE stays there.
  if (!sameRect(table.rect(hwnd), asMade)) Object.assign(swp, swpFields(table.rect(hwnd)));
  const adjustment = ULONG(send(hwnd, os2.WM_ADJUSTWINDOWPOS, swp));
  prune(swp);
  const old = positionOf(hwnd);
  const visible = swp.fl & os2.SWP_SHOW ? true : undefined;
  if (visible || swp.fl & GEOMETRY) {
    paintSynchronous(call('place', [{ hwnd, rect: rectOfSwp(swp), visible, redraw: true }]));
  }
  swp.fl &= os2.SWP_SHOW;
  announce({ swp, old, adjustment });
}

function checkRequest(swp: SWP): SWP {
  const hwnd = requireWindow(swp.hwnd);
  const { fl } = swp;
  const behind = swp.hwndInsertBehind || os2.HWND_TOP;
  const states = fl & STATES;
  const isEnd = behind === os2.HWND_TOP || behind === os2.HWND_BOTTOM;
  const isSibling = table.parent(behind) === table.parent(hwnd);
  check(
    table.queue(hwnd) && (!(fl & os2.SWP_ZORDER) || isEnd || isSibling),
    os2.PMERR_INVALID_HWND,
  );
  check(fl >>> 16 === 0 && (states & (states - 1)) === 0, os2.PMERR_INVALID_FLAG);
  return new SWP({ ...swp, hwnd, hwndInsertBehind: behind });
}

/** Moves, sizes, stacks, shows, hides, activates, minimizes or maximizes, as the SWP_ flags say. */
export function WinSetWindowPos(
  hwnd: HWND,
  hwndInsertBehind: HWND | null,
  x: number,
  y: number,
  cx: number,
  cy: number,
  fl: number,
): boolean {
  setPositions([
    checkRequest(new SWP({ hwnd, hwndInsertBehind: hwndInsertBehind ?? 0, x, y, cx, cy, fl })),
  ]);
  return true;
}

/** Like WinSetWindowPos for several windows, which are painted once, at the end. */
export function WinSetMultWindowPos(_hab: HAB, pswp: SWP | SWP[], cswp: number): boolean {
  setPositions(elementsOf(pswp, cswp).map(checkRequest));
  return true;
}

/** During WM_ADJUSTFRAMEPOS, adds windows to those that are being moved. */
export function WinSaveWindowPos(hsvwp: number, pswp: SWP | SWP[], cswp: number): boolean {
  const batch = batches.require(hsvwp);
  const isNew = ({ hwnd }: SWP) => batch.every((other) => other.hwnd !== hwnd);
  batch.push(...elementsOf(pswp, cswp).map(checkRequest).filter(isNew));
  return true;
}

/** The window's place in its parent. `fl` says whether it is shown, minimized or maximized. */
export function WinQueryWindowPos(hwnd: HWND, pswp: SWP): boolean {
  positionOf(requireWindow(hwnd), pswp);
  return true;
}

/** Also paints a window whose updates were turned off with WinEnableWindowUpdate. */
export function WinShowWindow(hwnd: HWND, fShow: BOOL): boolean {
  return WinSetWindowPos(hwnd, 0, 0, 0, 0, 0, fShow ? os2.SWP_SHOW : os2.SWP_HIDE);
}

/** Turns drawing off, leaving the window on the screen as it is, or on again with a repaint. */
export function WinEnableWindowUpdate(hwnd: HWND, fEnable: BOOL): boolean {
  const window = requireWindow(hwnd);
  if (fEnable) return WinShowWindow(window, true);
  if (!table.hasStyle(window, os2.WS_VISIBLE)) return true;
  call('setStyle', window, 0, os2.WS_VISIBLE);
  send(window, os2.WM_SHOW, 0);
  return true;
}
