import { clamp, type Point } from './rect';

/** The unit circle under x' = p·x + r·y, y' = s·x + q·y. */
export interface Ellipse {
  p: number;
  q: number;
  r: number;
  s: number;
}

const MAX_STEPS = 4096;

/** Rounds halves away from zero, so that an ellipse is symmetric about its centre. */
const round = (value: number) => Math.sign(value) * Math.round(Math.abs(value) + 1e-9) + 0;

/** The pixels along an arc, from `start` through `sweep` degrees. */
export function arcPoints(center: Point, { p, q, r, s }: Ellipse, start = 0, sweep = 360): Point[] {
  const radius = Math.max(Math.hypot(p, s), Math.hypot(r, q));
  const steps = clamp(4 * Math.ceil((radius * Math.abs(sweep)) / 90), 4, MAX_STEPS);
  const points: Point[] = [];
  for (let step = 0; step <= steps; step++) {
    const angle = ((start + (sweep * step) / steps) * Math.PI) / 180;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const point = {
      x: center.x + round(p * cos + r * sin),
      y: center.y + round(s * cos + q * sin),
    };
    const [before, last] = [points.at(-2), points.at(-1)];
    if (last?.x === point.x && last.y === point.y) continue;
    // A pixel in the corner between two diagonal neighbours would make the line look thick.
    if (before && Math.abs(before.x - point.x) === 1 && Math.abs(before.y - point.y) === 1)
      points.pop();
    points.push(point);
  }
  return points;
}
