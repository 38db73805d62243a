import type { Ink } from './ink';
import type { Painter } from './painter';
import { holds, type Point } from './rect';

export interface Pen {
  readonly ink: Ink;
  /** 24 bits that repeat along the line, low bit first. Without it the line is solid. */
  readonly dashes?: number;
}

const DASH_LENGTH = 24;

/** The same pixels as below, for a solid line that needs no clipping, in whole numbers. */
function drawWholeSegment(
  painter: Painter,
  low: Point,
  high: Point,
  steep: boolean,
  { keep, flip }: Ink,
  skipsLow: boolean,
): void {
  const { pixels } = painter;
  const stride = painter.indexOf(0, 1) - painter.indexOf(0, 0);
  const length = steep ? high.y - low.y : high.x - low.x;
  const rise = steep ? high.x - low.x : high.y - low.y;
  const forward = steep ? stride : 1;
  const sideways = (steep ? 1 : stride) * Math.sign(rise);
  const climb = 2 * Math.abs(rise);
  const whole = 2 * length;
  let index = painter.indexOf(low.x, low.y);
  let error = (rise < 0 ? length - 1 : length) - whole;
  if (skipsLow) {
    index += forward;
    if ((error += climb) >= 0) {
      error -= whole;
      index += sideways;
    }
  }
  for (let left = length; left > 0; left--) {
    pixels[index] = (pixels[index] & keep) ^ flip;
    index += forward;
    if ((error += climb) >= 0) {
      error -= whole;
      index += sideways;
    }
  }
}

/**
 * Draws the pixels after `from` up to and including `to`, so that joined lines touch no pixel
 * twice. A line has the same pixels in both directions, and only its visible part is visited.
 */
function drawSegment(painter: Painter, from: Point, to: Point, pen: Pen, phase: number): number {
  const steep = Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
  const advance = steep ? to.y - from.y : to.x - from.x;
  const low = advance >= 0 ? from : to;
  const high = advance >= 0 ? to : from;
  const length = Math.abs(advance);
  const { clip } = painter;
  if (pen.dashes === undefined && holds(clip, from) && holds(clip, to)) {
    drawWholeSegment(painter, low, high, steep, pen.ink, low === from);
    return phase + length;
  }

  const [along, across] = steep ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const rise = high[across] - low[across];
  const first = Math.max(low[along], steep ? clip.bottom : clip.left);
  const last = Math.min(high[along], (steep ? clip.top : clip.right) - 1);
  for (let major = first; major <= last; major++) {
    const step = Math.abs(major - from[along]);
    if (step === 0) continue;
    if (pen.dashes !== undefined && !((pen.dashes >> ((phase + step) % DASH_LENGTH)) & 1)) continue;
    const minor = low[across] + Math.round(((major - low[along]) * rise) / length);
    if (steep) painter.plot(minor, major, pen.ink);
    else painter.plot(major, minor, pen.ink);
  }
  return phase + length;
}

/** Without `withStart` the first point is left out: an earlier line, or the last one, ends there. */
export function drawPolyline(
  painter: Painter,
  points: readonly Point[],
  pen: Pen,
  withStart: boolean,
): void {
  if (withStart && (pen.dashes ?? 1) & 1) painter.plot(points[0].x, points[0].y, pen.ink);
  let phase = 0;
  for (let i = 1; i < points.length; i++) {
    phase = drawSegment(painter, points[i - 1], points[i], pen, phase);
  }
}
