// WC_MLE

import * as os2 from '../../../common/abi/constants';
import { type CREATESTRUCT, MLECTLDATA } from '../../../common/abi/structs';
import { inset, type Rect, rectAt } from '../../../common/raster/rect';
import { pointee } from '../../core/convert';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { keyIn } from '../../win/input/keys';
import { removeCursor } from '../../win/painting/cursor';
import { send } from '../../win/sending/send';
import {
  controlData,
  defineControl,
  forMessages,
  type Handler,
  painting,
  passKeyOn,
  windowParams,
} from '../core/control';
import {
  drawSelectedText,
  editByKey,
  selectingByMouse,
  selectionOf,
  showCaret,
  typeText,
} from '../core/editing';
import { isEnterKey } from '../core/selection';
import { formattedText, mleMessages } from './messages';
import { MAX_TEXT, MultiLine, withLineFeeds } from './model';

const MESSAGES = { cut: os2.MLM_CUT, copy: os2.MLM_COPY, paste: os2.MLM_PASTE };

/** Draws the pieces between a row's tabs. `from` and `to` count from the row's start. */
function drawRow(
  mle: MultiLine,
  space: PresentationSpace,
  row: string,
  rect: Rect,
  from: number,
  to: number,
): void {
  const pieces = row.replace('\n', '').split('\t');
  let [x, start] = [0, 0];
  for (const [index, piece] of pieces.entries()) {
    drawSelectedText(
      mle,
      space,
      piece,
      rect.left + x,
      rect,
      [from - start, to - start],
      mle.textColor,
    );
    const end = x + space.font.width(piece);
    const tab = start + piece.length;
    mle.contentWidth = Math.max(mle.contentWidth, end);
    [x, start] = [mle.advance(end, '\t'), tab + 1];
    if (index < pieces.length - 1 && from <= tab && tab < to)
      space.fill({ ...rect, left: rect.left + end, right: rect.left + x }, mle.highlight.back);
  }
}

function draw(mle: MultiLine, space: PresentationSpace): void {
  const { extent, view, vertical, horizontal, text, font } = mle;
  mle.measure();
  space.font = font;
  space.fill(extent, mle.surroundings);
  space.fill(inset(view, -3, 0), mle.fieldColor);
  if (mle.has(os2.MLS_BORDER)) space.part({ kind: 'edge', rect: extent, relief: 'field' });
  const rectOfRow = (row: number) =>
    rectAt(
      view.left - horizontal.position,
      view.top - (row - vertical.position + 1) * font.height,
      0,
      font.height,
    );
  const [from, to] = selectionOf(mle);
  const shown = text.rows.slice(vertical.position, vertical.position + vertical.visible + 1);
  space.clipped(view, () =>
    shown.forEach((row, i) => {
      const start = text.startOf(vertical.position + i);
      drawRow(mle, space, row, rectOfRow(vertical.position + i), from - start, to - start);
    }),
  );
  const { row, x } = mle.locate(mle.cursor);
  showCaret(mle, rectOfRow(row).left + x, rectOfRow(row), view);
  mle.measure();
  vertical.show();
  horizontal.show();
  mle.describe({ text: shown.join('') });
}

const takeKey: Handler<MultiLine> = (mle, mp1, mp2, msg) => {
  const key = keyIn(mp1, mp2);
  const isUndo =
    (key.alt && key.virtualKey === os2.VK_BACKSPACE) || (key.ctrl && /^z$/i.test(key.character));
  const typed = isEnterKey(key)
    ? '\n'
    : key.virtualKey === os2.VK_TAB && !mle.has(os2.MLS_IGNORETAB)
      ? '\t'
      : '';
  mle.measure();
  if (key.isDown && isUndo && !mle.isReadOnly) send(mle.hwnd, os2.MLM_UNDO);
  else if (key.isDown && typed && !key.ctrl && !key.alt && !mle.isReadOnly) typeText(mle, typed);
  else return editByKey(mle, key, MESSAGES) || passKeyOn(mle, mp1, mp2, msg);
  return true;
};

function setAll(mle: MultiLine, given: string): void {
  mle.replace(0, mle.length, withLineFeeds(given).slice(0, mle.limit < 0 ? MAX_TEXT : mle.limit));
  mle.select(0, 0);
}

export const MLE_CLASS = defineControl({
  name: os2.WC_MLE,
  style: os2.CS_SIZEREDRAW | os2.CS_CLIPCHILDREN,
  create: MultiLine.create,
  handlers: {
    ...painting(draw),
    ...selectingByMouse<MultiLine>(),
    ...mleMessages,
    ...windowParams<MultiLine>({
      getText: formattedText,
      setText(mle, text) {
        setAll(mle, text);
        mle.notify(os2.MLN_CHANGE);
      },
      describe: (mle) => mle.slice(0, Math.min(mle.length, 4096)),
    }),
    [os2.WM_CREATE](mle, mp1, mp2) {
      const data = controlData(MLECTLDATA, mp1);
      if (data) {
        mle.format = data.afIEFormat;
        mle.limit = data.cchText | 0 || -1;
        mle.formatRect = {
          x: Math.max(data.cxFormat, 0),
          y: Math.max(data.cyFormat, 0),
          flags: data.afFormatFlags,
        };
      }
      setAll(mle, pointee<CREATESTRUCT>(mp2).pszText ?? '');
      mle.select(data?.iptAnchor ?? 0, data?.iptCursor ?? 0);
      mle.isChanged = false;
    },
    ...forMessages<MultiLine>([os2.WM_SIZE, os2.WM_PRESPARAMCHANGED], (mle) => mle.arrange()),
    [os2.WM_CHAR]: takeKey,
    [os2.WM_VSCROLL]: (mle, _id, mp2) => mle.scroll(mle.vertical, (axis) => axis.follow(mp2)),
    [os2.WM_HSCROLL]: (mle, _id, mp2) => mle.scroll(mle.horizontal, (axis) => axis.follow(mp2, 16)),
    [os2.WM_SETFOCUS](mle, _other, hasFocus) {
      if (!hasFocus) removeCursor(mle.hwnd);
      mle.redraw();
      mle.notify(hasFocus ? os2.MLN_SETFOCUS : os2.MLN_KILLFOCUS);
    },
    [os2.WM_QUERYDLGCODE]: () => os2.DLGC_MLE,
  },
});
