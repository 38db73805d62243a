import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../../support/desktop';
import {
  at,
  box,
  canvas,
  filled,
  outlineFont,
  rect,
  RED,
  segment,
  size,
  spaceOn,
} from '../../support/drawing';

const desk = useDesktop();

describe("a window's device", () => {
  it('exists once it is opened, leads back to the window, and is closed with it', () => {
    const { frame, client } = desk.frame();
    expect(pm.WinQueryWindowDC(client)).toBe(0);
    const hdc = pm.WinOpenWindowDC(client);
    expect([pm.WinQueryWindowDC(client), pm.WinWindowFromDC(hdc)]).toEqual([hdc, client]);
    expect(pm.WinWindowFromDC(canvas(1).hdc)).toBe(0);
    pm.WinDestroyWindow(frame);
    expect([pm.WinWindowFromDC(hdc), desk.lastError()]).toEqual([0, 'PMERR_INV_HDC']);
  });
});

describe('a space', () => {
  it('draws on the device that it is associated with, one at a time, and takes its segments along', () => {
    const [{ client }, memory] = [desk.frame(), canvas(4)];
    const [{ hps }, hdc] = [memory, pm.WinOpenWindowDC(client)];
    pm.GpiSetDrawingMode(hps, pm.DM_RETAIN);
    segment(hps, 1, () => {
      pm.GpiSetColor(hps, pm.CLR_RED);
      box(hps, 0, 0, 1, 1);
    });
    expect([pm.GpiAssociate(hps, hdc), desk.lastError()]).toEqual([
      false,
      'PMERR_PS_IS_ASSOCIATED',
    ]);
    pm.GpiAssociate(hps, 0);
    expect(pm.GpiQueryDevice(hps)).toBe(0);
    pm.GpiAssociate(hps, hdc);
    pm.GpiDrawChain(hps);
    expect([pm.GpiQueryDevice(hps), desk.count(client, RED), memory.count(RED)]).toEqual([
      hdc,
      4,
      0,
    ]);
  });

  it('loses its saved states and its bounds when it is associated', () => {
    const { hps, hdc } = canvas(4);
    pm.GpiSetDrawControl(hps, pm.DCTL_BOUNDARY, pm.DCTL_ON);
    box(hps, 0, 0, 1, 1);
    pm.GpiSavePS(hps);
    pm.GpiAssociate(hps, 0);
    pm.GpiAssociate(hps, hdc);
    const { xLeft, xRight } = filled(rect(), pm.GpiQueryBoundaryData, hps);
    expect([xLeft > xRight, pm.GpiRestorePS(hps, -1)]).toEqual([true, false]);
  });

  it.each([
    ['and is reset', 0, 0],
    ['and with PS_NORESET keeps its fonts, but not its segments', pm.PS_NORESET, 1],
  ])('takes another page, %s', (_rule, option, fonts) => {
    const { hps, bounds } = canvas(100);
    outlineFont(hps, 'Courier', 12);
    pm.GpiSetDrawingMode(hps, pm.DM_RETAIN);
    segment(hps, 1, () => box(hps, 0, 0, 1, 1));
    pm.GpiSetPS(hps, size(2000, 3000), pm.PU_TWIPS | option);
    box(hps, 0, 0, 1440, 720);
    expect([bounds(), filled(size(), pm.GpiQueryPS, hps)]).toEqual([
      [0, 0, 96, 48],
      size(2000, 3000),
    ]);
    expect([pm.GpiQueryNumberSetIds(hps), pm.GpiQuerySegmentNames(hps, 1, 9, 9, [])]).toEqual([
      fonts,
      0,
    ]);
  });

  it('closes its open segment with GRES_ATTRS, and keeps its pick aperture until GRES_ALL', () => {
    const { hps } = canvas(1);
    const after = (reset) => {
      pm.GpiResetPS(hps, reset);
      return filled(at(9, 9), pm.GpiQueryPickAperturePosition, hps);
    };
    pm.GpiSetPickAperturePosition(hps, at(3, 4));
    pm.GpiOpenSegment(hps, 1);
    pm.GpiResetPS(hps, pm.GRES_ATTRS);
    expect([pm.GpiCloseSegment(hps), desk.lastError()]).toEqual([false, 'PMERR_NOT_IN_SEG']);
    expect([after(pm.GRES_SEGMENTS), after(pm.GRES_ALL)]).toEqual([at(3, 4), at(0, 0)]);
  });
});

describe('a device', () => {
  it('makes bitmaps of each format that it lists', () => {
    const [{ hdc, hps }, count] = [canvas(1), []];
    pm.DevQueryCaps(hdc, pm.CAPS_BITMAP_FORMATS, 1, count);
    const formats = filled([], pm.GpiQueryDeviceBitmapFormats, hps, 2 * count[0]);
    expect(formats).toEqual([1, 24, 1, 8, 1, 4, 1, 1]);
    for (const cBitCount of formats.filter((_, i) => i % 2)) {
      const header = filled(
        new pm.BITMAPINFOHEADER(),
        pm.GpiQueryBitmapParameters,
        canvas(3, 2, { bitCount: cBitCount }).hbm,
      );
      expect(header).toMatchObject({ cx: 3, cy: 2, cPlanes: 1, cBitCount });
    }
  });

  it('says which escapes it has', () => {
    const has = (type, code) =>
      pm.DevEscape(
        spaceOn(type).hdc,
        pm.DEVESC_QUERYESCSUPPORT,
        4,
        new Uint8Array(Int32Array.of(code).buffer),
        null,
        null,
      );
    expect([
      has(pm.OD_QUEUED, pm.DEVESC_NEWFRAME),
      has(pm.OD_QUEUED, pm.DEVESC_RAWDATA),
      has(pm.OD_MEMORY, pm.DEVESC_NEWFRAME),
    ]).toEqual([pm.DEV_OK, pm.DEVESC_NOTIMPLEMENTED, pm.DEVESC_NOTIMPLEMENTED]);
  });
});
