// Update regions, visible regions, and what a presentation space is clipped to.

import { beforeEach, describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';
import { at, BLACK, RED, rect, WHITE } from '../support/drawing';

const desk = useDesktop();
let client, hps;

beforeEach(() => {
  ({ client } = desk.frame());
  hps = pm.WinGetPS(client);
  pm.WinFillRect(hps, rect(0, 0, 999, 999), pm.CLR_WHITE);
});

const regionOf = (...rects) => pm.GpiCreateRegion(hps, rects.length, rects);
const holds = (hrgn, x, y) => pm.GpiPtInRegion(hps, hrgn, at(x, y)) === pm.PRGN_INSIDE;
const flood = (space) => pm.WinFillRect(space, rect(0, 0, 999, 999), pm.CLR_RED);

function updateRect() {
  const bounds = new pm.RECTL();
  pm.WinQueryUpdateRect(client, bounds);
  return bounds;
}

describe('the update region', () => {
  it('grows by a region, and is given with its complexity', () => {
    const copy = regionOf();
    expect(pm.WinQueryUpdateRegion(client, copy)).toBe(pm.RGN_NULL);
    pm.WinInvalidateRegion(client, regionOf(rect(0, 0, 10, 10), rect(20, 20, 30, 30)), false);
    expect(pm.WinQueryUpdateRegion(client, copy)).toBe(pm.RGN_COMPLEX);
    expect([5, 15, 25].map((each) => holds(copy, each, each))).toEqual([true, false, true]);
  });

  it('shrinks by a region, and with NULLHANDLE to nothing', () => {
    pm.WinInvalidateRect(client, rect(0, 0, 30, 10), false);
    pm.WinValidateRegion(client, regionOf(rect(0, 0, 20, 10)), false);
    expect(updateRect()).toEqual(rect(20, 0, 30, 10));
    pm.WinValidateRegion(client, 0, false);
    expect(pm.WinQueryUpdateRect(client, null)).toBe(false);
  });

  it('can be left out of what a presentation space draws on', () => {
    pm.WinInvalidateRect(client, rect(10, 10, 20, 20), false);
    expect(pm.WinExcludeUpdateRegion(hps, client)).toBe(pm.RGN_COMPLEX);
    flood(hps);
    expect(desk.count(client, RED, [0, 0, 30, 30])).toBe(30 * 30 - 10 * 10);
  });

  it("clips a program's own presentation space only until WinEndPaint", () => {
    pm.WinInvalidateRect(client, rect(0, 0, 10, 10), false);
    flood(pm.WinBeginPaint(client, hps, null));
    expect(desk.count(client, RED, [0, 0, 30, 30])).toBe(10 * 10);
    pm.WinEndPaint(hps);
    flood(hps);
    expect(desk.count(client, RED, [0, 0, 30, 30])).toBe(30 * 30);
  });
});

it('leaves the children out of the visible region of a window that clips them', () => {
  const parent = desk.child(client, 'Test', { style: pm.WS_CLIPCHILDREN, at: [50, 50, 40, 40] });
  desk.child(parent, 'Test', { at: [10, 10, 10, 10] });
  const visible = regionOf();
  expect(pm.WinQueryVisibleRegion(parent, visible)).toBe(pm.RGN_COMPLEX);
  expect([5, 15, 45].map((each) => holds(visible, each, each))).toEqual([true, false, false]);
});

it('inverts a rectangle without its right and top edges, and back', () => {
  pm.WinInvertRect(hps, rect(1, 1, 3, 2));
  expect(desk.rows(client, BLACK, [0, 0, 4, 3])).toEqual(['....', '.##.', '....']);
  pm.WinInvertRect(hps, rect(1, 1, 3, 2));
  expect(desk.count(client, WHITE, [0, 0, 4, 3])).toBe(12);
});

describe('WinGetClipPS', () => {
  // From the top: a, b, the window, c and d. Each sibling overlaps one pixel of the window.
  function family() {
    const sibling = (x) => desk.child(client, 'Test', { at: [x, 0, 1, 1] });
    const [a, b] = [sibling(0), sibling(1)];
    const window = desk.child(client, 'Test', { at: [0, 0, 5, 1] });
    return { a, b, window, c: sibling(2), d: sibling(3) };
  }

  it.each([
    ['PSF_LOCKWINDOWUPDATE', 'NULLHANDLE', '#####'],
    ['PSF_CLIPSIBLINGS', 'NULLHANDLE', '..###'],
    ['PSF_CLIPUPWARDS', 'NULLHANDLE', '....#'],
    ['PSF_CLIPUPWARDS', 'b', '.####'],
    ['PSF_CLIPUPWARDS', 'window', '..###'],
    ['PSF_CLIPUPWARDS', 'd', '...##'],
    ['PSF_CLIPUPWARDS', 'HWND_BOTTOM', '##..#'],
    ['PSF_CLIPDOWNWARDS', 'window', '##..#'],
    ['PSF_CLIPDOWNWARDS', 'c', '###.#'],
    ['PSF_CLIPDOWNWARDS', 'HWND_TOP', '..###'],
  ])('with %s from %s draws on %s', (flag, reference, drawn) => {
    const windows = family();
    desk.pump();
    flood(pm.WinGetClipPS(windows.window, windows[reference] ?? pm[reference], pm[flag]));
    expect(desk.rows(windows.window, RED)).toEqual([drawn]);
  });

  it('refuses both directions at once, and a clip window that is no sibling', () => {
    const { window, a } = family();
    const errorOf = (...args) => [pm.WinGetClipPS(window, ...args), desk.lastError()];
    expect(errorOf(a, pm.PSF_CLIPUPWARDS | pm.PSF_CLIPDOWNWARDS)).toEqual([
      0,
      'PMERR_INVALID_FLAG',
    ]);
    expect(errorOf(client, pm.PSF_CLIPUPWARDS)).toEqual([0, 'PMERR_INVALID_HWND']);
  });
});
