// WC_STATIC

import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMP, ULONG } from '../../../common/abi/macros';
import type { SWP } from '../../../common/abi/structs';
import type { HWND } from '../../../common/abi/types';
import { hasMnemonic, parseLabel } from '../../../common/base/mnemonics';
import { HALFTONE, solid } from '../../../common/raster/ink';
import { inset, widthOf } from '../../../common/raster/rect';
import { ring } from '../../../common/raster/region';
import { pointee } from '../../core/convert';
import { table } from '../../core/program';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';
import { imageOf } from '../../win/images/handles';
import { systemPointer } from '../../win/images/pointers';
import { drawLine, textBox, wrapLines } from '../../win/painting/draw-text';
import { invalidate } from '../../win/painting/update';
import { setPosition } from '../../win/placement/position';
import { Control, defineControl, painting, windowParams } from '../core/control';
import { drawCentered, loadOwnImage } from '../core/images';

const KIND = 0x3f;
const TEXT_FLAGS =
  os2.DT_CENTER |
  os2.DT_RIGHT |
  os2.DT_VCENTER |
  os2.DT_BOTTOM |
  os2.DT_HALFTONE |
  os2.DT_MNEMONIC |
  os2.DT_WORDBREAK;

class Static extends Control {
  image = 0;

  constructor(
    hwnd: HWND,
    public text: string,
  ) {
    super(hwnd);
  }

  get kind(): number {
    return this.style & KIND;
  }

  get showsImage(): boolean {
    return [os2.SS_ICON, os2.SS_BITMAP, os2.SS_SYSICON].includes(this.kind);
  }

  get ink(): number {
    return this.isDisabled
      ? this.textColor
      : this.color(os2.PP_FOREGROUNDCOLOR, os2.SYSCLR_WINDOWSTATICTEXT);
  }

  setText(text: string): void {
    this.text = text;
    if (this.kind === os2.SS_SYSICON) this.image = systemPointer(parseInt(text.slice(1), 10));
    else if (this.showsImage)
      this.image = loadOwnImage(this.hwnd, text, this.kind === os2.SS_BITMAP);
    // A group box paints only its outline, so its old title is the parent's to erase.
    if (this.kind === os2.SS_GROUPBOX)
      invalidate(table.parent(this.hwnd), table.rect(this.hwnd), true);
    else this.redraw();
  }
}

function drawText(label: Static, space: PresentationSpace): void {
  const { extent, text } = label;
  const flags = label.style & TEXT_FLAGS;
  const { font } = space;
  const wraps = flags & os2.DT_WORDBREAK && !(flags & (os2.DT_VCENTER | os2.DT_BOTTOM));
  space.fill(extent, label.surroundings);
  const lines = wrapLines(font, text, flags, widthOf(extent));
  (wraps ? lines : [text.split(/[\r\n]/)[0]]).forEach((line, index) =>
    drawLine(space, line, { ...extent, top: extent.top - index * font.height }, label.ink, flags),
  );
}

function drawGroupBox(box: Static, space: PresentationSpace): void {
  const { extent, text } = box;
  space.part({
    kind: 'edge',
    rect: { ...extent, top: extent.top - (space.font.height >> 1) },
    relief: 'groove',
  });
  const title = inset(extent, 10, 0);
  const flags = box.style & (os2.DT_CENTER | os2.DT_RIGHT | os2.DT_MNEMONIC);
  if (text) space.fill(inset(textBox(space.font, text, title, flags), -3, 0), box.surroundings);
  drawLine(space, text, title, box.ink, flags);
}

function draw(label: Static, space: PresentationSpace): void {
  const { extent, kind } = label;
  if (kind === os2.SS_GROUPBOX) return drawGroupBox(label, space);
  if (label.showsImage) {
    space.fill(extent, label.surroundings);
    return drawCentered(space, imageOf(label.image), extent);
  }
  if (kind < os2.SS_FGNDRECT) return drawText(label, space);
  const shade = (kind - os2.SS_FGNDRECT) % 3;
  const fore = label.color(os2.PP_FOREGROUNDCOLOR, os2.SYSCLR_WINDOWSTATICTEXT);
  const brush =
    shade === 1 ? { ...solid(fore), pattern: HALFTONE } : solid(shade ? label.surroundings : fore);
  for (const rect of kind >= os2.SS_FGNDFRAME ? ring(extent, 1) : [extent])
    space.draw({ op: 'fill', rect, brush });
}

export const STATIC_CLASS = defineControl({
  name: os2.WC_STATIC,
  style: os2.CS_SIZEREDRAW | os2.CS_SYNCPAINT | os2.CS_HITTEST,
  create: (hwnd, { pszText }) => new Static(hwnd, pszText ?? ''),
  handlers: {
    ...painting(draw),
    ...windowParams<Static>({
      getText: (label) => label.text,
      setText: (label, text) => label.setText(text),
    }),
    [os2.WM_CREATE]: (label) => label.setText(label.text),
    // An image takes its own size, and with SS_AUTOSIZE so does text.
    [os2.WM_ADJUSTWINDOWPOS](label, mp1) {
      const swp = pointee<SWP>(mp1);
      const image = imageOf(label.image);
      if (!(swp.fl & os2.SWP_SIZE)) return;
      if (image) Object.assign(swp, { cx: image.width, cy: image.height });
      if (label.showsImage || !label.has(os2.SS_AUTOSIZE)) return;
      if (swp.cx <= 0) swp.cx = label.font.width(parseLabel(label.text).text);
      if (swp.cy <= 0) swp.cy = label.font.height;
    },
    [os2.WM_HITTEST]: (label) => (label.showsImage ? os2.HT_NORMAL : os2.HT_TRANSPARENT),
    [os2.WM_QUERYDLGCODE]: () => os2.DLGC_STATIC,
    [os2.WM_MATCHMNEMONIC]: (label, mp1) =>
      label.has(os2.DT_MNEMONIC) && hasMnemonic(label.text, String.fromCharCode(SHORT1FROMMP(mp1))),
    [os2.SM_QUERYHANDLE]: (label) => label.image,
    [os2.SM_SETHANDLE](label, mp1) {
      label.image = ULONG(mp1);
      const { width: cx = 0, height: cy = 0 } = imageOf(mp1) ?? {};
      if (cx) setPosition(label.hwnd, os2.SWP_SIZE, { cx, cy });
      label.redraw();
      return label.image;
    },
  },
});
