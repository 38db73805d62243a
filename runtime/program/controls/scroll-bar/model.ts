import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT } from '../../../common/abi/macros';
import { clamp, holds, type Point, type Rect } from '../../../common/raster/rect';
import { shared } from '../../core/program';
import { send } from '../../win/sending/send';
import { Control } from '../core/control';
import { Repeater } from '../core/repeat';

const MIN_THUMB = 14;

export class ScrollBar extends Control {
  first = 0;
  last = 0;
  position = 0;
  visible = 0;
  total = 0;
  /** The SB_ command of the part that is held down. */
  pressed = 0;
  /** While the thumb is dragged: where it was taken, and the position that it shows. */
  drag?: { grip: number; position: number };
  readonly repeater = new Repeater(this);

  get isVertical(): boolean {
    return this.has(os2.SBS_VERT);
  }

  get isActive(): boolean {
    return !this.isDisabled && this.last > this.first;
  }

  private get length(): number {
    return this.isVertical ? this.extent.top : this.extent.right;
  }

  private get arrow(): number {
    return Math.min(shared.value(os2.SV_CYVSCROLLARROW), this.length >> 1);
  }

  private get thumbLength(): number {
    const shaft = this.length - 2 * this.arrow;
    const wanted =
      this.total > 0
        ? Math.round((shaft * this.visible) / this.total)
        : shared.value(os2.SV_CYVSLIDER);
    return Math.min(Math.max(wanted, MIN_THUMB), shaft);
  }

  private get travel(): number {
    return this.length - 2 * this.arrow - this.thumbLength;
  }

  /** Distances count from the top or from the left. */
  along({ x, y }: Point): number {
    return this.isVertical ? this.extent.top - 1 - y : x;
  }

  get thumbStart(): number {
    const position = this.drag?.position ?? this.position;
    return (
      this.arrow +
      Math.round((this.travel * (position - this.first)) / (this.last - this.first || 1))
    );
  }

  positionAt(thumbStart: number): number {
    return clamp(
      this.first +
        Math.round(((thumbStart - this.arrow) * (this.last - this.first)) / (this.travel || 1)),
      this.first,
      this.last,
    );
  }

  /** The five parts, each with the SB_ command that it gives. */
  get parts(): [command: number, rect: Rect][] {
    const { extent, arrow, length, thumbStart } = this;
    const edges = [0, arrow, thumbStart, thumbStart + this.thumbLength, length - arrow, length];
    return [os2.SB_LINEUP, os2.SB_PAGEUP, os2.SB_SLIDERTRACK, os2.SB_PAGEDOWN, os2.SB_LINEDOWN].map(
      (command, i) => [
        command,
        this.isVertical
          ? { ...extent, bottom: length - edges[i + 1], top: length - edges[i] }
          : { ...extent, left: edges[i], right: edges[i + 1] },
      ],
    );
  }

  commandAt(point: Point): number {
    return this.parts.find(([, rect]) => holds(rect, point))?.[0] ?? 0;
  }

  update(
    values: Partial<Pick<ScrollBar, 'first' | 'last' | 'position' | 'visible' | 'total'>>,
  ): true {
    const before = [this.first, this.last, this.position, this.visible, this.total].join();
    Object.assign(this, values);
    this.position = clamp(this.position, this.first, this.last);
    if (before !== [this.first, this.last, this.position, this.visible, this.total].join())
      this.redraw();
    return true;
  }

  report(command: number, position = 0): void {
    if (this.has(os2.SBS_AUTOTRACK) && command === os2.SB_SLIDERPOSITION) this.update({ position });
    send(
      this.owner,
      this.isVertical ? os2.WM_VSCROLL : os2.WM_HSCROLL,
      this.id,
      MPFROM2SHORT(position, command),
    );
  }
}
