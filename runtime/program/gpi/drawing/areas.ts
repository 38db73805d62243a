import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { POLYGON } from '../../../common/abi/structs';
import type { HPS } from '../../../common/abi/types';
import { holds, type Point } from '../../../common/raster/rect';
import { boundsOf } from '../../../common/raster/region';
import { elementsOf, pointsOf } from '../../core/convert';
import { asOneCall, defineOrder, hitsDuring } from '../core/orders';
import { spaces } from '../core/spaces';
import { GpiMove } from './lines';
import { beginShape, closeFigure, fillFigures, lineThrough, moveTo } from './shapes';

const beginArea = defineOrder('beginArea', (space, options: number) =>
  beginShape(space, 'area', options),
);

const endArea = defineOrder('endArea', (space) => {
  const { shape } = space;
  check(shape?.kind === 'area', os2.PMERR_NOT_IN_AREA);
  closeFigure(space);
  space.shape = undefined;
  fillFigures(space, shape.figures, shape.options, shape.brush);
});

/** Lines from the current position through the points, and back. */
const closedLines = defineOrder('closedLines', (space, points: Point[]) => {
  const start = space.attributes.position;
  moveTo(space, start);
  lineThrough(
    space,
    [...points, start].map((point) => space.toDevice(point)),
    start,
  );
});

/** Until GpiEndArea, lines, arcs and boxes draw nothing but make the boundary of an area. */
export function GpiBeginArea(hps: HPS, flOptions: number): boolean {
  beginArea(hps, flOptions);
  return true;
}

/** Closes the area's figures, fills it, and with BA_BOUNDARY outlines it. */
export function GpiEndArea(hps: HPS): number {
  return endArea(hps);
}

/** Fills polygons as one area. The first starts at the current position. */
export function GpiPolygons(
  hps: HPS,
  ulCount: number,
  paplgn: POLYGON | POLYGON[],
  flOptions: number,
  flModel: number,
): number {
  const polygons = elementsOf(paplgn, ulCount).map(({ ulPoints, aPointl }) =>
    pointsOf(aPointl ?? [], ulPoints),
  );
  const isFilled = !(flModel & os2.POLYGON_NOFILL);
  return asOneCall(hps, () => {
    if (isFilled) beginArea(hps, flOptions | (flModel & os2.POLYGON_EXCL ? os2.BA_EXCL : 0));
    polygons.forEach((points, index) => {
      if (index && !points.length) return;
      if (index) GpiMove(hps, points[0]);
      closedLines(hps, points);
    });
    if (isFilled) endArea(hps);
  });
}

/**
 * Fills from the current position: up to `lColor` with FF_BOUNDARY, or over it with FF_SURFACE.
 * @partial It is not kept in a segment or a metafile.
 */
export function GpiFloodFill(hps: HPS, lOptions: number, lColor: number): number {
  const space = spaces.require(hps);
  check(
    lOptions === os2.FF_BOUNDARY || lOptions === os2.FF_SURFACE,
    os2.PMERR_INV_FLOOD_FILL_OPTIONS,
  );
  const area = boundsOf(space.clip);
  const start = space.toDevice(space.attributes.position);
  if (!space.target || !holds(area, start)) return os2.GPI_OK;
  const { pixels, width } = space.target.read(area);
  const color = space.pixelOf(lColor);
  const bits = new Uint8Array(pixels.length);
  const pending = [(start.y - area.bottom) * width + start.x - area.left];
  for (let at; (at = pending.pop()) !== undefined;) {
    if (
      at < 0 ||
      at >= bits.length ||
      bits[at] ||
      (pixels[at] === color) !== (lOptions === os2.FF_SURFACE)
    )
      continue;
    bits[at] = 1;
    pending.push(at - width, at + width);
    if (at % width) pending.push(at - 1);
    if ((at + 1) % width) pending.push(at + 1);
  }
  return hitsDuring(hps, () =>
    space.draw({ op: 'stencil', stencil: { rect: area, bits }, brush: space.brush() }),
  );
}
