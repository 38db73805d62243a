/** The x87 instructions without operands that are computed in TypeScript. */
import { isNegative, scale, split } from './formats';
import { type Fpu, Status } from './fpu';
import { roundToInteger } from './rounding';

type FpuFunction = (fpu: Fpu) => void;

/** FXAM */
function examine(fpu: Fpu): void {
  const value = fpu.get(0);
  let kind: number = Status.C2;
  if (fpu.isEmpty(0)) kind = Status.C3 | Status.C0;
  else if (Number.isNaN(value)) kind = Status.C0;
  else if (value === 0) kind = Status.C3;
  else if (!Number.isFinite(value)) kind = Status.C2 | Status.C0;
  fpu.setConditions(kind | (isNegative(value) ? Status.C1 : 0));
}

/** FXTRACT */
function extract(fpu: Fpu): void {
  const value = fpu.get(0);
  if (value === 0 || !Number.isFinite(value)) {
    fpu.set(0, value === 0 ? -Infinity : Math.abs(value));
    fpu.push(value);
    return;
  }
  const exponent = split({ value, extra: 0 }).exponent + 63;
  fpu.set(0, exponent);
  fpu.push(scale(value, -exponent));
}

/** FPREM and FPREM1. They always finish at once, and give the quotient's three lowest bits. */
function remainder(fpu: Fpu, isToNearest: boolean): void {
  const [dividend, divisor] = [Math.abs(fpu.get(0)), Math.abs(fpu.get(1))];
  let rest = dividend % divisor;
  let quotient = Math.round(((dividend % (8 * divisor)) - rest) / divisor);
  if (isToNearest && (2 * rest > divisor || (2 * rest === divisor && quotient & 1))) {
    rest -= divisor;
    quotient++;
  }
  fpu.set(0, isNegative(fpu.get(0)) ? -rest : rest);
  fpu.setConditions(
    (quotient & 1 ? Status.C1 : 0) |
      (quotient & 2 ? Status.C3 : 0) |
      (quotient & 4 ? Status.C0 : 0),
  );
}

/** Replaces an angle with `first` of it, and pushes `second` of it. C2 says that it is too large. */
function trigonometric(first: (x: number) => number, second?: (x: number) => number): FpuFunction {
  return (fpu) => {
    const angle = fpu.get(0);
    if (Number.isFinite(angle) && Math.abs(angle) >= 2 ** 63) {
      fpu.status |= Status.C2;
      return;
    }
    fpu.status &= ~Status.C2;
    fpu.set(0, first(angle));
    if (second) fpu.push(second(angle));
  };
}

/** Replaces ST(0) and ST(1) with one result. */
function combine(compute: (x: number, y: number) => number): FpuFunction {
  return (fpu) => {
    fpu.set(1, compute(fpu.get(0), fpu.get(1)));
    fpu.pop();
  };
}

const constant =
  (value: number): FpuFunction =>
  (fpu) =>
    fpu.push(value);

/** By the byte after the opcode 0xd9. */
export const FUNCTIONS: Partial<Record<number, FpuFunction>> = {
  0xe5: examine,
  0xe9: constant(Math.log2(10)), // FLDL2T
  0xea: constant(Math.LOG2E), // FLDL2E
  0xeb: constant(Math.PI), // FLDPI
  0xec: constant(Math.log10(2)), // FLDLG2
  0xed: constant(Math.LN2), // FLDLN2
  0xf0: (fpu) => fpu.set(0, Math.expm1(fpu.get(0) * Math.LN2)), // F2XM1
  0xf1: combine((x, y) => y * Math.log2(x)), // FYL2X
  0xf2: trigonometric(Math.tan, () => 1), // FPTAN
  0xf3: combine((x, y) => Math.atan2(y, x)), // FPATAN
  0xf4: extract,
  0xf5: (fpu) => remainder(fpu, true),
  0xf8: (fpu) => remainder(fpu, false),
  0xf9: combine((x, y) => y * Math.log1p(x) * Math.LOG2E), // FYL2XP1
  0xfb: trigonometric(Math.sin, Math.cos), // FSINCOS
  0xfc: (fpu) => fpu.set(0, roundToInteger(fpu.get(0), fpu.rounding)), // FRNDINT
  0xfd: (fpu) => fpu.set(0, scale(fpu.get(0), Math.trunc(fpu.get(1)))), // FSCALE
  0xfe: trigonometric(Math.sin), // FSIN
  0xff: trigonometric(Math.cos), // FCOS
};
