// One direction in which a control's contents scroll, with its scroll bar if it has one.

import * as os2 from '../../../common/abi/constants';
import { SHORT, SHORT2FROMMP } from '../../../common/abi/macros';
import type { HWND, MPARAM } from '../../../common/abi/types';
import { clamp, type Rect } from '../../../common/raster/rect';
import { shared, table } from '../../core/program';
import { moveWindow } from '../../win/placement/position';
import { modelOf } from '../core/control';
import { ScrollBar } from './model';

/** A scroll bar counts in 16 bits. Longer contents are scaled to this. */
const BAR_RANGE = 0x7fff;

export class Axis {
  position = 0;
  visible = 0;
  total = 0;

  constructor(readonly bar: HWND = 0) {}

  get furthest(): number {
    return Math.max(this.total - this.visible, 0);
  }

  private get scale(): number {
    return Math.min(BAR_RANGE / (this.total || 1), 1);
  }

  get thickness(): number {
    return table.hasStyle(this.bar, os2.WS_VISIBLE) ? shared.value(os2.SV_CXVSCROLL) : 0;
  }

  measure(visible: number, total: number): void {
    Object.assign(this, { visible, total });
    this.scrollTo(this.position);
  }

  /** False if nothing moved. */
  scrollTo(wanted: number): boolean {
    const old = this.position;
    this.position = clamp(wanted, 0, this.furthest);
    return this.position !== old;
  }

  /** Scrolls as little as brings a stretch into view, its start if it is too long. */
  reveal(start: number, end: number): boolean {
    return this.scrollTo(Math.min(Math.max(this.position, end - this.visible), start));
  }

  /** Follows mp2 of WM_VSCROLL or WM_HSCROLL. */
  follow(mp2: MPARAM, line = 1): boolean {
    const command = SHORT2FROMMP(mp2);
    const page = Math.max(this.visible - line, line);
    if (command === os2.SB_SLIDERTRACK || command === os2.SB_SLIDERPOSITION)
      return this.scrollTo(
        Math.round((SHORT(mp2) * this.furthest) / (Math.round(this.furthest * this.scale) || 1)),
      );
    return this.scrollTo(
      this.position +
        ({
          [os2.SB_LINEUP]: -line,
          [os2.SB_LINEDOWN]: line,
          [os2.SB_PAGEUP]: -page,
          [os2.SB_PAGEDOWN]: page,
        }[command] ?? 0),
    );
  }

  /** Brings the bar up to date. Controls do this as they paint, so that filling them costs nothing. */
  show(): void {
    const scaled = (value: number) => Math.round(value * this.scale);
    modelOf(this.bar, ScrollBar)?.update({
      first: 0,
      last: scaled(this.furthest),
      position: scaled(this.position),
      visible: scaled(this.visible),
      total: scaled(this.total),
    });
  }
}

/** What the two bars leave of `rect`. */
export const besideBars = (rect: Rect, vertical: Axis, horizontal: Axis): Rect => ({
  ...rect,
  right: rect.right - vertical.thickness,
  bottom: rect.bottom + horizontal.thickness,
});

export function placeBars(rect: Rect, vertical: Axis, horizontal: Axis): void {
  const inner = besideBars(rect, vertical, horizontal);
  if (vertical.bar) moveWindow(vertical.bar, { ...inner, left: inner.right, right: rect.right });
  if (horizontal.bar)
    moveWindow(horizontal.bar, { ...inner, bottom: rect.bottom, top: inner.bottom });
}
