/** The x87's wide number formats, to and from doubles. */

/**
 * A double, and what a 64-bit significand has beyond it, in 4096ths of the double's last place.
 * Arithmetic ignores `extra`, but it lets a number that is only loaded and stored come out whole.
 */
export interface Wide {
  readonly value: number;
  readonly extra: number;
}

const SMALLEST_NORMAL = 2 ** -1022;
const EXTENDED_BIAS = 16383;
const EXTENDED_SPECIAL = 0x7fff;
const INTEGER_BIT = 1n << 63n;
const FRACTION_MASK = (1n << 52n) - 1n;
const DECIMAL_DIGITS = 18;

const scratch = new DataView(new ArrayBuffer(8));

function bitsOf(value: number): bigint {
  scratch.setFloat64(0, value);
  return scratch.getBigUint64(0);
}

/** Whether the sign bit is set, as it can be in a zero or a NaN. */
export function isNegative(value: number): boolean {
  scratch.setFloat64(0, value);
  return scratch.getInt8(0) < 0;
}

/** `value` times 2 to the `exponent`, which may itself be beyond the range of a double. */
export function scale(value: number, exponent: number): number {
  if (!Number.isFinite(exponent)) return value * 2 ** exponent;
  const bounded = Math.max(-3000, Math.min(exponent, 3000));
  const third = Math.trunc(bounded / 3);
  return value * 2 ** third * 2 ** third * 2 ** (bounded - 2 * third);
}

const bitLength = (number: bigint) => number.toString(2).length;

/** The magnitude of a finite number, as a 64-bit `significand` times 2 to the `exponent`. */
export function split({ value, extra }: Wide): { significand: bigint; exponent: number } {
  const bits = bitsOf(value);
  const biased = Number(bits >> 52n) & 0x7ff;
  const whole = (((bits & FRACTION_MASK) | (biased ? 1n << 52n : 0n)) << 12n) + BigInt(extra);
  const shift = 64 - bitLength(whole);
  return { significand: whole << BigInt(shift), exponent: (biased || 1) - 1075 - 12 - shift };
}

function join(isMinus: boolean, magnitude: bigint, exponent: number): Wide {
  const rounded = Number(magnitude);
  const value = scale(rounded, exponent);
  const isNormal = value >= SMALLEST_NORMAL && value < Infinity;
  const lost = magnitude - BigInt(rounded);
  const extra = isNormal && lost ? Number(lost << BigInt(65 - bitLength(BigInt(rounded)))) : 0;
  return { value: isMinus ? -value : value, extra };
}

export function fromInteger(integer: bigint): Wide {
  return integer < 0n ? join(true, -integer, 0) : join(false, integer, 0);
}

/** The exact value of a finite number that has no fraction. */
export function toInteger(number: Wide): bigint {
  if (number.extra === 0) return BigInt(number.value);
  const { significand, exponent } = split(number);
  const magnitude = significand << BigInt(exponent);
  return number.value < 0 ? -magnitude : magnitude;
}

export function readExtended(view: DataView, address: number): Wide {
  const significand = view.getBigUint64(address, true);
  const head = view.getUint16(address + 8, true);
  const biased = head & EXTENDED_SPECIAL;
  if (biased !== EXTENDED_SPECIAL) {
    return join(head > EXTENDED_SPECIAL, significand, biased - EXTENDED_BIAS - 63);
  }
  const fraction = (significand >> 11n) & FRACTION_MASK || BigInt(significand % INTEGER_BIT > 0n);
  scratch.setBigUint64(0, (BigInt(head >> 4) << 52n) | fraction);
  return { value: scratch.getFloat64(0), extra: 0 };
}

export function writeExtended(view: DataView, address: number, number: Wide): void {
  const { value } = number;
  let [bits, biased] = [0n, 0];
  if (!Number.isFinite(value)) {
    [bits, biased] = [INTEGER_BIT | ((bitsOf(value) & FRACTION_MASK) << 11n), EXTENDED_SPECIAL];
  } else if (value !== 0) {
    const { significand, exponent } = split(number);
    [bits, biased] = [significand, exponent + 63 + EXTENDED_BIAS];
  }
  view.setBigUint64(address, bits, true);
  view.setUint16(address + 8, biased | (isNegative(value) ? 0x8000 : 0), true);
}

export function readDecimal(view: DataView, address: number): Wide {
  let magnitude = 0n;
  for (let i = DECIMAL_DIGITS / 2 - 1; i >= 0; i--) {
    const pair = view.getUint8(address + i);
    magnitude = magnitude * 100n + BigInt(10 * (pair >> 4) + (pair & 15));
  }
  return join(view.getInt8(address + 9) < 0, magnitude, 0);
}

/** Writes a whole number as packed decimal. If it does not fit, writes "indefinite" and says so. */
export function writeDecimal(view: DataView, address: number, number: Wide): boolean {
  const digits = Number.isFinite(number.value) && `${toInteger(number)}`.replace('-', '');
  const fits = digits !== false && digits.length <= DECIMAL_DIGITS;
  const sign = isNegative(number.value) ? '80' : '00';
  const nibbles = fits ? sign + digits.padStart(DECIMAL_DIGITS, '0') : 'ffffc'.padEnd(20, '0');
  for (let i = 0; i < 10; i++) {
    view.setUint8(address + 9 - i, parseInt(nibbles.slice(2 * i, 2 * i + 2), 16));
  }
  return fits;
}
