import { basename } from 'node:path';
import * as os2 from '../../../common/abi/constants';
import { sizeof } from '../../../common/abi/struct';
import { FRAMECDATA, type SWP } from '../../../common/abi/structs';
import type { HWND, MPARAM } from '../../../common/abi/types';
import { type Rect, rectAt } from '../../../common/raster/rect';
import { DESKTOP } from '../../../common/state/window-table';
import { tell } from '../../core/link';
import { program, table } from '../../core/program';
import { findResource, resourceModule } from '../../modules/resources';
import { loadIcon } from '../../win/images/pointers';
import { WinLoadAccelTable } from '../../win/input/accelerators';
import { isPlacedEarly } from '../../win/placement/early-places';
import { isFrame } from '../../win/placement/focus';
import { swpFields } from '../../win/placement/position';
import { createWindow } from '../../win/windows/create';
import { controlData } from '../core/control';
import { WinLoadMenu } from '../menu/calls';
import { createTitleMenus } from './menus';
import type { Frame } from './model';

/** Each creation flag that is also a frame style. */
const STYLES = [
  [os2.FCF_SIZEBORDER, os2.FS_SIZEBORDER],
  [os2.FCF_DLGBORDER, os2.FS_DLGBORDER],
  [os2.FCF_BORDER, os2.FS_BORDER],
  [os2.FCF_SHELLPOSITION, os2.FS_SHELLPOSITION],
  [os2.FCF_TASKLIST, os2.FS_TASKLIST],
  [os2.FCF_NOBYTEALIGN, os2.FS_NOBYTEALIGN],
  [os2.FCF_NOMOVEWITHOWNER, os2.FS_NOMOVEWITHOWNER],
  [os2.FCF_ICON, os2.FS_ICON],
  [os2.FCF_ACCELTABLE, os2.FS_ACCELTABLE],
  [os2.FCF_SYSMODAL, os2.FS_SYSMODAL],
  [os2.FCF_SCREENALIGN, os2.FS_SCREENALIGN],
  [os2.FCF_MOUSEALIGN, os2.FS_MOUSEALIGN],
  [os2.FCF_AUTOICON, os2.FS_AUTOICON],
];

const CASCADE_STEP = 26;
const CASCADE_LENGTH = 8;

/** Where the shell puts a frame with FCF_SHELLPOSITION: a step down and right of the others. */
export function shellRectIn(parent: HWND): Rect {
  const { right, top } = table.extent(table.isWithin(parent, DESKTOP) ? parent : DESKTOP);
  const others = table.children(parent).filter((at) => isFrame(at) && table.isVisible(at));
  const indent = CASCADE_STEP * (1 + (others.length % CASCADE_LENGTH));
  const [width, height] = [Math.round(right * 0.6), Math.round(top * 0.55)];
  return rectAt(indent, top - indent - height, width, height);
}

/** Moves a frame down and left as far as its size needs. Its top left corner always shows. */
function keepInParent(swp: SWP): void {
  const { right, top } = table.extent(table.parent(swp.hwnd));
  swp.x = Math.max(Math.min(swp.x, right - swp.cx), 0);
  swp.y = Math.min(swp.y, top - swp.cy);
  swp.fl |= os2.SWP_MOVE;
}

/**
 * A frame with FS_SHELLPOSITION that is shown before it has a size gets one. If the program has
 * chosen only its size, it gets a place where that fits.
 */
export function takeShellPosition(frame: Frame, swp: SWP): void {
  const change = swp.fl & (os2.SWP_SHOW | os2.SWP_MOVE | os2.SWP_MINIMIZE | os2.SWP_MAXIMIZE);
  if (change === os2.SWP_SHOW && isPlacedEarly(frame.hwnd)) keepInParent(swp);
  const isSized = swp.fl & os2.SWP_SIZE ? swp.cx > 0 : frame.extent.right > 0;
  if (isSized || !(swp.fl & os2.SWP_SHOW) || !frame.has(os2.FS_SHELLPOSITION)) return;
  Object.assign(swp, swpFields(shellRectIn(table.parent(frame.hwnd))));
  swp.fl |= os2.SWP_MOVE | os2.SWP_SIZE | os2.SWP_ACTIVATE;
}

/** Makes the controls that the flags name, as children that the frame owns. */
export function createControls(
  frame: HWND,
  { flCreateFlags: flags, hmodResources, idResources }: FRAMECDATA,
  title: string,
): void {
  const add = (windowClass: number, id: number, text = '', style = 0) =>
    createWindow({
      parent: frame,
      owner: frame,
      windowClass,
      id,
      text,
      style: style | os2.WS_VISIBLE,
    });
  createTitleMenus(frame, flags);
  if (flags & os2.FCF_TITLEBAR) add(os2.WC_TITLEBAR, os2.FID_TITLEBAR, title);
  if (flags & os2.FCF_MENU) WinLoadMenu(frame, hmodResources, idResources);
  if (flags & os2.FCF_VERTSCROLL) add(os2.WC_SCROLLBAR, os2.FID_VERTSCROLL, '', os2.SBS_VERT);
  if (flags & os2.FCF_HORZSCROLL) add(os2.WC_SCROLLBAR, os2.FID_HORZSCROLL);
}

/** A dialog template gives a frame just its FCF_ flags as control data. */
function frameData(frame: Frame, given: MPARAM): FRAMECDATA {
  if (given instanceof Uint8Array && given.length < sizeof(FRAMECDATA) && given.length >= 4) {
    return new FRAMECDATA({
      hmodResources: resourceModule(),
      flCreateFlags: Buffer.from(given).readUInt32LE(),
      idResources: frame.id,
    });
  }
  return controlData(FRAMECDATA, given) ?? new FRAMECDATA();
}

export function createFrame(frame: Frame, given: MPARAM): void {
  const data = frameData(frame, given);
  frame.flags = data.flCreateFlags;
  for (const [flag, style] of STYLES) if (frame.flags & flag) frame.setStyle(style, true);
  const { hmodResources: hmod, idResources: id } = data;
  // A flag that names a resource fails without it. A dialog's style alone does not.
  if (
    frame.flags & os2.FCF_ICON ||
    (frame.has(os2.FS_ICON) && findResource(hmod, os2.RT_POINTER, id))
  )
    frame.icon = loadIcon(hmod, id);
  if (frame.flags & os2.FCF_ACCELTABLE) frame.accelerators = WinLoadAccelTable(0, hmod, id);
  // The Window List needs a title, and takes the program's name for want of one.
  if (frame.flags & os2.FCF_TASKLIST && !frame.text) {
    frame.text = basename(program.path);
    frame.describe({ text: frame.text });
  }
  createControls(frame.hwnd, data, frame.text);
  if (frame.has(os2.FS_TASKLIST)) tell('listFrame', frame.hwnd);
}
