// Copies structs from and to bytes, as control data in a dialog template holds them.

import { type FieldType, type Layout, layoutWithin, type StructClass } from './struct';
import { blockSpace, readField, type Space, writeFields } from './struct-view';

function copyField(type: FieldType, space: Space, offset: number): unknown {
  if (type.kind === 'struct')
    return Object.assign(type.zero(0) as object, copyFields(type.layout, space, offset));
  if (type.kind !== 'array') return readField(type, space, offset);
  return Array.from({ length: type.length }, (_, index) =>
    copyField(type.of, space, offset + index * type.of.size),
  );
}

function copyFields(layout: Layout, space: Space, start: number): object {
  const present = layoutWithin(layout, space.view.byteLength - start).fields;
  return Object.fromEntries(
    present.map(({ name, offset, type }) => [name, copyField(type, space, start + offset)]),
  );
}

/** Fields past the end of `bytes` stay zero, since older programs have shorter structs. */
export function readStruct<T>(type: StructClass<T>, bytes: Uint8Array): T {
  return new type(copyFields(type.layout, blockSpace(bytes), 0));
}

/** Fails if it does not fit. Text is written up to its closing zero, and pointers as NULL. */
export function writeStruct(struct: object, bytes: Uint8Array, offset = 0): void {
  const { layout } = struct.constructor as StructClass<object>;
  writeFields(layout, blockSpace(bytes), offset, struct);
}
