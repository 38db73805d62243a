import { beforeEach, describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
const SAVE = 21;
let frame;

beforeEach(() => {
  desk.useResources(`MENU 1 { SUBMENU "File", 20 { MENUITEM "Save", ${SAVE} } }
    ACCELTABLE 5 { VK_F2, ${SAVE}, VIRTUALKEY }`);
  ({ frame } = desk.frame({ flags: pm.FCF_MENU, id: 1 }));
});

const load = () => pm.WinLoadAccelTable(desk.hab, 0, 5);

function translated(haccel, virtualKey) {
  const qmsg = new pm.QMSG({
    msg: pm.WM_CHAR,
    mp1: pm.KC_VIRTUALKEY,
    mp2: pm.MPFROM2SHORT(0, virtualKey),
  });
  return { isTranslated: pm.WinTranslateAccel(desk.hab, frame, haccel, qmsg), ...qmsg };
}

describe('WinTranslateAccel', () => {
  it("makes a command for the window of a key in a resource's table, and leaves other keys", () => {
    const table = load();
    expect(translated(table, pm.VK_F2)).toMatchObject({
      ...{ isTranslated: true, hwnd: frame, msg: pm.WM_COMMAND },
      ...{ mp1: SAVE, mp2: pm.CMDSRC_ACCELERATOR },
    });
    expect(translated(table, pm.VK_F3)).toMatchObject({ isTranslated: false, msg: pm.WM_CHAR });
  });

  it('takes an entry that is marked as both a character and a virtual key for the one it can be', () => {
    desk.useResources(
      'ACCELTABLE 6 { "s", 31, CHAR, VIRTUALKEY, CONTROL\nVK_F3, 32, CHAR, VIRTUALKEY }',
    );
    const table = pm.WinLoadAccelTable(desk.hab, 0, 6);
    const letter = new pm.QMSG({ msg: pm.WM_CHAR, mp1: pm.KC_CTRL, mp2: 's'.charCodeAt(0) });
    pm.WinTranslateAccel(desk.hab, frame, table, letter);
    expect([letter.mp1, translated(table, pm.VK_F3).mp1]).toEqual([31, 32]);
  });

  it("takes the frame's table and the system's for NULLHANDLE", () => {
    pm.WinSetAccelTable(desk.hab, load(), frame);
    expect(translated(0, pm.VK_F2)).toMatchObject({ msg: pm.WM_COMMAND, mp1: SAVE });
    expect(translated(0, pm.VK_F1).msg).toBe(pm.WM_HELP);
  });

  it('makes WM_NULL of a command whose menu item is disabled', () => {
    pm.WinEnableMenuItem(pm.WinWindowFromID(frame, pm.FID_MENU), SAVE, false);
    expect(translated(load(), pm.VK_F2)).toMatchObject({ isTranslated: true, msg: pm.WM_NULL });
  });
});
