import * as os2 from '../../../common/abi/constants';
import { clamp, type Point, type Rect, rectAt } from '../../../common/raster/rect';
import { Control } from '../core/control';
import { Repeater } from '../core/repeat';

const BUTTON = 17;
const MARGIN = 6;

export interface Scale {
  count: number;
  spacing: number;
}

/** Places count in pixels from the home end of the arm's travel. */
export class Slider extends Control {
  scale: Scale = { count: 2, spacing: 0 };
  place = 0;
  /** Where the arm was last set by increment, which it keeps when the slider is sized. */
  increment?: number = 0;
  breadth = 10;
  arm = { length: 12, breadth: 22 };
  /** The shaft's bottom left corner, if the program has set it. */
  corner?: Point;
  readonly ticks = new Map<number, { size?: number; text?: string }>();
  readonly detents = new Map<number, number>();
  lastDetent = 0;
  /** While the arm is dragged, how far from its middle it was taken. */
  grip?: number;
  pressed = 0;
  readonly repeater = new Repeater(this);

  get isVertical(): boolean {
    return this.has(os2.SLS_VERTICAL);
  }
  get isReadOnly(): boolean {
    return this.has(os2.SLS_READONLY);
  }
  get isSecondScale(): boolean {
    return this.has(os2.SLS_PRIMARYSCALE2);
  }
  /** 1 where places grow to the right or upwards. */
  get direction(): number {
    return this.has(os2.SLS_HOMERIGHT) ? -1 : 1;
  }
  private get buttonsLength(): number {
    return this.has(os2.SLS_BUTTONSLEFT | os2.SLS_BUTTONSRIGHT) && !this.isReadOnly
      ? 2 * BUTTON + 2
      : 0;
  }
  private get size(): { along: number; across: number } {
    const { right, top } = this.extent;
    return this.isVertical ? { along: top, across: right } : { along: right, across: top };
  }

  get spacing(): number {
    const room = this.size.along - 2 * MARGIN - this.arm.length - this.buttonsLength;
    return (
      this.scale.spacing ||
      Math.max(Math.floor(room / (this.scale.count - 1)), 0) ||
      Math.max(room, 1) / (this.scale.count - 1)
    );
  }

  get travel(): number {
    return Math.round(this.spacing * (this.scale.count - 1));
  }
  get position(): number {
    return this.increment === undefined
      ? Math.min(this.place, this.travel)
      : Math.round(this.increment * this.spacing);
  }
  get nearestIncrement(): number {
    return (
      this.increment ?? clamp(Math.round(this.position / this.spacing), 0, this.scale.count - 1)
    );
  }

  /** A rectangle from its extent along the shaft and across it. */
  rect(from: number, length: number, side: number, breadth: number): Rect {
    return this.isVertical
      ? rectAt(side, from, breadth, length)
      : rectAt(from, side, length, breadth);
  }

  /** Where the shaft begins, along and across. */
  get start(): { along: number; across: number } {
    const { corner, size, breadth, buttonsLength } = this;
    if (corner)
      return this.isVertical
        ? { along: corner.y, across: corner.x }
        : { along: corner.x, across: corner.y };
    const edge = ((this.arm.breadth - breadth) >> 1) + 2;
    const across = this.has(os2.SLS_BOTTOM)
      ? edge
      : this.has(os2.SLS_TOP)
        ? size.across - edge - breadth
        : (size.across - breadth) >> 1;
    return {
      along:
        ((size.along - this.travel - this.arm.length - buttonsLength) >> 1) +
        (this.has(os2.SLS_BUTTONSLEFT) ? buttonsLength : 0),
      across,
    };
  }

  get shaft(): Rect {
    return this.rect(
      this.start.along,
      this.travel + this.arm.length,
      this.start.across,
      this.breadth,
    );
  }

  /** The window coordinate, along the shaft, of a place. */
  coordinateOf(place: number): number {
    return (
      this.start.along + (this.arm.length >> 1) + (this.direction > 0 ? place : this.travel - place)
    );
  }

  placeAt(point: Point): number {
    return ((this.isVertical ? point.y : point.x) - this.coordinateOf(0)) * this.direction;
  }

  get armRect(): Rect {
    const { length, breadth } = this.isReadOnly ? { length: 2, breadth: this.breadth } : this.arm;
    return this.rect(
      this.coordinateOf(this.position) - (length >> 1),
      length,
      this.start.across + ((this.breadth - breadth) >> 1),
      breadth,
    );
  }

  /** The left or lower button first. */
  get buttons(): Rect[] {
    const first = this.has(os2.SLS_BUTTONSLEFT)
      ? this.start.along - this.buttonsLength
      : this.start.along + this.travel + this.arm.length + 2;
    return this.buttonsLength
      ? [0, 1].map((i) =>
          this.rect(
            first + i * BUTTON,
            BUTTON,
            this.start.across + ((this.breadth - BUTTON) >> 1),
            BUTTON,
          ),
        )
      : [];
  }

  /** `code` is the notification to send if the arm moves. */
  moveArm(to: { place: number } | { increment: number }, code = os2.SLN_CHANGE): void {
    const old = this.position;
    this.increment = 'increment' in to ? clamp(to.increment, 0, this.scale.count - 1) : undefined;
    if ('place' in to) this.place = clamp(to.place, 0, this.travel);
    if (this.position === old) return;
    this.redraw();
    this.notify(code, this.position);
  }
}
