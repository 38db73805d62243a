import * as os2 from '../abi/constants';
import { WHITE } from './pixmap';

/** A colour under a mix. Every mix of two operands turns a pixel into `(pixel & keep) ^ flip`. */
export interface Ink {
  readonly keep: number;
  readonly flip: number;
}

/** Eight rows of eight bits, bottom row first, with the leftmost pixel in the high bit. */
export type Pattern = readonly number[];

/** What areas are filled with. Where the pattern has a 0 bit, `back` is used if there is one. */
export interface Brush {
  readonly fore: Ink;
  readonly pattern?: Pattern;
  readonly back?: Ink;
}

type Mix = (source: number, target: number) => number;

const MIXES: Record<number, Mix> = {
  [os2.FM_DEFAULT]: (s) => s,
  [os2.FM_OR]: (s, t) => s | t,
  [os2.FM_OVERPAINT]: (s) => s,
  [os2.FM_XOR]: (s, t) => s ^ t,
  [os2.FM_LEAVEALONE]: (_s, t) => t,
  [os2.FM_AND]: (s, t) => s & t,
  [os2.FM_SUBTRACT]: (s, t) => ~s & t,
  [os2.FM_MASKSRCNOT]: (s, t) => s & ~t,
  [os2.FM_ZERO]: () => 0,
  [os2.FM_NOTMERGESRC]: (s, t) => ~(s | t),
  [os2.FM_NOTXORSRC]: (s, t) => ~(s ^ t),
  [os2.FM_INVERT]: (_s, t) => ~t,
  [os2.FM_MERGESRCNOT]: (s, t) => s | ~t,
  [os2.FM_NOTCOPYSRC]: (s) => ~s,
  [os2.FM_MERGENOTSRC]: (s, t) => ~s | t,
  [os2.FM_NOTMASKSRC]: (s, t) => ~(s & t),
  [os2.FM_ONE]: () => WHITE,
};

export const isMix = (mix: number): boolean => mix in MIXES;

/** `mix` is one of the FM_ values. */
export function inkOf(color: number, mix = os2.FM_OVERPAINT): Ink {
  const flip = MIXES[mix](color, 0) & WHITE;
  return { keep: (MIXES[mix](color, WHITE) & WHITE) ^ flip, flip };
}

export const INVERT = inkOf(WHITE, os2.FM_XOR);

export const HALFTONE: Pattern = [0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55];

export function solid(color: number): Brush {
  return { fore: { keep: 0, flip: color } };
}

/** The ink that a brush has for the pixel at x, y, if any. */
export function inkAt({ fore, pattern, back }: Brush, x: number, y: number): Ink | undefined {
  return !pattern || pattern[y & 7] & (0x80 >> (x & 7)) ? fore : back;
}
