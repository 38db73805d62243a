import * as os2 from '../../../common/abi/constants';
import { type RECTL, SWP } from '../../../common/abi/structs';
import type { HRGN, HWND, Nullable } from '../../../common/abi/types';
import { isEmpty, offset, overlap, type Rect } from '../../../common/raster/rect';
import {
  boundsOf,
  intersect,
  type Region,
  regionOf,
  subtract,
  translate,
  union,
} from '../../../common/raster/region';
import { visibleRegion } from '../../../common/state/geometry';
import { rectOf, toRectl } from '../../core/convert';
import { call } from '../../core/link';
import { table } from '../../core/program';
import { requireWindow } from '../../core/window';
import { complexityOf, regions } from '../../gpi/attributes/regions';
import { drawOn } from '../painting/paint';
import { deferPainting, invalidateRegion } from '../painting/update';
import { setPositions, swpFields } from './position';

/** Moves the pixels of `area` within `clip`, and returns what that leaves without valid pixels. */
export function scrollPixels(hwnd: HWND, dx: number, dy: number, area: Rect, clip = area): Region {
  const visible = intersect(visibleRegion(table, hwnd), regionOf(clip));
  const source = intersect(visible, regionOf(area));
  const valid = table.invalid(hwnd) ? subtract(source, call('updateRegion', hwnd)) : source;
  const filled = intersect(translate(valid, dx, dy), visible);
  drawOn(hwnd, (space) => {
    space.paintClip = filled;
    space.draw({ op: 'scroll', dx, dy });
  });
  const affected = union(source, intersect(regionOf(offset(area, dx, dy)), visible));
  return subtract(affected, filled);
}

/**
 * Moves the contents of `prclScroll`, or of the whole window, by `dx` and `dy`, changing nothing
 * outside `prclClip`. Reports what is uncovered, and with SW_INVALIDATERGN invalidates it.
 */
export function WinScrollWindow(
  hwnd: HWND,
  dx: number,
  dy: number,
  prclScroll: Nullable<RECTL>,
  prclClip: Nullable<RECTL>,
  hrgnUpdate: HRGN | null,
  prclUpdate: Nullable<RECTL>,
  rgfsw: number,
): number {
  const window = requireWindow(hwnd);
  const whole = table.extent(window);
  const area = prclScroll ? rectOf(prclScroll) : whole;
  const report = hrgnUpdate ? regions.require(hrgnUpdate) : undefined;
  const uncovered = scrollPixels(window, dx, dy, area, prclClip ? rectOf(prclClip) : whole);
  if (report) report.region = uncovered;
  if (prclUpdate) toRectl(boundsOf(uncovered), prclUpdate);

  deferPainting(() => {
    const isInArea = (child: HWND) => !prclScroll || !isEmpty(overlap(table.rect(child), area));
    const children = rgfsw & os2.SW_SCROLLCHILDREN ? table.children(window).filter(isInArea) : [];
    const fl = os2.SWP_MOVE | os2.SWP_NOADJUST;
    setPositions(
      children.map(
        (child) => new SWP({ ...swpFields(offset(table.rect(child), dx, dy)), hwnd: child, fl }),
      ),
    );
    if (rgfsw & os2.SW_INVALIDATERGN) invalidateRegion(window, uncovered, true);
  });
  return complexityOf(uncovered);
}
