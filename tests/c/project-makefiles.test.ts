import { existsSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { findProject } from '../../host/c/project';
import { SourceTree } from '../../host/c/source-tree';
import { find, folderWith, HELPER, MAIN, summaryOf } from './project-files';

const { raw } = String;

/** Nothing but the makefile tells that `extra.c` is a part, and which script is. */
const FILES = {
  'main.c': MAIN,
  'UTIL.C': HELPER,
  'extra.c': 'int extra;',
  'menus.rc': '',
  'old.rc': '',
  'inc/a.h': '',
  'prog.def': 'NAME prog\nSTACKSIZE 0x5000',
};

const programOf = (makefile, more = {}) =>
  find({ ...FILES, makefile, ...more }, 'makefile').program;

const DIALECTS = {
  'NMAKE, with a response file that it echoes': raw`
OBJS = main.obj \
# a comment
       util.obj
CFLAGS = /c
CFLAGS = $(CFLAGS) /DLEVEL=2 /Iinc;d:\toolkit\h
prog.exe: $(OBJS) extra.obj prog.lnk $(@B).def menus.res
    link386 /NOI @prog.lnk
    rc -x menus.res $@
prog.lnk:
    echo $(OBJS:.obj=) + > $@
    echo extra >> $@
    echo prog >> $@
    echo nul >> $@
    echo os2386 >> $@
    echo prog >> $@
.c.obj:
    icc $(CFLAGS) $*.c`,
  'NMAKE, with inline files': raw`
INCLUDE = inc;$(INCLUDE)
prog.exe: main.obj util.obj extra.obj made.def
    ilink /nologo @<<
  /out:$@ $(**:made.def=)
  made.def
<<
    rc menus.rc $@
made.def:
    @echo Writing <<$@
STACKSIZE 20480
<<KEEP
{.}.c.obj:
    icc -C+ -D LEVEL::2 $<`,
  "WorkFrame's, with the author's paths": raw`
.SUFFIXES: .c .obj
.all: F:\OLD\WORK\prog.exe
.c.obj:
    icc.exe /DLEVEL=2 /IF:\OLD\WORK\INC /Fo"%|dpfF.obj" /C %s
F:\OLD\WORK\prog.exe: F:\OLD\WORK\main.obj F:\OLD\WORK\util.obj F:\OLD\WORK\extra.obj {$(LIB)}os2.lib
    icc.exe @<<
     /B" /de /st:20480" /FeF:\OLD\WORK\prog.exe CPPOPA3.OBJ
     F:\OLD\WORK\main.obj F:\OLD\WORK\util.obj F:\OLD\WORK\extra.obj
<<
    rc.exe F:\OLD\WORK\menus.res F:\OLD\WORK\prog.exe
F:\OLD\WORK\main.obj: F:\OLD\WORK\main.c {F:\OLD\WORK;$(INCLUDE);}a.h`,
  "Borland's": raw`
.AUTODEPEND
CC = bcc +PROG.CFG
.c.obj:
  $(CC) -c {$< }
prog.exe: prog.cfg main.obj util.obj extra.obj
  tlink /Toe /aa /LC:\BC\LIB;D:\LIB @&&|
C:\BC\LIB\C02.OBJ+
main.obj+
util.obj extra.obj
prog
   # no map
C:\BC\LIB\C2.LIB
prog.def
|
  rc menus.res prog.exe
prog.cfg:
  copy &&!
-DLEVEL=2
-IC:\BC\INCLUDE;inc
! prog.cfg`,
  "Watcom's": raw`
objs = main.obj &
!ifdef __OS2__
   util.obj &
!else
   dos.obj &
!endif
   extra.obj
prog.exe : $(OBJS) .AUTODEPEND
	@%create $^&.lnk
	@for %i in ($(objs)) do @%append $^&.lnk FILE %i
	*wlink sys os2v2_pm n $^@ op q, st=20k, res=menus @$^&
.c.obj: .AUTODEPEND
	wcc386 $[* -d2 -dLEVEL=2 -i=inc;$(%WATCOM)\h -fo=$^@`,
  "GNU make's": raw`
SOURCES := $(filter-out old%,main.c util.c) $(wildcard ex*.c)
OBJECTS = $(addprefix out/,$(SOURCES:%.c=%.o))
LEVEL ?= 2
ifeq ($(strip $(LEVEL)),2)
	CFLAGS += -DLEVEL=$(LEVEL)
else
	CFLAGS += -DWRONG
endif
prog.exe: $(OBJECTS) prog.def menus.res
	$(CC) -Zomf -o $@ $^
$(OBJECTS): out/%.o: %.c
	$(CC) $(CFLAGS) -I inc -c $< -o $@`,
  "dmake's": raw`
NAMES = main util extra
.IF $(MODE) == debug
CFLAGS = -DWRONG
.ELSE
CFLAGS *= -DLEVEL=2 -Iinc
.END
prog.exe : $(NAMES:+".o")
	gcc -o prog $(NAMES:+".o") && emxbind -bp -dprog.def -rmenus.res prog`,
  'one that compiles and links at once': raw`
all:
	set INCLUDE=inc;%%INCLUDE%%
	wcl386 -l=os2v2_pm -k20k -dLEVEL=2 -fe=prog main util.c extra.c menus.res`,
  'one that calls itself': raw`
all:
	$(MAKE) -f makefile prog.exe FLAGS="-DLEVEL=2 -Iinc"
FLAGS = -DWRONG
prog.exe:
	icc $(FLAGS) /Fe$@ main.c util.c extra.c prog.def
	rc menus.res $@`,
  'one whose linker is unknown': raw`
CFLAGS = /DLEVEL=2 /Iinc
prog.exe: main.obj util.obj extra.obj prog.def menus.res
	$(LINKER) $**`,
};

it.each(Object.entries(DIALECTS))('reads a makefile: %s', (dialect, makefile) => {
  const program = programOf(makefile);
  expect(summaryOf(program)).toBe('PROG.EXE main.c UTIL.C extra.c menus.rc');
  expect(program.stackSize).toBe(0x5000);
  for (const source of program.sources) {
    expect(source).toMatchObject({
      language: 'c',
      defines: dialect.startsWith('GNU') ? ['__EMX__', 'LEVEL=2'] : ['LEVEL=2'],
      includeFolders: ['inc', '.'],
    });
  }
});

it.each(['cp850', 'utf-8', 'utf-16le'])('reads a makefile that was saved in %s', (encoding) => {
  const text = `# Größe${Object.values(DIALECTS)[0]}\n`;
  const saved = iconv.encode(`${text.replaceAll('\n', ' \r\n')}\x1a`, encoding, { addBOM: true });
  expect(programOf(saved)).toEqual(programOf(text));
});

it.each([
  ['icc', { hasSignedChar: false, language: 'c' }],
  ['icc /J- /Sp /Tdp', { hasSignedChar: true, packing: 1, language: 'c++' }],
  [raw`icc /DA /DB=\"x\" /UA /I`, { defines: ['B="x"'] }],
  ['bcc', { hasSignedChar: true }],
  [
    'bcc -K -a2 -P -DA;B=1',
    { hasSignedChar: false, packing: 2, language: 'c++', defines: ['A', 'B=1'] },
  ],
  ['wcl386', { hasSignedChar: false }],
  ['wcl386 -j -zp1', { hasSignedChar: true, packing: 1 }],
  ['gcc -I/usr/include', { hasSignedChar: true, includeFolders: ['.'] }],
  [
    `g++ -funsigned-char -DA='"x y"'`,
    { hasSignedChar: false, language: 'c++', defines: ['__EMX__', 'A="x y"'] },
  ],
])('takes the options of %s', (command, expected) => {
  expect(programOf(`all:\n\t${command} main.c`).sources).toMatchObject([expected]);
});

it.each([
  ['!IF "$(A)" == "x" && $(N) > 2', true],
  ['!IF $(N) + 1 == 3 || "$(NONE)" != ""', false],
  ['!if !$d(NONE) && defined(A) && exist(util.c)', true],
  ['!  IFNDEF A', false],
  ['!ifeq A X', true],
  ['ifneq "$(A)" "x"', false],
  ['!if 0\n!if 1\n!endif\n!else ifdef A', true],
  ['!if 1\n!elif 1', false],
])('decides %j', (test, holds) => {
  const makefile = `A = x\nN = 3\n${test}\nD = /DYES\n!endif\nall:\n\ticc $(D) main.c`;
  expect(programOf(makefile).sources[0].defines).toEqual(holds ? ['YES'] : []);
});

it('keeps the options of each source, and those of the script', () => {
  const { sources, resources } = programOf(
    raw`!include inc\rules.inc
prog.exe: main.obj far.obj menus.res
	link386 main+far,prog;
	rc menus.res prog.exe
main.obj: main.c
	icc /c /DFIRST main.c
menus.res: logo.bmp
	rc -r -d GERMAN -cp 852 -i inc menus.rc
logo.bmp:
	copy art\logo.bmp $@`,
    {
      'inc/RULES.INC': '{lib}.cpp.obj:\n\ticc /c /DOTHER $<',
      'lib/far.cpp': HELPER,
      'art/logo.bmp': '',
    },
  );
  expect(sources).toMatchObject([
    { path: 'main.c', defines: ['FIRST'] },
    { path: 'lib/far.cpp', defines: ['OTHER'], language: 'c++' },
  ]);
  expect(resources).toMatchObject([{ path: 'menus.rc', defines: ['GERMAN'], codepage: 852 }]);
  expect(resources[0].includeFolders).toEqual(['inc', '.', 'art', 'lib']);
});

it.each([
  'lib tools -+util -+extra;',
  'ar rcs libtools.a util.o extra.o',
  'wlib -q tools +util +extra',
])('takes what is needed of a static library: %s', (command) => {
  const makefile = `prog.exe: tools\n\tlink386 main,prog,,tools;\ntools:\n\t${command}`;
  expect(summaryOf(programOf(makefile))).toBe('PROG.EXE main.c UTIL.C');
});

it('executes nothing', () => {
  const makefile = `X := $(shell echo > made)\n!if [echo > made]\n!endif\nall:\n\techo > made\n\ticc main.c`;
  const root = folderWith({ ...FILES, makefile });
  const request = { inputs: [join(root, 'makefile')], includeFolders: [], defines: [] };
  expect(findProject(request, new SourceTree()).program.fileName).toBe('MAIN.EXE');
  expect([join(root, 'made'), 'made'].filter(existsSync)).toEqual([]);
});

describe('a makefile that cannot be followed', () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `M${n + 1} = $(M${n})$(M${n})\n`).join('');

  it.each([
    ['A = $(B)\nB = $(A)\nall:\n\ticc $(A)', 'makefile:4: the macro A is defined by itself'],
    ['\n!include makefile', 'makefile:2: includes are nested deeper than the limit of 10'],
    ['all:\n\techo @a > a\n\tlink386 @a', 'makefile:3: response files are nested deeper'],
    [`M0 = x\n${doubling}all: $(M40)`, 'makefile:42: a line grows past the limit'],
    [`${doubling}all: $(M40)`, 'makefile:41: it takes more than the limit of 500000 steps'],
    ['all:\n\tlink386 @<<\nmain', 'makefile:2: the inline file is never closed'],
    ['all:\n\tlink386 gone;', 'there is no C source for gone.obj'],
    ['Dear reader,', 'no makefile that links a program'],
  ])('is an error if it was asked for: %#', (makefile, message) => {
    expect(() => programOf(makefile)).toThrow(message);
  });

  it('is otherwise passed over, with a note', () => {
    const { program, notes } = find({ ...FILES, makefile: '!include makefile' });
    expect(summaryOf(program)).toBe('PROG.EXE main.c UTIL.C');
    expect(notes.join()).toMatch(/makefile was passed over.*makefile:1: includes are nested/);
  });
});
