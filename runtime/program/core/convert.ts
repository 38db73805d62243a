// Between the API's structs and buffers and the plain values used behind it.

import * as os2 from '../../common/abi/constants';
import { SHORT } from '../../common/abi/macros';
import { check } from '../../common/abi/pm-error';
import { layoutWithin, type StructClass } from '../../common/abi/struct';
import { placeOf } from '../../common/abi/struct-view';
import { type POINTL, RECTL } from '../../common/abi/structs';
import type { APIRET, MPARAM, Nullable, Ref } from '../../common/abi/types';
import type { Point, Rect } from '../../common/raster/rect';

export function rectOf(rectl: RECTL): Rect {
  const { xLeft, yBottom, xRight, yTop } = pointee<RECTL>(rectl);
  return { left: xLeft | 0, bottom: yBottom | 0, right: xRight | 0, top: yTop | 0 };
}

/** Fills `target`, or a new RECTL. */
export function toRectl({ left, bottom, right, top }: Rect, target = new RECTL()): RECTL {
  return Object.assign(pointee<RECTL>(target), {
    xLeft: left,
    yBottom: bottom,
    xRight: right,
    yTop: top,
  });
}

export function pointOf(pointl: POINTL): Point {
  const { x, y } = pointee<POINTL>(pointl);
  return { x: x | 0, y: y | 0 };
}

/** The position in a mouse message. */
export function pointIn(mp: MPARAM): Point {
  return { x: SHORT(mp), y: SHORT(typeof mp === 'number' ? mp >> 16 : 0) };
}

const asArray = <T extends object>(pointer: T | readonly T[]) =>
  (Array.isArray(pointer) ? pointer : [pointer]) as T[];

/** The first `count` elements behind a pointer. One struct stands for an array of one. */
export function elementsOf<T extends object>(pointer: T | readonly T[], count: number): T[] {
  const all = asArray(pointer);
  const elements = all.slice(0, count);
  check(count >= 0 && elements.length === count && elements.every((each) => Object(each) === each));
  return elements;
}

/** The first `count` numbers behind a pointer: an array, a typed array, or a ref to one number. */
export function numbersIn(
  pointer: Nullable<ArrayLike<number> | Ref<number>>,
  count: number,
  error?: number,
): number[] {
  const all = !pointer ? [] : 'length' in pointer ? pointer : [pointer.value];
  check(count >= 0 && count <= all.length, error);
  return Array.from({ length: count }, (_, index) => all[index] | 0);
}

/** The struct, array or ref in a message parameter. Fails with PM's error if there is none. */
export function pointee<T extends object>(mp: MPARAM): T {
  check(typeof mp === 'object' && mp !== null);
  return mp as T;
}

/** The string in a message parameter, which may also be a filled buffer. NULL is empty. */
export function textIn(mp: MPARAM): string {
  const text = typeof mp === 'object' ? (mp as Ref<unknown> | null)?.value : mp;
  check(typeof text === 'string' || !mp);
  return typeof text === 'string' ? text : '';
}

/** Copies what fits in a buffer of `size` with its closing zero, and returns that length. */
export function fillBuffer(buffer: Ref<string>, size: number, text: string): number {
  if (size <= 0) return 0;
  buffer.value = text.slice(0, size - 1);
  return buffer.value.length;
}

export function pointsOf(pointer: POINTL | readonly POINTL[], count: number): Point[] {
  return elementsOf(pointer, count).map(pointOf);
}

/** Fills the array behind a pointer, or a ref with the first value. */
export function putNumbers(pointer: Numbers, values: readonly number[]): void {
  if (!Array.isArray(pointer)) pointer.value = values[0] ?? pointer.value;
  else values.forEach((value, index) => (pointer[index] = value));
}

export type Numbers = number[] | Ref<number>;

/** Fills the structs behind a pointer, and makes those that a port's array lacks. */
export function putStructs<T extends object>(
  pointer: T | T[],
  type: new () => T,
  values: readonly Partial<T>[],
): void {
  const all = asArray(pointer);
  values.forEach((value, index) => Object.assign((all[index] ??= new type()), value));
}

/** Fills a buffer that a struct points to, and returns the length. Without one, returns the whole text's. */
export function offerText(buffer: Nullable<Ref<string>>, size: number, text: string): number {
  return buffer && size ? fillBuffer(pointee(buffer), size, text) : text.length;
}

/** The strings of an array, up to `count` or a NULL. */
export function stringsIn(pointer: MPARAM, count = Infinity): string[] {
  const [all, strings] = [pointee<(string | null)[]>(pointer || []), [] as string[]];
  for (let text; strings.length < count && typeof (text = all[strings.length]) === 'string';)
    strings.push(text);
  return strings;
}

/** The bytes behind a pointer. Fails with PM's error if it is to something else. */
export function bytesIn(pointer: unknown): Uint8Array {
  check(pointer instanceof Uint8Array);
  return pointer;
}

/** Stores a function's one result, and reports success. */
export function giving<T>(target: Ref<T>, value: T): APIRET {
  target.value = value;
  return os2.NO_ERROR;
}

/** The fields that lie within the first `size` bytes. A port's struct has no bytes, and keeps all. */
export function fieldsWithin<T extends object>(
  { layout }: StructClass<T>,
  buffer: T,
  size: number,
  values: Partial<T>,
): Partial<T> {
  if (!placeOf(buffer)) return values;
  const fitting = layoutWithin(layout, size).fields;
  const names = fitting.map(({ name }) => name as keyof T).filter((name) => name in values);
  return Object.fromEntries(names.map((name) => [name, values[name]])) as Partial<T>;
}

/** Writes into a buffer that an earlier call gave. An executable's memory must learn of the write. */
export function writeLater(buffer: Uint8Array, bytes: Uint8Array, offset = 0): void {
  const place = placeOf(buffer);
  place?.space.check(place.address + offset, bytes.length, true);
  buffer.set(bytes, offset);
}
