import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { describeProject, findPrograms, findProject } from '../../host/c/project';
import { readDefinition } from '../../host/c/project/definition';
import { outlineOf } from '../../host/c/project/outline';
import { SourceTree } from '../../host/c/source-tree';
import { areCurrent } from '../../host/c/stamps';
import { find, folderWith, HELPER, MAIN, pathsOf, summaryOf } from './project-files';

const PAIR = { 'main.c': MAIN, 'util.c': HELPER };
const links = (command) => `prog.exe: \n\t${command}\n`;
const requestFor = (path) => ({ inputs: [path], includeFolders: [], defines: [] });

describe('the choice of a makefile', () => {
  it.each([
    ['BUILD', 'main.c util.c'],
    ['../makefile', 'src\\main.c src\\util.c'],
    ['../os2/prog.mak', '..\\src\\main.c ..\\src\\util.c'],
    ['release/makefile.os2', '..\\main.c ..\\util.c'],
  ])('finds %s', (name, sources) => {
    const files = { 'src/main.c': MAIN, 'src/util.c': HELPER };
    const { program } = find(
      { ...files, [join('src', name)]: links(`icc /Feprog ${sources}`) },
      'src/MAIN.C',
    );
    expect(summaryOf(program)).toBe('PROG.EXE src/main.c src/util.c');
  });

  it('prefers one for 32-bit OS/2 whose parts are all there', () => {
    const { makefile } = find({
      ...PAIR,
      'a.mak': links('wcl386 -l=dos4g main.c util.c'),
      'b.mak': links('cl main.c util.c'),
      'c.mak': links('icc main.c util.c gone.c'),
      'd.mak': links('gcc -Zomf main.c util.c'),
      'other.c': MAIN,
      makefile: links('icc other.c util.c'),
    });
    expect(makefile).toBe('d.mak');
  });

  it('makes up for a source that was renamed', () => {
    const { program, notes } = find({ ...PAIR, makefile: links('icc main.c tools.c') });
    expect(summaryOf(program)).toBe('MAIN.EXE main.c util.c');
    expect(notes.join(' ')).toMatch(/without tools.obj.*Added as needed: util.c/);
  });

  it("takes the default target's first program, and names the others", () => {
    const makefile = 'all: b.exe a.exe\na.exe:\n\ticc a.c\nb.exe:\n\ticc b.c';
    const files = { 'a.c': MAIN, 'b.c': MAIN, makefile };
    const { program, notes } = find(files, 'makefile');
    expect([program.fileName, notes]).toEqual(['B.EXE', [expect.stringContaining('file: a.c')]]);
    expect(find(files, 'a.c').program.fileName).toBe('A.EXE');
  });
});

describe('a folder with no makefile', () => {
  it('gives the sources that are needed, and leaves out old copies', () => {
    const { program, helpSources, notes } = find({
      'main.c': `#include "vars.h"\n#include "table.c"\n${MAIN}`,
      'vars.h': 'EXTERN int score;',
      'vars.c': '#define EXTERN\n#include "vars.h"',
      'table.c': 'int table[] = { 1 };',
      'util.c': 'int helper(void) { return deep(table); }',
      'util.old.c': HELPER,
      'deep.c': 'deep(a) int *a; { return 1; }\n#ifdef TEST\nmain() {}\n#endif',
      'tool.c': MAIN + HELPER,
      'tool.rc': '',
      'game.rc': 'rcinclude help.rc',
      'help.rc': '',
      'game.def': 'NAME game\nEXPORTS ClientWndProc',
      'game.ipf': '',
    });
    expect(summaryOf(program)).toBe('GAME.EXE main.c deep.c util.c vars.c game.rc');
    expect([program.exports, helpSources]).toEqual([[], ['game.ipf']]);
    expect(notes).toEqual(['Left out as not needed: util.old.c.']);
  });

  it('gives the source beside a header that lies in another folder', () => {
    const files = {
      'app/main.c': `#include "..\\common\\help.h"\n${MAIN}`,
      'common/help.h': '',
      'common/help.c': HELPER,
    };
    expect(summaryOf(find(files, 'app/main.c').program)).toBe('MAIN.EXE app/main.c common/help.c');
  });

  it('keeps the sources of a DLL that has a .DEF file out of the program', () => {
    const files = { 'main.c': MAIN, 'aid.c': HELPER, 'aid.def': 'LIBRARY AID\nEXPORTS helper' };
    const { program, libraries } = find(files, 'main.c');
    expect([program, ...libraries].map(summaryOf)).toEqual(['MAIN.EXE main.c', 'AID.DLL aid.c']);
  });

  it('tells the parts of two programs apart by how their names begin', () => {
    const files = { 'srvmain.c': MAIN, 'srvutil.c': HELPER, 'srvpipe.rc': '' };
    const others = { 'climain.c': MAIN, 'cliutil.c': HELPER, 'clipipe.rc': '' };
    const { program } = find({ ...files, ...others }, 'srvmain.c');
    expect(summaryOf(program)).toBe('SRVMAIN.EXE srvmain.c srvutil.c srvpipe.rc');
  });

  it('gives the files of the classes that are used', () => {
    const files = {
      'main.cpp': '#include "a.hpp"\nint main() { Ship s; }',
      'a.hpp': 'class Ship : public Thing { Ship(); };',
      'ship.cpp': 'Ship::Ship() : x(1) {}',
      'thing.cpp': 'void Thing :: move() {}',
      'other.cpp': 'void Other::move() {}',
    };
    expect(summaryOf(find(files, 'main.cpp').program)).toBe('MAIN.EXE main.cpp ship.cpp thing.cpp');
  });

  it('names the file with main when given another', () => {
    expect(() => find(PAIR, 'util.c')).toThrow(
      'has no main function. Give the file that has: main.c.',
    );
    expect(() => find(PAIR, 'gone.c')).toThrow('gone.c: there is no such file.');
  });

  it.each([
    ['ICON 1 gone.ico', 'main.res'],
    ['a mistake', 'main.rc'],
    ['', 'main.rc'],
  ])('takes the .res file only if the script lacks a file: %j', (script, expected) => {
    const { program } = find({ ...PAIR, 'main.rc': script, 'main.res': '' });
    expect(pathsOf(program.resources)).toEqual([expected]);
  });
});

describe('a folder as the input', () => {
  it('means its PM program, which may lie below', () => {
    const files = { 'tool.c': 'main() {}', 'src/main.c': MAIN, 'src/util.c': HELPER };
    expect(summaryOf(find(files, '.').program)).toBe('MAIN.EXE src/main.c src/util.c');
  });

  it('lists several programs, unless a makefile links only one', () => {
    const files = { 'a.c': MAIN, 'b.c': MAIN };
    expect(() => find(files, '.')).toThrow('several programs. Give the file of one: a.c, b.c.');
    expect(find({ ...files, makefile: links('icc b.c') }, '.').program.fileName).toBe('B.EXE');
    expect(() => find({ 'util.c': HELPER }, '.')).toThrow('holds no C or C++ file that has main');
  });

  it('has its PM programs listed', () => {
    const root = folderWith({
      'a.c': MAIN,
      'b.c': 'main() { show(); }',
      'show.c': 'show() { WinInitialize(0); }',
      'tool.c': 'main() { /* WinInitialize */ }',
    });
    expect(findPrograms(root, new SourceTree()).map((path) => basename(path))).toEqual([
      'a.c',
      'b.c',
    ]);
  });
});

describe('a list of files', () => {
  const files = { ...PAIR, 'x.c': '', 'main.rc': '', 'b.rc': '', 'a.dll': '', 'a.txt': '' };

  it('is exact, but for a script or .DEF file of the same name', () => {
    const { program, readyLibraries, notes } = find(files, ['x.c', 'main.c', 'a.dll']);
    expect(summaryOf(program)).toBe('MAIN.EXE x.c main.c main.rc');
    expect([readyLibraries, notes]).toEqual([['a.dll'], [expect.stringContaining('main.rc was')]]);
    expect(summaryOf(find(files, ['main.c', 'b.rc']).program)).toBe('MAIN.EXE main.c b.rc');
    expect(pathsOf(find(files, 'main.c', { isExact: true }).program.sources)).toEqual(['main.c']);
    expect(() => find(files, ['main.c', 'a.txt'])).toThrow('a.txt cannot be part of a list');
  });

  it('makes a library by its .DEF file, whose names are spelled as in the sources', () => {
    const definition = 'LIBRARY tools\nEXPORTS HELPER @3';
    expect(find({ ...files, 'l.def': definition }, ['util.c', 'l.def']).program).toMatchObject({
      fileName: 'TOOLS.DLL',
      isLibrary: true,
      exports: [{ name: 'HELPER', symbol: 'helper', ordinal: 3 }],
    });
  });
});

describe("a program's DLLs", () => {
  const library = (name, more = '') => ({
    [`${name}/${name}.c`]: `int ${name}Call(void) { return 0; }`,
    [`${name}/${name}.def`]: `LIBRARY ${name}\nEXPORTS ${name}Call\n${more}`,
    [`${name}/makefile`]: `${name}.dll:\n\ticc /Ge- ${name}.c ${name}.def`,
  });

  it('are found beside it by its imports and libraries, each after those that it needs', () => {
    const { libraries, readyLibraries } = find(
      {
        'app/main.c': MAIN,
        'app/main.def': 'IMPORTS upper.upperCall\nready.call\nbare.bareCall\nPMWIN.WinAlarm',
        'app/makefile': links('icc main.c main.def ..\\linked\\linked.lib'),
        ...library('upper', 'IMPORTS lower.lowerCall'),
        ...library('lower'),
        ...library('linked'),
        ...library('unused'),
        ...library('bare'),
        'bare/makefile': '',
        'bin/READY.DLL': '',
      },
      'app/main.c',
    );
    expect(libraries.map(summaryOf)).toEqual([
      'LOWER.DLL lower/lower.c',
      'UPPER.DLL upper/upper.c',
      'BARE.DLL bare/bare.c',
      'LINKED.DLL linked/linked.c',
    ]);
    expect(readyLibraries).toEqual(['bin/READY.DLL']);
  });

  it('come from its own makefile, and are built anew', () => {
    const { libraries, readyLibraries } = find({
      ...PAIR,
      'TOOLS.DLL': '',
      'sound.dll': '',
      makefile: `all:\n\twlink sys os2v2_pm f main imp beep sound.4
\twlink sys os2v2_dll name tools f util exp Help.2=helper`,
    });
    expect(libraries).toMatchObject([
      { fileName: 'TOOLS.DLL', exports: [{ name: 'Help', symbol: 'helper', ordinal: 2 }] },
    ]);
    expect(readyLibraries).toEqual(['sound.dll']);
  });

  it('include one of resources in a folder below, if it loads any', () => {
    const files = {
      'font/FONT': 'f.exe: f.obj\n\tlink f,f.exe,,,f.def;\n\trc f.rc\nf.obj:\n\tmasm f.asm;',
      'font/f.asm': '',
      'font/f.def': 'LIBRARY letters',
      'font/f.rc': '',
    };
    const { libraries, notes } = find({ ...files, 'main.c': 'main() { DosLoadModule(); }' });
    expect([libraries.map(summaryOf), notes]).toEqual([['LETTERS.DLL font/f.rc'], []]);
    expect(find({ ...files, 'main.c': MAIN }).libraries).toEqual([]);
  });
});

it("adds the request's defines and folders to everything, in place of the makefile's", () => {
  const files = { ...PAIR, 'main.rc': '', makefile: links('icc /DA=1 /DB main.c main.res') };
  const { program } = find(files, 'main.c', { defines: ['A=2'], includeFolders: ['given'] });
  expect([...program.sources, ...program.resources]).toMatchObject([
    { defines: ['B', 'A=2'], includeFolders: ['given', '.'] },
    { defines: ['A=2'], includeFolders: ['given', '.'] },
  ]);
});

it('says what it chose, and notes the files that the choice rests on', () => {
  const root = folderWith({
    ...PAIR,
    'a.inc': 'D = /DX',
    makefile: `!include a.inc\n${links('icc $(D) main.c util.c')}`,
  });
  const tree = new SourceTree();
  expect(describeProject(findProject(requestFor(root), tree))).toMatch(
    /^MAIN.EXE, from makefile in .*\n +sources: +main.c util.c\n +defines: +X\n.*pmdesk cc/,
  );
  expect(areCurrent(tree.stamps)).toBe(true);
  writeFileSync(join(root, 'a.inc'), '');
  expect(areCurrent(tree.stamps)).toBe(false);
});

it('sees what a source defines', () => {
  const { definitions, commons } = outlineOf(`
    /* int a() {} */ char *text = "int b() {";
    static int hidden(void) { }
    static int early(void); int early(void) { }
    int _Inline small(void) { }
    int declared(void);
    struct point { int x; } origin, corners[4];
    #if 0
    int never(void) {
    #else
    int either(void) {
    #endif
      if (x) { '}'; }
    }
    extern "C" { MRESULT EXPENTRY Proc(HWND (h)) { } }`);
  expect([[...definitions], [...commons]]).toEqual([
    ['text', 'either', 'Proc'],
    ['origin', 'corners'],
  ]);
});

describe('a .DEF file', () => {
  it('is read in all its forms', () => {
    const text = `; a comment
      library 'Tools' INITINSTANCE
      DESCRIPTION 'two lines; with
      EXPORTS in them'
      STACKSIZE 0x8000
      EXPORTS One @1 RESIDENTNAME Two=two @ 2 NONAME ; why
              Name 4
      IMPORTS A.First  second = b.Other
              third=c.12
      DATA MULTIPLE`;
    expect(readDefinition(text, 'a.def')).toEqual({
      name: 'Tools',
      isLibrary: true,
      stackSize: 0x8000,
      exports: [
        { name: 'One', symbol: 'One', ordinal: 1 },
        { name: 'Two', symbol: 'two', ordinal: 2 },
        { name: 'Name', symbol: 'Name' },
      ],
      imports: [
        { symbol: 'First', module: 'A', entry: 'First' },
        { symbol: 'second', module: 'B', entry: 'Other' },
        { symbol: 'third', module: 'C', entry: 12 },
      ],
    });
  });

  it.each([
    ['\nSTACKSIZE big', 'a.def:2: STACKSIZE must be a number, not big'],
    ['EXPORTS\na @0', 'a.def:2: the ordinal of a must be from 1 to 65535'],
    ['EXPORTS a =', 'a.def:1: what a stands for is missing'],
    ['IMPORTS\n\nplain', 'a.def:3: an import is written MODULE.ENTRY, not plain'],
  ])('has its mistakes named: %j', (text, message) => {
    expect(() => readDefinition(text, 'a.def')).toThrow(message);
  });
});
