import { beforeEach, describe, expect, it } from 'vitest';
import { messageName } from '../../runtime/common/abi/names';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
let hwnd;
beforeEach(() => void (hwnd = desk.frame().client));

const post = (msg, mp1 = 0, window = hwnd) => pm.WinPostMsg(window, msg, mp1, 0);

function peek({ window = 0, first = 0, last = 0, flags = pm.PM_REMOVE } = {}) {
  const qmsg = new pm.QMSG();
  return pm.WinPeekMsg(desk.hab, qmsg, window, first, last, flags) ? qmsg : undefined;
}

/** Takes all that the filter lets through. */
function drain(filter) {
  const taken = [];
  for (let qmsg; (qmsg = peek(filter)); taken.push(qmsg)) {
    if (qmsg.msg === pm.WM_PAINT) pm.WinValidateRect(qmsg.hwnd, null, false);
  }
  return taken;
}

const names = (messages) => messages.map(({ msg }) => messageName(msg));

describe('the order of a queue', () => {
  it('is by kind, whatever the order of arrival', () => {
    post(pm.WM_SEM4);
    pm.WinStartTimer(desk.hab, hwnd, 1, 10);
    desk.clock.time += 10;
    post(pm.WM_SEM3);
    pm.WinInvalidateRect(hwnd, null, false);
    post(pm.WM_SEM2);
    desk.input(desk.mouseEvent('move', hwnd));
    post(pm.WM_USER);
    post(pm.WM_SEM1);
    expect(names(drain())).toEqual([
      'WM_SEM1',
      'WM_USER',
      'WM_MOUSEMOVE',
      'WM_SEM2',
      'WM_PAINT',
      'WM_SEM3',
      'WM_TIMER',
      'WM_SEM4',
    ]);
  });

  it('is first in, first out among posted messages', () => {
    for (const mp1 of [3, 1, 2]) post(pm.WM_USER, mp1);
    expect(drain().map(({ mp1 }) => mp1)).toEqual([3, 1, 2]);
  });

  it('merges semaphore messages by OR', () => {
    for (const bits of [1, 4, 1 << 31]) post(pm.WM_SEM2, bits);
    expect(drain()).toMatchObject([{ msg: pm.WM_SEM2, mp1: 0x80000005 }]);
  });

  it('merges mouse moves, but not across a button', () => {
    const move = (x) => desk.mouseEvent('move', hwnd, [x, 5]);
    desk.input(
      move(1),
      move(2),
      { ...move(2), type: 'button', button: 3, down: true },
      move(3),
      move(4),
    );
    expect(drain().map(({ msg, mp1 }) => `${messageName(msg)} ${pm.SHORT(mp1)}`)).toEqual([
      'WM_MOUSEMOVE 2',
      'WM_BUTTON3DOWN 2',
      'WM_MOUSEMOVE 4',
    ]);
  });

  it('gives one WM_PAINT for many invalidations, until the window is validated', () => {
    for (const x of [0, 50])
      pm.WinInvalidateRect(hwnd, new pm.RECTL({ xLeft: x, xRight: x + 5, yTop: 5 }), false);
    expect(names([peek(), peek()])).toEqual(['WM_PAINT', 'WM_PAINT']);
    expect(names(drain())).toEqual(['WM_PAINT']);
  });
});

describe('filters', () => {
  it('takes a window with its descendants, and leaves the rest in order', () => {
    const child = desk.child(hwnd);
    const grandchild = desk.child(child);
    desk.pump();
    [hwnd, grandchild, 0, child].forEach((window, index) => post(pm.WM_USER, index, window));
    expect(drain({ window: child }).map(({ mp1 }) => mp1)).toEqual([1, 3]);
    expect(drain().map(({ mp1 }) => mp1)).toEqual([0, 2]);
  });

  it.each([
    [2, 3, [2, 3]],
    [4, 2, [1, 2, 4, 5]],
  ])('takes the range from +%i to +%i', (first, last, expected) => {
    for (let n = 1; n <= 5; n++) post(pm.WM_USER + n, n);
    expect(
      drain({ first: pm.WM_USER + first, last: pm.WM_USER + last }).map(({ mp1 }) => mp1),
    ).toEqual(expected);
  });

  it('waits past messages that it does not take', () => {
    post(pm.WM_USER);
    pm.WinStartTimer(desk.hab, hwnd, 1, 5);
    pm.WinStartTimer(desk.hab, 0, 0, 1);
    const qmsg = new pm.QMSG();
    pm.WinGetMsg(desk.hab, qmsg, hwnd, pm.WM_TIMER, pm.WM_TIMER);
    expect(qmsg).toMatchObject({ hwnd, msg: pm.WM_TIMER });
  });

  it('leaves a message where it is with PM_NOREMOVE', () => {
    post(pm.WM_USER, { kept: true });
    expect([peek({ flags: pm.PM_NOREMOVE }).mp1, peek().mp1, peek()]).toEqual([
      { kept: true },
      { kept: true },
      undefined,
    ]);
  });

  it('fails for a filter that is no window', () => {
    expect([pm.WinGetMsg(desk.hab, new pm.QMSG(), 99, 0, 0), desk.lastError()]).toEqual([
      false,
      'PMERR_INVALID_HWND',
    ]);
  });
});

describe('capacity', () => {
  it('is the size that the program named', () => {
    desk.reset({ queueSize: 3 });
    const results = [1, 2, 3, 4].map((n) => post(pm.WM_USER, n, 0));
    expect([results, desk.lastError()]).toEqual([[true, true, true, false], 'PMERR_QUEUE_FULL']);
    expect(post(pm.WM_SEM1, 1, 0)).toBe(true);
    peek({ first: pm.WM_USER, last: pm.WM_USER });
    expect(post(pm.WM_USER, 5, 0)).toBe(true);
  });

  it('refuses a second queue, and one that is too large', () => {
    expect([pm.WinCreateMsgQueue(desk.hab, 0), desk.lastError()]).toEqual([
      0,
      'PMERR_MSG_QUEUE_ALREADY_EXISTS',
    ]);
    pm.WinDestroyMsgQueue(desk.hmq);
    expect([pm.WinCreateMsgQueue(desk.hab, 1 << 20), desk.lastError()]).toEqual([
      0,
      'PMERR_QUEUE_TOO_LARGE',
    ]);
    expect([desk.child(pm.HWND_DESKTOP), desk.lastError()]).toEqual([0, 'PMERR_NO_MSG_QUEUE']);
  });
});

describe('posting and sending', () => {
  it('delivers the very object that was posted', () => {
    const payload = { run: () => 1 };
    post(pm.WM_USER, payload);
    expect(peek().mp1).toBe(payload);
  });

  it('drops what was posted to a window that is destroyed', () => {
    const child = desk.child(pm.HWND_OBJECT);
    post(pm.WM_USER, {}, child);
    pm.WinDestroyWindow(child);
    expect(peek()).toBeUndefined();
  });

  it('sends at once and returns the result', () => {
    desk.on(hwnd, (_hwnd, msg, mp1, mp2) => (msg === pm.WM_USER ? mp1 + mp2 : undefined));
    expect([pm.WinSendMsg(hwnd, pm.WM_USER, 2, 3), pm.WinInSendMsg(desk.hab)]).toEqual([5, false]);
  });

  it('ends the loop with the WM_QUIT that the default WM_CLOSE posts', () => {
    pm.WinSendMsg(hwnd, pm.WM_CLOSE, 0, 0);
    const qmsg = new pm.QMSG();
    expect([pm.WinGetMsg(desk.hab, qmsg, 0, 0, 0), qmsg.msg]).toEqual([false, pm.WM_QUIT]);
  });

  it('broadcasts to children, or to all descendants', () => {
    const child = desk.child(hwnd);
    const grandchild = desk.child(child);
    const reached = (flags) =>
      desk
        .during(() => pm.WinBroadcastMsg(hwnd, pm.WM_USER, 0, 0, flags))
        .map((entry) => entry.hwnd);
    expect(reached(pm.BMSG_SEND)).toEqual([child]);
    expect(reached(pm.BMSG_POST | pm.BMSG_DESCENDANTS)).toEqual([child, grandchild]);
  });

  it('waits in WinWaitMsg for a message that is new', () => {
    post(pm.WM_USER, 1);
    peek({ flags: pm.PM_NOREMOVE });
    desk.whenIdle(() => post(pm.WM_USER, 2));
    pm.WinWaitMsg(desk.hab, 0, 0);
    expect(drain()).toHaveLength(2);
  });

  it('reports what waits, and what of that is new', () => {
    pm.WinQueryQueueStatus(pm.HWND_DESKTOP);
    post(pm.WM_USER);
    post(pm.WM_SEM3);
    const bits = pm.QS_POSTMSG | pm.QS_SEM3;
    expect([1, 2].map(() => pm.WinQueryQueueStatus(pm.HWND_DESKTOP))).toEqual([
      pm.MAKEULONG(bits, bits),
      pm.MAKEULONG(0, bits),
    ]);
  });
});

it('counts a program as at rest in a wait, and not while the host works for it', () => {
  const { kernel } = desk;
  const process = kernel.createProcess('other');
  const call = (...call) => kernel.serve(process, { told: [], call }, () => undefined);
  kernel.host.files = { open() {} };
  call('openFile', '/file', '', pm.OPEN_ACCESS_READONLY);
  expect([process.blocked !== undefined, process.isAtRest]).toEqual([true, false]);
  call('sleep', 1000);
  expect(process.isAtRest).toBe(true);
});
