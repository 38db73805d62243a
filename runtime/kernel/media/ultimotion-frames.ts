import type { Ultimotion, Video } from '../../common/formats/media/media';
import { UltimotionDecoder } from '../../common/formats/media/ultimotion';
import { BLACK, createPixmap, type Pixmap } from '../../common/raster/pixmap';
import type { FrameSource } from './host';

/** Bytes to decode at one go, so that a long way from a key frame holds nobody up. */
const BUDGET = 256 << 10;

export class UltimotionFrames implements FrameSource {
  private readonly decoder: UltimotionDecoder;
  private next = 0;

  constructor(
    { width, height }: Video,
    private readonly source: Ultimotion,
    private readonly ready: () => void,
  ) {
    this.decoder = new UltimotionDecoder(createPixmap(width, height));
  }

  take(index: number): Pixmap | undefined {
    const { frames, keyFrames } = this.source;
    const { picture } = this.decoder;
    const wanted = Math.min(index, frames.length - 1);
    if (wanted === this.next - 1) return undefined;
    const key = keyFrames.findLast((frame) => frame <= wanted) ?? 0;
    if (wanted < this.next || key > this.next) this.next = key;
    if (!this.next) picture.pixels.fill(BLACK);
    for (let spent = 0; this.next <= wanted && spent < BUDGET; this.next++) {
      this.decoder.decode(frames[this.next]);
      spent += frames[this.next].length + 1;
    }
    if (this.next <= wanted) this.ready();
    return { ...picture, pixels: picture.pixels.slice() };
  }
}
