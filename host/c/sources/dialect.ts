// The words of OS/2's compilers, said in clang's.

import type { SourceUnit } from '../project/project';
import { type Edit, editsFor } from './text';

/** Here all functions are called in the way of `_System`, and all pointers are flat. */
const IDLE_WORDS = `_System _Optlink _Cdecl _Pascal _Fastcall _Far16 _Seg16 _Far32 _Import _Builtin
  __syscall _syscall __cdecl _cdecl __stdcall _stdcall __pascal _pascal __fastcall _fastcall
  __watcall __far __near __huge _far _near _huge __far16 _far16 __loadds _loadds __saveregs
  _saveregs __import _import`.split(/\s+/);

const EXPORT_WORDS = ['_Export', '__export', '_export'];

const COMMON_FLAGS = [
  '-fms-extensions',
  '-fwritable-strings',
  '-fwrapv',
  '-fno-strict-aliasing',
  '-fno-delete-null-pointer-checks',
  '-fno-finite-loops',
  '-ftrivial-auto-var-init=zero',
  ...['linux', '__linux', '__linux__', '__gnu_linux__', 'unix', '__unix', '__unix__', 'i386'].map(
    (name) => `-U${name}`,
  ),
  ...['__OS2__', '__32BIT__', '__FLAT__', '__MULTI__', '_M_I386'].map((name) => `-D${name}=1`),
  ...IDLE_WORDS.map((word) => `-D${word}=`),
  ...EXPORT_WORDS.map((word) => `-D${word}=__attribute__((visibility("protected")))`),
];

const LANGUAGE_FLAGS = {
  c: [
    '-xc',
    '-std=gnu99',
    '-fgnu89-inline',
    '-fcommon',
    '-D__IBMC__=300',
    '-D_Inline=static inline',
  ],
  'c++': [
    '-xc++',
    '-std=gnu++17',
    '-fno-strict-return',
    '-fcheck-new',
    '-D__IBMCPP__=300',
    '-D_Inline=inline',
  ],
};

export function dialectFlags({ language, hasSignedChar, packing, defines }: SourceUnit): string[] {
  return [
    ...LANGUAGE_FLAGS[language],
    ...COMMON_FLAGS,
    hasSignedChar ? '-fsigned-char' : '-funsigned-char',
    ...(packing ? [`-fpack-struct=${packing}`] : []),
    ...defines.map((define) => `-D${define}`),
  ];
}

const RESULT_WORD = 'void|VOID|int|INT|UINT|short|U?SHORT|long|U?LONG|unsigned|APIRET|BOOL';
const LINKAGE_WORD = '_*[cC]decl|CDECL|_System|_Optlink|APIENTRY|EXPENTRY';
const MAIN = new RegExp(
  `\\b(?<=(?:^|[;}\\n])[ \\t]*(?:extern\\s+)?)((?:(?:${RESULT_WORD}|${LINKAGE_WORD})\\s+){0,4})main\\s*\\(([^()]*)\\)(?=\\s*([{;\\w]))`,
  'g',
);
const MAIN_TYPES = ['int', 'char **', 'char **'];
/** The name of a parameter that has a type before it. */
const NAME = /(?<=\w[\s*]+)\b(?!(?:int|char|short|long|const)\b)\w+(?=[\s[\]]*$)/;

/** Any types would do for `main`. Those of the standard make it return 0 where it says nothing. */
function standardMain([, result, list, next]: RegExpExecArray): string | undefined {
  const isCall = !result && next === ';';
  if (isCall) return undefined;
  const hasTypes = next === ';' ? !/^\s*(void|VOID)?\s*$/.test(list) : /\w[\s*]+\w|\*/.test(list);
  const standard = list
    .split(',')
    .map((each, index) => `${MAIN_TYPES[index] ?? 'int'} ${NAME.exec(each)?.[0] ?? ''}`);
  const lineEnds = result.replace(/[^\n]/g, '');
  return `${result && `int${lineEnds} `}main(${hasTypes ? standard.join(', ') : list})`;
}

const EXPORT_PRAGMA = /#[ \t]*pragma[ \t]+export[ \t]*\([ \t]*(\w+).*/g;
const MAP_PRAGMA = /#[ \t]*pragma[ \t]+map[ \t]*\([ \t]*(\w+)[ \t]*,.*/g;

/** `code` is `text` without its comments and the contents of its literals. */
export function dialectEdits(text: string, code: string): Edit[] {
  const mapped = ({ index, 0: line, 1: name }: RegExpExecArray) => {
    const other = /"(\w+)"/.exec(text.slice(index, index + line.length))?.[1];
    return other && `#pragma redefine_extname ${name} ${other}`;
  };
  const packed = ([, kind]: string[]) => `${kind} __attribute__((packed))`;
  return [
    ...editsFor(code, MAIN, standardMain),
    ...editsFor(code, EXPORT_PRAGMA, ([, name]) => `__asm__(".protected ${name}");`),
    ...editsFor(code, MAP_PRAGMA, mapped),
    ...editsFor(code, /\b_Packed\s+(struct|union)\b/g, packed),
  ];
}
