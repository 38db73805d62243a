import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../runtime/common/formats/rc';
import { compile } from './compile';

const symbols = (...args) => compile(...args).symbols;

it.each([
  ['1 + 2 * 3 - 8 / 3 % 5', 5],
  ['(WM_USER + 1)', 0x1001],
  ['1 << 31 | 0x0FuL', 0x8000000f],
  ['(-1)', -1],
  ['~0 & 0xff ^ 010', 0xf7],
  ["'A'", 65],
  ['((USHORT) 3)', 3],
  ['0 && 1 / 0 ? 1 : 2', 2],
  ['MAKEULONG(1, 2)', 0x20001],
  ['3.25', 3.25],
  ['(PSZ) "a" "b"', 'ab'],
  ['1 + \\\n 2 // three', 3],
  ['', undefined],
  ['call(hwnd)', undefined],
  ['X', undefined],
])('gives `#define X %s` the value %j', (body, value) => {
  expect(symbols(`#define X ${body}`)).toEqual({ X: value });
});

it('expands macros with arguments, # and ##', () => {
  const script = `#define TWICE(x) (2 * (x))
    #define ID(name) ID_##name
    #define QUOTE(x) #x
    #define SECOND(a, b, ...) b
    #define ID_A 4
    #define A TWICE(TWICE(ID(A)))
    #define B QUOTE(a + "b")
    #define C SECOND((1, 2), 3, 4, 5)`;
  expect(symbols(script)).toEqual({ ID_A: 4, A: 16, B: 'a + "b"', C: 3 });
});

it('uses the definition in force at each statement', () => {
  const script = '#define N 1\nRCDATA N {}\n#undef N\n#define N 2\nRCDATA N {} ; it\'s a "comment';
  expect(compile(script).resources.map(({ id }) => id)).toEqual([1, 2]);
});

it('takes one branch of a conditional', () => {
  const script = `#if UNKNOWN || defined WM_USER
    #if 1 / 0
    #error not reached
    #endif
    #elif defined(RC_INVOKED)
    #define A 1
    #else
    #define B 1
    #endif
    #include <os2.h>
    #ifdef WM_USER
    #define C 1
    #endif`;
  expect(symbols(script)).toEqual({ A: 1, C: 1 });
});

it('takes only directives from C headers, and everything from other files', () => {
  const files = {
    'a.h': '#pragma once\n#include <stdio.h>\ntypedef struct { char c; } S; /* " */\n#define A 1',
    'a.dlg': 'RCDATA A {}',
    'b.rc': 'RCDATA 2 {}',
  };
  const result = compile('#include "a.h"\n#include "a.h"\nrcinclude a.dlg\n#include "b.rc"', files);
  expect(result.resources.map(({ id }) => id)).toEqual([1, 2]);
  expect(result.files).toEqual(['main.rc', 'a.h', 'a.dlg', 'b.rc']);
});

it("prefers the program's own header and names to the built-in ones", () => {
  const script = '#include "time.h"\n#include "os2.h"\n#define A WM_USER';
  expect(symbols(script, { 'time.h': '#define WM_USER 7' })).toEqual({ WM_USER: 7, A: 7 });
});

it.each([
  ['#include "bad.h"', 'bad.h:3: #error too old'],
  ['\n#ifdef A', 'main.rc:2: #ifdef has no #endif'],
  ['#endif', 'main.rc:1: #endif has no #if'],
  ['#if 1 / 0\n#endif', 'main.rc:1: division by zero'],
  ['\n/* a\n', 'main.rc:2: the comment is never closed'],
  ['#define F(a) a\nRCDATA F(1, 2) {}', 'main.rc:2: F takes 1 arguments, not 2'],
  ['#defien A', 'main.rc:1: unknown directive #defien'],
])('refuses %j', (script, message) => {
  expect(() => compile(script, { 'bad.h': '/*\n*/\n#error too old' })).toThrow(message);
});

describe('limits', () => {
  const chain = (length, body) =>
    Array.from({ length }, (_, n) => `#define M${n + 1} ${body(`M${n}`)}\n`).join('');

  it.each([
    ['size', () => ' '.repeat(LIMITS.sourceBytes + 1), 'bytes of source'],
    ['include depth', () => '#include "self.h"', 'limit of 32: self.h includes itself'],
    ['includes', () => '#include "none.h"\n'.repeat(5000), 'limit of 4096 includes'],
    ['macro depth', () => chain(70, (inner) => inner), 'macros are nested deeper'],
    ['expansion', () => `${chain(40, (inner) => `${inner} ${inner}`)}M40`, 'macros expand past'],
    ['parentheses', () => `RCDATA ${'('.repeat(100)}`, 'expression is nested deeper'],
    ['blocks', () => `MENU 1 {${'SUBMENU "", 1 {'.repeat(40)}`, 'blocks are nested deeper'],
    ['template size', () => `MENU 1 { MENUITEM "${'a'.repeat(70000)}", 1 }`, 'limit of 65535'],
  ])('refuses a script past the limit on %s', (_, script, message) => {
    const files = { 'self.h': '#include "self.h"', 'none.h': '' };
    expect(() => compile(script(), files)).toThrow(message);
  });
});
