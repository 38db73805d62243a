// What a porter waits for: the start of an unchanged C program, and of one with a changed file.

import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DIST } from '../../host/paths';
import { duration, figure, inTurns } from './figures';

const STARTS = 11;
const CHANGES = 5;

/** Gives the rows of a table, with its head. */
export async function measureBuilds(folder: string): Promise<string[][]> {
  const cwd = join(folder, 'ticker');
  cpSync(resolve('tests/c/programs/ticker'), cwd, { recursive: true });
  const pmdesk = (...args: string[]) =>
    execFileSync(process.execPath, [join(DIST, 'pmdesk.js'), ...args], { cwd, stdio: 'pipe' });
  const start = async (program: string) => {
    const startedAt = performance.now();
    pmdesk('run', program, '--headless', '--for', '0', '--home', join(folder, 'home'));
    return performance.now() - startedAt;
  };
  pmdesk('cc', 'ticker.c', '-o', 'TICKER.EXE');
  await start('ticker.c');

  const [unchanged, executable] = await inTurns(STARTS, [
    () => start('ticker.c'),
    () => start('TICKER.EXE'),
  ]);
  let changes = 0;
  const [changed] = await inTurns(CHANGES, [
    () => {
      appendFileSync(join(cwd, 'ticker.c'), `int change${++changes};\n`);
      return start('ticker.c');
    },
  ]);
  const ratio = `${figure(unchanged / executable, 3)} × its executable's ${duration(executable)}`;
  return [
    ['A run of a C program', 'Measured', 'Aim'],
    ['Unchanged', `${duration(unchanged)}: ${ratio}`, '1.2 ×'],
    ['After one file has changed', duration(changed), '2 s'],
  ];
}
