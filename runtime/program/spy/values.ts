// Values in words, by their C types. Reading them changes nothing and never fails.

import { inspect } from 'node:util';
import * as os2 from '../../common/abi/constants';
import { SHORT } from '../../common/abi/macros';
import { messageName, namesLike, publicClassName } from '../../common/abi/names';
import type { FieldType, Layout } from '../../common/abi/struct';

const MAX_TEXT = 80;
const MAX_BYTES = 8;
const MAX_NESTING = 2;
const PACKED_BITS: Record<string, number | undefined> = { UCHAR: 8, SHORT: 16, USHORT: 16 };

export const hex = (value: number): string => (value ? `0x${(value >>> 0).toString(16)}` : '0');

/** Names a value among the constants that match, or else gives its number. */
export function oneOf(pattern: RegExp): (value: number) => string {
  const nameOf = namesLike(pattern);
  return (value) => nameOf(value) ?? `${value}`;
}

/** Names each bit among the constants that match. */
export function flagsOf(pattern: RegExp): (value: number) => string {
  const nameOf = namesLike(pattern);
  const bits = Array.from({ length: 32 }, (_, index) => 2 ** index);
  return (value) =>
    bits.flatMap((bit) => (value & bit ? (nameOf(bit) ?? hex(bit)) : [])).join('|') || '0';
}

export const positionFlags = flagsOf(/^SWP_/);

/** The fields whose numbers have names. */
const NAMED_FIELDS: Record<string, ((value: number) => string) | undefined> = {
  'SWP.fl': positionFlags,
  'QMSG.msg': messageName,
  'WNDPARAMS.fsStatus': flagsOf(/^WPM_/),
  'TRACKINFO.fs': flagsOf(/^TF_/),
  'DDESTRUCT.fsStatus': flagsOf(/^DDE_F(?!MT)/),
  'CREATESTRUCT.flStyle': hex,
  'CREATESTRUCT.pszClass': (value) => publicClassName(`#${value & 0xffff}`),
};

const quote = (text: string) =>
  JSON.stringify(text.slice(0, MAX_TEXT)) + (text.length > MAX_TEXT ? '...' : '');

function showNumber(value: number, type: string): string {
  const types = type.split(' ');
  if (types.every((each) => PACKED_BITS[each])) {
    let rest = value;
    const take = (each: string) => {
      const bits = PACKED_BITS[each] ?? 0;
      const field = rest & (2 ** bits - 1);
      rest >>>= bits;
      return each === 'SHORT' ? SHORT(field) : field;
    };
    return types.map(take).join(',');
  }
  const isHandle = /^(H[A-Z]+|LHANDLE)$/.test(type);
  if (type === 'HWND' && (value === os2.HWND_TOP || value === os2.HWND_BOTTOM))
    return value === os2.HWND_TOP ? 'HWND_TOP' : 'HWND_BOTTOM';
  return !isHandle && Math.abs(value | 0) < 0x4000 ? `${value | 0}` : hex(value);
}

function showStruct(struct: Record<string, unknown>, layout: Layout, nesting: number): string {
  if (nesting > MAX_NESTING) return layout.name;
  const typeName = (type: FieldType) => (type.kind === 'scalar' ? type.name : '');
  const fields = layout.fields
    .filter(({ name }) => !/reserved|^cb$/i.test(name))
    .map(({ name, type }) => {
      const [value, named] = [struct[name], NAMED_FIELDS[`${layout.name}.${name}`]];
      const isNamed = named && typeof value === 'number';
      // A struct that a field points to is only named, or a list would be followed.
      const inner = 1 + (type.kind === 'pointer' ? MAX_NESTING : nesting);
      return `${name}=${isNamed ? named(value) : show(value, typeName(type), inner)}`;
    });
  return `{${fields.join(' ')}}`;
}

function show(value: unknown, type: string, nesting: number): string {
  if (typeof value === 'number') return showNumber(value, type);
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'function') return `${value.name || 'function'}()`;
  if (value === null || value === undefined) return 'NULL';
  if (value instanceof Uint8Array) {
    const bytes = [...value.subarray(0, MAX_BYTES)].map((b) => b.toString(16).padStart(2, '0'));
    return `<${bytes.join(' ')}${value.length > MAX_BYTES ? ' ...' : ''}>`;
  }
  if (Array.isArray(value)) {
    // In an executable's memory an array has no end, so only as many as the type names are read.
    const count = nesting > MAX_NESTING ? 0 : Number(/\[(\d+)\]$/.exec(type)?.[1] ?? 1);
    const shown = value.slice(0, count).map((each) => show(each, '', nesting + 1));
    return `[${[...shown, ...(value.length > count ? ['...'] : [])].join(' ')}]`;
  }
  const object = value as Record<string, unknown>;
  const { layout } = (object.constructor ?? {}) as { layout?: Layout };
  if (layout) return showStruct(object, layout, nesting);
  if (Object.keys(object).join() === 'value' && nesting <= MAX_NESTING)
    return `ref(${show(object.value, '', nesting + 1)})`;
  const options = { depth: 0, breakLength: Infinity, customInspect: false, maxArrayLength: 4 };
  return inspect(value, options).slice(0, 2 * MAX_TEXT);
}

/** `type` is a C type as the table of messages writes it. */
export function showValue(value: unknown, type: string): string {
  try {
    return show(value, type, 0);
  } catch {
    return '(unreadable)';
  }
}
