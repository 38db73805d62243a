// Icons drawn from a few shapes on a grid of 32 × 32, at any size.

import { arcPoints } from './ellipse';
import { inkOf, solid } from './ink';
import { drawPolyline } from './lines';
import { cornersOf } from './matrix';
import { Painter } from './painter';
import { createPixmap, type Pixmap, TRANSPARENT } from './pixmap';
import { fillPolygon } from './polygon';
import { rectAt } from './rect';

/** A fill and an edge colour, either of which may be TRANSPARENT, and then the shape's numbers. */
export type Stroke = readonly [
  /** `box` has two corners, `disc` a centre and a radius, `shape` and `line` any points. */
  kind: 'box' | 'disc' | 'shape' | 'line',
  fill: number,
  edge: number,
  ...numbers: number[],
];

const GRID = 32;

export function sketch(strokes: readonly Stroke[], size = GRID): Pixmap {
  const picture = createPixmap(size, size, TRANSPARENT);
  const painter = new Painter(picture, rectAt(0, 0, size, size));
  for (const [kind, fill, edge, ...numbers] of strokes) {
    const scaled = numbers.map((value) => Math.floor((value * size) / GRID));
    const [a, b, c, d] = scaled;
    const points =
      kind === 'box'
        ? cornersOf({ left: a, bottom: b, right: c, top: d })
        : kind === 'disc'
          ? arcPoints({ x: a, y: b }, { p: c, q: c, r: 0, s: 0 })
          : scaled.flatMap((x, i) => (i % 2 ? [] : { x, y: scaled[i + 1] }));
    if (fill !== TRANSPARENT)
      fillPolygon(painter, { figures: [points], winding: false, inclusive: true }, solid(fill));
    if (edge !== TRANSPARENT)
      drawPolyline(
        painter,
        kind === 'line' ? points : [...points, points[0]],
        { ink: inkOf(edge) },
        true,
      );
  }
  return picture;
}
