import { beforeEach, describe, expect, it } from 'vitest';
import { send } from '../support/controls';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
const BUTTON = 7;

beforeEach(() =>
  desk.useResources(`DLGTEMPLATE 1 {
    DIALOG "S", 1, 20, 20, 100, 50, WS_VISIBLE, FCF_TITLEBAR | FCF_SYSMENU | FCF_SIZEBORDER {
      PUSHBUTTON "Go", ${BUTTON}, 4, 4, 40, 14 } }`),
);

const procedure = () =>
  desk.procedure(undefined, (...args) => pm.WinDefSecondaryWindowProc(...args));
const load = () => pm.WinLoadSecondaryWindow(pm.HWND_DESKTOP, 0, procedure(), 0, 1, null);
const dialogOf = (frame) => pm.WinQuerySecondaryHWND(frame, pm.QS_DIALOG);

describe('a secondary window', () => {
  it('is a frame around the dialog that its procedure serves', () => {
    const frame = load();
    const [{ hwnd: dialog }] = desk.received(pm.WM_INITDLG);
    expect([pm.WinQuerySecondaryDialog(frame), pm.WinQuerySecondaryFrame(dialog)]).toEqual([
      dialog,
      frame,
    ]);
  });

  it('is modal in WinProcessSecondaryWindow until it is dismissed, and is then only hidden', () => {
    const frame = load();
    desk.whenIdle(() => pm.WinDismissSecondaryWindow(dialogOf(frame), 42));
    expect(pm.WinProcessSecondaryWindow(frame)).toBe(42);
    expect([pm.WinIsWindow(desk.hab, frame), pm.WinIsWindowVisible(frame)]).toEqual([true, false]);
  });

  it.each([
    ['WM_COMMAND', BUTTON],
    ['WM_CLOSE', pm.DID_CANCEL],
  ])('is dismissed by the default handling of %s', (msg, result) => {
    const frame = load();
    send(dialogOf(frame), pm[msg], BUTTON);
    expect([pm.WinIsWindowVisible(frame), pm.WinProcessSecondaryWindow(frame)]).toEqual([
      false,
      result,
    ]);
  });

  it('is destroyed with its frame', () => {
    const frame = load();
    pm.WinDestroySecondaryWindow(dialogOf(frame));
    expect(pm.WinIsWindow(desk.hab, frame)).toBe(false);
  });

  it('is loaded, run and destroyed by WinSecondaryWindow', () => {
    let frame;
    desk.whenIdle(() => {
      frame = pm.WinQueryActiveWindow(pm.HWND_DESKTOP);
      desk.click(pm.WinWindowFromID(dialogOf(frame), BUTTON));
    });
    expect(pm.WinSecondaryWindow(pm.HWND_DESKTOP, 0, procedure(), 0, 1, null)).toBe(BUTTON);
    expect([desk.received(pm.WM_DESTROY).length, pm.WinIsWindow(desk.hab, frame)]).toEqual([
      1,
      false,
    ]);
  });

  it('can have an item in its system menu that restores its default size', () => {
    const frame = load();
    const size = desk.placeOf(frame).slice(2);
    pm.WinInsertDefaultSize(frame, 'Default si~ze');
    pm.WinSetWindowPos(frame, 0, 0, 0, 400, 300, pm.SWP_SIZE);
    desk.press('Shift+Esc');
    desk.press('z');
    expect(desk.placeOf(frame).slice(2)).toEqual(size);
  });
});

it.each([
  ['WinRegisterGraphicButton', 'WC_GRAPHICBUTTON'],
  ['WinRegisterCircularSlider', 'WC_CIRCULARSLIDER'],
])('after %s, a window can be of %s', (register, windowClass) => {
  expect(pm[register]()).toBe(true);
  expect(desk.child(desk.frame().client, pm[windowClass])).not.toBe(0);
});
