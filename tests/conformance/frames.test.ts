import { beforeEach, describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
let frame, client, title;
beforeEach(() => {
  ({ frame, client } = desk.frame({ flags: pm.FCF_TITLEBAR | pm.FCF_SIZEBORDER | pm.FCF_MINMAX }));
  title = pm.WinWindowFromID(frame, pm.FID_TITLEBAR);
});

const START = [100, 100, 400, 300];
const command = (id) => (pm.WinPostMsg(frame, pm.WM_SYSCOMMAND, id, 0), desk.pump());
const has = (style) => (pm.WinQueryWindowULong(frame, pm.QWL_STYLE) & style) !== 0;
const setState = (fl, hwnd = frame) => pm.WinSetWindowPos(hwnd, 0, 0, 0, 0, 0, fl);

function subclass(handler) {
  const old = pm.WinSubclassWindow(
    frame,
    (...args) => handler(() => old(...args), ...args.slice(1)) ?? old(...args),
  );
}

describe('layout', () => {
  it('puts the client inside the border and under the title bar', () => {
    expect(desk.placeOf(client)).toEqual([4, 4, 392, 272]);
  });

  it('has no size without FCF_SHELLPOSITION, and with it lies on the screen', () => {
    const make = (flags) =>
      pm.WinCreateStdWindow(
        pm.HWND_DESKTOP,
        pm.WS_VISIBLE,
        pm.ref(flags),
        'Test',
        'x',
        0,
        0,
        0,
        null,
      );
    expect(desk.placeOf(make(pm.FCF_TITLEBAR))).toEqual([0, 0, 0, 0]);
    const placed = make(pm.FCF_TITLEBAR | pm.FCF_SHELLPOSITION);
    const [x, y, cx, cy] = desk.placeOf(placed);
    expect([
      x > 0,
      y > 0,
      cx > 300,
      y + cy < 768,
      pm.WinQueryActiveWindow(pm.HWND_DESKTOP),
    ]).toEqual([true, true, true, true, placed]);
  });

  it("turns a frame's rectangle into its client's, and back", () => {
    const rect = new pm.RECTL({ xLeft: 10, yBottom: 10, xRight: 210, yTop: 110 });
    pm.WinCalcFrameRect(frame, rect, true);
    expect(rect).toEqual({ xLeft: 14, yBottom: 14, xRight: 206, yTop: 86 });
    pm.WinCalcFrameRect(frame, rect, false);
    expect(rect).toEqual({ xLeft: 10, yBottom: 10, xRight: 210, yTop: 110 });
  });

  it('lets a subclass add a status line in WM_FORMATFRAME', () => {
    const status = desk.child(frame);
    subclass((inherited, msg, swps) => {
      if (msg === pm.WM_QUERYFRAMECTLCOUNT) return inherited() + 1;
      if (msg !== pm.WM_FORMATFRAME) return;
      const count = inherited();
      const last = swps[count - 1];
      Object.assign(swps[count], last, { hwnd: status, cy: 20 });
      Object.assign(last, { y: last.y + 20, cy: last.cy - 20 });
      return count + 1;
    });
    pm.WinSendMsg(frame, pm.WM_UPDATEFRAME, 0, 0);
    expect([desk.placeOf(status), desk.placeOf(client)]).toEqual([
      [4, 4, 392, 20],
      [4, 24, 392, 252],
    ]);
  });

  it('closes the gap of controls that were taken away, on WM_UPDATEFRAME', () => {
    for (const id of [pm.FID_TITLEBAR, pm.FID_MINMAX])
      pm.WinSetParent(pm.WinWindowFromID(frame, id), pm.HWND_OBJECT, false);
    pm.WinSendMsg(frame, pm.WM_UPDATEFRAME, pm.FCF_TITLEBAR | pm.FCF_MINMAX, 0);
    expect(desk.placeOf(client)).toEqual([4, 4, 392, 292]);
  });

  it.each(['WM_VRNENABLED', 'WM_VRNDISABLED'])('passes %s to the client', (name) => {
    expect(desk.messagesDuring(() => pm.WinPostMsg(frame, pm[name], 0, 0))).toEqual([name]);
  });

  it('passes WM_CLOSE and WM_COMMAND to the client', () => {
    expect(desk.messagesDuring(() => command(pm.SC_CLOSE))).toEqual(['WM_CLOSE', 'WM_QUIT']);
    expect(desk.messagesDuring(() => pm.WinPostMsg(frame, pm.WM_COMMAND, 1, 0))).toEqual([
      'WM_COMMAND',
    ]);
  });
});

describe('moving and sizing', () => {
  it('moves with its title bar', () => {
    desk.drag(title, undefined, [30, -20]);
    expect(desk.placeOf(frame)).toEqual([130, 80, 400, 300]);
  });

  it('cannot have its title bar dragged out of reach', () => {
    desk.drag(title, undefined, [5000, 5000]);
    const [x, y, , cy] = desk.placeOf(frame);
    expect([x <= 1024 - 64, y + cy]).toEqual([true, 768 + 4]);
  });

  it.each([
    ['left', [1, 150], [110, 100, 390, 300]],
    ['top', [200, 298], [100, 100, 400, 320]],
    ['bottom right corner', [398, 10], [100, 120, 410, 280]],
  ])('sizes by its %s', (_name, at, expected) => {
    desk.drag(frame, at, [10, 20]);
    expect(desk.placeOf(frame)).toEqual(expected);
  });

  it('moves and sizes by keyboard, and Esc puts it back', () => {
    desk.whenIdle(() => desk.press('Right', 'Up', 'Enter'));
    command(pm.SC_MOVE);
    expect(desk.placeOf(frame)).toEqual([108, 108, 400, 300]);
    desk.whenIdle(() => desk.press('Right', 'Right', 'Right', 'Enter'));
    command(pm.SC_SIZE);
    expect(desk.placeOf(frame)).toEqual([108, 108, 416, 300]);
    desk.whenIdle(() => desk.press('Left', 'Esc'));
    command(pm.SC_MOVE);
    expect(desk.placeOf(frame)).toEqual([108, 108, 416, 300]);
  });

  it('keeps to the limits that a subclass sets in WM_QUERYTRACKINFO', () => {
    subclass((inherited, msg, _flags, info) => {
      if (msg === pm.WM_QUERYTRACKINFO) return inherited() && (info.ptlMinTrackSize.x = 350);
    });
    desk.drag(frame, [398, 150], [-300, 0]);
    expect(desk.placeOf(frame)).toEqual([100, 100, 350, 300]);
  });

  it('takes its owned frames along, except with FS_NOMOVEWITHOWNER', () => {
    const owned = [0, pm.FCF_NOMOVEWITHOWNER].map(
      (flags) => desk.frame({ flags, at: [600, 0, 50, 50] }).frame,
    );
    for (const hwnd of owned) pm.WinSetOwner(hwnd, frame);
    desk.drag(title, undefined, [7, 9]);
    expect(owned.map((hwnd) => desk.placeOf(hwnd).slice(0, 2))).toEqual([
      [607, 9],
      [600, 0],
    ]);
  });
});

describe('minimizing and maximizing', () => {
  it('maximizes to the screen by a double click on the title, and restores by another', () => {
    desk.doubleClick(title);
    expect([desk.placeOf(frame), has(pm.WS_MAXIMIZED)]).toEqual([[-4, -4, 1032, 776], true]);
    desk.doubleClick(title);
    expect([desk.placeOf(frame), has(pm.WS_MAXIMIZED)]).toEqual([START, false]);
  });

  it('minimizes to an icon on the desktop, which a double click restores with its focus', () => {
    command(pm.SC_MINIMIZE);
    expect([
      desk.placeOf(frame)[1] < 20,
      pm.WinIsWindowShowing(client),
      desk.received(pm.WM_SIZE),
    ]).toEqual([true, false, []]);
    desk.doubleClick(frame);
    expect([desk.placeOf(frame), desk.placeOf(client), pm.WinQueryFocus(pm.HWND_DESKTOP)]).toEqual([
      START,
      [4, 4, 392, 272],
      client,
    ]);
  });

  it('gives each icon its own place, and hides owned frames meanwhile', () => {
    const [other, owned] = [desk.frame().frame, desk.frame().frame];
    pm.WinSetOwner(owned, frame);
    for (const hwnd of [frame, other]) setState(pm.SWP_MINIMIZE, hwnd);
    expect([desk.placeOf(other)[0] > desk.placeOf(frame)[0], pm.WinIsWindowVisible(owned)]).toEqual(
      [true, false],
    );
    setState(pm.SWP_RESTORE);
    expect([pm.WinIsWindowVisible(owned), desk.placeOf(owned)]).toEqual([true, START]);
  });

  it('tells the client with WM_MINMAXFRAME, which may change the position', () => {
    desk.spy(frame);
    desk.on(
      client,
      (_hwnd, msg, swp) =>
        void (msg === pm.WM_MINMAXFRAME && swp.fl & pm.SWP_MAXIMIZE && (swp.cx = 500)),
    );
    setState(pm.SWP_MAXIMIZE);
    expect(desk.placeOf(frame)[2]).toBe(500);
    expect(desk.received(pm.WM_WINDOWPOSCHANGED, frame)[0].mp2).toBe(pm.AWP_MAXIMIZED);
  });

  it('does nothing if the client answers TRUE to WM_MINMAXFRAME', () => {
    desk.on(client, (_hwnd, msg) => (msg === pm.WM_MINMAXFRAME ? true : undefined));
    setState(pm.SWP_MAXIMIZE);
    expect([desk.placeOf(frame), has(pm.WS_MAXIMIZED)]).toEqual([START, false]);
  });

  it('restores to the place in its window words', () => {
    setState(pm.SWP_MAXIMIZE);
    setState(pm.SWP_MINIMIZE);
    pm.WinSetWindowUShort(frame, pm.QWS_XRESTORE, -20);
    setState(pm.SWP_RESTORE);
    expect(desk.placeOf(frame)).toEqual([-20, 100, 400, 300]);
  });

  it('flashes its title bar until told to stop', () => {
    const isLit = () => (desk.pass(500), pm.WinSendMsg(title, pm.TBM_QUERYHILITE, 0, 0));
    pm.WinFlashWindow(frame, true);
    expect([isLit(), isLit(), isLit()]).toEqual([false, true, false]);
    pm.WinFlashWindow(frame, false);
    expect([isLit(), isLit()]).toEqual([true, true]);
  });
});

describe('WinTrackRect', () => {
  const info = (fs) =>
    new pm.TRACKINFO({
      ...{ cxBorder: 2, cyBorder: 2, cxGrid: 10, cyGrid: 10, cxKeyboard: 10, cyKeyboard: 10, fs },
      rclTrack: new pm.RECTL({ xLeft: 10, yBottom: 10, xRight: 50, yTop: 50 }),
      rclBoundary: new pm.RECTL({ xRight: 100, yTop: 100 }),
      ptlMaxTrackSize: new pm.POINTL({ x: 999, y: 999 }),
    });

  it('shows an outline that leaves no trace, and keeps to the grid and the boundary', () => {
    const tracked = info(pm.TF_MOVE | pm.TF_GRID | pm.TF_ALLINBOUNDARY);
    let outline;
    desk.mouseDown(client, [20, 20]);
    desk.whenIdle(
      () => (outline = desk.count(client, 0)),
      () => desk.mouseUp(client, [43, 200]),
    );
    expect(pm.WinTrackRect(client, 0, tracked)).toBe(true);
    expect(tracked.rclTrack).toEqual({ xLeft: 30, yBottom: 60, xRight: 70, yTop: 100 });
    expect([outline, desk.count(client, 0)]).toEqual([(40 * 40 - 36 * 36) / 2, 0]);
  });

  it('ends only when the button that was held at its start is released', () => {
    const tracked = info(pm.TF_MOVE);
    desk.mouseDown(client, [20, 20]);
    desk.whenIdle(
      () => desk.click(client, [25, 20], { button: 2 }),
      () => desk.mouseUp(client, [40, 20]),
    );
    pm.WinTrackRect(client, 0, tracked);
    expect(tracked.rclTrack.xLeft).toBe(30);
  });

  it('shows a hidden outline again after as many calls as have hidden it', () => {
    const shown = [];
    const showing = (isShown) => () => {
      pm.WinShowTrackRect(client, isShown);
      shown.push(desk.count(client, 0) > 0);
    };
    desk.whenIdle(...[false, false, true, true].map(showing), () => desk.press('Esc'));
    pm.WinTrackRect(client, 0, info(pm.TF_MOVE));
    expect(shown).toEqual([false, false, false, true]);
  });

  it('is false after Esc, with the rectangle as it was', () => {
    const tracked = info(pm.TF_RIGHT);
    desk.whenIdle(() => desk.press('Right', 'Esc'));
    expect([pm.WinTrackRect(client, 0, tracked), tracked.rclTrack.xRight]).toEqual([false, 50]);
  });
});

describe('the place of a frame', () => {
  it.each([
    ['SWP_MAXIMIZE', (swp) => pm.WinGetMaxPosition(frame, swp)],
    ['SWP_MINIMIZE', (swp) => pm.WinGetMinPosition(frame, swp, null)],
  ])('after %s can be asked beforehand', (flag, ask) => {
    const swp = new pm.SWP();
    ask(swp);
    pm.WinSetWindowPos(frame, 0, 0, 0, 0, 0, pm[flag]);
    expect([swp.x, swp.y, swp.cx, swp.cy]).toEqual(desk.placeOf(frame));
    expect(swp.fl).toBe(pm.SWP_MOVE | pm.SWP_SIZE);
  });

  it('changes together with the windows that are added during WM_ADJUSTFRAMEPOS', () => {
    const follower = desk.child(pm.HWND_DESKTOP);
    desk.spy(frame, (_hwnd, msg, swp, hsvwp) => {
      if (msg !== pm.WM_ADJUSTFRAMEPOS) return;
      pm.WinSaveWindowPos(
        hsvwp,
        new pm.SWP({ hwnd: follower, x: swp.x, y: 7, fl: pm.SWP_MOVE }),
        1,
      );
    });
    pm.WinSetWindowPos(frame, 0, 55, 66, 0, 0, pm.SWP_MOVE);
    expect(desk.placeOf(follower).slice(0, 2)).toEqual([55, 7]);
  });
});

it("gives any window a frame's controls, with their usual ids and no size", () => {
  const data = new pm.FRAMECDATA({ flCreateFlags: pm.FCF_TITLEBAR | pm.FCF_VERTSCROLL });
  pm.WinCreateFrameControls(client, data, 'Inner');
  const [title, bar, absent] = [pm.FID_TITLEBAR, pm.FID_VERTSCROLL, pm.FID_HORZSCROLL].map((id) =>
    pm.WinWindowFromID(client, id),
  );
  expect([desk.textOf(title), pm.WinQueryWindow(bar, pm.QW_OWNER), absent]).toEqual([
    'Inner',
    client,
    0,
  ]);
  expect(desk.placeOf(title)).toEqual([0, 0, 0, 0]);
});
