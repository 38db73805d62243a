// What is remembered of builds, and how a build is shown and timed. None of this needs the compiler.

import { readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Builds } from '../../host/builds';
import { requestFor } from '../../host/c/builder';
import { ownStamps, withoutNeighbours } from '../../host/c/builder/own-stamps';
import { progressPrinter } from '../../host/c/builder/progress-printer';
import { prune } from '../../host/c/builder/prune';
import { findRecorded, record, recordsFolder } from '../../host/c/builder/records';
import { BuildStopped } from '../../host/c/builder/thread';
import { stampOf } from '../../host/c/stamps';
import { locateProgram } from '../../host/programs/locate';
import { folderWith } from '../support/command';

function recorded() {
  const folder = folderWith({ 'a.c': 'int main;', 'built/A.EXE': 'code' });
  for (const name of ['XDG_CACHE_HOME', 'LOCALAPPDATA', 'HOME']) vi.stubEnv(name, folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  const [source, built] = [join(folder, 'a.c'), join(folder, 'built/A.EXE')];
  const request = requestFor(source);
  const program = { path: join(folder, 'A.EXE'), files: [built], warnings: ['take care'] };
  record(request, { program, stamps: { [source]: stampOf(source) } });
  return { request, program, source, built };
}

describe('the record of a build', () => {
  it('holds for the same request alone', () => {
    const { request, program } = recorded();
    expect(findRecorded(request).program).toEqual(program);
    expect(findRecorded({ ...request, defines: ['X'] })).toBeUndefined();
    expect(findRecorded({ ...request, optimizes: true })).toBeUndefined();
  });

  const overwrite = (text) => () =>
    writeFileSync(join(recordsFolder(), readdirSync(recordsFolder())[0]), text);

  it.each([
    ['a source has changed', ({ source }) => writeFileSync(source, 'int main();')],
    ['the executable is gone', ({ built }) => rmSync(built)],
    ['it is damaged', overwrite('{"version":1')],
    ['it is of another version', overwrite('{"version":2}')],
  ])('is void when %s', (_name, spoil) => {
    const made = recorded();
    spoil(made);
    expect(findRecorded(made.request)).toBeUndefined();
  });
});

it('counts of the folders above a program only their makefiles and what it includes', () => {
  const top = folderWith({ 'game/a.c': '', 'h/a.h': '', 'shared.h': '', notes: '' });
  const names = ['', 'game', 'game/a.c', 'h', 'h/a.h', 'shared.h', 'notes'];
  const all = Object.fromEntries(names.map((name) => [join(top, name), stampOf(join(top, name))]));
  const stamps = ownStamps(all, join(top, 'game'));
  const isNoticed = (name) => {
    const before = Object.keys(stamps).map(stampOf).join();
    writeFileSync(join(top, name), 'changed');
    return Object.keys(stamps).map(stampOf).join() !== before;
  };
  const changes = ['notes', 'other', 'other.c', 'Makefile', 'shared.h', 'h/b.h', 'game/b.c'];
  expect(changes.filter(isNoticed)).toEqual(['Makefile', 'shared.h', 'h/b.h', 'game/b.c']);
});

it('counts of the folders beside a program only those in which it has read', () => {
  const top = folderWith({ 'game/a.c': '', 'game/more/b.c': '', 'h/a.h': '', 'other/a.c': '' });
  const paths = ['game', 'game/more', 'h', 'h/a.h', 'other'].map((name) => join(top, name));
  const all = Object.fromEntries(paths.map((path) => [path, stampOf(path)]));
  expect(Object.keys(withoutNeighbours(all, paths[0]))).toEqual(paths.slice(0, -1));
});

it('prunes what was used longest ago, but nothing that may be in use', () => {
  const folder = folderWith({ 'a/x': '123', 'b/x': '123', 'c/x': '123', 'd/x': '123' });
  ['b', 'c', 'd'].forEach((name, index) => utimesSync(join(folder, name), 9 - index, 9 - index));
  prune(folder, { entries: 3, bytes: 100 });
  expect(readdirSync(folder)).toEqual(['a', 'b', 'c']);
  prune(folder, { entries: 3, bytes: 7 });
  expect(readdirSync(folder)).toEqual(['a', 'b']);
  prune(folder, { entries: 0, bytes: 0 });
  expect(readdirSync(folder)).toEqual(['a']);
});

it("stops a build, and leaves its time out of the desktop's limits", async () => {
  let time = 100;
  const builds = new Builds({ now: () => time });
  const file = locateProgram(join(folderWith({ 'a.c': 'int main() {}' }), 'a.c'));
  const outcome = builds.build(file, progressPrinter(String)).catch((error) => error);
  time = 5000;
  expect(builds.now()).toBe(100);
  await builds.stopAll();
  expect(await outcome).toBeInstanceOf(BuildStopped);
  time = 5020;
  expect(builds.now()).toBe(120);
});

describe('progress', () => {
  const fetching = (done) => ({ step: 'Fetching', done, total: 86e6, isInBytes: true });

  it('is one line on a terminal, which goes at the end', () => {
    const written = [];
    const printer = progressPrinter((text) => written.push(text), 80);
    for (const done of [1e6, 1.1e6, 2e6]) printer.progress(fetching(done));
    printer.finish();
    const lines = ['pmdesk: Fetching: 1 of 86 MB', 'pmdesk: Fetching: 2 of 86 MB', ''];
    expect(written).toEqual(lines.map((line) => `\r\x1b[K${line}`));
  });

  it('is elsewhere a line for each slow step', () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const written = [];
    const printer = progressPrinter((text) => written.push(text));
    for (const done of [1e6, 2e6]) {
      printer.progress(fetching(done));
      vi.advanceTimersByTime(2000);
    }
    printer.progress({ step: 'Linking' });
    printer.finish();
    vi.runAllTimers();
    expect(written).toEqual(['pmdesk: Fetching...\n']);
  });
});
