// A space has one path at a time. Whatever uses it also deletes it.

import * as os2 from '../../../common/abi/constants';
import { check } from '../../../common/abi/pm-error';
import type { HPS, HRGN } from '../../../common/abi/types';
import { roundPoint, transform } from '../../../common/raster/matrix';
import { regionOfPolygon } from '../../../common/raster/polygon';
import { intersect } from '../../../common/raster/region';
import { strokeFigures } from '../../../common/raster/stroke';
import { REGION_LIMIT, regions } from '../attributes/regions';
import { defineOrder } from '../core/orders';
import { spaces } from '../core/spaces';
import type { Figure, PresentationSpace } from '../spaces/presentation-space';
import { beginShape, closeFigure, fillFigures, outline, polygonOf } from './shapes';

function takePath(space: PresentationSpace): Figure[] {
  const { path } = space;
  check(path, os2.PMERR_PATH_UNKNOWN);
  space.path = undefined;
  return path;
}

/** The pen is round in world coordinates, so the lines are widened there. */
function widen(space: PresentationSpace, figures: Figure[]): Figure[] {
  const { lGeomWidth, usEnd: end, usJoin: join } = space.attributes.line;
  const { fromDevice, matrix } = space;
  return figures
    .flatMap(({ points, isClosed }) =>
      strokeFigures(
        points.map((point) => transform(fromDevice, point)),
        isClosed,
        { width: lGeomWidth, end, join },
      ),
    )
    .map((points) => ({
      points: points.map((point) => roundPoint(transform(matrix, point))),
      isClosed: true,
    }));
}

const beginPath = defineOrder('beginPath', (space) => beginShape(space, 'path', 0));

const endPath = defineOrder('endPath', (space) => {
  check(space.shape?.kind === 'path', os2.PMERR_NOT_IN_PATH);
  space.path = space.shape.figures;
  space.shape = undefined;
  space.attributes.isJoined = false;
});

const close = defineOrder('closeFigure', (space) => {
  check(space.shape, os2.PMERR_NOT_IN_PATH);
  closeFigure(space);
});

const fillPath = defineOrder('fillPath', (space, options: number) =>
  fillFigures(space, takePath(space), options & ~os2.BA_BOUNDARY),
);

const outlinePath = defineOrder('outlinePath', (space) =>
  takePath(space).forEach((figure) => outline(space, figure)),
);

const modifyPath = defineOrder('modifyPath', (space) => {
  space.path = widen(space, takePath(space));
});

const strokePath = defineOrder('strokePath', (space) => {
  const figures = widen(space, takePath(space));
  const isHairline =
    space.attributes.line.lGeomWidth * Math.hypot(space.matrix[0], space.matrix[1]) < 2;
  fillFigures(space, figures, os2.BA_WINDING | (isHairline ? 0 : os2.BA_EXCL));
});

const clipToPath = defineOrder('clipPath', (space, isReset: boolean, options: number) => {
  const region = isReset
    ? null
    : regionOfPolygon(polygonOf(takePath(space), options), REGION_LIMIT);
  space.clipPath =
    region && space.clipPath && options & os2.SCP_AND ? intersect(region, space.clipPath) : region;
});

const checkId = (lPath: number) => check(lPath === 1, os2.PMERR_INV_PATH_ID);

/** Until GpiEndPath, lines, arcs and outline text draw nothing but make path 1. */
export function GpiBeginPath(hps: HPS, lPath: number): boolean {
  checkId(lPath);
  beginPath(hps);
  return true;
}

export function GpiEndPath(hps: HPS): boolean {
  endPath(hps);
  return true;
}

export function GpiCloseFigure(hps: HPS): boolean {
  close(hps);
  return true;
}

export function GpiFillPath(hps: HPS, lPath: number, lOptions: number): number {
  checkId(lPath);
  return fillPath(hps, lOptions);
}

/** Draws the path with the line attributes. */
export function GpiOutlinePath(hps: HPS, lPath: number, _lOptions: number): number {
  checkId(lPath);
  return outlinePath(hps);
}

/** Draws the path with the geometric width, ends and joins, in the area attributes. */
export function GpiStrokePath(hps: HPS, lPath: number, _flOptions: number): number {
  checkId(lPath);
  return strokePath(hps);
}

/** Replaces the path with the outline of its stroke, which is to be filled by the winding rule. */
export function GpiModifyPath(hps: HPS, lPath: number, lMode: number): boolean {
  checkId(lPath);
  check(lMode === os2.MPATH_STROKE, os2.PMERR_INV_MODIFY_PATH_MODE);
  modifyPath(hps);
  return true;
}

/** Clips to path 1, or with path 0 to no path any more. */
export function GpiSetClipPath(hps: HPS, lPath: number, lOptions: number): boolean {
  checkId(lPath || 1);
  clipToPath(hps, lPath === 0, lOptions);
  return true;
}

export function GpiPathToRegion(hps: HPS, lPath: number, lOptions: number): HRGN {
  checkId(lPath);
  return regions.add({
    region: regionOfPolygon(polygonOf(takePath(spaces.require(hps)), lOptions), REGION_LIMIT),
  });
}
