import * as os2 from '../../common/abi/constants';
import { check, fail } from '../../common/abi/pm-error';
import type { HMQ, HWND, PID } from '../../common/abi/types';
import {
  type DisplayEvent,
  type Drawing,
  MAX_SURFACE_SIZE,
  type Overlay,
  type PointerShape,
  type Scene,
} from '../../common/display/protocol';
import { weightOf } from '../../common/raster/commands';
import { TRANSPARENT } from '../../common/raster/pixmap';
import {
  clamp,
  heightOf,
  offset,
  type Point,
  type Rect,
  rectAt,
  widthOf,
} from '../../common/raster/rect';
import { intersect, type Region, regionOf, translate } from '../../common/raster/region';
import { bytesOf } from '../../common/state/cargo';
import { originIn, visibleRegion } from '../../common/state/geometry';
import { DEFAULT_COLORS } from '../../common/state/system-defaults';
import { Column, DESKTOP } from '../../common/state/window-table';
import type { Process } from '../core/process';
import type { Kernel } from '../kernel';
import { setRect } from './placement';

/** Pixels of a window to show inverted. There is one cursor and one tracking rectangle. */
export interface Mark {
  hwnd: HWND;
  region: Region;
  halftone: boolean;
}

export type MarkName = 'cursor' | 'track';

interface Surface {
  width: number;
  height: number;
  program: PID;
}

const sizeFor = (rect: Rect) =>
  [widthOf, heightOf].map((side) => clamp(Math.trunc(side(rect)), 0, MAX_SURFACE_SIZE));

const pixelsOf = (surface?: Surface) => (surface ? surface.width * surface.height : 0);

/** Fails if a command lacks what its kind needs. */
function weightOfDrawing({ commands, clip }: Drawing): number {
  try {
    return commands.reduce((sum, command) => sum + (weightOf(command, clip) || 1), 0);
  } catch (error) {
    if (error instanceof TypeError) fail(os2.PMERR_INVALID_PARM);
    throw error;
  }
}

/** What an event costs the display, where a small drawing command counts 1. */
function weightOfEvent(event: DisplayEvent): number {
  switch (event.type) {
    case 'draw':
      return weightOfDrawing(event.drawing);
    case 'surface':
      return 1 + (event.width * event.height) / 4096;
    case 'beep':
    case 'colors':
      return 256;
    default:
      return 1 + bytesOf(event) / 1024;
  }
}

/** Collects what the display must be told, until the host takes it. */
export class Screen {
  private events: DisplayEvent[] = [];
  readonly surfaces = new Map<HWND, Surface>();
  private readonly marks = new Map<MarkName, Mark & { queue: HMQ }>();
  private isSceneStale = false;
  /** The weight of the events that the host has not taken yet, and each process's part in it. */
  backlog = 0;
  private readonly backlogs = new Map<Process, number>();
  /** Parts that make their events only when the display is ready for them. */
  readonly feeds: { takeEvents(): DisplayEvent[]; replay(): void }[] = [];

  constructor(private readonly kernel: Kernel) {
    kernel.on('queueDestroyed', ({ handle }) => {
      for (const [name, mark] of this.marks) if (mark.queue === handle) this.setMark(name, 0, null);
    });
  }

  emit(event: DisplayEvent): void {
    this.backlog += weightOfEvent(event);
    this.events.push(event);
    this.kernel.host.displayChanged();
  }

  charge(process: Process, weight: number): void {
    if (weight > 0) this.backlogs.set(process, this.backlogOf(process) + weight);
  }

  backlogOf(process: Process): number {
    return this.backlogs.get(process) ?? 0;
  }

  takeEvents(): DisplayEvent[] {
    this.updateScene();
    this.backlog = 0;
    this.backlogs.clear();
    return this.events.splice(0).concat(...this.feeds.map((feed) => feed.takeEvents()));
  }

  private updateScene(): void {
    if (this.isSceneStale) this.events.push({ type: 'scene', scene: this.scene() });
    this.isSceneStale = false;
  }

  /** Tells a new display everything again. What it cannot be told, the programs paint again. */
  replay(): void {
    this.events = [];
    for (const [hwnd, surface] of this.surfaces) this.announce(hwnd, surface, { x: 0, y: 0 });
    this.setColors({});
    for (const feed of this.feeds) feed.replay();
    this.sceneChanged();
  }

  sceneChanged(): void {
    this.isSceneStale = true;
    this.kernel.host.displayChanged();
  }

  private scene(): Scene {
    const { table } = this.kernel;
    const { right: width, top: height } = table.extent(DESKTOP);
    const shown = table.children(DESKTOP).filter((hwnd) => this.surfaces.has(hwnd));
    const layers = shown.reverse().map((surface) => ({ surface, ...originIn(table, surface) }));
    const overlays = [...this.marks.values()].map((mark) => this.overlayOf(mark));
    return { width, height, desktop: DESKTOP, layers, overlays };
  }

  private overlayOf({ hwnd, region, halftone }: Mark): Overlay {
    const { table } = this.kernel;
    const surface = table.topLevel(hwnd) || DESKTOP;
    const { x, y } = originIn(table, hwnd, surface);
    const shown = intersect(region, visibleRegion(table, hwnd));
    return { surface, region: translate(shown, x, y), halftone };
  }

  setMark(name: MarkName, queue: HMQ, mark: Mark | null): void {
    if (mark) this.marks.set(name, { ...mark, queue });
    else if (!queue || this.marks.get(name)?.queue === queue) this.marks.delete(name);
    this.sceneChanged();
  }

  setPointer(shape: PointerShape): void {
    this.emit({ type: 'pointer', shape });
  }

  draw(drawing: Drawing): void {
    if (drawing.surface !== DESKTOP && !this.surfaces.has(drawing.surface)) return;
    // Drawing on the desktop goes to whichever surfaces lie there at that moment.
    if (drawing.surface === DESKTOP) this.updateScene();
    this.emit({ type: 'draw', drawing });
  }

  hasSurface(hwnd: HWND): boolean {
    return this.surfaces.has(hwnd);
  }

  /** Whether its program's quotas let a top-level window be shown at the size of `rect`. */
  hasRoom(hwnd: HWND, rect: Rect): boolean {
    const { quotas, windows } = this.kernel;
    const [old, program] = [this.surfaces.get(hwnd), windows.programs.get(hwnd) ?? 0];
    const [width, height] = sizeFor(rect);
    return (
      quotas.surfaces.allows(program, old ? 0 : 1) &&
      quotas.surfacePixels.allows(program, width * height - pixelsOf(old))
    );
  }

  checkRoom(hwnd: HWND, rect: Rect): void {
    check(this.hasRoom(hwnd, rect), os2.PMERR_INSUFFICIENT_MEMORY);
  }

  /** Gives a top-level window a surface of its size, for which there must be room. */
  fitSurface(hwnd: HWND, shift: Point): void {
    const { table, quotas, windows } = this.kernel;
    const [width, height] = sizeFor(table.extent(hwnd));
    const old = this.surfaces.get(hwnd);
    if (old?.width === width && old.height === height && !shift.x && !shift.y) return;
    const surface = { width, height, program: windows.programs.get(hwnd) ?? 0 };
    if (!old) quotas.surfaces.take(surface.program);
    quotas.surfacePixels.take(surface.program, pixelsOf(surface) - pixelsOf(old));
    this.surfaces.set(hwnd, surface);
    this.announce(hwnd, surface, shift);
  }

  /** Only a frame starts out opaque. */
  private announce(hwnd: HWND, { width, height }: Surface, shift: Point): void {
    const { table, shared } = this.kernel;
    const isFrame = table.hasClassStyle(hwnd, os2.CS_FRAME);
    const color = isFrame ? shared.color(os2.SYSCLR_WINDOW) : TRANSPARENT;
    this.emit({ type: 'surface', surface: hwnd, width, height, shift, color });
  }

  dropSurface(hwnd: HWND): void {
    const { quotas } = this.kernel;
    const surface = this.surfaces.get(hwnd);
    if (!surface) return;
    this.surfaces.delete(hwnd);
    quotas.surfaces.give(surface.program);
    quotas.surfacePixels.give(surface.program, pixelsOf(surface));
    this.emit({ type: 'drop', surface: hwnd });
  }

  /** Top-level windows keep their distance from the top, and icons theirs from the bottom. */
  resize(wantedWidth: number, wantedHeight: number): void {
    const { table, shared } = this.kernel;
    const width = clamp(wantedWidth, 1, MAX_SURFACE_SIZE);
    const height = clamp(wantedHeight, 1, MAX_SURFACE_SIZE);
    const growth = height - table.get(DESKTOP, Column.Height);
    setRect(table, DESKTOP, rectAt(0, 0, width, height));
    for (const hwnd of table.children(DESKTOP)) {
      if (table.hasStyle(hwnd, os2.WS_MINIMIZED)) continue;
      setRect(table, hwnd, offset(table.rect(hwnd), 0, growth));
    }
    shared.setValue(os2.SV_CXSCREEN, width);
    shared.setValue(os2.SV_CYSCREEN, height);
    shared.setValue(os2.SV_CXFULLSCREEN, width);
    shared.setValue(os2.SV_CYFULLSCREEN, height - shared.value(os2.SV_CYTITLEBAR));
    this.kernel.emit('screenResized', growth);
    this.sceneChanged();
  }

  /** Sets system colours by their SYSCLR_ index, and has everything painted with them. */
  setColors(changed: Record<number, number>): void {
    const { shared, table, updates } = this.kernel;
    for (const [index, rgb] of Object.entries(changed)) shared.setColor(Number(index), rgb);
    const indexes = Object.keys(DEFAULT_COLORS).map(Number);
    const colors = Object.fromEntries(indexes.map((index) => [index, shared.color(index)]));
    this.emit({ type: 'colors', colors });
    for (const hwnd of this.surfaces.keys()) {
      updates.invalidate(hwnd, regionOf(table.extent(hwnd)), true);
    }
  }
}
