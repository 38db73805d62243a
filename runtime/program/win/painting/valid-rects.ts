import * as os2 from '../../../common/abi/constants';
import { ULONG } from '../../../common/abi/macros';
import type { SWP } from '../../../common/abi/structs';
import { heightOf, isEmpty, offset, overlap, rectAt, widthOf } from '../../../common/raster/rect';
import type { Placement } from '../../../kernel/windows/placement';
import { rectOf, toRectl } from '../../core/convert';
import { table } from '../../core/program';
import { send } from '../sending/send';

/** Asks a window that is about to be sized, with WM_CALCVALIDRECTS, what of it stays valid. */
export function keptPart(swp: SWP): Placement['keep'] {
  const { hwnd } = swp;
  if (table.hasClassStyle(hwnd, os2.CS_SIZEREDRAW)) return undefined;
  const [before, after] = [table.rect(hwnd), rectAt(swp.x, swp.y, swp.cx, swp.cy)];
  const rects = [toRectl(before), toRectl(after)];
  const alignment = ULONG(send(hwnd, os2.WM_CALCVALIDRECTS, rects, swp));

  const source = offset(rectOf(rects[0]), -before.left, -before.bottom);
  const target = offset(rectOf(rects[1]), -after.left, -after.bottom);
  if (alignment & os2.CVR_REDRAW || isEmpty(source) || isEmpty(target)) return undefined;
  const shift = {
    x:
      target.left -
      source.left +
      (alignment & os2.CVR_ALIGNRIGHT ? widthOf(target) - widthOf(source) : 0),
    y:
      target.bottom -
      source.bottom +
      (alignment & os2.CVR_ALIGNTOP ? heightOf(target) - heightOf(source) : 0),
  };
  const isWhole = widthOf(target) === swp.cx && heightOf(target) === swp.cy;
  return { rect: isWhole ? source : overlap(source, offset(target, -shift.x, -shift.y)), shift };
}
