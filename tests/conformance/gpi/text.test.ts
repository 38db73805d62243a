import { describe, expect, it } from 'vitest';
import { typeOf } from '../../../runtime/common/abi/struct';
import { arrayView, blockSpace } from '../../../runtime/common/abi/struct-view';
import { pm, useDesktop } from '../../support/desktop';
import {
  at,
  canvas,
  filled,
  fixed,
  outlineFont,
  path,
  points,
  rect,
  WHITE,
} from '../../support/drawing';

const desk = useDesktop();

function allFonts(hps, name = null) {
  const [wanted, fonts] = [pm.ref(0), []];
  wanted.value = pm.GpiQueryFonts(hps, pm.QF_PUBLIC, name, wanted, pm.sizeof(pm.FONTMETRICS), null);
  pm.GpiQueryFonts(hps, pm.QF_PUBLIC, name, wanted, pm.sizeof(pm.FONTMETRICS), fonts);
  return fonts;
}
function metricsOf(hps) {
  const metrics = new pm.FONTMETRICS();
  pm.GpiQueryFontMetrics(hps, pm.sizeof(pm.FONTMETRICS), metrics);
  return metrics;
}
function textBox(hps, text) {
  const corners = [];
  pm.GpiQueryTextBox(hps, text.length, text, pm.TXTBOX_COUNT, corners);
  return corners;
}
const write = (hps, x, y, text) => pm.GpiCharStringAt(hps, at(x, y), text.length, text);
function drawn(set, text = 'HELL') {
  const picture = canvas(240);
  outlineFont(picture.hps, 'Helvetica', 40);
  set(picture.hps);
  write(picture.hps, 120, 120, text);
  return picture.bounds().map((edge) => edge - 120);
}
const near = (...values) =>
  values.map((value) => expect.toSatisfy((actual) => Math.abs(actual - value) <= 2));

describe('fonts', () => {
  it('that are listed can be selected, and have the metrics that were listed', () => {
    const { hps } = canvas(1);
    const images = allFonts(hps).filter(({ fsDefn }) => !(fsDefn & pm.FM_DEFN_OUTLINE));
    expect(images.length).toBeGreaterThan(20);
    for (const listed of images) {
      const { szFacename, lMaxBaselineExt } = listed;
      expect(
        pm.GpiCreateLogFont(hps, null, 1, new pm.FATTRS({ szFacename, lMaxBaselineExt })),
      ).toBe(pm.FONT_MATCH);
      pm.GpiSetCharSet(hps, 1);
      expect(metricsOf(hps)).toEqual(listed);
    }
  });

  it.each(['Courier', 'Helvetica Bold', 'Times New Roman Italic', 'Helv', 'Tms Rmn'])(
    '%s is an outline that follows the character box',
    (name) => {
      const { hps } = canvas(1);
      expect(outlineFont(hps, name, 150)).toBe(pm.FONT_MATCH);
      expect(metricsOf(hps)).toMatchObject({
        lEmHeight: 150,
        fsDefn: pm.FM_DEFN_OUTLINE | pm.FM_DEFN_GENERIC,
      });
    },
  );

  it('fall back to the system font, and stay while they are in use', () => {
    const { hps } = canvas(1);
    expect(pm.GpiCreateLogFont(hps, null, 1, new pm.FATTRS({ szFacename: 'Nonesuch' }))).toBe(
      pm.FONT_DEFAULT,
    );
    pm.GpiSetCharSet(hps, 1);
    expect(metricsOf(hps).szFacename).toBe('System Proportional');
    expect([pm.GpiDeleteSetId(hps, 1), desk.lastError()]).toEqual([false, 'PMERR_SETID_IN_USE']);
  });

  it('are named by family and style', () => {
    const [{ hps }, name] = [canvas(1), pm.ref('')];
    const style = new pm.FACENAMEDESC({
      usWeightClass: pm.FWEIGHT_BOLD,
      flOptions: pm.FTYPE_ITALIC,
    });
    expect([pm.GpiQueryFaceString(hps, 'Courier', style, 32, name), name.value]).toEqual([
      20,
      'Courier Bold Italic',
    ]);
    expect(allFonts(hps, name.value)).toHaveLength(1);
  });

  it.each([
    [437, 0x9b, '¢'],
    [850, 0xb7, 'À'],
    [1004, 0x99, '™'],
  ])('in code page %d give code %d the width of %s', (codepage, code, character) => {
    const [{ hps }, widths] = [canvas(1), []];
    outlineFont(hps, 'Helvetica', 90);
    pm.GpiSetCp(hps, codepage);
    pm.GpiQueryWidthTable(hps, code, 1, widths);
    expect(widths).toEqual([textBox(hps, character)[pm.TXTBOX_CONCAT].x]);
  });
});

describe('text', () => {
  it.each([12, 40, 110])(
    'with an em of %d fills the box that is reported, and moves to its end',
    (size) => {
      const { hps, bounds, count } = canvas(400, 160);
      outlineFont(hps, 'Times New Roman', size);
      const [corners, end] = [textBox(hps, 'Équip'), new pm.POINTL()];
      const { lMaxAscender, lMaxDescender } = metricsOf(hps);
      pm.GpiSetBackColor(hps, pm.CLR_BLUE);
      pm.GpiSetBackMix(hps, pm.BM_OVERPAINT);
      write(hps, 10, 40, 'Équip');
      pm.GpiQueryCurrentPosition(hps, end);
      const [low, high] = [corners[pm.TXTBOX_BOTTOMLEFT], corners[pm.TXTBOX_TOPRIGHT]];
      expect(bounds()).toEqual([10 + low.x, 40 + low.y, 9 + high.x, 39 + high.y]);
      expect([high.y, -low.y, end]).toEqual([lMaxAscender, lMaxDescender, at(10 + high.x, 40)]);
      expect(count()).toBeGreaterThan(4 * size);
    },
  );

  it('turns, leans and stretches', () => {
    const [left, , right, top] = drawn(() => undefined);
    expect(drawn((hps) => pm.GpiSetCharAngle(hps, at(0, 1)))).toEqual(near(-top, left, 0, right));
    expect(drawn((hps) => pm.GpiSetCharShear(hps, at(-1, 1)))).toEqual(
      near(left - top, 0, right, top),
    );
    const narrow = new pm.SIZEF({ cx: fixed(20), cy: fixed(80) });
    expect(drawn((hps) => pm.GpiSetCharBox(hps, narrow))).toEqual(
      near(left / 2, 0, right / 2, 2 * top),
    );
  });

  it('is aligned, and can run from right to left', () => {
    const [left, , right] = drawn(
      (hps) => pm.GpiSetTextAlignment(hps, pm.TA_CENTER, pm.TA_NORMAL_VERT),
      'HH',
    );
    expect([left]).toEqual(near(-right));
    expect(drawn((hps) => pm.GpiSetCharDirection(hps, pm.CHDIRN_RIGHTLEFT))[2]).toBeLessThan(0);
  });

  it('is spaced by increments, and clipped to an opaque rectangle', () => {
    const [{ hps, bounds }, places] = [canvas(60), []];
    pm.GpiQueryCharStringPosAt(hps, at(5, 5), pm.CHS_VECTOR, 2, 'ab', [20, 30], places);
    pm.GpiSetBackColor(hps, pm.CLR_BLUE);
    pm.GpiCharStringPosAt(
      hps,
      at(0, 5),
      rect(3, 4, 20, 9),
      pm.CHS_OPAQUE | pm.CHS_CLIP,
      6,
      'WWWWWW',
      null,
    );
    expect([places, bounds()]).toEqual([points(5, 5, 25, 5, 55, 5), [3, 4, 20, 9]]);
  });

  it('in a path has the shape that it has outside one', () => {
    const { hps, bounds } = canvas(240);
    outlineFont(hps, 'Helvetica', 40);
    path(hps, () => write(hps, 0, 0, 'HELL'));
    pm.GpiFillPath(hps, 1, pm.FPATH_WINDING);
    expect(bounds()).toEqual(near(...drawn(() => undefined)));
  });

  it.each([13, 120])(
    'with an em of %d is erased by drawing it in the background colour',
    (size) => {
      const { hps, count } = canvas(200);
      outlineFont(hps, 'Times New Roman Italic', size);
      write(hps, 9, 50, 'fjord');
      expect(count()).toBeGreaterThan(40);
      pm.GpiSetColor(hps, pm.CLR_BACKGROUND);
      write(hps, 9, 50, 'fjord');
      expect(count(WHITE)).toBe(200 * 200);
    },
  );
});

describe('logical fonts', () => {
  const helv = () => new pm.FATTRS({ szFacename: 'Helv', lMaxBaselineExt: 29 });
  function described(hps, lcid, name = null) {
    const attributes = new pm.FATTRS();
    pm.GpiQueryLogicalFont(hps, lcid, name, attributes, pm.sizeof(pm.FATTRS));
    return attributes;
  }

  it('keep their names and attributes, and are listed with the bitmaps, and then zeros', () => {
    const [{ hps }, name, types, names, ids] = [canvas(1), pm.ref(''), [], [], []];
    pm.GpiCreateLogFont(hps, pm.ref('Heading'), 7, helv());
    pm.GpiSetBitmapId(hps, canvas(8).hbm, 9);
    pm.GpiQuerySetIds(hps, 3, types, names, ids);
    expect([types, names, ids]).toEqual([
      [pm.LCIDT_FONT, pm.LCIDT_BITMAP, 0],
      ['Heading', '', ''],
      [7, 9, 0],
    ]);
    expect([described(hps, 7, name), name.value]).toEqual([helv(), 'Heading']);
  });

  it("have names of exactly eight bytes in an executable's memory", () => {
    const [{ hps }, memory] = [canvas(1), Buffer.from('Headings..........')];
    const pointer = (address) => arrayView(typeOf('ULONG'), 0, blockSpace(memory), address);
    pm.GpiCreateLogFont(hps, pointer(0), 1, helv());
    described(hps, 1, pointer(9));
    expect(memory.toString()).toBe('Headings.Headings.');
  });

  it('take the place of the default font with LCID_DEFAULT, until that is deleted', () => {
    const { hps } = canvas(1);
    const faces = () =>
      [metricsOf(hps), described(hps, pm.LCID_DEFAULT)].map(({ szFacename }) => szFacename);
    pm.GpiCreateLogFont(hps, null, pm.LCID_DEFAULT, helv());
    expect(faces()).toEqual(['Helv', 'Helv']);
    pm.GpiDeleteSetId(hps, pm.LCID_DEFAULT);
    expect(faces()).toEqual(['System Proportional', 'System Proportional']);
  });

  it('stay while they are the marker set', () => {
    const { hps } = canvas(1);
    pm.GpiCreateLogFont(hps, null, 1, helv());
    pm.GpiSetMarkerSet(hps, 1);
    expect([pm.GpiDeleteSetId(hps, 1), desk.lastError()]).toEqual([false, 'PMERR_SETID_IN_USE']);
  });

  it('have as many kerning pairs as their metrics say', () => {
    const { hps } = canvas(1);
    outlineFont(hps, 'Times New Roman', 40);
    expect(pm.GpiQueryKerningPairs(hps, 99, [])).toBe(metricsOf(hps).sKerningPairs);
  });

  it('use the code page of the space, which stays when an unknown one is refused', () => {
    const { hps } = canvas(1);
    expect(pm.GpiQueryCp(hps)).toBe(850);
    pm.GpiSetCp(hps, 437);
    expect([pm.GpiSetCp(hps, 4), pm.GpiQueryCp(hps)]).toEqual([false, 437]);
  });
});

describe('the list of fonts', () => {
  it('is reported as changed the first time, and not again', () => {
    const both = pm.QFA_PUBLIC | pm.QFA_PRIVATE;
    expect([1, 2].map(() => pm.GpiQueryFontAction(desk.hab, both))).toEqual([both, 0]);
  });

  it("has none that is a device's own", () => {
    const count = (options) =>
      pm.GpiQueryFonts(canvas(1).hps, pm.QF_PUBLIC | options, 'Helv', pm.ref(0), 0, null);
    expect([count(pm.QF_NO_DEVICE), count(pm.QF_NO_GENERIC)]).toEqual([6, 0]);
  });
});

describe('the places of characters', () => {
  /** A space whose image font has an em of 13, and characters that are 8 wide. */
  function monospaced() {
    const picture = canvas(80);
    pm.GpiCreateLogFont(
      picture.hps,
      null,
      1,
      new pm.FATTRS({ szFacename: 'System Monospaced', lMaxBaselineExt: 16 }),
    );
    pm.GpiSetCharSet(picture.hps, 1);
    return picture;
  }
  const placesOf = (hps, text, increments = null) =>
    filled(
      [],
      pm.GpiQueryCharStringPos,
      hps,
      increments ? pm.CHS_VECTOR : 0,
      text.length,
      text,
      increments,
    );
  const position = (hps) => filled(at(), pm.GpiQueryCurrentPosition, hps);

  it('start at the current position, with extra space after each and more after a blank', () => {
    const { hps } = monospaced();
    pm.GpiMove(hps, at(5, 20));
    pm.GpiSetCharExtra(hps, fixed(2));
    pm.GpiSetCharBreakExtra(hps, fixed(5));
    expect(placesOf(hps, 'a b')).toEqual(points(5, 20, 15, 20, 30, 20, 40, 20));
    pm.GpiCharString(hps, 3, 'a b');
    expect(position(hps)).toEqual(at(40, 20));
  });

  it('follow increments, to which extra space is added, and of which a negative one is 0', () => {
    const { hps } = monospaced();
    pm.GpiSetCharExtra(hps, fixed(2));
    expect(placesOf(hps, 'ab', [20, -9])).toEqual(points(0, 0, 22, 0, 24, 0));
  });

  it('are underlined with CHS_UNDERSCORE, and leave the position with CHS_LEAVEPOS', () => {
    const { hps, bounds } = monospaced();
    pm.GpiMove(hps, at(5, 20));
    pm.GpiCharStringPos(hps, null, pm.CHS_UNDERSCORE | pm.CHS_LEAVEPOS, 3, '   ', null);
    expect([bounds(), position(hps)]).toEqual([[5, 18, 28, 18], at(5, 20)]);
  });

  it('of an image font follow the box and the angle in CM_MODE2 only, and its pixels do not', () => {
    const [plain, placed] = [pm.CM_MODE1, pm.CM_MODE2].map((mode) => {
      const { hps, count } = monospaced();
      pm.GpiSetCharMode(hps, mode);
      pm.GpiSetCharBox(hps, new pm.SIZEF({ cx: fixed(26), cy: fixed(26) }));
      pm.GpiSetCharAngle(hps, at(0, 1));
      write(hps, 10, 10, 'HH');
      return { end: position(hps), ink: count() };
    });
    expect([plain.end, placed.end, placed.ink]).toEqual([at(26, 10), at(10, 42), plain.ink]);
  });

  it.each([
    ['LEFTRIGHT', 'TA_NORMAL_HORIZ', 'TA_STANDARD_VERT', [0, 0, 16, 16]],
    ['LEFTRIGHT', 'TA_RIGHT', 'TA_TOP', [-16, -16, 0, 0]],
    ['RIGHTLEFT', 'TA_NORMAL_HORIZ', 'TA_BASE', [-16, -3, 0, 13]],
    ['RIGHTLEFT', 'TA_LEFT', 'TA_BOTTOM', [0, 0, 16, 16]],
    ['TOPBOTTOM', 'TA_NORMAL_HORIZ', 'TA_NORMAL_VERT', [-4, -32, 4, 0]],
    ['TOPBOTTOM', 'TA_STANDARD_HORIZ', 'TA_BASE', [0, -3, 8, 29]],
    ['BOTTOMTOP', 'TA_LEFT', 'TA_STANDARD_VERT', [0, 0, 8, 32]],
  ])('running %s are aligned by %s and %s', (direction, across, up, edges) => {
    const { hps } = monospaced();
    pm.GpiSetCharDirection(hps, pm[`CHDIRN_${direction}`]);
    pm.GpiSetTextAlignment(hps, pm[across], pm[up]);
    const { [pm.TXTBOX_BOTTOMLEFT]: low, [pm.TXTBOX_TOPRIGHT]: high } = textBox(hps, 'ab');
    expect([low, high]).toEqual(points(...edges));
  });

  it('stay in line from one aligned string to the next', () => {
    const { hps } = monospaced();
    pm.GpiSetTextAlignment(hps, pm.TA_LEFT, pm.TA_TOP);
    write(hps, 5, 40, 'ab');
    expect(position(hps)).toEqual(at(21, 40));
  });
});
