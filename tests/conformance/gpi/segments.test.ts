import { beforeEach, describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../../support/desktop';
import {
  at,
  BLACK,
  BLUE,
  box,
  canvas,
  filled,
  matrix,
  polyline,
  rect,
  RED,
  segment as segmentIn,
  size,
  WHITE,
} from '../../support/drawing';

const desk = useDesktop();

let hps, picture;
beforeEach(() => {
  picture = canvas(60);
  ({ hps } = picture);
  pm.GpiSetDrawingMode(hps, pm.DM_RETAIN);
  pm.GpiSetInitialSegmentAttrs(hps, pm.ATTR_DETECTABLE, pm.ATTR_ON);
});

const segment = (id, draw) => segmentIn(hps, id, draw);
/** A filled square of 20 × 20 at x, whose tag is ten times its segment's id. */
const square = (id, color, x = 0) =>
  segment(id, () => {
    pm.GpiSetTag(hps, 10 * id);
    pm.GpiSetColor(hps, color);
    box(hps, x, 0, x + 19, 19);
  });
const redraw = () => pm.GpiErase(hps) && pm.GpiDrawChain(hps);
function hitsAt(x, y, depth = 1, type = pm.PICKSEL_VISIBLE) {
  const pairs = [];
  pm.GpiCorrelateChain(hps, type, at(x, y), 9, depth, pairs);
  return pairs;
}

describe('segments', () => {
  it.each([
    ['DM_DRAW', 400, 0],
    ['DM_RETAIN', 0, 400],
    ['DM_DRAWANDRETAIN', 400, 400],
  ])('in %s draw %d pixels at once, and %d later', (mode, now, later) => {
    pm.GpiSetDrawingMode(hps, pm[mode]);
    square(1, pm.CLR_RED);
    expect(picture.count(RED)).toBe(now);
    redraw();
    expect(picture.count(RED)).toBe(later);
  });

  it('are drawn by priority, unless they are hidden or deleted', () => {
    const top = () => redraw() && picture.pixel(5, 5);
    square(1, pm.CLR_RED);
    square(2, pm.CLR_BLUE);
    expect(top()).toBe(BLUE);
    pm.GpiSetSegmentPriority(hps, 1, 0, pm.LOWER_PRI);
    expect([top(), pm.GpiQuerySegmentPriority(hps, 2, pm.HIGHER_PRI)]).toEqual([RED, 1]);
    pm.GpiSetSegmentAttrs(hps, 1, pm.ATTR_VISIBLE, pm.ATTR_OFF);
    expect(top()).toBe(BLUE);
    pm.GpiDeleteSegment(hps, 2);
    expect(top()).toBe(WHITE);
  });

  it('call unchained ones under a transform, but not themselves', () => {
    square(1, pm.CLR_RED);
    pm.GpiSetSegmentAttrs(hps, 1, pm.ATTR_CHAINED, pm.ATTR_OFF);
    segment(2, () => {
      pm.GpiSetTag(hps, 5);
      pm.GpiCallSegmentMatrix(hps, 1, 9, matrix(1, 0, 0, 1, 30, 30), pm.TRANSFORM_ADD);
    });
    redraw();
    expect([picture.bounds(), hitsAt(40, 40, 2)]).toEqual([
      [30, 30, 49, 49],
      [1, 10, 2, 5],
    ]);
    segment(3, () => pm.GpiCallSegmentMatrix(hps, 3, 0, null, pm.TRANSFORM_ADD));
    expect([redraw(), desk.lastError()]).toEqual([false, 'PMERR_SEG_CALL_RECURSIVE']);
  });

  it('are edited at labels', () => {
    segment(1, () => {
      pm.GpiLabel(hps, 7);
      pm.GpiSetColor(hps, pm.CLR_RED);
      box(hps, 0, 0, 4, 4);
      box(hps, 9, 9, 9, 9);
    });
    segment(1, () => {
      pm.GpiSetElementPointerAtLabel(hps, 7);
      pm.GpiOffsetElementPointer(hps, 1);
      pm.GpiSetEditMode(hps, pm.SEGEM_REPLACE);
      pm.GpiSetColor(hps, pm.CLR_BLUE);
      pm.GpiDeleteElementRange(hps, 5, 6);
    });
    redraw();
    expect(picture.count(BLUE)).toBe(25);
  });

  it('that are dynamic move without a trace', () => {
    square(1, pm.CLR_RED);
    redraw();
    const before = picture.pixels.slice();
    pm.GpiSetInitialSegmentAttrs(hps, pm.ATTR_DYNAMIC, pm.ATTR_ON);
    square(2, pm.CLR_WHITE, 10);
    redraw();
    pm.GpiDrawDynamics(hps);
    expect([picture.count(BLACK), picture.count(0x00ffff)]).toEqual([200, 200]);
    pm.GpiRemoveDynamics(hps, 2, 2);
    expect(picture.pixels).toEqual(before);
  });

  it('give their orders, which make the same picture again, also as one element', () => {
    segment(1, () => {
      pm.GpiSetColor(hps, pm.CLR_RED);
      polyline(hps, 0, 0, 30, 9, 5, 40);
      pm.GpiSetColor(hps, pm.CLR_BLACK);
      box(hps, 30, 30, 40, 40);
    });
    redraw();
    const [before, bytes, offset] = [picture.pixels.slice(), new Uint8Array(999), pm.ref(0)];
    const first = pm.GpiGetData(hps, 1, offset, pm.DFORM_NOCONV, 20, bytes);
    const length =
      first + pm.GpiGetData(hps, 1, offset, pm.DFORM_NOCONV, 900, bytes.subarray(first));
    pm.GpiDeleteSegment(hps, 1);
    const [type, description] = [pm.ref(0), pm.ref('')];
    segment(2, () => {
      pm.GpiElement(hps, 77, 'Copy', length, bytes);
      expect(pm.GpiQueryElementType(hps, type, 9, description)).toBe(length);
    });
    redraw();
    expect([first, type.value, description.value, picture.pixels]).toEqual([
      16,
      77,
      'Copy',
      before,
    ]);
  });

  it('keep relative lines and pushed attributes from GpiPutData, and leave half an order', () => {
    // Move, push red, two steps, pop, one step, and the start of a line.
    const orders = Uint8Array.of(
      0x21,
      4,
      5,
      0,
      5,
      0,
      0x4a,
      2,
      0xa1,
      4,
      9,
      0,
      0,
      9,
      0x3f,
      0,
      0xa1,
      2,
      0xfd,
      0,
      0x81,
      4,
    );
    const count = pm.ref(orders.length);
    segment(1, () => pm.GpiPutData(hps, pm.DFORM_PCSHORT, count, orders));
    redraw();
    expect([count.value, picture.bounds(), picture.count(RED), picture.count()]).toEqual([
      20,
      [5, 5, 14, 14],
      19,
      3,
    ]);
  });
});

describe('the chain', () => {
  /** Three squares side by side, and the ids of those that `draw` shows. */
  const three = () => [1, 2, 3].forEach((id) => square(id, pm.CLR_RED, 20 * (id - 1)));
  function shownBy(draw) {
    pm.GpiErase(hps);
    draw();
    return [1, 2, 3].filter((id) => picture.pixel(20 * id - 10, 5) === RED);
  }
  function names(first, last, most) {
    const ids = [];
    expect(pm.GpiQuerySegmentNames(hps, first, last, most, ids)).toBe(ids.length);
    return ids;
  }

  it('is drawn from one segment to another, or to its end, and an unchained segment by itself', () => {
    three();
    expect(shownBy(() => pm.GpiDrawFrom(hps, 1, 2))).toEqual([1, 2]);
    expect(shownBy(() => pm.GpiDrawFrom(hps, 2, 99))).toEqual([2, 3]);
    pm.GpiSetSegmentAttrs(hps, 2, pm.ATTR_CHAINED, pm.ATTR_OFF);
    pm.GpiSetSegmentAttrs(hps, 2, pm.ATTR_DYNAMIC, pm.ATTR_ON);
    expect([shownBy(redraw), shownBy(() => pm.GpiDrawSegment(hps, 2))]).toEqual([[1, 3], [2]]);
  });

  it('takes a segment in at its end, or where it is given a priority', () => {
    const highest = () => pm.GpiQuerySegmentPriority(hps, 0, pm.HIGHER_PRI);
    three();
    for (const id of [1, 2]) pm.GpiSetSegmentAttrs(hps, id, pm.ATTR_CHAINED, pm.ATTR_OFF);
    pm.GpiSetSegmentAttrs(hps, 1, pm.ATTR_CHAINED, pm.ATTR_ON);
    expect(highest()).toBe(1);
    pm.GpiSetSegmentPriority(hps, 2, 1, pm.HIGHER_PRI);
    segment(0, () => box(hps, 0, 0, 1, 1));
    expect(highest()).toBe(2);
  });

  it('lists and deletes the segments whose names are in a range', () => {
    three();
    expect([names(2, 9, 9), names(1, 9, 2)]).toEqual([
      [2, 3],
      [1, 2],
    ]);
    pm.GpiDeleteSegments(hps, 1, 2);
    expect([names(1, 9, 9), shownBy(redraw)]).toEqual([[3], [3]]);
  });

  it('leaves a segment open that is only being drawn, whatever is deleted', () => {
    pm.GpiSetDrawingMode(hps, pm.DM_DRAW);
    pm.GpiOpenSegment(hps, 1);
    pm.GpiDeleteSegments(hps, 1, 9);
    expect([pm.GpiQueryDrawingMode(hps), pm.GpiCloseSegment(hps)]).toEqual([pm.DM_DRAW, true]);
  });

  it('is not drawn while drawing is stopped, and neither are orders, but it can be correlated', () => {
    three();
    pm.GpiSetStopDraw(hps, pm.SDW_ON);
    expect([pm.GpiQueryStopDraw(hps), shownBy(redraw), desk.lastError()]).toEqual([
      pm.SDW_ON,
      [],
      'PMERR_STOP_DRAW_OCCURRED',
    ]);
    expect(pm.GpiPutData(hps, pm.DFORM_NOCONV, pm.ref(2), Uint8Array.of(0x0a, 2))).toBe(
      pm.GPI_ERROR,
    );
    expect(hitsAt(5, 5)).toEqual([1, 10]);
    pm.GpiSetStopDraw(hps, pm.SDW_OFF);
    expect(shownBy(redraw)).toEqual([1, 2, 3]);
  });
});

describe("a segment's attributes", () => {
  it('are the initial ones of the time when it was made', () => {
    const initial = () => pm.GpiQueryInitialSegmentAttrs(hps, pm.ATTR_VISIBLE);
    pm.GpiSetDrawingMode(hps, pm.DM_DRAWANDRETAIN);
    square(1, pm.CLR_RED);
    expect(initial()).toBe(pm.ATTR_ON);
    pm.GpiSetInitialSegmentAttrs(hps, pm.ATTR_VISIBLE, pm.ATTR_OFF);
    square(2, pm.CLR_BLUE);
    expect([1, 2].map((id) => pm.GpiQuerySegmentAttrs(hps, id, pm.ATTR_VISIBLE))).toEqual([
      pm.ATTR_ON,
      pm.ATTR_OFF,
    ]);
    expect([initial(), picture.count(RED)]).toEqual([pm.ATTR_OFF, 400]);
  });

  describe.each([
    ['VISIBLE', () => redraw() && picture.count(RED) > 0],
    ['DETECTABLE', () => hitsAt(5, 5).length > 0],
  ])('such as ATTR_%s', (name, isOn) => {
    it.each([
      ['ON', 'OFF', 'ON', true],
      ['OFF', 'ON', 'ON', false],
      ['ON', 'OFF', 'OFF', false],
      ['OFF', 'ON', 'OFF', true],
    ])(
      '%s in a caller and %s in the called, with propagation %s, count as %s',
      (caller, called, propagation, result) => {
        square(1, pm.CLR_RED);
        segment(2, () => pm.GpiCallSegmentMatrix(hps, 1, 0, null, pm.TRANSFORM_ADD));
        pm.GpiSetSegmentAttrs(hps, 1, pm.ATTR_CHAINED, pm.ATTR_OFF);
        pm.GpiSetSegmentAttrs(hps, 1, pm[`ATTR_${name}`], pm[`ATTR_${called}`]);
        pm.GpiSetSegmentAttrs(hps, 2, pm[`ATTR_${name}`], pm[`ATTR_${caller}`]);
        pm.GpiSetSegmentAttrs(hps, 2, pm[`ATTR_PROP_${name}`], pm[`ATTR_${propagation}`]);
        expect(isOn()).toBe(result);
      },
    );
  });
});

describe('correlation', () => {
  it('covers one segment or a part of the chain, and counts the hits that find no room', () => {
    const [one, some] = [[], []];
    for (const id of [1, 2, 3]) square(id, pm.CLR_RED);
    expect(pm.GpiCorrelateSegment(hps, 2, pm.PICKSEL_VISIBLE, at(5, 5), 9, 1, one)).toBe(1);
    expect(pm.GpiCorrelateFrom(hps, 1, 2, pm.PICKSEL_VISIBLE, at(5, 5), 1, 2, some)).toBe(2);
    expect([one, some]).toEqual([
      [2, 20],
      [2, 20, 0, 0],
    ]);
  });

  it('has an aperture of the default size until it is given one, and again afterwards', () => {
    const sizeAfter = (option) => {
      pm.GpiSetPickApertureSize(hps, option, size(30, 2));
      return filled(size(), pm.GpiQueryPickApertureSize, hps);
    };
    expect([sizeAfter(pm.PICKAP_REC), sizeAfter(pm.PICKAP_DEFAULT)]).toEqual([
      size(30, 2),
      size(8, 8),
    ]);
  });

  it('reports hits of orders, unfilled polygons and floods too', () => {
    const line = Uint8Array.of(0xc1, 8, 0, 0, 0, 0, 9, 0, 9, 0);
    pm.GpiSetDrawControl(hps, pm.DCTL_CORRELATE, pm.DCTL_ON);
    expect([
      pm.GpiPutData(hps, pm.DFORM_PCSHORT, pm.ref(line.length), line),
      pm.GpiPolygons(hps, 1, { ulPoints: 1, aPointl: [at(0, 0)] }, 0, pm.POLYGON_NOFILL),
      pm.GpiFloodFill(hps, pm.FF_BOUNDARY, pm.CLR_RED),
    ]).toEqual(Array(3).fill(pm.GPI_HITS));
  });

  it('starts the bounds afresh when they are reset, and adds nothing to them itself', () => {
    square(1, pm.CLR_RED);
    pm.GpiSetDrawControl(hps, pm.DCTL_BOUNDARY, pm.DCTL_ON);
    polyline(hps, 0, 0, 50, 50);
    pm.GpiResetBoundaryData(hps);
    hitsAt(5, 5);
    polyline(hps, 30, 31, 32, 33);
    expect(filled(rect(), pm.GpiQueryBoundaryData, hps)).toEqual(rect(30, 31, 32, 33));
  });

  it('and the other draw controls do not apply to GpiErase', () => {
    const controls = () =>
      [pm.DCTL_DISPLAY, pm.DCTL_BOUNDARY].map((each) => pm.GpiQueryDrawControl(hps, each));
    expect(controls()).toEqual([pm.DCTL_ON, pm.DCTL_OFF]);
    box(hps, 0, 0, 9, 9);
    pm.GpiSetDrawControl(hps, pm.DCTL_DISPLAY, pm.DCTL_OFF);
    pm.GpiSetDrawControl(hps, pm.DCTL_BOUNDARY, pm.DCTL_ON);
    pm.GpiErase(hps);
    polyline(hps, 1, 2, 3, 4);
    expect(controls()).toEqual([pm.DCTL_OFF, pm.DCTL_ON]);
    expect([picture.count(), filled(rect(), pm.GpiQueryBoundaryData, hps)]).toEqual([
      0,
      rect(1, 2, 3, 4),
    ]);
  });

  it('finds segments and tags within the aperture, topmost first, and draws nothing', () => {
    square(1, pm.CLR_RED);
    square(2, pm.CLR_BLUE, 10);
    expect([hitsAt(15, 5), hitsAt(33, 5), hitsAt(34, 5)]).toEqual([[2, 20, 1, 10], [2, 20], []]);
    pm.GpiSetPickApertureSize(hps, pm.PICKAP_REC, new pm.SIZEL({ cx: 20, cy: 20 }));
    expect([hitsAt(39, 5), picture.count(WHITE)]).toEqual([[2, 20], 3600]);
  });

  it('misses the inside of an outline, and what is not detectable unless all are asked for', () => {
    segment(1, () => pm.GpiSetTag(hps, 3) && box(hps, 0, 0, 40, 40, pm.DRO_OUTLINE));
    expect([hitsAt(20, 20), hitsAt(40, 20)]).toEqual([[], [1, 3]]);
    pm.GpiSetSegmentAttrs(hps, 1, pm.ATTR_DETECTABLE, pm.ATTR_OFF);
    expect([hitsAt(40, 20), hitsAt(40, 20, 1, pm.PICKSEL_ALL)]).toEqual([[], [1, 3]]);
  });

  it('reports hits while drawing, with DCTL_CORRELATE', () => {
    pm.GpiSetDrawControl(hps, pm.DCTL_CORRELATE, pm.DCTL_ON);
    pm.GpiSetPickAperturePosition(hps, at(30, 30));
    expect([polyline(hps, 0, 0, 50, 50), polyline(hps, 0, 0, 50, 0)]).toEqual([
      pm.GPI_HITS,
      pm.GPI_OK,
    ]);
  });

  it('collects the bounds of what is drawn, even unseen', () => {
    const bounds = new pm.RECTL();
    pm.GpiSetDrawControl(hps, pm.DCTL_BOUNDARY, pm.DCTL_ON);
    pm.GpiSetDrawControl(hps, pm.DCTL_DISPLAY, pm.DCTL_OFF);
    polyline(hps, -5, 7, 30, 900);
    pm.GpiQueryBoundaryData(hps, bounds);
    expect([bounds, picture.count()]).toEqual([rect(-5, 7, 30, 900), 0]);
  });
});
