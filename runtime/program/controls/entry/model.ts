import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT, MPFROMSH2CH } from '../../../common/abi/macros';
import type { HWND } from '../../../common/abi/types';
import { clamp, inset, type Point, type Rect, widthOf } from '../../../common/raster/rect';
import type { Key } from '../../win/input/keys';
import { post } from '../../win/sending/post';
import { Control } from '../core/control';
import { type Editor, offsetNear } from '../core/editing';
import { Repeater } from '../core/repeat';

/** ES_MARGIN adds this much on each side. */
export const ENTRY_MARGIN = 3;
const DEFAULT_LIMIT = 32;

export class Entry extends Control implements Editor {
  anchor = 0;
  cursor = 0;
  limit: number;
  /** The first character that shows. */
  first = 0;
  isChanged = false;
  /** The selection shows only while the field has the focus, or a menu has borrowed it. */
  showsSelection = false;
  readonly repeater = new Repeater(this);

  constructor(
    hwnd: HWND,
    public text: string,
  ) {
    super(hwnd);
    this.limit = Math.max(DEFAULT_LIMIT, text.length);
  }

  get length(): number {
    return this.text.length;
  }
  get isReadOnly(): boolean {
    return this.has(os2.ES_READONLY);
  }
  get shownText(): string {
    return this.has(os2.ES_UNREADABLE) ? '*'.repeat(this.length) : this.text;
  }
  get well(): Rect {
    return this.has(os2.ES_MARGIN)
      ? inset(this.extent, ENTRY_MARGIN + 1, 2)
      : inset(this.extent, 1, 0);
  }

  /** Where the first character that shows begins. Text that fits is aligned as the style says. */
  get start(): number {
    const { well } = this;
    const spare =
      this.has(os2.ES_CENTER | os2.ES_RIGHT) && !this.first
        ? Math.max(widthOf(well) - 1 - this.font.width(this.shownText), 0)
        : 0;
    return well.left + (this.has(os2.ES_CENTER) ? spare >> 1 : spare);
  }

  slice(from: number, to: number): string {
    return this.text.slice(from, to);
  }

  offsetAt({ x }: Point): number {
    return x < this.well.left
      ? Math.max(this.first - 1, 0)
      : this.first + offsetNear(this.font, this.shownText.slice(this.first), x - this.start);
  }

  destination({ virtualKey }: Key): number | undefined {
    return { [os2.VK_HOME]: 0, [os2.VK_END]: this.length }[virtualKey];
  }

  private revealCursor(): void {
    const { font, shownText, cursor, first: old } = this;
    const room = widthOf(this.well) - 1;
    const earliestFor = (end: number) => {
      let [at, width] = [end, 0];
      while (at > 0 && (width += font.width(shownText[at - 1])) <= room) at--;
      return at;
    };
    this.first =
      room <= 0 ? 0 : Math.min(clamp(old, earliestFor(cursor), cursor), earliestFor(this.length));
    if (this.first !== old) this.notify(os2.EN_SCROLL);
  }

  select(anchor: number, cursor: number): void {
    [this.anchor, this.cursor] = [anchor, cursor].map((at) => clamp(at, 0, this.length));
    this.revealCursor();
    this.redraw();
  }

  /** Sets the text for any cause, and tells the owner. */
  change(text: string, cursor: number): void {
    Object.assign(this, { text, isChanged: true });
    this.describe({ text: this.shownText });
    this.select(cursor, cursor);
    this.notify(os2.EN_CHANGE);
  }

  edit(from: number, to: number, text: string): boolean {
    const overflows = () => this.length - (to - from) + text.length > this.limit && text !== '';
    if (this.isReadOnly || (overflows() && (!this.notify(os2.EN_OVERFLOW) || overflows())))
      return false;
    if (from < to || text)
      this.change(this.slice(0, from) + text + this.text.slice(to), from + text.length);
    if (text && this.has(os2.ES_AUTOTAB) && this.cursor === this.limit)
      post(
        this.owner,
        os2.WM_CHAR,
        MPFROMSH2CH(os2.KC_VIRTUALKEY, 1, 0),
        MPFROM2SHORT(9, os2.VK_TAB),
      );
    return true;
  }
}
