import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as os2 from '../../runtime/common/abi/constants';
import { FormatError } from '../../runtime/common/base/format-error';
import { importsOf } from '../../runtime/common/formats/lx/fixups';
import { readLx } from '../../runtime/common/formats/lx/header';
import { readLxResources } from '../../runtime/common/formats/lx/pages';
import { EAX, executable, reportedIn } from '../support/assembler';
import { folderWith, pmdesk, run } from '../support/command';

const MARKS =
  "import { writeFileSync } from 'node:fs'; writeFileSync(__dirname + '/ran', ''); export const main = () => 0;";
const LIBRARY = executable((a) => a.load(1), { exports: [] });
const open = (a, name, flags = 0x01) =>
  a.call('DosOpen', name, a.address('file'), a.address('n'), 0, 0, flags, 0x42, 0);

/** Runs a program in `app`, which has links to the folder `outside` beside it. */
async function tryInApp(write) {
  const folder = folderWith({
    'outside/secret.txt': 'secret',
    'outside/other.exe': executable((a) => a.load(0)),
    'outside/other.dll': LIBRARY,
    'app/Own File.txt': 'mine',
    'app/port.ts': MARKS,
  });
  const outside = join(folder, 'outside');
  symlinkSync(outside, join(folder, 'app/door'));
  symlinkSync('../outside/secret.txt', join(folder, 'app/link.txt'));
  symlinkSync('../outside/new.txt', join(folder, 'app/dangling.txt'));
  symlinkSync('Own File.txt', join(folder, 'app/inner.txt'));
  writeFileSync(
    join(folder, 'app/T.EXE'),
    executable((a) => write(a, outside)),
  );
  await pmdesk(['run', 'app/T.EXE', '--headless', '--home', 'home', '--dump', 'dump.json'], folder);
  expect(readdirSync(outside).sort()).toEqual(['other.dll', 'other.exe', 'secret.txt']);
  expect(readFileSync(join(outside, 'secret.txt'), 'utf8')).toBe('secret');
  expect(existsSync(join(folder, 'app/ran'))).toBe(false);
  const { programs } = JSON.parse(readFileSync(join(folder, 'dump.json'), 'utf8'));
  expect(programs.map(({ state }) => state)).toEqual(['exited']);
  return reportedIn(folder);
}

const waysOut = (outside, name) => [
  `..\\outside\\${name}`,
  `../outside/${name}`,
  `D:..\\..\\outside\\${name}`,
  `C:\\..\\..\\outside\\${name}`,
  `.. \\outside\\${name}`,
  `${outside}/${name}`,
  `\\\\localhost${outside}/${name}`,
  `door\\${name}`,
  `DOOR\\..\\door\\${name}`,
  `Z:\\${name}`,
];

describe.skipIf(process.platform === 'win32')("an executable's drives", () => {
  it('hold its own files, under any letter case', async () => {
    const names = ['OWN FILE.TXT', 'd:/own file.txt', '..\\..\\Own File.txt', 'inner.txt'];
    expect(await tryInApp((a) => names.forEach((name) => open(a, name).report(EAX)))).toEqual([
      0, 0, 0, 0,
    ]);
  });

  it.each([
    ['DosOpen', 'secret.txt', (a, name) => open(a, name, 0x12)],
    ['DosOpen, to create', 'new.txt', (a, name) => open(a, name, 0x12)],
    ['DosDelete', 'secret.txt', (a, name) => a.call('DosDelete', name)],
    ['DosCreateDir', 'new', (a, name) => a.call('DosCreateDir', name, 0)],
    ['DosSetCurrentDir', '.', (a, name) => a.call('DosSetCurrentDir', name.replace('Z:', 'Y:'))],
    ['DosMove, from', 'secret.txt', (a, name) => a.call('DosMove', name, 'moved')],
    ['DosMove, to', 'new.txt', (a, name) => a.call('DosMove', 'Own File.txt', name)],
    ['DosCopy, from', 'secret.txt', (a, name) => a.call('DosCopy', name, 'copy', 1)],
    ['DosCopy, to', 'secret.txt', (a, name) => a.call('DosCopy', 'Own File.txt', name, 1)],
    [
      'DosQueryPathInfo',
      'secret.txt',
      (a, name) => a.call('DosQueryPathInfo', name, 1, a.address('info'), 99),
    ],
    [
      'DosFindFirst',
      '*',
      (a, name) =>
        a
          .store('dir', -1)
          .call(
            'DosFindFirst',
            name,
            a.address('dir'),
            0x37,
            a.address('info'),
            256,
            a.address('n'),
            1,
          ),
    ],
    [
      'DosLoadModule',
      'other.dll',
      (a, name) => a.call('DosLoadModule', 0, 0, name, a.address('hmod')),
    ],
    [
      'DosExecPgm',
      'other.exe',
      (a, name) => a.call('DosExecPgm', 0, 0, 0, 0, 0, a.address('result'), name),
    ],
  ])('have no way out for %s', async (_call, name, attempt) => {
    const results = await tryInApp((a, outside) =>
      waysOut(outside, name).forEach((way) => attempt(a, way).report(EAX)),
    );
    expect(results.map(Boolean)).toEqual(waysOut('', '').map(() => true));
  });

  it.each([
    ['PrfOpenProfile', 'new.ini', (a, name) => a.call('PrfOpenProfile', 0, name)],
    [
      'mmioOpen',
      'secret.txt',
      (a, name) => a.call('mmioOpen', name, 0, os2.MMIO_READ | os2.MMIO_NOIDENTIFY),
    ],
    ['WinLoadLibrary', 'other.dll', (a, name) => a.call('WinLoadLibrary', 0, name)],
  ])('give %s no handle from outside', async (_call, name, attempt) => {
    const results = await tryInApp((a, outside) =>
      waysOut(outside, name).forEach((way) => attempt(a, way).report(EAX)),
    );
    expect(results).toEqual(waysOut('', '').map(() => 0));
  });

  it('do not follow a link to a file outside, whether or not that exists', async () => {
    const results = await tryInApp((a) =>
      ['link.txt', 'dangling.txt'].forEach((name) => open(a, name, 0x12).report(EAX)),
    );
    expect(results).toEqual([os2.ERROR_ACCESS_DENIED, os2.ERROR_ACCESS_DENIED]);
  });

  it('hold no TypeScript or host program that it could start or load', async () => {
    const results = await tryInApp((a) => {
      for (const name of ['port.ts', 'port', 'clock', process.execPath]) {
        a.call('DosExecPgm', 0, 0, 0, 0, 0, a.address('result'), name).report(EAX);
        a.call('DosLoadModule', 0, 0, name, a.address('hmod')).report(EAX);
      }
    });
    expect(results.map(Boolean)).toEqual(Array(8).fill(true));
  });
});

describe('a damaged executable', () => {
  const sound = executable(
    (a) => {
      a.window('Sound', 'procedure').return(0);
      a.begin('procedure').passOn();
    },
    { resources: [{ type: os2.RT_STRING, id: 1, data: [0x52, 3, 2, 65, 0] }] },
  );
  const change = fc.tuple(
    fc.nat(sound.length - 1),
    fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0xff)),
  );
  const mutants = (numRuns) =>
    fc
      .sample(fc.array(change, { minLength: 1, maxLength: 6 }), {
        seed: 9,
        numRuns,
        unbiased: true,
      })
      .map((changes) => {
        const bytes = Buffer.from(sound);
        for (const [at, value] of changes) bytes[at] = value;
        return bytes;
      });

  it('is read, or refused with a reason', () => {
    const cut = Array.from({ length: sound.length }, (_, length) => sound.subarray(0, length));
    const unexplained = [...cut, ...mutants(3000)].flatMap((bytes) => {
      try {
        const file = readLx(bytes);
        return (importsOf(file), readLxResources(file), []);
      } catch (error) {
        return error instanceof FormatError ? [] : error.stack;
      }
    });
    expect(unexplained).toEqual([]);
  });

  it('never harms the desktop or another program', async () => {
    const files = Object.fromEntries(mutants(30).map((bytes, index) => [`${index}.exe`, bytes]));
    const { dump, stderr } = await run([...Object.keys(files), 'buttons'], {
      files,
      script: 'click "Automatic"\nexpect "Automatic: BN_CLICKED"',
    });
    expect(stderr).not.toMatch(/^\s+at |script\.txt/m);
    expect(dump.programs.at(-1)).toMatchObject({ name: 'buttons', state: 'running' });
    expect(new Set(dump.programs.map(({ state }) => state))).toContain('crashed');
  });
});
