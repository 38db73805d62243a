// Live views of structs that lie in bytes: reading or setting a field reads or writes them.

import { decodeText, encodeText } from '../base/codepage';
import { check } from './pm-error';
import type { FieldType, Layout, StructClass } from './struct';
import type { Ref } from './types';

/** Where views lie: a block of bytes, or an executable's memory. */
export interface Space {
  readonly view: DataView;
  /** Throws unless the range may be read or written. */
  check(address: number, size: number, isWrite: boolean): void;
  /** The bytes from `address` to the end of what may be read there. */
  bytesFrom(address: number): Uint8Array;
  /** What the pointer to the C type `to`, which is stored at `address`, stands for. */
  readPointer(address: number, to: string): unknown;
  writePointer(address: number, to: string, value: unknown): void;
}

export interface Place {
  space: Space;
  address: number;
}

const PLACE = Symbol('place');
type View = { [PLACE]: Place };

/** Where a view lies. Undefined for any other value. */
export const placeOf = (value: unknown): Place | undefined => (value as View | null)?.[PLACE];

export function placed<T extends object>(object: T, space: Space, address: number): T {
  return Object.defineProperty(object, PLACE, { value: { space, address } });
}

/** A block in which pointers mean nothing: they read as NULL and are written so. */
export function blockSpace(bytes: Uint8Array): Space {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    view,
    check: (address, size) => check(address + size <= bytes.length),
    bytesFrom: (address) => bytes.subarray(address),
    readPointer: (_address, to) => (to === 'MPARAM' ? 0 : null),
    writePointer: (address) => view.setUint32(address, 0),
  };
}

/** The text up to the first zero byte. */
export function stringIn(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  const text = end < 0 ? bytes : bytes.subarray(0, end);
  return text.length < 256 && text.every((byte) => byte < 0x80)
    ? String.fromCharCode(...text)
    : decodeText(text);
}

export function readField(type: FieldType, space: Space, address: number): unknown {
  if (type.kind === 'struct') return create(type.layout, prototypeOf(type), space, address);
  if (type.kind === 'array') return arrayView(type.of, type.length, space, address);
  space.check(address, type.size, false);
  if (type.kind === 'pointer') return space.readPointer(address, type.to);
  if (type.kind === 'chars') return stringIn(space.bytesFrom(address).subarray(0, type.size));
  const { view } = space;
  if (type.size === 1) return view.getUint8(address);
  if (type.name === 'SHORT') return view.getInt16(address, true);
  if (type.size === 2) return view.getUint16(address, true);
  const value = view.getInt32(address, true);
  return type.name === 'LONG' || type.name === 'FIXED' ? value : value >>> 0;
}

export function writeField(type: FieldType, space: Space, address: number, value: unknown): void {
  if (type.kind === 'struct' || type.kind === 'array') {
    const place = placeOf(value);
    if (place?.space === space && place.address === address) return;
    if (type.kind === 'struct') return writeFields(type.layout, space, address, value);
    const elements = (value ?? []) as ArrayLike<unknown>;
    const count = Math.min(elements.length, type.length || Infinity);
    for (let index = 0; index < count; index++)
      writeField(type.of, space, address + index * type.of.size, elements[index]);
    return;
  }
  if (type.kind === 'chars') return writeString(space, address, String(value ?? ''), type.size);
  space.check(address, type.size, true);
  if (type.kind === 'pointer') space.writePointer(address, type.to, value);
  else if (type.size === 1) space.view.setUint8(address, Number(value));
  else if (type.size === 2) space.view.setUint16(address, Number(value), true);
  else space.view.setUint32(address, Number(value), true);
}

/** Writes the fields that `values` has. */
export function writeFields(layout: Layout, space: Space, address: number, values: unknown): void {
  for (const { name, offset, type } of layout.fields) {
    const value = (values as Record<string, unknown> | null)?.[name];
    if (value !== undefined) writeField(type, space, address + offset, value);
  }
}

/** Writes what fits in `size` bytes with a closing zero. */
export function writeString(space: Space, address: number, text: string, size = Infinity): void {
  const encoded = encodeText(text).subarray(0, size - 1);
  space.check(address, encoded.length + 1, true);
  const bytes = space.bytesFrom(address);
  bytes.set(encoded);
  bytes[encoded.length] = 0;
}

const prototypes = new WeakMap<Layout, object>();
const accessors = new WeakMap<Layout, PropertyDescriptorMap>();

function prototypeOf(type: FieldType & { kind: 'struct' }): object {
  let prototype = prototypes.get(type.layout);
  if (!prototype)
    prototypes.set(type.layout, (prototype = Object.getPrototypeOf(type.zero(0)) as object));
  return prototype;
}

function accessor(offset: number, type: FieldType): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: View) {
      return readField(type, this[PLACE].space, this[PLACE].address + offset);
    },
    set(this: View, value: unknown) {
      writeField(type, this[PLACE].space, this[PLACE].address + offset, value);
    },
  };
}

/** The fields are the view's own, so that spreading and cloning it work as for a plain struct. */
function create(layout: Layout, prototype: object, space: Space, address: number): object {
  let fields = accessors.get(layout);
  if (!fields) {
    fields = Object.fromEntries(layout.fields.map((f) => [f.name, accessor(f.offset, f.type)]));
    accessors.set(layout, fields);
  }
  return placed(Object.create(prototype, fields) as object, space, address);
}

export function structView<T>(type: StructClass<T>, space: Space, address: number): T {
  return create(type.layout, type.prototype as object, space, address) as T;
}

/**
 * An array of `length` elements, or, for 0, of as many as can be read. C does not tell one struct
 * from an array of them, so the array also has its first element's fields, and `value` for a number.
 */
export function arrayView(of: FieldType, length: number, space: Space, address: number): unknown[] {
  const count = () => length || Math.floor(space.bytesFrom(address).length / of.size);
  const indexIn = (key: string | symbol) =>
    typeof key === 'string' && /^\d+$/.test(key) ? Number(key) : -1;
  /** The element or field that a key names. */
  const partAt = (key: string | symbol): { offset: number; type: FieldType } | undefined => {
    const index = indexIn(key);
    if (index >= 0)
      return !length || index < length ? { offset: index * of.size, type: of } : undefined;
    if (of.kind === 'struct') return of.layout.fields.find(({ name }) => name === key);
    return key === 'value' ? { offset: 0, type: of } : undefined;
  };
  return new Proxy(placed([], space, address), {
    has: (target, key) => partAt(key) !== undefined || key in target,
    get(target, key) {
      if (key === 'length') return count();
      const part = partAt(key);
      return part
        ? readField(part.type, space, address + part.offset)
        : (Reflect.get(target, key) as unknown);
    },
    set(_target, key, value) {
      const part = partAt(key);
      if (part) writeField(part.type, space, address + part.offset, value);
      return true;
    },
  });
}

/** A text buffer that lies in bytes, and takes at most `size` of them. */
export function textRef(space: Space, address: number, size = Infinity): Ref<string> {
  return placed(
    {
      get value() {
        return stringIn(space.bytesFrom(address).subarray(0, size));
      },
      set value(text: string) {
        if (size) writeString(space, address, text, size);
      },
    },
    space,
    address,
  );
}
