// Files that real threads share, and that they leave open.

import { existsSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { brokenInvariants, chargesOf } from './invariants';
import { PATIENCE, useLiveDesktop } from './live-desktop';

const live = useLiveDesktop();
const textOf = (name) => readFileSync(join(live.folder, name), 'latin1');

function start(name, source) {
  const path = join(live.folder, `${name}.js`);
  const helpers = `import * as pm from 'pmdesk/os2';
    function open(name) {
      const file = pm.ref(0);
      pm.DosOpen(name, file, pm.ref(0), 0, 0, 0x11, 0x42, null);
      return file.value;
    }
    const write = (file, text) => pm.DosWrite(file, Buffer.from(text), text.length, pm.ref(0));
    const fork = (work, argument) => pm.DosCreateThread(pm.ref(0), work, argument, 0, 0);
    const join = () => { while (!pm.DosWaitThread(pm.ref(0), pm.DCWW_WAIT)); };`;
  writeFileSync(path, helpers + source);
  return live.start(path);
}

/** The files of the live's folder that this process has open, where the system tells. */
function heldFiles() {
  const folder = '/proc/self/fd';
  const pathOf = (name) => {
    try {
      return readlinkSync(join(folder, name));
    } catch {
      return ''; // It has been closed meanwhile.
    }
  };
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.map(pathOf).filter((path) => path.startsWith(live.folder));
}

async function expectAllClosed() {
  await live.until('the files to close', () => !chargesOf(live.kernel).diskFiles);
  expect([heldFiles(), brokenInvariants(live.kernel)]).toEqual([[], []]);
}

it(
  "gives a port's threads its handles, and one position in each file",
  async () => {
    const program = start(
      'sharing',
      `
    export function work([file, letter]) { for (let n = 0; n < 3000; n++) write(file, letter); }
    export function main() {
      const file = open('shared.txt');
      for (const letter of 'ab') fork(work, [file, letter]);
      work([file, 'c']);
      join();
      console.log('shared');
    }`,
    );
    await live.said('shared', program);
    expect([...textOf('shared.txt')].sort().join('')).toBe(
      [...'abc'].map((letter) => letter.repeat(3000)).join(''),
    );
    await expectAllClosed();
  },
  PATIENCE,
);

it(
  "writes to no other program's file through a handle that is being closed",
  async () => {
    const programs = [...'xy'].map((letter) =>
      start(
        letter,
        `
    export function work(isOver) { while (!Atomics.load(new Int32Array(isOver), 0)) write(3, '${letter}'); }
    export function main() {
      const isOver = new SharedArrayBuffer(4);
      fork(work, isOver);
      const written = new pm.FILESTATUS3();
      for (let n = 0; n < 200 || !written.cbFile; n++) {
        const file = open('${letter}.txt');
        pm.DosQueryFileInfo(file, pm.FIL_STANDARD, written, 24);
        pm.DosClose(file);
      }
      Atomics.store(new Int32Array(isOver), 0, 1);
      join();
    }`,
      ),
    );
    await live.until('their ends', () => programs.every(({ state }) => state !== 'running'));
    expect([textOf('x.txt'), textOf('y.txt')].map((text) => [...new Set(text)])).toEqual([
      ['x'],
      ['y'],
    ]);
    await expectAllClosed();
  },
  PATIENCE,
);

it(
  'closes the files of a program that is killed while its threads write',
  async () => {
    const program = start(
      'killed',
      `
    export function work(file) {
      console.log('writing' + file);
      for (;;) { write(file, 'z'); pm.DosSetFilePtr(file, 0, pm.FILE_BEGIN, pm.ref(0)); }
    }
    export function main() {
      const files = ['one', 'two', 'three'].map(open);
      fork(work, files[0]);
      work(files[1]);
    }`,
    );
    await Promise.all([3, 4].map((file) => live.said(`writing${file}`, program)));
    expect(chargesOf(live.kernel, program.pid).diskFiles).toBe(3);
    live.desktop.stopProgram(program.pid);
    await expectAllClosed();
  },
  PATIENCE,
);
