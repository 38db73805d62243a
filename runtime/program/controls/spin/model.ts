import * as os2 from '../../../common/abi/constants';
import type { HWND } from '../../../common/abi/types';
import { clamp, inset, middleOf, type Rect } from '../../../common/raster/rect';
import { table } from '../../core/program';
import { moveWindow } from '../../win/placement/position';
import { send } from '../../win/sending/send';
import { setText, textOf } from '../../win/windows/text';
import { Control, createPart } from '../core/control';
import { Repeater } from '../core/repeat';

const ARROW_WIDTH = 15;

export class SpinButton extends Control {
  readonly repeater = new Repeater(this);
  lower = 0;
  upper = 0;
  hasLimits = false;
  /** What it spins through, in place of the numbers between the limits. */
  array?: string[];
  /** The last valid number, or index. */
  value = 0;
  /** For a master: the field that its arrows spin, which is the one that last had the focus. */
  active: SpinButton = this;
  master?: SpinButton;
  pressed = 0;

  constructor(
    hwnd: HWND,
    readonly entry: HWND,
  ) {
    super(hwnd);
  }

  static create(hwnd: HWND): SpinButton {
    const style = table.style(hwnd);
    const alignment =
      { [os2.SPBS_JUSTRIGHT]: os2.ES_RIGHT, [os2.SPBS_JUSTCENTER]: os2.ES_CENTER }[
        style & os2.SPBS_JUSTCENTER
      ] ?? 0;
    const entryStyle =
      os2.ES_AUTOSCROLL | alignment | (style & os2.SPBS_READONLY ? os2.ES_READONLY : 0);
    const entry = createPart(hwnd, os2.WC_ENTRYFIELD, table.id(hwnd), entryStyle);
    send(entry, os2.EM_SETTEXTLIMIT, 255);
    return new SpinButton(hwnd, entry);
  }

  override created(): void {
    this.arrange();
  }

  get inner(): Rect {
    return inset(this.extent, this.has(os2.SPBS_NOBORDER) ? 0 : 2);
  }

  /** The up arrow and the down arrow. A servant's have no width. */
  get arrows(): [Rect, Rect] {
    const column = {
      ...this.inner,
      left: this.inner.right - (this.has(os2.SPBS_MASTER) ? ARROW_WIDTH : 0),
    };
    const { y } = middleOf(column);
    return [
      { ...column, bottom: y },
      { ...column, top: y },
    ];
  }

  get range(): [low: number, high: number] {
    return this.array ? [0, this.array.length - 1] : [this.lower, this.upper];
  }

  get hasData(): boolean {
    return this.array ? this.array.length > 0 : this.hasLimits;
  }

  arrange(): void {
    moveWindow(this.entry, { ...this.inner, right: this.arrows[0].left });
  }

  textFor(value: number): string {
    if (this.array) return this.array[value] ?? '';
    const digits = this.has(os2.SPBS_PADWITHZEROS)
      ? Math.max(...this.range.map((limit) => String(Math.abs(limit)).length))
      : 0;
    return (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(digits, '0');
  }

  /** Setting the text sends SPBN_CHANGE, so text that is right already is left alone. */
  show(value: number): void {
    this.value = value;
    if (textOf(this.entry) !== this.textFor(value)) setText(this.entry, this.textFor(value));
  }

  /** What the field's text stands for, in range or not. Undefined if it stands for nothing. */
  typed(): number | undefined {
    const text = textOf(this.entry);
    if (!this.array) return /^\s*[-+]?\d+\s*$/.test(text) ? Number(text) : undefined;
    const { array } = this;
    const index = [
      array[this.value] === text ? this.value : array.indexOf(text),
      array.findIndex((item) => item.toLowerCase() === text.toLowerCase()),
    ].find((at) => at >= 0);
    return index;
  }

  /** Goes round at either end. */
  spin(steps: number): boolean {
    const [low, high] = this.range;
    const count = high - low + 1;
    if (this.hasData)
      this.show(
        low +
          ((((clamp(this.typed() ?? this.value, low, high) - low + steps) % count) + count) %
            count),
      );
    return this.hasData;
  }
}
