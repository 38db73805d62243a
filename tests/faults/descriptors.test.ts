// A descriptor is closed when its last user has gone, and not while a thread may still use it.

import { renameSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { nodeFiles } from '../../host/files/node-files';
import { pm, useDesktop } from '../support/desktop';
import { driveOf, open, write } from '../support/files';
import { callsOf } from '../support/kernel-calls';
import { brokenInvariants, chargesOf } from './invariants';

const desk = useDesktop();
const drive = driveOf(desk);
const realWrite = nodeFiles.write;
const openCount = () => desk.kernel.host.files.descriptors.size;

afterEach(() => {
  vi.restoreAllMocks();
  expect(brokenInvariants(desk.kernel)).toEqual([]);
});

function another(fields = {}) {
  const process = Object.assign(desk.kernel.createProcess('other'), fields);
  return { process, call: callsOf(desk.kernel, process) };
}

describe('a write that is about to reach the host', () => {
  const before = (interfere) =>
    vi.spyOn(nodeFiles, 'write').mockImplementationOnce((...args) => {
      interfere();
      return realWrite(...args);
    });

  it('goes to its own file, though another thread closes the handle and opens a file', () => {
    drive.put({ other: '' });
    const file = open('own');
    const { call } = another({ parent: desk.process });
    before(() => {
      call('closeHandle', file);
      expect(call('openFile', drive.path('other'), '', 2)).toEqual({ handle: file });
    });
    write(file, 'first');
    write(file, 'second');
    expect([drive.text('own'), drive.text('other'), openCount()]).toEqual(['first', 'second', 1]);
  });

  it('keeps its descriptor when the program is ended, until its thread has stopped', () => {
    const file = open('own');
    open('idle');
    const counts = [];
    let stop;
    desk.kernel.host.whenStopped = (_pid, done) => (stop = done);
    before(() => {
      desk.kernel.endProcess(desk.process, { exitCode: 0 });
      counts.push(openCount());
      stop();
      counts.push(openCount());
    });
    // The kernel answers it no more.
    expect(() => write(file, 'late')).toThrow('The program would wait for ever.');
    expect([counts, chargesOf(desk.kernel)]).toEqual([[1, 0], {}]);
  });
});

it('keeps the files of a thread that has ended for its program', () => {
  drive.put({ a: '' });
  const thread = another({ parent: desk.process });
  const { handle } = thread.call('openFile', drive.path('a'), '', 2);
  desk.kernel.endProcess(thread.process, { exitCode: 0 });
  expect([write(handle, 'x'), drive.text('a')]).toEqual([1, 'x']);
});

it('closes a file that the host opens after the program has ended', () => {
  drive.put({ a: '' });
  const { files } = desk.kernel.host;
  const [realOpen, { process, call }] = [files.open.bind(files), another()];
  vi.spyOn(files, 'open').mockImplementation((...args) => {
    desk.kernel.endProcess(process, { error: 'Killed.' });
    realOpen(...args);
  });
  call('openFile', drive.path('a'), '', 0);
  expect([openCount(), chargesOf(desk.kernel, process.pid)]).toEqual([0, {}]);
});

it('gives an executable no other file than the one that it has found on its drive', () => {
  drive.put({ found: '', other: '' });
  const { call } = another({ isTrusted: false });
  const { identity } = nodeFiles.status(drive.path('found'));
  const openFound = () => call('openFile', drive.path('found'), identity, 0);
  expect(openFound()).toEqual({ handle: 3 });
  renameSync(drive.path('found'), drive.path('gone'));
  renameSync(drive.path('other'), drive.path('found'));
  expect([openFound(), openCount()]).toEqual([{ error: pm.ERROR_ACCESS_DENIED }, 1]);
});
