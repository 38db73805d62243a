import * as os2 from '../../../common/abi/constants';
import { BLACK, TRANSPARENT, WHITE } from '../../../common/raster/pixmap';
import {
  centered,
  inset,
  isEmpty,
  overlap,
  type Rect,
  rectAt,
  widthOf,
} from '../../../common/raster/rect';
import { intersect, regionOf, subtract } from '../../../common/raster/region';
import { DESKTOP } from '../../../common/state/window-table';
import { toRectl } from '../../core/convert';
import { shared, table } from '../../core/program';
import { fontNamed, FRAME_FONT } from '../../gpi/fonts/font';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { imageOf } from '../../win/images/handles';
import { systemPointer } from '../../win/images/pointers';
import { drawLine, textBox } from '../../win/painting/draw-text';
import { colorOf } from '../../win/painting/presentation';
import { send } from '../../win/sending/send';
import { drawCentered } from '../core/images';
import { clientRect } from './layout';
import type { Frame } from './model';

/** Shortens text with an ellipsis until it fits. */
export function fitted(space: PresentationSpace, text: string, width: number): string {
  let length = text.length;
  const cut = () => (length === text.length ? text : `${text.slice(0, length).trimEnd()}…`);
  while (length && space.font.width(cut()) > width) length = Math.min(length - 1, width);
  return cut();
}

function drawMinimized(frame: Frame, space: PresentationSpace): void {
  const { hwnd, extent } = frame;
  const isOnDesktop = table.parent(hwnd) === DESKTOP;
  space.fill(extent, isOnDesktop ? TRANSPARENT : shared.color(os2.SYSCLR_APPWORKSPACE));
  space.font = fontNamed(FRAME_FONT);
  const size = shared.value(os2.SV_CXICON);
  const icon = centered(rectAt(0, extent.top - size - 2, extent.right, size), size, size);
  drawCentered(space, imageOf(frame.icon) ?? imageOf(systemPointer(os2.SPTR_APPICON)), icon);

  const title = fitted(space, frame.text, widthOf(extent) - 4);
  const flags = os2.DT_CENTER | os2.DT_BOTTOM;
  const isActive = frame.is(os2.FF_ACTIVE);
  if (isActive)
    space.fill(
      inset(textBox(space.font, title, extent, flags), -2, 0),
      shared.color(os2.SYSCLR_ACTIVETITLE),
    );
  drawLine(space, title, extent, isActive || isOnDesktop ? WHITE : BLACK, flags);
}

function drawBorder(frame: Frame, space: PresentationSpace): void {
  const { hwnd, extent: rect, border, borderStyle: style } = frame;
  if (!style) return;
  const systemColor = frame.is(os2.FF_ACTIVE) ? os2.SYSCLR_ACTIVEBORDER : os2.SYSCLR_INACTIVEBORDER;
  const color = colorOf(
    hwnd,
    os2.PP_BORDERCOLOR,
    style === 'thin' ? os2.SYSCLR_WINDOWFRAME : systemColor,
    false,
  );
  space.part({ kind: 'frameBorder', rect, style, width: border.x, height: border.y, color });
}

/** The client, or a frame without one, may have the frame erase its background. */
function erase(frame: Frame, space: PresentationSpace, area: Rect): void {
  const { hwnd, client } = frame;
  const rect = overlap(area, client ? table.rect(client) : clientRect(frame));
  if (isEmpty(rect) || !send(client || hwnd, os2.WM_ERASEBACKGROUND, space.handle, toRectl(rect)))
    return;
  const isDialog = frame.is(os2.FF_DIALOGBOX) || (!client && frame.has(os2.FS_DLGBORDER));
  const systemColor = isDialog ? os2.SYSCLR_DIALOGBACKGROUND : os2.SYSCLR_WINDOW;
  space.fill(rect, colorOf(hwnd, os2.PP_BACKGROUNDCOLOR, systemColor, false));
}

export function drawFrame(frame: Frame, space: PresentationSpace, area: Rect): void {
  if (frame.isMinimized) return drawMinimized(frame, space);
  const { extent, border, client } = frame;
  drawBorder(frame, space);
  // What no control covers, such as the corner between two scroll bars.
  const inner = regionOf(inset(extent, border.x, border.y));
  const around = subtract(inner, regionOf(client ? table.rect(client) : clientRect(frame)));
  for (const gap of intersect(around, space.clip))
    space.fill(gap, shared.color(os2.SYSCLR_FIELDBACKGROUND));
  if (intersect(inner, space.clip).length) erase(frame, space, area);
}
