// Describes a C struct once. Its class, TypeScript type and byte layout follow from that.

import type { MPARAM } from './types';

/** Bytes in each scalar type. Handles are `LHANDLE`. */
const SCALAR_SIZES = {
  UCHAR: 1,
  SHORT: 2,
  USHORT: 2,
  LONG: 4,
  ULONG: 4,
  BOOL: 4,
  FIXED: 4,
  HWND: 4,
  LHANDLE: 4,
};
type ScalarName = keyof typeof SCALAR_SIZES;

/** A field's C type. `T` is what TypeScript sees; `zero` makes the value that it starts with. */
export type FieldType<T = unknown> = { size: number; zero(structSize: number): T } & (
  | { kind: 'scalar'; name: ScalarName }
  | { kind: 'chars' }
  | { kind: 'pointer'; to: string }
  | { kind: 'array'; of: FieldType; length: number }
  | { kind: 'struct'; layout: Layout }
);

export interface Layout {
  name: string;
  size: number;
  alignment: number;
  fields: { name: string; offset: number; type: FieldType }[];
}

export interface StructClass<T> {
  /** A zeroed struct with its size field set, and with the fields in `values` filled in. */
  new (values?: Partial<T>): T;
  readonly layout: Layout;
  readonly prototype: unknown;
}

type Field = ScalarName | 'PSZ' | 'MPARAM' | FieldType | { layout: Layout; new (): object };

// prettier-ignore
type ValueOf<F> =
  F extends ScalarName ? number :
  F extends 'PSZ' ? string | null :
  F extends 'MPARAM' ? MPARAM :
  F extends new () => infer Struct ? Struct :
  F extends FieldType<infer T> ? T : never;

export type Values<Fields> = { -readonly [Name in keyof Fields]: ValueOf<Fields[Name]> };

/** A field such as `cb`, which starts as the struct's size. */
export function sizeField(name: 'USHORT' | 'ULONG'): FieldType<number> {
  return { kind: 'scalar', name, size: SCALAR_SIZES[name], zero: (structSize) => structSize };
}

/** `CHAR name[length]`, seen as a string. */
export function chars(length: number): FieldType<string> {
  return { kind: 'chars', size: length, zero: () => '' };
}

/** A pointer to the C type `to`, seen as a `T`. */
export function pointer<T>(to: string): FieldType<T | null> {
  return { kind: 'pointer', to, size: 4, zero: () => null };
}

/** An array of `length` elements. Without a length it is C's open `name[1]`, and starts empty. */
export function arrayOf<F extends Field>(element: F, length = 0): FieldType<ValueOf<F>[]> {
  const of = typeOf(element) as FieldType<ValueOf<F>>;
  const zero = () => Array.from({ length }, () => of.zero(0));
  return { kind: 'array', of, length, size: of.size * Math.max(length, 1), zero };
}

export function typeOf(field: Field): FieldType {
  if (field === 'PSZ') return pointer('CHAR');
  if (field === 'MPARAM') return { kind: 'pointer', to: 'MPARAM', size: 4, zero: () => 0 };
  if (typeof field === 'string') {
    return { kind: 'scalar', name: field, size: SCALAR_SIZES[field], zero: () => 0 };
  }
  if (typeof field === 'object') return field;
  return { kind: 'struct', layout: field.layout, size: field.layout.size, zero: () => new field() };
}

function alignmentOf(type: FieldType): number {
  if (type.kind === 'struct') return type.layout.alignment;
  if (type.kind === 'array') return alignmentOf(type.of);
  return type.kind === 'chars' ? 1 : type.size;
}

function layOut(name: string, declared: Record<string, Field>, packing: number): Layout {
  const roundUp = (value: number, step: number) => Math.ceil(value / step) * step;
  let end = 0;
  let alignment = 1;
  const fields = Object.entries(declared).map(([fieldName, field]) => {
    const type = typeOf(field);
    const step = Math.min(alignmentOf(type), packing);
    const offset = roundUp(end, step);
    end = offset + type.size;
    alignment = Math.max(alignment, step);
    return { name: fieldName, offset, type };
  });
  return { name, size: roundUp(end, alignment), alignment, fields };
}

/** The base class of a struct. `packing` is the header's `#pragma pack`. */
export function struct<const Fields extends Record<string, Field>>(
  name: string,
  fields: Fields,
  packing = 4,
): StructClass<Values<Fields>> {
  const layout = layOut(name, fields, packing);
  class Struct {
    static readonly layout = layout;
    [field: string]: unknown;

    constructor(values?: object) {
      for (const field of layout.fields) this[field.name] = field.type.zero(layout.size);
      if (values) Object.assign(this, values);
    }
  }
  return Struct as StructClass<Values<Fields>>;
}

/** C's `sizeof`, for a struct or its class. */
export function sizeof(subject: object): number {
  const type = typeof subject === 'function' ? subject : subject.constructor;
  return (type as Partial<StructClass<object>>).layout?.size ?? 0;
}

/** The layout less the fields that do not fit in `size` bytes, as older programs' structs are shorter. */
export const layoutWithin = (layout: Layout, size: number): Layout => ({
  ...layout,
  fields: layout.fields.filter(({ offset, type }) => offset + type.size <= size),
});
