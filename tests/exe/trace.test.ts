import { describe, expect, it } from 'vitest';
import * as os2 from '../../runtime/common/abi/constants';
import { SIGNATURES } from '../../runtime/common/abi/signatures';
import { parsePrototype } from '../../runtime/common/abi/signatures/parse';
import { NATIVE_CALLS } from '../../runtime/program/exe/calls';
import { EAX } from '../support/assembler';
import { runExecutable } from '../support/executables';

/** The lines of the trace, without the program's name and the indentation. */
async function traceOf(write) {
  const { stderr } = await runExecutable(write, { flags: ['--trace'] });
  return stderr.split('\n').map((line) => line.replace(/^\S+: +/, ''));
}

const callsIn = (lines) => lines.flatMap((line) => /^[\w.]+(?=\()/.exec(line) ?? []);

describe("the trace of an executable's calls", () => {
  it.each(Object.keys(NATIVE_CALLS))('shows %s once, and nothing in its place', async (name) => {
    const lines = await traceOf((a) => {
      const operands = parsePrototype(SIGNATURES[name][2]).parameters.map(({ kind, pointee }) =>
        kind === 'procedure' ? a.address('nothing') : pointee ? a.address('zeros') : 0,
      );
      a.call(name, ...operands).return(0);
      a.begin('nothing');
    });
    expect(callsIn(lines)).toEqual([name]);
  });

  it('shows the call with which the program ends', async () => {
    const lines = await traceOf((a) => {
      a.call('DosExitList', os2.EXLST_ADD, a.address('last')).call('DosExit', os2.EXIT_PROCESS, 0);
      a.begin('last').call('DosExitList', os2.EXLST_EXIT, 0);
    });
    expect(callsIn(lines)).toEqual(['DosExitList', 'DosExit', 'DosExitList']);
  });

  it('shows strings, addresses, messages by name, and why a call failed', async () => {
    const lines = await traceOf((a) => {
      a.call('WinQueryWindowText', 9, -1, a.address('text'));
      a.call('WinDrawText', 9, 2, 'abc', a.address('rect'), 0, 0, 0);
      a.call('WinDdePostMsg', 9, 9, os2.WM_DDE_TERMINATE, 0, 0);
      a.call('WinQueryWindowULong', 9, os2.QWL_STYLE);
    });
    expect(lines.slice(0, 4)).toEqual([
      expect.stringMatching(/^WinQueryWindowText\(9, -1, \*0x\w+\) = 0, PMERR_INVALID_HWND$/),
      expect.stringMatching(/^WinDrawText\(9, 2, 'ab', \*0x\w+, 0, 0, 0\) = 0, PMERR_INV_HPS$/),
      'WinDdePostMsg(9, 9, WM_DDE_TERMINATE, 0, 0) = 0, PMERR_INVALID_HWND',
      'WinQueryWindowULong(9, -2) = 0, PMERR_INVALID_HWND',
    ]);
  });

  it('shows a missing function with its arguments, and an unknown one by its ordinal', async () => {
    const lines = await traceOf((a) => {
      a.call('PicIchg', 1, 'A.PIF', 'B.MET', -1).call({ module: 'DOSCALLS', name: 9999 });
      a.call('DosProtectSetFileSizeL', 3, 0, 0, 7).call('VioWrtTTY').return(0);
    });
    expect(lines.filter((line) => line.includes('SUPPORTED'))).toEqual([
      "PicIchg(1, 'A.PIF', 'B.MET', -1) = 0, PMERR_FUNCTION_NOT_SUPPORTED",
      'DOSCALLS.9999() = 0x78, PMERR_FUNCTION_NOT_SUPPORTED',
      'DosProtectSetFileSizeL(3, 0, 7) = 0x78, PMERR_FUNCTION_NOT_SUPPORTED',
      'VioWrtTTY() = 0x78, PMERR_FUNCTION_NOT_SUPPORTED',
    ]);
  });

  it("shows a call of PM's own procedure by its address", async () => {
    const lines = await traceOf((a) => {
      a.call('WinInitialize', 0).call('WinCreateMsgQueue', EAX, 0);
      a.call('WinCreateWindow', os2.HWND_DESKTOP, os2.WC_BUTTON, ...new Array(11).fill(0));
      a.store('button').call('WinQueryWindowPtr', EAX, os2.QWP_PFNWP).store('procedure');
      a.call(a.valueOf('procedure'), a.valueOf('button'), os2.BM_QUERYCHECK, 0, 0);
    });
    expect(lines).toContainEqual(
      expect.stringMatching(/^PFNWP\(0x\w+, BM_QUERYCHECK, 0, 0\) = 0$/),
    );
  });
});
