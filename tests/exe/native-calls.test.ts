// The functions that only executables have. tests/coverage leaves each out in turn, so no test here
// may then run for ever.

import { describe, expect, it } from 'vitest';
import * as os2 from '../../runtime/common/abi/constants';
import { argument, EAX, executable } from '../support/assembler';
import { runExecutable } from '../support/executables';
import { startThread } from '../support/threads';

const READ_WRITE = os2.PAG_READ | os2.PAG_WRITE;
const [CONTINUE_SEARCH, CONTINUE_EXECUTION] = [0, -1];
const reportedBy = async (write, options) => (await runExecutable(write, options)).reported;
/** Reads the word that EAX points to, or one so many bytes on. */
const word = (offset = 0) => `8b40${offset.toString(16).padStart(2, '0')}`;

describe('memory', () => {
  it('is described up to where its protection changes', async () => {
    const reported = await reportedBy((a) => {
      a.call('DosAllocMem', a.address('block'), 0x3000, READ_WRITE);
      a.call('DosSetMem', a.valueOf('block'), 0x2000, os2.PAG_COMMIT | os2.PAG_READ);
      a.store('size', 0x9000).call(
        'DosQueryMem',
        a.valueOf('block'),
        a.address('size'),
        a.address('flags'),
      );
      a.report(a.valueOf('size'), a.valueOf('flags'));
    });
    expect(reported).toEqual([0x2000, os2.PAG_BASE | os2.PAG_COMMIT | os2.PAG_READ]);
  });

  it('of a pool is used again once it is freed, until the pool is given up', async () => {
    const reported = await reportedBy((a) => {
      const pool = a.valueOf('pool');
      const take = (size) => a.call('DosSubAllocMem', pool, a.address('part'), size).report(EAX);
      a.call('DosAllocMem', a.address('pool'), 4096, READ_WRITE | os2.PAG_COMMIT);
      a.call('DosSubSetMem', pool, os2.DOSSUB_INIT, 4096);
      take(3000);
      take(3000).call('DosSubFreeMem', pool, a.valueOf('part'), 3000);
      take(3000).call('DosSubUnsetMem', pool);
      take(8);
    });
    expect(reported).toEqual([0, os2.ERROR_DOSSUB_NOMEM, 0, os2.ERROR_DOSSUB_NOMEM]);
  });

  it('has a selector for each 64 KB', async () => {
    const reported = await reportedBy((a) =>
      a.load(0x12_3456).call('DosFlatToSel').report(EAX).call('DosSelToFlat').report(EAX),
    );
    expect(reported).toEqual([0x97_3456, 0x12_3456]);
  });
});

describe('threads', () => {
  const worker = (a) => a.begin('worker').label('work').store('has run', 1).jump('work');
  /** Reports whether the worker gets a turn. */
  const look = (a) => a.store('has run', 0).call('DosSleep', 20).report(a.valueOf('has run'));

  it('stand still from DosSuspendThread to DosResumeThread', async () => {
    const reported = await reportedBy((a) => {
      look(startThread(a, 'worker').call('DosSuspendThread', a.valueOf('tid')));
      look(a.call('DosResumeThread', a.valueOf('tid')));
      worker(a.call('DosResumeThread', a.valueOf('tid')).report(EAX).return(0));
    });
    expect(reported).toEqual([0, 1, os2.ERROR_NOT_FROZEN]);
  });

  it("stand still during another's critical sections, which nest", async () => {
    const reported = await reportedBy((a) => {
      startThread(a, 'worker').call('DosEnterCritSec').call('DosEnterCritSec');
      look(look(a.call('DosExitCritSec')).call('DosExitCritSec'));
      worker(a.return(0));
    });
    expect(reported).toEqual([0, 1]);
  });

  it('find their id, priority and must-complete count in their information block', async () => {
    const reported = await reportedBy((a) => {
      const inTib2 = (offset) =>
        a
          .load(a.valueOf('tib'))
          .bytes(word(12) + word(offset))
          .report(EAX);
      a.call('DosGetInfoBlocks', a.address('tib'), 0);
      a.call('DosSetPriority', os2.PRTYS_THREAD, os2.PRTYC_TIMECRITICAL, 5, 0);
      a.call('DosEnterMustComplete', a.address('depth')).call(
        'DosEnterMustComplete',
        a.address('depth'),
      );
      a.call('DosExitMustComplete', a.address('depth'));
      [0, 4, 12].forEach(inTib2);
    });
    expect(reported).toEqual([1, 0x305, 1]);
  });
});

it('gives a raised exception to the handlers that are set, the latest first', async () => {
  const reported = await reportedBy((a) => {
    for (const name of ['outer', 'inner'])
      a.store(name, a.address(`${name} handler`), 4).call(
        'DosSetExceptionHandler',
        a.address(name),
      );
    a.store('raised', 0x111).call('DosRaiseException', a.address('raised'));
    a.call('DosUnsetExceptionHandler', a.address('inner'));
    a.store('raised', 0x222).call('DosRaiseException', a.address('raised')).return(0);
    a.begin('inner handler').report(1).return(CONTINUE_SEARCH);
    a.begin('outer handler').load(argument(0)).bytes(word()).report(EAX).return(CONTINUE_EXECUTION);
  });
  expect(reported).toEqual([1, 0x111, 0x222]);
});

it("finds a loaded library's handle by its name, and its path by its handle", async () => {
  const { stdout } = await runExecutable(
    (a) => {
      a.call('DosLoadModule', 0, 0, 'LIB', a.address('loaded'));
      a.call('DosQueryModuleHandle', 'lib', a.address('found'));
      a.call('DosQueryModuleName', a.valueOf('found'), 99, a.address('path'));
      a.call('DosWrite', 1, a.address('path'), 10, a.address('n'));
    },
    { files: { 'app/LIB.DLL': executable((a) => a.return(1), { exports: [], name: 'LIB' }) } },
  );
  expect(stdout).toBe('D:\\LIB.DLL');
});
