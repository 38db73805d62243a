import { clamp, enclose, NO_RECT, type Point, type Rect, rectAt } from './rect';

/** x' = a·x + c·y + e, y' = b·x + d·y + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** Pixels farther out than this are brought in, so that arithmetic on them stays exact. */
const FARTHEST = 2 ** 30;

export const scaling = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];
export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];
export const rotation = (radians: number): Matrix => [
  Math.cos(radians),
  Math.sin(radians),
  -Math.sin(radians),
  Math.cos(radians),
  0,
  0,
];
export const linearPart = ([a, b, c, d]: Matrix): Matrix => [a, b, c, d, 0, 0];

/** The transform that applies the given ones in order. */
export function chain(...steps: Matrix[]): Matrix {
  return steps.reduce((first, then) => {
    if (first === IDENTITY || then === IDENTITY) return first === IDENTITY ? then : first;
    const [a, b, c, d, e, f] = first;
    const [A, B, C, D, E, F] = then;
    return [
      a * A + b * C,
      a * B + b * D,
      c * A + d * C,
      c * B + d * D,
      e * A + f * C + E,
      e * B + f * D + F,
    ];
  }, IDENTITY);
}

/** Undefined for a transform that flattens the plane. */
export function inverse([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const det = a * d - b * c;
  return det
    ? [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det]
    : undefined;
}

export function transform([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function roundPoint({ x, y }: Point): Point {
  return {
    x: clamp(Math.round(x), -FARTHEST, FARTHEST) | 0,
    y: clamp(Math.round(y), -FARTHEST, FARTHEST) | 0,
  };
}

export const cornersOf = ({ left, bottom, right, top }: Rect): Point[] => [
  { x: left, y: bottom },
  { x: right, y: bottom },
  { x: right, y: top },
  { x: left, y: top },
];

/** The smallest rectangle that holds the pixels at all the points. */
export function boundsOfPoints(points: readonly Point[]): Rect {
  return points.reduce((all, { x, y }) => enclose(all, rectAt(x, y, 1, 1)), NO_RECT);
}

/** The pixels of a rectangle whose four edges all belong to it, after a transform. */
export function inclusiveBounds(matrix: Matrix, rect: Rect): Rect {
  return boundsOfPoints(cornersOf(rect).map((corner) => roundPoint(transform(matrix, corner))));
}
