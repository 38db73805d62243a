import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../../support/desktop';
import { at, box, canvas, filled, matrix, rect } from '../../support/drawing';

const desk = useDesktop();

const regionOf = (hps, ...rects) => pm.GpiCreateRegion(hps, rects.length, rects);

describe('a region', () => {
  it('is replaced and moved, and reports its bounds and how complex it is', () => {
    const { hps, rows } = canvas(5, 3);
    const [hrgn, bounds] = [regionOf(hps, rect(0, 0, 5, 3)), rect()];
    expect(pm.GpiQueryRegionBox(hps, hrgn, bounds)).toBe(pm.RGN_RECT);
    pm.GpiSetRegion(hps, hrgn, 2, [rect(0, 0, 1, 1), rect(1, 1, 3, 2)]);
    pm.GpiOffsetRegion(hps, hrgn, at(2, 1));
    pm.GpiPaintRegion(hps, hrgn);
    expect(rows()).toEqual(['...##', '..#..', '.....']);
    expect([pm.GpiQueryRegionBox(hps, hrgn, bounds), bounds]).toEqual([
      pm.RGN_COMPLEX,
      rect(2, 1, 5, 3),
    ]);
    pm.GpiSetRegion(hps, hrgn, 0, null);
    expect(pm.GpiQueryRegionBox(hps, hrgn, bounds)).toBe(pm.RGN_NULL);
  });

  it('equals another of the same pixels, whatever rectangles made it', () => {
    const { hps } = canvas(1);
    const whole = regionOf(hps, rect(0, 0, 4, 4));
    const others = [
      regionOf(hps, rect(0, 0, 3, 4), rect(2, 0, 4, 4)),
      regionOf(hps, rect(0, 0, 4, 5)),
    ];
    expect(others.map((other) => pm.GpiEqualRegion(hps, whole, other))).toEqual([
      pm.EQRGN_EQUAL,
      pm.EQRGN_NOTEQUAL,
    ]);
  });

  it.each([
    ['RRGN_INSIDE', [0, 0, 4, 4]],
    ['RRGN_PARTIAL', [3, 3, 5, 5]],
    ['RRGN_OUTSIDE', [4, 0, 6, 4]],
  ])('gives %s for the rectangle %j, which lacks its right and top edges', (result, edges) => {
    const { hps } = canvas(1);
    expect(pm.GpiRectInRegion(hps, regionOf(hps, rect(0, 0, 4, 4)), rect(...edges))).toBe(
      pm[result],
    );
  });

  it('cannot be used once it is destroyed', () => {
    const { hps } = canvas(1);
    const hrgn = regionOf(hps, rect(0, 0, 1, 1));
    pm.GpiDestroyRegion(hps, hrgn);
    expect([pm.GpiPaintRegion(hps, hrgn), desk.lastError()]).toEqual([
      pm.GPI_ERROR,
      'PMERR_INV_HRGN',
    ]);
  });
});

describe('the clip region', () => {
  it('moves by world coordinates, and the region keeps the change when it is deselected', () => {
    const { hps, rows } = canvas(6, 1);
    const hrgn = regionOf(hps, rect(0, 0, 2, 1));
    pm.GpiSetClipRegion(hps, hrgn, null);
    pm.GpiSetModelTransformMatrix(hps, 9, matrix(3, 0, 0, 1), pm.TRANSFORM_REPLACE);
    pm.GpiOffsetClipRegion(hps, at(1, 0));
    box(hps, 0, 0, 9, 9);
    expect([rows(), pm.GpiQueryClipRegion(hps)]).toEqual([['...##.'], hrgn]);
    pm.GpiSetClipRegion(hps, 0, null);
    expect(filled(rect(), pm.GpiQueryRegionBox, hps, hrgn)).toEqual(rect(3, 0, 5, 1));
  });

  it('is not made by moving it where there is none', () => {
    const { hps } = canvas(1);
    expect([pm.GpiOffsetClipRegion(hps, at(1, 0)), pm.GpiQueryClipRegion(hps)]).toEqual([
      pm.RGN_RECT,
      0,
    ]);
  });
});

describe('visibility', () => {
  it('is what the device, the clip region and the graphics field all leave', () => {
    const { hps } = canvas(10);
    pm.GpiExcludeClipRectangle(hps, rect(0, 0, 1, 9));
    pm.GpiSetGraphicsField(hps, rect(0, 0, 20, 5));
    expect(filled(rect(), pm.GpiQueryGraphicsField, hps)).toEqual(rect(0, 0, 20, 5));
    const [hidden, shown] = [pm.PVIS_INVISIBLE, pm.PVIS_VISIBLE];
    expect(
      [at(2, 5), at(1, 5), at(2, 6), at(10, 5)].map((point) => pm.GpiPtVisible(hps, point)),
    ).toEqual([shown, hidden, hidden, hidden]);
    expect(
      [rect(2, 0, 9, 5), rect(2, 0, 9, 6), rect(0, 0, 1, 5)].map((each) =>
        pm.GpiRectVisible(hps, each),
      ),
    ).toEqual([pm.RVIS_VISIBLE, pm.RVIS_PARTIAL, pm.RVIS_INVISIBLE]);
  });
});
