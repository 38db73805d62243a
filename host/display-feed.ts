import { setImmediate } from 'node:timers/promises';
import type { Capture } from '../runtime/common/display/protocol';
import type { Pixmap } from '../runtime/common/raster/pixmap';
import { heightOf, NO_RECT, widthOf } from '../runtime/common/raster/rect';
import { DESKTOP } from '../runtime/common/state/window-table';
import type { Kernel } from '../runtime/kernel/kernel';
import type { Display } from './display';
import { reportError } from './report';

/** Carries the kernel's display events to the display, one batch at a time. */
export class DisplayFeed {
  private last: Promise<unknown> = Promise.resolve();
  private isScheduled = false;

  constructor(
    private readonly display: Display,
    private readonly kernel: () => Kernel,
  ) {}

  private enqueue(capture?: Capture): Promise<Pixmap | null> {
    const shown = this.last.then(async () => {
      await setImmediate();
      this.isScheduled = false;
      const pixels = await this.display.show(this.kernel().screen.takeEvents(), capture);
      const [width, height] = [widthOf, heightOf].map((side) => side(capture?.rect ?? NO_RECT));
      return pixels?.length === width * height ? { width, height, pixels } : null;
    });
    this.last = shown.catch(reportError);
    return shown;
  }

  schedule(): void {
    if (!this.isScheduled) void this.enqueue().catch(() => undefined);
    this.isScheduled = true;
  }

  /** Resolves when all that has been drawn so far is on the display. */
  drained(): Promise<unknown> {
    return this.last;
  }

  /** By default the whole screen. Null if the display is gone. */
  capture(
    part: Capture = { surface: DESKTOP, rect: this.kernel().table.extent(DESKTOP) },
  ): Promise<Pixmap | null> {
    return this.enqueue(part);
  }
}
