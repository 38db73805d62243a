// What PM tells a thread of itself: its anchor block, its queue and its errors.

import { describe, expect, it } from 'vitest';
import { blockSpace, placeOf, stringIn, structView } from '../../runtime/common/abi/struct-view';
import { QuitRequests } from '../../runtime/kernel/shell/quit-requests';
import { switchThread, Thread, thread } from '../../runtime/program/core/program';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop({ queueSize: 25 });

/** Gives an executable's second thread a queue and a window. */
function secondThread() {
  const first = thread;
  switchThread(new Thread(2));
  const hab = pm.WinInitialize(0);
  const made = { hab, hmq: pm.WinCreateMsgQueue(hab, 0), hwnd: desk.child(pm.HWND_OBJECT) };
  switchThread(first);
  return made;
}

describe('an anchor block', () => {
  it('is made once for a thread, until WinTerminate', () => {
    pm.WinTerminate(desk.hab);
    const hab = pm.WinInitialize(0);
    expect([hab !== 0, pm.WinQueryAnchorBlock(pm.HWND_DESKTOP)]).toEqual([true, hab]);
    expect(pm.WinInitialize(0)).toBe(0);
  });

  it("is found from any of its thread's windows", () => {
    const [{ client }, second] = [desk.frame(), secondThread()];
    const found = [client, second.hwnd, 999].map((hwnd) => pm.WinQueryAnchorBlock(hwnd));
    expect(found).toEqual([desk.hab, second.hab, 0]);
    expect(second.hab).not.toBe(desk.hab);
  });

  it('leads to the desktop, the parent of main windows', () => {
    const parent = pm.WinQueryWindow(desk.frame().frame, pm.QW_PARENT);
    expect(pm.WinQueryDesktopWindow(desk.hab, 0)).toBe(parent);
  });

  it('leads to the version, with the major one in the lowest byte', () => {
    const version = pm.WinQueryVersion(desk.hab);
    expect([pm.LOUCHAR(version), pm.HIUCHAR(version)]).toEqual([20, 40]);
  });
});

describe('a queue', () => {
  it('tells its process, its thread and its size', () => {
    const [own, other] = [new pm.MQINFO(), new pm.MQINFO()];
    pm.WinQueryQueueInfo(pm.HMQ_CURRENT, own, pm.sizeof(pm.MQINFO));
    pm.WinQueryQueueInfo(secondThread().hmq, other, pm.sizeof(pm.MQINFO));
    expect(own).toMatchObject({ pid: desk.process.pid, tid: 1, cmsgs: 25 });
    expect(other.tid).toBe(2);
  });

  it("writes no more of that into an executable's memory than was asked for", () => {
    const info = structView(pm.MQINFO, blockSpace(new Uint8Array(pm.sizeof(pm.MQINFO))), 0);
    pm.WinQueryQueueInfo(desk.hmq, info, 8);
    expect([info.pid, info.tid, info.cmsgs]).toEqual([desk.process.pid, 0, 0]);
  });

  it('has a code page of its own, which another thread can set', () => {
    const { hmq } = secondThread();
    pm.WinSetCp(hmq, 437);
    expect([pm.WinQueryCp(hmq), pm.WinQueryCp(desk.hmq)]).toEqual([437, 850]);
  });

  it('takes messages that belong to no window', () => {
    const [posted] = desk.during(() => pm.WinPostQueueMsg(desk.hmq, pm.WM_USER, 1, 2));
    expect(posted).toMatchObject({ hwnd: 0, msg: pm.WM_USER, mp1: 1, mp2: 2 });
  });

  it.each([
    ["an executable's own message", false, pm.WM_USER + 1, 1],
    ["none of PM's messages", false, pm.WM_TIMER, 0],
    ["none of a port's messages", true, pm.WM_USER + 1, 0],
  ])('hands the topmost client %s without a window', (_name, isTrusted, msg, count) => {
    desk.reset({ isTrusted });
    const [lower, upper] = [desk.frame(), desk.frame()];
    pm.WinSetFocus(pm.HWND_DESKTOP, pm.HWND_DESKTOP);
    desk.during(() => pm.WinDispatchMsg(desk.hab, new pm.QMSG({ msg })));
    const counts = [lower, upper].map(({ client }) => desk.received(msg, client).length);
    expect(counts).toEqual([0, count]);
  });

  it("loses a shutdown's WM_QUIT to WinCancelShutdown", () => {
    const requests = desk.kernel.service(QuitRequests);
    const [queue] = requests.queuesOf(desk.process.pid);
    requests.askToQuit(queue);
    pm.WinCancelShutdown(desk.hmq, false);
    desk.pump();
    expect([desk.received(pm.WM_QUIT), requests.answerOf(queue)]).toEqual([[], 'declined']);
  });
});

describe("a window's thread", () => {
  it('is told with its process', () => {
    const [pid, tid] = [pm.ref(0), pm.ref(0)];
    pm.WinQueryWindowProcess(secondThread().hwnd, pid, tid);
    expect([pid.value, tid.value]).toEqual([desk.process.pid, 2]);
  });

  it('is active while one of its frames is', () => {
    expect(pm.WinIsThreadActive(desk.hab)).toBe(false);
    desk.frame();
    expect(pm.WinIsThreadActive(desk.hab)).toBe(true);
  });
});

describe('error information', () => {
  it('has the last error with a text, and clears it', () => {
    pm.WinShowWindow(999, true);
    const info = pm.WinGetErrorInfo(desk.hab);
    const { space } = placeOf(info);
    const text = stringIn(space.bytesFrom(space.view.getUint32(info.offaoffszMsg, true)));
    expect([pm.ERRORIDERROR(info.idError), text]).toEqual([
      pm.PMERR_INVALID_HWND,
      'PMERR_INVALID_HWND',
    ]);
    expect(pm.WinGetErrorInfo(desk.hab)).toBe(null);
  });

  it('can be freed once', () => {
    pm.WinShowWindow(999, true);
    const info = pm.WinGetErrorInfo(desk.hab);
    expect([pm.WinFreeErrorInfo(info), pm.WinFreeErrorInfo(info)]).toEqual([true, false]);
    expect(desk.lastError()).toBe('PMERR_INVALID_PARM');
  });
});
