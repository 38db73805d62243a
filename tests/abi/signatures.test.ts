import { describe, expect, it } from 'vitest';
import { BMSG_SEND } from '../../runtime/common/abi/constants';
import { MODULES, SIGNATURES } from '../../runtime/common/abi/signatures';
import { MACROS } from '../../runtime/common/abi/signatures/macros';
import { parsePrototype } from '../../runtime/common/abi/signatures/parse';
import { UNEXPORTED } from '../../runtime/common/abi/signatures/unexported';
import * as structs from '../../runtime/common/abi/structs';
import { importName } from '../../runtime/program/exe/imports';

const parametersOf = (name) => parsePrototype(SIGNATURES[name][2]).parameters;
const NAMES = Object.keys(SIGNATURES);

describe('the tables of signatures', () => {
  it('parse, so every pointer is marked and every length names a parameter', () => {
    const complaints = NAMES.flatMap((name) => {
      try {
        parametersOf(name);
        return [];
      } catch (error) {
        return [`${name}: ${error.message}`];
      }
    });
    expect(complaints).toEqual([]);
  });

  it('take lengths only from fields that exist', () => {
    const fields = NAMES.flatMap((name) =>
      parametersOf(name)
        .flatMap(({ pointee }) => pointee?.length.formula ?? [])
        .filter(([, term]) => term.from === 'field')
        .map(([, { parameter, field }]) => [parametersOf(name)[parameter].type.slice(1), field]),
    );
    expect(fields).toContainEqual(['RGNRECT', 'crc']);
    expect(fields.filter(([type, field]) => !(field in new structs[type]()))).toEqual([]);
  });

  it('have each name once, and each ordinal leads back to its function', () => {
    const tables = [MACROS, UNEXPORTED, ...Object.values(MODULES)];
    expect(tables.flatMap(Object.keys).length).toBe(NAMES.length);
    const wrong = Object.entries(MODULES).flatMap(([module, exports]) =>
      Object.keys(exports).filter(
        (name) => !exports[name][0] || importName({ module, name: exports[name][0] }) !== name,
      ),
    );
    expect(wrong).toEqual([]);
  });

  it('let no import lead to a function whose ordinal is not known', () => {
    expect(UNEXPORTED).toHaveProperty('PrfCreateGroup');
    expect(
      [0, 55, 'PRFCREATEGROUP'].map((name) => importName({ module: 'PMSHAPI', name })),
    ).toEqual(['PMSHAPI.0', 'PMSHAPI.55', 'PMSHAPI.PRFCREATEGROUP']);
  });
});

describe('the notation of signatures', () => {
  const pointeeOf = (list) => parsePrototype(list).parameters[0].pointee;
  const argument = (parameter) => ({ from: 'argument', parameter });

  it('tells one value, an array and a struct of varying size apart', () => {
    expect(
      ['in PRECTL p', 'out PRECTL p[n], LONG n', 'inout PRECTL p(n), LONG n', 'PSZ p'].map(
        pointeeOf,
      ),
    ).toEqual([
      { access: 'in', isArray: false, length: { by: 'one' } },
      { access: 'out', isArray: true, length: { by: 'count', formula: [['+', argument(1)]] } },
      { access: 'inout', isArray: false, length: { by: 'bytes', formula: [['+', argument(1)]] } },
      { access: 'in', isArray: true, length: { by: 'zero' } },
    ]);
  });

  it('reads a product with a count behind a pointer', () => {
    expect(pointeeOf('out PRECTL p[*pc * cb bytes], inout PLONG pc, LONG cb').length).toEqual({
      by: 'bytes',
      formula: [
        ['+', { from: 'pointee', parameter: 1 }],
        ['*', argument(2)],
      ],
    });
  });

  it('says which message is sent and which posted, and to whom', () => {
    expect(parametersOf('WinSendDlgItemMsg')[2].message).toEqual({
      delivery: 'sent',
      window: 0,
      childId: 1,
    });
    expect(parametersOf('WinBroadcastMsg')[1]).toMatchObject({
      message: { delivery: 'posted' },
      variants: [
        { message: { delivery: 'sent' }, when: { parameter: 4, test: '&', value: BMSG_SEND } },
      ],
    });
  });

  it.each([
    ['PRECTL prcl', /without in, out/],
    ['out PVOID p', /without a length/],
    ['out PSZ p[9]', /PBUFFER/],
    ['in ULONG n', /no pointer/],
    ['ULONG? n', /cannot be NULL/],
    ['opaque PVOID p[4]', /opaque/],
    ['in PLONG p[n]', /no parameter n/],
    ['in PLONG p[pc], in PLONG pc', /pc is a pointer/],
    ['in PLONG p[*n], LONG n', /n is no pointer/],
    ['in PLONG p[*pc], out PLONG pc', /not read/],
    ['in PLONG p[n + 1 * 2], LONG n', /neither a sum nor a product/],
    ['LONG n, LONG n', /twice/],
    ['ULONG msg to hwnd, HWND hwnd', /neither sent nor posted/],
    ['LONG n | ULONG n', /no condition/],
    ['LONG n | ULONG m if n & TRUE', /called m/],
    ['LONG n | ULONG n if n & NO_SUCH', /no constant/],
    ['LONG  n', /no declaration/],
    ['LONG n; hurries', /no note/],
  ])('refuses "%s"', (list, complaint) => {
    expect(() => parsePrototype(list)).toThrow(complaint);
  });
});
