// Where Tile puts frames.

import type { Box } from './kit';

export type Size = [cx: number, cy: number];

/** Frames that can be sized are left at least this part of the width. */
const LEAST_SHARE = 1 / 3;

/** Rows that fill the area. The boxes of a short last row are wider. */
function grid(count: number, [x, y, cx, cy]: Box): Box[] {
  const columns = cx > cy ? Math.ceil(Math.sqrt(count)) : Math.floor(Math.sqrt(count));
  const rows = Math.ceil(count / columns);
  return Array.from({ length: count }, (_, index) => {
    const [row, column] = [Math.floor(index / columns), index % columns];
    const across = Math.min(columns, count - row * columns);
    const [left, right] = [column, column + 1].map((at) => Math.round((cx * at) / across));
    const [top, bottom] = [row, row + 1].map((at) => cy - Math.round((cy * at) / rows));
    return [x + left, y + bottom, right - left, top - bottom];
  });
}

/** Columns from the left, each filled from the top. What is too wide for the rest overlaps. */
function columns(sizes: Size[], [x, y, cx, cy]: Box): Box[] {
  let [left, right, room] = [x, x, cy];
  return sizes.map(([width, height]) => {
    if (height > room && room < cy) [left, room] = [right, cy];
    right = Math.max(right, left + width);
    room -= height;
    return [Math.max(Math.min(left, x + cx - width), x), y + room, width, height];
  });
}

/** Boxes for frames of fixed sizes, and then for `count` others, which share what those leave. */
export function tiles(fixed: Size[], count: number, area: Box): Box[] {
  const [x, y, cx, cy] = area;
  const placed = columns(fixed, area);
  const taken = Math.max(0, ...placed.map(([left, , width]) => left + width - x));
  const rest = Math.max(cx - taken, Math.round(cx * LEAST_SHARE));
  return [...placed, ...grid(count, [x + cx - rest, y, rest, cy])];
}
