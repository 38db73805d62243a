// Carries structs, arrays and refs from one program to another.

import { check } from '../../common/abi/pm-error';
import type { Layout } from '../../common/abi/struct';
import { placeOf } from '../../common/abi/struct-view';
import * as structs from '../../common/abi/structs';
import { bytesOf, MAX_NESTING } from '../../common/state/cargo';
import { program } from './program';

/** Cloning keeps objects' fields and identity but not their classes, so those travel by name. */
export interface Packed<T> {
  value: T;
  classes: Map<object, string>;
}

const STRUCTS: Record<string, { prototype: object } | undefined> = structs;

/** The fields that name files. A port gets an executable's only through the Drg* functions. */
const FILE_NAMES: Record<string, string[] | undefined> = {
  DRAGITEM: ['hstrContainerName', 'hstrSourceName', 'hstrTargetName'],
  DRAGTRANSFER: ['hstrRenderToName'],
  RENDERFILE: ['hstrSource', 'hstrTarget'],
};
/** Before the class's name of such a struct that comes from an executable. */
const UNTRUSTED = '?';

/** The fields that were blanked in a struct, and that say nothing about the original. */
const blanked = new WeakMap<object, string[]>();

const hasFields = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);

/** Fails if the value holds a function, which means nothing in another program, or is nested too deeply. */
export function pack<T>(value: T): Packed<T> {
  const classes = new Map<object, string>();
  const reached = new Set<unknown>([value]);
  for (const each of reached) {
    check(typeof each !== 'function' && typeof each !== 'symbol');
    // Nor does an executable's memory, of which we do not know how much is meant.
    check(!placeOf(each) || !(Array.isArray(each) || ArrayBuffer.isView(each)));
    if (!hasFields(each)) continue;
    const { layout } = (each.constructor ?? {}) as { layout?: Layout };
    const isSuspect = layout && FILE_NAMES[layout.name] && !program.isTrusted;
    if (layout) classes.set(each, isSuspect ? UNTRUSTED + layout.name : layout.name);
    for (const field of Object.values(each)) reached.add(field);
  }
  if (reached.size >= MAX_NESTING) bytesOf(value);
  return { value, classes };
}

export function unpack<T>({ value, classes }: Packed<T>): T {
  for (const [object, marked] of classes) {
    const name = marked.replace(UNTRUSTED, '');
    const fields = marked !== name && program.isTrusted && FILE_NAMES[name];
    if (fields) {
      for (const field of fields) Object.assign(object, { [field]: 0 });
      blanked.set(object, fields);
    }
    const type = STRUCTS[name];
    if (type) Object.setPrototypeOf(object, type.prototype);
  }
  return value;
}

/** Writes what the receiver made of its copy into the sender's own objects. */
export function copyBack(original: unknown, changed: unknown): void {
  const pairs = new Map([[original, changed]]);
  for (const [to, from] of pairs) {
    if (to instanceof Uint8Array && from instanceof Uint8Array) to.set(from.subarray(0, to.length));
    if (!hasFields(to) || !hasFields(from) || Object.isFrozen(to)) continue;
    for (const [name, field] of Object.entries(from)) {
      if (blanked.get(from)?.includes(name)) continue;
      const own = to[name];
      if (typeof own !== 'object' || typeof field !== 'object' || !own || !field) to[name] = field;
      else if (!pairs.has(own)) pairs.set(own, field);
    }
  }
}
