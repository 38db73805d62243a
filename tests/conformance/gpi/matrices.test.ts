import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../../support/desktop';
import { at, canvas, filled, fixed, matrix, points, rect, segment } from '../../support/drawing';

useDesktop();

describe('a matrix', () => {
  it('is built from a translation and a scaling about a centre, and converts points', () => {
    const [{ hps }, built, some] = [canvas(1), matrix(5, 0, 0, 5), points(0, 0, 4, 4)];
    pm.GpiTranslate(hps, built, pm.TRANSFORM_REPLACE, at(10, 20));
    pm.GpiScale(hps, built, pm.TRANSFORM_ADD, [fixed(2), fixed(0.5)], at(10, 10));
    pm.GpiConvertWithMatrix(hps, 2, some, 9, built);
    expect([built, some]).toEqual([matrix(2, 0, 0, 0.5, 10, 15), points(10, 15, 18, 17)]);
    expect(filled(new pm.MATRIXLF(), pm.GpiQueryModelTransformMatrix, hps, 9)).toEqual(
      matrix(1, 0, 0, 1),
    );
  });

  it.each(['ModelTransform', 'DefaultView'])(
    'for the %s is reported as its parts combine',
    (name) => {
      const { hps } = canvas(1);
      pm[`GpiSet${name}Matrix`](hps, 9, matrix(1, 0, 0, 1, 3, 4), pm.TRANSFORM_REPLACE);
      pm[`GpiSet${name}Matrix`](hps, 9, matrix(2, 0, 0, 3), pm.TRANSFORM_ADD);
      expect(filled(new pm.MATRIXLF(), pm[`GpiQuery${name}Matrix`], hps, 9)).toEqual(
        matrix(2, 0, 0, 3, 6, 12),
      );
    },
  );

  it('is reported with only as many elements as are asked for', () => {
    const { hps } = canvas(1);
    pm.GpiSetViewingTransformMatrix(hps, 9, matrix(2, 3, 4, 5, 6, 7), pm.TRANSFORM_REPLACE);
    expect(filled(matrix(0, 0, 0, 0), pm.GpiQueryViewingTransformMatrix, hps, 5)).toEqual(
      matrix(2, 3, 4, 5),
    );
  });

  it('of a segment is its own', () => {
    const { hps } = canvas(1);
    pm.GpiSetDrawingMode(hps, pm.DM_RETAIN);
    for (const id of [1, 2]) segment(hps, id, () => pm.GpiLine(hps, at(1, 1)));
    pm.GpiSetSegmentTransformMatrix(hps, 2, 9, matrix(0, 1, -1, 0, 8, 9), pm.TRANSFORM_REPLACE);
    expect(
      [1, 2].map((id) => filled(new pm.MATRIXLF(), pm.GpiQuerySegmentTransformMatrix, hps, id, 9)),
    ).toEqual([matrix(1, 0, 0, 1), matrix(0, 1, -1, 0, 8, 9)]);
  });
});

describe('the page viewport', () => {
  it('is where the page lies on the device, at first by its units', () => {
    const { hps } = canvas(1, 1, { units: pm.PU_LOENGLISH, cx: 200, cy: 100 });
    expect(filled(rect(), pm.GpiQueryPageViewport, hps)).toEqual(rect(0, 0, 192, 96));
    pm.GpiSetPageViewport(hps, rect(5, 6, 50, 70));
    expect(filled(rect(), pm.GpiQueryPageViewport, hps)).toEqual(rect(5, 6, 50, 70));
  });
});
