import { describe, expect, it } from 'vitest';
import { readStruct } from '../../runtime/common/abi/struct-bytes';
import * as os2 from '../../runtime/os2';

describe('structs', () => {
  // As a 32-bit C compiler lays the toolkit's headers out.
  it.each(
    Object.entries({
      POINTL: 8,
      RECTL: 16,
      QMSG: 32,
      SWP: 36,
      CREATESTRUCT: 52,
      FRAMECDATA: 10,
      BTNCDATA: 10,
      TRACKINFO: 76,
      MENUITEM: 16,
      OWNERITEM: 48,
      FATTRS: 56,
      FONTMETRICS: 228,
      PROGDETAILS: 72,
    }),
  )('%s has %i bytes', (name, size) => {
    expect(os2.sizeof(os2[name])).toBe(size);
  });

  it('starts zeroed with its size set, or partly filled, and shares no nested struct', () => {
    expect(new os2.FRAMECDATA()).toEqual({
      cb: 10,
      flCreateFlags: 0,
      hmodResources: 0,
      idResources: 0,
    });
    expect(new os2.RECTL({ xRight: 9 })).toEqual({ xLeft: 0, yBottom: 0, xRight: 9, yTop: 0 });
    expect(new os2.QMSG().ptl).not.toBe(new os2.QMSG().ptl);
  });

  it('is read from bytes, packed, with what is missing left zero', () => {
    const bytes = Uint8Array.of(6, 0, 0x78, 0x56, 0x34, 0x92);
    expect(readStruct(os2.FRAMECDATA, bytes)).toEqual({
      cb: 6,
      flCreateFlags: 0x92345678,
      hmodResources: 0,
      idResources: 0,
    });
  });
});

describe('macros', () => {
  it('pack and unpack as in C', () => {
    const mp = os2.MPFROM2SHORT(-2, 0x8001);
    expect([
      mp,
      os2.SHORT1FROMMP(mp),
      os2.SHORT(mp),
      os2.SHORT2FROMMP(mp),
      os2.CHAR3FROMMP(mp),
    ]).toEqual([0x8001fffe, 0xfffe, -2, 0x8001, 1]);
    expect([
      os2.LONGFROMMP(os2.MPFROMLONG(-1)),
      os2.LONG(os2.MPFROMLONG(-1)),
      os2.SHORT1FROMMR(true),
    ]).toEqual([0xffffffff, -1, 1]);
  });
});
