import { beforeEach, describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
let first, second;
beforeEach(() => {
  first = desk.frame();
  second = desk.frame({ at: [300, 300, 400, 300] });
});

const focus = () => pm.WinQueryFocus(pm.HWND_DESKTOP);
const active = (parent = pm.HWND_DESKTOP) => pm.WinQueryActiveWindow(parent);
const top = () => pm.WinQueryWindow(pm.HWND_DESKTOP, pm.QW_TOP);
const isLit = ({ frame }) =>
  pm.WinSendMsg(pm.WinWindowFromID(frame, pm.FID_TITLEBAR), pm.TBM_QUERYHILITE, 0, 0);

function story(action) {
  return desk.during(action).flatMap(({ hwnd, name, mp1, mp2 }) => {
    const flag = { WM_SETFOCUS: mp2, WM_SETSELECTION: mp1, WM_ACTIVATE: mp1 }[name];
    return flag === undefined
      ? []
      : `${hwnd === first.client ? 'first' : 'second'} ${name} ${flag}`;
  });
}

describe('the focus', () => {
  it("moves with PM's messages in PM's order, and activates and raises the frame", () => {
    expect(story(() => pm.WinSetFocus(pm.HWND_DESKTOP, first.client))).toEqual([
      'second WM_SETFOCUS 0',
      'second WM_SETSELECTION 0',
      'second WM_ACTIVATE 0',
      'first WM_ACTIVATE 1',
      'first WM_SETSELECTION 1',
      'first WM_SETFOCUS 1',
    ]);
    expect([focus(), active(), top(), isLit(first), isLit(second)]).toEqual([
      first.client,
      first.frame,
      first.frame,
      true,
      false,
    ]);
  });

  it('leaves out what the FC_ flags say', () => {
    const flags =
      pm.FC_NOLOSESELECTION | pm.FC_NOSETSELECTION | pm.FC_NOLOSEACTIVE | pm.FC_NOSETACTIVE;
    expect(story(() => pm.WinFocusChange(pm.HWND_DESKTOP, first.client, flags))).toEqual([
      'second WM_SETFOCUS 0',
      'first WM_SETFOCUS 1',
    ]);
  });

  it('comes back to where it was when a frame is activated again', () => {
    const inner = desk.child(second.client);
    pm.WinSetFocus(pm.HWND_DESKTOP, inner);
    desk.click(first.client, [5, 5]);
    expect(focus()).toBe(first.client);
    pm.WinSetActiveWindow(pm.HWND_DESKTOP, second.frame);
    expect(focus()).toBe(inner);
  });

  it('goes where a window sends it during WM_ACTIVATE', () => {
    const inner = desk.child(first.client);
    desk.on(
      first.client,
      (_hwnd, msg, isOn) =>
        void (msg === pm.WM_ACTIVATE && isOn && pm.WinSetFocus(pm.HWND_DESKTOP, inner)),
    );
    pm.WinSetActiveWindow(pm.HWND_DESKTOP, first.frame);
    desk.pump();
    expect([focus(), desk.received(pm.WM_SETFOCUS, first.client)]).toEqual([inner, []]);
  });

  it.each([
    ['destroyed', () => pm.WinDestroyWindow(second.frame)],
    ['hidden', () => pm.WinShowWindow(second.frame, false)],
    ['minimized', () => pm.WinSetWindowPos(second.frame, 0, 0, 0, 0, 0, pm.SWP_MINIMIZE)],
    ['deactivated', () => pm.WinSetWindowPos(second.frame, 0, 0, 0, 0, 0, pm.SWP_DEACTIVATE)],
    ['left with Alt+Esc', () => desk.press('Alt+Esc')],
  ])('passes to the next frame when the active one is %s', (_name, action) => {
    expect(story(action)).toContain('second WM_ACTIVATE 0');
    expect([focus(), isLit(first)]).toEqual([first.client, true]);
  });

  it('passes to the client when the window that has it is destroyed', () => {
    const inner = desk.child(second.client);
    pm.WinSetFocus(pm.HWND_DESKTOP, inner);
    pm.WinDestroyWindow(inner);
    expect(focus()).toBe(second.client);
  });

  it('sends keys to the active frame while no window has it', () => {
    desk.spy(second.frame);
    pm.WinSetFocus(pm.HWND_DESKTOP, pm.NULLHANDLE);
    desk.type('a');
    expect([focus(), active(), desk.received(pm.WM_CHAR, second.frame).length]).toEqual([
      0,
      second.frame,
      2,
    ]);
  });
});

describe('frames in frames, and owned frames', () => {
  it('keeps the outer frame active while its child frames take turns', () => {
    const [a, b] = [0, 150].map((x) => desk.frame({ parent: second.client, at: [x, 0, 140, 100] }));
    desk.click(a.client);
    expect([active(), active(second.client), isLit(second), isLit(a), isLit(b)]).toEqual([
      second.frame,
      a.frame,
      true,
      true,
      false,
    ]);
    pm.WinDestroyWindow(a.frame);
    expect(focus()).toBe(b.client);
  });

  it('keeps an owned frame above its owner', () => {
    pm.WinSetOwner(second.frame, first.frame);
    desk.click(first.client, [5, 5]);
    expect([active(), top()]).toEqual([first.frame, second.frame]);
  });

  it('gives input only to a system modal window', () => {
    pm.WinSetSysModalWindow(pm.HWND_DESKTOP, second.frame);
    // No time may pass with the queue unread: a program that hangs loses its modality.
    expect(desk.messagesDuring(() => desk.mouseDown(first.client, [5, 5]))).toEqual([]);
    pm.WinDestroyWindow(second.frame);
    expect(pm.WinQuerySysModalWindow(pm.HWND_DESKTOP)).toBe(0);
  });
});

describe("an executable's last main window", () => {
  let frame, client;
  beforeEach(() => {
    desk.reset({ isTrusted: false });
    ({ frame, client } = desk.frame());
  });

  it('keeps the keyboard when the program hides it', () => {
    pm.WinShowWindow(frame, false);
    expect(desk.messagesDuring(() => desk.press('Esc'), client)).toContain('WM_CHAR');
  });

  it('gives the keyboard up when it is also deactivated', () => {
    pm.WinSetWindowPos(frame, 0, 0, 0, 0, 0, pm.SWP_HIDE | pm.SWP_DEACTIVATE);
    expect(focus()).not.toBe(client);
  });

  it('gets the keyboard when another of its frames is hidden', () => {
    pm.WinShowWindow(desk.frame().frame, false);
    expect(focus()).toBe(client);
  });
});
