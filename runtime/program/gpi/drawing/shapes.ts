// Where lines and figures go: onto the target, or into the area or path that is being defined.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import { roundPoint, transform } from '../../../common/raster/matrix';
import type { Polygon } from '../../../common/raster/polygon';
import type { Point } from '../../../common/raster/rect';
import { strokeFigures } from '../../../common/raster/stroke';
import { ONE } from '../core/attributes';
import { defineOrder } from '../core/orders';
import type { Figure, PresentationSpace, Shape } from '../spaces/presentation-space';

export function moveTo(space: PresentationSpace, position: Point): void {
  space.attributes.position = position;
  space.attributes.isJoined = false;
}

function drawLines(space: PresentationSpace, points: Point[], withStart: boolean): void {
  const pen = space.pen();
  const width = Math.round(space.attributes.line.fxWidth / ONE);
  if (width < 2 || pen.dashes !== undefined)
    return space.draw({ op: 'lines', points, pen, withStart });
  const stroke = { width, end: os2.LINEEND_FLAT, join: os2.LINEJOIN_BEVEL };
  const figures = strokeFigures(points, false, stroke).map((figure) => figure.map(roundPoint));
  space.draw({
    op: 'polygon',
    polygon: { figures, winding: true, inclusive: false },
    brush: { fore: pen.ink },
  });
}

/** Draws lines from the current position through device `points`, and moves to the world point `end`. */
export function lineThrough(space: PresentationSpace, points: Point[], end: Point): void {
  const { attributes, shape } = space;
  if (!points.length) return;
  const start = space.toDevice(attributes.position);
  if (!shape) drawLines(space, [start, ...points], !attributes.isJoined);
  else {
    if (!attributes.isJoined || !shape.figures.length)
      shape.figures.push({ points: [start], isClosed: false });
    const figure = shape.figures[shape.figures.length - 1];
    for (const point of points) figure.points.push(point);
  }
  attributes.position = end;
  attributes.isJoined = true;
}

/** Lines by steps in x and y. Only metafiles have them. */
export const relativeLines = defineOrder('relativeLines', (space, steps: Int8Array) => {
  let { x, y } = space.attributes.position;
  const points = Array.from({ length: steps.length >> 1 }, (_, i) =>
    space.toDevice({ x: (x += steps[2 * i]), y: (y += steps[2 * i + 1]) }),
  );
  lineThrough(space, points, { x, y });
});

export function outline(space: PresentationSpace, { points, isClosed }: Figure): void {
  const [first] = points;
  if (!first) return;
  const isDot = points.every(({ x, y }) => x === first.x && y === first.y);
  drawLines(space, isClosed ? [...points, first] : points, isDot || !isClosed);
}

/** `options` has the bits that BA_, FPATH_, SCP_ and POLYGON_ flags share. */
export function polygonOf(figures: Figure[], options: number): Polygon {
  return {
    figures: figures.map(({ points }) => points),
    winding: (options & os2.BA_WINDING) !== 0,
    inclusive: !(options & os2.BA_EXCL),
    keepsTop: true,
  };
}

export function fillFigures(
  space: PresentationSpace,
  figures: Figure[],
  options: number,
  brush = space.brush(),
): void {
  space.draw({ op: 'polygon', polygon: polygonOf(figures, options), brush });
  if (options & os2.BA_BOUNDARY)
    for (const { points } of figures) outline(space, { points, isClosed: true });
}

/** Draws a closed figure with DRO_FILL, DRO_OUTLINE or both. A fill includes all its edges. */
export function closedFigure(space: PresentationSpace, points: Point[], control: number): void {
  const figure = { points, isClosed: true };
  if (space.shape) {
    space.shape.figures.push(figure);
    space.attributes.isJoined = false;
    return;
  }
  if (control & os2.DRO_FILL) fillFigures(space, [figure], 0);
  if (control & os2.DRO_OUTLINE) outline(space, figure);
}

/** Closes the figure that is being defined, and goes back to its start. */
export function closeFigure(space: PresentationSpace): void {
  const figure = space.shape?.figures.at(-1);
  if (!figure || !space.attributes.isJoined) return;
  figure.isClosed = true;
  moveTo(space, roundPoint(transform(space.fromDevice, figure.points[0])));
}

export function beginShape(space: PresentationSpace, kind: Shape['kind'], options: number): void {
  check(
    !space.shape,
    space.shape?.kind === 'path' ? os2.PMERR_ALREADY_IN_PATH : os2.PMERR_ALREADY_IN_AREA,
  );
  space.shape = { kind, options, brush: kind === 'area' ? space.brush() : undefined, figures: [] };
  space.attributes.isJoined = false;
}
