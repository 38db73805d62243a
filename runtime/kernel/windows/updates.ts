import * as os2 from '../../common/abi/constants';
import type { HWND } from '../../common/abi/types';
import { isEmpty, overlap } from '../../common/raster/rect';
import {
  boundsOf,
  intersect,
  NO_REGION,
  type Region,
  regionOf,
  subtract,
  translate,
  union,
} from '../../common/raster/region';
import { shownRect, visibleRegion } from '../../common/state/geometry';
import { Column, DESKTOP, Invalid } from '../../common/state/window-table';
import type { Kernel } from '../kernel';
import type { Queue } from '../queues/queue';

/** An update region with more rectangles than this becomes its bounding box. */
const MAX_RECTS = 256;
/**
 * How many siblings are cut out of an update region. With all of them, invalidating a parent of
 * thousands would take seconds. Drawing is clipped exactly in any case.
 */
const MAX_SIBLINGS = 64;

/** Update regions: what of each window, in its own coordinates, waits for WM_PAINT. */
export class Updates {
  private readonly regions = new Map<HWND, Region>();

  constructor(private readonly kernel: Kernel) {
    kernel.on('windowsDestroyed', (gone) => gone.forEach((hwnd) => this.regions.delete(hwnd)));
  }

  regionOf(hwnd: HWND): Region {
    return this.regions.get(hwnd) ?? NO_REGION;
  }

  private paintable(hwnd: HWND): Region {
    return visibleRegion(this.kernel.table, hwnd, undefined, MAX_SIBLINGS);
  }

  private set(hwnd: HWND, region: Region): void {
    const { table, queues } = this.kernel;
    const queue = queues.ofWindow(hwnd);
    if (!queue) return;
    if (!region.length) {
      this.regions.delete(hwnd);
      queue.unpainted.delete(hwnd);
      queue.unreported.delete(hwnd);
      table.set(hwnd, Column.Invalid, Invalid.None);
      return;
    }
    this.regions.set(hwnd, region.length > MAX_RECTS ? regionOf(boundsOf(region)) : region);
    // What lies under its children or outside its parent never becomes invalid.
    const isAll = !subtract(this.paintable(hwnd), region).length;
    table.set(hwnd, Column.Invalid, isAll ? Invalid.All : Invalid.Part);
    queue.unpainted.add(hwnd);
    if (table.hasStyle(hwnd, os2.WS_SYNCPAINT)) queue.unreported.add(hwnd);
    queue.added |= os2.QS_PAINT;
    this.kernel.wake(queue.process);
  }

  /** Calls `visit` for each child under `region`, with the region in the child's coordinates. */
  private forEachChild(hwnd: HWND, region: Region, visit: (child: HWND, at: Region) => void): void {
    const { table } = this.kernel;
    const bounds = boundsOf(region);
    for (const child of table.children(hwnd)) {
      const rect = table.rect(child);
      if (!isEmpty(overlap(rect, bounds)))
        visit(child, translate(region, -rect.left, -rect.bottom));
    }
  }

  /** A window that does not clip its children paints over them, so they are always included. */
  invalidate(hwnd: HWND, region: Region, withChildren: boolean): void {
    const { table } = this.kernel;
    const shown = intersect(region, regionOf(shownRect(table, hwnd)));
    if (!shown.length) return;
    if (hwnd !== DESKTOP) {
      this.set(hwnd, union(this.regionOf(hwnd), intersect(shown, this.paintable(hwnd))));
    }
    if (withChildren || !table.hasStyle(hwnd, os2.WS_CLIPCHILDREN)) {
      this.invalidateChildren(hwnd, shown);
    }
  }

  /** With all their descendants, since whatever covers a child covers those too. */
  invalidateChildren(hwnd: HWND, region: Region): void {
    this.forEachChild(hwnd, region, (child, at) => this.invalidate(child, at, true));
  }

  /** Validates `region`, or everything if that is null. */
  validate(hwnd: HWND, region: Region | null, withChildren: boolean): void {
    const { table } = this.kernel;
    if (region === null) {
      for (const window of withChildren ? table.subtree(hwnd) : [hwnd]) this.set(window, NO_REGION);
      return;
    }
    this.set(hwnd, subtract(this.regionOf(hwnd), region));
    if (withChildren)
      this.forEachChild(hwnd, region, (child, at) => this.validate(child, at, true));
  }

  /** The window's contents have moved, or its size is about to change. */
  shift(hwnd: HWND, dx: number, dy: number): void {
    const region = this.regions.get(hwnd);
    if (!region) return;
    this.regions.set(hwnd, translate(region, dx, dy));
    this.kernel.table.set(hwnd, Column.Invalid, Invalid.Part);
  }

  /** Hands the update region over for painting. Children that it will cover must follow. */
  take(hwnd: HWND): Region {
    const { table } = this.kernel;
    const region = intersect(this.regionOf(hwnd), regionOf(table.extent(hwnd)));
    this.set(hwnd, NO_REGION);
    if (!table.hasStyle(hwnd, os2.WS_CLIPCHILDREN)) this.invalidateChildren(hwnd, region);
    return region;
  }

  /** The queue's windows with WS_SYNCPAINT that have been invalidated since this was last asked. */
  synchronous(queue: Queue): HWND[] {
    const windows = [...queue.unreported];
    if (windows.length) queue.unreported.clear();
    return windows;
  }
}
