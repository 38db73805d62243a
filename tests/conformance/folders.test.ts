import { chmodSync, existsSync, readdirSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { pm, useDesktop } from '../support/desktop';
import { driveOf, given, open } from '../support/files';

const desk = useDesktop({ isTrusted: false });
const drive = driveOf(desk);
const listOf = (folder) => readdirSync(drive.path(folder)).sort();
const currentFolder = (disk = 0) =>
  given(1, (name) => pm.DosQueryCurrentDir(disk, name, pm.ref(99)));

describe('a folder', () => {
  it('is made within one that exists, once', () => {
    expect(['a\\b', 'a', 'A'].map((name) => pm.DosCreateDir(name, null))).toEqual([
      pm.ERROR_PATH_NOT_FOUND,
      0,
      pm.ERROR_ACCESS_DENIED,
    ]);
    expect(statSync(drive.path('a')).isDirectory()).toBe(true);
  });

  it('is deleted only when it is empty and not the current one', () => {
    drive.put({ 'a/file': '' });
    expect(pm.DosDeleteDir('a')).toBe(pm.ERROR_ACCESS_DENIED);
    pm.DosDelete('a\\file');
    pm.DosSetCurrentDir('a');
    expect(pm.DosDeleteDir('\\a')).toBe(pm.ERROR_CURRENT_DIRECTORY);
    pm.DosSetCurrentDir('..');
    expect([pm.DosDeleteDir('a'), existsSync(drive.path('a'))]).toEqual([0, false]);
  });

  it('is current on each drive, and one drive is current', () => {
    const disks = () => given(2, (...results) => pm.DosQueryCurrentDisk(...results));
    drive.put({ 'a/b/file': '', 'home/drive_c/c/file': '' });
    pm.DosSetCurrentDir('a/b');
    pm.DosSetCurrentDir('C:\\c');
    expect([disks(), currentFolder(), currentFolder(3)]).toEqual([[4, 0b1100], 'a\\b', 'c']);
    expect([pm.DosSetDefaultDisk(3), pm.DosSetDefaultDisk(9)]).toEqual([0, pm.ERROR_INVALID_DRIVE]);
    expect([disks()[0], currentFolder()]).toEqual([3, 'c']);
  });
});

it.each(['DosDelete', 'DosForceDelete'])(
  '%s deletes a file, but no read-only one and no folder',
  (name) => {
    drive.put({ 'a/plain': '', 'a/kept': '', 'a/folder/file': '' });
    chmodSync(drive.path('a/kept'), 0o444);
    const denied = pm.ERROR_ACCESS_DENIED;
    expect(['a/PLAIN', 'a/kept', 'a/folder'].map((file) => pm[name](file))).toEqual([
      0,
      denied,
      denied,
    ]);
    expect(listOf('a')).toEqual(['folder', 'kept']);
  },
);

describe('DosMove', () => {
  it('moves a file, but not onto another', () => {
    drive.put({ one: '1', 'a/two': '2' });
    expect([pm.DosMove('one', 'a\\TWO'), pm.DosMove('one', 'a\\new')]).toEqual([
      pm.ERROR_ACCESS_DENIED,
      0,
    ]);
    expect([drive.text('a/new'), drive.text('a/two'), existsSync(drive.path('one'))]).toEqual([
      '1',
      '2',
      false,
    ]);
  });

  it('changes the letter case of a name', () => {
    drive.put({ 'a/file.txt': '' });
    pm.DosMove('a\\file.txt', 'a\\File.Txt');
    expect(listOf('a')).toEqual(['File.Txt']);
  });
});

describe('DosCopy', () => {
  it.each([
    ['refuses', 0, 'old'],
    ['replaces', pm.DCPY_EXISTING, 'new'],
    ['lengthens', pm.DCPY_APPEND, 'oldnew'],
  ])('%s a file that exists, as its option says', (_name, option, text) => {
    drive.put({ from: 'new', to: 'old' });
    expect(pm.DosCopy('from', 'to', option)).toBe(option ? 0 : pm.ERROR_ACCESS_DENIED);
    expect(drive.text('to')).toBe(text);
  });

  it('copies a file into a folder, with its time', () => {
    const written = new Date(1994, 9, 11);
    drive.put({ from: 'text', 'a/other': '' });
    utimesSync(drive.path('from'), written, written);
    pm.DosCopy('from', 'a', 0);
    expect([drive.text('a/from'), statSync(drive.path('a/from')).mtime]).toEqual(['text', written]);
  });

  it('copies all that a folder holds, and passes over what exists', () => {
    drive.put({ 'a/one': 'new', 'a/b/two': 'deep', 'c/one': 'old' });
    expect(pm.DosCopy('a', 'c', 0)).toBe(0);
    expect([drive.text('c/one'), drive.text('c/b/two')]).toEqual(['old', 'deep']);
  });

  it('copies no folder into itself', () => {
    drive.put({ 'a/one': '' });
    expect([pm.DosCopy('a', 'a\\b', 0), listOf('a')]).toEqual([pm.ERROR_ACCESS_DENIED, ['one']]);
  });

  it.skipIf(process.platform === 'win32').each([
    ['off the drive', 'outside'],
    ['back to the folder', 'home/drive_c/a'],
  ])('follows no link %s', (_name, target) => {
    drive.put({ 'outside/secret': '', 'home/drive_c/a/one': '' });
    symlinkSync(drive.path(target), drive.path('home/drive_c/a/link'));
    expect(pm.DosCopy('C:\\a', 'C:\\b', 0)).toBe(pm.ERROR_ACCESS_DENIED);
    expect(listOf('home/drive_c/b')).not.toContain('link');
  });

  it("does not copy the desktop's home out for an executable", () => {
    drive.put({ 'home/settings.json': '{}' });
    expect(pm.DosCopy('D:\\home', 'C:\\b', 0)).toBe(pm.ERROR_ACCESS_DENIED);
  });
});

describe("a file's status", () => {
  // 11 October 1994, at 12:30:10.
  const WRITTEN = {
    fdateLastWrite: (14 << 9) | (10 << 5) | 11,
    ftimeLastWrite: (12 << 11) | (30 << 5) | 5,
  };
  const moment = new Date(1994, 9, 11, 12, 30, 10);
  const ways = [
    [
      'name',
      (info, level) => pm.DosQueryPathInfo('A', level, info, 99),
      (info) => pm.DosSetPathInfo('A', pm.FIL_STANDARD, info, 24, 0),
    ],
    [
      'handle',
      (info, level) => pm.DosQueryFileInfo(open('a'), level, info, 99),
      (info) => pm.DosSetFileInfo(open('a'), pm.FIL_STANDARD, info, 24),
    ],
  ];

  it.each(ways)('is queried by its %s', (_name, query) => {
    drive.put({ a: 'text' });
    utimesSync(drive.path('a'), moment, moment);
    const info = new pm.FILESTATUS4();
    expect([query(info, pm.FIL_QUERYEASIZE), query(info, 4)]).toEqual([0, pm.ERROR_INVALID_LEVEL]);
    expect(info).toMatchObject({ ...WRITTEN, cbFile: 4, attrFile: pm.FILE_ARCHIVED, cbList: 4 });
  });

  it.each(ways)('is set by its %s', (_name, _query, set) => {
    drive.put({ a: 'text' });
    set(new pm.FILESTATUS3({ ...WRITTEN, attrFile: pm.FILE_READONLY }));
    const { mtime, mode } = statSync(drive.path('a'));
    expect([mtime, mode & 0o222]).toEqual([moment, 0]);
  });

  it('loses FILE_READONLY, so that the file can be deleted', () => {
    drive.put({ a: '' });
    chmodSync(drive.path('a'), 0o444);
    pm.DosSetPathInfo('a', pm.FIL_STANDARD, new pm.FILESTATUS3(), 24, 0);
    expect(pm.DosDelete('a')).toBe(0);
  });

  it('has its full name, and no extended attributes', () => {
    drive.put({ b: '' });
    const count = pm.ref(9);
    pm.DosEnumAttribute(pm.ENUMEA_REFTYPE_PATH, 'b', 1, new Uint8Array(99), 99, count, 1);
    const name = given(1, (text) => pm.DosQueryPathInfo('a/../b', pm.FIL_QUERYFULLNAME, text, 99));
    expect([name, count.value]).toEqual(['D:\\b', 0]);
  });
});

describe('a search', () => {
  it('goes on with DosFindNext until no files are left, and ends with DosFindClose', () => {
    drive.put({ 'a.txt': '', 'b.txt': 'two' });
    const [search, found, count] = [pm.ref(pm.HDIR_CREATE), new pm.FILEFINDBUF4(), pm.ref(1)];
    const next = () => pm.DosFindNext(search.value, found, 999, count);
    pm.DosFindFirst('*.txt', search, 0, found, 999, count, pm.FIL_QUERYEASIZE);
    next();
    expect(found).toMatchObject({ achName: 'b.txt', cbFile: 3, cbList: 4 });
    expect([next(), count.value]).toEqual([pm.ERROR_NO_MORE_FILES, 0]);
    expect([pm.DosFindClose(search.value), next()]).toEqual([0, pm.ERROR_INVALID_HANDLE]);
  });

  it('along a path gives the first folder that has the file', () => {
    const along = (flags, path, name) =>
      given(1, (found) => pm.DosSearchPath(flags, path, name, found, 99));
    drive.put({ 'x.hlp': '', 'a/other': '', 'b/x.hlp': '' });
    expect([
      along(0, ';a;b\\', 'x.hlp'),
      along(0, 'a;b', '*.hlp'),
      along(pm.SEARCH_CUR_DIRECTORY, 'b', 'x.hlp'),
      along(pm.SEARCH_ENVIRONMENT, 'HELP', 'x.hlp'),
      along(0, 'a', 'x.hlp'),
    ]).toEqual([
      'D:\\b\\x.hlp',
      'D:\\b\\*.hlp',
      'D:\\x.hlp',
      'D:\\x.hlp',
      { error: pm.ERROR_FILE_NOT_FOUND },
    ]);
  });
});
