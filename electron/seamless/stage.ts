// Seamless mode: no desktop, but a window of the host, with a renderer process, for each top-level window.

import { app, BrowserWindow, screen } from 'electron';
import type { Desktop } from '../../host/desktop';
import { CS_FRAME, SYSCLR_BACKGROUND } from '../../runtime/common/abi/constants';
import type { HWND } from '../../runtime/common/abi/types';
import type { AccessibleTree } from '../../runtime/common/display/accessible';
import type { Capture, DisplayEvent, Scene } from '../../runtime/common/display/protocol';
import { drawBlit } from '../../runtime/common/raster/blit';
import { Painter } from '../../runtime/common/raster/painter';
import { createPixmap, TRANSPARENT } from '../../runtime/common/raster/pixmap';
import {
  heightOf,
  isEmpty,
  offset,
  overlap,
  type Rect,
  rectAt,
  widthOf,
} from '../../runtime/common/raster/rect';
import { DESKTOP } from '../../runtime/common/state/window-table';
import type { Kernel } from '../../runtime/kernel/kernel';
import { Page } from '../page';
import type { Stage } from '../stage';
import { HostScreen } from './host-screen';
import { ECHO, NativeWindow, type Surroundings } from './native-window';
import { Outline } from './outline';
import { PagePool } from './page-pool';
import { drawingOn, outlineOf } from './routing';

/** Each costs a process. Windows past these are shown when others have closed. */
const MAX_WINDOWS = 48;

export class SeamlessStage implements Stage {
  readonly decodesVideo = true;
  private around?: Surroundings;
  private readonly pools = { frame: new PagePool('frame'), popUp: new PagePool('popUp') };
  private readonly windows = new Map<HWND, NativeWindow>();
  private readonly outline = new Outline();
  /** A page that is never shown, so that sound outlasts any window. */
  private readonly speaker = new Page({ show: false });
  private scene: Scene = { width: 0, height: 0, desktop: DESKTOP, layers: [], overlays: [] };
  private colors: Record<number, number> = {};
  private pointer: DisplayEvent[] = [];
  private active: HWND = 0;
  private isShort = false;

  get window(): BrowserWindow | undefined {
    return this.windows.get(this.active)?.page.window;
  }

  async open({ kernel, shell }: Desktop): Promise<void> {
    const around = (this.around = {
      kernel,
      screen: new HostScreen(shell.settings.scale),
      focusedAt: 0,
      raiseOwned: (owner: HWND) => this.raiseOwned(owner, kernel),
    });
    const measure = () => {
      const { width, height } = (around.screen = new HostScreen(shell.settings.scale));
      kernel.handleInput({ type: 'resize', width, height });
    };
    screen.on('display-metrics-changed', measure);
    shell.watchers.push((old) => old.scale !== shell.settings.scale && measure());
    kernel.on('framesChanged', () => kernel.host.displayChanged());
    app.on('browser-window-blur', () => setTimeout(() => this.noticeAbsence(around), ECHO));
    measure();
    kernel.screen.replay();
    await Promise.all([this.pools.frame.ready(), this.pools.popUp.ready(), this.speaker.loaded]);
  }

  private raiseOwned(owner: HWND, { table }: Kernel): void {
    for (const { surface } of this.scene.layers)
      if (table.owners(surface).some((at) => table.topLevel(at) === owner))
        this.windows.get(surface)?.raise();
  }

  /** When the user turns to another application, no frame is active, and so menus close. */
  private noticeAbsence({ kernel, focusedAt }: Surroundings): void {
    const isOurs = BrowserWindow.getFocusedWindow() || performance.now() - focusedAt < 2 * ECHO;
    if (isOurs || !this.window?.isVisible()) return;
    kernel.focus.set(0, 0);
    kernel.settle();
  }

  async show(events: DisplayEvent[], capture?: Capture): Promise<Uint32Array | null> {
    const { around } = this;
    if (!around) return null;
    const before = this.scene;
    for (const event of events) this.route(event, around);
    if (this.scene !== before || events.some(({ type }) => type === 'surface'))
      this.arrange(before, around);
    this.followFocus(around);
    // A page that is still loading keeps what it is sent, and holds up no other.
    const sent = [...this.windows.values()]
      .filter((each) => each.events.length)
      .map((each) => [each.page.isLoaded, each.flush()] as const);
    await Promise.all(sent.map(([isLoaded, done]) => isLoaded && done));
    if (!capture) return null;
    if (capture.surface === DESKTOP) return this.compose(capture.rect);
    return this.windows.get(capture.surface)?.flush(capture) ?? null;
  }

  private route(event: DisplayEvent, around: Surroundings): void {
    const { windows } = this;
    switch (event.type) {
      case 'sound':
      case 'beep':
        return void this.speaker.send({ events: [event] });
      case 'scene':
        this.scene = event.scene;
        return;
      case 'colors':
        this.colors = event.colors;
        return windows.forEach((each) => each.events.push(this.ownColors));
      case 'pointer':
        this.pointer = [event];
        return windows.forEach((each) => each.events.push(event));
      case 'pointerMoved':
        return windows.forEach((each) => each.events.push(event));
      case 'draw':
        if (event.drawing.surface !== DESKTOP)
          return void windows.get(event.drawing.surface)?.events.push(event);
        return this.scene.layers.forEach((layer) =>
          windows.get(layer.surface)?.events.push(drawingOn(layer, event.drawing)),
        );
      case 'video':
        return void windows.get(event.surface)?.events.push(event);
      case 'drop':
        return this.drop(event.surface, around);
      case 'surface': {
        const window = windows.get(event.surface) ?? this.add(event.surface, around);
        if (window) window.size = { width: event.width, height: event.height };
        window?.events.push(event);
      }
    }
  }

  /** Where a window has not painted, the host's screen shows through. */
  private get ownColors(): DisplayEvent {
    return { type: 'colors', colors: { ...this.colors, [SYSCLR_BACKGROUND]: TRANSPARENT } };
  }

  private add(hwnd: HWND, around: Surroundings): NativeWindow | undefined {
    const { table } = around.kernel;
    const isFrame = table.hasClassStyle(hwnd, CS_FRAME);
    this.isShort ||= this.windows.size >= MAX_WINDOWS;
    if (!table.exists(hwnd) || this.windows.size >= MAX_WINDOWS) return undefined;
    const window = new NativeWindow(
      hwnd,
      this.pools[isFrame ? 'frame' : 'popUp'].take(),
      isFrame,
      around,
    );
    window.events.push(this.ownColors, ...this.pointer);
    this.windows.set(hwnd, window);
    return window;
  }

  private drop(hwnd: HWND, around: Surroundings): void {
    const window = this.windows.get(hwnd);
    if (!window) return;
    // The host is about to focus a window of its own choice, which the kernel's must override.
    if (window.isFrame) around.focusedAt = performance.now();
    // The key that closed it comes up when its page is no longer there to say so.
    if (window.isFrame && hwnd === this.active) around.kernel.handleInput({ type: 'blur' });
    this.windows.delete(hwnd);
    window.close();
    this.pools[window.isFrame ? 'frame' : 'popUp'].giveBack(window.page);
    if (!this.isShort) return;
    this.isShort = false;
    around.kernel.screen.replay();
    around.kernel.settle();
  }

  private arrange(before: Scene, { screen: host }: Surroundings): void {
    const { scene, windows } = this;
    for (const layer of scene.layers) windows.get(layer.surface)?.follow(scene, layer);
    // From the lowest window that has risen, all above it are raised in turn.
    const old = before.layers.map(({ surface }) => surface).filter((hwnd) => windows.has(hwnd));
    const order = scene.layers.map(({ surface }) => surface).filter((hwnd) => old.includes(hwnd));
    const risen = order.findIndex(
      (hwnd, index) => index && old.indexOf(hwnd) < old.indexOf(order[index - 1]),
    );
    for (const hwnd of risen < 0 ? [] : order.slice(risen)) windows.get(hwnd)?.raise();
    this.outline.show(outlineOf(scene).map((rect) => host.boundsOf(rect)));
  }

  private followFocus({ kernel }: Surroundings): void {
    const active = kernel.table.topLevel(kernel.shared.active);
    for (const window of this.windows.values()) window.retitle();
    if (active !== this.active) this.windows.get(active)?.focus();
    this.active = active;
  }

  /** A part of the screen as the desktop would show it, gathered from the pages. */
  private async compose(area: Rect): Promise<Uint32Array> {
    const picture = createPixmap(widthOf(area), heightOf(area), this.colors[SYSCLR_BACKGROUND]);
    const painter = new Painter(picture, area, { x: -area.left, y: -area.bottom });
    for (const { surface, x, y } of this.scene.layers) {
      const window = this.windows.get(surface);
      const to = overlap(area, rectAt(x, y, window?.size.width ?? 0, window?.size.height ?? 0));
      const pixels = isEmpty(to)
        ? null
        : await window?.flush({ surface: DESKTOP, rect: offset(to, -x, -y) });
      const [width, height] = [widthOf(to), heightOf(to)];
      if (pixels?.length === width * height)
        drawBlit(painter, { source: { width, height, pixels }, to });
    }
    return picture.pixels;
  }

  close(): void {
    this.around = undefined;
    for (const window of this.windows.values()) window.close();
    this.windows.clear();
  }

  mirror(mirror: AccessibleTree): void {
    void this.windows.get(this.active)?.page.send({ events: [], mirror });
  }
}
