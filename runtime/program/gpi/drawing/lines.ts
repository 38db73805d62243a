import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { POINTL } from '../../../common/abi/structs';
import type { HPS } from '../../../common/abi/types';
import { solid } from '../../../common/raster/ink';
import { cornersOf } from '../../../common/raster/matrix';
import { type Point, rectAt } from '../../../common/raster/rect';
import { boundsOf } from '../../../common/raster/region';
import { pointOf, pointsOf } from '../../core/convert';
import { asOneCall, defineImmediateOrder, defineOrder } from '../core/orders';
import { spaces } from '../core/spaces';
import { deviceArc } from './arcs';
import { closedFigure, lineThrough, moveTo } from './shapes';

/** The draw controls do not apply, so this goes straight to the target. */
const erase = defineImmediateOrder('erase', (space) => {
  const { clip, colors } = space;
  const color = colors.isRgb ? space.defaultBackground : space.pixelOf(os2.CLR_BACKGROUND);
  if (clip.length)
    space.target?.draw({ op: 'fill', rect: boundsOf(clip), brush: solid(color) }, clip);
});

const move = defineOrder('move', moveTo);

const setPosition = defineOrder('position', (space, position: Point) =>
  space.change({ position, isJoined: false }),
);

const lines = defineOrder('lines', (space, points: Point[]) =>
  lineThrough(
    space,
    points.map((point) => space.toDevice(point)),
    points[points.length - 1],
  ),
);

const pel = defineOrder('pel', (space, at: Point) => {
  const { x, y } = space.toDevice(at);
  space.draw({ op: 'fill', rect: rectAt(x, y, 1, 1), brush: { fore: space.pen().ink } });
});

const box = defineOrder(
  'box',
  (space, control: number, to: Point, width: number, height: number) => {
    const from = space.attributes.position;
    const p = Math.min(Math.abs(width), Math.abs(to.x - from.x)) >> 1;
    const q = Math.min(Math.abs(height), Math.abs(to.y - from.y)) >> 1;
    const corners = [from, { x: to.x, y: from.y }, to, { x: from.x, y: to.y }];
    if (!p || !q)
      return closedFigure(
        space,
        corners.map((corner) => space.toDevice(corner)),
        control,
      );
    const [left, right] = [Math.min(from.x, to.x) + p, Math.max(from.x, to.x) - p];
    const [bottom, top] = [Math.min(from.y, to.y) + q, Math.max(from.y, to.y) - q];
    const figure = cornersOf({ left, bottom, right, top }).flatMap((center, i) =>
      deviceArc(space, center, { p, q, r: 0, s: 0 }, 180 + 90 * i, 90),
    );
    closedFigure(space, (to.x - from.x) * (to.y - from.y) < 0 ? figure.reverse() : figure, control);
  },
);

/** Fills everything that may be drawn on with CLR_BACKGROUND. */
export function GpiErase(hps: HPS): boolean {
  erase(hps);
  return true;
}

export function GpiMove(hps: HPS, pptlPoint: POINTL): boolean {
  move(hps, pointOf(pptlPoint));
  return true;
}

/** Sets the current position. With AM_PRESERVE, GpiPop can take it back. */
export function GpiSetCurrentPosition(hps: HPS, pptlPoint: POINTL): boolean {
  setPosition(hps, pointOf(pptlPoint));
  return true;
}

export function GpiQueryCurrentPosition(hps: HPS, pptlPoint: POINTL): boolean {
  Object.assign(pptlPoint, spaces.require(hps).attributes.position);
  return true;
}

/** Draws from the current position to the point, both included, and moves there. */
export function GpiLine(hps: HPS, pptlEndPoint: POINTL): number {
  return lines(hps, [pointOf(pptlEndPoint)]);
}

export function GpiPolyLine(hps: HPS, lCount: number, aptlPoints: POINTL | POINTL[]): number {
  return lines(hps, pointsOf(aptlPoints, lCount));
}

/** Draws a line between each pair of points. */
export function GpiPolyLineDisjoint(hps: HPS, lCount: number, aptlPoints: POINTL[]): number {
  check(lCount % 2 === 0, os2.PMERR_INV_LENGTH_OR_COUNT);
  const points = pointsOf(aptlPoints, lCount);
  return asOneCall(hps, () =>
    points.forEach((point, index) => (index % 2 ? lines(hps, [point]) : move(hps, point))),
  );
}

export function GpiSetPel(hps: HPS, pptlPoint: POINTL): number {
  return pel(hps, pointOf(pptlPoint));
}

/**
 * Draws a box from the current position to the opposite corner, all edges included. Its corners are
 * quarters of an ellipse `lHRound` wide and `lVRound` high.
 */
export function GpiBox(
  hps: HPS,
  lControl: number,
  pptlPoint: POINTL,
  lHRound: number,
  lVRound: number,
): number {
  check(lControl >= os2.DRO_FILL && lControl <= os2.DRO_OUTLINEFILL, os2.PMERR_INV_BOX_CONTROL);
  return box(hps, lControl, pointOf(pptlPoint), lHRound, lVRound);
}
