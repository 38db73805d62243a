import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { RECTL } from '../../../common/abi/structs';
import type { HPS } from '../../../common/abi/types';
import { type Brush, inkOf, INVERT } from '../../../common/raster/ink';
import { heightOf, inset, type Rect, widthOf } from '../../../common/raster/rect';
import { ring } from '../../../common/raster/region';
import { rectOf } from '../../core/convert';
import { shared } from '../../core/program';
import { spaces } from '../../gpi/core/spaces';
import type { PresentationSpace } from '../../gpi/spaces/presentation-space';

/** Flags of WinDrawBorder that the toolkit's headers lack, and that programs define themselves. */
const DB_RAISED = 0x400;
const DB_DEPRESSED = 0x800;

/** Fills the rectangle, without its right and top edges, with a colour of the space's table. */
export function WinFillRect(hps: HPS, prcl: RECTL, lColor: number): boolean {
  const space = spaces.require(hps);
  space.fill(rectOf(prcl), space.pixelOf(lColor));
  return true;
}

export function WinInvertRect(hps: HPS, prcl: RECTL): boolean {
  spaces.require(hps).draw({ op: 'fill', rect: rectOf(prcl), brush: { fore: INVERT } });
  return true;
}

/** The light comes from the top left, and the two shades meet on the corners' diagonals. */
function drawBevel(
  space: PresentationSpace,
  rect: Rect,
  cx: number,
  cy: number,
  isSunken: boolean,
): void {
  const shades = [shared.color(os2.SYSCLR_BUTTONLIGHT), shared.color(os2.SYSCLR_BUTTONDARK)];
  const [upper, lower] = isSunken ? shades.reverse() : shades;
  for (const side of ring(rect, cx, cy)) space.fill(side, lower);
  const rows = Math.min(cy, heightOf(rect));
  for (let row = 0; row < rows; row++) {
    const top = rect.top - row;
    const right = rect.right - Math.ceil(((row + 1) * cx) / cy);
    space.fill({ ...rect, right, bottom: top - 1, top }, upper);
  }
  const columns = Math.min(cx, widthOf(rect));
  for (let column = 0; column < columns; column++) {
    const left = rect.left + column;
    const bottom = rect.bottom + Math.ceil(((column + 1) * cy) / cx);
    space.fill({ ...rect, left, right: left + 1, bottom }, upper);
  }
}

/**
 * Draws a border `cx` and `cy` thick just inside the rectangle, and with DB_INTERIOR fills it. The
 * unnamed flags 0x400 and 0x800 make it raised and sunken, in the colours of a button's edges.
 */
export function WinDrawBorder(
  hps: HPS,
  prcl: RECTL,
  cx: number,
  cy: number,
  clrFore: number,
  clrBack: number,
  flCmd: number,
): boolean {
  const space = spaces.require(hps);
  const {
    colors,
    attributes: { area },
  } = space;
  const rect = rectOf(prcl);
  const operation = flCmd & os2.DB_ROP;
  check(operation <= os2.DB_AREAMIXMODE && cx >= 0 && cy >= 0, os2.PMERR_INV_DRAW_BORDER_OPTION);

  if (flCmd & os2.DB_DLGBORDER) {
    const [width, height] = [shared.value(os2.SV_CXDLGFRAME), shared.value(os2.SV_CYDLGFRAME)];
    const color = shared.color(operation ? os2.SYSCLR_INACTIVETITLE : os2.SYSCLR_ACTIVETITLE);
    space.part({ kind: 'frameBorder', style: 'dialog', rect, width, height, color });
    if (flCmd & os2.DB_INTERIOR) space.fill(inset(rect, width, height), colors.rgb(clrBack));
    return true;
  }

  const mix = [os2.FM_OVERPAINT, os2.FM_XOR, os2.FM_INVERT, area.usMixMode][operation];
  const [fore, back] =
    flCmd & os2.DB_AREAATTRS
      ? [area.lColor, area.lBackColor === os2.CLR_DEFAULT ? os2.SYSCLR_WINDOW : area.lBackColor]
      : [clrFore, clrBack];
  const brushOf = (one: number, zero: number): Brush => ({
    fore: inkOf(colors.rgb(one), mix),
    back: inkOf(colors.rgb(zero), mix),
    pattern: space.brush().pattern,
  });
  if (flCmd & (DB_RAISED | DB_DEPRESSED)) {
    drawBevel(space, rect, cx, cy, (flCmd & DB_DEPRESSED) !== 0);
  } else {
    for (const side of ring(rect, cx, cy))
      space.draw({ op: 'fill', rect: side, brush: brushOf(fore, back) });
  }
  if (flCmd & os2.DB_INTERIOR)
    space.draw({ op: 'fill', rect: inset(rect, cx, cy), brush: brushOf(back, fore) });
  return true;
}
