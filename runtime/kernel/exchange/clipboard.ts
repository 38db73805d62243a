import * as os2 from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import type { HMQ, HWND } from '../../common/abi/types';
import type { Pixmap } from '../../common/raster/pixmap';
import { bytesOf } from '../../common/state/cargo';
import type { Kernel } from '../kernel';

export interface ClipImage extends Pixmap {
  /** It was a bitmap of one bit, and is here black on white. */
  isMono?: boolean;
}

/** What the clipboard holds in one format. Null waits for the owner to render it. */
export type ClipData = string | number | Uint8Array | ClipImage | null;

export interface HostClip {
  text?: string;
  image?: Pixmap;
}

/** The host's own clipboard. */
export interface HostClipboard {
  /** Calls `done` with what it holds if that has changed since it was last read or written. */
  readNews(done: (news?: HostClip) => void): void;
  write(clip: HostClip): void;
}
const MAX_FORMATS = 256;
/** In all formats together, where text takes two bytes a character. */
const MAX_TOTAL_BYTES = 256 << 20;

export class Clipboard {
  readonly formats = new Map<number, { data: ClipData; flags: number }>();
  /** The queue of the thread that has it open. */
  holder: HMQ = 0;
  owner: HWND = 0;
  viewer: HWND = 0;
  private isChanged = false;
  /** The owner has rendered a format that it had promised. */
  private isRendered = false;
  /** Counts changes, so that news from the host cannot replace what was copied after it was asked for. */
  private version = 0;
  /** From the host, until no program has the clipboard open. */
  private news?: HostClip;

  constructor(private readonly kernel: Kernel) {
    kernel.on('queueDestroyed', ({ handle }) => handle === this.holder && this.close());
    kernel.on('windowsDestroyed', (gone) => {
      if (gone.has(this.viewer)) this.viewer = 0;
      if (!gone.has(this.owner)) return;
      this.owner = 0;
      for (const [format, { data }] of this.formats) if (data === null) this.formats.delete(format);
    });
  }

  /** Lets what was copied on the host take the place of what is here, and then calls `done`. */
  catchUp(done: () => void): void {
    const {
      version,
      kernel: { host },
    } = this;
    if (!host.clipboard) return done();
    host.clipboard.readNews((news) => {
      if (news && version === this.version) this.news = news;
      this.takeNews();
      done();
    });
  }

  private takeNews(): void {
    const { text, image } = this.news ?? {};
    if (this.holder || (!text && !image)) return;
    this.empty();
    if (text) this.set(os2.CF_TEXT, text.replace(/\r?\n/g, '\r\n'), os2.CFI_POINTER);
    if (image) this.set(os2.CF_BITMAP, image, os2.CFI_HANDLE);
    this.isChanged = false;
    this.tellViewer();
  }

  private changed(): void {
    this.isChanged = true;
    this.news = undefined;
    this.version++;
  }

  private tellViewer(): void {
    const { queues } = this.kernel;
    const queue = queues.ofWindow(this.viewer);
    if (queue) queues.post(queue, this.viewer, os2.WM_DRAWCLIPBOARD, 0, 0);
  }

  empty(): void {
    const { queues } = this.kernel;
    const queue = queues.ofWindow(this.owner);
    if (queue && queue.handle !== this.holder)
      queues.post(queue, this.owner, os2.WM_DESTROYCLIPBOARD, 0, 0);
    this.formats.clear();
    this.isRendered = false;
    this.owner = 0;
    this.changed();
  }

  set(format: number, data: ClipData, flags: number): void {
    const others = [...this.formats].filter(([each]) => each !== format);
    const bytes = others.reduce((sum, [, each]) => sum + bytesOf(each.data), bytesOf(data));
    check(others.length < MAX_FORMATS && bytes <= MAX_TOTAL_BYTES, os2.PMERR_INSUFFICIENT_MEMORY);
    if (this.formats.get(format)?.data === null) this.isRendered = true;
    else this.changed();
    this.formats.set(format, { data, flags });
    if (!this.holder && this.isRendered) this.tellHost();
  }

  close(): void {
    this.holder = 0;
    for (const { process } of this.kernel.queues.all()) this.kernel.wake(process);
    if (this.isChanged || (this.isRendered && !this.news)) this.tellHost();
    if (this.isChanged) this.tellViewer();
    this.isChanged = false;
    this.takeNews();
  }

  private tellHost(): void {
    const [text, image] = [os2.CF_TEXT, os2.CF_BITMAP].map(
      (format) => this.formats.get(format)?.data,
    );
    this.isRendered = false;
    this.kernel.host.clipboard?.write({
      text: typeof text === 'string' ? text : undefined,
      image: image && typeof image === 'object' && 'pixels' in image ? image : undefined,
    });
  }
}
