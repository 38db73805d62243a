// The mouse pointer and the text cursor.

import { beforeEach, describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';
import { BLACK, rect, spaceOn, WHITE } from '../support/drawing';

const desk = useDesktop();
let client, hps;

beforeEach(() => {
  ({ client } = desk.frame());
  hps = pm.WinGetPS(client);
  pm.WinFillRect(hps, rect(0, 0, 999, 999), pm.CLR_WHITE);
});

describe("the pointer's position", () => {
  it('is the middle of the screen until it first moves', () => {
    const afterResizing = (width, height) => {
      const now = new pm.POINTL();
      desk.input({ type: 'resize', width, height });
      pm.WinQueryPointerPos(pm.HWND_DESKTOP, now);
      return [now.x, now.y];
    };
    expect(afterResizing(800, 600)).toEqual([400, 300]);
    pm.WinSetPointerPos(pm.HWND_DESKTOP, 5, 6);
    expect(afterResizing(900, 700)).toEqual([5, 6]);
  });

  it('is marked where a program has set it, until the mouse is used', () => {
    pm.WinSetPointerPos(pm.HWND_DESKTOP, 5, 6);
    desk.press('a');
    desk.show();
    expect(desk.movedPointer).toEqual({ x: 5, y: 6 });
    desk.move(client);
    desk.show();
    expect(desk.movedPointer).toBe(null);
  });

  it('is given as it is now, and as it was at the last message', () => {
    const [now, then] = [new pm.POINTL(), new pm.POINTL()];
    desk.move(client, [10, 20]);
    desk.input(desk.mouseEvent('move', client, [30, 40]));
    pm.WinQueryPointerPos(pm.HWND_DESKTOP, now);
    pm.WinQueryMsgPos(desk.hab, then);
    expect([now, then]).toEqual([desk.pointOn(client, [30, 40]), desk.pointOn(client, [10, 20])]);
  });

  it('can be set, which the window there learns from WM_MOUSEMOVE', () => {
    const { x, y } = desk.pointOn(client, [12, 34]);
    desk.during(() => pm.WinSetPointerPos(pm.HWND_DESKTOP, x, y));
    expect(desk.received(pm.WM_MOUSEMOVE, client).map(({ mp1 }) => mp1)).toEqual([
      pm.MPFROM2SHORT(12, 34),
    ]);
  });
});

describe("the pointer's shape", () => {
  it('is the one that was last set', () => {
    const wait = pm.WinQuerySysPointer(pm.HWND_DESKTOP, pm.SPTR_WAIT, false);
    pm.WinSetPointer(pm.HWND_DESKTOP, wait);
    expect(pm.WinQueryPointer(pm.HWND_DESKTOP)).toBe(wait);
  });

  it('is made of a bitmap with the AND mask above the XOR mask', () => {
    const { hps: memory } = spaceOn(pm.OD_MEMORY);
    const header = new pm.BITMAPINFOHEADER2({ cx: 32, cy: 64, cPlanes: 1, cBitCount: 1 });
    const masks = pm.GpiCreateBitmap(memory, header, 0, null, null);
    pm.GpiSetBitmap(memory, masks);
    pm.WinFillRect(memory, rect(0, 0, 32, 64), pm.CLR_FALSE);
    pm.WinFillRect(memory, rect(8, 32, 32, 64), pm.CLR_TRUE);
    pm.GpiSetBitmap(memory, 0);

    const [pointer, info] = [
      pm.WinCreatePointer(pm.HWND_DESKTOP, masks, true, 3, 4),
      new pm.POINTERINFO(),
    ];
    pm.WinQueryPointerInfo(pointer, info);
    pm.WinDrawPointer(hps, 0, 0, pointer, pm.DP_NORMAL);
    expect(info).toMatchObject({ fPointer: 1, xHotspot: 3, yHotspot: 4 });
    expect([desk.count(client, BLACK), desk.pixel(client, 8, 0)]).toEqual([8 * 32, WHITE]);
  });
});

it("gives a copy of a system bitmap, which is the program's to delete", () => {
  const [first, second] = [1, 2].map(() => pm.WinGetSysBitmap(pm.HWND_DESKTOP, pm.SBMP_MENUCHECK));
  expect(pm.GpiDeleteBitmap(first)).toBe(true);
  pm.WinDrawBitmap(hps, second, null, new pm.POINTL(), 0, 0, pm.DBM_NORMAL);
  expect(desk.count(client, BLACK)).toBeGreaterThan(0);
});

it('takes the cursor off the screen when it is destroyed', () => {
  pm.WinCreateCursor(client, 5, 5, 2, 10, pm.CURSOR_SOLID, null);
  pm.WinShowCursor(client, true);
  expect(desk.count(client, BLACK)).toBe(20);
  pm.WinDestroyCursor(client);
  expect(desk.count(client, BLACK)).toBe(0);
  expect(pm.WinQueryCursorInfo(pm.HWND_DESKTOP, new pm.CURSORINFO())).toBe(false);
});
