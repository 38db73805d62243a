import * as os2 from '../../runtime/common/abi/constants';
import type { Part } from '../../runtime/common/display/parts';
import { HALFTONE, inkOf, solid } from '../../runtime/common/raster/ink';
import { drawPolyline } from '../../runtime/common/raster/lines';
import type { Painter } from '../../runtime/common/raster/painter';
import { fillPolygon } from '../../runtime/common/raster/polygon';
import { centered, inset, type Point, type Rect, rectAt } from '../../runtime/common/raster/rect';

/** The painters for some kinds of part. */
export type Artwork<Parts extends Part> = {
  [Kind in Parts['kind']]: (easel: Easel, part: Parts & { kind: Kind }) => void;
};

/** What the theme draws with: a painter, the system colours, and a few strokes that recur. */
export class Easel {
  constructor(
    private readonly painter: Painter,
    private readonly colors: Record<number, number>,
  ) {}

  /** The RGB value of a SYSCLR_ index. */
  color(index: number): number {
    return this.colors[index];
  }

  get light(): number {
    return this.color(os2.SYSCLR_BUTTONLIGHT);
  }

  get face(): number {
    return this.color(os2.SYSCLR_BUTTONMIDDLE);
  }

  get dark(): number {
    return this.color(os2.SYSCLR_BUTTONDARK);
  }

  get black(): number {
    return this.color(os2.SYSCLR_BUTTONDEFAULT);
  }

  fill(rect: Rect, color: number): void {
    this.painter.fill(rect, solid(color));
  }

  /** Fills every other pixel. */
  stipple(rect: Rect, color: number): void {
    this.painter.fill(rect, { ...solid(color), pattern: HALFTONE });
  }

  /** One ring of pixels just inside `rect`, lit from the top left. Returns what is inside it. */
  bevel(rect: Rect, topLeft: number, bottomRight = topLeft): Rect {
    const { left, bottom, right, top } = rect;
    this.fill({ ...rect, right: left + 1 }, topLeft);
    this.fill({ ...rect, bottom: top - 1 }, topLeft);
    this.fill({ ...rect, left: right - 1, top: top - 1 }, bottomRight);
    this.fill({ ...rect, left: left + 1, top: bottom + 1 }, bottomRight);
    return inset(rect, 1);
  }

  /** A filled figure, with a line along its points unless that is left out. */
  figure(points: Point[], color: number, edge?: number): void {
    fillPolygon(this.painter, { figures: [points], winding: false, inclusive: true }, solid(color));
    if (edge !== undefined) this.line(points, edge);
  }

  line(points: Point[], color: number): void {
    drawPolyline(this.painter, points, { ink: inkOf(color) }, true);
  }

  raised(rect: Rect): Rect {
    return this.bevel(rect, this.light, this.dark);
  }

  sunken(rect: Rect): Rect {
    return this.bevel(rect, this.dark, this.light);
  }

  /** Draws rows of letters, top row first, in the middle of `rect`. Other letters are left out. */
  picture(rect: Rect, rows: readonly string[], palette: Record<string, number | undefined>): void {
    const { left, top } = centered(rect, rows[0].length, rows.length);
    rows.forEach((row, y) => {
      [...row].forEach((letter, x) => {
        const color = palette[letter];
        if (color !== undefined) this.fill(rectAt(left + x, top - 1 - y, 1, 1), color);
      });
    });
  }
}
