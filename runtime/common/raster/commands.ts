import { type Blit, crop, drawBlit, drawStencil, type Stencil } from './blit';
import type { Brush } from './ink';
import { drawPolyline, type Pen } from './lines';
import { boundsOfPoints } from './matrix';
import { Painter } from './painter';
import { createPixmap, type Pixmap, TRANSPARENT } from './pixmap';
import { fillPolygon, type Polygon } from './polygon';
import {
  heightOf,
  isEmpty,
  NO_RECT,
  offset,
  overlap,
  type Point,
  type Rect,
  rectAt,
  widthOf,
} from './rect';
import { boundsOf, type Region } from './region';

/** What the rasterizer can draw. Commands are plain data, so they cross processes as they are. */
export type RasterCommand =
  | { op: 'fill'; rect: Rect; brush: Brush }
  | { op: 'lines'; points: readonly Point[]; pen: Pen; withStart: boolean }
  | { op: 'polygon'; polygon: Polygon; brush: Brush }
  | { op: 'stencil'; stencil: Stencil; brush: Brush }
  | { op: 'blit'; blit: Blit }
  /** Fills the clip region with the pixels that lie dx, dy before it. */
  | { op: 'scroll'; dx: number; dy: number };

/** Calls `paint` with a painter for each rectangle of `clip` that lies on the target. */
export function forEachClip(
  target: Pixmap,
  origin: Point,
  clip: Region,
  paint: (painter: Painter) => void,
): void {
  for (const rect of clip) {
    const painter = new Painter(target, rect, origin);
    if (!isEmpty(painter.clip)) paint(painter);
  }
}

/** The command and `clip` count from `origin`, a point of the target. */
export function rasterize(
  target: Pixmap,
  origin: Point,
  clip: Region,
  command: RasterCommand,
): void {
  if (command.op === 'scroll') {
    const to = overlap(boundsOf(clip), rectAt(-origin.x, -origin.y, target.width, target.height));
    if (isEmpty(to)) return;
    const source = crop(target, offset(to, origin.x - command.dx, origin.y - command.dy));
    return rasterize(target, origin, clip, { op: 'blit', blit: { source, to } });
  }
  forEachClip(target, origin, clip, (painter) => {
    switch (command.op) {
      case 'fill':
        return painter.fill(command.rect, command.brush);
      case 'lines':
        return drawPolyline(painter, command.points, command.pen, command.withStart);
      case 'polygon':
        return fillPolygon(painter, command.polygon, command.brush);
      case 'stencil':
        return drawStencil(painter, command.stencil, command.brush);
      case 'blit':
        return drawBlit(painter, command.blit);
    }
  });
}

/** The pixels that a command can touch at most. */
export function extentOf(command: RasterCommand): Rect {
  switch (command.op) {
    case 'fill':
      return command.rect;
    case 'lines':
      return boundsOfPoints(command.points);
    case 'polygon':
      return boundsOfPoints(command.polygon.figures.flat());
    case 'stencil':
      return command.stencil.rect;
    case 'blit':
      return command.blit.to;
    case 'scroll':
      return NO_RECT;
  }
}

/** How many pixels cost as much as a plain command: to change one by one, to fill, and to carry. */
const PIXELS_PER_WEIGHT = { changed: 1 << 11, filled: 1 << 14, carried: 1 << 8 };
const POINTS_PER_WEIGHT = 4;

/** What a command costs to carry and draw, where a small one counts 1. */
export function weightOf(command: RasterCommand | { op: 'part' }, clip: Region): number {
  const { changed, filled, carried } = PIXELS_PER_WEIGHT;
  const shown = (extent: Rect) => {
    const rect = overlap(extent, boundsOf(clip));
    return isEmpty(rect) ? 0 : widthOf(rect) * heightOf(rect);
  };
  const painting = (extent: Rect, { pattern, fore }: Brush) =>
    shown(extent) / (pattern || fore.keep ? changed : filled);
  switch (command.op) {
    case 'part':
      return 1;
    case 'fill':
      return 1 + painting(command.rect, command.brush);
    case 'lines':
      return 1 + command.points.length / POINTS_PER_WEIGHT;
    case 'polygon':
      return command.polygon.figures.flat().length + painting(extentOf(command), command.brush);
    case 'stencil':
      return 1 + command.stencil.bits.length / changed;
    case 'blit':
      return 1 + command.blit.source.pixels.length / carried + shown(command.blit.to) / changed;
    case 'scroll':
      return 1 + shown(boundsOf(clip)) / changed;
  }
}

/** Whether the command would paint any pixel of `area`. */
export function touches(command: RasterCommand, area: Rect): boolean {
  const shared = overlap(area, extentOf(command));
  if (isEmpty(shared)) return false;
  const trial = createPixmap(widthOf(shared), heightOf(shared), TRANSPARENT);
  rasterize(trial, { x: -shared.left, y: -shared.bottom }, [shared], command);
  return trial.pixels.some((pixel) => pixel !== TRANSPARENT);
}
