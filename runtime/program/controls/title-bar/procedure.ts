// WC_TITLEBAR

import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT, SHORT1FROMMP } from '../../../common/abi/macros';
import type { HWND } from '../../../common/abi/types';
import { inset } from '../../../common/raster/rect';
import { table } from '../../core/program';
import { FRAME_FONT } from '../../gpi/fonts/font';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { drawLine } from '../../win/painting/draw-text';
import { paint } from '../../win/painting/paint';
import { colorOf, fontOf } from '../../win/painting/presentation';
import { activate } from '../../win/placement/focus';
import { post } from '../../win/sending/post';
import { send } from '../../win/sending/send';
import { Control, defineControl, windowParams } from '../core/control';

class TitleBar extends Control {
  isHighlighted = false;

  constructor(
    hwnd: HWND,
    public text: string,
  ) {
    super(hwnd);
  }
}

function draw(
  { hwnd, extent, text, isHighlighted: active }: TitleBar,
  space: PresentationSpace,
): void {
  const [color, textColor] = active
    ? [
        colorOf(hwnd, os2.PP_ACTIVECOLOR, os2.SYSCLR_ACTIVETITLE),
        colorOf(hwnd, os2.PP_ACTIVETEXTFGNDCOLOR, os2.SYSCLR_ACTIVETITLETEXT),
      ]
    : [
        colorOf(hwnd, os2.PP_INACTIVECOLOR, os2.SYSCLR_INACTIVETITLE),
        colorOf(hwnd, os2.PP_INACTIVETEXTFGNDCOLOR, os2.SYSCLR_INACTIVETITLETEXT),
      ];
  space.part({ kind: 'titleBar', rect: extent, color, active });
  space.font = fontOf(hwnd, FRAME_FONT, false);
  drawLine(space, text.replace(/[\r\n]+/g, ' '), inset(extent, 8, 1), textColor, os2.DT_VCENTER);
}

function startMoving({ owner }: TitleBar): true {
  activate(owner);
  if (!table.hasStyle(owner, os2.WS_MAXIMIZED)) send(owner, os2.WM_TRACKFRAME, os2.TF_MOVE);
  return true;
}

export const TITLE_BAR_CLASS = defineControl({
  name: os2.WC_TITLEBAR,
  style: os2.CS_SIZEREDRAW | os2.CS_SYNCPAINT,
  create: (hwnd, { pszText }) => new TitleBar(hwnd, pszText ?? ''),
  handlers: {
    [os2.WM_PAINT]: (bar) => paint(bar.hwnd, (space) => draw(bar, space)),
    [os2.WM_QUERYDLGCODE]: () => os2.DLGC_STATIC,
    [os2.WM_HITTEST]: () => os2.HT_NORMAL,
    [os2.WM_WINDOWPOSCHANGED]: () => false,
    [os2.WM_BUTTON1DOWN]: startMoving,
    [os2.WM_BUTTON2DOWN]: startMoving,

    [os2.WM_BUTTON1DBLCLK]({ owner }) {
      const isNormal = !table.hasStyle(owner, os2.WS_MAXIMIZED | os2.WS_MINIMIZED);
      const command = isNormal ? os2.SC_MAXIMIZE : os2.SC_RESTORE;
      return post(owner, os2.WM_SYSCOMMAND, command, MPFROM2SHORT(os2.CMDSRC_OTHER, true));
    },

    [os2.TBM_QUERYHILITE]: (bar) => bar.isHighlighted,
    [os2.TBM_SETHILITE](bar, mp1) {
      const was = bar.isHighlighted;
      bar.isHighlighted = SHORT1FROMMP(mp1) !== 0;
      if (bar.isHighlighted !== was) bar.redraw();
      return true;
    },

    ...windowParams<TitleBar>({
      getText: (bar) => bar.text,
      setText(bar, text) {
        bar.text = text;
        bar.redraw();
      },
    }),
  },
});
