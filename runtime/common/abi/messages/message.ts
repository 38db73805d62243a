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
 * | `'PVOID'` | Whatever the sender and the receiver agree on. |
 *
 * A pointer parameter may also hold a small or negative number, such as CMA_FIRST or CMA_END.
 */
export type Parameters = readonly [mp1: string, mp2: string, result?: string];

export type MessageTable = Record<number, Parameters>;
