import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();

function associated() {
  const windows = desk.frame();
  const help = pm.WinCreateHelpInstance(desk.hab, new pm.HELPINIT({ pszHelpWindowTitle: 'Guide' }));
  pm.WinAssociateHelpInstance(help, windows.frame);
  return { ...windows, help };
}

describe('a help instance', () => {
  it('answers for a frame, its children and what it owns, and for no other', () => {
    const { frame, client, help } = associated();
    const [owned, other] = [desk.frame().frame, desk.frame().frame];
    pm.WinSetOwner(owned, frame);
    const found = [frame, client, owned, other].map((hwnd) => pm.WinQueryHelpInstance(hwnd));
    expect(found).toEqual([help, help, help, 0]);
  });

  it('is taken from a frame by NULLHANDLE', () => {
    const { frame } = associated();
    pm.WinAssociateHelpInstance(0, frame);
    expect(pm.WinQueryHelpInstance(frame)).toBe(0);
  });

  it('no longer answers once it is destroyed', () => {
    const { frame, help } = associated();
    pm.WinDestroyHelpInstance(help);
    expect([pm.WinIsWindow(desk.hab, help), pm.WinQueryHelpInstance(frame)]).toEqual([false, 0]);
  });

  it('answers F1 with a window under its title', () => {
    associated();
    let title;
    desk.whenIdle(() => {
      title = desk.textOf(pm.WinQueryActiveWindow(pm.HWND_DESKTOP));
      desk.press('Enter');
    });
    desk.press('F1');
    expect(title).toBe('Guide');
  });
});
