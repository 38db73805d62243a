// One program misbehaves in each test, while the same DDE demonstration runs through them all.

import { Session } from 'node:inspector';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import * as os2 from '../../runtime/common/abi/constants';
import { Slot } from '../../runtime/common/state/system-state';
import { Clipboard } from '../../runtime/kernel/exchange/clipboard';
import { chargesOf } from './invariants';
import { PATIENCE, useDemo } from './live-desktop';

const live = useDemo();
const options = { timeout: PATIENCE };
const ON_CULPRIT = { x: 150, y: 120 };
let culprits = [];

function run(body) {
  culprits.push(live.desktop.start({ name: 'culprit', path: live.write(body), isBundled: false }));
  return culprits.at(-1);
}

async function ready(body) {
  const culprit = run(body);
  await live.said('ready', culprit);
  return culprit;
}

/** Nothing is left of it, and the very first click elsewhere counts. */
async function killAndCheck(culprit) {
  live.desktop.stopProgram(culprit.pid);
  await live.expectUnharmed();
  await live.until('its messages to be read', () => !chargesOf(live.kernel, culprit.pid).messages);
  expect(chargesOf(live.kernel, culprit.pid)).toEqual({});
}

afterEach(() => {
  for (const { pid } of culprits) live.desktop.stopProgram(pid);
  [culprits, live.output] = [[], ''];
});

const READY = `console.log('ready');`;
const ON_USER = (action) =>
  `pm.WinPostMsg(window('Culprit', (hwnd, msg) => { if (msg === pm.WM_USER) { ${action} } }), pm.WM_USER, 0, 0); loop();`;
const AUDITOR = `const auditor = clientOf('Auditor');`;

describe('a program that crashes', options, () => {
  it.each([
    ['throws in a window procedure', `throw new Error('Oops');`, /Oops/],
    ['recurses without end', 'pm.WinSendMsg(hwnd, msg, 0, 0);', /Maximum call stack/],
    [
      'exhausts its heap',
      'for (const all = []; ; ) all.push(new Array(1 << 17).fill(0.5));',
      /MB of memory/,
    ],
    ['fills one array without end', 'for (const all = []; ; ) all.push(0.5);', /400 MB of memory/],
    [
      'fills buffers without end',
      'for (const all = []; ; pm.DosSleep(20)) all.push(new Uint8Array(1 << 28).fill(1, 0, 1 << 24));',
      /2048 MB of buffers/,
    ],
  ])('%s is ended alone', async (_name, fault, reason) => {
    const culprit = run(ON_USER(fault));
    await live.until('the crash', () => culprit.state !== 'running');
    expect(culprit.error).toMatch(reason);
    await killAndCheck(culprit);
  });
});

// Node crashes if a worker starts or ends while it lists them for NodeWorker.enable.
it('asks a growing program for its size without opening the inspector anew', options, async () => {
  const post = vi.spyOn(Session.prototype, 'post');
  onTestFinished(() => post.mockRestore());
  run('for (const all = []; ; pm.DosSleep(20)) all.push(new Uint8Array(1 << 24).fill(1));');
  await live.until('a question', () => post.mock.calls.length > 0);
  expect(post.mock.calls[0][0]).toBe('NodeWorker.sendMessageToWorker');
});

describe('a program that goes on and on', options, () => {
  it.each([
    [
      'spins with the focus and the capture',
      `pm.WinSetCapture(pm.HWND_DESKTOP, hwnd); ${READY} for (;;);`,
    ],
    [
      'spins with a system modal window',
      `pm.WinSetSysModalWindow(pm.HWND_DESKTOP, pm.WinQueryWindow(hwnd, pm.QW_PARENT)); ${READY} for (;;);`,
    ],
    [
      'spins with a system hook',
      `pm.WinSetHook(hab, 0, pm.HK_INPUT, () => false, 0); ${READY} for (;;);`,
    ],
    [
      'floods its own queue',
      `for (let n = 0; ; n++) { pm.WinPostMsg(hwnd, pm.WM_USER, n, 0); if (n === 10_000) ${READY} }`,
    ],
    [
      "floods the demonstration's queues",
      `${AUDITOR} ${READY} for (;;) pm.WinBroadcastMsg(0, pm.WM_NULL, 0, 0, pm.BMSG_POSTQUEUE);`,
    ],
    [
      'floods the demonstration with sends',
      `${AUDITOR} ${READY} for (;;) pm.WinSendMsg(auditor, pm.WM_NULL, 0, 0);`,
    ],
    [
      'floods the display with drawing',
      `const hps = pm.WinGetPS(hwnd); ${READY} for (let n = 0; ; n++) pm.WinFillRect(hps, new pm.RECTL({ xRight: 300, yTop: 200 }), n % 16);`,
    ],
    [
      'floods the display with surfaces',
      `const frame = pm.WinQueryWindow(hwnd, pm.QW_PARENT); ${READY} for (let n = 0; ; n++) pm.WinSetWindowPos(frame, 0, -5000, 0, 1000 + (n % 2), 1000, pm.SWP_MOVE | pm.SWP_SIZE);`,
    ],
  ])('%s holds nobody up', async (_name, fault) => {
    const culprit = await ready(ON_USER(fault));
    await live.expectUnharmed(true);
    expect(culprit.state).toBe('running');
    await killAndCheck(culprit);
  });

  it('spins with the clipboard open loses it to the next that asks', async () => {
    const culprit = await ready(`pm.WinOpenClipbrd(hab); ${READY} for (;;);`);
    expect(await live.said('opened', run(`console.log('opened', pm.WinOpenClipbrd(hab));`))).toBe(
      'true',
    );
    await killAndCheck(culprit);
  });

  it('posts what is nested too deeply to be passed on is refused', async () => {
    const culprit = run(`${AUDITOR} let deep = {}; for (let n = 0; n < 5000; n++) deep = { deep };
      console.log('posted', pm.WinPostMsg(auditor, pm.WM_NULL, deep, 0), pm.WinSendMsg(auditor, pm.WM_NULL, deep, 0));`);
    expect(await live.said('posted', culprit)).toBe('false 0');
    await killAndCheck(culprit);
  });
});

describe('a program that leaks', options, () => {
  const create = (parent, style, size) =>
    `pm.WinCreateWindow(${parent}, pm.WC_STATIC, '', ${style}, -9000, 0, ${size}, ${size}, 0, pm.HWND_TOP, 0, null, null)`;
  const bitmap = (size) =>
    `pm.GpiCreateBitmap(hps, new pm.BITMAPINFOHEADER2({ cx: ${size}, cy: ${size}, cPlanes: 1, cBitCount: 24 }), 0, null, null)`;

  it.each([
    ['windows', create('pm.HWND_OBJECT', 0, 0), 8192, os2.PMERR_NO_HANDLE_ALLOC],
    [
      'shown top-level windows',
      create('pm.HWND_DESKTOP', 'pm.WS_VISIBLE', 8),
      1024,
      os2.PMERR_INSUFFICIENT_MEMORY,
    ],
    [
      'large top-level windows',
      create('pm.HWND_DESKTOP', 'pm.WS_VISIBLE', 4096),
      4,
      os2.PMERR_INSUFFICIENT_MEMORY,
    ],
    ['timers', 'pm.WinStartTimer(hab, 0, 0, 1)', 4096, os2.PMERR_NO_HANDLE_ALLOC],
    ['bitmaps', bitmap(1), 16_384, os2.PMERR_NO_HANDLE_ALLOC],
    ['large bitmaps', bitmap(4096), 8, os2.PMERR_INSUFFICIENT_MEMORY],
    [
      'atoms',
      'pm.WinAddAtom(pm.WinQuerySystemAtomTable(), `Leak ${n}`)',
      4096,
      os2.PMERR_HEAP_MAX_SIZE_REACHED,
    ],
  ])('%s gets as many as its quota', async (_name, leak, quota, error) => {
    const culprit = run(`const hps = pm.WinGetPS(pm.HWND_DESKTOP); let n = 0; while (${leak}) n++;
      console.log('leaked', n, pm.ERRORIDERROR(pm.WinGetLastError(hab))); loop();`);
    expect(await live.said('leaked', culprit)).toBe(`${quota} ${error}`);
    await live.expectUnharmed();
    await killAndCheck(culprit);
  });
});

describe('a program that is killed', options, () => {
  const SERVES_SLOWLY = `window('Receiver', (hwnd, msg) => { if (msg === pm.WM_USER) {
    console.log('serving'); pm.WinWaitMsg(hab, pm.WM_USER + 1, pm.WM_USER + 1); console.log('served'); return 7; } }); ${READY} loop();`;
  const SENDS = `console.log('answered', pm.WinSendMsg(clientOf('Receiver'), pm.WM_USER, 0, 0)); loop();`;

  it('while it serves a send leaves the sender an answer of 0', async () => {
    const [receiver, sender] = [await ready(SERVES_SLOWLY), run(SENDS)];
    await live.said('serving', receiver);
    await killAndCheck(receiver);
    expect(await live.said('answered', sender)).toBe('0');
  });

  it('while it waits for a send lets the receiver finish', async () => {
    const [receiver, sender] = [await ready(SERVES_SLOWLY), run(SENDS)];
    await live.said('serving', receiver);
    await killAndCheck(sender);
    run(`pm.WinPostMsg(clientOf('Receiver'), pm.WM_USER + 1, 0, 0);`);
    await live.said('served', receiver);
    await live.expectNoLoss();
    expect(receiver.state).toBe('running');
  });

  it('in a system modal message box leaves nothing modal', async () => {
    const culprit = run(
      ON_USER(
        `pm.WinMessageBox(pm.HWND_DESKTOP, hwnd, 'Wait', 'Box', 0, pm.MB_OK | pm.MB_SYSTEMMODAL);`,
      ),
    );
    await live.until(
      'the box',
      () => live.kernel.shared.get(Slot.SystemModal) && culprit.isAttentive,
    );
    await killAndCheck(culprit);
  });

  it('in a menu leaves neither it nor its capture', async () => {
    const culprit = run(
      ON_USER(`const menu = pm.WinCreateMenu(pm.HWND_OBJECT, null);
      pm.WinSendMsg(menu, pm.MM_INSERTITEM, new pm.MENUITEM({ iPosition: pm.MIT_END, afStyle: pm.MIS_TEXT, id: 1 }), 'Item');
      pm.WinPopupMenu(pm.HWND_DESKTOP, hwnd, menu, 100, 100, 0, pm.PU_MOUSEBUTTON1 | pm.PU_KEYBOARD);`),
    );
    await live.until(
      'the menu',
      () => chargesOf(live.kernel, culprit.pid).surfaces === 2 && live.kernel.shared.capture,
    );
    await killAndCheck(culprit);
  });

  const ON_PRESS = (action) =>
    `window('Culprit', (hwnd, msg) => { if (msg === pm.WM_BUTTON1DOWN) { ${action} } }); ${READY} loop();`;

  it.each([
    ['with the mouse captured', 'pm.WinSetCapture(pm.HWND_DESKTOP, hwnd);'],
    [
      'in a drag',
      'pm.DrgDrag(hwnd, pm.DrgAllocDraginfo(1), new pm.DRAGIMAGE(), 1, pm.VK_BUTTON1, null);',
    ],
    [
      'while its frame is being moved',
      'pm.WinSendMsg(pm.WinQueryWindow(hwnd, pm.QW_PARENT), pm.WM_TRACKFRAME, pm.TF_MOVE, 0);',
    ],
  ])('%s leaves the mouse free, and others can drag', async (_name, action) => {
    const culprit = await ready(ON_PRESS(action));
    live.input({ type: 'button', button: 1, down: true, ...ON_CULPRIT });
    await live.until('the capture', () => live.kernel.shared.capture);
    live.input({ type: 'move', x: 550, y: 30 });
    await live.expectNoLoss();
    live.desktop.stopProgram(culprit.pid);
    live.input({ type: 'button', button: 1, down: false, x: 550, y: 30 });
    expect([live.kernel.shared.capture, live.kernel.screen.marks.has('track')]).toEqual([0, false]);
    expect(await live.said('status', run(`console.log('status', pm.DrgQueryDragStatus());`))).toBe(
      '0',
    );
    await killAndCheck(culprit);
  });

  it('with the clipboard open leaves it free, less what it had only promised', async () => {
    const culprit =
      await ready(`pm.WinOpenClipbrd(hab); pm.WinEmptyClipbrd(hab); pm.WinSetClipbrdOwner(hab, window('Culprit'));
      pm.WinSetClipbrdData(hab, 'Kept', pm.CF_TEXT, pm.CFI_POINTER); pm.WinSetClipbrdData(hab, null, pm.CF_BITMAP, pm.CFI_HANDLE); ${READY} loop();`);
    await killAndCheck(culprit);
    const { holder, formats } = live.kernel.service(Clipboard);
    expect([holder, [...formats.keys()]]).toEqual([0, [os2.CF_TEXT]]);
  });
});
