// Chooses every item of a program's action bar in turn, as a curious user would.

import { setTimeout as sleep } from 'node:timers/promises';
import { FID_MENU, WC_MENU, WS_DISABLED } from '../../runtime/common/abi/constants';
import type { HWND } from '../../runtime/common/abi/types';
import { parseLabel } from '../../runtime/common/base/mnemonics';
import type { Pixmap } from '../../runtime/common/raster/pixmap';
import { rectAt } from '../../runtime/common/raster/rect';
import type { Item } from '../../runtime/common/state/protocol';
import type { DumpedProgram } from '../../runtime/kernel/dump';
import { pointOn } from '../script/find';
import type { Shot, Visit } from './visit';

const MAX_CHOICES = 200;
/** How long a choice gets to show its effect, in ms. */
const REACTION_TIME = 150;
const NO_KEYS = { shift: false, ctrl: false, alt: false };

export interface Choice extends Shot {
  effect: 'opened a window' | 'changed the picture' | 'showed nothing' | 'ended it' | 'crashed it';
  program: DumpedProgram;
}

const plain = ({ text }: Item) => parseLabel(text.split(/[\t\b]/)[0]).text.trim();

function enabledItems({ desktop }: Visit, menu: HWND): Item[] {
  const items = desktop.kernel.windows.descriptions.get(menu)?.items ?? [];
  return items.filter((item) => !item.isDisabled && plain(item));
}

/** A greeting that keeps the action bar from use is answered first. */
async function actionBar(visit: Visit): Promise<HWND> {
  const { table } = visit.desktop.kernel;
  const frame = () => visit.windows().find((hwnd) => table.childWithId(hwnd, FID_MENU)) ?? 0;
  for (const key of ['Enter', 'Esc'])
    if (!frame() || table.hasStyle(frame(), WS_DISABLED)) await visit.press(key);
  return frame() && table.childWithId(frame(), FID_MENU);
}

/** Clicks an item. Returns the menu that this opens, or 0; undefined if the item is out of reach. */
async function click(visit: Visit, menu: HWND, text: string): Promise<HWND | undefined> {
  const { kernel } = visit.desktop;
  const item = enabledItems(visit, menu).find((each) => plain(each) === text);
  const point =
    item && pointOn(kernel, { hwnd: menu, rect: rectAt(item.x, item.y, item.cx, item.cy), text });
  if (!point) return undefined;
  const before = visit.windows();
  for (const down of [true, false])
    await visit.input({ type: 'button', button: 1, down, ...point, ...NO_KEYS });
  const isNewMenu = (hwnd: HWND) =>
    !before.includes(hwnd) &&
    kernel.windows.descriptions.get(hwnd)?.className === `#${WC_MENU & 0xffff}`;
  return visit.windows().find(isNewMenu) ?? 0;
}

async function judge(
  visit: Visit,
  caption: string,
  windows: HWND[],
  before: Pixmap,
): Promise<Choice> {
  await sleep(REACTION_TIME);
  await visit.input();
  const opened = visit.windows().filter((hwnd) => !windows.includes(hwnd));
  const picture = await visit.picture(opened.length ? opened : undefined);
  const { program } = visit;
  const choice = { caption, picture, program };
  if (!visit.isRunning) return { ...choice, effect: program.error ? 'crashed it' : 'ended it' };
  if (opened.length) return { ...choice, effect: 'opened a window' };
  const isSame = picture.pixels.every((pixel, index) => pixel === before.pixels[index]);
  return { ...choice, effect: isSame ? 'showed nothing' : 'changed the picture' };
}

/** The program is started afresh whenever Esc does not bring back the windows that it began with. */
export async function tryMenus(start: () => Promise<Visit>): Promise<Choice[]> {
  const choices: Choice[] = [];
  let visit = await start();
  const paths = enabledItems(visit, await actionBar(visit)).map((item) => [plain(item)]);
  for (let path, tries = 0; (path = paths.shift()) && tries < MAX_CHOICES; tries++) {
    let menu: HWND | undefined = await actionBar(visit);
    const [windows, before] = [visit.windows(), await visit.picture()];
    for (const text of path) menu = menu ? await click(visit, menu, text) : undefined;
    const parent = path;
    if (menu) paths.unshift(...enabledItems(visit, menu).map((item) => [...parent, plain(item)]));
    else if (menu === 0) choices.push(await judge(visit, path.join(' > '), windows, before));

    const isBack = () =>
      visit.isRunning && visit.windows().sort().join() === [...windows].sort().join();
    for (let presses = 0; presses < 4 && !isBack(); presses++) await visit.press('Esc');
    if (menu) await visit.press('Esc');
    if (isBack()) continue;
    await visit.desktop.close();
    visit = await start();
  }
  await visit.desktop.close();
  return choices;
}
