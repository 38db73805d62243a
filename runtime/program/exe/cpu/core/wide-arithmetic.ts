/** The 64-bit products and dividends of 32-bit arithmetic. */
import { Fault } from '../../memory/memory';

/** The upper half of a product. The double's error is far too small to reach that half. */
export function multiplyHigh(a: number, b: number): number {
  return Math.round((a * b - (Math.imul(a, b) >>> 0)) / 2 ** 32);
}

/** Divides `high`:`low`, and faults unless the quotient is from `least` to below `least + 2**32`. */
export function divide(high: number, low: number, divisor: number, least: number): number {
  if (divisor === 0) throw new Fault('divide');
  const dividend = high * 2 ** 32 + (low >>> 0);
  const quotient = Number.isSafeInteger(dividend)
    ? Math.trunc(dividend / divisor)
    : Number(((BigInt(high) << 32n) + BigInt(low >>> 0)) / BigInt(divisor));
  if (quotient < least || quotient >= least + 2 ** 32) throw new Fault('divide');
  return quotient;
}
