/** Loads and stores that convert, and those of the whole x87 state. Addresses are checked before. */
import {
  fromInteger,
  readDecimal,
  readExtended,
  toInteger,
  type Wide,
  writeDecimal,
  writeExtended,
} from './formats';
import { EMPTY, type Fpu, Status } from './fpu';
import { roundToInteger, roundToSingle } from './rounding';

export type Transfer = (fpu: Fpu, view: DataView, address: number) => void;

const EXTENDED_SIZE = 10;
const EXCEPTION_MASKS = 0x3f;
const ENVIRONMENT_FIELDS = 7;

enum Tag {
  Valid,
  Zero,
  Special,
  Empty,
}

const push = (fpu: Fpu, { value, extra }: Wide) => fpu.push(value, extra);

/** ST(0) as a whole number. */
function rounded(fpu: Fpu): Wide {
  const top = fpu.getWide(0);
  if (Math.abs(top.value) >= 2 ** 53) return top;
  return { value: roundToInteger(top.value, fpu.rounding), extra: 0 };
}

/** ST(0) as an integer from `-limit` to below `limit`. What does not fit becomes `-limit`. */
function integerOf(fpu: Fpu, limit: number): number {
  const integer = roundToInteger(fpu.get(0), fpu.rounding);
  if (integer >= -limit && integer < limit) return integer;
  fpu.status |= Status.Invalid;
  return -limit;
}

export const storeSingle: Transfer = (fpu, view, address) =>
  view.setInt32(address, roundToSingle(fpu.get(0), fpu.rounding), true);

export const storeInteger16: Transfer = (fpu, view, address) =>
  view.setInt16(address, integerOf(fpu, 0x8000), true);

export const storeInteger32: Transfer = (fpu, view, address) =>
  view.setInt32(address, integerOf(fpu, 0x8000_0000), true);

export const storeInteger64: Transfer = (fpu, view, address) => {
  const number = rounded(fpu);
  if (Number.isSafeInteger(number.value)) {
    view.setInt32(address, number.value, true);
    view.setInt32(address + 4, Math.floor(number.value / 2 ** 32), true);
    return;
  }
  const integer = Number.isFinite(number.value) ? toInteger(number) : 1n << 63n;
  const fits = BigInt.asIntN(64, integer) === integer;
  if (!fits) fpu.status |= Status.Invalid;
  view.setBigInt64(address, fits ? integer : 1n << 63n, true);
};

export const loadInteger64: Transfer = (fpu, view, address) => {
  const value = view.getInt32(address + 4, true) * 2 ** 32 + view.getUint32(address, true);
  if (Number.isSafeInteger(value)) fpu.push(value);
  else push(fpu, fromInteger(view.getBigInt64(address, true)));
};

export const loadExtended: Transfer = (fpu, view, address) =>
  push(fpu, readExtended(view, address));

export const storeExtended: Transfer = (fpu, view, address) =>
  writeExtended(view, address, fpu.getWide(0));

export const loadDecimal: Transfer = (fpu, view, address) => push(fpu, readDecimal(view, address));

export const storeDecimal: Transfer = (fpu, view, address) => {
  if (!writeDecimal(view, address, rounded(fpu))) fpu.status |= Status.Invalid;
};

function tagOf(fpu: Fpu, physical: number): Tag {
  if (fpu.tags[physical] === EMPTY) return Tag.Empty;
  if (fpu.values[physical] === 0) return Tag.Zero;
  return Number.isFinite(fpu.values[physical]) ? Tag.Valid : Tag.Special;
}

/** The environment's fields are as wide as the instruction's operand size. */
export const environmentSize = (fieldSize: number) => ENVIRONMENT_FIELDS * fieldSize;
export const stateSize = (fieldSize: number) => environmentSize(fieldSize) + 8 * EXTENDED_SIZE;

/** The pointers to the last instruction and operand are stored as 0. */
export const storeEnvironment =
  (fieldSize: number): Transfer =>
  (fpu, view, address) => {
    const tags = fpu.tags.reduce((word, _, n) => word | (tagOf(fpu, n) << (2 * n)), 0);
    for (let i = 0; i < environmentSize(fieldSize); i++) view.setUint8(address + i, 0);
    [fpu.control, fpu.status, tags].forEach((word, n) =>
      view.setUint16(address + n * fieldSize, word, true),
    );
    fpu.control |= EXCEPTION_MASKS;
  };

export const loadEnvironment =
  (fieldSize: number): Transfer =>
  (fpu, view, address) => {
    fpu.control = view.getUint16(address, true);
    fpu.status = view.getUint16(address + fieldSize, true);
    const tags = view.getUint16(address + 2 * fieldSize, true);
    for (let n = 0; n < 8; n++) {
      if (((tags >> (2 * n)) & 3) === Tag.Empty) fpu.tags[n] = EMPTY;
      else if (fpu.tags[n] === EMPTY) fpu.tags[n] = 0;
    }
  };

export const storeState =
  (fieldSize: number): Transfer =>
  (fpu, view, address) => {
    storeEnvironment(fieldSize)(fpu, view, address);
    for (let n = 0; n < 8; n++) {
      writeExtended(view, address + environmentSize(fieldSize) + n * EXTENDED_SIZE, fpu.getWide(n));
    }
    fpu.reset();
  };

export const loadState =
  (fieldSize: number): Transfer =>
  (fpu, view, address) => {
    loadEnvironment(fieldSize)(fpu, view, address);
    for (let n = 0; n < 8; n++) {
      const at = address + environmentSize(fieldSize) + n * EXTENDED_SIZE;
      const { value, extra } = readExtended(view, at);
      fpu.set(n, value, fpu.isEmpty(n) ? EMPTY : extra);
    }
  };
