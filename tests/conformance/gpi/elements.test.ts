import { beforeEach, describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../../support/desktop';
import { at, canvas, points, segment } from '../../support/drawing';

useDesktop();

let hps, picture;
beforeEach(() => {
  picture = canvas(6, 1);
  ({ hps } = picture);
  pm.GpiSetDrawingMode(hps, pm.DM_RETAIN);
});

const pels = (...xs) => xs.forEach((x) => pm.GpiSetPel(hps, at(x, 0)));
/** Makes or changes segment 1, and gives the row that it then draws. */
function rowAfter(edit) {
  segment(hps, 1, edit);
  pm.GpiErase(hps);
  pm.GpiDrawChain(hps);
  return picture.rows()[0];
}

describe('the element pointer', () => {
  it('follows what is added, starts at 0 in a segment that is opened again, and stays within it', () => {
    const pointerAfter = (element) => {
      pm.GpiSetElementPointer(hps, element);
      return pm.GpiQueryElementPointer(hps);
    };
    segment(hps, 1, () => {
      pels(0, 1, 2);
      expect(pm.GpiQueryElementPointer(hps)).toBe(3);
    });
    segment(hps, 1, () => {
      expect(pm.GpiQueryElementPointer(hps)).toBe(0);
      expect([2, 99, -1].map(pointerAfter)).toEqual([2, 3, 0]);
    });
  });

  it('goes back by one when its element is deleted, and at 0 deletes nothing', () => {
    const row = rowAfter(() => {
      pels(0, 1, 2, 3);
      pm.GpiSetElementPointer(hps, 3);
      pm.GpiDeleteElement(hps);
      pm.GpiDeleteElement(hps);
    });
    expect([row, rowAfter(() => pm.GpiDeleteElement(hps))]).toEqual(['#..#..', '#..#..']);
  });
});

describe('an element', () => {
  it('holds all that is between its brackets, and is replaced as a whole', () => {
    segment(hps, 1, () => {
      pm.GpiBeginElement(hps, 0x81000000, 'Pair');
      pels(0, 1);
      pm.GpiEndElement(hps);
      pels(2);
    });
    expect(pm.GpiQueryEditMode(hps)).toBe(pm.SEGEM_INSERT);
    pm.GpiSetEditMode(hps, pm.SEGEM_REPLACE);
    const row = rowAfter(() => {
      pm.GpiSetElementPointer(hps, 1);
      pels(5);
    });
    expect([row, pm.GpiQueryEditMode(hps)]).toEqual(['..#..#', pm.SEGEM_REPLACE]);
  });

  it.each([
    ['GpiCharStringAt', () => [at(1, 0), 1, 'a']],
    ['GpiCharStringPosAt', () => [at(1, 0), null, 0, 1, 'a', null]],
    ['GpiPolyLineDisjoint', () => [4, points(0, 0, 1, 0, 3, 0, 4, 0)]],
    ['GpiPolygons', () => [1, { ulPoints: 2, aPointl: points(1, 0, 1, 1) }, 0, 0]],
  ])('is what one call of %s makes', (name, args) => {
    pm.GpiOpenSegment(hps, 1);
    pm[name](hps, ...args());
    expect(pm.GpiQueryElementPointer(hps)).toBe(1);
  });

  it('between two labels is deleted, and the labels stay', () => {
    segment(hps, 1, () => {
      pels(0);
      pm.GpiLabel(hps, 10);
      pels(1, 2);
      pm.GpiLabel(hps, 20);
      pels(3);
    });
    const row = rowAfter(() => {
      pm.GpiDeleteElementsBetweenLabels(hps, 10, 20);
      pm.GpiSetElementPointerAtLabel(hps, 20);
      expect(pm.GpiQueryElementPointer(hps)).toBe(3);
    });
    expect(row).toBe('#..#..');
  });

  it('is drawn at once outside a segment, where a label has no effect', () => {
    const line = Uint8Array.of(0x81, 8, 2, 0, 0, 0, 0, 0, 0, 0);
    expect([pm.GpiLabel(hps, 1), pm.GpiElement(hps, 1, null, line.length, line)]).toEqual([
      true,
      pm.GPI_OK,
    ]);
    expect(picture.rows()).toEqual(['###...']);
  });
});

describe('a comment', () => {
  const ORDER = [0x01, 3, 7, 8, 9];

  it('is given back as its order, whole or from an offset', () => {
    const [data, bytes] = [Uint8Array.of(7, 8, 9, 10), new Uint8Array(9)];
    pm.GpiOpenSegment(hps, 1);
    pm.GpiComment(hps, 3, data);
    data.fill(0);
    const read = (offset, most) => [
      ...bytes.subarray(0, pm.GpiQueryElement(hps, offset, most, bytes)),
    ];
    expect([read(0, 9), read(2, 2)]).toEqual([ORDER, [7, 8]]);
  });

  it('goes through GpiPutData and GpiGetData', () => {
    const bytes = new Uint8Array(ORDER.length);
    segment(hps, 1, () =>
      pm.GpiPutData(hps, pm.DFORM_NOCONV, pm.ref(ORDER.length), Uint8Array.from(ORDER)),
    );
    pm.GpiGetData(hps, 1, pm.ref(0), pm.DFORM_NOCONV, bytes.length, bytes);
    expect([...bytes]).toEqual(ORDER);
  });
});
