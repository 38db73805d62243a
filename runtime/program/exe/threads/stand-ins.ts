// The engine's own functions have no twins, so a fiber could not pause within their callbacks. It
// runs these in their place.

type Callback = (element: unknown, index: number) => unknown;

function map(this: unknown[], callback: Callback): unknown[] {
  const results: unknown[] = [];
  for (let index = 0, { length } = this; index < length; index++)
    if (index in this) results[index] = callback(this[index], index);
  return results;
}

function flatMap(this: unknown[], callback: Callback): unknown[] {
  return map.call(this, callback).flat();
}

function filter(this: unknown[], callback: Callback): unknown[] {
  const kept: unknown[] = [];
  for (const [index, element] of [...this].entries())
    if (index in this && callback(element, index)) kept.push(element);
  return kept;
}

function findIndex(this: unknown[], callback: Callback): number {
  for (let index = 0, { length } = this; index < length; index++)
    if (callback(this[index], index)) return index;
  return -1;
}

function find(this: unknown[], callback: Callback): unknown {
  return this[findIndex.call(this, callback)];
}

function findLast(this: unknown[], callback: Callback): unknown {
  for (let index = this.length - 1; index >= 0; index--)
    if (callback(this[index], index)) return this[index];
}

function some(this: unknown[], callback: Callback): boolean {
  return findIndex.call(this, (element, index) => index in this && callback(element, index)) >= 0;
}

function every(this: unknown[], callback: Callback): boolean {
  return !some.call(this, (element, index) => !callback(element, index));
}

function reduce(
  this: unknown[],
  callback: (sum: unknown, element: unknown, index: number) => unknown,
  ...initial: unknown[]
): unknown {
  let sum = initial.length ? initial[0] : this[0];
  for (let index = initial.length ? 0 : 1; index < this.length; index++)
    sum = callback(sum, this[index], index);
  return sum;
}

function forEachEntry(
  this: Map<unknown, unknown> | Set<unknown>,
  callback: (value: unknown, key: unknown) => void,
): void {
  for (const [key, value] of this.entries()) callback(value, key);
}

/** By the engine's function. */
export const STAND_INS = new Map<unknown, unknown>([
  [Array.prototype.map, map],
  [Array.prototype.forEach, map],
  [Array.prototype.flatMap, flatMap],
  [Array.prototype.filter, filter],
  [Array.prototype.findIndex, findIndex],
  [Array.prototype.find, find],
  [Array.prototype.findLast, findLast],
  [Array.prototype.some, some],
  [Array.prototype.every, every],
  [Array.prototype.reduce, reduce],
  [Map.prototype.forEach, forEachEntry],
  [Set.prototype.forEach, forEachEntry],
]);
