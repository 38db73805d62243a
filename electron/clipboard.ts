// The clipboard of the system that Electron runs on.

import { app, clipboard, ClipboardItem, type NativeImage, nativeImage } from 'electron';
import { PNG } from 'pngjs';
import type { Desktop } from '../host/desktop';
import { reportError } from '../host/report';
import { type Pixmap, toRgba } from '../runtime/common/raster/pixmap';
import { MAX_CLIP_BYTES } from '../runtime/common/state/limits';
import { Clipboard, type HostClip, type HostClipboard } from '../runtime/kernel/exchange/clipboard';

/** Either may be empty. */
interface Contents {
  text: string;
  png: Buffer;
}

interface Access {
  read(): Promise<Contents>;
  write(contents: Contents): Promise<void>;
}

/** What Electron's clipboard was before it became asynchronous. */
interface OlderClipboard {
  readText(): string;
  readImage(): NativeImage;
  write(data: { text?: string; image?: NativeImage }): void;
}

const NO_IMAGE = Buffer.alloc(0);

const olderAccess = (older: OlderClipboard): Access => ({
  read: async () => ({ text: older.readText(), png: older.readImage().toPNG() }),
  write: async ({ text, png }) =>
    older.write({
      ...(text && { text }),
      ...(png.length && { image: nativeImage.createFromBuffer(png) }),
    }),
});

const currentAccess: Access = {
  async read() {
    const item = (await clipboard.read()).find(({ types }) => types.includes('image/png'));
    const image = await item?.getType('image/png');
    return {
      text: await clipboard.readText(),
      png: image ? Buffer.from(await image.arrayBuffer()) : NO_IMAGE,
    };
  },
  write({ text, png }) {
    const image = png.length && {
      'image/png': new Blob([Uint8Array.from(png)], { type: 'image/png' }),
    };
    return clipboard.write([new ClipboardItem({ ...(text && { 'text/plain': text }), ...image })]);
  },
};

function encode(image: Pixmap): Buffer {
  const png = new PNG({ width: image.width, height: image.height });
  png.data.set(toRgba(image));
  return PNG.sync.write(png);
}

/** What is transparent is laid on white. An image past the clipboard's limit is left out. */
function decode(png: Buffer): Pixmap | undefined {
  if (!png.length || 4 * png.readUInt32BE(16) * png.readUInt32BE(20) > MAX_CLIP_BYTES)
    return undefined;
  const { width, height, data } = PNG.sync.read(png);
  const pixels = new Uint32Array(width * height).map((_, i) => {
    const at = 4 * ((height - 1 - Math.floor(i / width)) * width + (i % width));
    const channel = (offset: number) =>
      255 - Math.round(((255 - data[at + offset]) * data[at + 3]) / 255);
    return (channel(0) << 16) | (channel(1) << 8) | channel(2);
  });
  return { width, height, pixels };
}

export class SystemClipboard implements HostClipboard {
  private readonly access =
    'readImage' in clipboard ? olderAccess(clipboard as unknown as OlderClipboard) : currentAccess;
  private last?: Contents;
  /** Reads and writes take turns. */
  private turn: Promise<unknown> = Promise.resolve();

  private async takeNews(): Promise<HostClip | undefined> {
    const { last } = this;
    const { text, png } = (this.last = await this.access.read());
    if (last?.text === text && last.png.equals(png)) return undefined;
    return { text: text.length > MAX_CLIP_BYTES ? undefined : text, image: decode(png) };
  }

  readNews(done: (news?: HostClip) => void): void {
    this.turn = this.turn
      .then(() => this.takeNews())
      .catch((error) => void reportError(error))
      .then(done);
  }

  write({ text = '', image }: HostClip): void {
    const put = async () => {
      const lines = process.platform === 'win32' ? text : text.replaceAll('\r\n', '\n');
      if (text || image)
        await this.access.write({ text: lines, png: image ? encode(image) : NO_IMAGE });
      else clipboard.clear();
      // The system may give it back in another form, which must not pass for news.
      this.last = await this.access.read();
    };
    this.turn = this.turn.then(put).catch(reportError);
  }
}

/** A clipboard viewer learns what was copied elsewhere when the user comes back to the desktop. */
export function shareClipboard(desktop: Desktop): void {
  const { kernel } = desktop;
  desktop.clipboard = new SystemClipboard();
  app.on('browser-window-focus', () => {
    const own = kernel.service(Clipboard);
    if (own.viewer) own.catchUp(() => kernel.settle());
  });
}
