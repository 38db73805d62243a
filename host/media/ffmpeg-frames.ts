import type { Encoded, Video } from '../../runtime/common/formats/media/media';
import { type Pixmap, WHITE } from '../../runtime/common/raster/pixmap';
import type { FrameSource } from '../../runtime/kernel/media/host';
import { type Ffmpeg, startFfmpeg } from './ffmpeg';

/** A frame more seconds ahead than this is reached by starting anew. */
const FARTHEST = 3;

/** Reads frames from ffmpeg as they are wanted. The full pipe holds it back meanwhile. */
export class FfmpegFrames implements FrameSource {
  private child?: Ffmpeg;
  /** The frame that the pipe gives next, and the one that is wanted. */
  private next = 0;
  private wanted = 0;
  private latest?: Uint8Array;
  /** It has given all that it can. */
  private isSpent = false;

  constructor(
    private readonly video: Video & { source: Encoded },
    private readonly ready: () => void,
  ) {}

  take(index: number): Pixmap | undefined {
    const { width, height, frameRate } = this.video;
    const isFar = !this.isSpent && index > this.wanted + FARTHEST * frameRate;
    if (!this.child || index < this.wanted || isFar) this.start(index);
    this.wanted = index;
    this.read();
    if (!this.latest) return undefined;
    const pixels = new Uint32Array(width * height);
    new Uint8Array(pixels.buffer).set(this.latest);
    for (let at = 0; at < pixels.length; at++) pixels[at] &= WHITE;
    this.latest = undefined;
    return { width, height, pixels };
  }

  close(): void {
    this.child?.stdout.destroy();
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  private start(index: number): void {
    const { width, height, frameRate, source } = this.video;
    this.close();
    [this.next, this.isSpent, this.latest] = [index, false, undefined];
    const filters = `fps=${frameRate},scale=${width}:${height},vflip`;
    const output = ['-map', '0:v:0', '-vf', filters, '-pix_fmt', 'bgra', '-f', 'rawvideo'];
    const child = (this.child = startFfmpeg(source, output, index / frameRate));
    const spend = () => (this.isSpent ||= this.child === child);
    child.on('error', spend);
    child.stdout.on('end', spend).on('readable', () => this.read() && this.ready());
  }

  /** True if there is a new frame. */
  private read(): boolean {
    const size = 4 * this.video.width * this.video.height;
    const before = this.next;
    for (; this.next <= this.wanted; this.next++) {
      const frame = this.child?.stdout.read(size) as Uint8Array | null | undefined;
      if (frame?.length !== size) break;
      this.latest = frame;
    }
    return this.next > before;
  }
}
