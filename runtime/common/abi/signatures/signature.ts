// The notation of the tables in this folder, and what it is read into.

/**
 * A function's ordinal, C result type and parameter list, and its failure value if that is not FALSE
 * or 0. The list is C's, with marks for what C leaves open.
 *
 * | Mark | Says |
 * | --- | --- |
 * | `in`, `out`, `inout` | The function reads what a pointer leads to, writes it, or does both. |
 * | `opaque` | It does not follow the pointer: it keeps it, passes it on, or takes it for an address. |
 * | `PRECTL? prcl` | The pointer may be NULL. |
 * | `PSZ` | A string that is only read, and ends in a zero. It needs no other mark. |
 * | `PNAME` | A PSZ, or the number that stands for one. |
 * | `PBUFFER` | Text that the function writes. |
 * | `prcl` | One value. |
 * | `pfm(cb)` | One struct, whose size in bytes varies. |
 * | `aptl[cpt]`, `aul[cb bytes]` | An array, with its count or its size. A PVOID leads to bytes. |
 * | `pch[cch or zero]` | Counted text, which ends in a zero if the count is negative. |
 * | `psz[zero]`, `psz[two zeros]` | A string; a list of strings with one more zero after the last. |
 * | `pb[?]`, `pbmi(?)` | No argument gives the length. |
 * | `sent ULONG msg`, `posted ULONG msg` | A message number. The MPARAMs after it are that message's. |
 * | `msg to hwnd`, `msg to id of hwnd` | The window that gets it. |
 * | `A \| B if fl & FLAG`, `A \| B if n == VALUE` | The parameter is B in such a call, and else A. |
 * | `ULONG ...` | Any number of further arguments. |
 * | `; waits` | After the list: the function may wait for as long as the user or another thread takes. |
 * | `; 16-bit` | After the list: the entry point is for 16-bit code. |
 *
 * A count or size is a number, a parameter, what one leads to on entry (`*pcb`, `prgnrc->crc`), or
 * a sum or a product of these: `idLast - idFirst + 1`, `lCount / 2`.
 */
export type Signature = readonly [
  ordinal: number,
  result: string,
  params: string,
  failure?: number,
];

export type Exports = Record<string, Signature>;

/** How a C type reaches TypeScript. */
export type Kind =
  'signed' | 'unsigned' | 'boolean' | 'text' | 'name' | 'pointer' | 'any' | 'procedure' | 'param';

export type Access = 'in' | 'out' | 'inout' | 'opaque';

/** Other parameters are given by their indexes, here and in all that follows. */
export type Term =
  | { from: 'number'; value: number }
  | { from: 'argument' | 'pointee'; parameter: number }
  | { from: 'field'; parameter: number; field: string };

export type Operator = '+' | '-' | '*' | '/';

/** Steps that are applied to 0, from the left. */
export type Formula = [Operator, Term][];

export type Length =
  | { by: 'count' | 'bytes' | 'count or zero'; formula: Formula }
  | { by: 'one' | 'zero' | 'two zeros' | 'unknown' };

export interface Pointee {
  access: Access;
  isArray: boolean;
  length: Length;
}

export interface Message {
  delivery: 'sent' | 'posted';
  /** The receiver, or its parent if there is a `childId`. */
  window?: number;
  childId?: number;
}

export interface Declaration {
  name: string;
  /** The C type, without the `?`. */
  type: string;
  kind: Kind;
  optional: boolean;
  /** Every pointer to data has one. */
  pointee?: Pointee;
  message?: Message;
}

export interface Variant extends Declaration {
  when: { parameter: number; test: '&' | '=='; value: number };
}

export interface Parameter extends Declaration {
  variants: Variant[];
}

export interface Prototype {
  parameters: Parameter[];
  waits: boolean;
  is16Bit: boolean;
}

const KINDS: Record<string, Kind> = {
  BOOL: 'boolean',
  BOOL32: 'boolean',
  COLOR: 'signed',
  FIXED: 'signed',
  LONG: 'signed',
  LONGLONG: 'signed',
  SHORT: 'signed',
  MPARAM: 'param',
  MRESULT: 'param',
  PCH: 'text',
  PCHAR: 'text',
  PSZ: 'text',
  PNAME: 'name',
  PVOID: 'any',
  PID: 'unsigned',
  PCODECPROC: 'procedure',
  PMMIOPROC: 'procedure',
};

export function kindOf(type: string): Kind {
  if (type in KINDS) return KINDS[type];
  if (type.startsWith('PFN')) return 'procedure';
  return type.startsWith('P') ? 'pointer' : 'unsigned';
}

/** Whether a result of this type is 0 for success, and else says what went wrong. */
export const isErrorCode = (type: string): boolean =>
  ['APIRET', 'APIRET16', 'SPLERR'].includes(type);
