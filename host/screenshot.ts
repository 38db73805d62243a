import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PNG } from 'pngjs';
import { type Pixmap, toRgba } from '../runtime/common/raster/pixmap';
import type { Desktop } from './desktop';
import { UserError } from './report';

export function writeOutput(path: string, contents: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}

export async function saveScreenshot(desktop: Desktop, path: string): Promise<void> {
  await desktop.painted();
  const picture = await desktop.feed.capture();
  if (!picture) throw new UserError(`${path} was not written: the display is gone.`);
  savePicture(picture, path);
}

export function savePicture(picture: Pixmap, path: string): void {
  const png = new PNG({ width: picture.width, height: picture.height });
  png.data.set(toRgba(picture));
  writeOutput(path, PNG.sync.write(png));
}
