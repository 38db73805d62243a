import * as os2 from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import type { HWND, PID } from '../../common/abi/types';
import type { Rect } from '../../common/raster/rect';
import { cutText } from '../../common/state/cargo';
import type { Item } from '../../common/state/protocol';
import { Column, DESKTOP, MAX_DEPTH, OBJECT_ROOT } from '../../common/state/window-table';
import type { Kernel } from '../kernel';
import type { Queue } from '../queues/queue';
import { place, restack, setRect } from './placement';

/** What is kept of a window's text when its program has described too much. */
const SHORT_TEXT = 256;
const BYTES_PER_ITEM = 128;

/** What the dump and scripts know a window by. */
export interface Description {
  /** A class name, or `#` and a number for a built-in class. */
  className: string;
  text: string;
  items: Item[];
  /** A button's check state, or the position of a slider or a scroll bar. */
  value?: number;
}

export interface NewWindow {
  parent: HWND;
  owner: HWND;
  insertBehind: HWND;
  rect: Rect;
  style: number;
  classStyle: number;
  id: number;
  className: string;
  text: string;
}

/** A short text is covered by the quota of windows. */
export const describedBytes = ({ text, items }: Description): number =>
  items.reduce(
    (sum, item) => sum + BYTES_PER_ITEM + 2 * item.text.length,
    text.length > SHORT_TEXT ? 2 * text.length : 0,
  );

/** Creates and destroys windows, and changes who they belong to. */
export class Windows {
  readonly descriptions = new Map<HWND, Description>();
  private readonly ofQueue = new WeakMap<Queue, Set<HWND>>();
  /** The program that is charged for each window. */
  readonly programs = new Map<HWND, PID>();

  constructor(private readonly kernel: Kernel) {
    const { table } = kernel;
    for (const className of ['#37', '#32766']) {
      this.descriptions.set(table.allocate(), { className, text: '', items: [] });
    }
    table.set(DESKTOP, Column.Style, os2.WS_VISIBLE);
  }

  /** The window starts hidden, whatever its style says. */
  create(queue: Queue, window: NewWindow): HWND {
    const { table } = this.kernel;
    const { parent, owner, className, text } = window;
    const owned = this.ofQueue.get(queue) ?? new Set();
    check(table.exists(parent) && (!owner || table.exists(owner)), os2.PMERR_INVALID_HWND);
    check(table.lineage(parent).length < MAX_DEPTH, os2.PMERR_PARAMETER_OUT_OF_RANGE);
    check(table.owners(owner).length + 1 < MAX_DEPTH, os2.PMERR_PARAMETER_OUT_OF_RANGE);
    this.kernel.quotas.windows.take(queue.process.program);

    const hwnd = table.allocate();
    table.set(hwnd, Column.Owner, owner);
    table.set(hwnd, Column.Style, window.style & ~os2.WS_VISIBLE);
    table.set(hwnd, Column.ClassStyle, window.classStyle);
    table.set(hwnd, Column.Id, window.id & 0xffff);
    table.set(hwnd, Column.Process, queue.process.pid);
    table.set(hwnd, Column.Queue, queue.handle);
    setRect(table, hwnd, window.rect);
    table.relink(hwnd, parent, 0);
    restack(table, hwnd, window.insertBehind);
    this.descriptions.set(hwnd, { className, text: '', items: [] });
    this.programs.set(hwnd, queue.process.program);
    this.describe(hwnd, { text });
    this.ofQueue.set(queue, owned.add(hwnd));
    return hwnd;
  }

  /** Past its program's quota, a window is known by the start of its text alone. */
  describe(hwnd: HWND, change: Partial<Description>): void {
    const { descriptionBytes } = this.kernel.quotas;
    const [description, program] = [this.descriptions.get(hwnd), this.programs.get(hwnd)];
    if (!description || !program) return;
    descriptionBytes.give(program, describedBytes(description));
    const bytes = describedBytes(Object.assign(description, change));
    if (descriptionBytes.allows(program, bytes)) descriptionBytes.take(program, bytes);
    else Object.assign(description, { text: cutText(description.text, SHORT_TEXT), items: [] });
  }

  /** Destroys the window and its descendants, whoever they belong to. */
  destroy(hwnd: HWND): void {
    const { kernel } = this;
    const { table } = kernel;
    place(kernel, { hwnd, visible: false, redraw: true });
    const windows = table.subtree(hwnd);
    const gone = new Set(windows);
    const queues = new Set(windows.map((window) => kernel.queues.ofWindow(window)));
    const heir = table.topLevel(table.owner(hwnd));
    for (const window of windows.reverse()) {
      this.describe(window, { text: '', items: [] });
      kernel.quotas.windows.give(this.programs.get(window) ?? 0);
      this.programs.delete(window);
      this.descriptions.delete(window);
      table.release(window);
    }
    for (const queue of queues) {
      if (!queue) continue;
      queue.forget(gone);
      for (const window of gone) this.ofQueue.get(queue)?.delete(window);
    }
    kernel.focus.recover(heir);
    kernel.emit('windowsDestroyed', gone);
  }

  destroyAllOf(queue: Queue): void {
    for (const hwnd of this.ofQueue.get(queue) ?? []) {
      if (this.kernel.table.exists(hwnd)) this.destroy(hwnd);
    }
  }

  setParent(hwnd: HWND, parent: HWND, redraw: boolean): void {
    const { kernel } = this;
    const { table } = kernel;
    check(table.exists(parent) && !table.isWithin(parent, hwnd), os2.PMERR_INVALID_HWND);
    const height = Math.max(
      ...table.subtree(hwnd).map((window) => table.lineage(window).indexOf(hwnd)),
    );
    check(table.lineage(parent).length + height < MAX_DEPTH, os2.PMERR_PARAMETER_OUT_OF_RANGE);

    const visible = table.hasStyle(hwnd, os2.WS_VISIBLE);
    if (visible && parent === DESKTOP) kernel.screen.checkRoom(hwnd, table.extent(hwnd));
    place(kernel, { hwnd, visible: false, redraw });
    table.relink(hwnd, parent, 0);
    place(kernel, { hwnd, visible, redraw });
    if (table.isWithin(hwnd, OBJECT_ROOT)) kernel.focus.recover();
  }

  setOwner(hwnd: HWND, owner: HWND): void {
    const { table } = this.kernel;
    const owners = table.owners(owner);
    const isCircular = owner === hwnd || owners.includes(hwnd);
    check(!owner || (table.exists(owner) && !isCircular), os2.PMERR_INVALID_HWND);
    check(owners.length + 1 < MAX_DEPTH, os2.PMERR_PARAMETER_OUT_OF_RANGE);
    table.set(hwnd, Column.Owner, owner);
  }
}
