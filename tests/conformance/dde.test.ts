// The rules that one program can show. Those between programs are in tests/host/dde.test.ts.

import { describe, expect, it } from 'vitest';
import { placeOf } from '../../runtime/common/abi/struct-view';
import * as desktop from '../../runtime/program/desktop-functions';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
const block = (data = '42') => pm.allocDdeStruct('IBM', pm.DDEFMT_TEXT, data, pm.DDE_FACKREQ);

function converse() {
  const [client, server] = [desk.frame().client, desk.frame().client];
  pm.WinDdeRespond(client, server, 'Quotes', 'Prices', null);
  desk.log.length = 0;
  return { client, server };
}

describe('a block', () => {
  it("has OS/2's layout", () => {
    expect([...placeOf(block()).space.bytesFrom(0)]).toEqual(
      [
        [3, 0, 0, 0],
        [8, 0],
        [1, 0],
        [12, 0],
        [16, 0],
        [73, 66, 77, 0],
        [52, 50, 0],
      ].flat(),
    );
  });

  it('gives its name, and its data as bytes or text', () => {
    const made = pm.allocDdeStruct('Größe', pm.DDEFMT_TEXT, 'É');
    expect([pm.DDES_PSZITEMNAME(made), pm.DDES_PSZDATA(made)]).toEqual(['Größe', 'É']);
    expect([...pm.DDES_PABDATA(made)]).toEqual([0x90, 0]);
    expect(pm.DDES_PABDATA(pm.allocDdeStruct('', 1))).toHaveLength(0);
    expect(made).toBeInstanceOf(pm.DDESTRUCT);
  });

  it('is refused if its name is too long for the offset of its data', () => {
    expect(pm.allocDdeStruct('x'.repeat(65_522), 1).offabData).toBe(0xffff);
    expect([pm.allocDdeStruct('x'.repeat(65_523), 1), desk.lastError()]).toEqual([
      null,
      'PMERR_INVALID_PARM',
    ]);
  });

  it('is freed once', () => {
    const made = block();
    expect([pm.DosFreeMem(made), pm.DosFreeMem(made)]).toEqual([0, pm.ERROR_INVALID_ADDRESS]);
    expect(desktop.countDdeBlocks()).toBe(0);
  });

  it.each([
    ['freed', (made) => (pm.DosFreeMem(made), made)],
    ['not shared', (made) => new pm.DDESTRUCT({ ...made })],
    ['missing', () => null],
    ['named outside itself', (made) => Object.assign(made, { offszItemName: 99 })],
    ['named in its head', (made) => Object.assign(made, { offszItemName: 2 })],
    ['shorter than its data', (made) => Object.assign(made, { cbData: 1000 })],
    ['without a closing zero', (made) => (placeOf(made).space.bytesFrom(12).fill(65), made)],
  ])('is not posted if it is %s', (_name, spoil) => {
    const { client, server } = converse();
    expect(pm.WinDdePostMsg(server, client, pm.WM_DDE_POKE, spoil(block()), 0)).toBe(false);
    expect(desk.lastError()).toBe('PMERR_INVALID_PARM');
    expect(desk.messagesDuring(() => undefined)).toEqual([]);
  });
});

describe('WinDdeInitiate', () => {
  it("reaches each top-level frame's client, with the names and the context", () => {
    const windows = [desk.frame().client, desk.frame().client];
    const inner = desk.frame({ parent: windows[0] }).client;
    pm.WinDdeInitiate(inner, 'Quotes', null, new pm.CONVCONTEXT({ usCodepage: 437 }));
    const got = desk.received(pm.WM_DDE_INITIATE);
    expect(got.map(({ hwnd }) => hwnd).sort()).toEqual(windows.sort());
    expect(got[0]).toMatchObject({ mp1: inner, mp2: { pszAppName: 'Quotes', pszTopic: '' } });
    expect(pm.DDEI_PCONVCONTEXT(got[0].mp2)).toMatchObject({ cb: 24, usCodepage: 437 });
    expect(got.map(({ mp2 }) => pm.DosFreeMem(mp2))).toEqual([0, 0]);
  });

  it('refuses a slash in the name, and WinDdeRespond an empty one', () => {
    const { client } = desk.frame();
    expect(pm.WinDdeInitiate(client, 'a/b', '', null)).toBe(false);
    expect([pm.WinDdeRespond(client, client, 'a', '', null), desk.lastError()]).toEqual([
      0,
      'PMERR_INVALID_STRING_PARM',
    ]);
    expect(desktop.listDdeConversations()).toEqual([]);
  });
});

describe('a conversation', () => {
  it('ends when both sides have posted WM_DDE_TERMINATE', () => {
    const { client, server } = converse();
    pm.WinDdePostMsg(server, client, pm.WM_DDE_TERMINATE, null, 0);
    expect(desktop.listDdeConversations()).toMatchObject([
      {
        application: 'Quotes',
        topic: 'Prices',
        client: { hasTerminated: true },
        server: { hasTerminated: false },
      },
    ]);
    pm.WinDdePostMsg(client, server, pm.WM_DDE_TERMINATE, block(), 0);
    expect([desktop.listDdeConversations(), desktop.countDdeBlocks()]).toEqual([[], 0]);
  });

  it.each([false, true])(
    'gives one WM_DDE_TERMINATE when a window goes (it said so itself: %s)',
    (isPolite) => {
      const { client, server } = converse();
      if (isPolite) pm.WinDdePostMsg(client, server, pm.WM_DDE_TERMINATE, null, 0);
      pm.WinDestroyWindow(server);
      desk.pump();
      expect(desk.received(pm.WM_DDE_TERMINATE)).toMatchObject([
        { hwnd: client, mp1: server, mp2: 0 },
      ]);
      expect(desktop.listDdeConversations()).toEqual([]);
    },
  );

  it('is shown to a monitor, which is told once until it looks', () => {
    const { client, server } = converse();
    desktop.watchDde(client, pm.WM_USER);
    for (const data of ['1', '2']) pm.WinDdePostMsg(server, client, pm.WM_DDE_POKE, block(data), 0);
    desk.pump();
    expect(desk.received(pm.WM_USER)).toHaveLength(1);
    expect(desktop.takeDdeTraffic().map((each) => [each.msg, pm.DDES_PSZDATA(each.block)])).toEqual(
      [
        [pm.WM_DDE_POKE, '1'],
        [pm.WM_DDE_POKE, '2'],
      ],
    );
  });
});

describe('DDEPM_RETRY', () => {
  it('tries again after a second, and keeps WM_QUIT for the main loop', () => {
    desk.reset({ queueSize: 2 });
    const { client, server } = converse();
    pm.WinPostMsg(0, pm.WM_QUIT, 0, 0);
    pm.WinPostMsg(server, pm.WM_USER, 0, 0);
    const start = desk.clock.time;
    expect(pm.WinDdePostMsg(server, client, pm.WM_DDE_POKE, block(), pm.DDEPM_RETRY)).toBe(true);
    expect(desk.clock.time - start).toBe(1000);
    desk.pump();
    expect(desk.log.map(({ name }) => name)).toEqual(['WM_USER', 'WM_DDE_POKE', 'WM_QUIT']);
  });
});
