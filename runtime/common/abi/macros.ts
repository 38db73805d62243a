// The macros of os2def.h and pmwin.h, and the C casts that ports need with them.

import type { FIXED, HWND, MPARAM } from './types';

/** A pointer has no number here: it reads as 0. */
const bits = (mp: MPARAM): number => (typeof mp === 'number' ? mp : mp === true ? 1 : 0);

/** The cast `(SHORT)`: mouse coordinates, for one, are `SHORT(SHORT1FROMMP(mp1))`. */
export const SHORT = (value: MPARAM): number => (bits(value) << 16) >> 16;
export type SHORT = number;
/** The cast `(USHORT)`. */
export const USHORT = (value: MPARAM): number => bits(value) & 0xffff;
export type USHORT = number;
/** The cast `(LONG)`. */
export const LONG = (value: MPARAM): number => bits(value) | 0;
export type LONG = number;
/** The cast `(ULONG)`. */
export const ULONG = (value: MPARAM): number => bits(value) >>> 0;
export type ULONG = number;

type Scalar = number | boolean;

export const LOUCHAR = (word: Scalar): number => bits(word) & 0xff;
export const HIUCHAR = (word: Scalar): number => (bits(word) >> 8) & 0xff;
export const LOBYTE = LOUCHAR;
export const HIBYTE = HIUCHAR;
export const LOUSHORT = USHORT;
export const HIUSHORT = (long: MPARAM): number => bits(long) >>> 16;

export const MAKEULONG = (low: Scalar, high: Scalar): number =>
  (USHORT(low) | (USHORT(high) << 16)) >>> 0;
export const MAKELONG = (low: Scalar, high: Scalar): number => MAKEULONG(low, high) | 0;
export const MAKEUSHORT = (low: Scalar, high: Scalar): number =>
  USHORT(bits(low) | (bits(high) << 8));
export const MAKESHORT = (low: Scalar, high: Scalar): number => SHORT(MAKEUSHORT(low, high));

export const MAKEERRORID = (severity: number, error: number): number => MAKEULONG(error, severity);
export const ERRORIDERROR = (id: number): number => LOUSHORT(id);
export const ERRORIDSEV = (id: number): number => HIUSHORT(id);

/** An atom in place of its name. */
export const MAKEINTATOM = (atom: number): number => MAKEULONG(atom, 0xffff);

export const MAKEFIXED = (whole: number, fraction: number): FIXED => MAKELONG(fraction, whole);
export const FIXEDINT = (fixed: FIXED): number => fixed >> 16;
export const FIXEDFRAC = (fixed: FIXED): number => USHORT(fixed);

export const MPFROMP = <T extends MPARAM>(pointer: T): T => pointer;
export const MPFROMHWND = (hwnd: HWND | null): number => ULONG(hwnd);
export const MPFROMCHAR = (char: number | string): number =>
  typeof char === 'string' ? char.charCodeAt(0) : USHORT(char);
export const MPFROMSHORT = (short: Scalar): number => USHORT(short);
export const MPFROM2SHORT = MAKEULONG;
export const MPFROMSH2CH = (short: number, char1: number, char2: number): number =>
  MAKEULONG(short, MAKEUSHORT(char1, char2));
export const MPFROMLONG = (long: Scalar): number => ULONG(long);

/** The struct, array, ref or string behind a message parameter: `PVOIDFROMMP<SWP>(mp1)`. */
export const PVOIDFROMMP = <T extends MPARAM>(mp: MPARAM): T => mp as T;
export const HWNDFROMMP = (mp: MPARAM): HWND => ULONG(mp);
export const CHAR1FROMMP = (mp: MPARAM): number => bits(mp) & 0xff;
export const CHAR2FROMMP = (mp: MPARAM): number => (bits(mp) >> 8) & 0xff;
export const CHAR3FROMMP = (mp: MPARAM): number => (bits(mp) >> 16) & 0xff;
export const CHAR4FROMMP = (mp: MPARAM): number => bits(mp) >>> 24;
export const SHORT1FROMMP = USHORT;
export const SHORT2FROMMP = HIUSHORT;
/** Unsigned, as in C. Write `LONG(mp)` where C assigns the result to a signed variable. */
export const LONGFROMMP = ULONG;

export const MRFROMP = MPFROMP;
export const MRFROMSHORT = MPFROMSHORT;
export const MRFROM2SHORT = MPFROM2SHORT;
export const MRFROMLONG = MPFROMLONG;
export const PVOIDFROMMR = PVOIDFROMMP;
export const SHORT1FROMMR = SHORT1FROMMP;
export const SHORT2FROMMR = SHORT2FROMMP;
export const LONGFROMMR = LONGFROMMP;

/** For FIELDINFO's `offStruct`. A port's own fields have no offset, so this is the field's name. */
export const FIELDOFFSET = (_type: unknown, field: string): string => field;
