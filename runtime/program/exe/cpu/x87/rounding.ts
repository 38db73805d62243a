/** Rounding, as the control word directs it. */
import { Rounding } from './fpu';

export function roundToInteger(value: number, rounding: Rounding): number {
  if (rounding === Rounding.TowardZero) return Math.trunc(value);
  if (rounding === Rounding.Down) return Math.floor(value);
  if (rounding === Rounding.Up) return Math.ceil(value);
  const nearest = Math.round(value); // A half goes up, where the x87 takes the even neighbour.
  return nearest - value === 0.5 ? 2 * Math.round(value / 2) : nearest;
}

const single = new Float32Array(1);
const singleBits = new Int32Array(single.buffer);

/** Gives the bits of a single-precision number. */
export function roundToSingle(value: number, rounding: Rounding): number {
  single[0] = value;
  if (rounding === Rounding.Nearest) return singleBits[0];
  const isOutward = rounding === (value < 0 ? Rounding.Down : Rounding.Up);
  const excess = Math.abs(single[0]) - Math.abs(value);
  if (isOutward) return singleBits[0] + Number(excess < 0);
  return singleBits[0] - Number(excess > 0);
}
