import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { flatten, program, readPicture, run } from '../support/command';
import { openDesktop } from '../support/electron';

const PANELS = join(import.meta.dirname, '../../resources/programs/vectors/panels.ts');

/** Draws every panel of the sample `vectors`, and copies part of the screen over them. */
const SOURCE = `import { createHash } from 'node:crypto';
import { PANELS } from ${JSON.stringify(PANELS)};
${program(`
  const point = (x, y) => new pm.POINTL({ x, y });
  window('Drawing', (hwnd, msg) => {
    if (msg !== pm.WM_PAINT) return undefined;
    const hps = pm.WinBeginPaint(hwnd, 0, null);
    pm.GpiErase(hps);
    PANELS.forEach(([, draw], i) => {
      pm.GpiSavePS(hps);
      const place = new pm.MATRIXLF({ fxM11: 0x10000, fxM22: 0x10000, lM31: 200 * (i % 4), lM32: 160 * (i >> 2) });
      pm.GpiSetModelTransformMatrix(hps, 9, place, pm.TRANSFORM_REPLACE);
      draw(hps);
      pm.GpiRestorePS(hps, -1);
    });
    pm.GpiBitBlt(hps, hps, 4, [point(50, 20), point(450, 300), point(400, 0), point(800, 320)], pm.ROP_SRCINVERT, 0);

    const memory = pm.GpiCreatePS(hab, pm.DevOpenDC(hab, pm.OD_MEMORY, '*', 0, null, 0), new pm.SIZEL(), pm.PU_PELS | pm.GPIA_ASSOC);
    const [info, bytes] = [new pm.BITMAPINFO2({ cx: 800, cy: 320, cPlanes: 1, cBitCount: 24 }), new Uint8Array(800 * 320 * 3)];
    pm.GpiSetBitmap(memory, pm.GpiCreateBitmap(memory, info, 0, null, null));
    pm.GpiBitBlt(memory, hps, 3, [point(0, 0), point(800, 320), point(0, 0)], pm.ROP_SRCCOPY, 0);
    pm.GpiQueryBitmapBits(memory, 0, 320, bytes, info);
    pm.WinEndPaint(hps);
    pm.WinSetWindowText(pm.WinQueryWindow(hwnd, pm.QW_PARENT), 'Read ' + createHash('md5').update(bytes).digest('hex'));
    return 0;
  }, [20, 200, 808, 348]);
  loop();`)}`;

describe('drawing in Electron', () => {
  it('gives the pixels that the headless host gives, on the page and when they are read back', async () => {
    const files = { 'drawing.ts': SOURCE };
    const headless = await run(['drawing.ts'], {
      files,
      script: 'expect "Read "\nscreenshot headless.png',
    });
    const [frame] = flatten(headless.dump.windows);
    const expected = readPicture(join(headless.folder, 'headless.png')).area(frame);
    expect(new Set(expected).size).toBeGreaterThan(12);

    const desktop = await openDesktop(['drawing.ts'], files);
    const shown = await desktop.find({ class: 'WC_FRAME', text: frame.text });
    const differences = async () =>
      (await desktop.picture()).area(shown).filter((pixel, i) => pixel !== expected[i]).length;
    await expect.poll(differences).toBe(0);
  });

  it('shows a rubber band that leaves no trace', async () => {
    const desktop = await openDesktop(['paint']);
    const canvas = () => desktop.find({ class: 'Paint' });
    const black = async () => (await desktop.picture()).count(await canvas(), 0);
    await expect
      .poll(async () => (await desktop.picture()).count(await canvas(), 0xffffff))
      .toBe(600 * 370);
    await desktop.press('Alt+t', 'b');
    const [x, y] = await desktop.pointOn({ class: 'Paint' }, [10, 10]);
    await desktop.page.mouse.move(x, y);
    await desktop.page.mouse.down();
    for (const side of [150, 60, 100]) {
      await desktop.page.mouse.move(x + side, y - side, { steps: 4 });
      await expect.poll(black).toBe(4 * side);
    }
  });

  it('shows where a program has put the pointer, until the mouse moves', async () => {
    const source = program(`
      window('Pointing', (_hwnd, msg) => {
        if (msg === pm.WM_CHAR) pm.WinSetPointerPos(pm.HWND_DESKTOP, 100, 250);
      });
      loop();`);
    const desktop = await openDesktop(['pointing.ts'], { 'pointing.ts': source });
    await desktop.find({ class: 'WC_FRAME', text: 'Pointing' });
    const pointer = desktop.page.locator('figure canvas');
    await desktop.press('a');
    const height = await desktop.page.evaluate(() => document.querySelector('canvas').height);
    await expect.poll(() => pointer.boundingBox()).toMatchObject({ x: 100, y: height - 251 });
    await desktop.page.mouse.move(300, 300);
    await expect.poll(() => pointer.count()).toBe(0);
  });
});
