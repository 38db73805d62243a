import { HIUSHORT, ULONG } from '../macros';
import type { MPARAM } from '../types';

/**
 * The C types of a message's parameters, and of its result if that is a pointer.
 *
 * | Type | Is |
 * | --- | --- |
 * | `''` | Not used. |
 * | `'SHORT SHORT'` | Several values in one, lowest first. |
 * | `'PSWP'`, `'PSWP[2]'`, `'PSWP[]'` | A struct; an array of two; an array whose length the message decides. |
 * | `'PSZ'`, `'PBUFFER'` | A string; a `Ref<string>` that the receiver fills. |
 * | `'PLONG'`, `'PUSHORT'`, ... | A `Ref<number>`. |
 * | `'PPRECORDCORE'`, `'PPSZ[]'` | A `Ref` to a pointer; an array of pointers. |
 * | `'PBYTE'`, `'PFN'` | A `Uint8Array`; a function. |
 * | `'PBUFFER[mp1.high]'`, `'PBYTE[mp2]'` | A buffer that the receiver may write, with where its size is. |
 * | `'PVOID'` | Whatever the sender and the receiver agree on. |
 *
 * A pointer parameter may also hold a small or negative number, such as CMA_FIRST or CMA_END.
 */
export type Parameters = readonly [mp1: string, mp2: string, result?: string];

/** The size that the type of a buffer names, in a message with these parameters. */
export function bufferSize(type: string, mps: MPARAM[]): number | undefined {
  const [, number, high] = /\[mp([12])(\.high)?\]$/.exec(type) ?? [];
  if (!number) return undefined;
  const mp = mps[Number(number) - 1];
  return high ? HIUSHORT(mp) : ULONG(mp);
}

export type MessageTable = Record<number, Parameters>;
