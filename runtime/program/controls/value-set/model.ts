import * as os2 from '../../../common/abi/constants';
import { MPFROM2SHORT } from '../../../common/abi/macros';
import { check } from '../../../common/abi/pm-error';
import {
  centered,
  heightOf,
  holds,
  inset,
  type Point,
  type Rect,
  rectAt,
  widthOf,
} from '../../../common/raster/rect';
import { Control } from '../core/control';

/** The VS_ styles for these have the values of the VIA_ attributes. */
export const CELL_KINDS =
  os2.VIA_BITMAP | os2.VIA_ICON | os2.VIA_TEXT | os2.VIA_RGB | os2.VIA_COLORINDEX;
/** Around each cell, for its border and its selection. */
export const CELL_MARGIN = 4;

export interface Cell {
  row: number;
  column: number;
  attributes: number;
  value?: number | string;
}

export class ValueSet extends Control {
  cells: Cell[] = [];
  rows = 1;
  columns = 1;
  selected?: Cell;
  /** What the program has set, in place of an even share of the window. */
  size?: Point;
  spacing: Point = { x: 0, y: 0 };

  /** Cells that are still there keep what they hold. */
  reshape(rows: number, columns: number): void {
    check(
      rows >= 1 && columns >= 1 && Math.max(rows, columns) <= 255,
      os2.PMERR_INVALID_PARAMETERS,
    );
    const attributes = this.style & CELL_KINDS || os2.VIA_BITMAP;
    const cells = Array.from({ length: rows * columns }, (_, i) => {
      const [row, column] = [Math.floor(i / columns) + 1, (i % columns) + 1];
      return this.at(row, column) ?? { row, column, attributes };
    });
    Object.assign(this, { rows, columns, cells });
    this.redraw();
  }

  at(row: number, column: number): Cell | undefined {
    return column >= 1 && column <= this.columns
      ? this.cells[(row - 1) * this.columns + column - 1]
      : undefined;
  }

  get inner(): Rect {
    return inset(this.extent, this.has(os2.VS_BORDER) ? 2 : 0);
  }

  get cellSize(): Point {
    const share = (room: number, count: number, gap: number) =>
      Math.max(Math.floor((room + gap) / count) - gap - 2 * CELL_MARGIN, 1);
    return (
      this.size ?? {
        x: share(widthOf(this.inner), this.columns, this.spacing.x),
        y: share(heightOf(this.inner), this.rows, this.spacing.y),
      }
    );
  }

  rectOf({ row, column }: Cell): Rect {
    const { cellSize: size, spacing } = this;
    const [across, down] = [
      size.x + 2 * CELL_MARGIN + spacing.x,
      size.y + 2 * CELL_MARGIN + spacing.y,
    ];
    const { left, top } = centered(
      this.inner,
      this.columns * across - spacing.x,
      this.rows * down - spacing.y,
    );
    const place = this.has(os2.VS_RIGHTTOLEFT) ? this.columns - column : column - 1;
    return rectAt(
      left + place * across + CELL_MARGIN,
      top - (row - 1) * down - CELL_MARGIN - size.y,
      size.x,
      size.y,
    );
  }

  cellAt(point: Point): Cell | undefined {
    return this.cells.find((cell) => holds(inset(this.rectOf(cell), -CELL_MARGIN), point));
  }

  select(cell: Cell | undefined): void {
    if (!cell || cell === this.selected || cell.attributes & os2.VIA_DISABLED) return;
    this.selected = cell;
    this.redraw();
    this.notify(os2.VN_SELECT, placeOfCell(cell));
  }
}

export const placeOfCell = (cell?: Cell): number => MPFROM2SHORT(cell?.row ?? 0, cell?.column ?? 0);
