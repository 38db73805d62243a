import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as os2 from '../../runtime/common/abi/constants';
import { SHARED_START } from '../../runtime/common/state/limits';
import { PageVersions } from '../../runtime/common/state/page-versions';
import { AddressSpace } from '../../runtime/program/exe/memory/address-space';
import { SharedMemory } from '../../runtime/program/exe/memory/shared-memory';
import { EAX, executable } from '../support/assembler';
import { runExecutable } from '../support/executables';
import { FOR_EVER, openQueue } from '../support/threads';

const WRITABLE = os2.PAG_READ | os2.PAG_WRITE | os2.PAG_COMMIT;
const NAME = '\\SHAREMEM\\BLOCK';
const SIZE = 16 << 20;

const allocate = (a) => a.call('DosAllocSharedMem', a.address('block'), NAME, SIZE, WRITABLE);
const get = (a) => a.call('DosGetNamedSharedMem', a.address('block'), NAME, WRITABLE);
const free = (a) => a.call('DosFreeMem', a.valueOf('block'));
/** The block's first word. */
const read = (a) => a.load(a.valueOf('block')).bytes('8b00');
const write = (a, value) => a.push(value).load(a.valueOf('block')).bytes('8f00');

const together = (first, second) =>
  runExecutable(second, { before: ['first.exe'], files: { 'first.exe': executable(first) } });

describe('a named block', () => {
  it('stays until the program has freed it as often as it got it', async () => {
    const { reported } = await runExecutable((a) => {
      read(free(get(write(allocate(a), 7)))).report(EAX);
      free(a).report(EAX);
      get(a).report(EAX);
      free(a).report(EAX);
    });
    expect(reported).toEqual([7, 0, os2.ERROR_FILE_NOT_FOUND, os2.ERROR_INVALID_ADDRESS]);
  });

  it('shows its owner what a child wrote just before it ended', async () => {
    const child = executable((a) => write(get(a), 8).return(0));
    const { reported } = await runExecutable(
      (a) => {
        allocate(a).call('DosExecPgm', 0, 0, os2.EXEC_SYNC, 0, 0, a.address('codes'), 'CHILD.EXE');
        read(a).report(EAX);
      },
      { files: { 'app/CHILD.EXE': child } },
    );
    expect(reported).toEqual([8]);
  });

  it('changes under a program that only watches it', async () => {
    const { status } = await together(
      (a) => {
        allocate(a).call('DosSleep', 1).label('watch');
        write(read(a).unless(EAX, 1, 'watch'), 2).return(0);
      },
      (a) =>
        read(write(get(a), 1).label('watch'))
          .unless(EAX, 2, 'watch')
          .return(0),
    );
    expect(status).toBe(0);
  });

  it('passes on what a call that has waited reads into it', async () => {
    const { reported } = await together(
      (a) => {
        allocate(a).call('DosCreateEventSem', '\\SEM32\\READ', a.address('read'), 0, 0);
        a.call('DosCreateNPipe', '\\PIPE\\T', a.address('pipe'), 2, 1, 99, 99, 0);
        a.call('DosConnectNPipe', a.valueOf('pipe'));
        a.call('DosRead', a.valueOf('pipe'), a.valueOf('block'), 4, a.address('n'));
        a.call('DosPostEventSem', a.valueOf('read'));
      },
      (a) => {
        get(a).call('DosOpenEventSem', '\\SEM32\\READ', a.address('read'));
        a.call('DosOpen', '\\PIPE\\T', a.address('pipe'), a.address('n'), 0, 0, 1, 0x42, 0);
        a.call('DosSleep', 20).call('DosWrite', a.valueOf('pipe'), 'abc', 3, a.address('n'));
        read(a.call('DosWaitEventSem', a.valueOf('read'), FOR_EVER)).report(EAX);
      },
    );
    expect(reported).toEqual([0x636261]);
  });
});

it('passes on what an MLE exports into a shared buffer that it was given earlier', async () => {
  const child = executable((a) => read(get(a)).report(EAX));
  const { reported } = await runExecutable(
    (a) => {
      const send = (...message) => a.call('WinSendMsg', a.valueOf('mle'), ...message);
      openQueue(allocate(a))
        .call(
          'WinCreateWindow',
          os2.HWND_OBJECT,
          os2.WC_MLE,
          'abc',
          0,
          0,
          0,
          99,
          99,
          0,
          os2.HWND_TOP,
          0,
          0,
          0,
        )
        .store('mle');
      send(os2.MLM_SETIMPORTEXPORT, a.valueOf('block'), 4).call('DosSleep', 1).store('left', 3);
      send(os2.MLM_EXPORT, a.address('from'), a.address('left'));
      a.call('DosExecPgm', 0, 0, os2.EXEC_SYNC, 0, 0, a.address('codes'), 'CHILD.EXE');
    },
    { files: { 'app/CHILD.EXE': child } },
  );
  expect(reported).toEqual([0x636261]);
});

describe('the copies of a block', () => {
  function programs(count) {
    const block = {
      base: SHARED_START,
      bytes: new SharedArrayBuffer(SIZE),
      versions: new PageVersions().buffer,
    };
    return Array.from({ length: count }, () => {
      const addresses = new AddressSpace();
      const shared = new SharedMemory(addresses, () => []);
      shared.use(block);
      const { memory } = addresses;
      const store = (offset, value) => {
        memory.check(SHARED_START + offset, 4, true);
        memory.view.setUint32(SHARED_START + offset, value, true);
      };
      return {
        shared,
        memory,
        store,
        load: (offset) => memory.view.getUint32(SHARED_START + offset, true),
      };
    });
  }

  it('are merged by looking only at the pages that were written', () => {
    const [writer, reader] = programs(2);
    const copied = [];
    reader.memory.replacePage = (address) => copied.push(address - SHARED_START);
    const compared = [];
    const { own } = writer.shared;
    writer.store(0x80_0ffe, 0x01020304);
    writer.shared.own = (page) =>
      compared.push(page - SHARED_START) && own.call(writer.shared, page);
    for (const { shared } of [writer, reader, writer, reader]) shared.merge();
    expect([compared, copied]).toEqual([
      [0x80_0000, 0x80_1000],
      [0x80_0000, 0x80_1000],
    ]);
  });

  it('agree, whoever writes words of their own in whichever order', () => {
    const step = fc.tuple(fc.nat(2), fc.nat(40), fc.nat(0xffffffff), fc.boolean());
    const property = fc.property(fc.array(step, { maxLength: 60 }), (steps) => {
      const [all, expected] = [programs(3), new Map()];
      for (const [who, slot, value, merges] of steps) {
        // Programs write side by side, and some words lie across two pages.
        const offset = (slot % 4) * 0x20_1000 + 0xfc2 + 12 * (slot >> 2) + 4 * who;
        all[who].store(offset, value);
        expected.set(offset, value);
        if (merges) all[who].shared.merge();
      }
      for (const { shared } of [...all, ...all]) shared.merge();
      for (const { load } of all)
        expect([...expected.keys()].map(load)).toEqual([...expected.values()]);
    });
    fc.assert(property, { seed: 14, numRuns: 20 });
  });
});
