// Programs come and go while the demonstration runs, and leave the kernel as they found it.

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { nodeFiles } from '../../host/files/node-files';
import { loadProgram } from '../../host/programs/load';
import { MAX_ENDED } from '../../runtime/kernel/kernel';
import { flush } from '../../runtime/program/core/link';
import { startProgram } from '../../runtime/program/start';
import { pm } from '../support/desktop';
import { brokenInvariants, chargesOf } from './invariants';
import { PATIENCE, useDemo } from './live-desktop';

const STARTS = 1000;
/** A worker takes long to start, so only every so many programs get one. The rest run on this thread. */
const WORKER_EVERY = Number(process.env.PMDESK_WORKER_EVERY ?? 25);

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const live = useDemo();

/** Takes some of everything, and gives nothing back. Its source is also a program's. */
function litter(os2, hab) {
  const flags = os2.ref(os2.FCF_TITLEBAR | os2.FCF_SYSMENU | os2.FCF_TASKLIST);
  const frame = os2.WinCreateStdWindow(
    os2.HWND_DESKTOP,
    0,
    flags,
    os2.WC_LISTBOX,
    'Brief',
    0,
    0,
    0,
    null,
  );
  os2.WinSetWindowPos(
    frame,
    os2.HWND_TOP,
    9,
    9,
    120,
    90,
    os2.SWP_MOVE | os2.SWP_SIZE | os2.SWP_SHOW,
  );
  const event = os2.ref(0);
  return [
    os2.WinStartTimer(hab, frame, 1, 5000),
    os2.WinPostMsg(frame, os2.WM_USER, 'Unread', 0),
    os2.WinDdePostMsg(
      frame,
      frame,
      os2.WM_DDE_DATA,
      os2.allocDdeStruct('Item', 1, new Uint8Array(9999)),
      0,
    ),
    os2.WinAddAtom(os2.WinQuerySystemAtomTable(), 'Brief'),
    os2.WinSetHook(hab, 0, os2.HK_HELP, () => false, 0),
    os2.WinSetCapture(os2.HWND_DESKTOP, frame),
    !os2.DosCreateEventSem(null, event, 0, false),
    !os2.DosStartTimer(5000, event.value, os2.ref(0)),
    !os2.DosCreateQueue(os2.ref(0), 0, '\\QUEUES\\BRIEF'),
    os2.WinOpenClipbrd(hab),
  ].every(Boolean);
}

function runHere() {
  const { kernel, folder } = live;
  const process = kernel.createProcess('brief');
  const link = (request) => {
    let reply;
    kernel.serve(process, structuredClone(request), (given) => (reply = given));
    return structuredClone(reply);
  };
  const { pid, name } = process;
  startProgram({
    pid,
    name,
    link,
    files: nodeFiles,
    path: folder,
    home: folder,
    resources: [],
    drives: {},
    isTrusted: true,
    memory: kernel.shared.buffer,
  });
  const hab = pm.WinInitialize(0);
  pm.WinCreateMsgQueue(hab, 0);
  const exitCode = Number(!litter(pm, hab));
  flush();
  kernel.endProcess(process, { exitCode });
  return process;
}

/** How many entries all the maps, sets and arrays have that can be reached from the desktop. */
function entriesIn(desktop) {
  const { fonts, kernel } = desktop;
  // The table's list of free rows grows until each row has been used once.
  const reached = new Set([fonts, kernel.table.released]);
  const waiting = [desktop];
  let entries = 0;
  for (const each of waiting) {
    if (Object(each) !== each || ArrayBuffer.isView(each) || reached.has(each)) continue;
    reached.add(each);
    const isCollection = each instanceof Map || each instanceof Set || Array.isArray(each);
    const fields = isCollection ? [...each.values()] : Object.values(each);
    if (isCollection) entries += fields.length;
    for (const field of fields) waiting.push(field);
  }
  return entries;
}

it(
  "a thousand starts and exits leave the kernel's tables and memory flat",
  async () => {
    const { desktop, kernel } = live;
    const file = {
      name: 'brief',
      path: live.write(`return Number(!(${litter})(pm, hab));`),
      isBundled: false,
    };
    const loaded = loadProgram(file);

    async function startMany(count) {
      for (let n = 0; n < count; n++) {
        const process = n % WORKER_EVERY ? runHere() : desktop.start(file, { args: [] }, loaded);
        await live.until('its end', () => process.state !== 'running');
        await desktop.feed.drained();
        expect([process.error, process.exitCode, chargesOf(kernel, process.pid)]).toEqual([
          null,
          0,
          {},
        ]);
      }
      await live.expectUnharmed();
      collectGarbage();
      const { heapUsed, arrayBuffers } = globalThis.process.memoryUsage();
      return { entries: entriesIn(desktop), bytes: heapUsed + arrayBuffers };
    }

    // By then the list of ended programs, which the dump shows, is as long as it gets.
    const early = await startMany(MAX_ENDED + 44);
    const late = await startMany(STARTS - MAX_ENDED - 44);
    if (process.env.PMDESK_WORKER_EVERY) console.log({ early, late });
    expect(brokenInvariants(kernel)).toEqual([]);
    expect(kernel.processes.size).toBe(MAX_ENDED + live.demo.length);
    // One entry left by each program would be 700. The demonstration's messages come and go.
    expect(late.entries - early.entries).toBeLessThan(200);
    expect(late.bytes - early.bytes).toBeLessThan(4 << 20);
  },
  5 * PATIENCE,
);
