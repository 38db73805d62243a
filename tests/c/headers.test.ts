import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { writeCHeaders } from '../../build/c-headers';
import { HEADERS } from '../../build/c-headers/contents';
import { getCompiler } from '../../host/c/compiler';
import { runTool, TARGET } from '../../host/c/compiler/run';
import { CONSTANTS } from '../../runtime/common/abi/constant-table';
import * as macros from '../../runtime/common/abi/macros';
import { SIGNATURES } from '../../runtime/common/abi/signatures';
import * as structs from '../../runtime/common/abi/structs';

const EVERYTHING = `PM BASE DOSDEVIOCTL NLS PMBIDI DDF SPLDOSPRINT WPCLASS OS2MM SW MACHDR
  MMIO_CODEC MM_OS2 PICERRORS`.split(/\s+/);
const ALL_HEADERS = ['os2', 'os2me', 'dive', 'fourcc', 'pmbidi'];

let compiler;
let folder;
let count = 0;

beforeAll(async () => {
  compiler = await getCompiler(() => {});
  folder = mkdtempSync(join(tmpdir(), 'pmdesk-headers-'));
  writeCHeaders(folder);
}, 600_000);
afterAll(() => rmSync(folder, { recursive: true }));

function source(code, { switches = EVERYTHING, headers = ALL_HEADERS } = {}) {
  const name = `source${count++}`;
  const lines = [
    ...switches.map((each) => `#define INCL_${each}`),
    ...headers.map((each) => `#include <${each}.h>`),
  ];
  writeFileSync(join(folder, name), [...lines, code].flat().join('\n'));
  return name;
}

/** What clang says about the sources, which is nothing if all is well. */
async function complaints(sources, ...flags) {
  const args = ['clang', ...TARGET, '-I.', '-fsyntax-only', '-xc', ...flags, ...[sources].flat()];
  const { isOk, output } = await runTool(compiler, args, folder);
  return output || (isOk ? '' : 'clang has failed');
}

const holds = (condition) => `_Static_assert(${condition}, "");`;

describe("OS/2's C headers", () => {
  it.each(['c', 'c++'])('compile alone as %s', async (language) => {
    const sources = Object.keys(HEADERS).map((name) =>
      source('', { switches: [], headers: [name] }),
    );
    expect(await complaints([...sources, source('')], `-x${language}`)).toBe('');
  });

  it("have the ABI's layouts, whatever packing a program has chosen, and leave that as it was", async () => {
    const layouts = Object.values(structs).map(({ layout }) => layout);
    const checks = layouts.flatMap(({ name, size, fields }) => [
      // The ABI leaves the colours out of these.
      ...(/^BITMAPINFO2?$/.test(name) ? [] : [holds(`sizeof(${name}) == ${size}`)]),
      ...fields.flatMap((field) => [
        holds(`FIELDOFFSET(${name}, ${field.name}) == ${field.offset}`),
        holds(`sizeof((${name} *)0)->${field.name} == ${field.type.size}`),
      ]),
    ]);
    const packed = source(
      [
        '#pragma pack(1)',
        ...ALL_HEADERS.map((each) => `#include <${each}.h>`),
        holds('sizeof(struct { char c; long l; }) == 5'),
        ...checks,
      ],
      { headers: [] },
    );
    expect(await complaints([source(checks), packed])).toBe('');
    expect(await complaints(source(checks), '-fpack-struct=1')).toBe('');
  });

  it("have each of the ABI's constants, with its value", async () => {
    const checks = Object.entries(CONSTANTS)
      .filter(([, value]) => value !== null)
      .map(([name, value]) =>
        typeof value === 'string'
          ? holds(`!__builtin_strcmp(${name}, ${JSON.stringify(value)})`)
          : holds(`(ULONG)${name} == ${value >>> 0}UL`),
      );
    expect(await complaints(source(checks), '-w')).toBe('');
  });

  it('give constants the types that programs count on', async () => {
    const code = [
      holds('_Generic(WC_BUTTON, PSZ: 1) && _Generic(HWND_DESKTOP, HWND: 1)'),
      holds('_Generic(MPVOID, MPARAM: 1) && _Generic(CLR_BLACK, long: 1)'),
      holds('CLR_WHITE < 0 && LIT_NONE < 0 && WS_VISIBLE > 0'),
      '#if WM_USER != 0x1000 || CLR_BLACK >= 0\n#error\n#endif',
    ];
    expect(await complaints(source(code))).toBe('');
  });

  it("declare the system's functions", () => {
    const text = Object.keys(HEADERS).map((name) => readFileSync(join(folder, `${name}.h`)));
    const declared = new Set(text.join().match(/\w+(?=\()/g));
    // Those of drivers, of 16-bit code and of the bidirectional versions, and those that no toolkit declares.
    const leftOut =
      /^(Nls|Prt|Dos16)|^Dos(FlatToSel|SelToFlat)$|^WinQuery(DefaultSize|Secondary[FD])/;
    const lacking = Object.keys(SIGNATURES).filter((name) => !declared.has(name));
    expect(lacking.filter((name) => !leftOut.test(name))).toEqual([]);
  });

  it('show a name only under its switch', async () => {
    const gates = [
      // The switches, a type that they declare, and one that they leave to the program.
      ['', 'QMSG', 'MENUITEM'],
      ['NOCOMMON', 'SWP', 'QMSG'],
      ['WINMENUS', 'MENUITEM', 'TRACKINFO'],
      ['WIN', 'CNRINFO', 'ARCPARAMS'],
      ['PM', 'ARCPARAMS', 'COUNTRYINFO'],
      ['DOS NOPMAPI', 'COUNTRYINFO', 'SWP'],
      ['NOBASEAPI', 'SWP', 'FILESTATUS3'],
    ];
    const sources = gates.map(([switches, shown, hidden]) =>
      source(`${shown} shown; enum { ${hidden} };`, {
        switches: switches.match(/\w+/g) ?? [],
        headers: ['os2'],
      }),
    );
    const errors = [
      'enum { ERROR_FILE_NOT_FOUND };',
      '#define INCL_DOSERRORS',
      '#include <bseerr.h>',
      holds('ERROR_FILE_NOT_FOUND == 2'),
    ];
    sources.push(source(errors, { switches: ['DOS'], headers: ['os2'] }));
    sources.push(source('ARCPARAMS arc;', { switches: [], headers: ['os2emx'] }));
    expect(await complaints(sources)).toBe('');
  });

  it("keep MMPM/2's first spellings, which INCL_OS2MM replaces", async () => {
    const field = (name, switches) =>
      source(holds(`FIELDOFFSET(MCI_PLAY_PARMS, ${name}) == 4`), { switches, headers: ['os2me'] });
    const reserved = source(holds('FIELDOFFSET(MCI_CONNECTION_PARMS, ulReserved1) == 20'));
    expect(await complaints([field('dwFrom', []), field('ulFrom', ['OS2MM']), reserved])).toBe('');
  });

  it('have macros that agree with those of TypeScript', async () => {
    const numeric = /^(LO|HI|MAKE(?!TYPE)|ERRORID|FIXED|M[PR]FROM[^P]|(CHAR|SHORT)\dFROM|LONGFROM)/;
    const values = [0x89abcdef, 0xf2, 0x34];
    const checks = Object.entries(macros)
      .filter(([name]) => numeric.test(name) && name !== 'LONG')
      .map(([name, macro]) => {
        const args = values.slice(0, macro.length);
        return holds(`(ULONG)${name}(${args}) == ${macro(...args) >>> 0}UL`);
      });
    expect(checks.length).toBeGreaterThan(30);
    expect(await complaints(source(checks), '-w')).toBe('');
  });

  it('convert the times of multimedia', async () => {
    const code = [
      holds('REDBOOKTOMM(0x030201) == 180000 + 2 * 3000 + 3 * 40'),
      holds('REDBOOKFROMMM(REDBOOKTOMM(0x4a3b01)) == 0x4a3b01'),
      holds('FPS25FROMMM(FPS25TOMM(0x18030201)) == 0x18030201'),
      holds('HMSFROMMM(3000 * 3723) == 0x030201 && MSECFROMMM(MSECTOMM(7)) == 7'),
      holds("mmioFOURCC('W', 'A', 'V', 'E') == 0x45564157"),
    ];
    expect(await complaints(source(code))).toBe('');
  });

  it('have a BYTE that is never negative in C, and mixes with CHAR where that is unsigned', async () => {
    const isUnsigned = holds('(BYTE)200 == 200');
    const mixed = 'long span(PBYTE end, PCHAR start) { return end - start; }';
    expect(await complaints(source([isUnsigned, mixed]), '-funsigned-char')).toBe('');
    expect(await complaints(source(isUnsigned), '-fsigned-char')).toBe('');
  });

  it('take text of any kind of char in C++', async () => {
    const code = `void copy(HWND hwnd, const char *text, UCHAR *bytes) {
      WinSetWindowText(hwnd, text);
      WinSetWindowText(hwnd, bytes);
      WinQueryWindowText(hwnd, 8, bytes);
      WinInsertLboxItem(hwnd, LIT_END, text);
    }`;
    expect(await complaints(source(code), '-xc++')).toBe('');
  });
});
