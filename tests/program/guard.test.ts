import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SIGNATURES } from '../../runtime/common/abi/signatures';
import { parsePrototype } from '../../runtime/common/abi/signatures/parse';
import * as implemented from '../../runtime/os2';
import { pm, useDesktop } from '../support/desktop';

const desk = useDesktop();
const FUNCTIONS = Object.keys(implemented).filter((name) =>
  /^(Win|Gpi|Dev|Dos|Prf|Drg|Spl|mci|mmio)[A-Z]/.test(name),
);

describe("the API's edge", () => {
  it('has a signature for every function, with as many parameters', () => {
    const wrong = FUNCTIONS.filter(
      (name) =>
        !SIGNATURES[name] ||
        parsePrototype(SIGNATURES[name][2]).parameters.length < implemented[name].length,
    );
    expect(wrong).toEqual([]);
  });

  it('accepts null for a handle, signed flags, and numbers for BOOL', () => {
    const hwnd = pm.WinCreateWindow(
      pm.HWND_DESKTOP,
      'Test',
      0,
      pm.WS_VISIBLE | pm.WS_DISABLED,
      0,
      0,
      9,
      9,
      null,
      null,
      1,
      0,
      0,
    );
    expect(pm.WinQueryWindowULong(hwnd, pm.QWL_STYLE)).toBe(0xc0000000);
    expect([pm.WinEnableWindow(hwnd, 1), pm.WinIsWindowEnabled(hwnd)]).toEqual([true, true]);
  });

  it('reports an error once, with its severity', () => {
    expect(pm.WinShowWindow(4711, true)).toBe(false);
    expect([1, 2].map(() => pm.WinGetLastError(desk.hab))).toEqual([
      pm.MAKEERRORID(pm.SEVERITY_ERROR, pm.PMERR_INVALID_HWND),
      0,
    ]);
  });

  it('fails for a missing pointer or a value of the wrong kind', () => {
    const { client } = desk.frame();
    expect([pm.WinQueryWindowRect(client, null), desk.lastError()]).toEqual([
      false,
      'PMERR_INVALID_PARM',
    ]);
    expect([pm.WinShowWindow('client', true), desk.lastError()]).toEqual([
      false,
      'PMERR_INVALID_HWND',
    ]);
    expect([pm.WinSetWindowText(client, 5), desk.lastError()]).toEqual([
      false,
      'PMERR_INVALID_STRING_PARM',
    ]);
  });

  it('fails for a function that is not implemented, and records the call', () => {
    expect([pm.WinSetDesktopBkgnd(pm.HWND_DESKTOP, {}), desk.lastError()]).toEqual([
      0,
      'PMERR_FUNCTION_NOT_SUPPORTED',
    ]);
    desk.pump();
    expect([...desk.process.unimplemented]).toEqual(['WinSetDesktopBkgnd']);
  });

  // Left out: what ends the program, and what waits for as long as it is told.
  const CALLED = FUNCTIONS.filter(
    (name) => !/Exit|Sleep|Beep|Terminate|DestroyMsgQueue/.test(name),
  );

  it.each(CALLED)('%s throws for no wrong handle or argument', (name) => {
    const { frame, client } = desk.frame({ at: [0, 0, 60, 60] });
    const hps = pm.WinGetPS(client);
    const numbers = [0, 1, 2, 3, -1, 1000, 2 ** 31, 0.5, NaN];
    const anything = [...numbers, frame, client, hps, null, undefined, true, '', 'Test'];
    const objects = () => [
      {},
      [],
      [{}],
      [null],
      pm.ref(0),
      pm.ref('x'),
      new pm.RECTL(),
      new pm.POINTL(),
      new Uint8Array(3),
      () => 0,
    ];
    const valuesFor = ({ type, kind }) => {
      const likely =
        { HWND: [client, frame, pm.HWND_DESKTOP], HPS: [hps] }[type] ??
        (kind === 'pointer' ? objects() : kind === 'text' ? ['Test'] : numbers);
      return fc.oneof(
        { weight: 5, arbitrary: fc.constantFrom(...likely) },
        fc.constantFrom(...anything, ...objects()),
      );
    };
    const calls = fc.sample(
      fc.tuple(...parsePrototype(SIGNATURES[name][2]).parameters.map(valuesFor)),
      {
        seed: 4,
        numRuns: 60,
      },
    );
    const failures = calls.flatMap((args) => {
      desk.patience = 3;
      try {
        return (pm[name](...args), []);
      } catch (error) {
        return /for ever/.test(error.message) ? [] : [[args, error.stack.split('\n', 3).join(' ')]];
      }
    });
    expect(failures.slice(0, 1)).toEqual([]);
  });
});
