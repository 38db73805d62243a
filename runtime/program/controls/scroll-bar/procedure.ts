// WC_SCROLLBAR

import * as os2 from '../../../common/abi/constants';
import { MRFROM2SHORT, SHORT, SHORT1FROMMP, SHORT2FROMMP } from '../../../common/abi/macros';
import { SBCDATA, type SWP } from '../../../common/abi/structs';
import type { Direction } from '../../../common/display/parts/common';
import { inset, type Rect } from '../../../common/raster/rect';
import { pointee, pointIn } from '../../core/convert';
import { shared } from '../../core/program';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { keyIn } from '../../win/input/keys';
import { activate, changeFocus } from '../../win/placement/focus';
import {
  byDefault,
  controlData,
  defineControl,
  forMessages,
  type Handler,
  painting,
} from '../core/control';
import { pointerIn, Repeater } from '../core/repeat';
import { ScrollBar } from './model';

function draw(bar: ScrollBar, space: PresentationSpace): void {
  const { extent, isVertical, isActive } = bar;
  const [[, back], , [, thumb], , [, forward]] = bar.parts;
  space.fill(extent, bar.color(os2.PP_FOREGROUNDCOLOR, os2.SYSCLR_SCROLLBAR, false));
  space.part({ kind: 'edge', rect: extent, relief: 'sunken' });
  const button = (rect: Rect, direction: Direction, command: number, isAtEnd: boolean) =>
    space.part({
      kind: 'arrowButton',
      rect: inset(rect, 1),
      direction,
      pressed: bar.pressed === command,
      disabled: !isActive || isAtEnd,
    });
  button(back, isVertical ? 'up' : 'left', os2.SB_LINEUP, bar.position <= bar.first);
  button(forward, isVertical ? 'down' : 'right', os2.SB_LINEDOWN, bar.position >= bar.last);
  if (isActive)
    space.part({
      kind: 'thumb',
      rect: isVertical ? inset(thumb, 1, 0) : inset(thumb, 0, 1),
      isVertical,
    });
  if (isActive && bar.hasFocus)
    space.part({ kind: 'focus', rect: inset(thumb, 3), color: bar.textColor });
}

const press: Handler<ScrollBar> = (bar, mp1) => {
  activate(bar.hwnd);
  if (bar.has(os2.WS_TABSTOP)) changeFocus(bar.hwnd);
  const command = bar.isActive ? bar.commandAt(pointIn(mp1)) : 0;
  bar.pressed = command;
  bar.redraw();
  if (command === os2.SB_SLIDERTRACK) {
    bar.drag = { grip: bar.along(pointIn(mp1)) - bar.thumbStart, position: bar.position };
    bar.setCapture(true);
  } else if (command) {
    let isFirst = true;
    bar.repeater.start(() => {
      if (isFirst || bar.commandAt(pointerIn(bar)) === command) bar.report(command);
      isFirst = false;
    });
  }
  return true;
};

const KEYS: Record<number, [vertical: number, horizontal: number] | undefined> = {
  [os2.VK_UP]: [os2.SB_LINEUP, 0],
  [os2.VK_DOWN]: [os2.SB_LINEDOWN, 0],
  [os2.VK_LEFT]: [0, os2.SB_LINELEFT],
  [os2.VK_RIGHT]: [0, os2.SB_LINERIGHT],
  [os2.VK_PAGEUP]: [os2.SB_PAGEUP, os2.SB_PAGELEFT],
  [os2.VK_PAGEDOWN]: [os2.SB_PAGEDOWN, os2.SB_PAGERIGHT],
};

function setRange(bar: ScrollBar, position: number, first: number, last: number): true {
  return bar.update({ position, first: Math.max(first, 0), last: Math.max(first, last, 0) });
}

export const SCROLL_BAR_CLASS = defineControl({
  name: os2.WC_SCROLLBAR,
  style: os2.CS_SIZEREDRAW | os2.CS_SYNCPAINT,
  create: (hwnd) => new ScrollBar(hwnd),
  handlers: {
    ...painting(draw),
    ...forMessages([os2.WM_BUTTON1DOWN, os2.WM_BUTTON1DBLCLK], press),
    ...forMessages<ScrollBar>(
      [
        os2.WM_SINGLESELECT,
        os2.WM_OPEN,
        os2.WM_BUTTON1CLICK,
        os2.WM_BEGINSELECT,
        os2.WM_ENDSELECT,
        os2.WM_TEXTEDIT,
      ],
      () => true,
    ),
    [os2.WM_CREATE](bar, mp1) {
      const data = controlData(SBCDATA, mp1);
      setRange(bar, data?.posThumb ?? 0, data?.posFirst ?? 0, data?.posLast ?? 100);
      bar.update({ visible: data?.cVisible ?? 0, total: data?.cTotal ?? 0 });
    },
    [os2.WM_ADJUSTWINDOWPOS](bar, mp1) {
      if (bar.has(os2.SBS_AUTOSIZE))
        pointee<SWP>(mp1)[bar.isVertical ? 'cx' : 'cy'] = shared.value(os2.SV_CXVSCROLL);
    },
    [os2.WM_MOUSEMOVE](bar, mp1) {
      bar.showPointer();
      const { drag } = bar;
      const position = drag && bar.positionAt(bar.along(pointIn(mp1)) - drag.grip);
      if (!drag || position === undefined || position === drag.position) return;
      drag.position = position;
      bar.redraw();
      bar.report(os2.SB_SLIDERTRACK, position);
    },
    [os2.WM_BUTTON1UP](bar) {
      const { drag, pressed } = bar;
      Object.assign(bar, { drag: undefined, pressed: 0 });
      bar.repeater.stop();
      if (pressed) bar.report(drag ? os2.SB_SLIDERPOSITION : os2.SB_ENDSCROLL, drag?.position);
      bar.redraw();
      return true;
    },
    [os2.WM_TIMER]: Repeater.onTimer,
    [os2.WM_SETFOCUS]: (bar) => bar.redraw(),
    [os2.WM_CHAR](bar, mp1, mp2, msg) {
      const key = keyIn(mp1, mp2);
      const command = KEYS[key.virtualKey]?.[bar.isVertical ? 0 : 1];
      if (!command) return bar.hasFocus && byDefault(bar, mp1, mp2, msg);
      bar.report(key.isDown ? command : os2.SB_ENDSCROLL);
      return true;
    },
    [os2.WM_QUERYDLGCODE]: () => os2.DLGC_SCROLLBAR,
    [os2.SBM_SETSCROLLBAR]: (bar, mp1, mp2) =>
      setRange(bar, SHORT(mp1), SHORT(mp2), SHORT(SHORT2FROMMP(mp2))),
    [os2.SBM_SETPOS]: (bar, mp1) => bar.update({ position: SHORT(mp1) }),
    [os2.SBM_QUERYPOS]: (bar) => bar.position,
    [os2.SBM_QUERYRANGE]: (bar) => MRFROM2SHORT(bar.first, bar.last),
    [os2.SBM_SETTHUMBSIZE]: (bar, mp1) =>
      bar.update({ visible: SHORT1FROMMP(mp1), total: SHORT2FROMMP(mp1) }),
  },
});
