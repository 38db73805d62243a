import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import * as os2 from '../../runtime/common/abi/constants';
import { EAX, executable } from '../support/assembler';
import { program, run } from '../support/command';
import { openLauncher } from '../support/headless';

const soon = (read) => expect.poll(read, { timeout: 15_000 });

/** PM's idiom. */
const asker = (title) =>
  program(`const client = window('${title}');
    for (;;) {
      loop();
      if (pm.WinMessageBox(pm.HWND_DESKTOP, client, 'Leave ${title}?', '', 0, pm.MB_YESNO) === pm.MBID_YES) break;
      pm.WinCancelShutdown(hmq, false);
    }`);

async function open(files) {
  const launcher = await openLauncher(files);
  for (const name of Object.keys(files)) await launcher.start(name);
  const { shutdown } = launcher.desktop;
  const outcome = async () => {
    await shutdown.attempt;
    return shutdown.isComplete ? 'complete' : 'cancelled';
  };
  return { ...launcher, shutdown, outcome };
}

describe('a shutdown', () => {
  it('asks one program after the other, from the top, and stops at the one that cancels', async () => {
    const { play, shutdown, outcome, programs } = await open({
      'low.ts': program(`window('Low'); loop();`),
      'a.ts': asker('A'),
      'b.ts': asker('B'),
    });
    shutdown.request();
    await play('expect "Leave B?"', 'expect no "Leave A?"', 'click "Yes"');
    await play('expect "Leave A?"', 'click "No"');
    expect(await outcome()).toBe('cancelled');
    expect(programs()).toEqual(['launcher running', 'low running', 'a running', 'b exited']);

    shutdown.request();
    await play('expect "Leave A?"', 'click "Yes"');
    expect(await outcome()).toBe('complete');
    expect(programs().filter((each) => each.endsWith('running'))).toEqual([]);
  });

  it('waits for an answer however long it takes, and however often it is asked for', async () => {
    const { play, shutdown, programs } = await open({ 'a.ts': asker('A') });
    shutdown.request();
    await play('expect "Leave A?"');
    await sleep(2500);
    shutdown.request();
    shutdown.request();
    await play('expect "Leave A?"', 'expect no "Shutting Down"');
    expect(programs()).toEqual(['launcher running', 'a running']);
  });

  it('reaches a program whose queue is full or that is in a dialog, and lets it save after its queue has gone', async () => {
    const { shutdown, outcome, output } = await open({
      'full.ts': program(
        `window('Full', (hwnd, msg) => { if (msg === pm.WM_USER) pm.WinPostMsg(hwnd, msg, 0, 0); if (msg === pm.WM_CREATE) pm.WinPostMsg(hwnd, pm.WM_USER, 0, 0); });
         loop(); console.log('full');`,
        { queueSize: 1 },
      ),
      'slow.ts':
        program(`pm.WinMessageBox(pm.HWND_DESKTOP, window('Slow'), 'Hello', '', 0, pm.MB_OK);
        loop(); pm.WinTerminate(hab); pm.DosSleep(300); console.log('saved');`),
    });
    shutdown.request();
    expect([await outcome(), output()]).toEqual(['complete', 'saved\nfull\n']);
  });

  it('is not cancelled by a queue that is exempt, or that has no frame', async () => {
    const { shutdown, outcome, output } = await open({
      'exempt.ts': program(
        `pm.WinCancelShutdown(hmq, true); window('E'); loop(); console.log('quit');`,
      ),
      'worker.ts': program(
        `for (;;) { loop(); console.log('declined'); pm.WinCancelShutdown(hmq, false); }`,
      ),
    });
    shutdown.request();
    expect([await outcome(), output()]).toEqual(['complete', 'declined\n']);
  });

  it('goes on when a program has destroyed its queue and then only waits', async () => {
    const { shutdown, outcome } = await open({
      'a.ts': program(`window('A'); loop(); pm.WinTerminate(hab); pm.DosSleep(1e6);`),
    });
    shutdown.request();
    expect(await outcome()).toBe('complete');
  });

  it('is cancelled by an executable too', async () => {
    const { shutdown, outcome, programs } = await open({
      'X.EXE': executable((a) => {
        a.window('Original', 'procedure').call('WinCancelShutdown', os2.HMQ_CURRENT, 0);
        a.call('WinGetMsg', EAX, a.address('qmsg'), 0, os2.WM_QUIT, os2.WM_QUIT).return();
        a.begin('procedure').passOn();
      }),
    });
    shutdown.request();
    expect([await outcome(), programs()]).toEqual(['cancelled', ['launcher running', 'X running']]);
  });

  it('leaves a program that is busy to the user, and takes WM_QUIT back if the user cancels', async () => {
    const { play, shutdown, outcome, programs, output, folder } = await open({
      'busy.ts': `import { existsSync } from 'node:fs';\n${program(`window('Busy');
        while (!existsSync(__dirname + '/go')) pm.DosSleep(20);
        console.log(pm.WinPeekMsg(hab, new pm.QMSG(), 0, pm.WM_QUIT, pm.WM_QUIT, pm.PM_NOREMOVE)); pm.DosSleep(1e6);`)}`,
    });
    shutdown.request();
    await play('expect "Busy has not ended yet"', 'click "Cancel shutdown"');
    expect(await outcome()).toBe('cancelled');
    writeFileSync(`${folder}/go`, '');
    await soon(output).toBe('false\n');
    await play('expect no "Shutting Down"');

    shutdown.request();
    await play('click "End program"');
    expect([await outcome(), programs()]).toEqual(['complete', ['launcher exited', 'busy exited']]);
  });
});

describe('Ctrl+C', () => {
  it('passes over a program that hangs, waits for one that asks, and insists the second time', async () => {
    const { play, shutdown, outcome, output } = await open({
      'a.ts': asker('A'),
      'stuck.ts': program(`window('Stuck'); pm.DosSleep(1e6);`),
    });
    shutdown.interrupt();
    // As npm passes it on.
    shutdown.interrupt();
    await play('expect "Leave A?"', 'sleep 0.6', 'expect "Leave A?"');
    expect([shutdown.isComplete, output()]).toEqual([
      false,
      'pmdesk: a has a question. Answer it, or press Ctrl+C again.\n',
    ]);
    shutdown.interrupt();
    expect(await outcome()).toBe('complete');
  });
});

describe('a headless run', () => {
  it('ends with its script, though a question is open, and dumps that', async () => {
    const { status, dump } = await run(['launcher', 'a.ts'], {
      files: { 'a.ts': asker('A') },
      script: 'right-click 900,300\nclick "Shut down"\nexpect "Leave A?"',
    });
    expect([status, JSON.stringify(dump).includes('Leave A?')]).toEqual([0, true]);
  });

  it('waits for no answer without a script', async () => {
    const closer = `import { shutDown } from 'pmdesk/desktop';\n${program('shutDown(); loop();')}`;
    const { status } = await run(['a.ts', 'closer.ts'], {
      files: { 'a.ts': asker('A'), 'closer.ts': closer },
    });
    expect(status).toBe(0);
  });
});
