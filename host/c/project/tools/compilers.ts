// The options of each family of compilers, as far as they change what a source means.

import { readNumber } from '../definition';
import { isSource } from '../names';
import type { Language } from '../project';

export type Family = 'ibm' | 'watcom' | 'borland' | 'gnu' | 'microsoft';

/** `other` is DOS, Windows or Unix. */
export type System = 'os2' | 'unknown' | '16-bit' | 'other';

export interface CompilerCall {
  family: Family;
  system: System;
  files: string[];
  defines: string[];
  includeFolders: string[];
  /** Of every source, whatever its ending. */
  language?: Language;
  hasSignedChar: boolean;
  packing?: number;
  links: boolean;
  /** It only preprocesses, or lists dependencies. */
  makesNothing?: boolean;
  makesLibrary?: boolean;
  objectName?: string;
  outputName?: string;
  stackSize?: number;
  /** Options or directives that it passes to the linker. */
  forLinker: string[];
}

/** An option without its `-`. Its group is the value, which is the next word if the group is empty. */
type Option = [pattern: RegExp, apply: (call: CompilerCall, value: string) => unknown];

const define = (call: CompilerCall, text: string) => {
  if (/^[A-Za-z_]\w*($|[=(])/.test(text)) call.defines.push(text);
};
const undefine = (call: CompilerCall, name: string) =>
  (call.defines = call.defines.filter((each) => each.split('=')[0] !== name));
const include = (call: CompilerCall, text: string) => call.includeFolders.push(...text.split(';'));
const set = (values: Partial<CompilerCall>) => (call: CompilerCall) => Object.assign(call, values);
const pack = (call: CompilerCall, size: string) => (call.packing = Number(size));
const nameObject = (call: CompilerCall, name: string) => (call.objectName = name);
const nameOutput = (call: CompilerCall, name: string) => (call.outputName = name);
const addFile = (language: Language) => (call: CompilerCall, name: string) => {
  call.files.push(name);
  call.language = language;
};

const IBM: Option[] = [
  [/^c\+?$/i, set({ links: false })],
  [/^c-$/i, set({ links: true })],
  [/^p[cde]?\+?$/i, set({ makesNothing: true })],
  [/^d(.*)/i, (call, text) => define(call, text.replace(/^(\w+)::/, '$1='))],
  [/^u(.*)/i, undefine],
  [/^i(.*)/i, include],
  [/^fo[+-]$/i, set({})],
  [/^fo(.*)/i, nameObject],
  [/^fe(.*)/i, nameOutput],
  [/^ge-$/i, set({ makesLibrary: true })],
  [/^j\+?$/i, set({ hasSignedChar: false })],
  [/^j-$/i, set({ hasSignedChar: true })],
  [/^sp\+?$/i, set({ packing: 1 })],
  [/^sp-$/i, set({ packing: undefined })],
  [/^sp(1|2|4|8|16)$/i, pack],
  [/^tdp$/i, set({ language: 'c++' })],
  [/^tdc$/i, set({ language: 'c' })],
  [/^tp(.*)/i, addFile('c++')],
  [/^tc(.*)/i, addFile('c')],
  [/^b(.*)/i, (call, text) => call.forLinker.push(text)],
];

const WATCOM: Option[] = [
  [/^c$/i, set({ links: false })],
  [/^d(.*)/i, define],
  [/^u(.*)/i, undefine],
  [/^i[=#]?(.*)/i, include],
  [/^fo[=#]?(.*)/i, nameObject],
  [/^fe[=#]?(.*)/i, nameOutput],
  [/^bd$/i, set({ makesLibrary: true })],
  [/^j$/i, set({ hasSignedChar: true })],
  [/^zp=?(1|2|4|8|16)$/i, pack],
  [/^cc\+\+$/i, set({ language: 'c++' })],
  [/^k=?(\d\w*)$/i, (call, size) => (call.stackSize = readNumber(size))],
  [/^(?:bt|bcl|l)=?(?:dos|nt|win|linux|qnx|pharlap|causeway|pmode)/i, set({ system: 'other' })],
  [/^l=(.+)/i, (call, system) => call.forLinker.push(`system ${system}`)],
  [/^(\w+\s.*)/, (call, directive) => call.forLinker.push(directive)],
];

const BORLAND: Option[] = [
  [/^c$/, set({ links: false })],
  [/^D(.*)/, (call, list) => list.split(';').forEach((text) => define(call, text))],
  [/^U(.*)/, undefine],
  [/^I(.*)/, include],
  [/^o(.*)/, nameObject],
  [/^e(.+)/, nameOutput],
  [/^sd$/i, set({ makesLibrary: true })],
  [/^K$/, set({ hasSignedChar: false })],
  [/^K-$/, set({ hasSignedChar: true })],
  [/^a$/, set({ packing: 2 })],
  [/^a-$/, set({ packing: 1 })],
  [/^a(1|2|4|8)$/, pack],
  [/^P-/, set({ language: undefined })],
  [/^P/, set({ language: 'c++' })],
  [/^m[tsmclh]$/, set({ system: 'other' })],
];

const GNU: Option[] = [
  [/^c$/, set({ links: false })],
  [/^(?:E|S|MM?)$/, set({ makesNothing: true })],
  [/^D(.*)/, define],
  [/^U(.*)/, undefine],
  [/^(?:I|idirafter|isystem|iquote)(.*)/, include],
  [/^o(.*)/, (call, name) => (call.objectName = call.outputName = name)],
  [/^l(?:X11|gdi32|pthread)$|^mwindows$/, set({ system: 'other' })],
  [/^l(.*)/, (call, name) => call.files.push(`${name}.lib`)],
  [/^(?:Zdll|shared)$/, set({ makesLibrary: true, system: 'os2' })],
  [/^Zstack(.*)/, (call, size) => (call.stackSize = (readNumber(size) ?? 0) << 10 || undefined)],
  [/^(?:Zlinker|Xlinker|L|MF|MT|include)(.*)/, set({})],
  [/^Z/, set({ system: 'os2' })],
  [/^f(?:unsigned|no-signed)-char$/, set({ hasSignedChar: false })],
  [/^f(?:signed|no-unsigned)-char$/, set({ hasSignedChar: true })],
  [/^fpack-struct$/, set({ packing: 1 })],
  [/^fpack-struct=(1|2|4|8|16)$/, pack],
  [/^x(.*)/, (call, name) => (call.language = name === 'c++' || name === 'c' ? name : undefined)],
];

const MICROSOFT: Option[] = [
  [/^c$/, set({ links: false })],
  [/^DWIN32$|^GX$|^EHsc$/, set({ system: 'other' })],
  [/^D(.*)/, define],
  [/^U(.*)/, undefine],
  [/^I(.*)/, include],
  [/^Fo(.*)/, nameObject],
  [/^Fe(.*)/, nameOutput],
  [/^J$/, set({ hasSignedChar: false })],
  [/^Zp$/, set({ packing: 1 })],
  [/^Zp(1|2|4|8|16)$/, pack],
];

const OPTIONS = { ibm: IBM, watcom: WATCOM, borland: BORLAND, gnu: GNU, microsoft: MICROSOFT };

const COMPILERS: [name: RegExp, Family, System][] = [
  [/^icc$/, 'ibm', 'os2'],
  [/^w(cc|pp|cl)386$/, 'watcom', 'os2'],
  [/^w(cc|pp|cl)$/, 'watcom', '16-bit'],
  [/^bcc$/, 'borland', 'os2'],
  [/^(bcc32|tcc)$/, 'borland', 'other'],
  [/^(p?gcc|cc|[gc]\+\+|gpp|gxx)$/, 'gnu', 'unknown'],
  [/^cl386$/, 'microsoft', 'os2'],
  [/^cl$/, 'microsoft', '16-bit'],
];

/** What a tool does with no options, if it is a compiler. */
export function compilerNamed(tool: string): CompilerCall | undefined {
  const [, family, system] = COMPILERS.find(([name]) => name.test(tool)) ?? [];
  if (!family || !system) return undefined;
  return {
    family,
    system,
    files: [],
    defines: family === 'gnu' ? ['__EMX__'] : [],
    includeFolders: [],
    language: /^wpp|\+\+|^g(pp|xx)/.test(tool) ? 'c++' : undefined,
    hasSignedChar: family !== 'ibm' && family !== 'watcom',
    links: !/^w(cc|pp)/.test(tool),
    forLinker: [],
  };
}

export function applyOptions(call: CompilerCall, words: string[]): void {
  const mark = call.family === 'gnu' ? /^-/ : /^[-/]/;
  for (let at = 0; at < words.length; at++) {
    if (!mark.test(words[at])) {
      call.files.push(words[at]);
      continue;
    }
    const text = words[at].slice(1);
    const [pattern, apply] = OPTIONS[call.family].find(([each]) => each.test(text)) ?? [];
    const value = pattern?.exec(text)?.[1];
    // `-I$(TOOLKIT)` leaves a bare `-I` where the macro is not defined.
    const next = words[at + 1] ?? '-';
    const takesNext =
      value === '' && !mark.test(next) && (!isSource(next) || /^t[cp]$/i.test(text));
    apply?.(call, takesNext ? words[++at] : (value ?? ''));
  }
}
