import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { POINTL } from '../../../common/abi/structs';
import type { FIXED, HPS } from '../../../common/abi/types';
import { conic, cubic, midpoint } from '../../../common/raster/curves';
import { roundPoint } from '../../../common/raster/matrix';
import type { Point } from '../../../common/raster/rect';
import { numbersIn, pointsOf } from '../../core/convert';
import { ONE } from '../core/attributes';
import { defineOrder } from '../core/orders';
import type { PresentationSpace } from '../spaces/presentation-space';
import { lineThrough } from './shapes';

/** Draws a curve that `flatten` makes from the device's view of the current position and `points`. */
function curveThrough(
  space: PresentationSpace,
  points: Point[],
  flatten: (controls: Point[]) => Point[],
): void {
  const controls = [space.attributes.position, ...points].map((point) => space.toDevice(point));
  if (points.length)
    lineThrough(space, flatten(controls).map(roundPoint), points[points.length - 1]);
}

const spline = defineOrder('spline', (space, points: Point[]) =>
  curveThrough(space, points, (all) =>
    all.flatMap((to, i) => (i && i % 3 === 0 ? cubic(all[i - 3], all[i - 2], all[i - 1], to) : [])),
  ),
);

const fillet = defineOrder('fillet', (space, points: Point[]) =>
  curveThrough(space, points, (all) => {
    const last = all.length - 1;
    const knot = (i: number) =>
      i === 0 ? all[0] : i === last - 1 ? all[last] : midpoint(all[i], all[i + 1]);
    return last === 1
      ? [all[1]]
      : all
          .slice(1, -1)
          .flatMap((control, i) => conic(knot(i), control, knot(i + 1), Math.SQRT1_2));
  }),
);

const sharpFillet = defineOrder('sharpFillet', (space, points: Point[], sharpness: number[]) =>
  curveThrough(space, points, (all) =>
    sharpness.flatMap((weight, i) => conic(all[2 * i], all[2 * i + 1], all[2 * i + 2], weight)),
  ),
);

/** Draws Bézier curves: two control points and an end for each. */
export function GpiPolySpline(hps: HPS, lCount: number, aptlPoints: POINTL[]): number {
  check(lCount % 3 === 0, os2.PMERR_INV_LENGTH_OR_COUNT);
  return spline(hps, pointsOf(aptlPoints, lCount));
}

/** Draws a curve that touches the middle of each inner line between the points. */
export function GpiPolyFillet(hps: HPS, lCount: number, aptlPoints: POINTL[]): number {
  return fillet(hps, pointsOf(aptlPoints, lCount));
}

/** Draws conic sections: a control point, an end and a sharpness for each. */
export function GpiPolyFilletSharp(
  hps: HPS,
  lCount: number,
  aptlPoints: POINTL[],
  afxPoints: FIXED[],
): number {
  check(lCount % 2 === 0, os2.PMERR_INV_LENGTH_OR_COUNT);
  const sharpness = numbersIn(afxPoints, lCount / 2).map((each) => each / ONE);
  check(
    sharpness.every((each) => each >= 0),
    os2.PMERR_INV_SHARPNESS_PARM,
  );
  return sharpFillet(hps, pointsOf(aptlPoints, lCount), sharpness);
}
