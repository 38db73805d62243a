// The macros that stand for values.

import { CONSTANTS } from '../../runtime/common/abi/constant-table';
import { keyed, namesIn, type Part } from './header';
import { MACROS } from './macros';

const SUFFIXES: Record<string, string> = {
  int: '',
  long: 'L',
  unsigned: 'U',
  'unsigned long': 'UL',
};

function literal(value: number, type: string): string {
  const digits = value < 0 ? String(value) : `0x${value.toString(16)}`;
  if (!(type in SUFFIXES)) return `((${type})${digits}L)`;
  return value < 0 ? `(${digits}${SUFFIXES[type]})` : digits + SUFFIXES[type];
}

function abiNames(pattern: string): string[] {
  if (!pattern.endsWith('*')) return [pattern];
  const prefix = pattern.slice(0, -1);
  return Object.keys(CONSTANTS).filter((name) => name.startsWith(prefix));
}

function definitionsOf(entry: string, type: string): [string, string][] {
  const [pattern, own] = entry.split('=');
  if (own) return [[pattern, literal(Number(own), type)]];
  return abiNames(pattern).map((name) => {
    const value = CONSTANTS[name];
    if (typeof value === 'number') return [name, literal(value, type)];
    if (typeof value === 'string') return [name, JSON.stringify(value)];
    throw new Error(`The ABI has no constant ${name}.`);
  });
}

/** A program's own macro wins, as it may have been written for a toolkit without that name. */
export const define = (name: string, rest = ''): string =>
  `#ifndef ${name}\n#define ${name}${rest}\n#endif`;

function macro(name: string): string {
  if (!(name in MACROS)) throw new Error(`There is no macro ${name}.`);
  return define(name, MACROS[name]);
}

/** The part's constants, aliases and macros. */
export function definesOf(part: Part): string[] {
  const values = [
    ...keyed(part.constants).flatMap(([entry, type]) => definitionsOf(entry, type)),
    ...Object.entries(part.strings ?? {}).map(([name, text]) => [name, JSON.stringify(text)]),
    ...namesIn(part.aliases).map((alias) => alias.split('=')),
  ];
  return [
    ...values.map(([name, value]) => define(name, ` ${value}`)),
    ...namesIn(part.macros).map(macro),
  ];
}
