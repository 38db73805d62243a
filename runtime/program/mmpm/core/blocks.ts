// Parameter blocks whose type only the command tells: a port's objects, or an executable's memory.

import { MCIERR_INVALID_BUFFER } from '../../../common/abi/constants';
import type { StructClass } from '../../../common/abi/struct';
import { type Place, placeOf, structView, writeString } from '../../../common/abi/struct-view';
import type { Ref } from '../../../common/abi/types';
import { demand } from './errors';

export type Block = object | null | 0;

/** A PVOID as the struct that it points to. */
export function blockAs<T>(type: StructClass<T>, block: object): T {
  const place = placeOf(block);
  return place ? structView(type, place.space, place.address) : (block as T);
}

/** The 32 bits at a place, or `offset` bytes after it. */
export function wordAt({ space, address }: Place, offset = 0): number {
  space.check(address + offset, 4, false);
  return space.view.getUint32(address + offset, true);
}

/** What a pointer field holds in an executable's memory, and where that would lead. */
export function rawPointer<T extends object>(block: T, field: keyof T): Place | undefined {
  const place = placeOf(block);
  const { layout } = block.constructor as StructClass<T>;
  const offset = place && layout.fields.find(({ name }) => name === field)?.offset;
  return place && { space: place.space, address: wordAt(place, offset) };
}

/** A pointer field into which C has cast a number. */
export function numberIn<T extends object>(block: T, field: keyof T): number {
  return rawPointer(block, field)?.address ?? Number(block[field]) >>> 0;
}

/** Gives a command's text, and its length. What does not fit is cut off, and is an error. */
export function returnText(
  block: { pszReturn: string | Ref<string> | null; ulRetSize: number },
  text: string,
): void {
  const [place, size] = [rawPointer(block, 'pszReturn'), block.ulRetSize];
  const fitting = text.slice(0, Math.max(size - 1, 0));
  if (place) {
    demand(place.address && size, MCIERR_INVALID_BUFFER);
    writeString(place.space, place.address, text, size);
  } else if (block.pszReturn && typeof block.pszReturn === 'object')
    block.pszReturn.value = fitting;
  else block.pszReturn = fitting;
  block.ulRetSize = text.length + 1;
  demand(fitting === text, MCIERR_INVALID_BUFFER);
}
