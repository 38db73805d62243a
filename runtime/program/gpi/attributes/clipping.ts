// The clip region, and what is visible through all clipping.

import * as os2 from '../../../common/abi/constants';
import type { POINTL, RECTL } from '../../../common/abi/structs';
import type { HPS, HRGN, Nullable, Ref } from '../../../common/abi/types';
import {
  inclusiveBounds,
  linearPart,
  type Matrix,
  roundPoint,
  transform,
} from '../../../common/raster/matrix';
import { holds, NO_RECT, type Rect, rectAt } from '../../../common/raster/rect';
import {
  boundsOf,
  intersect,
  type Region,
  regionOf,
  subtract,
  translate,
} from '../../../common/raster/region';
import { pointOf, rectOf, toRectl } from '../../core/convert';
import { spaces } from '../core/spaces';
import type { PresentationSpace } from '../spaces/presentation-space';
import { complexityOf, coverage, regions } from './regions';

/** Stands for no clip region, where one is to be cut down. */
const EVERYWHERE = regionOf(rectAt(-0x4000_0000, -0x4000_0000, 0x8000_0000, 0x8000_0000));

/** These calls take world coordinates, with all edges included. */
const deviceRegion = (space: PresentationSpace, rect: RECTL) =>
  regionOf(inclusiveBounds(space.matrix, rectOf(rect)));

function changeClip(
  hps: HPS,
  change: (region: Region, space: PresentationSpace) => Region,
): number {
  const space = spaces.require(hps);
  const region = change(space.clipRegion?.region ?? EVERYWHERE, space);
  const handle = space.clipRegion?.handle ?? 0;
  const kept = regions.find(handle);
  if (kept) kept.region = region;
  space.clipRegion = { handle, region };
  return complexityOf(space.clip);
}

/** Clips to a region, in device coordinates, or with NULLHANDLE to none. */
export function GpiSetClipRegion(
  hps: HPS,
  hrgn: HRGN | null,
  phrgnOld: Nullable<Ref<HRGN>>,
): number {
  const space = spaces.require(hps);
  const next = hrgn ? { handle: hrgn, region: regions.require(hrgn).region } : null;
  if (phrgnOld) phrgnOld.value = GpiQueryClipRegion(hps);
  space.clipRegion = next;
  return complexityOf(space.clip);
}

export function GpiQueryClipRegion(hps: HPS): HRGN {
  const { clipRegion } = spaces.require(hps);
  return clipRegion ? (clipRegion.handle ||= regions.add({ region: clipRegion.region })) : 0;
}

export function GpiIntersectClipRectangle(hps: HPS, prclRectangle: RECTL): number {
  return changeClip(hps, (region, space) => intersect(region, deviceRegion(space, prclRectangle)));
}

export function GpiExcludeClipRectangle(hps: HPS, prclRectangle: RECTL): number {
  return changeClip(hps, (region, space) => subtract(region, deviceRegion(space, prclRectangle)));
}

/** Moves the clip region, if there is one, by a distance in world coordinates. */
export function GpiOffsetClipRegion(hps: HPS, pptlPoint: POINTL): number {
  const space = spaces.require(hps);
  if (!space.clipRegion) return complexityOf(space.clip);
  const { x, y } = roundPoint(transform(linearPart(space.matrix), pptlPoint));
  return changeClip(hps, (region) => translate(region, x, y));
}

/** The bounds of all clipping together, in world coordinates and with all edges included. */
export function GpiQueryClipBox(hps: HPS, prclBound: RECTL): number {
  const space = spaces.require(hps);
  toRectl(
    space.clip.length ? worldBounds(space.fromDevice, boundsOf(space.clip)) : NO_RECT,
    prclBound,
  );
  return complexityOf(space.clip);
}

/** Device pixels as a rectangle whose edges all belong to it, after a transform. */
export function worldBounds(fromDevice: Matrix, pixels: Rect): Rect {
  const shrink = (rect: Rect) => ({ ...rect, right: rect.right - 1, top: rect.top - 1 });
  return shrink(inclusiveBounds(fromDevice, shrink(pixels)));
}

export function GpiPtVisible(hps: HPS, pptlPoint: POINTL): number {
  const space = spaces.require(hps);
  const point = space.toDevice(pointOf(pptlPoint));
  return space.clip.some((rect) => holds(rect, point)) ? os2.PVIS_VISIBLE : os2.PVIS_INVISIBLE;
}

export function GpiRectVisible(hps: HPS, prclRectangle: RECTL): number {
  const space = spaces.require(hps);
  return coverage(deviceRegion(space, prclRectangle), space.clip);
}
