// Tells whether a program that was built from its sources shows what its executable does.

import { setTimeout as sleep } from 'node:timers/promises';
import type { Pixmap } from '../../runtime/common/raster/pixmap';
import type { Visit } from './visit';

/** A cursor blinks, so a screen that differs is looked at again: this often, and this many ms apart. */
const LOOKS = 5;
const PAUSE = 150;

const countDifferences = (a: Pixmap, b: Pixmap): number =>
  a.pixels.reduce((count, pixel, at) => count + (pixel === b.pixels[at] ? 0 : 1), 0);

/** How many pixels of the visit's screen differ from those of another screen. */
export async function differenceFrom(other: Pixmap, visit: Visit): Promise<number> {
  let least = countDifferences(other, await visit.screen());
  for (let look = 1; look < LOOKS && least && visit.isRunning; look++) {
    await sleep(PAUSE);
    least = Math.min(least, countDifferences(other, await visit.screen()));
  }
  return least;
}
