// What a function makes of an executable's pointers, by the lengths and access in its signature.

import { describe, expect, it } from 'vitest';
import * as os2 from '../../runtime/common/abi/constants';
import { SIGNATURES } from '../../runtime/common/abi/signatures';
import { parsePrototype } from '../../runtime/common/abi/signatures/parse';
import { PAGE_SIZE } from '../../runtime/common/state/limits';
import { Arguments } from '../../runtime/program/exe/arguments';
import { Machine } from '../../runtime/program/exe/machine';
import { Access } from '../../runtime/program/exe/memory/memory';
import { EAX } from '../support/assembler';
import { useDesktop } from '../support/desktop';
import { runExecutable } from '../support/executables';

describe("an executable's arguments", () => {
  useDesktop();

  /** A writable page at `base`, a read-only one after it, and then nothing. */
  function memory() {
    const machine = new Machine(() => undefined);
    const { base } = machine.addresses.allocate(2 * PAGE_SIZE);
    machine.addresses.protect(base + PAGE_SIZE, PAGE_SIZE, Access.Read);
    const writes = [];
    const { marshal } = machine;
    const check = marshal.check.bind(marshal);
    marshal.check = (address, size, isWrite) => {
      if (isWrite) writes.push([address - base, size]);
      check(address, size, isWrite);
    };
    const valuesOf = (name, ...words) =>
      new Arguments(marshal, parsePrototype(SIGNATURES[name][2]).parameters, words).values();
    const put = (text) => machine.memory.bytes.set(Buffer.from(text, 'latin1'), base);
    return { machine, base, readOnly: base + PAGE_SIZE, writes, valuesOf, put };
  }

  it('are as long as their counts say, wherever those are', () => {
    const { machine, base, valuesOf } = memory();
    machine.write(base, 1, 6);
    expect([
      valuesOf('DosWrite', 1, base, 5, base)[1].length,
      valuesOf('WinSetMultWindowPos', 1, base, 3)[1].length,
      valuesOf('WinSetMultWindowPos', 1, base, 0)[1].length,
      valuesOf('GpiPolyLine', 1, -1 >>> 0, base)[2].length,
      valuesOf('GpiPointArc', 1, base)[1].length,
      valuesOf('WinMultWindowFromIDs', 1, base, 10, 13)[1].length,
      valuesOf('GpiPolyFilletSharp', 1, 4, base, base)[3].length,
      valuesOf('DosQuerySysInfo', 1, 2, base, 8)[2].length,
      valuesOf('PrfQueryProfileData', 1, 0, 0, base, base + 4)[3].length,
      valuesOf('GpiQueryRegionRects', 1, 1, 0, base, base)[4].length,
    ]).toEqual([5, 3, 0, 0, 2, 4, 2, 2, 6, 6]);
  });

  it('pass a write check of their length if the function writes them, and else none', () => {
    const { base, writes, valuesOf } = memory();
    valuesOf('DosWrite', 1, base, 5, 0);
    valuesOf('WinSetKeyboardStateTable', 1, base, 1);
    expect(writes).toEqual([]);
    valuesOf('DosRead', 1, base + 8, 5, base);
    valuesOf('WinSetKeyboardStateTable', 1, base, 0);
    expect(new Set(writes.map(String))).toEqual(new Set(['8,5', '0,4', '0,256']));
  });

  it('end where the memory stops allowing the access', () => {
    const { readOnly, valuesOf } = memory();
    expect([
      valuesOf('DosRead', 1, readOnly - 3, 0xffffffff, 0)[1].length,
      valuesOf('DosWrite', 1, readOnly - 3, 0xffffffff, 0)[1].length,
      valuesOf('GpiQueryTextBox', 1, 0, 0, 5, readOnly - 20)[4].length,
      valuesOf('GpiQueryBitmapBits', 1, 0, 1, readOnly - 7, 0)[3].length,
    ]).toEqual([3, 3 + PAGE_SIZE, 2, 7]);
  });

  it('take no more text than their size, or than the memory holds', () => {
    const { base, readOnly, valuesOf } = memory();
    const buffers = [
      valuesOf('WinQueryWindowText', 1, 3, base)[2],
      valuesOf('WinQueryWindowText', 1, 999, readOnly - 4)[2],
    ];
    for (const buffer of buffers) buffer.value = 'abcdef';
    expect(buffers.map(({ value }) => value)).toEqual(['ab', 'abc']);
  });

  it('are text by a count, up to a zero, or up to two zeros', () => {
    const { base, valuesOf, put } = memory();
    put('a\0bc\0d\0\0e');
    expect([
      valuesOf('GpiCharString', 0, 3, base)[2],
      valuesOf('WinDrawText', 0, -1 >>> 0, base, 0, 0, 0, 0)[2],
      valuesOf('DosExecPgm', 0, 0, 0, 0, base, 0, 0)[4],
    ]).toEqual(['a\0b', 'a', 'a\0bc\0d']);
  });

  it('have the type that another argument chooses', () => {
    const { base, valuesOf } = memory();
    const target = (flags) => valuesOf('WinDrawBitmap', 0, 0, 0, base, 0, 0, flags)[3];
    const word = (index) => valuesOf('WinSetWindowPtr', 0, index >>> 0, base)[2];
    expect([0, os2.DBM_STRETCH].map((flags) => target(flags).constructor.layout.name)).toEqual([
      'POINTL',
      'RECTL',
    ]);
    expect([word(0), word(os2.QWP_PFNWP)]).toEqual([base, expect.any(Function)]);
  });
});

describe("an executable's calls", () => {
  const start = (a) => a.call('WinInitialize', 0).call('WinCreateMsgQueue', EAX, 0);
  const create = (a, label, parent, windowClass, style = 0, text: string | number = 0) =>
    a
      .call(
        'WinCreateWindow',
        parent,
        windowClass,
        text,
        style,
        0,
        0,
        300,
        200,
        0,
        os2.HWND_TOP,
        7,
        0,
        0,
      )
      .store(label);

  it('fill a buffer at the end of their memory, whose size they overstate', async () => {
    const { reported } = await runExecutable((a) => {
      create(start(a), 'label', os2.HWND_DESKTOP, os2.WC_STATIC, os2.SS_TEXT, 'abcdef');
      a.call('DosAllocMem', a.address('page'), PAGE_SIZE, os2.PAG_COMMIT | os2.PAG_WRITE);
      a.load(a.valueOf('page')).bytes('05fc0f0000').store('end'); // add eax, PAGE_SIZE - 4
      a.call('WinQueryWindowText', a.valueOf('label'), 999, a.valueOf('end')).report(EAX);
      a.load(a.valueOf('end')).bytes('8b00').report(EAX);
    });
    expect(reported).toEqual([3, 0x636261]);
  });

  it('cannot have their read-only memory written', async () => {
    const { reported } = await runExecutable((a) => {
      a.call('DosAllocMem', a.address('page'), PAGE_SIZE, os2.PAG_COMMIT | os2.PAG_READ);
      a.call('PrfWriteProfileData', os2.HINI_USERPROFILE, 'App', 'Key', 'abcd', 4).store('size', 4);
      for (const buffer of [a.address('bytes'), a.valueOf('page')])
        a.call(
          'PrfQueryProfileData',
          os2.HINI_USERPROFILE,
          'App',
          'Key',
          buffer,
          a.address('size'),
        ).report(EAX);
      a.load(a.valueOf('page')).bytes('8b00').report(EAX);
    });
    expect(reported).toEqual([1, 0, 0]);
  });

  it('broadcast a string, if the message is sent', async () => {
    const { reported } = await runExecutable((a) => {
      create(start(a), 'parent', os2.HWND_DESKTOP, os2.WC_STATIC);
      create(a, 'list', a.valueOf('parent'), os2.WC_LISTBOX);
      a.call(
        'WinBroadcastMsg',
        a.valueOf('parent'),
        os2.LM_INSERTITEM,
        os2.LIT_END,
        'abc',
        os2.BMSG_SEND,
      );
      a.call('WinSendMsg', a.valueOf('list'), os2.LM_QUERYITEMTEXTLENGTH, 0, 0).report(EAX);
    });
    expect(reported).toEqual([3]);
  });

  it("send a dialog's item what that item's class takes", async () => {
    const { reported } = await runExecutable((a) => {
      create(start(a), 'parent', os2.HWND_DESKTOP, os2.WC_STATIC);
      create(
        a,
        'book',
        a.valueOf('parent'),
        os2.WC_NOTEBOOK,
        os2.BKS_TABBEDDIALOG | os2.BKS_BUTTONAREA,
      );
      ['One', 21, 0, 0, 'Two', 22, 0, 0].forEach((value, i) => a.store('buttons', value, 4 * i));
      a.call(
        'WinSendDlgItemMsg',
        a.valueOf('parent'),
        7,
        os2.BKM_SETNOTEBOOKBUTTONS,
        2,
        a.address('buttons'),
      );
      a.call('WinQueryDlgItemTextLength', a.valueOf('book'), 22).report(EAX);
    });
    expect(reported).toEqual([3]);
  });

  it('use only the low byte of a UCHAR', async () => {
    const { reported } = await runExecutable((a) =>
      start(a).call('WinCpTranslateChar', 0, 850, 0x1234_5681, 1004).report(EAX),
    );
    expect(reported).toEqual([0xfc]);
  });

  it('give an MLE a buffer of the size that the message states', async () => {
    const { reported } = await runExecutable((a) => {
      create(start(a), 'mle', os2.HWND_DESKTOP, os2.WC_MLE, 0, 'abcdef').store('left', 99);
      a.call('WinSendMsg', a.valueOf('mle'), os2.MLM_SETIMPORTEXPORT, a.address('text'), 3);
      a.call('WinSendMsg', a.valueOf('mle'), os2.MLM_EXPORT, a.address('place'), a.address('left'));
      a.report(EAX, a.valueOf('text'));
    });
    expect(reported).toEqual([3, 0x636261]);
  });
});
