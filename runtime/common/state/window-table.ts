import { WS_DISABLED, WS_VISIBLE } from '../abi/constants';
import type { HMQ, HWND, PID } from '../abi/types';
import { type Rect, rectAt } from '../raster/rect';

/** The columns of a window's row. */
export enum Column {
  Handle,
  Parent,
  Owner,
  /** The sibling just below. */
  Next,
  Previous,
  /** The topmost child. */
  First,
  Last,
  X,
  Y,
  Width,
  Height,
  Style,
  ClassStyle,
  Id,
  Process,
  Queue,
  /** An `Invalid` value. */
  Invalid,
  Count,
}

/** How much of a window waits for WM_PAINT. */
export enum Invalid {
  None,
  Part,
  All,
}

/** A handle is a row number in these low bits, under a count of how often the row was used. */
export const MAX_WINDOWS = 0x4000;

/** Walks of the tree recurse, and stacking follows chains of owners, so both have a limit. */
export const MAX_DEPTH = 100;

export const DESKTOP: HWND = MAX_WINDOWS;
export const OBJECT_ROOT: HWND = MAX_WINDOWS + 1;

/**
 * The window tree, in memory that all threads share, so that programs ask about geometry and
 * styles without a round trip. Only the kernel writes it, and nobody locks it.
 */
export class WindowTable {
  static readonly CELLS = MAX_WINDOWS * Column.Count + 1;

  constructor(protected readonly cells: Int32Array) {}

  /** Changes whenever the tree or its geometry does, and is odd while the kernel relinks it. */
  get version(): number {
    return Atomics.load(this.cells, WindowTable.CELLS - 1);
  }

  protected cell(hwnd: HWND, column: Column): number {
    return (hwnd & (MAX_WINDOWS - 1)) * Column.Count + column;
  }

  exists(hwnd: HWND): boolean {
    return hwnd >= MAX_WINDOWS && this.cells[this.cell(hwnd, Column.Handle)] === hwnd;
  }

  /** Everything about a window that does not exist is 0. */
  get(hwnd: HWND, column: Column): number {
    return this.exists(hwnd) ? this.cells[this.cell(hwnd, column)] : 0;
  }

  parent(hwnd: HWND): HWND {
    return this.get(hwnd, Column.Parent);
  }

  owner(hwnd: HWND): HWND {
    const owner = this.get(hwnd, Column.Owner);
    return this.exists(owner) ? owner : 0;
  }

  style(hwnd: HWND): number {
    return this.get(hwnd, Column.Style) >>> 0;
  }

  hasStyle(hwnd: HWND, bits: number): boolean {
    return (this.get(hwnd, Column.Style) & bits) !== 0;
  }

  hasClassStyle(hwnd: HWND, bits: number): boolean {
    return (this.get(hwnd, Column.ClassStyle) & bits) !== 0;
  }

  id(hwnd: HWND): number {
    return this.get(hwnd, Column.Id);
  }

  process(hwnd: HWND): PID {
    return this.get(hwnd, Column.Process);
  }

  queue(hwnd: HWND): HMQ {
    return this.get(hwnd, Column.Queue);
  }

  invalid(hwnd: HWND): Invalid {
    return this.get(hwnd, Column.Invalid);
  }

  /** The window in its own coordinates. */
  extent(hwnd: HWND): Rect {
    return rectAt(0, 0, this.get(hwnd, Column.Width), this.get(hwnd, Column.Height));
  }

  /** The window in its parent's coordinates. */
  rect(hwnd: HWND): Rect {
    const { right, top } = this.extent(hwnd);
    return rectAt(this.get(hwnd, Column.X), this.get(hwnd, Column.Y), right, top);
  }

  /** Follows links from `start`, again if the kernel changed them meanwhile. */
  private chain(start: () => HWND, link: Column, limit = MAX_WINDOWS): HWND[] {
    for (;;) {
      const { version } = this;
      const found: HWND[] = [];
      for (let at = start(); at && found.length < limit; at = this.get(at, link)) {
        found.push(at);
      }
      if (version % 2 === 0 && version === this.version) return found;
    }
  }

  /** Topmost first. */
  children(hwnd: HWND): HWND[] {
    return this.chain(() => this.get(hwnd, Column.First), Column.Next);
  }

  /** The siblings above the window, nearest first. */
  above(hwnd: HWND, limit?: number): HWND[] {
    return this.chain(() => this.get(hwnd, Column.Previous), Column.Previous, limit);
  }

  /** The window, its parent, and so on up to the desktop or the object root. */
  lineage(hwnd: HWND): HWND[] {
    return this.chain(() => this.get(hwnd, Column.Handle), Column.Parent);
  }

  /** The window's owner, that one's owner, and so on. */
  owners(hwnd: HWND): HWND[] {
    return this.chain(() => this.owner(hwnd), Column.Owner, MAX_DEPTH).filter((owner) =>
      this.exists(owner),
    );
  }

  /** The window and all its descendants, parents first. */
  subtree(hwnd: HWND): HWND[] {
    return [hwnd, ...this.children(hwnd).flatMap((child) => this.subtree(child))];
  }

  /** The topmost child with that id, or 0. */
  childWithId(hwnd: HWND, id: number): HWND {
    return this.children(hwnd).find((child) => this.id(child) === (id & 0xffff)) ?? 0;
  }

  /** True also for the ancestor itself. */
  isWithin(hwnd: HWND, ancestor: HWND): boolean {
    return this.lineage(hwnd).includes(ancestor);
  }

  /** The child of `root` that holds the window, or 0. */
  topLevel(hwnd: HWND, root = DESKTOP): HWND {
    return this.lineage(hwnd).find((window) => this.parent(window) === root) ?? 0;
  }

  /** The window and all its ancestors have WS_VISIBLE, up to the desktop. */
  isVisible(hwnd: HWND): boolean {
    const lineage = this.lineage(hwnd);
    return lineage.at(-1) === DESKTOP && lineage.every((at) => this.hasStyle(at, WS_VISIBLE));
  }

  /** Neither the window nor an ancestor has WS_DISABLED. */
  isEnabled(hwnd: HWND): boolean {
    return !this.lineage(hwnd).some((at) => this.hasStyle(at, WS_DISABLED));
  }
}

/** The kernel's side of the table. */
export class WritableWindowTable extends WindowTable {
  private readonly released: HWND[] = [];
  private rowsUsed = 0;

  private advance(steps: number): void {
    Atomics.add(this.cells, WindowTable.CELLS - 1, steps);
  }

  private put(hwnd: HWND, column: Column, value: number): void {
    this.cells[this.cell(hwnd, column)] = value;
  }

  set(hwnd: HWND, column: Column, value: number): void {
    this.put(hwnd, column, value);
    if (column !== Column.Invalid) this.advance(2);
  }

  /** A new window's handle, or 0 if the table is full. Rows are reused as late as possible. */
  allocate(): HWND {
    const old = this.rowsUsed < MAX_WINDOWS ? this.rowsUsed++ : this.released.shift();
    if (old === undefined) return 0;
    const hwnd = (old % (MAX_WINDOWS * MAX_WINDOWS)) + MAX_WINDOWS;
    this.put(hwnd, Column.Handle, hwnd);
    return hwnd;
  }

  release(hwnd: HWND): void {
    this.relink(hwnd, 0, 0);
    this.cells.fill(0, this.cell(hwnd, Column.Handle), this.cell(hwnd, Column.Count));
    this.released.push(hwnd);
  }

  /** Makes the window a child of `parent`, just below `above`, or on top if that is 0. */
  relink(hwnd: HWND, parent: HWND, above: HWND): void {
    if (above === hwnd) return;
    this.advance(1);
    this.join(this.parent(hwnd), this.get(hwnd, Column.Previous), this.get(hwnd, Column.Next));
    this.put(hwnd, Column.Parent, parent);
    const below = above ? this.get(above, Column.Next) : this.get(parent, Column.First);
    this.join(parent, above, hwnd);
    this.join(parent, hwnd, below);
    this.advance(1);
  }

  private join(parent: HWND, above: HWND, below: HWND): void {
    if (!parent) return;
    this.put(above || parent, above ? Column.Next : Column.First, below);
    this.put(below || parent, below ? Column.Previous : Column.Last, above);
  }
}
