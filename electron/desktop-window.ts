// The whole desktop in one window of the host, whose size it follows.

import { join } from 'node:path';
import { type BrowserWindow, type Rectangle, screen } from 'electron';
import type { Desktop } from '../host/desktop';
import { reportError } from '../host/report';
import { SavedJson } from '../host/saved-json';
import { FormatError } from '../runtime/common/base/format-error';
import type { AccessibleTree } from '../runtime/common/display/accessible';
import type { Capture, DisplayEvent } from '../runtime/common/display/protocol';
import { isRecord } from '../runtime/common/state/settings';
import { DEFAULT_SCREEN } from '../runtime/common/state/system-defaults';
import { followNormalBounds } from './normal-bounds';
import { Page } from './page';
import { LEAST, zoomFor } from './scale';
import type { Stage } from './stage';

interface Place {
  bounds?: Rectangle;
  isMaximized: boolean;
}

function checkedPlace({ bounds, isMaximized = false }: Record<string, unknown>): Place {
  const isBounds =
    isRecord(bounds) &&
    ['x', 'y', 'width', 'height'].every(
      (name) => Number.isInteger(bounds[name]) && Math.abs(Number(bounds[name])) < 0x8000,
    );
  if ((bounds !== undefined && !isBounds) || typeof isMaximized !== 'boolean')
    throw new FormatError("it is not a window's place");
  return { bounds: bounds as Rectangle | undefined, isMaximized };
}

/** A screen that the window was on may have gone. */
function keptOnScreen(bounds: Rectangle): Rectangle {
  const area = screen.getDisplayMatching(bounds).workArea;
  const [width, height] = [
    Math.min(bounds.width, area.width),
    Math.min(bounds.height, area.height),
  ];
  const x = Math.max(Math.min(bounds.x, area.x + area.width - width), area.x);
  const y = Math.max(Math.min(bounds.y, area.y + area.height - height), area.y);
  return { x, y, width, height };
}

export class DesktopWindow implements Stage {
  readonly decodesVideo = true;
  private page?: Page;
  private file?: SavedJson<Place>;
  private normalBounds?: () => Rectangle;

  /** Without a `home`, the window has its usual size and its place is not saved. */
  constructor(private readonly home?: string) {}

  get window(): BrowserWindow | undefined {
    return this.page?.window;
  }

  async open({ kernel, shell }: Desktop): Promise<void> {
    const replay = () => {
      kernel.screen.replay();
      kernel.settle();
    };
    this.page = new Page(
      {
        ...DEFAULT_SCREEN,
        useContentSize: true,
        minWidth: LEAST.width,
        minHeight: LEAST.height,
        backgroundColor: shell.settings.desktopColor,
      },
      { input: (event) => kernel.handleInput(event), reloaded: replay },
    );
    const { page } = this;
    const { window } = page;
    if (this.home)
      this.file = new SavedJson(join(this.home, 'window.json'), checkedPlace, (text) =>
        shell.report(text),
      );
    const saved = this.file?.read();
    const bounds = saved?.bounds ? keptOnScreen(saved.bounds) : window.getBounds();
    if (saved?.bounds) window.setBounds(bounds);
    this.normalBounds = followNormalBounds(window, bounds);
    if (saved?.isMaximized) window.maximize();

    const density = () => screen.getDisplayMatching(window.getBounds()).scaleFactor;
    const rescale = () =>
      page.setZoom(zoomFor(shell.settings.scale, density(), window.getContentBounds()));
    window.on('resize', rescale).on('move', rescale);
    screen.on('display-metrics-changed', rescale);
    shell.watchers.push((old) => {
      const [before, now] = [old, shell.settings].map(
        ({ scale }) => scale || Math.round(density()),
      );
      if (now > before) this.grow(now / before);
      rescale();
    });
    rescale();
    // The window stays for the programs' questions.
    window.on('close', (event) => {
      event.preventDefault();
      shell.shutDown();
    });
    await page.loaded;
    replay();
  }

  /** A larger scale leaves less room, which a larger window makes up for as far as it can. */
  private grow(factor: number): void {
    const { window } = this;
    if (!window?.isNormal()) return;
    const bounds = window.getBounds();
    const [width, height] = [bounds.width, bounds.height].map((size) => Math.round(size * factor));
    const grown = keptOnScreen({ ...bounds, width, height });
    if (grown.width < width || grown.height < height) window.maximize();
    else window.setBounds(grown);
  }

  async show(events: DisplayEvent[], capture?: Capture): Promise<Uint32Array | null> {
    return this.page?.isLoaded ? this.page.send({ events, capture }) : null;
  }

  mirror(mirror: AccessibleTree): void {
    void this.page?.send({ events: [], mirror });
  }

  comeForward(): void {
    if (this.window?.isMinimized()) this.window.restore();
    this.window?.show();
  }

  close(): void {
    const { window, file } = this;
    try {
      if (window)
        file?.change({ bounds: this.normalBounds?.(), isMaximized: window.isMaximized() });
    } catch (error) {
      reportError(error);
    }
  }
}
