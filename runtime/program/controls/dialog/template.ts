// Makes windows from a dialog template.

import * as os2 from '../../../common/abi/constants';
import { ERRORIDERROR, MPFROM2SHORT } from '../../../common/abi/macros';
import { fail } from '../../../common/abi/pm-error';
import type { HWND, MPARAM, PFNWP } from '../../../common/abi/types';
import type { DialogItem, DialogTemplate } from '../../../common/formats/res/dialog';
import { NO_RECT, offset, type Rect, rectAt } from '../../../common/raster/rect';
import { mapPoint } from '../../../common/state/geometry';
import { DESKTOP } from '../../../common/state/window-table';
import { rectOf, toRectl } from '../../core/convert';
import { shared, table, thread } from '../../core/program';
import { dialogCode } from '../../win/input/dialog-keys';
import { isUsable, itemsOf, nextTabStop } from '../../win/input/dialog-order';
import { paramsFrom } from '../../win/painting/presentation';
import { changeFocus, isFrame } from '../../win/placement/focus';
import { moveWindow, setPosition } from '../../win/placement/position';
import { send } from '../../win/sending/send';
import { createWindow, destroyWindow } from '../../win/windows/create';
import { WinSetWindowULong, WinSubclassWindow } from '../../win/windows/words';
import { modelOf } from '../core/control';
import { clientRect, format } from '../frame/layout';
import { Frame } from '../frame/model';

/**
 * Pixels in a dialog unit: a quarter and an eighth of a character cell. The cell is a pixel wider
 * than the system font's average, since some labels would not fit in the typeface that stands in.
 */
export const DIALOG_UNIT = { x: 7 / 4, y: 2 };

const inPixels = ({ x, y, cx, cy }: DialogItem): Rect =>
  rectAt(
    Math.round(x * DIALOG_UNIT.x),
    y * DIALOG_UNIT.y,
    cx < 0 ? cx : Math.round(cx * DIALOG_UNIT.x),
    cy < 0 ? cy : cy * DIALOG_UNIT.y,
  );

/** Replaces `%0` to `%9` with what the window answers to WM_SUBSTITUTESTRING, and `%%` with `%`. */
export function substitute(hwnd: HWND, text: string): string {
  const answerTo = (mark: string) =>
    mark === '%%' ? '%' : send(hwnd, os2.WM_SUBSTITUTESTRING, Number(mark[1]));
  // Every second piece is a mark.
  const pieces = text.split(/(%[\d%])/).map((piece, index) => {
    const answer = index % 2 ? answerTo(piece) : piece;
    return typeof answer === 'string' ? answer : piece;
  });
  return pieces.join('');
}

/** The dialog itself has no rectangle yet, and goes on top. Its items follow one another. */
function createItem(item: DialogItem, parent: HWND, owner: HWND, rect: Rect, style: number): HWND {
  const { windowClass, id, controlData = null, presParams } = item;
  const text = table.queue(parent) ? substitute(parent, item.text) : item.text;
  return (
    createWindow({
      parent,
      owner,
      windowClass,
      id,
      text,
      rect,
      style,
      controlData,
      insertBehind: rect === NO_RECT ? os2.HWND_TOP : os2.HWND_BOTTOM,
      params: paramsFrom(presParams),
    }) || fail(ERRORIDERROR(thread.lastError) || os2.PMERR_INVALID_RESOURCE_FORMAT)
  );
}

/** A frame's children count from the corner inside its border and scroll bars. */
function createChildren({ children }: DialogItem, parent: HWND, made: HWND[]): void {
  const frame = modelOf(parent, Frame);
  const { left: x, bottom: y } = frame ? clientRect(frame) : NO_RECT;
  for (const child of children) {
    const hwnd = createItem(child, parent, parent, offset(inPixels(child), x, y), child.style);
    made.push(hwnd);
    createChildren(child, hwnd, made);
  }
}

/** The template gives the size inside the frame, and a place relative to the owner. */
function placeOfDialog(hwnd: HWND, item: DialogItem, owner: HWND): Rect {
  const parent = table.parent(hwnd);
  const anchor =
    item.style & os2.FS_SCREENALIGN || !table.isWithin(owner, DESKTOP) ? parent : owner;
  const { x, y } =
    item.style & os2.FS_MOUSEALIGN
      ? mapPoint(table, shared.pointer, DESKTOP, parent)
      : mapPoint(table, { x: 0, y: 0 }, anchor, parent);
  const rectl = toRectl(offset(inPixels(item), x, y));
  send(hwnd, os2.WM_CALCFRAMERECT, rectl, 0);
  return parent === DESKTOP ? keptOnScreen(rectOf(rectl)) : rectOf(rectl);
}

/** Where a window does not fit, it is its title bar that stays in view. */
export function keptOnScreen(rect: Rect): Rect {
  const { right, top } = table.extent(DESKTOP);
  return offset(
    rect,
    Math.max(Math.min(0, right - rect.right), -rect.left),
    Math.min(Math.max(0, -rect.bottom), top - rect.top),
  );
}

/** The owner of a dialog is the window, among those around the one given, that is the dialog's sibling. */
export const dialogOwner = (parent: HWND, owner: HWND): HWND =>
  table.queue(owner) ? table.topLevel(owner, parent) || owner : 0;

export function becomeDialog(hwnd: HWND, procedure: PFNWP): void {
  modelOf(hwnd, Frame)?.setFlag(os2.FF_DIALOGBOX, true);
  if (isFrame(hwnd)) WinSubclassWindow(hwnd, procedure);
}

/** Sends WM_INITDLG, and gives the focus to `first` unless the procedure has placed it. */
export function initializeDialog(hwnd: HWND, first: HWND, params: MPARAM): void {
  const frame = modelOf(hwnd, Frame);
  const button = itemsOf(hwnd).find((item) => dialogCode(item) & os2.DLGC_DEFAULT);
  if (frame) WinSetWindowULong(hwnd, os2.QWL_DEFBUTTON, button ?? 0);
  if (send(hwnd, os2.WM_INITDLG, first, params) || !frame?.exists) return;
  const target = isUsable(first) ? first : nextTabStop(hwnd, 0);
  frame.savedFocus = target;
  if (dialogCode(target) & os2.DLGC_ENTRYFIELD)
    send(target, os2.EM_SETSEL, MPFROM2SHORT(0, 0x7fff));
  if (target && table.isWithin(shared.focus, hwnd)) changeFocus(target);
}

export function createDialog(
  parent: HWND,
  owner: HWND,
  procedure: PFNWP,
  template: DialogTemplate,
  params: MPARAM,
): HWND {
  const [root] = template.items;
  const hwnd = createItem(
    root,
    parent,
    dialogOwner(parent, owner),
    NO_RECT,
    root.style & ~os2.WS_VISIBLE,
  );
  const made = [hwnd];
  try {
    moveWindow(hwnd, placeOfDialog(hwnd, root, owner));
    becomeDialog(hwnd, procedure);
    createChildren(root, hwnd, made);
  } catch (error) {
    destroyWindow(hwnd);
    throw error;
  }
  const frame = modelOf(hwnd, Frame);
  if (frame?.client) format(frame);
  const firstTab =
    nextTabStop(hwnd, 0) ||
    (itemsOf(hwnd).find((item) => isUsable(item) && !(dialogCode(item) & os2.DLGC_STATIC)) ?? 0);
  initializeDialog(hwnd, template.focusIndex ? made[template.focusIndex] : firstTab, params);
  if (!table.exists(hwnd)) return 0;
  if (root.style & os2.WS_VISIBLE && !frame?.is(os2.FF_DLGDISMISSED))
    setPosition(hwnd, os2.SWP_SHOW | (parent === DESKTOP ? os2.SWP_ACTIVATE : 0));
  return hwnd;
}
