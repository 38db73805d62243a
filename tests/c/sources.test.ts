// Sources as they were saved, and as OS/2's compilers took them.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { encodeText } from '../../runtime/common/base/codepage';
import { folderWith, pmdesk, run } from '../support/command';

const GREETING = `#include <stdio.h>
#include "Words.h"
int main(void) { printf("%d %d %d\\n", WORD[2], 'ä', __LINE__); return 0; }
`;

describe('a source as it was saved', () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  it.each([
    ['in code page 850, with CRLF and Ctrl+Z', (text) => encodeText(`${crlf(text)}\x1a`)],
    ['with an older text after its Ctrl+Z', (text) => encodeText(`${crlf(text)}\x1a} else {\r\n`)],
    ['in UTF-8 with a mark', (text) => `\ufeff${text}`],
    ['in UTF-16', (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le')],
    ['with bare CRs', (text) => text.replaceAll('\n', '\r')],
  ])('gives the bytes of code page 850 %s', async (_, save) => {
    const files = { 'HI.C': save(GREETING), 'WORDS.H': save('#define WORD "Grüße"\n') };
    const { lines, folder } = await run(['HI.C'], { files });
    expect(lines).toEqual(['129 132 3']);
    expect(readFileSync(join(folder, 'HI.C'))).toEqual(Buffer.from(files['HI.C']));
  });

  it('may have a very long comment and a very long literal', async () => {
    const source = `/*${' note\n'.repeat(100_000)}*/
char text[] = "${'x'.repeat(300_000)}";
int main(void) { return sizeof text / 100000; }`;
    expect((await run(['a.c'], { files: { 'a.c': source } })).status).toBe(3);
  });

  it('says which text code page 850 cannot hold', async () => {
    const files = { 'a.c': '/* € */\nint main(void) { return "€"[0] != 63; }' };
    const { status, stderr } = await run(['a.c'], { files });
    expect(stderr).toContain('a.c:2: warning: code page 850 lacks a character');
    expect(status).toBe(0);
  });

  it('finds headers in any letter case, with backslashes, and from paths that are gone', async () => {
    const files = {
      'SRC/A.C': `#include <STDIO.H>
#include <SYS\\TYPES.H>
#include "..\\inc\\ONE.h"
#include "D:\\WORK\\three.h"
#include <five.h>
#include <process.h>
#define CHOSEN "FOUR.H"
#include CHOSEN
main() { printf("%d %s\\n", ONE + TWO + THREE + FOUR + FIVE, __FILE__); }`,
      'INC/one.H': '#define ONE 1\n#include <two.h>',
      'INC/TWO.H': '#define TWO 20',
      'SRC/LIB/H/FIVE.H': '#define FIVE 50000',
      'SRC/PROCESS.H': '#error not this one',
      'SRC/THREE.H': '#define THREE 300',
      'SRC/four.h': '#define FOUR 4000',
    };
    expect((await run(['SRC/A.C'], { files })).lines).toEqual(['54321 A.C']);
  });
});

it('takes the C of IBM, Borland and Watcom', async () => {
  const source = `#include <os2.h>
#include <stdio.h>
#include <stdlib.h>
#pragma linkage(twice, system)
#pragma pack(1)
#include <time.h>
struct tight { char c; long l; };
#pragma pack()
typedef _Packed struct { char c; short s; } SMALL;
struct loose { char c; long l; };
static count;
int max(int a, int b) { return a + b; }
long litter(long x) { long y = x; return y; }
long silent(long x) { if (x) { litter(5L); return; } litter(6L); }
typedef short div_t;
long _System twice(x) long x; { return 2 * x; }
int _Optlink far pascal first(char far *text) { return *text; }
extern VOID main(LONG, CHAR **);
#define DECLARE int declared = 1;
DECLARE
VOID main(SHORT argc, UCHAR *argv[])
{
  char line[20] = "one";
  void *p = "abc";
  char c = 200, *text = "same", *other = "same";
  int asm = 4;
  div_t own = 5;
  (char *)p += 1;
  ((char *)p)++;
  text[0] = 'g';
  printf("%d %d %d\\n", sizeof(struct tight), sizeof(SMALL), sizeof(struct loose));
  printf("%d %c %s %s\\n", c, first(p), text, other);
  sprintf(line, "%s two %d", line, (UCHAR *)line + 3 - line);
  puts(line);
  litter(-1L), printf("%ld ", silent(0L));
  litter(-1L), printf("%ld %d\\n", silent(1L), max(1, 2));
  later(7);
  printf("%ld %d %d %s\\n", twice(21L), count, argc + asm + own * declared, name());
  return;
}
static void later(int n) { count = n; }
char *name(void) { return "late"; }
`;
  const { lines, status } = await run(['OLD.C'], { files: { 'OLD.C': source } });
  expect(lines).toEqual(['5 3 8', '200 c game same', 'one two 3', '6 5 3', '42 7 10 late']);
  expect(status).toBe(0);
});

it('leaves slack after a local array, but not in a struct', async () => {
  const source = `#include <stdio.h>
#include <string.h>
#define RECORD(name) struct name
RECORD(outer) { char a[1]; char b[1]; };
int main(void)
{
  char first[9];
  char second[9], third[9];
  struct { char a[1]; char b[1]; } inner;
  strcpy(first, "first");
  strcpy(second, "12345678901");
  strcpy(third, "abcdefghijk");
  printf("%s %s %d %d\\n", first, second, sizeof inner, sizeof(struct outer));
}`;
  expect((await run(['a.c'], { files: { 'a.c': source } })).lines).toEqual([
    'first 12345678901 2 2',
  ]);
});

it('takes C++ from before the standard', async () => {
  const source = `#include <stdio.h>
typedef int bool;
enum { false, true };
enum Suit { CLUBS, SPADES, HEARTS };
const LIMIT = 3;
class Hand { public: Hand::size(int more = 1); virtual count(Suit); friend int deal(int); };
int six() { return 6; }
Hand::count(Suit) { six(); }
Hand::size(int more = 1) { return LIMIT + more; }
static int lengthOf(unsigned char *text) { return strlen(text); }
void main()
{
  for (int i = 0; i < LIMIT; i++);
  int last = i;
  for (i = 0; i < 9; i += 5);
  Suit suit = 1;
  suit++;
  const char *fixed = "four";
  char *text = fixed;
  bool isLong = true;
  switch (last) {
    case 3: int inner = 8; last += inner; break;
    case 4: break;
  }
  printf("%d %d %d %d %d %d\\n", last, i, suit, deal(lengthOf(text)), Hand().size() + Hand().count(suit), sizeof isLong);
}
extern "C" int deal(int n) { return n; }
`;
  const { lines, status } = await run(['OLD.CPP'], { files: { 'OLD.CPP': source } });
  expect(lines).toEqual(['11 10 2 4 10 4']);
  expect(status).toBe(0);
});

it('lets a program have a name of a C++ header that it does not really include', async () => {
  const source =
    '#ifdef DEBUG\n#include <iostream.h>\n#endif\nint cout = 4;\nint main() { return cout; }';
  expect((await run(['a.cpp'], { files: { 'a.cpp': source } })).status).toBe(4);
});

it('shows the warnings of the compiler only when it is asked to', async () => {
  const folder = folderWith({ 'a.c': '#include <stdio.h>\nint main(void) { printf("%s", 7); }' });
  expect((await pmdesk(['cc', 'a.c'], folder)).stderr).not.toContain('warning');
  expect((await pmdesk(['cc', 'a.c', '-W'], folder)).stderr).toMatch(/a\.c:2:\d+: warning: format/);
});

describe('an error', () => {
  it('has its file and line, and quotes that line', async () => {
    const files = {
      'A.C': '#include "b.h"\r\nint main(void)\r\n{\r\n  return nothing;\r\n}\r\n',
      'B.H': '\r\nint broken(;\r\n',
    };
    const { status, stderr } = await run(['A.C'], { files });
    expect(stderr).toContain('B.H:2:12: error:');
    expect(stderr).toContain(
      "A.C:4:10: error: use of undeclared identifier 'nothing'\n    return nothing;",
    );
    expect(stderr).not.toContain('16-bit');
    expect(status).toBe(1);
  });

  it('names a header that is not there', async () => {
    const { stderr } = await run(['a.c'], { files: { 'a.c': '\n#include <som.h>\nmain() {}' } });
    expect(stderr).toMatch(/a\.c:2:\d+: error: 'som\.h' file not found/);
  });

  it('says that a source is for 16-bit OS/2', async () => {
    const source = `#define INCL_DOS\n#include <os2.h>\nmain()\n{\n  USHORT sel;\n  DosAllocSeg(100, &sel, 0);\n}`;
    const { status, stderr } = await run(['A.C'], { files: { 'A.C': source } });
    expect(stderr).toContain('a 16-bit source, for OS/2 1.x: A.C:6 has `DosAllocSeg`');
    expect(status).toBe(1);
  });
});
