import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Decoder, Encoder } from '../../../host/worker/codec';
import { RECTL } from '../../../runtime/common/abi/structs';

const REFUSED = Symbol('refused');

function channel(size = 4096) {
  const cells = new Int32Array(new SharedArrayBuffer(4 * size));
  const [encoder, decoder] = [new Encoder(cells), new Decoder(cells)];
  return (value) => (encoder.encode(value) ? decoder.decode() : REFUSED);
}

describe('the codec', () => {
  it('copies as structured cloning does, or refuses, whatever went before', () => {
    const carry = channel(200);
    const values = fc.anything({ withMap: true, withSet: true, withTypedArray: true });
    let carried = 0;
    const agrees = (value) => {
      const copy = carry(value);
      if (copy === REFUSED) return;
      carried++;
      expect(copy).toEqual(structuredClone(value));
    };
    fc.assert(fc.property(values, agrees), { seed: 1, numRuns: 2000 });
    expect(carried).toBeGreaterThan(500);
  });

  it('keeps which objects are the same', () => {
    const rect = new RECTL({ xRight: 9 });
    const sent = { rect, classes: new Map([[rect, 'RECTL']]), self: {} };
    sent.self = sent;
    const copy = channel()(sent);
    expect(copy.rect).toEqual({ xLeft: 0, yBottom: 0, xRight: 9, yTop: 0 });
    expect(copy.classes.get(copy.rect)).toBe('RECTL');
    expect(copy.self).toBe(copy);
  });

  it('goes on past the number of words that it can remember', () => {
    const carry = channel();
    const sent = Array.from({ length: 3000 }, (_, i) => ({ [`key ${i}`]: `word ${i}`, same: 1 }));
    expect(sent.map(carry)).toEqual(sent);
  });

  it.each([
    ['shared memory', new SharedArrayBuffer(4)],
    ['a view of shared memory', new Uint8Array(new SharedArrayBuffer(4))],
    ['a date', new Date(0)],
    ['a function', () => 0],
    ['too many bytes', new Uint8Array(20_000)],
    ['too many objects', Array.from({ length: 300 }, () => ({}))],
  ])('refuses %s, and carries the next value', (_name, value) => {
    const carry = channel();
    expect(carry({ value })).toBe(REFUSED);
    expect(carry({ value: 1 })).toEqual({ value: 1 });
  });

  it('carries the next value after one that has thrown', () => {
    const carry = channel();
    const rect = { left: 1 };
    const throwing = Object.defineProperty({ rect }, 'bad', {
      enumerable: true,
      get: () => rect.a.b,
    });
    expect(() => carry(throwing)).toThrow(TypeError);
    expect(carry({ rect })).toEqual({ rect });
  });

  it('reads any cells as data, or fails with a RangeError', () => {
    const cell = fc.oneof(fc.nat(80), fc.integer());
    const survives = (cells) => {
      try {
        new Decoder(Int32Array.from(cells)).decode();
        return true;
      } catch (error) {
        return error instanceof RangeError;
      }
    };
    fc.assert(fc.property(fc.array(cell, { size: 'medium' }), survives), {
      seed: 1,
      numRuns: 2000,
    });
  });
});
