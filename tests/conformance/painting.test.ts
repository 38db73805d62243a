import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
let frame, client;
beforeEach(() => void ({ frame, client } = desk.frame()));

const [RED, BLUE, WHITE] = [0xff0000, 0x0000ff, 0xffffff];
const EVERYWHERE = new pm.RECTL({ xLeft: -9999, yBottom: -9999, xRight: 9999, yTop: 9999 });
const rect = (x, y, cx, cy) => new pm.RECTL({ xLeft: x, yBottom: y, xRight: x + cx, yTop: y + cy });

function fill(hps, rgb, area = EVERYWHERE) {
  pm.GpiCreateLogColorTable(hps, 0, pm.LCOLF_RGB, 0, 0, null);
  pm.WinFillRect(hps, area, rgb);
}

function drawNow(hwnd, rgb, area = undefined) {
  desk.pump();
  const hps = pm.WinGetPS(hwnd);
  fill(hps, rgb, area);
  pm.WinReleasePS(hps);
}

/** Makes the window paint all that it can reach in one colour. */
function paintWith(hwnd, rgb) {
  desk.on(hwnd, (_hwnd, msg) => {
    if (msg !== pm.WM_PAINT) return;
    const hps = pm.WinBeginPaint(hwnd, 0, null);
    fill(hps, rgb);
    return pm.WinEndPaint(hps);
  });
  return hwnd;
}

describe('clipping', () => {
  it('keeps drawing inside the window and inside its parent', () => {
    drawNow(desk.child(client, 'Test', { at: [-10, -10, 30, 20] }), RED);
    expect(desk.count(pm.HWND_DESKTOP, RED)).toBe(20 * 10);
  });

  it('draws over children, unless the window has WS_CLIPCHILDREN', () => {
    for (const [style, covered] of [
      [0, 25],
      [pm.WS_CLIPCHILDREN, 0],
    ]) {
      const parent = desk.child(client, 'Test', { style, at: [style ? 100 : 0, 0, 50, 50] });
      const inner = desk.child(parent, 'Test', { at: [5, 5, 5, 5] });
      drawNow(parent, RED);
      expect(desk.count(inner, RED)).toBe(covered);
    }
  });

  it('draws over siblings above, unless the window has WS_CLIPSIBLINGS', () => {
    const above = desk.child(client, 'Test', { at: [0, 0, 10, 10] });
    drawNow(desk.child(client, 'Test', { style: pm.WS_CLIPSIBLINGS, at: [5, 5, 10, 10] }), RED);
    drawNow(desk.child(client, 'Test', { at: [-8, -8, 10, 10] }), BLUE);
    expect([desk.count(above, RED), desk.count(above, BLUE)]).toEqual([0, 4]);
  });

  it('draws anywhere on the parent with WS_PARENTCLIP', () => {
    drawNow(desk.child(client, 'Test', { style: pm.WS_PARENTCLIP }), RED);
    expect(desk.count(pm.HWND_DESKTOP, RED)).toBe(392 * 272);
  });

  it('limits WinBeginPaint to the update region, and reports its bounds', () => {
    const bounds = new pm.RECTL();
    for (const at of [0, 20]) pm.WinInvalidateRect(client, rect(at, at, 5, 5), false);
    const hps = pm.WinBeginPaint(client, 0, bounds);
    fill(hps, RED);
    pm.WinEndPaint(hps);
    expect([bounds, desk.count(client, RED), pm.WinQueryUpdateRect(client, null)]).toEqual([
      rect(0, 0, 25, 25),
      50,
      false,
    ]);
  });

  it('draws nothing in a hidden window, or while updates are off', () => {
    pm.WinEnableWindowUpdate(client, false);
    drawNow(client, RED);
    expect(desk.count(client, RED)).toBe(0);
    expect(desk.messagesDuring(() => pm.WinEnableWindowUpdate(client, true))).toContain('WM_PAINT');
  });

  it('draws across all windows with the screen presentation space', () => {
    const hps = pm.WinGetScreenPS(pm.HWND_DESKTOP);
    fill(hps, RED, rect(90, 90, 30, 30));
    pm.WinReleasePS(hps);
    expect(desk.count(pm.HWND_DESKTOP, RED)).toBe(900);
  });

  it('refuses a presentation space that has been released', () => {
    const hps = pm.WinGetPS(client);
    pm.WinReleasePS(hps);
    expect([pm.WinFillRect(hps, EVERYWHERE, 1), desk.lastError()]).toEqual([
      false,
      'PMERR_INV_HPS',
    ]);
  });
});

describe('invalidation', () => {
  const painted = (action) =>
    desk
      .during(action)
      .filter(({ msg }) => msg === pm.WM_PAINT)
      .map(({ hwnd }) => hwnd);

  it('paints parents before children, and includes children that the parent paints over', () => {
    const parent = desk.child(client, 'Test', { style: pm.WS_CLIPCHILDREN });
    const inner = desk.child(parent);
    expect(
      painted(() => [parent, client].forEach((hwnd) => pm.WinInvalidateRect(hwnd, null, false))),
    ).toEqual([client, parent, inner]);
    expect(painted(() => pm.WinInvalidateRect(parent, null, false))).toEqual([parent]);
    expect(painted(() => pm.WinInvalidateRect(parent, null, true))).toEqual([parent, inner]);
  });

  it('paints at once with WS_SYNCPAINT, or with WinUpdateWindow', () => {
    const sync = desk.child(client, 'Test', { style: pm.WS_SYNCPAINT });
    desk.during(() => undefined);
    pm.WinInvalidateRect(sync, null, false);
    expect(desk.received(pm.WM_PAINT, sync)).toHaveLength(1);
    pm.WinInvalidateRect(client, rect(200, 200, 5, 5), false);
    pm.WinUpdateWindow(client);
    expect(desk.received(pm.WM_PAINT, client)).toHaveLength(1);
  });

  it('takes a part out again with WinValidateRect', () => {
    const left = new pm.RECTL();
    pm.WinInvalidateRect(client, rect(0, 0, 20, 10), false);
    pm.WinValidateRect(client, rect(0, 0, 15, 10), false);
    pm.WinQueryUpdateRect(client, left);
    expect(left).toEqual(rect(15, 0, 5, 10));
  });

  it('needs no painting when a top-level window is uncovered', () => {
    drawNow(client, RED);
    const above = desk.frame({ at: [150, 150, 200, 200] }).frame;
    expect(painted(() => pm.WinDestroyWindow(above))).toEqual([]);
    expect(desk.count(client, RED)).toBe(392 * 272);
  });

  it('has the frame erase a client that answers TRUE to WM_ERASEBACKGROUND', () => {
    drawNow(client, RED);
    desk.on(client, (_hwnd, msg) => (msg === pm.WM_ERASEBACKGROUND ? true : undefined));
    pm.WinInvalidateRect(frame, null, true);
    expect(desk.count(client, WHITE)).toBe(392 * 272);
  });

  it('shows, after any changes, what painting everything afresh would', () => {
    const place = fc.tuple(
      fc.integer({ min: -20, max: 90 }),
      fc.integer({ min: -20, max: 70 }),
      fc.nat(120),
      fc.nat(100),
    );
    const flags = fc.constantFrom(
      pm.SWP_MOVE,
      pm.SWP_SIZE,
      pm.SWP_MOVE | pm.SWP_SIZE,
      pm.SWP_ZORDER,
      pm.SWP_HIDE,
      pm.SWP_SHOW,
    );
    const change = fc.record({
      index: fc.nat(5),
      place,
      flags,
      isTop: fc.boolean(),
      isPumped: fc.boolean(),
    });
    const property = fc.property(
      fc.array(change, { maxLength: 12 }),
      fc.array(fc.boolean(), { minLength: 5, maxLength: 5 }),
      (changes, clips) => {
        desk.reset();
        const top = desk.frame({ at: [0, 0, 140, 130] });
        const windows = [top.frame];
        paintWith(top.client, WHITE);
        clips.forEach((isClipping, i) => {
          const style =
            pm.WS_CLIPSIBLINGS |
            (isClipping ? pm.WS_CLIPCHILDREN : 0) |
            (i % 2 ? pm.WS_SYNCPAINT : 0);
          windows.push(
            paintWith(
              desk.child(i < 3 ? top.client : windows[1], 'Test', {
                style,
                at: [12 * i, 9 * i, 50, 40],
              }),
              0x111111 * (i + 1),
            ),
          );
        });
        pm.WinInvalidateRect(top.frame, null, true);
        for (const { index, place, flags, isTop, isPumped } of changes) {
          if (isPumped) desk.pump();
          pm.WinSetWindowPos(windows[index], isTop ? pm.HWND_TOP : pm.HWND_BOTTOM, ...place, flags);
        }
        const shown = desk.picture(top.client).pixels.join();
        pm.WinInvalidateRect(top.frame, null, true);
        return desk.picture(top.client).pixels.join() === shown;
      },
    );
    fc.assert(property, { seed: 2, numRuns: 150 });
  });
});

describe('WinScrollWindow', () => {
  it('moves the pixels, and invalidates what it uncovers', () => {
    const uncovered = new pm.RECTL();
    drawNow(client, RED, rect(0, 0, 2, 2));
    expect(pm.WinScrollWindow(client, 0, 10, null, null, 0, uncovered, pm.SW_INVALIDATERGN)).toBe(
      pm.RGN_RECT,
    );
    paintWith(client, BLUE);
    expect([uncovered, desk.pixel(client, 1, 11), desk.count(client, BLUE)]).toEqual([
      rect(0, 0, 392, 10),
      RED,
      3920,
    ]);
  });

  it('changes nothing outside the clip rectangle', () => {
    drawNow(client, RED, rect(0, 0, 10, 1));
    pm.WinScrollWindow(client, 8, 0, null, rect(0, 0, 12, 5), 0, null, 0);
    expect(desk.count(client, RED)).toBe(12);
  });

  it('moves children with SW_SCROLLCHILDREN', () => {
    const child = desk.child(client);
    pm.WinScrollWindow(client, 5, -5, null, null, 0, null, pm.SW_SCROLLCHILDREN);
    expect(desk.placeOf(child)).toEqual([15, 5, 100, 30]);
  });
});

describe('WinDrawText and WinDrawBorder', () => {
  const draw = (text, area, flags) =>
    pm.WinDrawText(pm.WinGetPS(client), -1, text, area, pm.CLR_RED, pm.CLR_BLUE, flags);

  it.each([
    [pm.DT_LEFT | pm.DT_TOP, [0, 84]],
    [pm.DT_CENTER | pm.DT_VCENTER, [40, 42]],
    [pm.DT_RIGHT | pm.DT_BOTTOM, [81, 0]],
  ])('draws within the extent that it reports, for flags %i', (flags, [x, y]) => {
    const extent = rect(0, 0, 100, 100);
    draw('OK', extent, flags | pm.DT_QUERYEXTENT);
    expect([extent, desk.count(client, RED)]).toEqual([rect(x, y, 19, 16), 0]);
    draw('OK', rect(0, 0, 100, 100), flags);
    expect(desk.count(client, RED, [x, y, 19, 16])).toBe(desk.count(client, RED) || NaN);
  });

  it('takes and reports the rectangle in world coordinates', () => {
    const hps = pm.WinGetPS(client);
    const doubling = new pm.MATRIXLF({ fxM11: 0x20000, fxM22: 0x20000, lM33: 1 });
    pm.GpiSetDefaultViewMatrix(hps, 9, doubling, pm.TRANSFORM_REPLACE);
    const extent = rect(0, 0, 50, 50);
    pm.WinDrawText(hps, -1, 'OK', extent, 0, 0, pm.DT_CENTER | pm.DT_QUERYEXTENT);
    pm.WinDrawText(hps, -1, 'OK', extent, pm.CLR_RED, 0, 0);
    expect(extent).toEqual(rect(20, 42, 10, 8));
    expect(desk.count(client, RED, [40, 84, 19, 16])).toBe(desk.count(client, RED) || NaN);
  });

  it('takes one line at a time, and at least one word', () => {
    const taken = (text, width) => draw(text, rect(0, 0, width, 20), pm.DT_WORDBREAK);
    expect([
      taken('one two  three', 60),
      taken('one\r\ntwo', 300),
      taken('unbreakable word', 5),
      taken('fits', 300),
    ]).toEqual([9, 5, 12, 4]);
  });

  it('erases its rectangle with DT_ERASERECT', () => {
    draw('x', rect(0, 0, 30, 20), pm.DT_ERASERECT);
    expect(desk.count(client, RED) + desk.count(client, BLUE)).toBe(600);
  });

  it.each([
    ['raised', 0x400, pm.SYSCLR_BUTTONLIGHT, pm.SYSCLR_BUTTONDARK],
    ['sunken', 0x800, pm.SYSCLR_BUTTONDARK, pm.SYSCLR_BUTTONLIGHT],
  ])("draws a %s border in a button's colours, whichever are given", (_name, flag, ...shades) => {
    const hps = pm.WinGetPS(client);
    pm.WinFillRect(hps, rect(0, 0, 6, 5), pm.CLR_BLUE);
    pm.WinDrawBorder(hps, rect(0, 0, 6, 5), 2, 2, pm.CLR_RED, pm.CLR_RED, flag);
    const [upper, lower] = shades.map((shade) =>
      desk.rows(client, pm.WinQuerySysColor(pm.HWND_DESKTOP, shade, 0), [0, 0, 6, 5]),
    );
    expect(upper).toEqual(['#####.', '####..', '##....', '#.....', '......']);
    expect(lower).toEqual(['.....#', '....##', '....##', '.#####', '######']);
  });

  it('draws a border just inside the rectangle', () => {
    pm.WinDrawBorder(
      pm.WinGetPS(client),
      rect(0, 0, 6, 4),
      2,
      1,
      pm.CLR_RED,
      pm.CLR_BLUE,
      pm.DB_INTERIOR,
    );
    expect(desk.rows(client, RED, [0, 0, 7, 5])).toEqual([
      '.......',
      '######.',
      '##..##.',
      '##..##.',
      '######.',
    ]);
    expect(desk.count(client, BLUE)).toBe(4);
  });
});

describe('WinLockWindowUpdate', () => {
  const lock = (hwnd) => pm.WinLockWindowUpdate(pm.HWND_DESKTOP, hwnd);

  it('holds back drawing on the descendants, and has those that drew painted afterwards', () => {
    drawNow(client, BLUE);
    lock(frame);
    drawNow(client, RED);
    expect(desk.pixel(client, 5, 5)).toBe(BLUE);
    expect(desk.messagesDuring(() => lock(0), client)).toContain('WM_PAINT');
    expect(desk.messagesDuring(() => lock(frame) && lock(0), client)).toEqual([]);
    drawNow(client, RED);
    expect(desk.pixel(client, 5, 5)).toBe(RED);
  });

  it('leaves other windows alone', () => {
    lock(desk.child(client));
    drawNow(client, RED);
    expect(desk.pixel(client, 5, 5)).toBe(RED);
  });

  it.each([
    ['PSF_LOCKWINDOWUPDATE', () => pm.WinGetClipPS(client, 0, pm.PSF_LOCKWINDOWUPDATE)],
    ["the screen's space", () => pm.WinGetScreenPS(pm.HWND_DESKTOP)],
  ])('lets %s through', (_name, getSpace) => {
    lock(pm.HWND_DESKTOP);
    fill(getSpace(), RED);
    expect(desk.pixel(client, 5, 5)).toBe(RED);
  });

  it('refuses what is no window', () => {
    expect([lock(99), desk.lastError()]).toEqual([false, 'PMERR_INVALID_HWND']);
  });
});

describe('WinSetVisibleRegionNotify', () => {
  beforeEach(() => void pm.WinSetVisibleRegionNotify(client, true));
  const place = (fl) => () => pm.WinSetWindowPos(frame, 0, 50, 50, 200, 200, fl);
  const news = (action) =>
    desk
      .during(action, client)
      .filter(({ name }) => name.startsWith('WM_VRN'))
      .map(({ name, mp1 }) => `${name} ${mp1}`);

  it('suspends a window that is sized, and then says that its region has changed', () => {
    const [first, ...rest] = news(place(pm.SWP_SIZE));
    expect([first, rest.at(-1)]).toEqual(['WM_VRNDISABLED 0', 'WM_VRNENABLED 1']);
  });

  it('tells of a move, and of a sibling that no longer covers it', () => {
    expect(news(place(pm.SWP_MOVE))).toEqual(['WM_VRNENABLED 1']);
    pm.WinSetWindowBits(client, pm.QWL_STYLE, pm.WS_CLIPSIBLINGS, pm.WS_CLIPSIBLINGS);
    const cover = desk.child(frame);
    pm.WinSetWindowPos(cover, pm.HWND_TOP, 0, 0, 0, 0, pm.SWP_ZORDER);
    expect(news(() => pm.WinDestroyWindow(cover))).toEqual(['WM_VRNENABLED 1']);
  });

  it('suspends a window for as long as it is locked', () => {
    const lock = (hwnd) => () => pm.WinLockWindowUpdate(pm.HWND_DESKTOP, hwnd);
    expect([news(lock(frame)), news(lock(0))]).toEqual([['WM_VRNDISABLED 0'], ['WM_VRNENABLED 0']]);
  });

  it('ends when it is turned off', () => {
    pm.WinSetVisibleRegionNotify(client, false);
    expect(news(place(pm.SWP_SIZE))).toEqual([]);
  });
});
