import { beforeEach, describe, expect, it } from 'vitest';
import { decodeText, encodeText } from '../../runtime/common/base/codepage';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();

/** An executable's string, as the thunks pass it, and back. */
const stringOf = (...bytes) => decodeText(Uint8Array.from(bytes));
const bytesOf = (buffer) => [...encodeText(buffer.value)];

describe("a queue's code page", () => {
  it('is 850 until it is set to one that is listed', () => {
    expect(pm.WinQueryCp(desk.hmq)).toBe(850);
    pm.WinSetCp(desk.hmq, 437);
    expect([pm.WinSetCp(desk.hmq, 12345), pm.WinQueryCp(pm.HMQ_CURRENT)]).toEqual([false, 437]);
  });

  it('cannot be asked or set without such a queue', () => {
    expect([pm.WinQueryCp(999), desk.lastError()]).toEqual([0, 'PMERR_INVALID_HMQ']);
    expect([pm.WinSetCp(999, 437), pm.WinQueryCp(desk.hmq)]).toEqual([false, 850]);
  });

  it('is one of a list, whose whole length is returned however little of it fits', () => {
    const [some, all] = [[], []];
    const count = pm.WinQueryCpList(desk.hab, 2, some);
    pm.WinQueryCpList(desk.hab, 99, all);
    expect([some, all.length]).toEqual([[850, 437], count]);
  });
});

describe('translation', () => {
  it('gives the code of the same character, or 0xFF', () => {
    expect(pm.WinCpTranslateChar(desk.hab, 850, 0x82, 1252)).toBe(0xe9);
    expect(pm.WinCpTranslateChar(desk.hab, 850, 0x9b, 437)).toBe(0xff);
  });

  it('says which code page it does not know', () => {
    const errorOf = (from, to) => [pm.WinCpTranslateChar(desk.hab, from, 65, to), desk.lastError()];
    expect(errorOf(7, 850)).toEqual([0, 'PMERR_INVALID_SRC_CODEPAGE']);
    expect(errorOf(850, 7)).toEqual([0, 'PMERR_INVALID_DST_CODEPAGE']);
  });

  it('fails if the result does not fit', () => {
    const result = pm.ref('');
    expect(pm.WinCpTranslateString(desk.hab, 850, 'abc', 437, 3, result)).toBe(false);
    expect([result.value, desk.lastError()]).toEqual(['ab', 'PMERR_BUFFER_TOO_SMALL']);
  });
});

describe('in a port', () => {
  it("WinUpperChar takes Unicode with code page 0, whatever the queue's", () => {
    pm.WinSetCp(desk.hmq, 437);
    const capitals = [...'éøж'].map((each) => pm.WinUpperChar(desk.hab, 0, 0, each.charCodeAt(0)));
    expect(String.fromCharCode(...capitals)).toBe('ÉØЖ');
  });

  it('WinUpperChar takes a byte of a code page that is named', () => {
    expect(pm.WinUpperChar(desk.hab, 850, 0, 0x82)).toBe(0x90);
    expect(pm.WinUpperChar(desk.hab, 850, 0, 0x436)).toBe(0x416);
  });

  it('strings are Unicode, whatever code page is named', () => {
    const text = pm.ref('жø');
    pm.WinUpper(desk.hab, 437, 0, text);
    expect(text.value).toBe('ЖØ');
    expect(pm.WinCompareStrings(desk.hab, 437, 0, 'ж', 'Ж', 0)).toBe(pm.WCS_EQ);
  });
});

describe('in an executable', () => {
  beforeEach(() => desk.reset({ isTrusted: false }));

  it.each([
    ['é', 850, 0x82, 0x90],
    ['é as a signed char', 850, -0x7e, 0x90],
    ['ø', 850, 0x9b, 0x9d],
    ['¢, which has the same code', 437, 0x9b, 0x9b],
    ['á, whose capital is missing', 437, 0xa0, 0xa0],
    ['ж', 866, 0xa6, 0x86],
    ['a code that means nothing', 1252, 0x81, 0x81],
  ])('WinUpperChar takes %s in code page %i', (_name, codepage, byte, capital) => {
    expect(pm.WinUpperChar(desk.hab, codepage, 0, byte)).toBe(capital);
  });

  it("code page 0 is the queue's", () => {
    expect(pm.WinUpperChar(desk.hab, 0, 0, 0xa0)).toBe(0xb5);
    pm.WinSetCp(desk.hmq, 866);
    expect(pm.WinUpperChar(desk.hab, 0, 0, 0xa0)).toBe(0x80);
  });

  it('WinUpper converts the bytes of the code page', () => {
    const text = pm.ref(stringOf(0x61, 0xa6, 0xe0));
    expect([pm.WinUpper(desk.hab, 866, 0, text), bytesOf(text)]).toEqual([3, [0x41, 0x86, 0x90]]);
  });

  it('WinCompareStrings compares the letters of the code page', () => {
    const orderIn = (page) =>
      pm.WinCompareStrings(desk.hab, page, 0, stringOf(0xa6), stringOf(0x86), 0);
    expect(orderIn(866)).toBe(pm.WCS_EQ);
    expect(orderIn(850)).not.toBe(pm.WCS_EQ);
    expect([orderIn(7), desk.lastError()]).toEqual([pm.WCS_ERROR, 'PMERR_INV_CODEPAGE']);
  });

  it("WinCpTranslateString translates bytes, whatever the queue's code page", () => {
    const result = pm.ref('');
    pm.WinSetCp(desk.hmq, 866);
    pm.WinCpTranslateString(desk.hab, 850, stringOf(0x41, 0x82, 0xc9), 1252, 9, result);
    expect(bytesOf(result)).toEqual([0x41, 0xe9, 0xff]);
  });
});
