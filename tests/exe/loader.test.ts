import { describe, expect, it } from 'vitest';
import { readLx } from '../../runtime/common/formats/lx/header';
import { readObject } from '../../runtime/common/formats/lx/pages';
import { argument, EAX, executable } from '../support/assembler';
import { folderWith, pmdesk, run } from '../support/command';
import { runExecutable } from '../support/executables';
import { assembleLx, READ_EXECUTE, READ_WRITE } from '../support/lx';

/** Its start counts itself, and `Sum` adds that count and two arguments. */
const library = (start = 1) =>
  executable(
    (a) => {
      a.store('starts', 100).return(start);
      a.begin('Sum').load(a.valueOf('starts')).bytes('034508 03450c');
    },
    { exports: ['Sum'], name: 'MATH' },
  );

describe('packed pages', () => {
  const unpack = (kind, bytes) => {
    const file = readLx(
      assembleLx({
        objects: [{ base: 0x10000, flags: READ_WRITE, size: 4096, pages: [{ kind, bytes }] }],
      }),
    );
    const page = new Uint8Array(4096);
    readObject(file, file.objects[0], page);
    return Buffer.from(page).toString('latin1').replace(/\0+$/, '');
  };
  const codes = (text) => [...Buffer.from(text)];

  it('repeats the patterns of EXEPACK 1', () => {
    expect(unpack(1, [3, 0, 2, 0, ...codes('ab'), 1, 0, 1, 0, ...codes('c')])).toBe('abababc');
  });

  it.each([
    ['new bytes', [3 << 2, ...codes('abc')], 'abc'],
    ['a run', [0, 4, ...codes('x')], 'xxxx'],
    ['new bytes and a short copy', [0x09, 0x01, ...codes('ab')], 'ababa'],
    ['a copy', [2 << 2, ...codes('ab'), 0x26, 0], 'ababab'],
    ['new bytes and a long copy', [0x47, 0x11, 0, ...codes('z')], 'zzzzzz'],
  ])('reads %s in EXEPACK 2', (_name, bytes, text) => expect(unpack(5, bytes)).toBe(text));

  it('refuses a page that overflows or looks before its start', () => {
    expect(() => unpack(1, [255, 255, 1, 0, 65])).toThrow('more than a page');
    expect(() => unpack(5, [0x26, 0])).toThrow('before its start');
  });
});

describe('the loader', () => {
  it('runs a program, whose result is the exit status', async () => {
    const { status, stdout } = await runExecutable((a) =>
      a.call('DosWrite', 1, 'Hi\r\n', 4, a.address('n')).call('DosExit', 1, 7),
    );
    expect([status, stdout]).toEqual([7, 'Hi\n']);
  });

  it('applies each kind of fix-up, also across pages', async () => {
    const target = { object: 2, offset: 0x34 };
    const places = { 0: 0x100, 2: 0x108, 3: 0x110, 5: 0x118, 6: 0x120, 7: 0xffe };
    const expected = {
      0x100: 0x34,
      0x108: 0x17,
      0x110: 0x17_0034,
      0x118: 0x34,
      0x120: 0x2_0034,
      0xffe: 0x2_0034,
    };
    // Adds the difference at each place to EAX, and returns it.
    const code = Buffer.concat([
      Buffer.from('31c0', 'hex'),
      ...Object.entries(expected).map(([at, value]) => {
        const step = Buffer.from('8b150000000081f20000000009d0', 'hex');
        step.writeUInt32LE(0x2_0000 + Number(at), 2);
        step.writeUInt32LE(value, 8);
        return step;
      }),
      Buffer.from('83f042c3', 'hex'),
    ]);
    const file = assembleLx({
      objects: [
        { base: 0x1_0000, flags: READ_EXECUTE, bytes: code },
        { base: 0x2_0000, flags: READ_WRITE, bytes: new Uint8Array(0x4000) },
      ],
      start: { object: 1, offset: 0 },
      stack: { object: 2, offset: 0x4000 },
      fixups: Object.entries(places).map(([source, at]) => ({
        object: 2,
        at,
        source: Number(source),
        target,
      })),
    });
    expect((await run(['a.exe'], { files: { 'a.exe': file } })).dump.programs[0].exitCode).toBe(
      0x42,
    );
  });

  it('initialises a library, and links to it by name and ordinal in any letter case', async () => {
    const { reported } = await runExecutable(
      (a) => {
        for (const name of ['Sum', 1]) a.call({ module: 'MATH', name }, 2, 3).report(EAX);
        a.call({ module: 'DOSCALLS', name: 'DOS32SLEEP' }, 1).report(EAX);
      },
      { files: { 'app/math.dll': library() } },
    );
    expect(reported).toEqual([105, 105, 0]);
  });

  it('loads a library at run time', async () => {
    const { reported } = await runExecutable(
      (a) => {
        a.call('DosLoadModule', 0, 0, 'ABSENT', a.address('hmod')).report(EAX);
        a.call('DosLoadModule', 0, 0, 'MATH', a.address('hmod'));
        a.call('DosQueryProcAddr', a.valueOf('hmod'), 0, 'Sum', a.address('sum'));
        a.call(a.valueOf('sum'), 10, 20).report(EAX);
      },
      { files: { 'app/MATH.DLL': library() } },
    );
    expect(reported).toEqual([2, 130]);
  });

  it('gives the program its environment, command line and information blocks', async () => {
    const { stdout, reported } = await runExecutable((a) => {
      a.call('DosWrite', 1, argument(2), 5, a.address('n')).call(
        'DosWrite',
        1,
        argument(3),
        11,
        a.address('n'),
      );
      a.call('DosGetInfoBlocks', a.address('tib'), a.address('pib'));
      a.bytes('64a10c000000 8b00').report(EAX); // The thread's id, through FS.
      a.load(a.valueOf('pib')).bytes('8b400c 2b4514').report(EAX); // The PIB's command line, less the argument.
    });
    expect([stdout, reported]).toEqual(['PATH=D:\\TEST.EXE', [1, 0]]);
  });

  it('serves its resources', async () => {
    const { reported } = await runExecutable(
      (a) =>
        a
          .call('DosGetResource', 0, 300, 5, a.address('at'))
          .load(a.valueOf('at'))
          .bytes('8b00')
          .report(EAX),
      { resources: [{ type: 300, id: 5, data: [1, 2, 3, 4] }] },
    );
    expect(reported).toEqual([0x04030201]);
  });

  it('loads a program with imports that are missing, and fails and logs each once', async () => {
    const { reported, program, stderr } = await runExecutable((a) => {
      for (let i = 0; i < 2; i++) a.call('WinSetDesktopBkgnd', 1, 0).report(EAX);
      a.call({ module: 'DOSCALLS', name: 9999 }).report(EAX).load(0);
    });
    expect(reported).toEqual([0, 0, 120]);
    expect(program.unimplemented).toEqual(['WinSetDesktopBkgnd', 'DOSCALLS.9999']);
    expect(stderr.match(/WinSetDesktopBkgnd/g)).toHaveLength(1);
  });

  const stub = (header = '') => {
    const bytes = Buffer.alloc(0x100);
    bytes.write('MZ');
    if (header) bytes[0x18] = bytes[0x3c] = 0x40;
    bytes.write(header, 0x40);
    return bytes;
  };
  const needsMath = executable((a) => a.call({ module: 'MATH', name: 1 }));

  it.each([
    ['a DOS program', stub()],
    ['a 16-bit OS/2 (NE) program', stub('NE')],
    ['a Windows program', stub('PE')],
    ['not an executable', 'text'],
    ['it needs MATH.DLL', needsMath],
    ['a library, not a program', library()],
    ['executable', needsMath.subarray(0, 220)],
    [
      'more than the limit',
      assembleLx({ objects: [{ base: 0x10000, flags: READ_WRITE, size: 0xffff0000 }] }),
    ],
  ])('refuses a file with the words "%s"', async (words, file) => {
    const { status, stderr } = await run(['a.exe'], { files: { 'a.exe': file } });
    expect([status, stderr]).toEqual([1, expect.stringContaining(words)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it('refuses a program whose library fails to start', async () => {
    const { stderr } = await run(['a.exe'], {
      files: { 'a.exe': needsMath, 'MATH.DLL': library(0) },
    });
    expect(stderr).toContain('MATH.DLL failed to initialise');
  });
});

describe('pmdesk inspect', () => {
  it("lists a program's imports, and those that are missing", async () => {
    const file = executable((a) =>
      a.call('DosSleep', 1).call('WinSetDesktopBkgnd').call({ module: 'MATH', name: 'Sum' }),
    );
    const folder = folderWith({ 'A.EXE': file, 'MATH.DLL': library() });
    const report = JSON.parse((await pmdesk(['inspect', 'A.EXE', '--json'], folder)).stdout);
    expect(report).toMatchObject({ format: 'program', unimplemented: ['WinSetDesktopBkgnd'] });
    expect(report.imports.map(({ name }) => name)).toEqual([
      'DosSleep',
      'WinSetDesktopBkgnd',
      'MATH.Sum',
    ]);
    expect((await pmdesk(['inspect', 'MATH.DLL'], folder)).stdout).toMatch(
      /library[^]*Exports:\n {2}1 Sum/,
    );
  });

  it("lists a profile's keys", async () => {
    const { folder } = await runExecutable((a) => {
      a.call('PrfOpenProfile', 0, 'A.INI').store('hini');
      a.call('PrfWriteProfileString', a.valueOf('hini'), 'App', 'Name', 'Text');
      a.call('PrfWriteProfileData', a.valueOf('hini'), 'App', 'Bytes', '\x01\x02', 2);
    });
    expect((await pmdesk(['inspect', 'app/A.INI'], folder)).stdout).toBe(
      '[App]\n  Name = "Text"\n  Bytes = 2 bytes: 0102\n',
    );
  });
});
