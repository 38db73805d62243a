import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../../support/desktop';
import {
  at,
  BLACK,
  BLUE,
  canvas,
  filled,
  fixed,
  outlineFont,
  points,
  polyline,
  rect,
  RED,
  segment,
  size,
} from '../../support/drawing';

useDesktop();

const cell = (cx, cy) => new pm.SIZEF({ cx: fixed(cx), cy: fixed(cy) });

describe('an attribute', () => {
  /** Sets an attribute for a while. Gives what `query` says before, meanwhile and after GpiPop. */
  function around(set, query) {
    const { hps } = canvas(1);
    outlineFont(hps, 'Courier', 12, 4);
    pm.GpiResetPS(hps, pm.GRES_ATTRS);
    pm.GpiSetAttrMode(hps, pm.AM_PRESERVE);
    const before = query(hps);
    set(hps);
    const meanwhile = query(hps);
    pm.GpiPop(hps, 1);
    return [before, meanwhile, query(hps)];
  }

  it.each([
    ['BackColor', pm.CLR_DEFAULT, pm.CLR_RED],
    ['Mix', pm.FM_DEFAULT, pm.FM_XOR],
    ['BackMix', pm.BM_DEFAULT, pm.BM_OVERPAINT],
    ['LineType', pm.LINETYPE_DEFAULT, pm.LINETYPE_DASHDOT],
    ['LineWidth', pm.LINEWIDTH_DEFAULT, pm.LINEWIDTH_THICK],
    ['LineEnd', pm.LINEEND_DEFAULT, pm.LINEEND_ROUND],
    ['LineJoin', pm.LINEJOIN_DEFAULT, pm.LINEJOIN_MITRE],
    ['LineWidthGeom', 0, 12],
    ['Pattern', pm.PATSYM_DEFAULT, pm.PATSYM_HATCH],
    ['PatternSet', pm.LCID_DEFAULT, 4],
    ['Marker', pm.MARKSYM_DEFAULT, pm.MARKSYM_DIAMOND],
    ['MarkerSet', pm.LCID_DEFAULT, 4],
    ['CharSet', pm.LCID_DEFAULT, 4],
    ['CharMode', pm.CM_DEFAULT, pm.CM_MODE2],
    ['CharDirection', pm.CHDIRN_DEFAULT, pm.CHDIRN_TOPBOTTOM],
  ])(
    'such as %s is its default until it is set, and again once it is popped',
    (name, usual, value) => {
      const seen = around(
        (hps) => pm[`GpiSet${name}`](hps, value),
        (hps) => pm[`GpiQuery${name}`](hps),
      );
      expect(seen).toEqual([usual, value, usual]);
    },
  );

  it.each([
    ['CurrentPosition', at(0, 0), at(7, -3)],
    ['PatternRefPoint', at(0, 0), at(3, 5)],
    ['CharAngle', at(0, 0), at(1, 2)],
    ['CharShear', at(0, 0), at(1, 4)],
    ['CharBox', cell(13, 13), cell(20, 30.5)],
    ['MarkerBox', cell(9, 9), cell(15, 21)],
    [
      'ArcParams',
      new pm.ARCPARAMS({ lP: 1, lQ: 1 }),
      new pm.ARCPARAMS({ lP: 4, lQ: 3, lR: 2, lS: 1 }),
    ],
    ['ViewingLimits', rect(-0x8000000, -0x8000000, 0x7ffffff, 0x7ffffff), rect(1, 2, 3, 4)],
  ])('in a struct, such as %s, is set and popped as a whole', (name, usual, value) => {
    const query = (hps) => filled(new value.constructor(), pm[`GpiQuery${name}`], hps);
    expect(around((hps) => pm[`GpiSet${name}`](hps, value), query)).toEqual([usual, value, usual]);
  });

  it.each(['CharExtra', 'CharBreakExtra'])('%s keeps its fraction and its sign', (name) => {
    const query = (hps) => filled(pm.ref(9), pm[`GpiQuery${name}`], hps).value;
    expect(around((hps) => pm[`GpiSet${name}`](hps, fixed(-1.5)), query)).toEqual([
      0,
      fixed(-1.5),
      0,
    ]);
  });

  it('for text alignment has a part for each axis', () => {
    function query(hps) {
      const [across, up] = [pm.ref(0), pm.ref(0)];
      pm.GpiQueryTextAlignment(hps, across, up);
      return [across.value, up.value];
    }
    const normal = [pm.TA_NORMAL_HORIZ, pm.TA_NORMAL_VERT];
    expect(around((hps) => pm.GpiSetTextAlignment(hps, pm.TA_RIGHT, pm.TA_TOP), query)).toEqual([
      normal,
      [pm.TA_RIGHT, pm.TA_TOP],
      normal,
    ]);
  });

  it('is not preserved until the mode says so', () => {
    const { hps } = canvas(1);
    pm.GpiSetColor(hps, pm.CLR_RED);
    expect([pm.GpiQueryAttrMode(hps), pm.GpiPop(hps, 1)]).toEqual([pm.AM_NOPRESERVE, false]);
    pm.GpiSetAttrMode(hps, pm.AM_PRESERVE);
    expect(pm.GpiQueryAttrMode(hps)).toBe(pm.AM_PRESERVE);
  });
});

describe('defaults', () => {
  it('that the program has changed are what CLR_DEFAULT and LINETYPE_DEFAULT stand for', () => {
    const { hps, rows } = canvas(8, 1);
    const [mask, line] = [
      pm.LBB_COLOR | pm.LBB_TYPE,
      new pm.LINEBUNDLE({ lColor: pm.CLR_RED, usType: pm.LINETYPE_ALTERNATE }),
    ];
    pm.GpiSetDefAttrs(hps, pm.PRIM_LINE, mask, line);
    pm.GpiSetColor(hps, pm.CLR_BLUE);
    pm.GpiSetLineType(hps, pm.LINETYPE_SOLID);
    expect(filled(new pm.LINEBUNDLE(), pm.GpiQueryDefAttrs, hps, pm.PRIM_LINE, mask)).toEqual(line);
    pm.GpiSetColor(hps, pm.CLR_DEFAULT);
    pm.GpiSetLineType(hps, pm.LINETYPE_DEFAULT);
    polyline(hps, 0, 0, 7, 0);
    expect(rows(RED)).toEqual(['#.#.#.#.']);
  });

  it('of arcs and tags stay while the current values change, and each segment starts with them', () => {
    const { hps, bounds } = canvas(20);
    const [shape, tag] = [new pm.ARCPARAMS({ lP: 4, lQ: 2 }), pm.ref(0)];
    pm.GpiSetDefArcParams(hps, shape);
    pm.GpiSetDefTag(hps, 6);
    pm.GpiSetArcParams(hps, new pm.ARCPARAMS({ lP: 9, lQ: 9 }));
    pm.GpiSetTag(hps, 1);
    expect(filled(new pm.ARCPARAMS(), pm.GpiQueryDefArcParams, hps)).toEqual(shape);
    expect(filled(pm.ref(0), pm.GpiQueryDefTag, hps).value).toBe(6);
    segment(hps, 1, () => {
      pm.GpiQueryTag(hps, tag);
      pm.GpiMove(hps, at(10, 10));
      pm.GpiFullArc(hps, pm.DRO_FILL, fixed(1));
    });
    expect([bounds(), tag.value]).toEqual([[6, 8, 14, 12], 6]);
  });

  it('of the character box are the size that the device reports, on the page', () => {
    const [{ hdc, hps }, caps] = [canvas(1, 1, { units: pm.PU_TWIPS }), []];
    pm.DevQueryCaps(hdc, pm.CAPS_GRAPHICS_CHAR_WIDTH, 2, caps);
    pm.GpiSetCharBox(hps, cell(1, 1));
    expect(filled(size(), pm.GpiQueryDefCharBox, hps)).toEqual(size(15 * caps[0], 15 * caps[1]));
  });
});

describe('markers', () => {
  it('are drawn at each point, as large as the marker box, and the last point becomes the position', () => {
    const { hps, rows } = canvas(9, 5);
    pm.GpiSetMarker(hps, pm.MARKSYM_PLUS);
    pm.GpiSetMarkerBox(hps, cell(3, 5));
    pm.GpiPolyMarker(hps, 2, points(1, 2, 6, 2));
    expect(rows()).toEqual(['.#....#..', '.#....#..', '###..###.', '.#....#..', '.#....#..']);
    expect(filled(at(), pm.GpiQueryCurrentPosition, hps)).toEqual(at(6, 2));
  });

  it('look the same with the box that is reported, which a background mix fills', () => {
    const { hps, count, bounds } = canvas(20);
    pm.GpiSetMarkerBox(hps, filled(new pm.SIZEF(), pm.GpiQueryMarkerBox, hps));
    pm.GpiSetBackColor(hps, pm.CLR_BLUE);
    pm.GpiSetBackMix(hps, pm.BM_OVERPAINT);
    pm.GpiMarker(hps, at(10, 10));
    expect([bounds(), count(BLACK), count(BLUE)]).toEqual([[6, 6, 14, 14], 17, 64]);
  });

  it('of an outline font grow with the marker box', () => {
    const [small, large] = [20, 60].map((side) => {
      const { hps, bounds } = canvas(80);
      outlineFont(hps, 'Helvetica', 10);
      pm.GpiSetMarkerSet(hps, 1);
      pm.GpiSetMarker(hps, 'H'.charCodeAt(0));
      pm.GpiSetMarkerBox(hps, cell(side, side));
      pm.GpiMarker(hps, at(40, 40));
      return bounds()[3] - bounds()[1] + 1;
    });
    expect(large / small).toBeCloseTo(3, 0);
  });
});
