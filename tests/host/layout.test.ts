// Where frames are, and where they are remembered to be.

import { describe, expect, it } from 'vitest';
import { tiles } from '../../resources/programs/launcher/tiling';
import { program } from '../support/command';
import { openLauncher } from '../support/headless';

const soon = (read) => expect.poll(read, { timeout: 15_000 });
const BAR = 32;
const boxes = ({ frame }, ...titles) => titles.map(frame).map(({ x, y, cx, cy }) => [x, y, cx, cy]);
const resize = ({ input }, width, height) => input({ type: 'resize', width, height });
const isWithin = ([x, y, cx, cy], width, height) =>
  x >= 0 && y >= BAR && x + cx <= width && y + cy <= height;
const overlap = ([x, y, cx, cy], [u, v, cu, cv]) =>
  x < u + cu && u < x + cx && y < v + cv && v < y + cy;

async function arrangedDesktop() {
  const desktop = await openLauncher();
  await desktop.play('drag "Launcher" by 100,-200', 'type "clock\\n"', 'wait #1000');
  await desktop.play('drag "Clock" in "Clock" by -20,-300');
  return [desktop, boxes(desktop, 'Launcher', 'Clock')];
}

describe('a screen that shrinks', () => {
  it('moves frames into view, and back when it grows', async () => {
    const [desktop, before] = await arrangedDesktop();
    for (const [width, height] of [
      [800, 600],
      [500, 340],
    ]) {
      await resize(desktop, width, height);
      await soon(() =>
        boxes(desktop, 'Launcher', 'Clock').map((box) => isWithin(box, width, height)),
      ).toEqual([true, true]);
    }
    await resize(desktop, 1024, 768);
    await soon(() => boxes(desktop, 'Launcher', 'Clock')).toEqual(before);
  });

  it('leaves the stored places alone, though the desktop closes and opens small', async () => {
    const [first, before] = await arrangedDesktop();
    await resize(first, 500, 340);
    await first.shutDown();
    const small = await openLauncher({}, first.folder);
    await resize(small, 500, 340);
    await small.play('type "clock\\n"', 'wait #1000');
    await soon(() => isWithin(boxes(small, 'Clock')[0], 500, 340)).toBe(true);
    await small.shutDown();

    const last = await openLauncher({}, first.folder);
    await last.play('type "clock\\n"', 'wait #1000');
    await soon(() => boxes(last, 'Launcher', 'Clock')).toEqual(before);
  });

  it('keeps the normal place of a maximized frame, also over a restart', async () => {
    const [first, [before]] = await arrangedDesktop();
    await first.play('double-click "Launcher" in "Launcher"');
    await resize(first, 700, 500);
    await first.play('double-click "Launcher" in "Launcher"');
    await soon(() => isWithin(boxes(first, 'Launcher')[0], 700, 500)).toBe(true);
    await first.play('sleep 0.6', 'double-click "Launcher" in "Launcher"');
    await soon(() => first.frame('Launcher').cx).toBe(708);
    await first.shutDown();

    const second = await openLauncher({}, first.folder);
    expect(second.frame('Launcher').cx).toBe(1032);
    await second.play('double-click "Launcher" in "Launcher"');
    await soon(() => boxes(second, 'Launcher')).toEqual([before]);
  });
});

describe('a frame that opens', () => {
  it.each([
    ['under the task bar', [10, 0, 300, 200], [10, BAR, 300, 200]],
    ['as large as the screen', [0, 0, 1024, 768], [0, BAR, 1024, 768 - BAR]],
    ['off the screen', [-900, -900, 300, 200], [-900, -900, 300, 200]],
  ])('%s comes to %j', async (_name, at, expected) => {
    const desktop = await openLauncher({
      'a.ts': program(`window('A', undefined, [${at}]); loop();`),
    });
    await desktop.start('a.ts');
    expect(boxes(desktop, 'A')).toEqual([expected]);
  });

  it('may still be dragged under the task bar', async () => {
    const desktop = await openLauncher({
      'a.ts': program(`window('A', undefined, [10, 40, 300, 200]); loop();`),
    });
    await desktop.start('a.ts');
    await desktop.play('drag "A" in "A" by 0,-60');
    expect(boxes(desktop, 'A')).toEqual([[10, -20, 300, 200]]);
  });
});

describe('Tile', () => {
  it('gives a frame of fixed size all the room that it needs', async () => {
    const fixed =
      program(`const frame = pm.WinCreateStdWindow(pm.HWND_DESKTOP, 0, pm.ref(pm.FCF_TITLEBAR | pm.FCF_BORDER), null, 'Fixed', 0, 0, 0, null);
      pm.WinSetWindowPos(frame, pm.HWND_TOP, 50, 50, 600, 500, pm.SWP_MOVE | pm.SWP_SIZE | pm.SWP_SHOW); loop();`);
    const desktop = await openLauncher({ 'fixed.ts': fixed });
    for (const name of ['clock', 'life', 'fixed.ts']) await desktop.start(name);
    await desktop.play('press Ctrl+Esc', 'click "Tile"');
    await soon(() =>
      desktop
        .topLevel()
        .filter((each) => each.program !== 'launcher')
        .map(({ x, y, cx, cy }) => [x, y, cx, cy])
        .sort(),
    ).toEqual([
      [0, 268, 600, 500],
      [600, 32, 424, 368],
      [600, 400, 424, 368],
    ]);
  });

  it('keeps all on the screen where they cannot lie side by side', () => {
    const all = tiles(
      [
        [500, 400],
        [500, 400],
        [300, 300],
        [500, 400],
      ],
      3,
      [0, BAR, 1024, 736],
    );
    expect(all.filter((box) => !isWithin(box, 1024, 768))).toEqual([]);
    expect(overlap(all[0], all[1])).toBe(false);
  });
});
