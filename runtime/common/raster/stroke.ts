// Wide lines, as figures whose union under the winding rule is the line.

import * as os2 from '../abi/constants';
import type { Point } from './rect';

export interface Stroke {
  width: number;
  /** A LINEEND_ value. */ end: number;
  /** A LINEJOIN_ value. */ join: number;
}

/** A mitre longer than this many line widths is cut off. */
const MITRE_LIMIT = 10;
const DISC_SIDES = 32;

const along = (from: Point, { x, y }: Point, times: number): Point => ({
  x: from.x + x * times,
  y: from.y + y * times,
});
const leftOf = ({ x, y }: Point): Point => ({ x: -y, y: x });

function disc(center: Point, radius: number): Point[] {
  return Array.from({ length: DISC_SIDES }, (_, side) => {
    const angle = (2 * Math.PI * side) / DISC_SIDES;
    return along(center, { x: Math.cos(angle), y: Math.sin(angle) }, radius);
  });
}

function bar(from: Point, to: Point, direction: Point, half: number): Point[] {
  const side = leftOf(direction);
  return [
    along(from, side, -half),
    along(to, side, -half),
    along(to, side, half),
    along(from, side, half),
  ];
}

function joint(at: Point, before: Point, after: Point, { width, join }: Stroke): Point[] {
  if (join === os2.LINEJOIN_ROUND) return disc(at, width / 2);
  const turnsLeft = before.x * after.y - before.y * after.x > 0;
  const reach = (turnsLeft ? -width : width) / 2;
  const [first, second] = [before, after].map((direction) => along(at, leftOf(direction), reach));
  const closeness = 1 + before.x * after.x + before.y * after.y;
  const isMitred = join === os2.LINEJOIN_MITRE && closeness > 2 / MITRE_LIMIT ** 2;
  const tip = isMitred ? [along(at, leftOf(along(before, after, 1)), reach / closeness)] : [];
  const figure = [at, first, ...tip, second];
  return turnsLeft ? figure : figure.reverse();
}

/** All the figures run counterclockwise. */
export function strokeFigures(
  line: readonly Point[],
  isClosed: boolean,
  stroke: Stroke,
): Point[][] {
  const all = isClosed ? [...line, line[0]] : line;
  const points = all.filter(
    (point, i) => !i || point.x !== all[i - 1].x || point.y !== all[i - 1].y,
  );
  const half = stroke.width / 2;
  const directions = points.slice(1).map(({ x, y }, i) => {
    const length = Math.hypot(x - points[i].x, y - points[i].y);
    return { x: (x - points[i].x) / length, y: (y - points[i].y) / length };
  });
  const figures = directions.flatMap((direction, i) => {
    const before = i || isClosed ? directions.at(i - 1) : undefined;
    return [
      bar(points[i], points[i + 1], direction, half),
      ...(before ? [joint(points[i], before, direction, stroke)] : []),
    ];
  });
  const cap = (at: Point, direction: Point = { x: 1, y: 0 }) => {
    if (stroke.end === os2.LINEEND_ROUND) figures.push(disc(at, half));
    if (stroke.end === os2.LINEEND_SQUARE)
      figures.push(bar(along(at, direction, -half), along(at, direction, half), direction, half));
  };
  if (!isClosed) {
    cap(points[0], directions.at(0));
    cap(points[points.length - 1], directions.at(-1));
  }
  return figures;
}
