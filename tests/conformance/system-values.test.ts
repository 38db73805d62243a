import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();

describe('WinAlarm', () => {
  function beepsOf(type) {
    pm.WinAlarm(pm.HWND_DESKTOP, type);
    desk.picture(pm.HWND_DESKTOP, [0, 0, 1, 1]);
    return desk.beeps;
  }

  it("sounds with its type's frequency and duration", () => {
    pm.WinSetSysValue(pm.HWND_DESKTOP, pm.SV_ERRORFREQ, 321);
    pm.WinSetSysValue(pm.HWND_DESKTOP, pm.SV_ERRORDURATION, 45);
    expect(beepsOf(pm.WA_ERROR)).toMatchObject([{ frequency: 321, duration: 45 }]);
  });

  it('is silent while SV_ALARM is off', () => {
    pm.WinSetSysValue(pm.HWND_DESKTOP, pm.SV_ALARM, 0);
    expect(beepsOf(pm.WA_NOTE)).toEqual([]);
  });
});

it('gives a system colour as it was set', () => {
  pm.WinSetSysColors(pm.HWND_DESKTOP, 0, pm.LCOLF_CONSECRGB, pm.SYSCLR_MENU, 1, [0x123456]);
  expect(pm.WinQuerySysColor(pm.HWND_DESKTOP, pm.SYSCLR_MENU, 0)).toBe(0x123456);
});

it("keeps as many bytes of a program's own presentation parameter as it says", () => {
  const [{ client }, buffer] = [desk.frame(), new Uint8Array(4)];
  pm.WinSetPresParam(client, pm.PP_USER, 2, Uint8Array.of(1, 2, 3, 4));
  expect(pm.WinQueryPresParam(client, pm.PP_USER, 0, null, 4, buffer, 0)).toBe(2);
  expect([...buffer]).toEqual([1, 2, 0, 0]);
});
