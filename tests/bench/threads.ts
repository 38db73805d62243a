// What an executable's calls cost on a later thread, and beside a large block of shared memory.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST } from '../../host/paths';
import * as os2 from '../../runtime/common/abi/constants';
import { executable, reportedIn } from '../support/assembler';
import { events, openQueue, startThread } from '../support/threads';
import { duration, figure, inTurns } from './figures';

const RUNS = 3;
const BLOCK = 16 << 20;

/** Each call, and how often it is timed. */
const WORK = {
  '`GpiSetColor`': [200_000, (a) => a.call('GpiSetColor', a.valueOf('hps'), os2.CLR_RED)],
  'A send to a button': [
    200_000,
    (a) => a.call('WinSendMsg', a.valueOf('button'), os2.BM_QUERYCHECK, 0, 0),
  ],
  'A call of the kernel': [
    20_000,
    (a) => a.call('DosQueryEventSem', a.valueOf('event'), a.address('posts')),
  ],
};

function repeat(a, label, count, work) {
  work(a.store('left', count).label(label));
  a.load(a.valueOf('left')).bytes('48').store('left').unless(a.valueOf('left'), 0, label);
}

/** Reports the time before and after the work, which has run as often once before. */
function timed(a, [count, work]) {
  const now = (name) =>
    a.call('DosQuerySysInfo', os2.QSV_MS_COUNT, os2.QSV_MS_COUNT, a.address(name), 4);
  events(openQueue(a), 'event').call('WinGetScreenPS', os2.HWND_DESKTOP).store('hps');
  a.call(
    'WinCreateWindow',
    os2.HWND_OBJECT,
    os2.WC_BUTTON,
    '',
    0,
    0,
    0,
    0,
    0,
    0,
    os2.HWND_TOP,
    0,
    0,
    0,
  ).store('button');
  repeat(a, 'warm', count, work);
  now('began');
  repeat(a, 'measure', count, work);
  now('ended').report(a.valueOf('began'), a.valueOf('ended')).return(0);
}

const SETTINGS = {
  first: timed,
  later(a, work) {
    startThread(a, 'later').call('DosWaitThread', a.address('tid'), os2.DCWW_WAIT).return(0);
    timed(a.begin('later'), work);
  },
  besideBlock(a, work) {
    const flags = os2.PAG_COMMIT | os2.PAG_READ | os2.PAG_WRITE;
    timed(a.call('DosAllocSharedMem', a.address('block'), 0, BLOCK, flags), work);
  },
};

function measure(parent: string, setting, work): number {
  const folder = mkdtempSync(join(parent, 'threads-'));
  writeFileSync(
    join(folder, 'WORK.EXE'),
    executable((a) => setting(a, work)),
  );
  const args = ['run', 'WORK.EXE', '--headless', '--home', 'home'];
  execFileSync(process.execPath, [join(DIST, 'pmdesk.js'), ...args], { cwd: folder });
  const [start, end] = reportedIn(folder);
  return (end - start) / work[0];
}

export async function measureThreads(folder: string): Promise<string[][]> {
  const rows = [['Call', 'First thread', 'Ratio on a later one', 'Ratio beside 16 MB']];
  for (const [name, work] of Object.entries(WORK)) {
    const measures = Object.values(SETTINGS).map(
      (setting) => async () => measure(folder, setting, work),
    );
    const [first, ...others] = await inTurns(RUNS, measures);
    rows.push([name, duration(first), ...others.map((time) => figure(time / first))]);
  }
  return rows;
}
