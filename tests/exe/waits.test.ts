// Every wait of every thread ends when its own condition holds, whatever the others wait in.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as os2 from '../../runtime/common/abi/constants';
import { argument, EAX } from '../support/assembler';
import { runExecutable } from '../support/executables';
import { wave } from '../support/media';
import {
  awaitEvent,
  DIALOG,
  events,
  FOR_EVER,
  loadDialog,
  objectWindow,
  openQueue,
  post,
  startThread,
  withinCreate,
} from '../support/threads';

/** A program that deadlocks is ended, and has then not reported all that it should. */
const OPTIONS = {
  resources: [DIALOG],
  flags: ['--for', '20'],
  files: { 'app/LONG.WAV': wave(60_000) },
};

const winWait = (a, name) => a.call('WinWaitEventSem', a.valueOf(name), FOR_EVER);

const takeMessage = (a, first) =>
  a.call('WinGetMsg', 0, a.address(`qmsg ${first}`), 0, first, first);

/**
 * The ways to wait. `prepare` runs on the waiting thread, `end` on another once that is done. Each
 * gets a name of its own, which is that of an event too, and the label of the waiter's window.
 */
const WAITS = {
  DosWaitEventSem: { wait: awaitEvent, end: post },
  WinWaitEventSem: { wait: winWait, end: post },
  WinWaitMuxWaitSem: {
    prepare: (a, name) =>
      a
        .store(`${name} list`, a.valueOf(name))
        .call(
          'DosCreateMuxWaitSem',
          0,
          a.address(`${name} mux`),
          1,
          a.address(`${name} list`),
          os2.DCMW_WAIT_ANY,
        ),
    wait: (a, name) =>
      a.call('WinWaitMuxWaitSem', a.valueOf(`${name} mux`), FOR_EVER, a.address('user')),
    end: post,
  },
  WinGetMsg: {
    wait: (a) => takeMessage(a, os2.WM_USER),
    end: (a, _name, window) => a.call('WinPostMsg', a.valueOf(window), os2.WM_USER, 0, 0),
  },
  'a dialog that gets a command': {
    prepare: (a, name) => loadDialog(a, `${name} dialog`),
    wait: (a, name) => a.call('WinProcessDlg', a.valueOf(`${name} dialog`)),
    end: (a, name) => a.call('WinPostMsg', a.valueOf(`${name} dialog`), os2.WM_COMMAND, 1, 0),
  },
  'a dialog that is dismissed': {
    prepare: (a, name) => loadDialog(a, `${name} dialog`),
    wait: (a, name) => a.call('WinProcessDlg', a.valueOf(`${name} dialog`)),
    end: (a, name) => a.call('WinDismissDlg', a.valueOf(`${name} dialog`), 1),
  },
  'a send': {
    // A thread of its own receives it, and answers when the event is posted.
    prepare(a, name) {
      a.jump(`${name} start`)
        .begin(`${name} procedure`)
        .unless(argument(1), os2.WM_USER, `${name} other`);
      post(awaitEvent(a, name), `${name} answered`).label(`${name} other`).passOn();
      objectWindow(openQueue(a.begin(`${name} receiver`)), `${name} window`, `${name} procedure`);
      winWait(post(a, `${name} there`), `${name} answered`).return();
      events(a.label(`${name} start`), `${name} there`, `${name} answered`);
      awaitEvent(startThread(a, `${name} receiver`), `${name} there`);
    },
    wait: (a, name) => a.call('WinSendMsg', a.valueOf(`${name} window`), os2.WM_USER, 0, 0),
    end: post,
  },
  DosWaitThread: {
    prepare(a, name) {
      awaitEvent(a.jump(`${name} start`).begin(`${name} thread`), name)
        .return()
        .label(`${name} start`);
      a.call('DosCreateThread', a.address(`${name} tid`), a.address(`${name} thread`), 0, 0, 8192);
    },
    wait: (a, name) => a.call('DosWaitThread', a.address(`${name} tid`), os2.DCWW_WAIT),
    end: post,
  },
};

const releaseButton = (a, _name, window) =>
  a.call('WinPostMsg', a.valueOf(window), os2.WM_BUTTON1UP, 0, 0);

/** These take the mouse or the sound device, so only one thread can be in one. */
const LONE_WAITS = {
  WinTrackRect: {
    wait: (a) => a.call('WinTrackRect', os2.HWND_DESKTOP, 0, a.address('track')),
    end: releaseButton,
  },
  'WinTrackRect, when another thread takes the mouse': {
    wait: (a) => a.call('WinTrackRect', os2.HWND_DESKTOP, 0, a.address('track')),
    end: (a) => a.call('WinSetCapture', os2.HWND_DESKTOP, a.valueOf('window 2')),
  },
  DrgDrag: {
    wait: (a, _name, window) =>
      a
        .call('DrgAllocDraginfo', 1)
        .call('DrgDrag', a.valueOf(window), EAX, a.address('image'), 1, os2.VK_BUTTON1, 0),
    end: releaseButton,
  },
  mciPlayFile: {
    wait: (a, _name, window) => a.call('mciPlayFile', a.valueOf(window), 'LONG.WAV', 0, 0, 0),
    end: (a) => a.call('mciPlayFile', 0, 0, os2.MCI_STOPACTIVE, 0, 0),
  },
  MCI_WAIT: {
    prepare: (a) => a.call('mciSendString', 'open LONG.WAV alias sound wait', 0, 0, 0, 0),
    wait: (a) => a.call('mciSendString', 'play sound wait', 0, 0, 0, 0),
    end: (a) => a.call('mciSendString', 'stop sound wait', 0, 0, 0, 0),
  },
};

/** Threads 0 to `count - 1`, each with a queue and a window. The program ends when all have. */
function threads(a, count, write) {
  const all = [...Array(count).keys()];
  const open = (index) => objectWindow(openQueue(a), `window ${index}`, 'plain');
  events(a, ...all.map((index) => `done ${index}`));
  for (const index of all.slice(1)) startThread(a, `thread ${index}`);
  write(open(0), 0);
  for (const index of all.slice(1)) winWait(a, `done ${index}`);
  a.return(0);
  for (const index of all.slice(1)) {
    a.begin(`thread ${index}`);
    write(open(index), index);
    post(a, `done ${index}`).return(0);
  }
  a.begin('plain').passOn();
}

const nested = (a, depth, write) =>
  depth ? withinCreate(a, () => nested(a, depth - 1, write)) : write(a);

it('ends two waits for semaphores that each thread posts for the other', async () => {
  const { reported } = await runExecutable((a) => {
    threads(events(a, 'a', 'b'), 2, (_, index) => {
      if (index === 0) post(winWait(a, 'a').report(1), 'b');
      else winWait(post(a, 'a'), 'b').report(2);
    });
  }, OPTIONS);
  expect(reported).toEqual([1, 2]);
});

describe.each([
  ['the first thread', 0],
  ['a later thread', 1],
])('a wait of %s ends before one that began after it', (_, waiter) => {
  it.each(Object.entries({ ...WAITS, ...LONE_WAITS }))(
    '%s',
    async (_name, { prepare, wait, end }) => {
      const window = `window ${waiter}`;
      const { reported } = await runExecutable((a) => {
        threads(events(a, 'it', 'first waits', 'second waits', 'first is out'), 3, (_, index) => {
          if (index === waiter) {
            prepare?.(a, 'it');
            withinCreate(a, () => wait(post(a, 'first waits'), 'it', window));
            post(a.report(2), 'first is out');
          } else if (index < 2) {
            awaitEvent(a, 'first waits').call('DosSleep', 50);
            withinCreate(a, () => winWait(post(a, 'second waits'), 'first is out')).report(3);
          } else end(awaitEvent(a, 'second waits').call('DosSleep', 50).report(1), 'it', window);
        });
      }, OPTIONS);
      expect(reported).toEqual([1, 2, 3]);
    },
  );
});

const BOXES = { OK: os2.MB_OK, Yes: os2.MB_YESNO, Retry: os2.MB_RETRYCANCEL };

it.each([
  ['OK', 'Yes', 'Retry'],
  ['Retry', 'Yes', 'OK'],
  ['Yes', 'OK', 'Retry'],
])(
  'lets the user close the message boxes of three threads with %s, %s and %s',
  async (...order) => {
    const styles = Object.values(BOXES);
    // A fourth thread lays them side by side, and starts each once the one before is there.
    const arrange = (a) => {
      for (const index of styles.keys()) {
        post(a, `go ${index}`).label(`look ${index}`).call('DosSleep', 10);
        a.call('WinWindowFromID', os2.HWND_DESKTOP, 100 + index).store('box');
        a.call('WinIsWindowVisible', EAX).unless(EAX, 1, `look ${index}`);
        a.call('WinSetWindowPos', a.valueOf('box'), 0, 300 * index, 100, 0, 0, os2.SWP_MOVE);
      }
      a.call('WinSetWindowText', a.valueOf('box'), 'Arranged');
    };
    const { reported } = await runExecutable(
      (a) =>
        threads(events(a, 'go 0', 'go 1', 'go 2'), 4, (_, index) => {
          if (index === 3) return arrange(a);
          awaitEvent(a, `go ${index}`)
            .call(
              'WinMessageBox',
              os2.HWND_DESKTOP,
              0,
              'Well?',
              'Box',
              100 + index,
              styles[index] | os2.MB_MOVEABLE,
            )
            .report(styles[index]);
        }),
      {
        script: `wait "Arranged"\n${order.map((button) => `click "${button}"\nsleep 0.1\n`).join('')}`,
      },
    );
    expect(reported).toEqual(order.map((button) => BOXES[button]));
  },
);

it("lets the user choose from one thread's menu while another waits within a window procedure", async () => {
  const { reported } = await runExecutable(
    (a) => {
      events(a, 'chosen');
      startThread(a, 'second');
      withinCreate(openQueue(a), () => winWait(a, 'chosen'))
        .report(2)
        .return(0);
      a.begin('second').window('Second', 'procedure');
      post(a.report(1), 'chosen').call('DosSleep', FOR_EVER);
      // By then the window has the keyboard.
      a.begin('procedure').unless(argument(1), os2.WM_PAINT, 'other');
      a.call('WinQueryWindow', argument(0), os2.QW_PARENT).call('WinSetWindowText', EAX, 'Painted');
      a.label('other').passOn();
    },
    { script: 'wait "Painted"\npress Alt+Space\nclick "Close"\nsleep 0.2' },
  );
  expect(reported).toEqual([1, 2]);
});

it('ends random waits in the order of their posts', async () => {
  const step = fc.record({
    /** How many threads further on it is than the last step's. */
    hop: fc.nat(),
    kind: fc.constantFrom(...Object.keys(WAITS)),
    depth: fc.nat(2),
  });
  const plans = fc.tuple(
    fc.integer({ min: 2, max: 6 }),
    fc.array(step, { minLength: 30, maxLength: 30 }),
  );
  // Each thread goes straight into its next wait, and the thread of the step before ends it.
  const run = async ([count, plan]) => {
    let last = 0;
    const steps = plan.map(({ hop, kind, depth }, number) => {
      last = (last + 1 + (hop % (count - 1))) % count;
      return { ...WAITS[kind], depth, number, name: `step ${number}`, thread: last };
    });
    const release = (a, { end, name, thread }) =>
      end(awaitEvent(a, `${name} begun`), name, `window ${thread}`);
    const { reported } = await runExecutable((a) => {
      events(a, ...steps.flatMap(({ name }) => [name, `${name} begun`]));
      threads(a, count, (_, index) => {
        if (index === 0) release(a, steps[0]);
        for (const { prepare, wait, depth, number, name } of steps.filter(
          ({ thread }) => thread === index,
        )) {
          prepare?.(a, name);
          nested(a, depth, () => wait(post(a, `${name} begun`), name)).report(number);
          if (steps[number + 1]) release(a, steps[number + 1]);
        }
      });
    }, OPTIONS);
    expect(reported).toEqual([...plan.keys()]);
  };
  await fc.assert(fc.asyncProperty(plans, run), { seed: 14, numRuns: 12, endOnFailure: true });
});
