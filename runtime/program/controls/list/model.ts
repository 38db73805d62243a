import * as os2 from '../../../common/abi/constants';
import { SHORT1FROMMR, SHORT2FROMMR } from '../../../common/abi/macros';
import type { HWND, MPARAM } from '../../../common/abi/types';
import {
  clamp,
  heightOf,
  inset,
  type Point,
  type Rect,
  widthOf,
} from '../../../common/raster/rect';
import { DESKTOP } from '../../../common/state/window-table';
import { table } from '../../core/program';
import { send } from '../../win/sending/send';
import { isOfClass } from '../../win/windows/classes';
import { Control, createPart } from '../core/control';
import { Repeater } from '../core/repeat';
import { type Selectable, Selection } from '../core/selection';
import { Axis, besideBars, placeBars } from '../scroll-bar/scrolling';

/** Indexes are signed and have 16 bits. */
export const MAX_ITEMS = 0x7fff;
const [VERTICAL_BAR, HORIZONTAL_BAR] = [0xc001, 0xc002];

export interface ListItem {
  text: string;
  handle: MPARAM;
}

export class ListBox extends Control implements Selectable<ListItem> {
  readonly order: ListItem[] = [];
  readonly selection = new Selection<ListItem>(this);
  readonly repeater = new Repeater(this);
  /** From the owner; 0 for the font's height. */
  ownHeight = 0;
  /** Of the widest item that has been measured. */
  contentWidth = 0;
  /** Texts whose width has yet to be taken. That waits, so that filling the list stays cheap. */
  unmeasured: string[] = [];
  isPressed = false;
  isSelectionChanged = false;

  constructor(
    hwnd: HWND,
    /** In items. */
    readonly vertical: Axis,
    /** In pixels. */
    readonly horizontal: Axis,
  ) {
    super(hwnd);
  }

  static create(hwnd: HWND): ListBox {
    const vertical = createPart(hwnd, os2.WC_SCROLLBAR, VERTICAL_BAR, os2.SBS_VERT);
    const horizontal = table.hasStyle(hwnd, os2.LS_HORZSCROLL)
      ? createPart(hwnd, os2.WC_SCROLLBAR, HORIZONTAL_BAR)
      : 0;
    return new ListBox(hwnd, new Axis(vertical), new Axis(horizontal));
  }

  override created(): void {
    this.arrange();
  }

  get selectionMode(): Selectable<ListItem>['selectionMode'] {
    if (this.has(os2.LS_EXTENDEDSEL)) return 'extended';
    return this.has(os2.LS_MULTIPLESEL) ? 'multiple' : 'single';
  }

  /** A combination box has dropped it down. */
  get isDropped(): boolean {
    return table.parent(this.hwnd) === DESKTOP && isOfClass(this.owner, os2.WC_COMBOBOX);
  }

  get itemHeight(): number {
    return this.ownHeight || this.font.height;
  }

  get view(): Rect {
    return besideBars(inset(this.extent, 2), this.vertical, this.horizontal);
  }

  get cursorIndex(): number {
    return this.selection.cursor ? this.order.indexOf(this.selection.cursor) : -1;
  }

  arrange(): void {
    placeBars(inset(this.extent, 2), this.vertical, this.horizontal);
  }

  measure(): void {
    const { view } = this;
    this.vertical.measure(
      Math.max(Math.floor(heightOf(view) / this.itemHeight), 1),
      this.order.length,
    );
    const { font } = this;
    for (const text of this.unmeasured.splice(0))
      this.contentWidth = Math.max(this.contentWidth, font.width(text) + 6);
    this.horizontal.measure(widthOf(view), this.contentWidth);
  }

  rectOf(index: number): Rect {
    const { view, itemHeight } = this;
    const top = view.top - (index - this.vertical.position) * itemHeight;
    return { ...view, top, bottom: top - itemHeight };
  }

  indexAt({ y }: Point): number {
    return this.vertical.position + Math.floor((this.view.top - 1 - y) / this.itemHeight);
  }

  scroll(move: (axis: Axis) => boolean, axis = this.vertical): void {
    this.measure();
    if (!move(axis)) return;
    this.redraw();
    this.notify(os2.LN_SCROLL);
  }

  selectionChanged(): void {
    this.isSelectionChanged = true;
    this.redraw();
  }

  cursorMoved(): void {
    this.redraw();
  }

  /** Sends one LN_SELECT for all that `change` does to the selection. */
  selecting<T>(change: () => T): T {
    this.isSelectionChanged = false;
    const result = change();
    if (this.isSelectionChanged) this.notify(os2.LN_SELECT);
    return result;
  }

  pick(wanted: number, how: 'click' | 'move', keys = {}): void {
    const index = clamp(wanted, 0, this.order.length - 1);
    if (!this.order.length) return;
    this.scroll((axis) => axis.reveal(index, index + 1));
    this.selecting(() => this.order[index] && this.selection.pick(this.order[index], how, keys));
  }

  /** The owner says how high all items are, and with LS_HORZSCROLL how wide each one is. */
  measureItem(index: number): void {
    if (!this.has(os2.LS_OWNERDRAW))
      return void this.unmeasured.push(this.order[index]?.text ?? '');
    const size = send(this.owner, os2.WM_MEASUREITEM, this.id, index);
    this.ownHeight = SHORT1FROMMR(size) || this.ownHeight;
    this.contentWidth = Math.max(this.contentWidth, SHORT2FROMMR(size));
  }
}
