import { type Brush, type Ink, inkAt } from './ink';
import type { Pixmap } from './pixmap';
import { offset, overlap, type Point, type Rect, rectAt } from './rect';

/** Writes pixels into one clip rectangle of a pixmap. Coordinates count from `origin`. */
export class Painter {
  readonly clip: Rect;
  readonly pixels: Uint32Array;

  constructor(
    private readonly target: Pixmap,
    clip: Rect,
    private readonly origin: Point = { x: 0, y: 0 },
  ) {
    const whole = rectAt(0, 0, target.width, target.height);
    this.clip = overlap(clip, offset(whole, -origin.x, -origin.y));
    this.pixels = target.pixels;
  }

  /** Where the pixel at x, y is in `pixels`. */
  indexOf(x: number, y: number): number {
    return (y + this.origin.y) * this.target.width + x + this.origin.x;
  }

  plot(x: number, y: number, ink: Ink): void {
    const { left, bottom, right, top } = this.clip;
    if (x < left || x >= right || y < bottom || y >= top) return;
    const index = this.indexOf(x, y);
    this.pixels[index] = (this.pixels[index] & ink.keep) ^ ink.flip;
  }

  /** Paints row `y` from `left` up to, not including, `right`. */
  span(y: number, left: number, right: number, brush: Brush): void {
    const from = Math.max(left, this.clip.left);
    const to = Math.min(right, this.clip.right);
    if (from >= to || y < this.clip.bottom || y >= this.clip.top) return;
    const { pixels } = this;
    const row = this.indexOf(0, y);
    if (!brush.pattern && brush.fore.keep === 0) {
      pixels.fill(brush.fore.flip, row + from, row + to);
      return;
    }
    for (let x = from; x < to; x++) {
      const ink = inkAt(brush, x, y);
      if (ink) pixels[row + x] = (pixels[row + x] & ink.keep) ^ ink.flip;
    }
  }

  fill(rect: Rect, brush: Brush): void {
    const { left, bottom, right, top } = overlap(rect, this.clip);
    for (let y = bottom; y < top; y++) this.span(y, left, right, brush);
  }
}
