import { statSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { nodeFiles } from '../../host/files/node-files';
import { pm, useDesktop } from '../support/desktop';
import { driveOf, duplicate, given, open, read, write } from '../support/files';

const desk = useDesktop();
const drive = driveOf(desk);
afterEach(() => void vi.restoreAllMocks());

const seek = (file, by, method) => given(1, (at) => pm.DosSetFilePtr(file, by, method, at));
const changeHandles = (by) => given(1, (total) => pm.DosSetRelMaxFH(pm.ref(by), total));

describe('DosOpen', () => {
  const replace = (name, size, attributes = 0) =>
    given(2, (file, action) => pm.DosOpen(name, file, action, size, attributes, 0x12, 2, null));

  it('gives the lowest free handle, after the three standard ones', () => {
    const handles = ['a', 'b'].map((name) => open(name));
    pm.DosClose(handles[0]);
    pm.DosClose(1);
    expect([...handles, open('c'), open('d')]).toEqual([3, 4, 1, 3]);
  });

  it('empties a file that it replaces, and gives it the size that is asked for', () => {
    drive.put({ a: 'old text' });
    expect([replace('a', 2)[1], drive.text('a')]).toEqual([pm.FILE_TRUNCATED, '\0\0']);
  });

  it('leaves a file as it is when there is no handle to replace it through', () => {
    drive.put({ a: 'old text' });
    while (!duplicate(0).error);
    expect(replace('a', 0)).toEqual({ error: pm.ERROR_TOO_MANY_OPEN_FILES });
    expect([drive.text('a'), desk.kernel.host.files.descriptors.size]).toEqual(['old text', 0]);
  });

  it('makes a read-only file, which only that handle can write', () => {
    const [file] = replace('a', 0, pm.FILE_READONLY);
    write(file, 'kept');
    expect(open('a')).toEqual({ error: pm.ERROR_ACCESS_DENIED });
    expect(read(open('a', pm.OPEN_ACCESS_READONLY))).toBe('kept');
  });

  it.each(['a', 'NUL'])('holds a handle for %s to its access mode', (name) => {
    const denied = { error: pm.ERROR_ACCESS_DENIED };
    expect(write(open(name, pm.OPEN_ACCESS_READONLY), 'x')).toEqual(denied);
    expect(read(open(name, pm.OPEN_ACCESS_WRITEONLY))).toEqual(denied);
  });
});

describe('the position', () => {
  it('counts from the start, itself or the end, and never lies before the start', () => {
    drive.put({ a: 'abcdef' });
    const file = open('a');
    expect([
      seek(file, 2, pm.FILE_BEGIN),
      seek(file, 1, pm.FILE_CURRENT),
      seek(file, -7, pm.FILE_END),
      read(file),
    ]).toEqual([2, 3, { error: pm.ERROR_NEGATIVE_SEEK }, 'def']);
  });

  it('stays where it is when a write fails', () => {
    drive.put({ a: 'abc' });
    const file = open('a', pm.OPEN_ACCESS_READONLY);
    write(file, 'xy');
    expect(read(file)).toBe('abc');
  });

  it('is shared by duplicates, and not by two openings', () => {
    drive.put({ a: 'abcdef' });
    const [file, other] = [open('a'), open('a')];
    const copy = duplicate(file);
    expect([file, copy, other, file].map((each) => read(each, 2))).toEqual([
      'ab',
      'cd',
      'ab',
      'ef',
    ]);
  });

  it('is not moved by DosSetFileSize', () => {
    const file = open('a');
    write(file, 'abcd');
    pm.DosSetFileSize(file, 2);
    expect(statSync(drive.path('a')).size).toBe(2);
    write(file, 'e');
    expect(drive.text('a')).toBe('ab\0\0e');
  });

  it('is not to be had on a device', () => {
    expect([seek(1, 0, 0), seek(9, 0, 0)]).toEqual([
      { error: pm.ERROR_SEEK_ON_DEVICE },
      { error: pm.ERROR_INVALID_HANDLE },
    ]);
  });
});

describe('a duplicate', () => {
  it('keeps the file open until it is closed too', () => {
    const { descriptors } = desk.kernel.host.files;
    const file = open('a');
    const copy = duplicate(file);
    pm.DosClose(file);
    expect([write(file, 'x'), write(copy, 'y')]).toEqual([{ error: pm.ERROR_INVALID_HANDLE }, 1]);
    pm.DosClose(copy);
    expect([drive.text('a'), descriptors.size]).toEqual(['y', 0]);
  });

  it('takes the place of the standard output, and gives it back', () => {
    const saved = duplicate(1);
    duplicate(open('log'), 1);
    pm.DosPutMessage(1, 4, Buffer.from('file'));
    duplicate(saved, 1);
    pm.DosPutMessage(1, 6, Buffer.from('screen'));
    expect([drive.text('log'), desk.printed]).toEqual(['file', 'screen']);
  });

  it('of a handle onto itself changes nothing', () => {
    const file = open('a');
    expect([duplicate(file, file), write(file, 'x')]).toEqual([file, 1]);
  });

  it('must lie within the handles that the program has', () => {
    expect(duplicate(0, 256)).toEqual({ error: pm.ERROR_INVALID_TARGET_HANDLE });
  });
});

describe('the number of handles', () => {
  it('is raised by DosSetMaxFH', () => {
    expect([pm.DosSetMaxFH(300), pm.DosSetMaxFH(5000)]).toEqual([0, pm.ERROR_NOT_ENOUGH_MEMORY]);
    let count = 3;
    while (!duplicate(0).error) count++;
    expect(count).toBe(300);
  });

  it('is changed by DosSetRelMaxFH, which keeps the handles that are open', () => {
    expect([changeHandles(0), changeHandles(100), duplicate(0, 299)]).toEqual([256, 356, 299]);
    expect([changeHandles(-100), changeHandles(9999)]).toEqual([300, 1024]);
  });
});

it('tells files from devices, and the console from NUL', () => {
  const typeOf = (file) => given(2, (type, attributes) => pm.DosQueryHType(file, type, attributes));
  expect([open('a'), open('CON'), open('NUL')].map(typeOf)).toEqual([
    [pm.HANDTYPE_FILE, 0],
    [pm.HANDTYPE_DEVICE, 0x8003],
    [pm.HANDTYPE_DEVICE, 0x8004],
  ]);
});

it('writes one file out to the disk with DosResetBuffer, or all', () => {
  const flush = vi.spyOn(nodeFiles, 'flush');
  const [, second] = [open('a'), open('b')];
  const descriptors = [...desk.kernel.host.files.descriptors];
  pm.DosResetBuffer(second);
  pm.DosResetBuffer(0xffffffff);
  expect(flush.mock.calls.flat()).toEqual([descriptors[1], ...descriptors]);
  expect(pm.DosResetBuffer(99)).toBe(pm.ERROR_INVALID_HANDLE);
});
