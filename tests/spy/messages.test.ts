// How messages are put into words, and what being watched costs.

import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { MESSAGES } from '../../runtime/common/abi/messages';
import { blockSpace, structView } from '../../runtime/common/abi/struct-view';
import { watchMessages } from '../../runtime/program/desktop-functions';
import { explainParameters } from '../../runtime/program/spy/explain';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
const two = (low, high) => pm.MPFROM2SHORT(low, high);

describe('parameters in words', () => {
  it.each([
    ['WM_BUTTON1DOWN', two(-3, 4), two(0, pm.KC_SHIFT), 'x=-3 y=4 KC_SHIFT'],
    ['WM_CHAR', two(pm.KC_CHAR, 1), two(97, 0), 'KC_CHAR "a"'],
    [
      'WM_CHAR',
      two(pm.KC_VIRTUALKEY | pm.KC_ALT, 3),
      two(0, pm.VK_F4),
      'KC_VIRTUALKEY|KC_ALT VK_F4 repeat=3',
    ],
    ['WM_COMMAND', 101, pm.CMDSRC_MENU, 'id=101 CMDSRC_MENU'],
    ['WM_SYSCOMMAND', pm.SC_CLOSE, pm.CMDSRC_ACCELERATOR, 'SC_CLOSE CMDSRC_ACCELERATOR'],
    ['WM_HSCROLL', 7, two(0, pm.SB_PAGELEFT), 'id=7 SB_PAGELEFT position=0'],
    ['WM_VSCROLL', 7, two(0, pm.SB_PAGEUP), 'id=7 SB_PAGEUP position=0'],
    ['WM_SIZE', two(1, 2), two(30, 40), 'old=1x2 new=30x40'],
    ['WM_PRESPARAMCHANGED', pm.PP_FONTNAMESIZE, 0, 'PP_FONTNAMESIZE'],
    ['WM_PAINT', 0, 0, ''],
    ['LM_INSERTITEM', pm.LIT_END, 'Apples', '-1; "Apples"'],
    [
      'WM_MINMAXFRAME',
      new pm.SWP({ fl: pm.SWP_MINIMIZE, x: 5 }),
      0,
      '{fl=SWP_MINIMIZE cy=0 cx=0 y=0 x=5 hwndInsertBehind=0 hwnd=0}',
    ],
    ['WM_USER', pm.ref('text'), { mine: 1 }, 'ref("text"); { mine: 1 }'],
    [
      'WM_USER',
      structView(pm.POINTL, blockSpace(new Uint8Array(4)), 0),
      null,
      '(unreadable); NULL',
    ],
  ])('%s: %#', (name, mp1, mp2, words) => {
    expect(explainParameters(0, pm[name], mp1, mp2)).toBe(words);
  });

  it('takes anything under any number', () => {
    const msg = fc.constantFrom(...Object.keys(MESSAGES).map(Number));
    const anything = fc.anything({ withTypedArray: true, withNullPrototype: true });
    const isShort = (...message) => explainParameters(0, ...message).length < 1000;
    fc.assert(fc.property(msg, anything, anything, isShort), { seed: 8, numRuns: 1000 });
  });
});

it('asks nothing of the kernel for a message once the last watcher has gone', () => {
  const { client } = desk.frame();
  const requests = () => {
    const serve = vi.spyOn(desk.kernel, 'serve');
    for (let i = 0; i < 3; i++) pm.WinSendMsg(client, pm.WM_USER, 0, 0);
    const names = serve.mock.calls.map(([, { call }]) => call[0]);
    serve.mockRestore();
    return names;
  };
  expect(requests()).toEqual([]);
  const watcher = desk.frame();
  watchMessages({ window: client, withChildren: false }, watcher.client, pm.WM_USER);
  expect(requests()).toEqual(['messageWatchers']);
  pm.WinDestroyWindow(watcher.frame);
  expect(requests()).toEqual([]);
});
