// Turning input off, and holding windows in their places.

import { beforeEach, describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
let frame, client, other;
beforeEach(() => {
  ({ frame, client } = desk.frame());
  other = desk.kernel.createProcess('other');
  desk.pump();
});

/** Makes a kernel call as another program. The list gets the reply when it comes. */
function askAsOther(...call) {
  const replies = [];
  desk.kernel.serve(other, { told: [], call }, (reply) => replies.push(reply));
  return replies;
}

describe('WinEnablePhysInput', () => {
  const enable = (isOn) => pm.WinEnablePhysInput(pm.HWND_DESKTOP, isOn);
  const isEnabled = () => pm.WinIsPhysInputEnabled(pm.HWND_DESKTOP);
  const heard = () =>
    desk
      .messagesDuring(() => {
        desk.click(client);
        desk.press('a');
      }, client)
      .filter((name) => ['WM_BUTTON1DOWN', 'WM_CHAR'].includes(name));

  it('drops clicks and keys until input is on again', () => {
    enable(false);
    expect(heard()).toEqual([]);
    enable(true);
    expect(heard()).toEqual(['WM_BUTTON1DOWN', 'WM_CHAR', 'WM_CHAR']);
  });

  it('returns the state from before, which can also be asked for', () => {
    expect([isEnabled(), enable(false), isEnabled()]).toEqual([true, true, false]);
    expect([enable(true), isEnabled()]).toEqual([false, true]);
  });

  it('leaves other programs their input', () => {
    askAsOther('setTakesInput', false);
    expect(heard()).toContain('WM_CHAR');
  });
});

describe('WinLockVisRegions', () => {
  const lock = (isOn) => pm.WinLockVisRegions(pm.HWND_DESKTOP, isOn);
  const isShown = () => pm.WinIsWindowVisible(frame);

  it("holds another program's change back until every lock is undone", () => {
    expect([lock(true), lock(true)]).toEqual([true, true]);
    const replies = askAsOther('place', [{ hwnd: frame, visible: false, redraw: true }]);
    lock(false);
    expect([isShown(), replies.length]).toEqual([true, 0]);
    lock(false);
    expect([isShown(), replies.length]).toEqual([false, 1]);
  });

  it("lets the holder's own changes through, and is not undone by another", () => {
    lock(true);
    expect(askAsOther('lockRegions', false)).toEqual([{ value: false }]);
    const before = desk.clock.now();
    pm.WinShowWindow(frame, false);
    expect([isShown(), desk.clock.now() - before]).toEqual([false, 0]);
  });

  it('holds nobody up for more than half a second', () => {
    askAsOther('lockRegions', true);
    const before = desk.clock.now();
    pm.WinShowWindow(frame, false);
    pm.WinShowWindow(frame, true);
    expect(desk.clock.now() - before).toBe(500);
  });

  it('ends with the program that holds it', () => {
    askAsOther('lockRegions', true);
    desk.kernel.endProcess(other, { exitCode: 0 });
    const before = desk.clock.now();
    expect([lock(true), desk.clock.now() - before]).toEqual([true, 0]);
  });
});
