// Each quota, reached by a program that only ever takes. Another can still get some, and all of it
// comes back when the first one ends.

import { describe, expect, it } from 'vitest';
import * as os2 from '../../runtime/common/abi/constants';
import { rectAt } from '../../runtime/common/raster/rect';
import { DESKTOP, MAX_DEPTH, OBJECT_ROOT } from '../../runtime/common/state/window-table';
import { MAX_STARTED } from '../../runtime/kernel/calls/threads';
import { DragStrings } from '../../runtime/kernel/exchange/drag-strings';
import { MAX_ENDED } from '../../runtime/kernel/kernel';
import { createKernel, FakeClock } from '../support/desktop';
import { brokenInvariants, chargesOf } from './invariants';

const MB = 1 << 20;

/** A program with a queue and a window. `call` gives undefined when it is refused. */
function programOn(kernel, queueSize = 0) {
  const process = kernel.createProcess('test');
  function call(...request) {
    let reply;
    kernel.serve(process, { told: [], call: request }, (given) => (reply = given));
    if (reply && 'fault' in reply) throw new Error(reply.fault);
    return reply && 'value' in reply ? (reply.value ?? true) : undefined;
  }
  const queue = call('createQueue', queueSize);
  const window = (fields = {}) =>
    call('createWindow', queue, {
      parent: OBJECT_ROOT,
      owner: 0,
      insertBehind: 0,
      rect: rectAt(0, 0, 9, 9),
      style: 0,
      classStyle: 0,
      id: 0,
      className: 'Test',
      text: '',
      ...fields,
    });
  const take = () => call('fetch', { queue, window: 0, first: 0, last: 0 }, true, 0);
  return { process, call, queue, window, take, hwnd: window() };
}

function countOf(take) {
  let count = 0;
  while (take(count)) count++;
  return count;
}

describe('a program that leaks', () => {
  const pipeModes = {
    access: 2,
    hasMessages: false,
    readsMessages: false,
    waits: true,
    maxInstances: Infinity,
    timeout: 50,
  };
  const block = new Uint8Array(16 * MB);
  const sound = {
    decoder: 'pcm',
    rate: 8000,
    channels: 1,
    samples: new Int16Array(new ArrayBuffer(100 * MB)),
  };

  it.each([
    ['message queues', 255, ({ call }) => call('createQueue', 0)],
    ['bytes in posts', 7, ({ call, hwnd }) => call('post', 0, hwnd, os2.WM_USER, block, 0)],
    [
      'DDE blocks that nobody reads',
      7,
      ({ call, hwnd }) => call('ddePost', hwnd, hwnd, os2.WM_DDE_DATA, block),
    ],
    [
      'sends',
      8192,
      ({ call, queue }) => call('send', queue, queue, { name: 'send', args: [] }, Infinity),
    ],
    ['conversations', 4096, ({ call, hwnd, window }) => call('ddeOpen', hwnd, window(), 'A', 'T')],
    [
      'system hooks',
      64,
      ({ call, queue }, id) => call('addSystemHook', { type: os2.HK_INPUT, queue, id }),
    ],
    [
      'switch entries',
      256,
      ({ call }) => call('addSwitchEntry', { hwnd: 0, title: 'T', isVisible: true }),
    ],
    ['semaphores', 4096, ({ call }) => call('createEvent', '', false)],
    [
      'semaphore timers',
      64,
      ({ call }) => call('startSemaphoreTimer', call('createEvent', '', false), 1, true),
    ],
    ['queues', 64, ({ call, queue }, n) => call('createDataQueue', `\\QUEUES\\${queue}.${n}`, 0)],
    ['pipes', 64, ({ call }) => call('createPipe', '\\PIPE\\P', pipeModes)],
    ['open files', 253, ({ call }) => call('openFile', process.execPath, '', 0)?.handle],
    [
      'open files, with all the handles that it can have,',
      1021,
      ({ call }) =>
        call('resizeHandles', 9999, false) && call('openFile', process.execPath, '', 0)?.handle,
    ],
    ['small shared blocks', 1536, ({ call }) => call('createSharedBlock', '', 16)],
    ['large shared blocks', 11, ({ call }) => call('createSharedBlock', '', 8 * MB)],
    [
      'loaded media',
      7,
      ({ call }) => call('mediaLoad', call('mediaOpen', 7, 0), { duration: 1, sound }),
    ],
  ])('%s gets %i', (_name, quota, take) => {
    const clock = new FakeClock();
    const kernel = createKernel(clock);
    const [leaker, other] = [programOn(kernel), programOn(kernel)];
    expect(countOf((n) => take(leaker, n))).toBe(quota);
    expect(take(other, 0)).toBeTruthy();
    expect(brokenInvariants(kernel)).toEqual([]);
    for (const { process } of [leaker, other]) kernel.endProcess(process, { exitCode: 0 });
    expect([chargesOf(kernel), clock.alarms.size]).toEqual([{}, 0]);
  });

  it('windows, with others like it, leaves room for a modest program', () => {
    const kernel = createKernel();
    const counts = [1, 2, 3]
      .map(() => programOn(kernel))
      .map(({ window }) => countOf(() => window()));
    expect(counts.at(-1)).toBe(255);
    expect(countOf(programOn(kernel).window)).toBe(255);
  });

  it('through its threads has one quota for them all', () => {
    const kernel = createKernel();
    const [main, thread] = [programOn(kernel), programOn(kernel)];
    thread.process.parent = main.process;
    countOf(() => main.call('createEvent', '', false));
    expect(thread.call('createEvent', '', false)).toBeUndefined();
  });

  it('long texts has only their starts kept', () => {
    const kernel = createKernel();
    const { window } = programOn(kernel);
    const text = 'x'.repeat(MB);
    const kept = Array.from(
      { length: 33 },
      () => kernel.windows.descriptions.get(window({ text })).text.length,
    );
    expect(kept.slice(-2)).toEqual([MB, 256]);
  });

  it('clipboard formats fills it only so far', () => {
    const { call } = programOn(createKernel());
    const set = (data) => (n) => call('setClipboardData', n, data, os2.CFI_POINTER);
    expect([countOf(set(block)), countOf(set('text'))]).toEqual([15, 256]);
  });

  it("drag strings loses its own oldest, and nobody else's", () => {
    const kernel = createKernel();
    const [leaker, other] = [programOn(kernel), programOn(kernel)];
    const [kept, lost] = [other, leaker].map(({ call }) => call('addDragString', 'First'));
    for (let n = 0; n < 2000; n++) leaker.call('addDragString', 'x'.repeat(4096));
    const strings = kernel.service(DragStrings);
    expect([strings.text(kept), strings.text(lost)]).toEqual(['First', undefined]);
    expect(strings.entries.size).toBeLessThan(1024);
  });

  it("timers on another's window leaves that program half of its own", () => {
    const kernel = createKernel();
    const [leaker, victim] = [programOn(kernel), programOn(kernel)];
    const start = ({ call }, first) =>
      countOf((n) => call('startTimer', 0, victim.hwnd, first + n, 9));
    expect([start(leaker, 1), start(victim, 5000)]).toEqual([2048, 2048]);
  });

  it('owned windows cannot chain them without end', () => {
    const { window } = programOn(createKernel());
    let owner = 0;
    expect(countOf(() => (owner = window({ parent: DESKTOP, owner })))).toBe(MAX_DEPTH);
  });

  it('programs leaves room for the Window List', () => {
    const kernel = createKernel(undefined, {
      startProgram: () => kernel.createProcess('child').pid,
    });
    const [leaker, shell] = [programOn(kernel), programOn(kernel)];
    shell.call('watchShell', shell.hwnd, os2.WM_USER);
    expect(countOf(() => leaker.call('startProgram', 'child', [], 0))).toBe(MAX_STARTED - 2);
    expect(shell.call('startProgram', 'child', [], 0)).toBeTruthy();
  });
});

describe("a program that floods another's queue", () => {
  it('shuts out only itself', () => {
    const kernel = createKernel();
    const [victim, flooder, other] = [programOn(kernel, 10), programOn(kernel), programOn(kernel)];
    const posts = ({ call }) => countOf(() => call('post', 0, victim.hwnd, os2.WM_USER, 0, 0) >= 0);
    expect([flooder, other, victim].map(posts)).toEqual([10, 10, 10]);
  });

  it('does not starve its timers', () => {
    const clock = new FakeClock();
    const kernel = createKernel(clock);
    const [victim, flooder] = [programOn(kernel), programOn(kernel)];
    victim.call('startTimer', 0, victim.hwnd, 1, 10);
    countOf(() => flooder.call('post', 0, victim.hwnd, os2.WM_USER, 0, 0));
    clock.time += 10;
    expect(countOf(() => victim.take().message.msg === os2.WM_USER)).toBe(256);
  });

  it("does not crowd out the kernel's notices", () => {
    const kernel = createKernel();
    const [victim, flooder] = [programOn(kernel), programOn(kernel)];
    for (let n = 0; n < 1500; n++)
      flooder.call('notify', victim.queue, { name: 'flood', args: [] });
    flooder.call('setFocus', victim.hwnd, 0);
    expect(countOf(() => victim.take().errand.name === 'flood')).toBe(1000);
  });
});

it('answers a send to a queue that has just gone as one that went a moment later', () => {
  const { call, queue } = programOn(createKernel());
  expect(call('send', queue, 12_345, { name: 'send', args: [] }, Infinity)).toEqual({
    kind: 'unanswered',
  });
});

it('keeps the programs that ended last, however early they started', () => {
  const kernel = createKernel();
  const first = kernel.createProcess('first');
  for (let n = 0; n < MAX_ENDED; n++)
    kernel.endProcess(kernel.createProcess('brief'), { exitCode: 0 });
  kernel.endProcess(first, { error: 'Oops' });
  expect([kernel.processes.size, kernel.processes.get(first.pid)]).toEqual([MAX_ENDED, first]);
});
