import { beforeEach, describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
let client;
beforeEach(() => void ({ client } = desk.frame()));

function whileOpen(work) {
  expect(pm.WinOpenClipbrd(desk.hab)).toBe(true);
  const result = work();
  pm.WinCloseClipbrd(desk.hab);
  return result;
}

const put = (data, format = pm.CF_TEXT) =>
  pm.WinSetClipbrdData(desk.hab, data, format, pm.CFI_POINTER);
const copy = (data, format = pm.CF_TEXT) =>
  whileOpen(() => pm.WinEmptyClipbrd(desk.hab) && put(data, format));
const paste = (format = pm.CF_TEXT) => whileOpen(() => pm.WinQueryClipbrdData(desk.hab, format));

function promise() {
  whileOpen(
    () => pm.WinEmptyClipbrd(desk.hab) && pm.WinSetClipbrdOwner(desk.hab, client) && put(null),
  );
  desk.on(client, (_hwnd, msg) =>
    [pm.WM_RENDERFMT, pm.WM_RENDERALLFMTS].includes(msg) ? put('late') : undefined,
  );
}

describe('the clipboard', () => {
  it('changes only while it is open, and opens once', () => {
    expect([
      pm.WinEmptyClipbrd(desk.hab),
      put('x'),
      whileOpen(() => pm.WinOpenClipbrd(desk.hab)),
    ]).toEqual([false, false, false]);
  });

  it('holds several formats, and a copy of the bytes that it was given', () => {
    const own = pm.WinAddAtom(pm.WinQuerySystemAtomTable(), 'Own');
    const bytes = Uint8Array.of(1, 2);
    whileOpen(() => put('text') && put(bytes, own));
    bytes[0] = 9;
    expect([0, pm.CF_TEXT, own].map((format) => pm.WinEnumClipbrdFmts(desk.hab, format))).toEqual([
      pm.CF_TEXT,
      own,
      0,
    ]);
    expect([paste(), [...paste(own)], paste(pm.CF_BITMAP)]).toEqual(['text', [1, 2], 0]);
  });

  it('tells the viewer of a change, and the owner when it is emptied', () => {
    pm.WinSetClipbrdViewer(desk.hab, client);
    pm.WinSetClipbrdOwner(desk.hab, client);
    expect(desk.messagesDuring(() => copy('x'), client)).toEqual([
      'WM_DESTROYCLIPBOARD',
      'WM_DRAWCLIPBOARD',
    ]);
    expect(desk.messagesDuring(paste, client)).toEqual([]);
  });

  it('has a promised format rendered once, which is no change to the viewer', () => {
    promise();
    pm.WinSetClipbrdViewer(desk.hab, client);
    expect(
      desk.messagesDuring(() => expect([paste(), paste()]).toEqual(['late', 'late']), client),
    ).toEqual(['WM_RENDERFMT']);
  });

  it('has it rendered before its owner is destroyed', () => {
    promise();
    pm.WinDestroyWindow(client);
    expect([paste(), pm.WinQueryClipbrdOwner(desk.hab)]).toEqual(['late', 0]);
  });
});

describe("the host's clipboard", () => {
  /** It answers after `delay` ms. */
  function hostWith(news, delay = 10) {
    const written = [];
    const readNews = (done) => desk.clock.schedule(delay, () => done(news.shift()));
    desk.kernel.host.clipboard = { readNews, write: (clip) => written.push(clip.text) };
    return written;
  }

  it('is waited for, and its text gets the line ends of OS/2', () => {
    const written = hostWith([{ text: 'a\nb' }]);
    expect([pm.WinQueryClipbrdFmtInfo(desk.hab, pm.CF_TEXT, null), paste(), written]).toEqual([
      true,
      'a\r\nb',
      [],
    ]);
  });

  it('gets what is copied here, and a promised text once it is rendered', () => {
    const written = hostWith([]);
    copy('mine');
    promise();
    paste();
    expect(written).toEqual(['mine', undefined, 'late']);
  });

  it('is given up on if it is slow, and its late answer replaces nothing', () => {
    hostWith([{ text: 'stale' }], 3000);
    copy('mine');
    expect(paste()).toBe('mine');
  });
});

describe('what can be asked of the clipboard', () => {
  it('is whether it has a format, and with which flags', () => {
    const flags = pm.ref(0);
    pm.WinOpenClipbrd(desk.hab);
    pm.WinSetClipbrdData(desk.hab, 'text', pm.CF_TEXT, pm.CFI_POINTER);
    pm.WinCloseClipbrd(desk.hab);
    const has = (format) => pm.WinQueryClipbrdFmtInfo(desk.hab, format, flags);
    expect([has(pm.CF_TEXT), has(pm.CF_BITMAP), flags.value]).toEqual([
      true,
      false,
      pm.CFI_POINTER,
    ]);
  });

  it('is its viewer, for as long as that lives', () => {
    const viewer = desk.child(pm.HWND_OBJECT);
    pm.WinSetClipbrdViewer(desk.hab, viewer);
    expect(pm.WinQueryClipbrdViewer(desk.hab)).toBe(viewer);
    pm.WinDestroyWindow(viewer);
    expect(pm.WinQueryClipbrdViewer(desk.hab)).toBe(0);
  });
});

it.each([
  ['takes over a bitmap', 0, false],
  ['leaves a bitmap with CFI_OWNERFREE to its owner', pm.CFI_OWNERFREE, true],
])('%s', (_rule, flag, isKept) => {
  const bitmap = pm.WinGetSysBitmap(pm.HWND_DESKTOP, pm.SBMP_FILE);
  pm.WinOpenClipbrd(desk.hab);
  pm.WinSetClipbrdData(desk.hab, bitmap, pm.CF_BITMAP, pm.CFI_HANDLE | flag);
  pm.WinCloseClipbrd(desk.hab);
  expect(pm.GpiDeleteBitmap(bitmap)).toBe(isKept);
});

it('gives a bitmap of one bit back with the same bits', () => {
  const memory = pm.DevOpenDC(desk.hab, pm.OD_MEMORY, '*', 0, null, 0);
  const hps = pm.GpiCreatePS(desk.hab, memory, new pm.SIZEL(), pm.PU_PELS | pm.GPIA_ASSOC);
  const info = new pm.BITMAPINFO2({ cx: 8, cy: 1, cPlanes: 1, cBitCount: 1 });
  const copied = pm.GpiCreateBitmap(hps, info, pm.CBM_INIT, Uint8Array.of(0xc5, 0, 0, 0), info);
  pm.WinOpenClipbrd(desk.hab);
  pm.WinSetClipbrdData(desk.hab, copied, pm.CF_BITMAP, pm.CFI_HANDLE);
  const pasted = pm.WinQueryClipbrdData(desk.hab, pm.CF_BITMAP);
  const [header, bits] = [new pm.BITMAPINFOHEADER2(), new Uint8Array(4)];
  pm.GpiQueryBitmapInfoHeader(pasted, header);
  pm.GpiSetBitmap(hps, pasted);
  pm.GpiQueryBitmapBits(hps, 0, 1, bits, info);
  expect([header.cBitCount, bits[0]]).toEqual([1, 0xc5]);
});
