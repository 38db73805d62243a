// What the link makes of names, and what a crash says.

import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { plainName } from '../../host/c/link/names';
import { readLx } from '../../runtime/common/formats/lx/header';
import { fixupsOf, Source } from '../../runtime/common/formats/lx/fixups';
import { readLxResources } from '../../runtime/common/formats/lx/pages';
import { writeLx } from '../../runtime/common/formats/lx/write';
import { folderWith, pmdesk, run } from '../support/command';

const OS2 = '#define INCL_PM\n#define INCL_DOS\n#include <os2.h>\n#include <stdio.h>\n';

describe('a function that is missing', () => {
  it('stops the build, with the place of its call and a likely name', async () => {
    const files = { 'a.c': `${OS2}int main(void)\n{\n  return WinInitialise(0);\n}` };
    const { status, stderr } = await run(['a.c'], { files });
    expect(stderr).toContain(
      'a.c:7: error: WinInitialise is not in the sources, the C library or the system. Is it WinInitialize?',
    );
    expect(status).toBe(1);
  });

  it('is only a warning if OS/2 has it', async () => {
    const files = { 'a.c': `${OS2}int main(void)\n{\n  return DosDebug(0) == 0;\n}` };
    const { status, stderr } = await run(['a.c'], { files });
    expect(stderr).toContain('a.c:7: warning: pmdesk lacks DosDebug, so a call of it will fail.');
    expect(status).toBe(0);
  });
});

it('links names as the linkers of OS/2 did', async () => {
  const folder = folderWith({
    'a.c': `${OS2}int shared, twice = 1;\nmain() { shared = 5; printf("%d %d %d\\n", GETSHARED(), twice, fromCpp()); }`,
    'b.c': 'int shared, twice = 2;\nint GetShared(void) { return shared; }',
    'c.cpp': 'int _System fromCpp() { return 9; }',
  });
  const { stderr } = await pmdesk(['cc', 'a.c', 'b.c', 'c.cpp', '-o', 'A.EXE'], folder);
  expect(stderr).toContain('twice is defined both in a.c and in b.c. The first counts.');
  const { stdout } = await pmdesk(['run', 'A.EXE', '--headless', '--home', 'home'], folder);
  expect(stdout).toBe('5 1 9\n');
});

it("builds the program's own DLL, to be linked and to be loaded by name", async () => {
  const files = {
    MAKEFILE: `all: app.exe words.dll
app.exe: app.obj
\tlink386 app.obj,app.exe,,words.lib;
words.dll: words.obj words.def
\tlink386 words.obj,words.dll,,,words.def
`,
    'WORDS.DEF': 'LIBRARY WORDS\nEXPORTS\n  Word @7\n',
    'WORDS.C': `static char *words[] = { "zero", "one" };
char *Word(int n) { return words[n]; }
int _Export Count(void) { return sizeof words / sizeof *words; }
#pragma export(Last,, 9)
char *Last(void) { return words[1]; }`,
    'APP.C': `${OS2}#pragma map(final, "Last")
char *Word(int), *final(void);
main()
{
  HMODULE module;
  char *(*byNumber)(int);
  DosLoadModule(NULL, 0, "WORDS", &module);
  DosQueryProcAddr(module, 7, NULL, (PFN *)&byNumber);
  printf("%s %s %d %s\\n", Word(1), byNumber(0), Count(), final());
}`,
  };
  expect((await run(['APP.C'], { files })).lines).toEqual(['one zero 2 one']);
});

it('links a DLL that has no sources, and writes it beside the program', async () => {
  const folder = folderWith({
    'lib/aid.c': 'int Aid(void) { return 6; }',
    'lib/aid.def': 'LIBRARY AID\nEXPORTS Aid',
    'app.c': 'main() { return Aid(); }',
  });
  await pmdesk(['cc', 'aid.c', 'aid.def'], join(folder, 'lib'));
  await pmdesk(['cc', 'app.c', 'lib/AID.DLL', '-o', 'out/APP.EXE'], folder);
  const { status } = await pmdesk(['run', 'out/APP.EXE', '--headless', '--home', 'home'], folder);
  expect(status).toBe(6);
});

it('gives a program the result of one that it has run', async () => {
  const parent = `${OS2}main()
{
  RESULTCODES codes = { 9, 9 };
  DosExecPgm(NULL, 0, EXEC_SYNC, NULL, NULL, &codes, "CHILD.EXE");
  printf("%lu %lu\\n", codes.codeTerminate, codes.codeResult);
}`;
  const folder = folderWith({ 'parent.c': parent, 'child.c': 'main() { return 42; }' });
  await pmdesk(['cc', 'child.c'], folder);
  const { stdout } = await pmdesk(['run', 'parent.c', '--headless', '--home', 'home'], folder);
  expect(stdout).toBe('0 42\n');
});

it('lets a program overstate the size of a sparse pool', async () => {
  const source = `${OS2}main()
{
  PVOID pool, block;
  DosAllocMem(&pool, 4096, PAG_READ | PAG_WRITE);
  printf("%lu ", DosSubSetMem(pool, DOSSUB_INIT | DOSSUB_SPARSE_OBJ, 8192));
  printf("%lu\\n", DosSubAllocMem(pool, &block, 100));
}`;
  expect((await run(['a.c'], { files: { 'a.c': source } })).lines).toEqual(['0 0']);
});

describe('a crash', () => {
  const stackOf = (stderr) =>
    stderr.split('\n').flatMap((line) => /^ +at (.*)/.exec(line)?.[1] ?? []);

  it('shows the C functions and lines, through a window procedure', async () => {
    const source = `${OS2}#include "poke.h"
MRESULT EXPENTRY Proc(HWND hwnd, ULONG msg, MPARAM mp1, MPARAM mp2)
{
  if (msg == WM_USER) poke(mp1);
  return 0;
}
static void ask(HWND hwnd) { WinSendMsg(hwnd, WM_USER, 0, 0); }
int main(void)
{
  HAB hab = WinInitialize(0);
  WinCreateMsgQueue(hab, 0);
  WinRegisterClass(hab, "A", Proc, 0, 0);
  ask(WinCreateWindow(HWND_OBJECT, "A", "", 0, 0, 0, 0, 0, 0, HWND_TOP, 0, 0, 0));
}`;
    const header = '#include <string.h>\nstatic void poke(char *to)\n{\n  strcpy(to, "x");\n}';
    const { status, stderr } = await run(['a.c'], { files: { 'a.c': source, 'POKE.H': header } });
    const stack = stackOf(stderr);
    expect(stack[0]).toContain('(C library)');
    expect(stack.filter((line) => !line.includes('C library'))).toEqual([
      'poke (POKE.H:4)',
      'Proc (a.c:8)',
      'ask (a.c:11)',
      'main (a.c:17)',
    ]);
    expect(status).toBe(1);
  });

  it('shows who called a null pointer, with the names of C++', async () => {
    const source = `struct Door { void (*bell)(); void ring(int); };
void Door::ring(int) { bell(); }
int main() { Door().ring(1); }`;
    const { stderr } = await run(['a.cpp'], { files: { 'a.cpp': source } });
    expect(stackOf(stderr)).toEqual(['Door::ring(int) (a.cpp:2)', 'main (a.cpp:3)']);
  });

  it('shows the top of a stack that has overflowed', async () => {
    const source = 'int deeper(int n) { return deeper(n + 1) + 1; }\nmain() { deeper(0); }';
    const { stderr } = await run(['a.c'], { files: { 'a.c': source } });
    expect(stackOf(stderr)).toEqual(Array(40).fill('deeper (a.c:1)'));
  });
});

it.each([
  ['strlen', 'strlen'],
  ['_Z4drawPci', 'draw'],
  ['_ZNK4Door4ringEi', 'Door::ring'],
  ['_ZN4DoorC1Ev', 'Door::Door'],
  ['_ZN4DoorD2Ev', 'Door::~Door'],
])('calls the symbol %s %s', (symbol, name) => expect(plainName(symbol)).toBe(name));

it('writes an LX file that reads back the same', () => {
  const target = { module: 'OWN', name: 'Entry' };
  const resources = [{ type: 5, id: 9, flags: 0, data: Uint8Array.of(1, 2, 3) }];
  const bytes = writeLx({
    name: 'LIB',
    objects: [{ base: 0x10000, size: 0x3000, flags: 0x2005, bytes: new Uint8Array(0x1800) }],
    fixups: [{ at: { object: 1, offset: 0xffe }, source: Source.Offset32, target, added: 8 }],
    exports: [{ name: 'Far', ordinal: 600, place: { object: 1, offset: 4 } }],
    resources,
    debug: new Uint8Array(),
  });
  const file = readLx(bytes);
  expect([file.name, file.isLibrary, file.names.get('Far')]).toEqual(['LIB', true, 600]);
  expect([...file.entries]).toEqual([[600, { object: 1, offset: 4 }]]);
  expect(
    [...fixupsOf(file)].map(([{ offsets, target, added }]) => [offsets, target, added]),
  ).toEqual([
    [[0xffe], target, 8],
    [[-2], target, 8],
  ]);
  expect(readLxResources(file)).toEqual(resources);
});
