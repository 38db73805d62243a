import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { RECTL } from '../../../common/abi/structs';
import type { HPS } from '../../../common/abi/types';
import { type Brush, inkOf, INVERT } from '../../../common/raster/ink';
import { inset } from '../../../common/raster/rect';
import { ring } from '../../../common/raster/region';
import { rectOf } from '../../core/convert';
import { shared } from '../../core/program';
import { spaces } from '../../gpi/core/spaces';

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

/** Draws a border `cx` and `cy` thick just inside the rectangle, and with DB_INTERIOR fills it. */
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
  for (const side of ring(rect, cx, cy))
    space.draw({ op: 'fill', rect: side, brush: brushOf(fore, back) });
  if (flCmd & os2.DB_INTERIOR)
    space.draw({ op: 'fill', rect: inset(rect, cx, cy), brush: brushOf(back, fore) });
  return true;
}
