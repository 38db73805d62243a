// Makes frames, with Chromium's decoders, for the videos above this page's surfaces. It is silent.

import type { MediaEvent } from '../../runtime/common/display/media';
import type { Pixmap } from '../../runtime/common/raster/pixmap';
import { loadElement, runElement, unloadElement } from './element';

type VideoEvent = Extract<MediaEvent, { type: 'video' }>;

function pictureOf(video: HTMLVideoElement, canvas: OffscreenCanvas): Pixmap | undefined {
  const { videoWidth: width, videoHeight: height } = video;
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context || !width || video.readyState < video.HAVE_CURRENT_DATA) return undefined;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.drawImage(video, 0, 0);
  const rgba = new DataView(context.getImageData(0, 0, width, height).data.buffer);
  const pixels = new Uint32Array(width * height);
  for (let y = height - 1, from = 0; y >= 0; y--)
    for (let x = 0; x < width; x++, from += 4) pixels[y * width + x] = rgba.getUint32(from) >>> 8;
  return { width, height, pixels };
}

export class Movies {
  private readonly elements = new Map<number, HTMLVideoElement>();

  constructor(private readonly show: (frame: VideoEvent) => void) {}

  apply(event: VideoEvent): void {
    const { id, change } = event;
    const element = this.elements.get(id);
    if (change.op === 'load') this.load(event, change.bytes);
    else if (element && change.op === 'run') runElement(element, change.at, change.isPlaying);
    else if (element && change.op === 'close') {
      this.elements.delete(id);
      unloadElement(element);
    }
  }

  private load(event: VideoEvent, bytes: Uint8Array): void {
    const element = Object.assign(document.createElement('video'), {
      muted: true,
      preload: 'auto',
    });
    const canvas = new OffscreenCanvas(1, 1);
    const showFrame = () => {
      if (this.elements.get(event.id) !== element) return;
      const picture = pictureOf(element, canvas);
      if (picture) this.show({ ...event, change: { op: 'frame', picture } });
    };
    const watch = () => {
      showFrame();
      element.requestVideoFrameCallback(watch);
    };
    this.elements.set(event.id, element);
    element.onloadeddata = element.onseeked = showFrame;
    loadElement(element, bytes);
    watch();
  }
}
