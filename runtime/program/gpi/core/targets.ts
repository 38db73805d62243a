import type { HWND } from '../../../common/abi/types';
import type { DrawCommand } from '../../../common/display/protocol';
import { crop } from '../../../common/raster/blit';
import { rasterize } from '../../../common/raster/commands';
import { BLACK, createPixmap, type Pixmap, WHITE } from '../../../common/raster/pixmap';
import {
  heightOf,
  offset,
  type Point,
  type Rect,
  rectAt,
  widthOf,
} from '../../../common/raster/rect';
import { type Region, regionOf } from '../../../common/raster/region';
import { type Clipping, originIn, visibleRegion } from '../../../common/state/geometry';
import { DESKTOP } from '../../../common/state/window-table';
import { call, tellDrawing } from '../../core/link';
import { perProgram, table } from '../../core/program';

/** What a presentation space draws on. */
export interface Target {
  /** Where drawing shows. The same object for as long as that stays the same. */
  readonly visible: Region;
  /** It has one bit a pixel, kept as black for 0 and white for 1. */
  readonly isMono?: boolean;
  draw(command: DrawCommand, clip: Region): void;
  read(rect: Rect): Pixmap;
}

/** The window that WinLockWindowUpdate has locked, and those within it that were drawn on since. */
export const updateLock = perProgram(() => ({ hwnd: 0 as HWND, missed: new Set<HWND>() }));

/** Draws on a window by sending commands to the surface of its top-level window. */
export class WindowTarget implements Target {
  private place?: { version: number; surface: HWND; origin: Point; visible: Region };

  constructor(
    readonly hwnd: HWND,
    private readonly clipping?: Clipping,
    private readonly passesLock = false,
  ) {}

  private locate(): { surface: HWND; origin: Point; visible: Region } {
    const { version } = table;
    if (this.place?.version !== version) {
      const surface = table.topLevel(this.hwnd) || DESKTOP;
      const origin = originIn(table, this.hwnd, surface);
      const visible = visibleRegion(table, this.hwnd, this.clipping);
      this.place = { version, surface, origin, visible };
    }
    return this.place;
  }

  get visible(): Region {
    return this.locate().visible;
  }

  draw(command: DrawCommand, clip: Region): void {
    const { surface, origin } = this.locate();
    const lock = updateLock();
    const obeysLock = lock.hwnd && !this.passesLock && this.hwnd !== DESKTOP;
    if (obeysLock && table.isWithin(this.hwnd, lock.hwnd)) lock.missed.add(this.hwnd);
    else tellDrawing({ surface, origin, clip, commands: [command] });
  }

  read(rect: Rect): Pixmap {
    const { surface, origin } = this.locate();
    const pixels = call('readPixels', { surface, rect: offset(rect, origin.x, origin.y) });
    const blank = createPixmap(widthOf(rect), heightOf(rect));
    return pixels ? { ...blank, pixels: pixels.map((pixel) => pixel & WHITE) } : blank;
  }
}

const ORIGIN: Point = { x: 0, y: 0 };

/** Draws into the program's own memory. The theme's parts are only for windows. */
export class MemoryTarget implements Target {
  readonly visible: Region;

  constructor(
    readonly pixmap: Pixmap,
    readonly isMono = false,
  ) {
    this.visible = regionOf(rectAt(0, 0, pixmap.width, pixmap.height));
  }

  draw(command: DrawCommand, clip: Region): void {
    if (command.op !== 'part') rasterize(this.pixmap, ORIGIN, clip, command);
  }

  read(rect: Rect): Pixmap {
    return crop(this.pixmap, rect, BLACK);
  }
}
