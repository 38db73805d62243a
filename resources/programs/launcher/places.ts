// Puts a window back where the user last moved it. The places are kept in the user's profile.

import { createHash } from 'node:crypto';
import { placeFrame, type Task } from 'pmdesk/desktop';
import * as pm from 'pmdesk/os2';
import { boxOf, rectOf, screenSize } from './kit';

export const PROFILE_NAME = 'pmdesk Launcher';
const VERSION = 1;

/** The frames being followed, and what is stored for each. */
const followed = new Map<pm.HWND, { key: string; text: string }>();

const keyOf = ({ launch }: Task) =>
  createHash('sha256')
    .update(JSON.stringify([launch.path, launch.args]))
    .digest('hex')
    .slice(0, 16);

/** Returns the stored text: the version, the distances from the screen's left and top, and the size. */
function restore(frame: pm.HWND, key: string): string {
  const stored = pm.ref('');
  pm.PrfQueryProfileString(pm.HINI_USERPROFILE, PROFILE_NAME, key, '', stored, 64);
  const [version, x, down, cx, cy] = stored.value.split(' ').map(Number);
  if (version === VERSION && cy > 0 && Number.isInteger(x + down + cx))
    placeFrame(frame, rectOf([x, screenSize()[1] - down - cy, cx, cy]), true);
  return stored.value;
}

/** A program from the command line, and a second copy of one, stay where they put themselves. */
function follow(task: Task): void {
  if (!task.hwnd || !task.starter || !pm.WinIsWindowVisible(task.hwnd) || !boxOf(task.hwnd)[2])
    return;
  const key = keyOf(task);
  const isFirst = [...followed.values()].every((other) => other.key !== key);
  followed.set(task.hwnd, isFirst ? { key, text: restore(task.hwnd, key) } : { key: '', text: '' });
}

/** Only what the user chose is stored, and not where a small screen has pushed a frame. */
export function followPlaces(tasks: Task[]): void {
  for (const frame of followed.keys()) if (!pm.WinIsWindow(0, frame)) followed.delete(frame);
  for (const task of tasks) {
    const [known, place] = [followed.get(task.hwnd), task.chosenPlace];
    if (!known) follow(task);
    if (!known?.key || !place) continue;
    const text = [VERSION, place.x, place.down, place.cx, place.cy].join(' ');
    if (text !== known.text)
      pm.PrfWriteProfileString(pm.HINI_USERPROFILE, PROFILE_NAME, known.key, text);
    known.text = text;
  }
}
