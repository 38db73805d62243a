import { Compositor } from '../renderer/compositor';
import type { Capture, DisplayEvent } from '../runtime/common/display/protocol';
import { reportError } from './report';

/** Where a desktop is shown. */
export interface Display {
  /** It makes the frames of the video formats that browsers play. */
  readonly decodesVideo?: boolean;
  /** Resolves when the events have been drawn; with `capture`, to those pixels. */
  show(events: DisplayEvent[], capture?: Capture): Promise<Uint32Array | null>;
}

/** Draws as the page does, but into memory only. */
export class HeadlessDisplay implements Display {
  private readonly compositor = new Compositor();

  async show(events: DisplayEvent[], capture?: Capture): Promise<Uint32Array | null> {
    for (const event of events) {
      try {
        this.compositor.apply(event);
      } catch (error) {
        // One program's impossible drawing must not stop everybody's.
        reportError(error);
      }
    }
    return capture ? this.compositor.read(capture) : null;
  }
}
