import * as os2 from '../../../common/abi/constants';
import type { CSBITMAPDATA } from '../../../common/abi/structs';
import type { HWND } from '../../../common/abi/types';
import { chain, rotation, roundPoint, transform, translation } from '../../../common/raster/matrix';
import {
  centered,
  clamp,
  heightOf,
  middleOf,
  type Point,
  type Rect,
  rectAt,
  widthOf,
} from '../../../common/raster/rect';
import { Control } from '../core/control';
import { Repeater } from '../core/repeat';

const BUTTON = 17;
export const TICK_LENGTH = 7;

export class Dial extends Control {
  low = 0;
  high = 100;
  value = 0;
  scrollStep = 1;
  tickStep = 10;
  bitmaps?: CSBITMAPDATA;
  pressed = 0;
  isTracking = false;
  readonly repeater = new Repeater(this);

  constructor(
    hwnd: HWND,
    public text: string,
  ) {
    super(hwnd);
  }

  get sweep(): number {
    return this.has(os2.CSS_360) ? 360 : 270;
  }

  get face(): Rect {
    const above = { ...this.extent, bottom: this.has(os2.CSS_NOTEXT) ? 0 : this.font.height };
    const side = Math.max(Math.min(widthOf(above), heightOf(above)) - 2 * TICK_LENGTH - 4, 8) | 1;
    return centered(above, side, side);
  }

  get buttons(): Rect[] {
    const { face, extent } = this;
    const lefts = [
      Math.max(face.left - BUTTON - TICK_LENGTH, 0),
      Math.min(face.right + TICK_LENGTH, extent.right - BUTTON),
    ];
    return this.has(os2.CSS_NOBUTTON | os2.CSS_360)
      ? []
      : lefts.map((left) => rectAt(left, face.bottom - TICK_LENGTH, BUTTON, BUTTON));
  }

  /** The lowest value is at the bottom left, and values grow clockwise. */
  pointAt(value: number, radius: number): Point {
    const degrees =
      90 + this.sweep / 2 - (this.sweep * (value - this.low)) / (this.high - this.low);
    const { x, y } = middleOf(this.face);
    return roundPoint(
      transform(chain(rotation((degrees * Math.PI) / 180), translation(x, y)), { x: radius, y: 0 }),
    );
  }

  valueAt(point: Point): number {
    const { x, y } = middleOf(this.face);
    const turned = (Math.atan2(point.x - x, point.y - y) * 180) / Math.PI + this.sweep / 2;
    return this.low + Math.round(((this.high - this.low) * turned) / this.sweep);
  }

  set(value: number, code = os2.CSN_CHANGED): void {
    const old = this.value;
    this.value = clamp(value, this.low, this.high);
    this.redraw();
    if (this.value !== old) this.notify(code, this.value);
  }
}
