// Static controls, buttons with images, and pointers.

import { beforeEach, describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';
import { plainImage } from '../support/images';

const desk = useDesktop();
const [RED, GREEN, BLUE, LABEL] = [0xff0000, 0x00ff00, 0x0000ff, 0x000080];

let frame, client;
beforeEach(() => {
  desk.useResources('ICON 300 "a.ico"  BITMAP 300 "a.bmp"  POINTER 5 "a.ptr"', {
    'a.ico': plainImage('icon', RED),
    'a.bmp': plainImage('bitmap', GREEN, 20, 10),
    'a.ptr': plainImage('pointer', BLUE, 32, 32, { hotSpot: { x: 3, y: 4 } }),
  });
  ({ frame, client } = desk.frame());
});

const create = (windowClass, text, style, data = null) =>
  desk.child(client, windowClass, { text, style, data, at: [10, 10, 100, 80] });

describe('a bitmap resource of one bit', () => {
  it.each([
    ['black', 0x000000],
    ['white', 0xffffff],
  ])('keeps its colours if both are %s', (_name, color) => {
    // A file's header, OS/2 1.x's header for 8 × 8 pixels of one bit, the colours and the rows.
    const headers = '424d1a0000000000000020000000' + '0c0000000800080001000100';
    const parts = [Buffer.from(headers, 'hex'), Buffer.alloc(6, color & 0xff), Buffer.alloc(32)];
    desk.useResources('BITMAP 7 "b.bmp"', { 'b.bmp': Buffer.concat(parts) });
    const hps = pm.WinGetPS(client);
    const hbm = pm.GpiLoadBitmap(hps, 0, 7, 0, 0);
    pm.WinDrawBitmap(hps, hbm, null, new pm.POINTL(), pm.CLR_RED, pm.CLR_BLUE, pm.DBM_NORMAL);
    expect(desk.pixel(client, 3, 3)).toBe(color);
  });
});

describe('a static control', () => {
  const label = (text, style) => create(pm.WC_STATIC, text, style);
  const linesIn = (hwnd) =>
    desk
      .rows(hwnd, LABEL)
      .map((row) => (row.includes('#') ? '#' : ' '))
      .join('')
      .trim()
      .split(/ +/).length;

  it('wraps only with DT_WORDBREAK', () => {
    expect(linesIn(label('HELLO THERE ALL', pm.SS_TEXT | pm.DT_WORDBREAK))).toBe(2);
    pm.WinDestroyWindow(pm.WinWindowFromID(client, 1));
    expect(linesIn(label('HELLO THERE ALL', pm.SS_TEXT))).toBe(1);
  });

  it('aligns its text, and erases the old one', () => {
    const hwnd = label('Wide text', pm.SS_TEXT | pm.DT_RIGHT | pm.DT_BOTTOM);
    pm.WinSetWindowText(hwnd, 'H');
    expect(desk.count(hwnd, LABEL)).toBeGreaterThan(20);
    expect(desk.count(hwnd, LABEL, [88, 0, 12, 16])).toBe(desk.count(hwnd, LABEL));
  });

  it.each([
    ['SS_FGNDRECT', 8000],
    ['SS_HALFTONERECT', 4000],
    ['SS_BKGNDRECT', 0],
    ['SS_FGNDFRAME', 356],
    ['SS_HALFTONEFRAME', 178],
  ])('with %s sets %d pixels', (style, count) => {
    expect(desk.count(label('', pm[style]), LABEL)).toBe(count);
  });

  it.each([
    ['SS_ICON', RED, 32, 32],
    ['SS_BITMAP', GREEN, 20, 10],
  ])('with %s takes the size of its image', (style, color, cx, cy) => {
    const hwnd = label('#300', pm[style]);
    expect([desk.placeOf(hwnd), desk.count(hwnd, color)]).toEqual([[10, 10, cx, cy], cx * cy]);
  });

  it('shows the image that SM_SETHANDLE gives it', () => {
    const [hwnd, pointer] = [label('', pm.SS_ICON), pm.WinLoadPointer(pm.HWND_DESKTOP, 0, 5)];
    pm.WinSendMsg(hwnd, pm.SM_SETHANDLE, pointer, 0);
    expect([pm.WinSendMsg(hwnd, pm.SM_QUERYHANDLE, 0, 0), desk.count(hwnd, BLUE)]).toEqual([
      pointer,
      1024,
    ]);
  });

  it('as a group box neither hides what is in it nor takes its clicks', () => {
    label('Group', pm.SS_GROUPBOX);
    const button = desk.child(client, pm.WC_BUTTON, { id: 2, at: [20, 20, 40, 30] });
    desk.click(button);
    expect(desk.received(pm.WM_COMMAND)).toMatchObject([{ mp1: 2 }]);
    expect(desk.pixel(button, 6, 6)).toBe(0xcccccc);
  });
});

describe('a button with an image', () => {
  const button = (text, style, data = null) => create(pm.WC_BUTTON, text, style, data);
  const hasLabel = (hwnd) => desk.count(hwnd, 0, [4, 4, 92, 72]) > 0;

  it.each([
    ['BS_ICON', RED, 1024],
    ['BS_MINIICON', RED, 256],
    ['BS_BITMAP', GREEN, 200],
  ])('with %s shows the resource that "#300" names, and no text', (style, color, count) => {
    const hwnd = button('#300\tText', pm[style]);
    expect([desk.count(hwnd, color), hasLabel(hwnd)]).toEqual([count, false]);
  });

  it.each(['BS_ICON', 'BS_MINIICON', 'BS_BITMAP'])(
    'with %s and BS_TEXT shows what follows the tab too',
    (style) => {
      const hwnd = button('#300\t~Go', pm[style] | pm.BS_TEXT);
      expect(desk.count(hwnd, RED) + desk.count(hwnd, GREEN)).toBeGreaterThanOrEqual(200);
      expect(hasLabel(hwnd)).toBe(true);
      desk.click(hwnd);
      expect(desk.received(pm.WM_COMMAND)).toHaveLength(1);
    },
  );

  it('takes its image from BTNCDATA, and shows half of it while disabled', () => {
    const hImage = pm.WinLoadPointer(pm.HWND_DESKTOP, 0, 5);
    const hwnd = button('', pm.BS_ICON, new pm.BTNCDATA({ hImage }));
    expect(desk.count(hwnd, BLUE)).toBe(1024);
    pm.WinEnableWindow(hwnd, false);
    expect(desk.count(hwnd, BLUE)).toBe(512);
  });

  it('is made, with its label, even if the image is missing', () => {
    expect(hasLabel(button('#9\tGo', pm.BS_ICON | pm.BS_TEXT))).toBe(true);
  });
});

describe('pointers', () => {
  const shape = () => (desk.picture(), desk.pointerShape);
  const load = (id) => pm.WinLoadPointer(pm.HWND_DESKTOP, 0, id);

  it('show with their hot spot, until a window sets the arrow by default', () => {
    pm.WinSetPointer(pm.HWND_DESKTOP, load(5));
    expect(shape().hotspot).toEqual({ x: 3, y: 4 });
    desk.move(client);
    expect(shape()).toBe(pm.SPTR_ARROW);
  });

  it("suit the control or the border, unless the control's owner chooses another", () => {
    const field = create(pm.WC_ENTRYFIELD, '', 0);
    desk.move(field);
    expect(shape()).toBe(pm.SPTR_TEXT);
    desk.move(frame, [1, 100]);
    expect(shape()).toBe(pm.SPTR_SIZEWE);
    const wait = pm.WinQuerySysPointer(pm.HWND_DESKTOP, pm.SPTR_WAIT, false);
    desk.on(client, (_hwnd, msg) => (msg === pm.WM_CONTROLPOINTER ? wait : undefined));
    desk.move(field);
    expect(shape()).toBe(pm.SPTR_WAIT);
  });

  it('stay hidden until they are shown as often', () => {
    const shapes = [false, false, true, true].map(
      (show) => (pm.WinShowPointer(pm.HWND_DESKTOP, show), shape()),
    );
    expect(shapes).toEqual([null, null, null, pm.SPTR_ARROW]);
  });

  it('come apart into bitmaps, from which they can be made again', () => {
    const info = new pm.POINTERINFO();
    pm.WinQueryPointerInfo(load(5), info);
    expect(info).toMatchObject({ fPointer: 1, xHotspot: 3, yHotspot: 4 });
    pm.WinDrawPointer(
      pm.WinGetPS(client),
      5,
      6,
      pm.WinCreatePointerIndirect(pm.HWND_DESKTOP, info),
      pm.DP_NORMAL,
    );
    expect(desk.count(client, BLUE, [5, 6, 32, 32])).toBe(1024);
  });

  it('fail once destroyed, and for a missing resource', () => {
    const pointer = load(5);
    pm.WinDestroyPointer(pointer);
    expect([pm.WinSetPointer(pm.HWND_DESKTOP, pointer), desk.lastError()]).toEqual([
      false,
      'PMERR_INVALID_HPTR',
    ]);
    expect([load(9), desk.lastError()]).toEqual([0, 'PMERR_RESOURCE_NOT_FOUND']);
  });

  it("serve as a frame's icon, on its system menu and when it is minimized", () => {
    ({ frame } = desk.frame({ flags: pm.FCF_TITLEBAR | pm.FCF_SYSMENU | pm.FCF_ICON, id: 300 }));
    expect(desk.count(frame, RED)).toBe(256);
    pm.WinSetWindowPos(frame, 0, 0, 0, 0, 0, pm.SWP_MINIMIZE);
    expect(desk.count(frame, RED)).toBe(1024);
  });
});
