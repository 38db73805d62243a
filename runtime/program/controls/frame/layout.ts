// Where a frame's controls go, and the messages through which programs change that.

import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMP } from '../../../common/abi/macros';
import { type POINTL, type RECTL, SWP } from '../../../common/abi/structs';
import type { HWND } from '../../../common/abi/types';
import { inset, isEmpty, type Rect, rectAt, widthOf } from '../../../common/raster/rect';
import { ring } from '../../../common/raster/region';
import { pointee, rectOf, toRectl } from '../../core/convert';
import { shared, table } from '../../core/program';
import { deferPainting, invalidateRegion } from '../../win/painting/update';
import { setPositions, swpFields } from '../../win/placement/position';
import { send } from '../../win/sending/send';
import type { Handlers } from '../core/control';
import type { Frame } from './model';

const CONTROL_IDS = [
  os2.FID_SYSMENU,
  os2.FID_TITLEBAR,
  os2.FID_MINMAX,
  os2.FID_MENU,
  os2.FID_VERTSCROLL,
  os2.FID_HORZSCROLL,
  os2.FID_CLIENT,
];

/** Room for subclasses that add controls without counting them. */
const SPARE_CONTROLS = 8;

/** The size that a menu makes of the one that it is offered. */
function measure(menu: HWND, cx: number, cy: number): SWP {
  const swp = new SWP({ hwnd: menu, cx, cy, fl: os2.SWP_SIZE });
  if (menu) send(menu, os2.WM_ADJUSTWINDOWPOS, swp);
  return menu ? swp : new SWP();
}

/** The rectangle of each control, by FID_ id, in a frame of the given extent. */
export function layOut(frame: Frame, extent: Rect): Map<number, Rect> {
  const [system, title, minMax, menu, vertical, horizontal] = CONTROL_IDS.map((id) =>
    frame.control(id),
  );
  const { left, bottom, right, top } = inset(extent, frame.border.x, frame.border.y);
  const rowHeight = system || title || minMax ? shared.value(os2.SV_CYTITLEBAR) : 0;
  const row = top - rowHeight;
  const titleLeft = left + measure(system, 0, rowHeight).cx;
  const titleRight = right - measure(minMax, 0, rowHeight).cx;
  const clientTop = row - measure(menu, right - left, 0).cy;
  const clientRight = right - (vertical ? shared.value(os2.SV_CXVSCROLL) : 0);
  const clientBottom = bottom + (horizontal ? shared.value(os2.SV_CYHSCROLL) : 0);
  return new Map([
    [os2.FID_SYSMENU, { left, bottom: row, right: titleLeft, top }],
    [os2.FID_TITLEBAR, { left: titleLeft, bottom: row, right: titleRight, top }],
    [os2.FID_MINMAX, { left: titleRight, bottom: row, right, top }],
    [os2.FID_MENU, { left, bottom: clientTop, right, top: row }],
    [os2.FID_VERTSCROLL, { left: clientRight, bottom: clientBottom, right, top: clientTop }],
    [os2.FID_HORZSCROLL, { left, bottom, right: clientRight, top: clientBottom }],
    [os2.FID_CLIENT, { left, bottom: clientBottom, right: clientRight, top: clientTop }],
  ]);
}

export function clientRect(frame: Frame, extent = frame.extent): Rect {
  return layOut(frame, extent).get(os2.FID_CLIENT) ?? extent;
}

/** The frame's rectangle around a client's. An action bar's height depends on the width. */
function frameRect(frame: Frame, client: Rect): Rect {
  const sides = widthOf(client) - widthOf(clientRect(frame, client));
  const trial = rectAt(0, 0, widthOf(client) + sides, 0);
  const inner = clientRect(frame, trial);
  return {
    left: client.left - inner.left,
    bottom: client.bottom - inner.bottom,
    right: client.right + trial.right - inner.right,
    top: client.top - inner.top,
  };
}

export function redrawBorder({ hwnd, extent, border }: Frame): void {
  invalidateRegion(hwnd, ring(extent, border.x, border.y));
}

/** Asks the frame's procedure, which a program may have replaced, and places the controls. */
export function format(frame: Frame): void {
  const { hwnd } = frame;
  if (frame.isMinimized) return;
  const room = SHORT1FROMMP(send(hwnd, os2.WM_QUERYFRAMECTLCOUNT)) + SPARE_CONTROLS;
  const swps = Array.from({ length: room }, () => new SWP());
  const inner = toRectl(inset(frame.extent, frame.border.x, frame.border.y));
  const count = SHORT1FROMMP(send(hwnd, os2.WM_FORMATFRAME, swps, inner));
  const client = swps.slice(0, count).find((swp) => swp.hwnd === frame.client);
  if (client && frame.shownClient !== frame.client && !table.hasStyle(frame.client, os2.WS_VISIBLE))
    client.fl |= os2.SWP_SHOW;
  frame.shownClient = frame.client;
  deferPainting(() => {
    setPositions(swps.slice(0, count).filter((swp) => table.exists(swp.hwnd)));
    redrawBorder(frame);
  });
}

const presentIds = (frame: Frame) => CONTROL_IDS.filter((id) => frame.control(id));

export const layout: Handlers<Frame> = {
  [os2.WM_SIZE]: format,
  [os2.WM_QUERYFRAMECTLCOUNT]: (frame) => presentIds(frame).length,

  // The client may do the formatting itself. Otherwise its own SWP comes last.
  [os2.WM_FORMATFRAME](frame, mp1, mp2, msg) {
    const byClient = send(frame.client, msg, mp1, mp2);
    if (byClient) return byClient;
    const rects = layOut(frame, frame.extent);
    // Without an array, as programs send it to a new frame, the controls are placed at once.
    const swps = mp1 ? pointee<SWP[]>(mp1) : [];
    presentIds(frame).forEach((id, index) => {
      const fl = os2.SWP_SIZE | os2.SWP_MOVE | (id === os2.FID_CLIENT ? 0 : os2.SWP_NOADJUST);
      const fields = { ...swpFields(rects.get(id) ?? frame.extent), hwnd: frame.control(id), fl };
      Object.assign((swps[index] ??= new SWP()), fields, { hwndInsertBehind: os2.HWND_TOP });
    });
    if (!mp1) setPositions(swps);
    if (mp2) toRectl(clientRect(frame), pointee<RECTL>(mp2));
    return presentIds(frame).length;
  },

  [os2.WM_UPDATEFRAME](frame, mp1, mp2, msg) {
    if (!send(frame.client, msg, mp1, mp2)) {
      deferPainting(() => {
        format(frame);
        frame.redraw();
      });
    }
    return true;
  },

  [os2.WM_CALCFRAMERECT](frame, mp1, mp2) {
    const rectl = pointee<RECTL>(mp1);
    const rect = (SHORT1FROMMP(mp2) ? clientRect : frameRect)(frame, rectOf(rectl));
    toRectl(rect, rectl);
    return !isEmpty(rect);
  },

  [os2.WM_QUERYBORDERSIZE](frame, mp1) {
    Object.assign(pointee<POINTL>(mp1), frame.border);
    return true;
  },

  [os2.WM_SETBORDERSIZE](frame, mp1, mp2) {
    frame.ownBorder = { x: SHORT1FROMMP(mp1), y: SHORT1FROMMP(mp2) };
    return send(frame.hwnd, os2.WM_UPDATEFRAME, os2.FCF_SIZEBORDER);
  },

  // Only a client that keeps its contents is worth keeping pixels for.
  [os2.WM_CALCVALIDRECTS](frame, _rects, mp2) {
    const { client } = frame;
    const changesState =
      pointee<SWP>(mp2).fl & (os2.SWP_MINIMIZE | os2.SWP_MAXIMIZE | os2.SWP_RESTORE);
    const isKept = client && !changesState && !table.hasClassStyle(client, os2.CS_SIZEREDRAW);
    return isKept ? os2.CVR_ALIGNTOP | os2.CVR_ALIGNLEFT : os2.CVR_REDRAW;
  },
};
