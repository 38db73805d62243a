import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../../support/desktop';
import { at, canvas, filled, path, points, polyline, segment } from '../../support/drawing';

useDesktop();

const polygons = (hps, lists, options = 0, model = 0) =>
  pm.GpiPolygons(
    hps,
    lists.length,
    lists.map((aPointl) => ({ ulPoints: aPointl.length, aPointl })),
    options,
    model,
  );

describe('disjoint lines', () => {
  it('join each pair of points and no others, and end at the last', () => {
    const { hps, rows } = canvas(4, 3);
    pm.GpiPolyLineDisjoint(hps, 4, points(0, 0, 3, 0, 1, 2, 2, 2));
    expect([rows(), filled(at(), pm.GpiQueryCurrentPosition, hps)]).toEqual([
      ['.##.', '....', '####'],
      at(2, 2),
    ]);
  });
});

describe('polygons', () => {
  const NESTED = [points(6, 0, 6, 6, 0, 6), points(1, 1, 5, 1, 5, 5, 1, 5)];

  it.each([
    ['by the alternate rule', pm.POLYGON_ALTERNATE, 0, '##...##'],
    ['by the winding rule', pm.POLYGON_WINDING, 0, '#######'],
    ['without the right edge', pm.POLYGON_WINDING, pm.POLYGON_EXCL, '######.'],
    ['not at all, but outlined', pm.POLYGON_WINDING, pm.POLYGON_NOFILL, '##...##'],
  ])('are closed and filled %s', (_rule, options, model, middle) => {
    const { hps, rows } = canvas(7);
    polygons(hps, NESTED, options, model);
    expect(rows()[3]).toBe(middle);
  });

  it('start at the position that their segment has when it is drawn', () => {
    const { hps, bounds } = canvas(9);
    pm.GpiSetDrawingMode(hps, pm.DM_RETAIN);
    segment(hps, 1, () => {
      pm.GpiMove(hps, at(4, 4));
      polygons(hps, [points(8, 4, 8, 8)]);
    });
    pm.GpiDrawChain(hps);
    expect(bounds()).toEqual([4, 4, 8, 8]);
  });
});

describe('a path', () => {
  it('has a line back to the start of a figure that is closed', () => {
    const { hps, rows } = canvas(4);
    path(hps, () => {
      polyline(hps, 0, 0, 3, 0, 3, 3);
      pm.GpiCloseFigure(hps);
    });
    pm.GpiOutlinePath(hps, 1, 0);
    expect(rows()).toEqual(['...#', '..##', '.#.#', '####']);
  });

  it('that is modified is the outline of its stroke', () => {
    const { hps, rows } = canvas(8, 5);
    pm.GpiSetLineWidthGeom(hps, 4);
    path(hps, () => polyline(hps, 1, 2, 6, 2));
    pm.GpiModifyPath(hps, 1, pm.MPATH_STROKE);
    pm.GpiFillPath(hps, 1, pm.FPATH_WINDING);
    expect(rows()).toEqual(Array(5).fill('.######.'));
  });
});
