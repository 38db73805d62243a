// Arguments that C declares as PVOID. A port gives the struct or the ref itself. An executable gives
// memory, whose meaning another argument decides.

import type { StructClass } from '../../common/abi/struct';
import { placeOf, structView, textRef } from '../../common/abi/struct-view';
import type { MPARAM, Ref } from '../../common/abi/types';
import { pointee } from '../core/convert';

export function structAt<T extends object>(pointer: unknown, type: StructClass<T>, offset = 0): T {
  const place = placeOf(pointer);
  return place
    ? structView(type, place.space, place.address + offset)
    : pointee<T>(pointer as MPARAM);
}

export function textBufferAt(pointer: unknown): Ref<string> {
  const place = placeOf(pointer);
  return place ? textRef(place.space, place.address) : pointee(pointer as MPARAM);
}
