import type { Brush } from './ink';
import type { Painter } from './painter';
import type { Point, Rect } from './rect';
import { intersect, type Region, regionOf } from './region';

export interface Polygon {
  /** Each is closed by a line from its last point to its first. */
  readonly figures: readonly (readonly Point[])[];
  /** The winding rule, instead of the alternate one. */
  readonly winding: boolean;
  /** Also fills the pixels on the right and top edges, as GPI's areas do by default. */
  readonly inclusive: boolean;
  /** Without `inclusive`, it is the bottom edges that are left out, and not the top ones. */
  readonly keepsTop?: boolean;
}

type Span = [left: number, right: number];

interface Edge {
  low: Point;
  high: Point;
  direction: number;
}

function edgesOf({ figures }: Polygon): Edge[] {
  return figures.flatMap((figure) =>
    figure.map((from, i) => {
      const to = figure[(i + 1) % figure.length];
      return from.y <= to.y
        ? { low: from, high: to, direction: 1 }
        : { low: to, high: from, direction: -1 };
    }),
  );
}

const xAt = ({ low, high }: Edge, y: number): number =>
  low.x + ((y - low.y) * (high.x - low.x)) / (high.y - low.y);

function interiorSpans(edges: Edge[], y: number, { winding, keepsTop }: Polygon): Span[] {
  const crossings = edges
    .filter((edge) => (keepsTop ? y > edge.low.y : y < edge.high.y))
    .map((edge) => ({ x: Math.ceil(xAt(edge, y)), direction: edge.direction }))
    .sort((a, b) => a.x - b.x);
  const spans: Span[] = [];
  let depth = 0;
  for (let i = 0; i + 1 < crossings.length; i++) {
    depth += crossings[i].direction;
    if (winding ? depth !== 0 : i % 2 === 0) spans.push([crossings[i].x, crossings[i + 1].x]);
  }
  return spans;
}

/** The pixels of row `y` that the edge itself passes through. */
function edgeSpan(edge: Edge, y: number): Span {
  const { low, high } = edge;
  if (low.y === high.y) return [Math.min(low.x, high.x), Math.max(low.x, high.x) + 1];
  if (Math.abs(high.x - low.x) <= high.y - low.y) {
    const x = Math.round(xAt(edge, y));
    return [x, x + 1];
  }
  const ends = [Math.max(y - 0.5, low.y), Math.min(y + 0.5, high.y)].map((at) => xAt(edge, at));
  return [Math.ceil(Math.min(...ends)), Math.floor(Math.max(...ends)) + 1];
}

/** Visits each pixel of the rows of `area` once, from the bottom up and from left to right. */
function scan(
  polygon: Polygon,
  area: Rect,
  visit: (y: number, left: number, right: number) => void,
): void {
  const waiting = edgesOf(polygon).sort((a, b) => b.low.y - a.low.y);
  let touching: Edge[] = [];
  const first = Math.max(waiting.at(-1)?.low.y ?? Infinity, area.bottom);
  for (let y = first; y < area.top && (waiting.length || touching.length); y++) {
    while (waiting.length && waiting[waiting.length - 1].low.y <= y)
      touching.push(...waiting.splice(-1));
    touching = touching.filter((edge) => y <= edge.high.y);
    const spans = interiorSpans(touching, y, polygon);
    if (polygon.inclusive) for (const edge of touching) spans.push(edgeSpan(edge, y));
    let [from, to] = [-Infinity, -Infinity];
    for (const [left, right] of spans.sort((a, b) => a[0] - b[0])) {
      if (left > to && from < to) visit(y, from, to);
      if (left > to) from = left;
      to = Math.max(to, right);
    }
    if (from < to) visit(y, from, to);
  }
}

/** Paints each pixel once, so that a second fill with XOR leaves no trace. */
export function fillPolygon(painter: Painter, polygon: Polygon, brush: Brush): void {
  scan(polygon, painter.clip, (y, left, right) => painter.span(y, left, right, brush));
}

/** The pixels within `area` that a fill would paint. */
export function regionOfPolygon(polygon: Polygon, area: Rect): Region {
  const rows: Rect[] = [];
  scan(polygon, area, (y, left, right) => rows.push({ left, right, bottom: y, top: y + 1 }));
  return intersect(rows, regionOf(area));
}
