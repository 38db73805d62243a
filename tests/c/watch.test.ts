import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { DIST } from '../../host/paths';
import { folderWith } from '../support/command';

const SOURCE = `#define INCL_DOS
#include <os2.h>
#include <stdio.h>
#include "word.h"
int main(void) { puts(WORD); fflush(stdout); DosSleep(-1); }`;

it('builds a watched program again when a header changes, and waits out its errors', async () => {
  const cwd = folderWith({ 'src/say.c': SOURCE });
  const args = ['run', 'src/say.c', '--watch', '--headless', '--home', 'home'];
  const child = spawn(process.execPath, [join(DIST, 'pmdesk.js'), ...args], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const sees = (pattern) => expect.poll(() => output, { timeout: 40_000 }).toMatch(pattern);
  const write = (text) => writeFileSync(join(cwd, 'src/word.h'), text);

  await sees(/say could not be built[^]*word\.h/);
  write('#define WORD "first"');
  await sees(/^first/m);
  write('#error mend me');
  await sees(/say was not restarted\.\n.*word\.h:1:.*mend me/);
  write('#define WORD "second"');
  await sees(/^second/m);
  expect(output.match(/restarting say/g)).toHaveLength(2);
  expect(output.match(/building say/gi)).toHaveLength(1);
});
