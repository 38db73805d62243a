import { enclose, inset, isEmpty, NO_RECT, offset, overlap, type Rect, sameRect } from './rect';

/**
 * A set of pixels, as rectangles in bands from the bottom up, each band from left to right. The
 * form is canonical: equal sets have equal rectangles.
 */
export type Region = readonly Rect[];

export const NO_REGION: Region = [];

type Rule = (inFirst: boolean, inSecond: boolean) => boolean;

/** Walks a region upwards, giving the x edges of the band at each height. */
function bandReader(region: Region): (y: number) => number[] {
  let start = 0;
  return (y) => {
    while (start < region.length && region[start].top <= y) start++;
    const edges: number[] = [];
    for (let i = start; i < region.length && region[i].bottom <= y; i++) {
      edges.push(region[i].left, region[i].right);
    }
    return edges;
  };
}

function combineEdges(a: number[], b: number[], rule: Rule): number[] {
  const edges: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const x = Math.min(a[i] ?? Infinity, b[j] ?? Infinity);
    if (a[i] === x) i++;
    if (b[j] === x) j++;
    if (rule(i % 2 === 1, j % 2 === 1) !== (edges.length % 2 === 1)) edges.push(x);
  }
  return edges;
}

function combine(a: Region, b: Region, rule: Rule): Region {
  const heights = [...new Set([...a, ...b].flatMap((rect) => [rect.bottom, rect.top]))];
  heights.sort((low, high) => low - high);
  const [bandOfA, bandOfB] = [bandReader(a), bandReader(b)];
  const result: Rect[] = [];
  let open: number[] = [];
  let bottom = 0;
  for (const y of heights) {
    const edges = combineEdges(bandOfA(y), bandOfB(y), rule);
    if (edges.length === open.length && edges.every((x, i) => x === open[i])) continue;
    for (let i = 0; i < open.length; i += 2) {
      result.push({ left: open[i], bottom, right: open[i + 1], top: y });
    }
    open = edges;
    bottom = y;
  }
  return result;
}

export function regionOf(rect: Rect): Region {
  return isEmpty(rect) ? NO_REGION : [rect];
}

export function union(a: Region, b: Region): Region {
  if (!a.length || !b.length) return a.length ? a : b;
  if (a.length === 1 && b.length === 1 && sameRect(enclose(a[0], b[0]), a[0])) return a;
  return combine(a, b, (inA, inB) => inA || inB);
}

export function intersect(a: Region, b: Region): Region {
  if (!a.length || !b.length) return NO_REGION;
  if (a.length === 1 && b.length === 1) return regionOf(overlap(a[0], b[0]));
  return combine(a, b, (inA, inB) => inA && inB);
}

export function subtract(a: Region, b: Region): Region {
  if (!a.length || !b.length) return a;
  if (b.length === 1 && a.every((rect) => sameRect(overlap(rect, b[0]), rect))) return NO_REGION;
  return combine(a, b, (inA, inB) => inA && !inB);
}

export function exclusiveOr(a: Region, b: Region): Region {
  return combine(a, b, (inA, inB) => inA !== inB);
}

/** The union of rectangles that may overlap. */
export function regionOfAll(rects: readonly Rect[]): Region {
  if (rects.length <= 1) return rects.length ? regionOf(rects[0]) : NO_REGION;
  const half = rects.length >> 1;
  return union(regionOfAll(rects.slice(0, half)), regionOfAll(rects.slice(half)));
}

/** The border just inside `rect`. */
export function ring(rect: Rect, width: number, height = width): Region {
  return subtract(regionOf(rect), regionOf(inset(rect, width, height)));
}

export function translate(region: Region, dx: number, dy: number): Region {
  return dx || dy ? region.map((rect) => offset(rect, dx, dy)) : region;
}

export function boundsOf(region: Region): Rect {
  return region.reduce(enclose, NO_RECT);
}
