// One top-level window as a window of the host. Each follows what is done to the other.

import type { Rectangle } from 'electron';
import * as os2 from '../../runtime/common/abi/constants';
import type { HWND } from '../../runtime/common/abi/types';
import type {
  Capture,
  DisplayEvent,
  InputEvent,
  Scene,
} from '../../runtime/common/display/protocol';
import { rectAt } from '../../runtime/common/raster/rect';
import { childAt } from '../../runtime/common/state/geometry';
import { DESKTOP } from '../../runtime/common/state/window-table';
import type { Kernel } from '../../runtime/kernel/kernel';
import { Shell } from '../../runtime/kernel/shell/shell';
import { place } from '../../runtime/kernel/windows/placement';
import type { Page } from '../page';
import type { HostScreen } from './host-screen';
import { type Layer, sceneFor } from './routing';

/** For this many ms after we have changed a window, the host's events are taken as echoes of that. */
export const ECHO = 300;

export interface Surroundings {
  kernel: Kernel;
  screen: HostScreen;
  /** When we last told the host which window to focus. */
  focusedAt: number;
  /** The host has raised a frame, and knows nothing of the dialogs that must stay above it. */
  raiseOwned(owner: HWND): void;
}

const isNear = (a: Rectangle, b: Rectangle) =>
  (['x', 'y', 'width', 'height'] as const).every((name) => Math.abs(a[name] - b[name]) <= 2);

export class NativeWindow {
  /** What its page has yet to be sent. */
  readonly events: DisplayEvent[] = [];
  size = { width: 0, height: 0 };
  private layer: Layer;
  private lastPlace = '';
  private bounds?: Rectangle;
  private isShown = false;
  private isMinimized = false;
  private isGone = false;
  private settling?: NodeJS.Timeout;

  constructor(
    readonly hwnd: HWND,
    readonly page: Page,
    readonly isFrame: boolean,
    private readonly around: Surroundings,
  ) {
    const { kernel } = around;
    this.layer = { surface: hwnd, x: 0, y: 0 };
    page.listener = {
      input: (event) => this.input(event),
      reloaded: () => this.inKernel(() => kernel.screen.replay()),
    };
    if (!isFrame) return;
    const { window } = page;
    const switchHere = () => this.inKernel(() => kernel.service(Shell).switchTo(hwnd));
    window.setSkipTaskbar(kernel.table.owner(hwnd) !== 0);
    window.on('close', (event) => {
      event.preventDefault();
      // A program that hangs cannot close, but the Window List can end it.
      if (kernel.queues.ofWindow(hwnd)?.process.isHung(kernel.host.clock.now()))
        this.inKernel(() => kernel.service(Shell).command('windowList'));
      else if (kernel.table.isEnabled(hwnd)) this.command(os2.SC_CLOSE);
    });
    window.on('focus', () => {
      if (!this.isActive && performance.now() - around.focusedAt > ECHO) switchHere();
      around.raiseOwned(hwnd);
    });
    window.on('restore', () => this.isMinimized && switchHere());
    window.on('move', () => this.followLater()).on('resize', () => this.followLater());
  }

  private get isActive(): boolean {
    const { table, shared } = this.around.kernel;
    return table.topLevel(shared.active) === this.hwnd;
  }

  private inKernel(work: () => unknown): void {
    if (this.isGone) return;
    work();
    this.around.kernel.settle();
  }

  private command(command: number): void {
    const { queues } = this.around.kernel;
    const queue = queues.ofWindow(this.hwnd);
    this.inKernel(
      () => queue && queues.post(queue, this.hwnd, os2.WM_SYSCOMMAND, command, os2.CMDSRC_OTHER),
    );
  }

  private input(event: InputEvent): void {
    const { kernel } = this.around;
    const { table } = kernel;
    if (event.type === 'resize') return;
    if (event.type === 'drop')
      event = { ...event, x: event.x + this.layer.x, y: event.y + this.layer.y };
    // The host may stack the windows otherwise than the kernel, and it is the host's order that shows.
    const isAimed = event.type === 'drop' || (event.type === 'button' && event.down);
    if (isAimed && 'x' in event && this.isFrame && table.exists(this.hwnd)) {
      this.around.raiseOwned(this.hwnd);
      const other = childAt(table, DESKTOP, event);
      if (other !== this.hwnd && table.hasClassStyle(other, os2.CS_FRAME))
        place(kernel, { hwnd: this.hwnd, insertBehind: os2.HWND_TOP, redraw: true });
    }
    kernel.handleInput(event);
  }

  /** The host's window manager may move a window too. The frame follows once it rests. */
  private followLater(): void {
    clearTimeout(this.settling);
    this.settling = setTimeout(() => {
      const { kernel, screen } = this.around;
      if (
        this.isGone ||
        !this.bounds ||
        !this.isShown ||
        this.isMinimized ||
        this.page.window.isMinimized()
      )
        return;
      const actual = this.page.window.getBounds();
      const isOurs = kernel.shared.capture || kernel.table.hasStyle(this.hwnd, os2.WS_MAXIMIZED);
      if (!isOurs && !isNear(actual, this.bounds))
        this.inKernel(() => kernel.service(Shell).placeFrame(this.hwnd, screen.rectOf(actual)));
    }, ECHO);
  }

  /** Takes its place, and the cursor if that is in it, from a new scene. */
  follow(scene: Scene, layer: Layer): void {
    const { kernel, screen } = this.around;
    const { window } = this.page;
    const { width, height } = this.size;
    const wasMinimized = this.isMinimized;
    // A frame that is being restored loses the style a moment before it has its old place.
    const isUnmoved = JSON.stringify([layer, this.size]) === this.lastPlace;
    this.isMinimized =
      this.isFrame &&
      (kernel.table.hasStyle(this.hwnd, os2.WS_MINIMIZED) || (wasMinimized && isUnmoved));
    [this.layer, this.lastPlace] = [layer, JSON.stringify([layer, this.size])];
    this.events.push(sceneFor(scene, this.hwnd, width, height));
    if (this.isShown && this.isMinimized && !wasMinimized) window.minimize();
    if (this.isShown && wasMinimized && !this.isMinimized) window.restore();
    if (this.isMinimized) return;
    const bounds = screen.boundsOf(rectAt(layer.x, layer.y, width, height));
    this.page.setZoom(screen.zoom);
    if (JSON.stringify(bounds) !== JSON.stringify(this.bounds))
      window.setBounds((this.bounds = bounds));
  }

  retitle(): void {
    const title = this.around.kernel.windows.descriptions.get(this.hwnd)?.text ?? '';
    if (this.isFrame && title && title !== this.page.window.getTitle())
      this.page.window.setTitle(title);
  }

  /** Sends its events. The window appears once it has something to show. */
  async flush(capture?: Capture): Promise<Uint32Array | null> {
    const { layer, size, around } = this;
    const placement = { left: layer.x, top: layer.y + size.height, zoom: around.screen.zoom };
    const pixels = await this.page.send({ events: this.events.splice(0), capture, placement });
    if (!this.isShown && !this.isGone && this.bounds && size.width && size.height) {
      this.isShown = true;
      this.page.window.showInactive();
      // A window manager may have ideas of its own about where a new window goes.
      this.page.window.setBounds(this.bounds);
      this.retitle();
      if (this.isActive) this.focus();
    }
    return pixels;
  }

  raise(): void {
    if (this.isShown && !this.isMinimized) this.page.window.moveTop();
  }

  focus(): void {
    if (!this.isShown || this.isMinimized || this.page.window.isFocused()) return;
    this.around.focusedAt = performance.now();
    this.page.window.focus();
  }

  /** Leaves the page blank for another window. */
  close(): void {
    this.isGone = true;
    clearTimeout(this.settling);
    void this.page.send({
      events: [...this.events.splice(0), { type: 'drop', surface: this.hwnd }],
    });
  }
}
