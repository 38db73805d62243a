// The names of logical fonts. An executable's STR8 is eight bytes that need not end in a zero, and a
// port's is a ref to a string, or an array of strings where there are several.

import { placeOf } from '../../../common/abi/struct-view';
import { beforeZero } from '../../../common/base/bytes';
import { decodeText, encodeText } from '../../../common/base/codepage';

const SIZE = 8;

function bytesAt(pointer: object, size: number, isWrite: boolean): Uint8Array | undefined {
  const place = placeOf(pointer);
  place?.space.check(place.address, size, isWrite);
  return place?.space.bytesFrom(place.address).subarray(0, size);
}

export function nameIn(pointer: unknown): string {
  if (typeof pointer !== 'object' || !pointer) return '';
  const bytes = bytesAt(pointer, SIZE, false);
  if (bytes) return decodeText(beforeZero(bytes));
  return 'value' in pointer ? String(pointer.value).slice(0, SIZE) : '';
}

export function putNames(pointer: unknown, names: string[]): void {
  if (typeof pointer !== 'object' || !pointer || !names.length) return;
  const bytes = bytesAt(pointer, SIZE * names.length, true)?.fill(0);
  if (bytes) names.forEach((name, i) => bytes.set(encodeText(name), SIZE * i));
  else if (Array.isArray(pointer)) Object.assign(pointer, names);
  else if ('value' in pointer) pointer.value = names[0];
}
