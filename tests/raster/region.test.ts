import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { holds, rectAt } from '../../runtime/common/raster/rect';
import {
  exclusiveOr,
  intersect,
  regionOfAll,
  subtract,
  union,
} from '../../runtime/common/raster/region';

const rects = fc.array(
  fc.tuple(fc.nat(9), fc.nat(9), fc.nat(6), fc.nat(6)).map((place) => rectAt(...place)),
  { maxLength: 6 },
);
const POINTS = Array.from({ length: 256 }, (_, i) => ({ x: i % 16, y: i >> 4 }));
const covering = (list, point) => list.filter((rect) => holds(rect, point)).length;

describe('regions', () => {
  it.each([
    ['union', union, (a, b) => a || b],
    ['intersect', intersect, (a, b) => a && b],
    ['subtract', subtract, (a, b) => a && !b],
    ['exclusiveOr', exclusiveOr, (a, b) => a !== b],
  ])(
    '%s agrees with a pixel-by-pixel model, covers no pixel twice, and is canonical',
    (_name, combine, rule) => {
      const property = fc.property(rects, rects, (a, b) => {
        const result = combine(regionOfAll(a), regionOfAll(b));
        const inside = POINTS.filter((point) =>
          rule(covering(a, point) > 0, covering(b, point) > 0),
        );
        expect(POINTS.flatMap((point) => Array(covering(result, point)).fill(point))).toEqual(
          inside,
        );
        expect(regionOfAll(inside.map(({ x, y }) => rectAt(x, y, 1, 1)))).toEqual(result);
      });
      fc.assert(property, { seed: 1, numRuns: 100 });
    },
  );
});
