import * as os2 from '../../../common/abi/constants';
import type { FATTRS } from '../../../common/abi/structs';
import type { HWND, MPARAM } from '../../../common/abi/types';
import {
  clamp,
  heightOf,
  inset,
  type Point,
  type Rect,
  widthOf,
} from '../../../common/raster/rect';
import { table } from '../../core/program';
import type { Font } from '../../gpi/fonts/font';
import type { Key } from '../../win/input/keys';
import { Control, createPart } from '../core/control';
import type { Editor } from '../core/editing';
import { Repeater } from '../core/repeat';
import { Axis, besideBars, placeBars } from '../scroll-bar/scrolling';
import { Rows } from './rows';

const [VERTICAL_BAR, HORIZONTAL_BAR] = [0xc001, 0xc002];
/** The most characters that it holds, whatever limit is set. */
export const MAX_TEXT = 64 << 20;

/** How to take the last change back. */
interface Undo {
  from: number;
  to: number;
  text: string;
  operation: number;
  isRedo: boolean;
}

const isLowSurrogate = (text: string, at: number) => text.charCodeAt(at) >> 10 === 0xdc00 >> 10;

export const withLineFeeds = (text: string): string =>
  text.replace(/\r\r\n/g, '').replace(/\r\n|\n\r|\r/g, '\n');

export class MultiLine extends Control implements Editor {
  readonly text = new Rows((line) => this.breakAt(line));
  readonly repeater = new Repeater(this);
  anchor = 0;
  cursor = 0;
  limit = -1;
  tabStop = 64;
  format = os2.MLFIE_CFTEXT;
  isChanged = false;
  isRefreshing = true;
  undo?: Undo;
  /** The message that an edit is recorded under. */
  operation = os2.WM_CHAR;
  /** From MLM_SETFONT. */
  ownFont?: { font: Font; attributes: FATTRS };
  /** From MLM_SETFORMATRECT. A side of 0 is the window's. */
  formatRect = { x: 0, y: 0, flags: os2.MLFFMTRECT_MATCHWINDOW };
  transfer: { buffer: MPARAM; size: number; endedInReturn?: boolean } = { buffer: null, size: 0 };
  /** Of the widest row that has been shown. */
  contentWidth = 0;
  /** Where moving up and down tries to stay. */
  private keptColumn?: { offset: number; column: number };
  private wrap = { width: 0, font: this.font };

  constructor(
    hwnd: HWND,
    readonly vertical: Axis,
    readonly horizontal: Axis,
  ) {
    super(hwnd);
  }

  static create(hwnd: HWND): MultiLine {
    const axis = (wanted: number, id: number, style: number) =>
      new Axis(table.hasStyle(hwnd, wanted) ? createPart(hwnd, os2.WC_SCROLLBAR, id, style) : 0);
    const vertical = axis(os2.MLS_VSCROLL, VERTICAL_BAR, os2.SBS_VERT);
    return new MultiLine(hwnd, vertical, axis(os2.MLS_HSCROLL, HORIZONTAL_BAR, os2.SBS_HORZ));
  }

  override created(): void {
    this.arrange();
  }

  override get font(): Font {
    return this.ownFont?.font ?? super.font;
  }
  override redraw(rect?: Rect): void {
    if (this.isRefreshing) super.redraw(rect);
  }

  get length(): number {
    return this.text.length;
  }
  get isReadOnly(): boolean {
    return this.has(os2.MLS_READONLY);
  }
  get inner(): Rect {
    return inset(this.extent, this.has(os2.MLS_BORDER) ? 2 : 0);
  }
  get view(): Rect {
    return inset(besideBars(this.inner, this.vertical, this.horizontal), 3, 0);
  }

  get formatSize(): Point {
    const { formatRect, view } = this;
    return { x: formatRect.x || widthOf(view), y: formatRect.y || heightOf(view) };
  }

  /** By how many pixels the text passes the limits that MLM_SETFORMATRECT has set. */
  get overflow(): Point {
    const { flags } = this.formatRect;
    const { rows } = this.text;
    const widest = () =>
      rows.reduce((most, row) => Math.max(most, this.widthOf(row.replace('\n', ''))), 0);
    const width = flags & os2.MLFFMTRECT_LIMITHORZ && !this.wrap.width ? widest() : 0;
    const height = flags & os2.MLFFMTRECT_LIMITVERT ? rows.length * this.font.height : 0;
    return {
      x: width && Math.max(width - this.formatSize.x, 0),
      y: height && Math.max(height - this.formatSize.y, 0),
    };
  }

  slice(from: number, to: number): string {
    return this.text.slice(from, to);
  }

  /** Where a character ends that begins at `x`. */
  advance(x: number, character: string): number {
    return character === '\t'
      ? (Math.floor(x / this.tabStop) + 1) * this.tabStop
      : x + this.wrap.font.width(character);
  }

  widthOf(text: string): number {
    return [...text].reduce((x, character) => this.advance(x, character), 0);
  }

  /** Blanks may hang over the edge. A word that is wider than a row is cut. */
  private breakAt(line: string): number {
    const { width } = this.wrap;
    for (let [index, x, wordStart] = [0, 0, 0]; width > 0 && index < line.length; index++) {
      x = this.advance(x, line[index]);
      if (line[index] === ' ' || line[index] === '\t') wordStart = index + 1;
      else if (x > width && index && !isLowSurrogate(line, index)) return wordStart || index;
    }
    return line.length;
  }

  /** Follows a change of size, font or wrapping. */
  arrange(isForced = false): void {
    placeBars(this.inner, this.vertical, this.horizontal);
    const wrap = {
      width: this.has(os2.MLS_WORDWRAP) ? this.formatSize.x : 0,
      font: this.font,
    };
    const needsReflow =
      wrap.width !== this.wrap.width ||
      (wrap.width > 0 && (isForced || wrap.font !== this.wrap.font));
    const first = this.text.startOf(Math.min(this.vertical.position, this.text.rows.length - 1));
    Object.assign(this, { wrap, contentWidth: 0 });
    if (needsReflow) this.text.reflow();
    this.vertical.position = this.text.rowAt(first);
    this.redraw();
  }

  measure(): void {
    const { view } = this;
    this.vertical.measure(
      Math.max(Math.floor(heightOf(view) / this.font.height), 1),
      this.text.rows.length,
    );
    this.horizontal.measure(widthOf(view), this.wrap.width ? 0 : this.contentWidth + 2);
  }

  scroll(axis: Axis, move: (axis: Axis) => boolean): void {
    this.measure();
    if (!move(axis)) return;
    this.redraw();
    this.notify(axis === this.vertical ? os2.MLN_VSCROLL : os2.MLN_HSCROLL);
  }

  /** The row of an offset, and its distance from the row's start. */
  locate(offset: number): { row: number; x: number } {
    const row = this.text.rowAt(offset);
    return { row, x: this.widthOf(this.text.rows[row].slice(0, offset - this.text.startOf(row))) };
  }

  private offsetIn(wantedRow: number, x: number): number {
    const { rows } = this.text;
    const row = clamp(wantedRow, 0, rows.length - 1);
    let [offset, left] = [this.text.startOf(row), 0];
    for (const character of row < rows.length - 1 ? rows[row].slice(0, -1) : rows[row]) {
      const right = this.advance(left, character);
      if (left + right > 2 * x) break;
      [offset, left] = [offset + character.length, right];
    }
    return offset;
  }

  offsetAt({ x, y }: Point): number {
    const { view, vertical } = this;
    const row = clamp(Math.floor((view.top - 1 - y) / this.font.height), -1, vertical.visible);
    return this.offsetIn(vertical.position + row, x - view.left + this.horizontal.position);
  }

  destination({ virtualKey, ctrl }: Key): number | undefined {
    const { row, x } = this.locate(this.cursor);
    if (virtualKey === os2.VK_HOME) return ctrl ? 0 : this.text.startOf(row);
    if (virtualKey === os2.VK_END) return ctrl ? this.length : this.offsetIn(row, Infinity);
    const page = Math.max(this.vertical.visible - 1, 1);
    const rows = {
      [os2.VK_UP]: -1,
      [os2.VK_DOWN]: 1,
      [os2.VK_PAGEUP]: -page,
      [os2.VK_PAGEDOWN]: page,
    }[virtualKey];
    if (!rows) return undefined;
    const column = this.keptColumn?.offset === this.cursor ? this.keptColumn.column : x;
    const offset = this.offsetIn(row + rows, column);
    this.keptColumn = { offset, column };
    return offset;
  }

  select(anchor: number, cursor: number): void {
    [this.anchor, this.cursor] = [anchor, cursor].map((at) => clamp(at, 0, this.length));

    const { row, x } = this.locate(this.cursor);
    this.contentWidth = Math.max(this.contentWidth, x);
    this.scroll(this.vertical, (axis) => axis.reveal(row, row + 1));
    this.scroll(this.horizontal, (axis) => axis.reveal(x, x + 2));
    this.redraw();
  }

  /** Changes the text, and keeps the selection on what it was on. */
  replace(from: number, to: number, text: string): void {
    const moved = (at: number) => (at <= from ? at : Math.max(at, to) + text.length - (to - from));
    this.text.replace(from, to, text);
    Object.assign(this, {
      anchor: moved(this.anchor),
      cursor: moved(this.cursor),
      isChanged: true,
      undo: undefined,
    });
    this.redraw();
  }

  /** Asks the owner for room if there is too little. */
  hasRoom(growth: number): boolean {
    const excess = () =>
      this.length + growth - (this.limit < 0 ? MAX_TEXT : Math.min(this.limit, MAX_TEXT));
    return (
      growth <= 0 ||
      excess() <= 0 ||
      (Boolean(this.notify(os2.MLN_TEXTOVERFLOW, excess())) && excess() <= 0)
    );
  }

  /** Asks the owner for a larger format rectangle if a change would not fit in it. */
  private fitsFormat(from: number, to: number, text: string): boolean {
    if (!(this.formatRect.flags & (os2.MLFFMTRECT_LIMITHORZ | os2.MLFFMTRECT_LIMITVERT)))
      return true;
    const tryOut = () => {
      const old = this.slice(from, to);
      this.text.replace(from, to, text);
      const { overflow } = this;
      this.text.replace(from, from + text.length, old);
      return overflow;
    };
    const { x, y } = tryOut();
    if (!x && !y) return true;
    if (!this.notify(x ? os2.MLN_PIXHORZOVERFLOW : os2.MLN_PIXVERTOVERFLOW, x || y)) return false;
    const again = tryOut();
    return !again.x && !again.y;
  }

  /** A change that can be undone. What is typed in one go is undone together. */
  change(from: number, to: number, text: string): boolean {
    if (!this.hasRoom(text.length - (to - from))) return false;
    if (text && !this.fitsFormat(from, to, text)) return false;
    if (from === to && !text) return true;
    const { undo: last, operation } = this;
    const continues =
      last &&
      !last.isRedo &&
      operation === os2.WM_CHAR &&
      last.operation === operation &&
      from === to &&
      last.to === from;
    const undo = continues
      ? { ...last, to: from + text.length }
      : { from, to: from + text.length, text: this.slice(from, to), operation, isRedo: false };
    this.replace(from, to, text);
    if (!this.has(os2.MLS_DISABLEUNDO)) this.undo = undo;
    this.select(from + text.length, from + text.length);
    this.notify(os2.MLN_CHANGE);
    return true;
  }

  edit(from: number, to: number, text: string): boolean {
    return !this.isReadOnly && this.change(from, to, text);
  }
}
