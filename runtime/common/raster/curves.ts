// Curves as runs of points. Each leaves out its start.

import { clamp, type Point } from './rect';

const MAX_STEPS = 256;

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

export const midpoint = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** The sum of the control points under `weights(t)`, at steps that are a few units apart. */
function sample(controls: Point[], weights: (t: number) => number[]): Point[] {
  const length = controls.slice(1).reduce((sum, point, i) => sum + distance(point, controls[i]), 0);
  const steps = clamp(Math.ceil(1.5 * Math.sqrt(length)), 1, MAX_STEPS);
  return Array.from({ length: steps }, (_, step) => {
    const parts = weights((step + 1) / steps);
    const total = parts.reduce((sum, part) => sum + part);
    const along = (axis: 'x' | 'y') =>
      parts.reduce((sum, part, i) => sum + part * controls[i][axis], 0) / total;
    return { x: along('x'), y: along('y') };
  });
}

/** A conic section. A weight of 1 makes a parabola, less an ellipse and more a hyperbola. */
export function conic(from: Point, control: Point, to: Point, weight = 1): Point[] {
  return sample([from, control, to], (t) => [(1 - t) ** 2, 2 * weight * t * (1 - t), t * t]);
}

export function cubic(from: Point, first: Point, second: Point, to: Point): Point[] {
  return sample([from, first, second, to], (t) => [
    (1 - t) ** 3,
    3 * t * (1 - t) ** 2,
    3 * t * t * (1 - t),
    t ** 3,
  ]);
}
