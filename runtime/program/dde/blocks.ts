// A DDESTRUCT with its item name and data: one block of bytes, laid out as on OS/2.

import { PMERR_INVALID_PARM } from '../../common/abi/constants';
import { check } from '../../common/abi/pm-error';
import { placeOf, stringIn } from '../../common/abi/struct-view';
import { DDESTRUCT } from '../../common/abi/structs';
import type { MPARAM } from '../../common/abi/types';
import { encodeText } from '../../common/base/codepage';
import { adoptBlock } from '../core/dde-blocks';
import { setLastError } from '../core/program';
import { storage } from '../core/storage';

const HEAD = DDESTRUCT.layout.size;
/** The data's offset has 16 bits. */
const MAX_NAME = 0xffff - HEAD - 1;
export const MAX_DATA = 16 << 20;

function bytesOf(block: unknown): Uint8Array {
  const place = placeOf(block);
  return place ? place.space.bytesFrom(place.address) : new Uint8Array();
}

/** The bytes to post. Fails for a block that is freed, or whose offsets lead out of it. */
export function contentsOf(block: DDESTRUCT): Uint8Array {
  check(storage().isShared(block));
  const bytes = bytesOf(block);
  const { cbData, offszItemName, offabData } = block;
  const nameEnd = offszItemName ? bytes.indexOf(0, offszItemName) + 1 : HEAD;
  check(nameEnd && (!offszItemName || offszItemName >= HEAD));
  check((!offabData || offabData >= HEAD) && cbData <= Math.min(bytes.length, MAX_DATA + 0xffff));
  check(offabData <= bytes.length);
  // Programs from the days of OS/2 1.x count the whole block in cbData.
  const dataEnd = offabData ? Math.min(offabData + cbData, bytes.length) : 0;
  return bytes.slice(0, Math.max(nameEnd, dataEnd));
}

/**
 * Allocates a block for WinDdePostMsg. A string goes in as text in code page 850 with a closing
 * zero. Null if the name is longer than 65,522 bytes or the data than 16 MB.
 */
export function allocDdeStruct(
  itemName: string,
  usFormat: number,
  data: Uint8Array | string = new Uint8Array(),
  fsStatus = 0,
): DDESTRUCT | null {
  const name = typeof itemName === 'string' && encodeText(itemName);
  const body = typeof data === 'string' ? encodeText(`${data}\0`) : (data ?? new Uint8Array());
  if (!name || name.length > MAX_NAME || !(body instanceof Uint8Array) || body.length > MAX_DATA) {
    setLastError(PMERR_INVALID_PARM);
    return null;
  }
  const offabData = HEAD + name.length + 1;
  const bytes = new Uint8Array(offabData + body.length);
  bytes.set(name, HEAD);
  bytes.set(body, offabData);
  const head = { cbData: body.length, fsStatus, usFormat, offszItemName: HEAD, offabData };
  return Object.assign(adoptBlock(bytes), head);
}

/** The block's item name. It takes `mp2` as it comes. */
export function DDES_PSZITEMNAME(pddes: DDESTRUCT | MPARAM): string {
  const offset = (pddes as DDESTRUCT | null)?.offszItemName;
  return offset ? stringIn(bytesOf(pddes).subarray(offset)) : '';
}

/** The block's data, in place. It takes `mp2` as it comes. */
export function DDES_PABDATA(pddes: DDESTRUCT | MPARAM): Uint8Array {
  const { offabData = 0, cbData = 0 } = (pddes ?? {}) as Partial<DDESTRUCT>;
  return bytesOf(pddes).subarray(offabData, offabData && offabData + cbData);
}

/** The block's data as text: C's `(PSZ)DDES_PABDATA(pddes)`. */
export function DDES_PSZDATA(pddes: DDESTRUCT | MPARAM): string {
  return stringIn(DDES_PABDATA(pddes));
}
