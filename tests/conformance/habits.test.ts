// What original programs count on, and the books do not say.

import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();

function bareFrame(flCreateFlags) {
  const data = new pm.FRAMECDATA({ flCreateFlags });
  return pm.WinCreateWindow(
    pm.HWND_DESKTOP,
    pm.WC_FRAME,
    null,
    0,
    0,
    0,
    0,
    0,
    0,
    pm.HWND_TOP,
    0,
    data,
    null,
  );
}

describe('a frame', () => {
  it('is activated when it is first shown, if only a dialog that is gone came before it', () => {
    const [opening, main, tools] = [1, 2, 3].map(() =>
      pm.WinCreateWindow(
        pm.HWND_DESKTOP,
        pm.WC_FRAME,
        '',
        0,
        0,
        0,
        90,
        90,
        0,
        pm.HWND_TOP,
        0,
        null,
        null,
      ),
    );
    pm.WinShowWindow(opening, true);
    pm.WinDestroyWindow(opening);
    pm.WinShowWindow(main, true);
    pm.WinShowWindow(tools, true);
    expect(pm.WinQueryActiveWindow(pm.HWND_DESKTOP)).toBe(main);
  });

  it("reports the shell's position no sooner than it is shown, and then fits on the screen", () => {
    desk.register('Moving', { style: pm.CS_MOVENOTIFY });
    const flags = pm.ref(pm.FCF_TITLEBAR | pm.FCF_BORDER | pm.FCF_SHELLPOSITION);
    const create = () =>
      pm.WinCreateStdWindow(pm.HWND_DESKTOP, 0, flags, 'Moving', '', 0, 0, 0, null);
    const [plain, tall] = [create(), create()];
    expect(desk.received(pm.WM_MOVE)).toEqual([]);
    expect(desk.messagesDuring(() => pm.WinShowWindow(plain, true))).toContain('WM_MOVE');
    pm.WinSetWindowPos(tall, 0, 0, 0, 600, 700, pm.SWP_SIZE | pm.SWP_SHOW);
    expect(desk.placeOf(tall)).toEqual([26, 68, 600, 700]);
  });

  it('takes the shell position, and shows its client, when it is first shown', () => {
    const frame = bareFrame(pm.FCF_TITLEBAR | pm.FCF_SHELLPOSITION);
    const client = pm.WinCreateWindow(
      frame,
      'Test',
      null,
      0,
      0,
      0,
      0,
      0,
      0,
      pm.HWND_BOTTOM,
      pm.FID_CLIENT,
      null,
      null,
    );
    pm.WinShowWindow(frame, true);
    expect([desk.placeOf(frame).slice(2), pm.WinIsWindowVisible(client)]).toEqual([
      [614, 422],
      true,
    ]);
    pm.WinShowWindow(client, false);
    pm.WinSetWindowPos(frame, 0, 0, 0, 200, 200, pm.SWP_SIZE);
    expect(pm.WinIsWindowVisible(client)).toBe(false);
  });

  it("passes a program's own messages to its client", () => {
    const { frame, client } = desk.frame();
    desk.on(client, (_hwnd, msg, mp1) => (msg === pm.WM_USER + 5 ? mp1 + 1 : undefined));
    expect(pm.WinSendMsg(frame, pm.WM_USER + 5, 1, 0)).toBe(2);
  });

  it('keeps a dialog that is on top clear of what its siblings paint', () => {
    const { client } = desk.frame();
    const text = desk.child(client, pm.WC_MLE, { at: [0, 0, 300, 200] });
    desk.useResources('DLGTEMPLATE 1 { DIALOG "D", 1, 9, 9, 50, 50, WS_VISIBLE {} }');
    const dialog = pm.WinLoadDlg(client, client, null, 0, 1, null);
    const before = desk.pixel(dialog, 20, 20);
    pm.WinInvalidateRect(text, null, false);
    expect([before, desk.pixel(dialog, 20, 20)]).toEqual([0xcccccc, 0xcccccc]);
  });

  it('shows a dialog that is its child above its client', () => {
    const { frame } = desk.frame();
    desk.useResources('DLGTEMPLATE 1 { DIALOG "D", 1, 9, 9, 50, 50, WS_VISIBLE {} }');
    expect(pm.WinLoadDlg(frame, frame, null, 0, 1, null)).toBe(pm.WinQueryWindow(frame, pm.QW_TOP));
  });

  it("has the program's name for a title if it is in the Window List and has no other", () => {
    expect(
      [pm.FCF_TASKLIST, 0].map((flag) => desk.textOf(bareFrame(pm.FCF_TITLEBAR | flag))),
    ).toEqual(['test.ts', '']);
  });
});

it('makes a queue for a thread that has not called WinInitialize', () => {
  pm.WinTerminate(desk.hab);
  expect(pm.WinCreateMsgQueue(0, 0)).not.toBe(0);
});

it('gives a class without a procedure the default one', () => {
  pm.WinRegisterClass(desk.hab, 'Plain', null, 0, 0);
  expect(pm.WinIsWindow(desk.hab, desk.child(desk.frame().client, 'Plain'))).toBe(true);
});

it('takes a presentation space for its device, and no window for a palette', () => {
  const [hps, width] = [pm.WinGetPS(pm.HWND_DESKTOP), pm.ref(0)];
  pm.DevQueryCaps(hps, pm.CAPS_WIDTH, 1, width);
  expect([width.value, pm.WinRealizePalette(0, hps, pm.ref(0))]).toEqual([1024, 0]);
});

it("draws on a device through its handle's odd neighbour", () => {
  const hdc = pm.DevOpenDC(desk.hab, pm.OD_MEMORY, '*', 0, null, 0);
  const [hps, point] = [hdc | 1, new pm.POINTL({ x: 1, y: 1 })];
  pm.GpiSetBitmap(
    hps,
    pm.GpiCreateBitmap(
      hps,
      new pm.BITMAPINFOHEADER2({ cx: 4, cy: 4, cPlanes: 1, cBitCount: 24 }),
      0,
      null,
      null,
    ),
  );
  pm.GpiSetColor(hps, pm.CLR_RED);
  pm.GpiSetPel(hps, point);
  expect([pm.GpiQueryPel(hps, point), pm.DevCloseDC(hdc), pm.GpiSetColor(hps, 1)]).toEqual([
    pm.CLR_RED,
    pm.DEV_OK,
    false,
  ]);
});

it('gives the default background colour in a bundle as CLR_BACKGROUND', () => {
  const bundle = new pm.CHARBUNDLE({ lBackColor: 99 });
  const hps = pm.WinGetPS(desk.frame().client);
  const defaults = pm.GpiQueryAttrs(hps, pm.PRIM_CHAR, pm.CBB_BACK_COLOR, bundle);
  expect([defaults, bundle.lBackColor]).toEqual([pm.CBB_BACK_COLOR, pm.CLR_BACKGROUND]);
});

it('keeps icons at the top of a container that is sized after they were arranged', () => {
  const container = desk.child(desk.frame().client, pm.WC_CONTAINER, {
    style: pm.CCS_MINIRECORDCORE,
    at: [0, 0, 0, 0],
  });
  const record = Object.assign(pm.WinSendMsg(container, pm.CM_ALLOCRECORD, 0, 1), {
    pszIcon: 'One',
  });
  const insert = new pm.RECORDINSERT({
    pRecordOrder: pm.CMA_END,
    zOrder: pm.CMA_TOP,
    cRecordsInsert: 1,
  });
  pm.WinSendMsg(container, pm.CM_INSERTRECORD, record, insert);
  pm.WinSendMsg(container, pm.CM_ARRANGE, 0, 0);
  const gaps = [100, 250].map((height) => {
    const rect = new pm.RECTL();
    pm.WinSetWindowPos(container, 0, 0, 0, 300, height, pm.SWP_SIZE);
    pm.WinSendMsg(
      container,
      pm.CM_QUERYRECORDRECT,
      rect,
      new pm.QUERYRECORDRECT({ pRecord: record, fsExtent: pm.CMA_ICON }),
    );
    return height - rect.yTop;
  });
  expect(gaps).toEqual([8, 8]);
});

describe('a secondary window', () => {
  function load() {
    desk.useResources(`DLGTEMPLATE 1 { DIALOG "S", 1, 0, 0, 100, 50, WS_VISIBLE, FCF_TITLEBAR | FCF_VERTSCROLL | FCF_HORZSCROLL {
      CONTROL "", 2, 0, 0, 40, 2, WC_GRAPHICBUTTON, WS_VISIBLE CTLDATA GB_RESOURCE, "Play", 0 } }`);
    return pm.WinLoadSecondaryWindow(pm.HWND_DESKTOP, 0, null, 0, 1, null);
  }

  it('has no scroll bars, and goes back to its default size', () => {
    const [window, size] = [load(), new pm.SWP()];
    pm.WinSetWindowPos(window, 0, 0, 0, 30, 30, pm.SWP_SIZE);
    pm.WinDefaultSize(window);
    pm.WinQueryDefaultSize(window, size);
    expect([pm.WinWindowFromID(window, pm.FID_VERTSCROLL), size.cx, size.cy]).toEqual([
      0,
      ...desk.placeOf(window).slice(2),
    ]);
  });

  it('is dismissed by a command to its frame', () => {
    const window = load();
    pm.WinPostMsg(window, pm.WM_COMMAND, 7, 0);
    expect(pm.WinProcessSecondaryWindow(window)).toBe(7);
  });

  it('has graphic buttons that grow to hold their text', () => {
    expect(
      desk.placeOf(pm.WinWindowFromID(pm.WinQuerySecondaryHWND(load(), pm.QS_DIALOG), 2))[3],
    ).toBe(22);
  });
});

it('gives a thread that keeps posting to itself its messages in order, and those of others too', () => {
  const { client } = desk.frame();
  const other = desk.kernel.createProcess('other');
  const seen = [];
  desk.on(client, (_hwnd, msg, mp1) => {
    if (msg === pm.WM_USER + 1) seen.push('other');
    if (msg !== pm.WM_USER) return undefined;
    if (seen.push(mp1) === 3)
      desk.kernel.serve(
        other,
        { told: [], call: ['post', desk.hmq, client, pm.WM_USER + 1, 0, 0] },
        () => {},
      );
    return mp1 < 99 && pm.WinPostMsg(client, pm.WM_USER, mp1 + 1, 0);
  });
  desk.during(() => pm.WinPostMsg(client, pm.WM_USER, 0, 0));
  expect(seen.filter((each) => each !== 'other')).toEqual([...Array(100).keys()]);
  expect(seen.indexOf('other')).toBeGreaterThan(2);
  expect(seen.indexOf('other')).toBeLessThan(40);
});
