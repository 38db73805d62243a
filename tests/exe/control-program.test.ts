import { describe, expect, it } from 'vitest';
import * as os2 from '../../runtime/common/abi/constants';
import { EAX, executable } from '../support/assembler';
import { runExecutable } from '../support/executables';

const WRITABLE = os2.PAG_READ | os2.PAG_WRITE | os2.PAG_COMMIT;

describe("an executable's memory", () => {
  it('uses a freed part of a pool again, and refuses too much', async () => {
    const { reported } = await runExecutable((a) => {
      const pool = a.valueOf('pool');
      a.call('DosAllocMem', a.address('pool'), 4096, WRITABLE).call(
        'DosSubSetMem',
        pool,
        os2.DOSSUB_INIT,
        4096,
      );
      for (const part of ['one', 'two'])
        a.call('DosSubAllocMem', pool, a.address(part), 2000).report(EAX);
      a.call('DosSubAllocMem', pool, a.address('three'), 2000).report(EAX);
      a.call('DosSubFreeMem', pool, a.valueOf('one'), 2000).call(
        'DosSubAllocMem',
        pool,
        a.address('three'),
        2000,
      );
      a.call('DosSubFreeMem', 0, 0, 0);
      a.call('DosAllocMem', a.address('huge'), 0xf000_0000, WRITABLE).report(
        EAX,
        a.valueOf('one'),
        a.valueOf('three'),
      );
    });
    expect(reported).toEqual([
      0,
      0,
      os2.ERROR_DOSSUB_NOMEM,
      os2.ERROR_NOT_ENOUGH_MEMORY,
      reported[4],
      reported[4],
    ]);
  });
});

it('reads a message from a file, and fills in its blanks', async () => {
  const header = Buffer.from(
    'ff4d4b4d53474600 414243 0200 0500 01 0200 1f00 0000 00000000 0000000000 2300 2600'.replaceAll(
      ' ',
      '',
    ),
    'hex',
  );
  const { stdout, reported } = await runExecutable(
    (a) => {
      const get = (number) =>
        a.call(
          { module: 'MSG', name: 6 },
          0,
          a.address('inserts'),
          1,
          a.address('text'),
          99,
          number,
          'a.msg',
          a.address('n'),
        );
      a.store('inserts', 'disk');
      get(7).report(EAX);
      get(6).call('DosWrite', 1, a.address('text'), a.valueOf('n'), a.address('n'));
    },
    { files: { 'app/A.MSG': Buffer.concat([header, Buffer.from('IHiENo %1')]) } },
  );
  expect([stdout, reported]).toEqual(['ABC0006: No disk', [os2.ERROR_MR_MID_NOT_FOUND]]);
});

describe('two executables', () => {
  const together = (server, client) =>
    runExecutable(client, { before: ['server.exe'], files: { 'server.exe': executable(server) } });

  it('pass shared memory through a queue', async () => {
    const { reported } = await together(
      (a) => {
        a.call('DosCreateQueue', a.address('queue'), 0, '\\QUEUES\\T');
        a.call(
          'DosReadQueue',
          a.valueOf('queue'),
          a.address('request'),
          a.address('size'),
          a.address('at'),
          0,
          os2.DCWW_WAIT,
          a.address('rank'),
          0,
        );
        a.load(a.valueOf('at')).bytes('8b00').report(EAX, a.valueOf('request', 4));
      },
      (a) => {
        a.call('DosOpenQueue', a.address('pid'), a.address('queue'), '\\queues\\t');
        a.call('DosAllocSharedMem', a.address('block'), 0, 4, WRITABLE | os2.OBJ_GIVEABLE)
          .load(a.valueOf('block'))
          .bytes('c70063000000');
        a.call('DosGiveSharedMem', a.valueOf('block'), a.valueOf('pid'), os2.PAG_READ);
        a.call('DosWriteQueue', a.valueOf('queue'), 8, 4, a.valueOf('block'), 0);
      },
    );
    expect(reported).toEqual([99, 8]);
  });

  it('talk through a named pipe', async () => {
    const { reported } = await together(
      (a) => {
        a.call('DosCreateNPipe', '\\PIPE\\T', a.address('pipe'), 2, 1, 99, 99, 0).call(
          'DosConnectNPipe',
          a.valueOf('pipe'),
        );
        a.call('DosRead', a.valueOf('pipe'), a.address('text'), 99, a.address('n')).report(
          a.valueOf('n'),
          a.valueOf('text'),
        );
      },
      (a) => {
        a.call('DosOpen', '\\PIPE\\T', a.address('pipe'), a.address('n'), 0, 0, 1, 0x42, 0);
        a.call('DosWrite', a.valueOf('pipe'), 'abc', 3, a.address('n'));
      },
    );
    expect(reported).toEqual([3, 0x636261]);
  });
});
