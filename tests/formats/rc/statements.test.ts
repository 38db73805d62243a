import { describe, expect, it } from 'vitest';
import * as os2 from '../../../runtime/common/abi/constants';
import * as res from '../../../runtime/common/formats/res';
import { compile, firstData, hex, windowOf } from './compile';

const bare = (text) => text.replace(/\s/g, '');

describe('dialog templates', () => {
  it('lays out the header, the items, and then text, control data and parameters', () => {
    const script = `DLGTEMPLATE 9 { DIALOG "Hi", 9, 1, -2, 3, 4, WS_VISIBLE, FCF_TITLEBAR
      PRESPARAMS PP_BACKGROUNDCOLORINDEX, CLR_WHITE { ICON 6, -1, 5, 6, 7, 8 } }`;
    expect(hex(firstData(script))).toBe(
      bare(`6400 0000 b501 0e00 0100 ffff 0000
        0000 0100 0000 0100 0200 4a00 80000094 0100 feff 0300 0400 0900 5100 4d00
        0000 0000 0000 0500 0300 6100 03000080 0500 0600 0700 0800 ffff ffff ffff
        486900 01000000 0c000000 04000000 04000000 feffffff ff0600`),
    );
  });

  it.each([
    ['LTEXT "",', os2.WC_STATIC, 0x80010001],
    ['CTEXT "",', os2.WC_STATIC, 0x80010101],
    ['RTEXT "",', os2.WC_STATIC, 0x80010201],
    ['GROUPBOX "",', os2.WC_STATIC, 0x80010002],
    ['PUSHBUTTON "",', os2.WC_BUTTON, 0x80020000],
    ['DEFPUSHBUTTON "",', os2.WC_BUTTON, 0x80020400],
    ['AUTOCHECKBOX "",', os2.WC_BUTTON, 0x80020002],
    ['AUTORADIOBUTTON "",', os2.WC_BUTTON, 0x80000004],
    ['ENTRYFIELD "",', os2.WC_ENTRYFIELD, 0x80020004],
    ['MLE "",', os2.WC_MLE, 0x80020002],
    ['LISTBOX', os2.WC_LISTBOX, 0x80020000],
    ['DIALOG "",', os2.WC_FRAME, 0x14000080],
  ])('gives %s its class and default style', (start, windowClass, style) => {
    expect(windowOf(`${start} 1, 2, 3, 4, 5`)).toMatchObject({ windowClass, style, id: 1, cy: 5 });
  });

  it.each([
    ['NOT WS_GROUP | DT_VCENTER', 0x80000401],
    ['NOT (WS_GROUP | WS_VISIBLE)', 1],
    ['DT_VCENTER & NOT WS_GROUP', 0x80000401],
    ['DT_VCENTER WS_DISABLED |', 0xc0010401],
  ])('applies the style %s to the default', (style, expected) => {
    expect(windowOf(`LTEXT "", 1, 2, 3, 4, 5, ${style}`).style).toBe(expected);
  });

  it('lets a sizing border replace the dialog border', () => {
    expect(windowOf('DIALOG "", 1, 2, 3, 4, 5, , FCF_SIZEBORDER').style).toBe(0x14000000);
  });

  it('needs no commas, and takes keywords in any case', () => {
    expect(
      windowOf('dialog "a" 1 2 3 4 5 WS_VISIBLE FCF_MENU begin ltext "b" 6 7 8 9 10 End'),
    ).toEqual(
      windowOf('DIALOG "a", 1, 2, 3, 4, 5, WS_VISIBLE, FCF_MENU { LTEXT "b", 6, 7, 8, 9, 10 }'),
    );
  });

  it.each([
    ['ICON 7 -1, 4, 30, 0, 0', 'ICON 7, -1, 4, 30, 0, 0'],
    ['ICON 7 -1, 4, 30, 0, 0, WS_GROUP', 'ICON 7, -1, 4, 30, 0, 0, WS_GROUP'],
    ['CONTROL "" 5 -4 (9 -1) 2 - 1 3 WC_BUTTON 0', 'CONTROL "", 5, -4, 8, 1, 3, WC_BUTTON, 0'],
    ['LTEXT "", 7 -1, 4, 30, 9, 8', 'LTEXT "", 6, 4, 30, 9, 8'],
    ['LTEXT "", 1, 2, 3, 4, WS_GROUP', 'LTEXT "", 1, 2, 3, 4, 0'],
  ])('takes a sign to begin a field only where one is lacking: %s', (written, meant) => {
    expect(windowOf(written)).toEqual(windowOf(meant));
  });

  it('lets a style end in | before the next statement', () => {
    const script = (bar) => `MENU 1 { MENUITEM "a", 1, MIS_TEXT ${bar}\nSUBMENU "b", 2 {} }
      DLGTEMPLATE 1 { LTEXT "", 1, 2, 3, 4, 5, WS_TABSTOP ${bar}\nGROUPBOX "", 2, 3, 4, 5, 6 }`;
    expect(compile(script('|')).resources).toEqual(compile(script('')).resources);
  });

  it('cuts a coordinate to 16 bits, with a warning', () => {
    const { resources, warnings } = compile(
      'DLGTEMPLATE 1 { LTEXT "", 1, 2, 3, 4, 12 | WS_GROUP }',
    );
    expect(res.decodeDialog(resources[0].data).items[0].cy).toBe(12);
    expect(warnings).toEqual(['main.rc:1: warning: the height 65548 is cut to 12']);
  });

  it('stores control data as words, longs, strings or a menu', () => {
    const control = 'WINDOW "", 1, 2, 3, 4, 5, "Own", 0 CTLDATA';
    expect(hex(windowOf(`${control} 1, 2L, "a", FCF_TITLEBAR`).controlData)).toBe(
      bare('0100 02000000 6100 01000000'),
    );
    const { controlData } = windowOf(`${control} MENU { MENUITEM "Go", 4 }`);
    expect(res.decodeMenu(controlData).items).toMatchObject([{ text: 'Go', id: 4 }]);
  });

  it('reads several presentation parameters, on one line or more', () => {
    const { presParams } = windowOf(`LTEXT "", 1, 2, 3, 4, 5
      PRESPARAMS PP_FOREGROUNDCOLOR, 0xff, PP_FONTNAMESIZE, "8.A"
      PRESPARAMS "own", 1, 2`);
    expect(presParams.map(({ id, bytes }) => [id, hex(bytes)])).toEqual([
      [os2.PP_FOREGROUNDCOLOR, 'ff000000'],
      [os2.PP_FONTNAMESIZE, '382e4100'],
      ['own', '0100000002000000'],
    ]);
  });
});

describe('other resources', () => {
  it.each([
    [
      'MENU 1 { SUBMENU "A", 2 { MENUITEM "B", 3,, MIA_DISABLED MENUITEM SEPARATOR } }',
      `2a00 0000 b501 0400 0100 1100 0000 0200 4100
       1800 0000 b501 0400 0200 0000 0040 0300 4200 0400 0040 ffff`,
    ],
    [
      'ACCELTABLE 1 { "^x", 7  VK_F3, 8, SYSCOMMAND  "a", 9, CHAR, ALT }',
      '0300 b501 1100 7800 0700 0201 2200 0800 2100 6100 0900',
    ],
    ['HELPTABLE 1 { HELPITEM 2, 3, 4 }', '0200 0300 ffff 0400 0000'],
    ['HELPSUBTABLE 1 { SUBITEMSIZE 3 HELPSUBITEM 4, 5, 6 }', '0300 0400 0500 0600 0000'],
    [
      'RCDATA 1 { "a", "b\\0", -2, 3L, MCI_OPEN, MCI_WAIT }',
      '6100 6200 feff 03000000 0100 02000000',
    ],
    ['DLGINCLUDE 1 "a.h"', '612e6800'],
    ['STRINGTABLE { 1 "a" }', `b501 0100 026100 ${'0100'.repeat(14)}`],
  ])('compiles %s', (script, bytes) => {
    expect(hex(firstData(script))).toBe(bare(bytes));
  });

  it('bundles the strings of all tables by sixteen, after the other resources', () => {
    const script =
      'STRINGTABLE {1 "a" 16 "b"} RCDATA 9 {} STRINGTABLE {2 "c"} MESSAGETABLE {1 "d"}';
    expect(res.describeResources(compile(script).resources)).toMatchObject([
      { type: 'RT_RCDATA' },
      { type: 'RT_STRING', id: 1, content: { strings: [{ text: 'a' }, { id: 2, text: 'c' }] } },
      { type: 'RT_STRING', id: 2, content: { strings: [{ id: 16, text: 'b' }] } },
      { type: 'RT_MESSAGE', id: 1 },
    ]);
  });

  it.each([
    ['"a""b" "c"', 'a"bc'],
    ['"\\t\\a\\n\\\\\\x41\\101"', '\t\b\n\\AA'],
    ['"a\n   b\\\n   c"', 'a\nb\nc'],
    ['"a\\Qb // /*"', 'ab // /*'],
    ['DRT_TEXT', 'Plain Text'],
  ])('reads the string %s', (literal, text) => {
    expect(res.decodeStringBundle(firstData(`STRINGTABLE { 0 ${literal} }`)).strings[0]).toBe(text);
  });

  it('embeds files unchanged, with their memory flags', () => {
    const script = `#define pic 5
      ICON 1 pic.ico  BITMAP pic PRELOAD art\\3d-pic.bmp  POINTER "hand" FIXED "pic.ico"
      RESOURCE 300 2 pic.ico`;
    const { resources, files } = compile(script, { 'pic.ico': 'I', 'art\\3d-pic.bmp': 'B' });
    expect(resources.map(({ type, id, flags, data }) => [type, id, flags, hex(data)])).toEqual([
      [os2.RT_POINTER, 1, 0x1030, '49'],
      [os2.RT_BITMAP, 5, 0x70, '42'],
      [os2.RT_POINTER, 'hand', 0x20, '49'],
      [300, 2, 0x30, '49'],
    ]);
    expect(files).toEqual(['main.rc', 'pic.ico', 'art\\3d-pic.bmp']);
  });

  it('makes the default icon icon 1 as well', () => {
    expect(compile('DEFAULTICON a.ico', { 'a.ico': 'I' }).resources).toMatchObject([
      { type: res.RT_DEFAULTICON, id: 1 },
      { type: os2.RT_POINTER, id: 1 },
    ]);
  });

  it('reads associations with and without flags and icons', () => {
    const script = `ASSOCTABLE 1 {
      "A", "*.a", EAF_DEFAULTOWNER, a.ico
      "B", "*.b", EAF_REUSEICON
      "C", "*.c",, "a.ico"
      "D", "*.d" }`;
    const icon = Uint8Array.of(0x49);
    expect(res.decodeAssociations(firstData(script, { 'a.ico': 'I' })).associations).toEqual([
      { name: 'A', pattern: '*.a', flags: 1, icon },
      { name: 'B', pattern: '*.b', flags: 4 },
      { name: 'C', pattern: '*.c', flags: 0, icon },
      { name: 'D', pattern: '*.d', flags: 0 },
    ]);
  });
});

it.each([
  ['\nMENU ID_NONE {}', 'main.rc:2: expected a number, but ID_NONE is not defined as one'],
  ['DLGTEMPLATE 1 {\nLTEXT "",1,2,3,4,5, WS_VISIBEL }', /main.rc:2: .*WS_VISIBEL is not defined/],
  ['MENU 1\nBEGIN\nMENUITEM "a", 1', 'main.rc:2: BEGIN has no END'],
  ['MENU 1 {}\nMENU 1 {}', 'main.rc:2: MENU 1 is already defined at main.rc:1'],
  ['STRINGTABLE { 1 "a"\n1 "b" }', 'main.rc:2: string 1 is already defined at main.rc:1'],
  [`STRINGTABLE { 1 "${'a'.repeat(255)}" }`, 'string 1 has 255 bytes; the limit is 254'],
  ['STRINGTABLE {\n1 "a\n}', 'main.rc:2: the string is never closed'],
  ['STRINGTABLE {\n1 "a\n2 "b"\n}', 'is the string on line 2 missing its closing quote?'],
  ['ICON 1 gone.ico', 'main.rc:1: cannot find gone.ico'],
  ['ICON 70000 a.ico', 'the id is 70000, which does not fit in 16 bits'],
  ['MENUE 1 {}', "main.rc:1: expected a resource statement, but found 'MENUE'"],
])('refuses %j', (script, message) => {
  expect(() => compile(script)).toThrow(message);
});

it('ignores an id after STRINGTABLE, with a warning', () => {
  const { resources, warnings } = compile('STRINGTABLE 1000 PRELOAD { 1 "a" }');
  expect(resources).toEqual(compile('STRINGTABLE PRELOAD { 1 "a" }').resources);
  expect(warnings).toEqual(['main.rc:1: warning: 1000 is no known code page, and is ignored']);
});

it('misses a <header> only if a name is then undefined', () => {
  expect(hex(firstData('#include <iostream.h>\nRCDATA 1 { 2 }'))).toBe('0200');
  expect(() => compile('#include <ids.h>\nRCDATA 1 { TWO }')).toThrow(
    /main.rc:1: cannot find ids.h .* main.rc:2: .*TWO is not defined/,
  );
  expect(() => compile('#include "ids.h"')).toThrow('main.rc:1: cannot find ids.h');
});
