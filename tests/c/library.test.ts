// The C and C++ libraries, as programs find them.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { getCompiler } from '../../host/c/compiler';
import { getLibrary } from '../../host/c/library';
import { folderWith, pmdesk, run } from '../support/command';

const FIRST_BUILD_MS = 600_000;
const quietly = () => undefined;

beforeAll(async () => {
  await getLibrary(await getCompiler(quietly), 'c++', quietly);
}, FIRST_BUILD_MS);

const sourceOf = (name) => ({ [name]: readFileSync(join(__dirname, 'library', name)) });

async function linesOf(name) {
  const { lines, stderr, status } = await run([name], { files: sourceOf(name) });
  expect(status, stderr).toBe(0);
  return lines;
}

it('converts strings, numbers and times', async () => {
  expect(await linesOf('values.c')).toEqual([
    'arguments: 1 D:\\VALUES.EXE',
    'macros: 4 0.5',
    'environment: red 1 1',
    'case: kept 0 -127 -1 0',
    'itoa: -42 ffffffff 011',
    'strtol: -31 z 0 [ -z] 0 , 2147483647 1',
    'cvt: 314 1 1 2.5',
    'paths: c: \\a.b/ name.tar .z d:\\x\\name.tar.txt',
    'sorted: -1 3 5 9',
    'overlap: ababcf',
    'old formats: far short 1099511627776 0.500000 y 100',
    'printf: 3.141593 2 2.67 1e-05 1.234568e+05 0.10000000000000001',
    'limits: 1.7976931348623157e+308 5.56268e-309 10000000000000000000000 1.250000',
    'parsed: 1 1 1 1',
    'trigonometry: 0.841470984807897 0.862318872287684 1.5574077246549 2.35619449019234 0.523598775598299 1.0471975511966',
    'powers: 2.71828182845905 2.30258509299405 3 100 1.4142135623731 1.73205080756888 5',
    'hyperbolic: 1.1752011936438 1.54308063481524 0.761594155955765',
    'rounding: -3 3 3 2 1.5 0.25 1024',
    'floats: 2 3 0.841471 8 2.71828',
    'long long: 142857142857142857 1',
    'rand: 16838 5758 32767 0',
    'local: Thu 1996-02-29 13:45 1 02/29/96',
    'utc: Thu Feb 29 12:15',
    'faults survived: 2',
    'signal: 1',
    'atexit before: second',
    'atexit: first',
  ]);
});

it('leaves a program its own names', async () => {
  expect(await linesOf('names.c')).toEqual([
    'functions: X12 7 2 3',
    'variables: 0 4 5 6',
    'library: whole',
  ]);
});

it("reads and writes OS/2's files, and starts programs", async () => {
  const folder = folderWith(sourceOf('files.c'));
  await pmdesk(['cc', 'files.c', '-o', 'FILES.EXE'], folder);
  const { stdout } = await pmdesk(['run', 'FILES.EXE', '--headless', '--home', 'home'], folder);
  expect(stdout.trimEnd().split('\n')).toEqual([
    'written: a^M^Jb^M^J',
    'read: a^Jb^Mc^J^M^Jd',
    'appended: a^M^Jb^M^J',
    'updated: a^JB^J',
    'closed again: -1 -1',
    'no file: -1',
    'missing: 1 No such file or directory',
    'temporary: kept',
    'reopened: a 0',
    'positions: 3000 0',
    'handle: 4 6 a^Jb^J 1 3 1',
    'mkdir: 0 1',
    'cwd: D:\\sub D:\\x.y 4',
    'stat: 3 800000000 1 -1 1',
    'listed: c.txt c.txt 1',
    'removed: 0 0',
    'arguments: [a  b] [c:\\d]',
    'spawned: 14 22 -1',
  ]);
  expect(readFileSync(join(folder, 'left.txt'), 'latin1')).toBe('never closed\r\n');
  expect(readdirSync(join(folder, 'home', 'drive_c')).filter((name) => /^TMP/.test(name))).toEqual(
    [],
  );
});

it('shares the heap and a stream between threads, and forgives small mistakes', async () => {
  expect(await linesOf('threads.c')).toEqual([
    'faults: 0 0 0',
    'threads: 1 1',
    'whole lines: 6000',
    'mistakes: neighbour large 1 1 1',
  ]);
});

it('names the place of an assertion that fails', async () => {
  const files = { 'a.c': '#include <assert.h>\nint main(int argc)\n{\n  assert(argc == 2);\n}' };
  const { stdout, stderr, status } = await run(['a.c'], { files });
  expect(stdout + stderr).toMatch(/Assertion failed: argc == 2, file a\.c, line 4\n/);
  expect(status).toBe(3);
});

it('has exceptions, containers and the old streams for C++', async () => {
  expect(await linesOf('classes.cpp')).toEqual([
    'constructed: before main',
    'types: 411',
    'containers: apple 1.5 1',
    'old: 000ff 3.14 3.14 030',
    'unwound: yes',
    'caught: vector',
    'in threads: 3 3',
    'file: 8 line 1',
    'modes: 110',
    'destroyed: after main',
  ]);
});

it("sets up a DLL's own copy, and writes its files at the end", async () => {
  const files = {
    MAKEFILE: [
      'all: app.exe own.dll',
      'app.exe: app.obj\n\tlink386 app.obj,app.exe,,own.lib;',
      'own.dll: own.obj\n\tlink386 own.obj,own.dll,,,own.def',
    ].join('\n'),
    'own.def': 'LIBRARY OWN INITINSTANCE\nEXPORTS Ask\n',
    'own.cpp': `#include <stdio.h>
      #include <stdlib.h>
      static int *value = new int(40);
      extern "C" unsigned long _System _DLL_InitTerm(unsigned long, unsigned long isEnding) {
        if (!isEnding && _CRT_init() == 0) ++*value;
        return 1;
      }
      extern "C" int _System Ask() {
        fputs("kept", fopen("own.txt", "w"));
        try { throw *value; } catch (int thrown) { return thrown + 1; }
      }`,
    'app.c': '#include <stdio.h>\nint main(void) { printf("%d\\n", Ask()); }',
  };
  const { lines, folder, stderr } = await run(['app.c'], { files });
  expect(lines, stderr).toEqual(['42']);
  expect(readFileSync(join(folder, 'own.txt'), 'latin1')).toBe('kept');
});
