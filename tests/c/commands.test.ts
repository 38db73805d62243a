// `run`, `cc`, `new --c` and `survey --sources`, through the built command.

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { replaceIn, windowProgram } from '../support/c-programs';
import { folderWith, pmdesk, program, run } from '../support/command';
import { testDesktop, testing } from '../support/testing';

const BROKEN = '#include <os2.h>\nint main(void) {\n  WinInitialize(0);\n  return missing;\n}\n';
const runIn = (folder, ...args) => pmdesk(['run', '--headless', '--home', 'home', ...args], folder);

describe('pmdesk run', () => {
  it('builds a program once, and again when a file that it includes changes', async () => {
    const folder = folderWith({
      'src/SUM.C': '#include "part.h"\nint main(void) { return PART + 1; }',
      'src/PART.H': '#define PART 4',
    });
    const first = await runIn(folder, 'src/SUM.C');
    expect(first).toMatchObject({ status: 5, stderr: expect.stringMatching(/building SUM\.EXE/i) });
    expect(await runIn(folder, 'src/SUM.C')).toMatchObject({ status: 5, stderr: '' });
    replaceIn(join(folder, 'src/PART.H'), '4', '41');
    expect((await runIn(folder, 'src/SUM.C')).status).toBe(42);
    expect(readdirSync(join(folder, 'src'))).toEqual(['PART.H', 'SUM.C']);
  });

  it('repeats only the warnings that matter to a run', async () => {
    const folder = folderWith({
      'src/a.c':
        '#define INCL_DOS\n#include <os2.h>\nint main(int count) { return count > 9 && DosDebug(0); }',
      'src/a.rc': Buffer.from('STRINGTABLE { 1, "Anf\x84nger" }', 'latin1'),
    });
    const lacking = /a\.c:3: warning: pmdesk lacks DosDebug/;
    const [first, second] = [await runIn(folder, 'src/a.c'), await runIn(folder, 'src/a.c')];
    expect(first.stderr.match(/warning/g)).toHaveLength(2);
    expect(second.stderr.trim().split('\n')).toEqual([expect.stringMatching(lacking)]);
  });

  it('runs a folder beside a port', async () => {
    const files = { 'hello/main.c': windowProgram('"Hello"') };
    const { status, dump } = await run(['clock', 'hello'], { files, script: 'wait "Hello"' });
    expect(status).toBe(0);
    expect(dump.programs.map(({ name }) => name)).toEqual(['clock', 'hello']);
  });

  it('reports a failed build with file and line, and starts nothing', async () => {
    const { status, stderr, dump } = await run(['clock', 'bad.c'], { files: { 'bad.c': BROKEN } });
    expect(status).toBe(1);
    expect(stderr).toMatch(/bad could not be built\.\nbad\.c:4:10: error: .*missing/);
    expect(stderr).not.toMatch(/crashed|\n\s+at /);
    expect(dump.programs).toEqual([]);
  });

  it('lets a port start sources, and an executable only executables', async () => {
    const starter = `#define INCL_DOS
#include <os2.h>
int main(void) {
  RESULTCODES codes;
  return !DosExecPgm(NULL, 0, EXEC_SYNC, NULL, NULL, &codes, "SOURCES.EXE")
    || !DosExecPgm(NULL, 0, EXEC_SYNC, NULL, NULL, &codes, "SOURCES.EXE\\\\other.c") ? 1 : 7;
}`;
    const files = {
      'c/starter.c': starter,
      'c/SOURCES.EXE/other.c': windowProgram('"Other"'),
      'port.ts': program(
        `pm.WinStartApp(0, new pm.PROGDETAILS({ pszExecutable: 'c/starter.c' }), '', null, 0);`,
      ),
    };
    const { dump } = await run(['port.ts'], { files });
    expect(dump.programs).toMatchObject([{ name: 'port' }, { name: 'starter', exitCode: 7 }]);
  });
});

describe('pmdesk cc', () => {
  it('writes an executable with the given folders and defines, and replaces only its own', async () => {
    const folder = folderWith({
      'sum.c': '#include <part.h>\nint main(void) { return PART + MORE; }',
      'other/part.h': '#define PART 4',
    });
    const cc = (...args) => pmdesk(['cc', 'sum.c', '-I', 'other', ...args], folder);
    const [, name] = /^Wrote (sum\.exe)\.$/im.exec((await cc('-D', 'MORE=1')).stdout);
    expect((await cc('-DMORE=2', '-O')).status).toBe(0);
    expect((await runIn(folder, name)).status).toBe(6);

    writeFileSync(join(folder, name), 'the original');
    const refused = await cc('-D', 'MORE=1');
    expect(refused).toMatchObject({ status: 1, stderr: expect.stringMatching(/did not build it/) });
    expect(readFileSync(join(folder, name), 'utf8')).toBe('the original');
    await cc('-D', 'MORE=1', '-o', name);
    expect((await runIn(folder, name)).status).toBe(5);
  });

  it("writes a program's own DLL beside it, and says that its help is left out", async () => {
    const folder = folderWith({
      'src/makefile':
        'use.exe: use.c seven.lib use.hlp\n\ticc use.c seven.lib\n' +
        'seven.lib: seven.dll\n\timplib seven.lib seven.def\n' +
        'seven.dll: seven.c\n\ticc /Ge- seven.c seven.def\n' +
        'use.hlp: use.ipf\n\tipfc use.ipf\n',
      'src/use.c': 'int Seven(void);\nint main(void) { return Seven(); }',
      'src/use.ipf': ':userdoc.\n:euserdoc.',
      'src/seven.c': 'int Seven(void) { return 7; }',
      'src/seven.def': 'LIBRARY SEVEN\nEXPORTS Seven',
    });
    const { stderr } = await pmdesk(['cc', 'src/makefile', '-o', 'out/USE.EXE'], folder);
    expect(stderr).toContain('Help is not compiled yet');
    expect(readdirSync(join(folder, 'out'))).toEqual(['SEVEN.DLL', 'USE.EXE']);
    expect((await runIn(folder, 'out/USE.EXE')).status).toBe(7);
  });

  it.each([
    [['none.c'], 1, 'none.c: there is no such file'],
    [['a.c', '-o', 'a.c'], 2, 'must end in .EXE'],
    [['a.c', '-D', '-x'], 2, 'NAME=VALUE'],
    [['a.c', '-I', 'none'], 2, 'no such folder'],
  ])('refuses %j', async (args, status, text) => {
    const result = await pmdesk(['cc', ...args], folderWith({ 'a.c': '' }));
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(text) });
  });
});

it('starts a program in C that builds without warnings', async () => {
  const folder = folderWith();
  await pmdesk(['new', 'demo', '--c'], folder);
  expect(readdirSync(join(folder, 'demo'))).toEqual(['demo.c', 'demo.h', 'demo.ico', 'demo.rc']);
  const desktop = await testDesktop();
  const demo = await desktop.start(join(folder, 'demo/demo.c'));
  const main = await desktop.waitForWindow('demo');
  await main.chooseMenu('File', 'Greet...');
  const dialog = await desktop.waitForWindow('Greet');
  await desktop.type('Ada');
  expect(await dialog.readText(testing.readIds(join(folder, 'demo/demo.h')).IDC_WHO)).toBe('Ada');
  await dialog.click('OK');
  await main.waitForText('demo - Ada');
  await desktop.press('F3');
  expect(await demo.waitForExit()).toBe(0);
  expect(desktop.stderr).not.toContain('warning');
});

it("rejects a test's start with the errors of the build", async () => {
  const desktop = await testDesktop();
  const path = join(folderWith({ 'bad.c': BROKEN }), 'bad.c');
  await expect(desktop.start(path)).rejects.toThrow(/could not be built[^]*bad\.c:4:10/);
});

it('surveys sources, and compares them with their executables', async () => {
  const folder = folderWith({
    'all/bad/bad.c': BROKEN,
    'all/same/same.c': windowProgram('"One"'),
    'all/other/other.c': windowProgram('"Two"'),
  });
  for (const output of ['all/same/SAME.EXE', 'all/other/OTHER.EXE'])
    await pmdesk(['cc', 'all/same/same.c', '-o', output], folder);
  expect((await pmdesk(['survey', 'all', '--sources', '--for', '0'], folder)).status).toBe(0);
  expect(readFileSync(join(folder, 'survey/survey.md'), 'utf8').split('\n').slice(2, 5)).toEqual([
    expect.stringMatching(/bad\.c \| not built \|.*bad\.c:4:10/),
    expect.stringMatching(/other\.c \| running \| .*Two \|.* \d+ pixels differ from OTHER\.EXE/),
    expect.stringMatching(/same\.c \| running \| .*One \|.* the same as SAME\.EXE/),
  ]);
  expect(existsSync(join(folder, 'survey/programs/other/other.c-original.png'))).toBe(true);
});
