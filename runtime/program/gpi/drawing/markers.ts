import * as os2 from '../../../common/abi/constants';
import type { POINTL } from '../../../common/abi/structs';
import type { HPS } from '../../../common/abi/types';
import { decodeText } from '../../../common/base/codepage';
import type { Ink } from '../../../common/raster/ink';
import {
  chain,
  cornersOf,
  linearPart,
  type Matrix,
  rotation,
  roundPoint,
  scaling,
  transform,
  translation,
} from '../../../common/raster/matrix';
import { middleOf, offset, type Point } from '../../../common/raster/rect';
import { pointOf, pointsOf } from '../../core/convert';
import { MARKER_SIZE, ONE } from '../core/attributes';
import { defineOrder } from '../core/orders';
import { type LogicalFont, logicalFontOf } from '../fonts/logical-fonts';
import type { PresentationSpace } from '../spaces/presentation-space';
import { moveTo } from './shapes';

/** `count` points on the unit circle, every other one at `inner` if that is given. */
function around(count: number, first = 90, inner = 1): Point[] {
  return Array.from({ length: count }, (_, i) =>
    transform(rotation(((first + (360 * i) / count) * Math.PI) / 180), {
      x: i % 2 ? inner : 1,
      y: 0,
    }),
  );
}

const SQUARE = cornersOf({ left: -1, bottom: -1, right: 1, top: 1 });
const spokes = (ends: Point[]) =>
  ends.slice(0, ends.length / 2).map((end, i) => [end, ends[i + ends.length / 2]]);

/** By MARKSYM_ value. */
const SYMBOLS: Record<number, { figures: Point[][]; isSolid?: boolean } | undefined> = {
  [os2.MARKSYM_DEFAULT]: { figures: spokes(SQUARE) },
  [os2.MARKSYM_CROSS]: { figures: spokes(SQUARE) },
  [os2.MARKSYM_PLUS]: { figures: spokes(around(4)) },
  [os2.MARKSYM_DIAMOND]: { figures: [around(4)] },
  [os2.MARKSYM_SQUARE]: { figures: [SQUARE] },
  [os2.MARKSYM_SIXPOINTSTAR]: { figures: spokes(around(6)) },
  [os2.MARKSYM_EIGHTPOINTSTAR]: { figures: spokes(around(8)) },
  [os2.MARKSYM_SOLIDDIAMOND]: { figures: [around(4)], isSolid: true },
  [os2.MARKSYM_SOLIDSQUARE]: { figures: [SQUARE], isSolid: true },
  [os2.MARKSYM_DOT]: {
    figures: [around(4).map(({ x, y }) => ({ x: x / 4, y: y / 4 }))],
    isSolid: true,
  },
  [os2.MARKSYM_SMALLCIRCLE]: { figures: [around(12)] },
  [os2.MARKSYM_BLANK]: { figures: [] },
};

/** From a square of 2 × 2 to the marker box on the device, in whole pixels from its middle. */
function boxOnDevice(space: PresentationSpace): Matrix | undefined {
  const { cx, cy } = space.attributes.marker.sizfxCell;
  if (!cx && !cy) return undefined;
  const [a, b, c, d] = chain(scaling(cx / ONE / 2, cy / ONE / 2), linearPart(space.matrix));
  return [Math.trunc(a), Math.trunc(b), Math.trunc(c), Math.trunc(d), 0, 0];
}

/** A marker of a loaded set is that font's character, with its middle at the point. */
function drawCharacter(space: PresentationSpace, set: LogicalFont, at: Point): void {
  const { marker } = space.attributes;
  const box = set.isOutline && boxOnDevice(space);
  const font = box
    ? set.font.scaled((2 * Math.hypot(box[2], box[3])) / set.font.typeface.size)
    : set.font;
  const [{ rect, bits }] = font.glyphs(decodeText(Uint8Array.of(marker.usSymbol), space.codepage));
  const [{ x, y }, middle] = [space.toDevice(at), middleOf(rect)];
  const stencil = { rect: offset(rect, x - middle.x, y - middle.y), bits };
  const { fore, back } = space.inks(marker);
  if (back) space.draw({ op: 'fill', rect: stencil.rect, brush: { fore: back } });
  space.draw({ op: 'stencil', stencil, brush: { fore } });
}

function drawSymbol(space: PresentationSpace, at: Point): void {
  const { marker } = space.attributes;
  const { figures, isSolid } = SYMBOLS[marker.usSymbol] ?? { figures: [] };
  const { fore, back } = space.inks(marker);
  const { x, y } = space.toDevice(at);
  const toDevice = chain(boxOnDevice(space) ?? scaling(MARKER_SIZE >> 1), translation(x, y));
  const place = (figure: Point[]) => figure.map((point) => roundPoint(transform(toDevice, point)));
  const fill = (figure: Point[], ink: Ink) =>
    space.draw({
      op: 'polygon',
      polygon: { figures: [figure], winding: false, inclusive: true },
      brush: { fore: ink },
    });
  if (back) fill(place(SQUARE), back);
  for (const placed of figures.map(place)) {
    const isSpoke = placed.length === 2;
    const points = isSpoke ? placed : [...placed, placed[0]];
    if (isSolid) fill(placed, fore);
    else space.draw({ op: 'lines', points, pen: { ink: fore }, withStart: isSpoke });
  }
}

function drawMarkers(space: PresentationSpace, points: Point[]): void {
  const { usSet } = space.attributes.marker;
  const set = usSet && logicalFontOf(space, usSet);
  for (const at of points) {
    if (set) drawCharacter(space, set, at);
    else drawSymbol(space, at);
    moveTo(space, at);
  }
}

const markers = defineOrder('markers', drawMarkers);

export const markCurrentPosition = defineOrder('markerHere', (space) =>
  drawMarkers(space, [space.attributes.position]),
);

/** Draws the current marker symbol around the point, and moves there. */
export function GpiMarker(hps: HPS, pptlPoint: POINTL): number {
  return markers(hps, [pointOf(pptlPoint)]);
}

export function GpiPolyMarker(hps: HPS, lCount: number, aptlPoints: POINTL | POINTL[]): number {
  return markers(hps, pointsOf(aptlPoints, lCount));
}
