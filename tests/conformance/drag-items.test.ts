// A drag's structs and strings, and the conversation after a drop.

import { describe, expect, it } from 'vitest';
import { blockSpace, structView } from '../../runtime/common/abi/struct-view';
import { pm, useDesktop } from '../support/desktop';
import { exe, letExeRun, startExe } from '../support/second-program';

const desk = useDesktop();
const ITEM_SIZE = pm.sizeof(pm.DRAGITEM);

function itemWith(strings) {
  const handles = Object.entries(strings).map(([name, text]) => [name, pm.DrgAddStrHandle(text)]);
  return new pm.DRAGITEM(Object.fromEntries(handles));
}

function infoWith(...items) {
  const info = pm.DrgAllocDraginfo(items.length);
  items.forEach((item, index) => pm.DrgSetDragitem(info, item, ITEM_SIZE, index));
  return info;
}

/** The result of a function that fills a buffer, and the text. */
function filled(fill) {
  const buffer = pm.ref('');
  return [fill(buffer), buffer.value];
}

describe('a string handle', () => {
  it('gives as much of its text as fits', () => {
    const hstr = pm.DrgAddStrHandle('letter');
    expect(filled((buffer) => pm.DrgQueryStrName(hstr, 4, buffer))).toEqual([3, 'let']);
  });

  it('has no text once it is deleted', () => {
    const hstr = pm.DrgAddStrHandle('letter');
    pm.DrgDeleteStrHandle(hstr);
    expect(pm.DrgQueryStrNameLen(hstr)).toBe(0);
  });

  it("is deleted with those of all a DRAGINFO's items", () => {
    const items = [itemWith({ hstrType: 'a', hstrRMF: 'b' }), itemWith({ hstrTargetName: 'c' })];
    pm.DrgDeleteDraginfoStrHandles(infoWith(...items));
    const handles = [items[0].hstrType, items[0].hstrRMF, items[1].hstrTargetName];
    expect(handles.map((hstr) => pm.DrgQueryStrNameLen(hstr))).toEqual([0, 0, 0]);
  });
});

describe("an item's lists", () => {
  it('have the true type first', () => {
    const item = itemWith({ hstrType: 'C Code,Plain Text' });
    expect(pm.DrgQueryTrueTypeLen(item)).toBe(6);
    expect(filled((buffer) => pm.DrgQueryTrueType(item, 99, buffer))).toEqual([true, 'C Code']);
  });

  it('give the types that they share with a set', () => {
    const item = itemWith({ hstrType: 'a,b,c' });
    const shared = (types) => filled((buffer) => pm.DrgVerifyTypeSet(item, types, 99, buffer));
    expect([shared('a,c,d'), shared('d')]).toEqual([
      [true, 'a,c'],
      [false, ''],
    ]);
  });

  it('have the native mechanism and format first, also in a cross product', () => {
    const item = itemWith({ hstrRMF: '(M1,M2)x(F1,F2),<M3,F3>' });
    expect(pm.DrgQueryNativeRMFLen(item)).toBe(7);
    expect(filled((buffer) => pm.DrgQueryNativeRMF(item, 99, buffer))).toEqual([true, '<M1,F1>']);
  });
});

describe('a DRAGINFO', () => {
  it('counts its items, and gives copies of them', () => {
    const info = infoWith(new pm.DRAGITEM({ ulItemID: 5 }), new pm.DRAGITEM({ ulItemID: 6 }));
    const copy = new pm.DRAGITEM();
    pm.DrgQueryDragitem(info, ITEM_SIZE, copy, 1);
    expect([pm.DrgQueryDragitemCount(info), copy.ulItemID]).toEqual([2, 6]);
    expect(pm.DrgQueryDragitem(info, ITEM_SIZE, copy, 2)).toBe(false);
  });

  it("copies no more of an item to or from an executable's memory than its buffer holds", () => {
    const short = structView(pm.DRAGITEM, blockSpace(new Uint8Array(8)), 0);
    const info = infoWith(new pm.DRAGITEM({ ulItemID: 5, fsControl: 1 }));
    expect([pm.DrgQueryDragitem(info, 8, short, 0), short.ulItemID]).toEqual([true, 5]);
    short.ulItemID = 6;
    pm.DrgSetDragitem(info, short, 8, 0);
    expect(pm.DrgQueryDragitemPtr(info, 0)).toMatchObject({ ulItemID: 6, fsControl: 1 });
  });

  it('is freed once more for each access', () => {
    const info = pm.DrgAllocDraginfo(1);
    pm.DrgAccessDraginfo(info);
    expect([1, 2, 3].map(() => pm.DrgFreeDraginfo(info))).toEqual([true, true, false]);
    expect(desk.lastError()).toBe('PMERR_INVALID_PARAMETERS');
  });

  it('can be sent to another program once it is pushed there', () => {
    let id;
    const theirs = startExe(desk, (_hwnd, msg, info) => {
      if (msg === pm.DM_DROP) id = exe.DrgQueryDragitemPtr(info, 0).ulItemID;
    });
    const info = infoWith(new pm.DRAGITEM({ ulItemID: 5 }));
    pm.DrgPushDraginfo(info, theirs);
    letExeRun(desk);
    pm.WinSendMsg(theirs, pm.DM_DROP, info, 0);
    expect(id).toBe(5);
  });
});

describe('a DRAGTRANSFER', () => {
  it('is allocated in arrays, each element a struct of its own', () => {
    const transfers = pm.DrgAllocDragtransfer(3);
    expect(new Set(transfers).size).toBe(3);
    expect(transfers[2]).toBeInstanceOf(pm.DRAGTRANSFER);
    expect([pm.DrgAllocDragtransfer(0), desk.lastError()]).toEqual([0, 'PMERR_INVALID_PARAMETERS']);
  });

  it('is sent to another program, whose changes come back', () => {
    const theirs = startExe(desk, (_hwnd, msg, transfer) => {
      if (msg !== pm.DM_RENDER) return undefined;
      transfer.fsReply = pm.DMFL_NATIVERENDER;
      return 9;
    });
    const transfer = pm.DrgAllocDragtransfer(1);
    letExeRun(desk);
    expect(pm.DrgSendTransferMsg(theirs, pm.DM_RENDER, transfer, 0)).toBe(9);
    expect(transfer.fsReply).toBe(pm.DMFL_NATIVERENDER);
  });

  it('is posted with its flags', () => {
    const [{ client }, transfer] = [desk.frame(), pm.DrgAllocDragtransfer(1)];
    pm.DrgPostTransferMsg(client, pm.DM_RENDERCOMPLETE, transfer, pm.DMFL_RENDEROK, 0, false);
    expect(desk.received(pm.DM_RENDERCOMPLETE)).toEqual([]);
    desk.pump();
    expect(desk.received(pm.DM_RENDERCOMPLETE)).toMatchObject([
      { mp1: transfer, mp2: pm.DMFL_RENDEROK },
    ]);
  });

  it('stays the same struct for its receiver, until that frees it', () => {
    const { client } = desk.frame();
    startExe(desk);
    const theirs = exe.DrgAllocDragtransfer(1);
    function arrival() {
      exe.DrgSendTransferMsg(client, pm.DM_RENDER, theirs, 0);
      return desk.received(pm.DM_RENDER).at(-1).mp1;
    }
    const first = arrival();
    expect(arrival()).toBe(first);
    pm.DrgFreeDragtransfer(first);
    expect(arrival()).not.toBe(first);
  });
});
