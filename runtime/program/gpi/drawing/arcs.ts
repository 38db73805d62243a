import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { ARCPARAMS, POINTL } from '../../../common/abi/structs';
import type { FIXED, HPS } from '../../../common/abi/types';
import { arcPoints, type Ellipse } from '../../../common/raster/ellipse';
import {
  chain,
  inverse,
  type Matrix,
  rotation,
  roundPoint,
  scaling,
  transform,
  translation,
} from '../../../common/raster/matrix';
import type { Point } from '../../../common/raster/rect';
import { pointOf, pointsOf } from '../../core/convert';
import { ONE } from '../core/attributes';
import { defineOrder } from '../core/orders';
import { spaces } from '../core/spaces';
import type { PresentationSpace } from '../spaces/presentation-space';
import { closedFigure, lineThrough } from './shapes';

const matrixOfEllipse = ({ p, q, r, s }: Ellipse): Matrix => [p, s, r, q, 0, 0];

/** The device pixels along an arc that is given in world coordinates. */
export function deviceArc(
  space: PresentationSpace,
  center: Point,
  ellipse: Ellipse,
  start = 0,
  sweep = 360,
): Point[] {
  const [p, s, r, q] = chain(matrixOfEllipse(ellipse), space.matrix);
  return arcPoints(space.toDevice(center), { p, q, r, s }, start, sweep);
}

function scaledEllipse(space: PresentationSpace, factor: number): Ellipse {
  const { p, q, r, s } = space.attributes.arc;
  return { p: p * factor, q: q * factor, r: r * factor, s: s * factor };
}

const degreesOf = ({ x, y }: Point) => (Math.atan2(y, x) * 180) / Math.PI;

const setShape = defineOrder('arcParams', (space, arc: Ellipse) => space.change({ arc }));

const fullArc = defineOrder('fullArc', (space, control: number, factor: number) => {
  const points = deviceArc(space, space.attributes.position, scaledEllipse(space, factor));
  closedFigure(space, points.length > 1 ? points.slice(0, -1) : points, control);
});

const partialArc = defineOrder(
  'partialArc',
  (space, center: Point, factor: number, start: number, sweep: number) => {
    const ellipse = scaledEllipse(space, factor);
    const toEnd = chain(
      rotation(((start + sweep) * Math.PI) / 180),
      matrixOfEllipse(ellipse),
      translation(center.x, center.y),
    );
    lineThrough(
      space,
      deviceArc(space, center, ellipse, start, sweep),
      roundPoint(transform(toEnd, { x: 1, y: 0 })),
    );
  },
);

/** Seen through the arc parameters' inverse, the arc is part of the circle through the points. */
const pointArc = defineOrder('pointArc', (space, through: Point, end: Point) => {
  const shape = matrixOfEllipse(space.attributes.arc);
  const { x, y } = space.attributes.position;
  const unit = chain(translation(-x, -y), inverse(shape) ?? scaling(0));
  const [b, c] = [through, end].map((point) => transform(unit, point));
  const turn = 2 * (b.x * c.y - b.y * c.x);
  if (!turn) return lineThrough(space, [space.toDevice(through), space.toDevice(end)], end);
  const [bb, cc] = [b.x ** 2 + b.y ** 2, c.x ** 2 + c.y ** 2];
  const center = { x: (c.y * bb - b.y * cc) / turn, y: (b.x * cc - c.x * bb) / turn };
  const start = degreesOf({ x: -center.x, y: -center.y });
  const forward = (degreesOf({ x: c.x - center.x, y: c.y - center.y }) - start + 720) % 360;
  const middle = roundPoint(transform(chain(shape, translation(x, y)), center));
  const points = deviceArc(
    space,
    middle,
    scaledEllipse(space, Math.hypot(center.x, center.y)),
    start,
    turn > 0 ? forward : forward - 360,
  );
  lineThrough(space, [...points.slice(1, -1), space.toDevice(end)], end);
});

/** Sets the shape of arcs: the unit circle under x' = P·x + R·y, y' = S·x + Q·y. */
export function GpiSetArcParams(hps: HPS, { lP, lQ, lR, lS }: ARCPARAMS): boolean {
  setShape(hps, { p: lP | 0, q: lQ | 0, r: lR | 0, s: lS | 0 });
  return true;
}

export function GpiQueryArcParams(hps: HPS, parcpArcParams: ARCPARAMS): boolean {
  const { p, q, r, s } = spaces.require(hps).attributes.arc;
  Object.assign(parcpArcParams, { lP: p, lQ: q, lR: r, lS: s });
  return true;
}

/** Draws the ellipse of the arc parameters, times `fxMultiplier`, around the current position. */
export function GpiFullArc(hps: HPS, lControl: number, fxMultiplier: FIXED): number {
  check(lControl >= os2.DRO_FILL && lControl <= os2.DRO_OUTLINEFILL, os2.PMERR_INV_ARC_CONTROL);
  check(fxMultiplier >= 0, os2.PMERR_INV_MULTIPLIER);
  return fullArc(hps, lControl, fxMultiplier / ONE);
}

/** Draws a line to the start of an arc, then the arc. Angles are degrees from the x axis. */
export function GpiPartialArc(
  hps: HPS,
  pptlCenter: POINTL,
  fxMultiplier: FIXED,
  fxStartAngle: FIXED,
  fxSweepAngle: FIXED,
): number {
  check(fxStartAngle >= 0 && fxSweepAngle >= 0, os2.PMERR_INV_ANGLE_PARM);
  check(fxMultiplier >= 0, os2.PMERR_INV_MULTIPLIER);
  const degrees = fxSweepAngle / ONE;
  return partialArc(
    hps,
    pointOf(pptlCenter),
    fxMultiplier / ONE,
    fxStartAngle / ONE,
    degrees > 360 ? 360 + (degrees % 360) : degrees,
  );
}

/** Draws an arc from the current position through the first point to the second. */
export function GpiPointArc(hps: HPS, pptl2: POINTL[]): number {
  const [through, end] = pointsOf(pptl2, 2);
  return pointArc(hps, through, end);
}
